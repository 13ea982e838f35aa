import { LIGHT } from './arms.js';
import type { Charset, Stroke } from './glyphs.js';

/** Characters of the same width that mean nothing to ditaa, which has no escapes, nor to PlantUML. */
const LOOKALIKES: Readonly<Record<string, string>> = {
  '-': '‐',
  '=': '꞊',
  '|': '¦',
  ':': '꞉',
  '+': '˖',
  '*': '∗',
  '/': '∕',
  '\\': '∖',
  '<': '˂',
  '>': '˃',
  '^': 'ˆ',
  '{': '❴',
  '!': 'ǃ',
  "'": 'ʼ',
  c: '\u0441',
  e: '\u0435',
  o: '\u043e',
};

// Line characters, colour codes, shape tags and bullets; then what starts a directive, a comment or `@end` in PlantUML.
const MEANINGFUL =
  /[=|:+*\\<>^]|(?<!\w)[-/]|[-/](?!\w)|\bc(?=[A-F\d]{3}|RED|BLU|GRE|PNK|BLK|YEL)|\{(?=\w+\})|(?<=^| )o(?= )|^[!']|(?<=^@)e/g;

/** ditaa knows solid and dashed lines, square and round corners, one arrowhead and one point. */
export function ditaaCharset(): Charset {
  const solid: Stroke = { across: '-', down: '|', corners: '++++', weight: LIGHT, junction: '+' };
  const dashed: Stroke = { ...solid, across: '=', down: ':' };
  const strokes = Object.fromEntries([
    ...['solid', 'double', 'wave', 'bold', 'broad', 'wide'].map((style) => [style, solid]),
    ...['dotted', 'dashed', 'dot-dash', 'dot-dot-dash', 'bold-dash', 'double-dash'].map((style) => [style, dashed]),
  ]);
  return {
    borders: strokes,
    edges: strokes,
    arrowheads: { triangle: { open: '^>v<' } },
    points: { star: { filled: '*' } },
    rounded: { light: '/\\\\/' },
    knot: '*',
    linesTouch: true,
    disarm: (text) => text.replace(MEANINGFUL, (character) => LOOKALIKES[character]),
  };
}

export function plantUml(picture: string): string {
  return `@startditaa\n${picture}@endditaa\n`;
}
