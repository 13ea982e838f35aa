// What each character may be in a drawing. Whether it is, or is only text, depends on its neighbours.
import { lazy } from '../../../grammar/shared/lazy.js';
import { ACROSS, CROSS, type Direction, DOWN, EAST, NORTH, SOUTH, WEST } from './compass.js';
import type { Cell, Sheet } from './sheet.js';

/**
 * `flat` and `upright` are straight lines. A `bend` is a box-drawing corner or junction, which shows its arms, and a
 * `joint` one such as `+`, which has those that its neighbours ask for. An `edging` belongs to borders alone.
 */
export type GlyphKind = 'text' | 'blank' | 'flat' | 'upright' | 'bend' | 'joint' | 'slant' | 'head' | 'edging';

export interface Glyph {
  readonly kind: GlyphKind;
  /** The directions in which a line may leave it. */
  readonly arms: number;
  /** Where an arrowhead points. */
  readonly points?: Direction;
}

const [N, E, S, W] = [1 << NORTH, 1 << EAST, 1 << SOUTH, 1 << WEST];
const TEXT: Glyph = { kind: 'text', arms: 0 };

const table = lazy((): Glyph[] => {
  const glyphs = new Array<Glyph>(0x2a00).fill(TEXT);
  const add = (characters: string, kind: GlyphKind, arms: number, points?: Direction): void => {
    for (const character of characters) glyphs[character.charCodeAt(0)] = { kind, arms, points };
  };
  add(' ', 'blank', 0);
  add('-=~._─━═╌╍┄┅┈┉╴╶∼·⋯▬−–—', 'flat', ACROSS);
  add('|:!\'"{}H│┃║╎╏┆┇┊┋╵╷╻∥≀⋮▮¦', 'upright', DOWN);
  add('┌┍┎┏╒╓╔╭,', 'bend', E | S);
  add('┐┑┒┓╕╖╗╮', 'bend', W | S);
  add('└┕┖┗╘╙╚╰`', 'bend', E | N);
  add('┘┙┚┛╛╜╝╯', 'bend', W | N);
  add('├┝┞┟┠┡┢┣╞╟╠', 'bend', DOWN | E);
  add('┤┥┦┧┨┩┪┫╡╢╣', 'bend', DOWN | W);
  add('┬┭┮┯┰┱┲┳╤╥╦', 'bend', ACROSS | S);
  add('┴┵┶┷┸┹┺┻╧╨╩', 'bend', ACROSS | N);
  add('┼┽┾┿╀╁╂╃╄╅╆╇╈╉╊╋╪╫╬', 'bend', CROSS);
  add('+#*█•', 'joint', CROSS);
  add('/\\╱╲', 'slant', 0);
  add('^∧▲△↑▴', 'head', DOWN, NORTH);
  add('>▶▷→►▸', 'head', ACROSS, EAST);
  add('vV∨▼▽↓▾', 'head', DOWN, SOUTH);
  add('<◀◁←◄◂', 'head', ACROSS, WEST);
  add('‾¯▀▄', 'edging', ACROSS);
  add('▌▐', 'edging', DOWN);
  add('▛▜▙▟', 'edging', CROSS);
  return glyphs;
});

export function glyphOf(code: number): Glyph {
  return table()[code] ?? TEXT;
}

export function glyphAt(sheet: Sheet, cell: Cell): Glyph {
  return glyphOf(sheet.code(cell));
}

/** Within a box, the letters that also draw lines are text. */
export function isLetter(code: number): boolean {
  return glyphOf(code).kind === 'text' || 'HvV'.includes(String.fromCharCode(code));
}

/** A junction or a corner: where a line may grow out of a border. */
export function isJunction({ kind }: Glyph): boolean {
  return kind === 'bend' || kind === 'joint';
}

/** A thick line is all joints, and cannot show where it turns or forks. */
export function isThick(glyph: string): boolean {
  return glyph === '#' || glyph === '█';
}

/** The signs that tie the end of an edge to a field of a record, as footnotes do. */
export const SIGNS = '*%@&$!?123456789†‡§¶¹²³';
