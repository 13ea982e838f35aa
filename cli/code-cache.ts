import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Script } from 'node:vm';

/**
 * A `require` for the files of `folder`, each with the bytecode that lies beside it, which Node 20's own cannot use.
 * V8 turns down the bytecode of another version or other flags, and then compiles the source as usual.
 */
export function cachingRequire(folder: string, scripts: Map<string, Script> = new Map()): (name: string) => unknown {
  const loaded = new Map<string, unknown>();
  const requireBuiltin = require;
  function load(name: string): unknown {
    if (!name.startsWith('./')) return requireBuiltin(name);
    if (loaded.has(name)) return loaded.get(name);
    const filename = join(folder, name);
    const cachedData = existsSync(`${filename}.cache`) ? readFileSync(`${filename}.cache`) : undefined;
    const script = new Script(readFileSync(filename, 'latin1'), { filename, cachedData });
    scripts.set(filename, script);
    const exports = script.runInThisContext();
    // esbuild hands each export of a shared file through two getters, which slows hot loops. None is ever assigned anew.
    return loaded.set(name, name.startsWith('./shared-') ? { ...exports } : exports).get(name);
  }
  // A script finds `require` among the globals. Wrapping it in a function would copy its text.
  return Object.assign(globalThis, { require: load }).require;
}
