import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { chmod, rm, writeFile } from 'node:fs/promises';
import { bundle } from './bundle.mjs';

const COMMAND = 'dist/easygraph.cjs';
const CACHE = 'dist/easygraph.cache';

/** Builds the command, its bytecode cache and its man page; cli/main.ts describes the file. Gives the packages used. */
export async function buildCommand() {
  // Set EASYGRAPH_READABLE=1 to keep function names for a profile or a stack trace.
  const minify = !process.env.EASYGRAPH_READABLE;
  const { code, packages } = await bundle('cli/run.ts', { platform: 'node', format: 'cjs', minify });
  const source = `\n(function (require) {"use strict"; const module = {};\n${code}return module.exports; })`;
  // The launcher reads the program a byte a character, which is several times quicker than decoding it.
  const ascii = source.replace(/[\u0080-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
  const program = ascii.replaceAll('\n', '\n//');
  const hash = createHash('sha256').update(program).digest('hex');
  const define = { PROGRAM_HASH: JSON.stringify(hash), PROGRAM_LENGTH: String(program.length) };
  const launcher = await bundle('cli/main.ts', { platform: 'node', format: 'cjs', define });

  await rm(CACHE, { force: true });
  await writeFile(COMMAND, `#!/usr/bin/env node\n${launcher.code}${program}`);
  await chmod(COMMAND, 0o755);
  // V8 takes a cache only under the flags that made it.
  const { NODE_OPTIONS, ...env } = process.env;
  const runNode = (args, input) => execFileSync(process.execPath, args, { env, input, maxBuffer: 2 ** 26 });
  await writeFile(CACHE, Buffer.concat([Buffer.from(hash), runNode(['cli/build/warm-up.mjs'], ascii)]));
  await writeFile('dist/easygraph.1', runNode([COMMAND, '--man']));
  return packages;
}
