// Tells line from text outside the boxes: the `-` of `read-only` is no line, and the `v` of `save` no arrowhead.
import { ACROSS, type Direction, DOWN, EAST, has, isAcross, NORTH, opposite, SIDES, SOUTH, WEST } from './compass.js';
import type { Figures } from './figures.js';
import { type Glyph, glyphAt } from './glyphs.js';
import type { Cell, Sheet } from './sheet.js';

/** What a line that touches a word may end with. */
const FIRM = /[-=~|<>+\u2190-\u25ff]/;
/** What it must hold besides. */
const CONVINCING = /[-=~][-=~+>]|[<+][-=]|\.\.>|<\.\.|[|\u2190-\u25ff]/;

/** For each cell, whether it may be a piece of line. `isTaken` tells the cells of marks. */
export function findInk(sheet: Sheet, figures: Figures, isTaken: (cell: Cell) => boolean): Uint8Array {
  const ink = new Uint8Array(sheet.size);
  const glyph = (cell: Cell): Glyph => glyphAt(sheet, cell);
  const isLetter = (cell: Cell): boolean => glyph(cell).kind === 'text' && figures.isFree(cell) && !isTaken(cell);
  const isCandidate = (cell: Cell): boolean => {
    const { kind } = glyph(cell);
    return kind !== 'text' && kind !== 'blank' && kind !== 'edging' && figures.isFree(cell) && !isTaken(cell);
  };
  const meets = (cell: Cell, side: Direction): boolean => {
    const next = sheet.step(cell, side);
    const { kind, arms } = glyph(next);
    return figures.borderAt(next) !== undefined || isTaken(next) || kind === 'slant' || has(arms, opposite(side));
  };

  /** A sign or two among words, as in `a / b`, unless a line comes to them from above or below. */
  const isPunctuation = (first: Cell, last: Cell): boolean => {
    if (last - first > 1 || sheet.code(first) > 0x2100 || sheet.code(last) > 0x2100) return false;
    const isSpaced = (end: Cell, side: Direction): boolean =>
      sheet.isBlank(sheet.step(end, side)) && isLetter(sheet.step(end, side, 2));
    const words = +isSpaced(first, WEST) + +isSpaced(last, EAST);
    const { kind, arms } = glyph(first);
    if (first < last) return words > 0 && /^[^-=<>.·~#]+$/.test(sheet.glyph(first) + sheet.glyph(last));
    if (kind === 'slant')
      return words > 0 && ![1, 3, 5, 7].some((corner) => glyph(sheet.step(first, corner)).kind === kind);
    if (kind === 'joint' && words === 2) return true;
    if (arms & DOWN && (meets(first, NORTH) || meets(first, SOUTH))) return false;
    return words > (arms & ACROSS ? 1 : 0);
  };

  const hasDrawnHeads = sheet.holds('▼▲∨∧');
  /** A `v` is a letter where the heads have signs of their own, where a head points at it, or where no line comes to it. */
  const isWord = (first: Cell, last: Cell): boolean => {
    if (first < last || !'vV'.includes(sheet.glyph(first))) return false;
    const isPointedAt = (side: Direction): boolean =>
      glyph(sheet.step(first, side)).points === opposite(side) && meets(sheet.step(first, side), side);
    const isBeforeBox = [1, 2].some((steps) => figures.borderAt(sheet.step(first, SOUTH, steps))?.kind === 'box');
    const isFilled = [WEST, EAST].every((side) => sheet.glyph(sheet.step(first, side, 2)) === '.');
    return (
      isFilled ||
      (hasDrawnHeads && !isBeforeBox) ||
      isPointedAt(NORTH) ||
      isPointedAt(SOUTH) ||
      sheet.isBlank(sheet.step(first, NORTH))
    );
  };

  for (let start = 1; start < sheet.size; start++) {
    if (!isCandidate(start)) continue;
    let end = start;
    while (isCandidate(end + 1)) end++;
    let [first, last] = [start, end];
    const [followsWord, leadsWord] = [isLetter(start - 1), isLetter(end + 1)];
    const isLoose = (cell: Cell, inward: number): boolean =>
      !FIRM.test(sheet.glyph(cell)) && !/^(?:\.\.+>|<\.\.+)$/.test(inward ? textOf(sheet, start, end) : '');
    if (followsWord) while (first <= last && isLoose(first, +(first === start))) first++;
    if (leadsWord) while (first <= last && isLoose(last, +(last === end))) last--;
    const touchesBox = figures.borderAt(first - 1) ?? figures.borderAt(last + 1);
    const isLine =
      followsWord || leadsWord
        ? touchesBox || CONVINCING.test(textOf(sheet, first, last))
        : !isPunctuation(first, last);
    if (isLine && !isWord(first, last))
      for (let cell = first; cell <= last; cell++)
        ink[cell] = +(sheet.glyph(cell) !== '*' || isTurningStar(sheet, cell));
    start = end;
  }
  return ink;
}

/** Whether a cell holds a star at which a line turns and no arrow ends. People draw corners and junctions so. */
export function isTurningStar(sheet: Sheet, cell: Cell): boolean {
  if (sheet.glyph(cell) !== '*') return false;
  const beside = (side: Direction): Glyph => glyphAt(sheet, sheet.step(cell, side));
  const sides = SIDES.filter((side) => has(beside(side).arms, opposite(side)));
  if (isInWave(sheet, cell)) return sides.length > 1;
  return (
    sides.some(isAcross) && !sides.every(isAcross) && !sides.some((side) => beside(side).points === opposite(side))
  );
}

/** A wavy line has stars for its corners. */
export function isInWave(sheet: Sheet, cell: Cell): boolean {
  return SIDES.some((side) => sheet.glyph(sheet.step(cell, side)) === (isAcross(side) ? '~' : '}'));
}

function textOf(sheet: Sheet, first: Cell, last: Cell): string {
  return first > last ? '' : sheet.text(sheet.x(first), sheet.x(last), sheet.y(first));
}
