// Splits the command into a core, which draws Graph::Easy text as text, and parts that load when they are first called.
// Evaluating code and reading its bytecode take time in proportion to its size, whether or not it then runs.
import { readFileSync } from 'node:fs';
import { relative, resolve } from 'node:path';
import { transform } from 'esbuild';
import { bundle, packageOf } from './bundle.mjs';

/**
 * The modules through which each part is entered. Code outside the part may import only functions from them.
 * A module that two parts need, and the core does not, is copied into both.
 */
const ENTRANCES = {
  validators: ['grammar/attributes/generated/validators.ts'],
  txt: ['src/formats/easy/write.ts'],
  dot: ['src/formats/dot/read.ts', 'src/formats/dot/write.ts', 'src/formats/dot/set.ts'],
  mermaid: ['src/formats/mermaid/read.ts', 'src/formats/mermaid/write.ts'],
  graphml: ['src/formats/graphml/read.ts', 'src/formats/graphml/write.ts'],
  vcg: ['src/formats/vcg/read.ts', 'src/formats/vcg/write.ts'],
  json: ['src/formats/json/read.ts', 'src/formats/json/write.ts', 'src/render/layout-json.ts'],
  graphic: ['src/render/svg/render.ts', 'src/render/html/render.ts', 'src/layout/measure/graphic.ts'],
  tools: ['acyclic', 'ccomps', 'pack', 'prune', 'tred', 'unflatten'].map((name) => `src/tools/${name}.ts`),
  panels: ['src/layout/panels/panels.ts'],
  help: ['cli/help/help.ts', 'cli/help/man.ts', 'cli/help/completion.ts'],
};

const RUN = "export { run } from './cli/run.ts';";

/** Gives each part's source, a function expression in ASCII, and the packages that went into them. */
export async function buildParts() {
  const inCore = new Set((await bundlePart('core', RUN)).inputs.map((path) => packageOf(path) ?? path));
  /** The names that the parts import, by the core's module that has them. */
  const shared = new Map();
  const parts = new Map();
  for (const [name, paths] of Object.entries(ENTRANCES)) {
    const part = await bundlePart(name, paths.map((path) => `export * from './${path}';`).join('\n'), inCore);
    const code = part.code.replace(/^import (?:\{([^}]*)\} from )?"core:(.*)";$/gm, (_, list = '', path) => {
      const names = list.split(',').flatMap((item) => /[\w$]+/.exec(item) ?? []);
      shared.set(path, new Set([...(shared.get(path) ?? []), ...names]));
      return `const {${list.replaceAll(' as ', ': ')}} = require("core:${[...shared.keys()].indexOf(path)}");`;
    });
    parts.set(name, { ...part, code });
  }
  parts.set('core', await bundlePart('core', `${RUN}\n${sharingCode(shared)}`));

  const sources = new Map();
  for (const [name, { code }] of parts) sources.set(name, await asFunction(code));
  return { sources, inputs: [...parts.values()].flatMap(({ inputs }) => inputs) };
}

function sharingCode(shared) {
  const modules = [...shared].map(([path, names], at) => {
    const list = (form) => [...names].map(form).join(', ');
    return [
      `import { ${list((name) => `${name} as ${name}$${at}`)} } from '${path}';`,
      `{ ${list((name) => `${name}: ${name}$${at}`)} }`,
    ];
  });
  return `${modules.map(([line]) => line).join('\n')}\nexport const shared = () => [${modules.map(([, object]) => object)}];`;
}

function bundlePart(name, contents, inCore = new Set()) {
  const stdin = { contents, resolveDir: '.' };
  return bundle({ stdin, platform: 'node', format: 'esm', external: ['part:*'] }, [borders(name, inCore)]);
}

/** Leaves the core's modules out of a part, and puts forwarding functions in place of the other parts. */
function borders(name, inCore) {
  const pathOf = (file) => relative('.', file).replaceAll('\\', '/');
  const ownerOf = (path) => Object.keys(ENTRANCES).find((part) => ENTRANCES[part].includes(path));
  const packagesInCore = new Set([...inCore].map((path) => path.split('node_modules/').at(-1)));
  return {
    name: 'borders',
    setup(plugin) {
      plugin.onResolve({ filter: /./, namespace: 'file' }, ({ path: asked, resolveDir, kind }) => {
        if (kind !== 'import-statement') return undefined;
        if (packagesInCore.has(asked)) return { path: `core:${asked}`, external: true };
        const path = pathOf(resolve(resolveDir, asked)).replace(/\.js$/, '.ts');
        if ((ownerOf(path) ?? name) !== name) return { path, namespace: 'entrance' };
        return inCore.has(path) ? { path: `core:./${path}`, external: true } : undefined;
      });
      plugin.onLoad({ filter: /./, namespace: 'entrance' }, ({ path }) => {
        const declared = /^export (?:function\*? (\w+)|const (\w+)(?:: \w+ = | = (?=\()))/gm;
        const names = [...readFileSync(path, 'utf8').matchAll(declared)].map((match) => match[1] ?? match[2]);
        const forward = (name) =>
          `export const ${name} = (...args) => require('part:${ownerOf(path)}').${name}(...args);`;
        return { contents: names.map(forward).join('\n') };
      });
    },
  };
}

async function asFunction(module) {
  // Set EASYGRAPH_READABLE=1 to keep function names for a profile or a stack trace.
  const { code } = await transform(module, {
    format: 'cjs',
    target: 'node20',
    minify: !process.env.EASYGRAPH_READABLE,
  });
  const source = `(function (require, module) {"use strict";${code.trim()}; return module.exports; })`;
  // The launcher reads a byte a character, which is several times quicker than decoding.
  return source.replace(/[\u0080-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}
