// The start of dist/easygraph.cjs. The program itself follows in that file as comment lines, which Node skips at little
// cost, so that V8 can take its bytecode from the cache that the build leaves beside it instead of compiling it anew.
import { readFileSync } from 'node:fs';
import { Script } from 'node:vm';
import type { run } from './run.js';

/** A hash of the program, with which the cache file begins. V8 itself compares only the lengths of sources. */
declare const PROGRAM_HASH: string;
declare const PROGRAM_LENGTH: number;

function cachedBytecode(): Buffer | undefined {
  try {
    const cache = readFileSync(`${__dirname}/easygraph.cache`);
    const isOurs = cache.toString('latin1', 0, PROGRAM_HASH.length) === PROGRAM_HASH;
    return isOurs ? cache.subarray(PROGRAM_HASH.length) : undefined;
  } catch {
    return undefined;
  }
}

const file = readFileSync(__filename);
const source = file.toString('latin1', file.length - PROGRAM_LENGTH).replaceAll('\n//', '\n');
// V8 turns down the bytecode of another version or other flags, and then compiles the source as usual.
const script = new Script(source, { filename: 'easygraph.js', cachedData: cachedBytecode() });
const program: { run: typeof run } = script.runInThisContext()(require);
process.exitCode = program.run(process.argv.slice(2));
