import { readFile } from 'node:fs/promises';
import { build } from 'esbuild';

/** Node's modules that only some runs need, and that take milliseconds to load, with the functions used of each. */
const SLOW_BUILTINS = { 'node:child_process': ['spawn', 'spawnSync'], 'node:tty': ['isatty'] };

/** Puts off the evaluation of modules that do work as they load, until something calls them. */
const lazyModules = {
  name: 'lazy-modules',
  setup(plugin) {
    plugin.onResolve({ filter: /^node:(child_process|tty)$/ }, ({ path, namespace }) =>
      namespace === 'lazy' ? { path, external: true } : { path, namespace: 'lazy' },
    );
    plugin.onLoad({ filter: /./, namespace: 'lazy' }, ({ path }) => ({
      contents: SLOW_BUILTINS[path]
        .map((name) => `export const ${name} = (...args) => require('${path}').${name}(...args);`)
        .join('\n'),
    }));
    // A module such as src/model/string-width.ts imports one package and hands it out from a `load...` function.
    // esbuild evaluates what `require` names only when the call is reached.
    plugin.onLoad({ filter: /[\\/]src[\\/]model[\\/]string-width\.ts$/ }, () => ({
      contents: "export const loadStringWidth = () => require('string-width').default;",
    }));
  },
};

/** One entry point with all that it imports, as text, and the folders of the packages that went into it. */
export async function bundle(entry, options) {
  const { outputFiles, metafile } = await build({
    entryPoints: [entry],
    bundle: true,
    write: false,
    metafile: true,
    target: 'node20',
    legalComments: 'none',
    plugins: [lazyModules],
    ...options,
  });
  const folders = Object.keys(metafile.inputs).map((path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0]);
  return { code: outputFiles[0].text, packages: folders.filter(Boolean) };
}

export async function readJson(path) {
  return JSON.parse(await readFile(path, 'utf8'));
}
