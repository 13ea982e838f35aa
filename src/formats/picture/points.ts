import type { Pair } from '../shared/importing.js';

const HOLLOW: Pair = ['pointstyle', 'closed'];
const RINGED: Pair = ['borderstyle', 'double'];

/** The shape of a point by its sign, and what else sets it apart. */
const POINTS: Readonly<Record<string, readonly [shape: string, ...more: Pair[]]>> = {
  '*': ['star'],
  '★': ['star'],
  '☆': ['star', HOLLOW],
  '■': ['square'],
  '#': ['square'],
  '□': ['square', HOLLOW],
  '·': ['dot'],
  '.': ['dot'],
  '●': ['circle'],
  '○': ['circle', HOLLOW],
  '◉': ['circle', RINGED],
  '◎': ['circle', RINGED, HOLLOW],
  '◆': ['diamond'],
  '◇': ['diamond', HOLLOW],
  '╳': ['x'],
};

/** The signs of points that lines and fillers are made of too. */
export const LINE_SIGNS: readonly string[] = ['*', '#', '·', '.'];

/** Whether a text is a point wherever it stands. ASCII has only letters for a circle and a ring, which stay its text. */
export function isPointSign(text: string): boolean {
  return text === 'o' || text === '@' || text === '*' || (Object.hasOwn(POINTS, text) && !LINE_SIGNS.includes(text));
}

/** The attributes of the point that a text stands for, if it is such a sign. */
export function pointLook(text: string): Pair[] | undefined {
  if (!Object.hasOwn(POINTS, text)) return undefined;
  const [shape, ...more] = POINTS[text];
  return [['shape', 'point'], ...(shape === 'star' ? [] : [['pointshape', shape] as const]), ...more];
}
