// The start of dist/easygraph.cjs. The parts of the program follow in that file as comment lines, which Node skips at
// little cost. A part is loaded when it is first called, from the bytecode that the build leaves in dist/cache.
import { closeSync, fstatSync, openSync, readFileSync, readSync } from 'node:fs';
import { Script } from 'node:vm';
import { linker } from './linker.js';
import type { run } from './run.js';

/** Where each part stands, in bytes before the file's end, and the hash with which its cache file begins. */
declare const PARTS: Record<string, { fromEnd: number; length: number; hash: string }>;

function sourceOf(name: string): string {
  const { fromEnd, length } = PARTS[name];
  const bytes = Buffer.allocUnsafeSlow(length);
  const file = openSync(__filename, 'r');
  readSync(file, bytes, 0, length, fstatSync(file).size - fromEnd);
  closeSync(file);
  return bytes.toString('latin1').replaceAll('\n//', '\n');
}

function bytecodeOf(name: string): Buffer | undefined {
  const { hash } = PARTS[name];
  try {
    const cache = readFileSync(`${__dirname}/cache/${name}`);
    // V8 itself compares only the lengths of sources.
    return cache.toString('latin1', 0, hash.length) === hash ? cache.subarray(hash.length) : undefined;
  } catch {
    return undefined;
  }
}

// V8 turns down the bytecode of another version or other flags, and then compiles the source as usual.
const load = linker(require, (name) => new Script(sourceOf(name), { filename: name, cachedData: bytecodeOf(name) }));
process.exitCode = (load('core').run as typeof run)(process.argv.slice(2));
