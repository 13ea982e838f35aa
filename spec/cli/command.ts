import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

/** The built command. `npm test` builds it first. */
export const COMMAND = fileURLToPath(new URL('../../dist/easygraph.cjs', import.meta.url));

// Extra certificates slow down Node's start, and the colour settings would change the output.
const { NODE_EXTRA_CA_CERTS, FORCE_COLOR, NO_COLOR, ...plainEnvironment } = process.env;
export const ENVIRONMENT = plainEnvironment;

export function runNode(args: string[], input: string | Uint8Array = '', options = {}) {
  const settings = { input, env: ENVIRONMENT, encoding: 'utf8' as const, maxBuffer: 2 ** 28, ...options };
  const { status, stdout, stderr } = spawnSync(process.execPath, args, settings);
  return { status, out: stdout, err: stderr };
}

export function easygraph(args: string[], input: string | Uint8Array = '', options = {}) {
  return runNode([COMMAND, ...args], input, options);
}
