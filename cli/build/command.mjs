import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { chmod, mkdir, rm, writeFile } from 'node:fs/promises';
import { bundle } from './bundle.mjs';
import { buildParts } from './parts.mjs';

const COMMAND = 'dist/easygraph.cjs';

/** Builds the command, its bytecode cache and its man page; cli/main.ts describes the file. Gives the files used. */
export async function buildCommand() {
  const { sources, inputs } = await buildParts();
  const places = {};
  let tail = '';
  for (const [name, source] of sources) {
    const comment = source.replaceAll('\n', '\n//');
    tail = comment + tail;
    places[name] = {
      fromEnd: tail.length,
      length: comment.length,
      hash: createHash('sha256').update(source).digest('hex'),
    };
  }
  const define = { PARTS: JSON.stringify(places) };
  const launcher = await bundle({ entryPoints: ['cli/main.ts'], platform: 'node', format: 'cjs', define });
  await writeFile(COMMAND, `#!/usr/bin/env node\n${launcher.code}${tail}`);
  await chmod(COMMAND, 0o755);

  const warmUp = await bundle({ entryPoints: ['cli/build/warm-up.mjs'], platform: 'node', format: 'cjs' });
  const bytecode = JSON.parse(runNode(['--eval', warmUp.code], JSON.stringify(Object.fromEntries(sources))));
  await rm('dist/cache', { recursive: true, force: true });
  await mkdir('dist/cache');
  for (const [name, base64] of Object.entries(bytecode))
    await writeFile(
      `dist/cache/${name}`,
      Buffer.concat([Buffer.from(places[name].hash), Buffer.from(base64, 'base64')]),
    );
  await writeFile('dist/easygraph.1', runNode([COMMAND, '--man']));
  return inputs;
}

function runNode(args, input) {
  // V8 takes bytecode only under the flags that made it.
  const { NODE_OPTIONS, ...env } = process.env;
  return execFileSync(process.execPath, args, { env, input, maxBuffer: 2 ** 26 });
}
