import { spawnSync } from 'node:child_process';
import { errorCode, Failure, systemFailure } from '../failure.js';
import { report } from './messages.js';

/** The formats that Graphviz draws for us, under its names for them. */
export const IMAGE_FORMATS: readonly string[] =
  'png pdf ps ps2 eps jpg jpeg gif bmp tga tif tiff webp hpgl pcl cmapx imap'.split(' ');

const DEFAULT_SECONDS = 240;
const LARGEST_IMAGE = 2 ** 30;
const MOST_COMPLAINTS = 5;

export interface RendererFlags {
  readonly renderer?: string;
  readonly timeout?: number;
}

/** Has a Graphviz program, started without a shell, turn DOT into an image. */
export function drawImage(dot: string, format: string, { renderer = 'dot', timeout }: RendererFlags): Uint8Array {
  const seconds = timeout || DEFAULT_SECONDS;
  const { error, status, signal, stdout, stderr } = spawnSync(renderer, [`-T${format}`], {
    input: dot,
    timeout: Math.min(Math.ceil(1000 * seconds), 2 ** 31 - 1),
    killSignal: 'SIGKILL',
    maxBuffer: LARGEST_IMAGE,
  });
  if (errorCode(error) === 'ENOENT')
    throw new Failure(
      `${format} is drawn by Graphviz, and its program \`${renderer}\` was not found`,
      'install it (`apt install graphviz`, `brew install graphviz`, `winget install graphviz`), or use `--as svg`',
    );
  if (errorCode(error) === 'ETIMEDOUT')
    throw new Failure(`\`${renderer}\` did not finish in ${seconds} s`, 'give it longer with `--timeout`');
  // A program that refuses its arguments leaves its input unread; its own message says more than that.
  if (error && errorCode(error) !== 'EPIPE') throw systemFailure(`cannot run \`${renderer}\``, error);
  const complaints = stderr.toString().split('\n').filter(Boolean).slice(0, MOST_COMPLAINTS);
  if (status !== 0)
    throw new Failure(`\`${renderer}\` failed: ${complaints.join(' ') || (signal ?? `exit status ${status}`)}`);
  for (const message of complaints) report({ severity: 'warning', message }, { file: renderer });
  if (stdout.length === 0) throw new Failure(`\`${renderer}\` gave no image`);
  return stdout;
}
