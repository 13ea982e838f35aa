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

/** Chevrotain fills a table of all 65,536 UTF-16 units for its first lexer. Working each entry out costs less. */
const leanLexer = {
  name: 'lean-lexer',
  setup(plugin) {
    plugin.onLoad({ filter: /[\\/]chevrotain[\\/]lib[\\/]src[\\/]scan[\\/]lexer\.js$/ }, async ({ path }) => {
      const source = await readFile(path, 'utf8');
      const [filling, lookUp] = ['initCharCodeToOptimizedIndexMap();', 'charCodeToOptimizedIdxMap[charCode]'];
      // Another version of Chevrotain is left as it is.
      if (![filling, lookUp, '= i > 255 ? 255 + ~~(i / 255) : i;'].every((code) => source.includes(code)))
        return undefined;
      return { contents: source.replace(filling, '').replace(lookUp, '255 + ~~(charCode / 255)') };
    });
  },
};

/** Bundles to text, and tells which files have code in it. */
export async function bundle(options, plugins = []) {
  const { outputFiles, metafile } = await build({
    bundle: true,
    write: false,
    metafile: true,
    target: 'node20',
    legalComments: 'none',
    plugins: [lazyModules, leanLexer, ...plugins],
    ...options,
  });
  const [{ inputs }] = Object.values(metafile.outputs);
  return { code: outputFiles[0].text, inputs: Object.keys(inputs).filter((path) => inputs[path].bytesInOutput > 0) };
}

/** The folder of the package that a file belongs to, if it is not one of ours. */
export function packageOf(path) {
  return /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0];
}
