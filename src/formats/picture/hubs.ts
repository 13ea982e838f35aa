// A point has room for one line a side. More lines end around it, and spokes in its row and column lead them in.
import { type Direction, EAST, flanksOf, has, isAcross, opposite, SIDES, sizeOf, WEST } from './compass.js';
import type { Figures } from './figures.js';
import { type Glyph, glyphOf, isJunction } from './glyphs.js';
import { isInWave, isTurningStar } from './ink.js';
import type { Marks } from './marks.js';
import { NetTracer } from './nets.js';
import { isPointSign } from './points.js';
import type { Cell, Sheet } from './sheet.js';
import type { Wires } from './wires.js';

/** How far from a spoke the head of a line may stand. */
const HEAD_REACH = 12;

/** Adds the points that lines touch to the figures. */
export function findPoints(sheet: Sheet, figures: Figures, marks: readonly Marks[]): void {
  const taken = new Set(marks.flatMap(({ cells }) => cells));
  for (let cell = 1; cell < sheet.size; cell++) {
    if (!isPointSign(sheet.glyph(cell)) || !figures.isFree(cell) || taken.has(cell)) continue;
    const isTouched = SIDES.some((side) => leadsBack(sheet, figures, sheet.step(cell, side), side));
    if (isTouched && !isInText(sheet, figures, cell) && !isTurningStar(sheet, cell)) addPoint(sheet, figures, cell);
  }
}

/** Adds the stars that were linked as junctions, but would give no proper edges as such. Tells if there were any. */
export function findStars(wires: Wires, figures: Figures): boolean {
  const { sheet } = wires;
  const stars = new Set<Cell>();
  for (let cell = 1; cell < sheet.size; cell++) {
    if (wires.ink[cell] === 1 && sheet.glyph(cell) === '*' && !isInWave(sheet, cell)) stars.add(cell);
    else wires.crossings[cell] = 1;
  }
  const tracer = new NetTracer(wires);
  const count = figures.points.length;
  for (const first of stars) {
    const { cells, ends, hasCycle } = tracer.trace(first, EAST);
    const own = cells.filter((cell) => stars.delete(cell));
    const hasTail = ends.some(({ marks, figure }) => !marks.length && (figure || !figures.all.length));
    const isImproper = hasCycle || !hasTail || cells.some((cell) => wires.isMidwayHead(cell));
    // A line has only one sign for its corners, though it may have another for its forks.
    const hasPlus = cells.some((cell) => sheet.glyph(cell) === '+');
    const isFork = (cell: Cell): boolean =>
      sizeOf(wires.used(cell)) > 2 && SIDES.every((side) => sheet.glyph(sheet.step(cell, side)) !== '+');
    for (const cell of own)
      if ((isImproper || (hasPlus && !isFork(cell))) && !isInText(sheet, figures, cell)) addPoint(sheet, figures, cell);
  }
  wires.crossings.fill(0);
  return figures.points.length > count;
}

function addPoint(sheet: Sheet, figures: Figures, sign: Cell): void {
  figures.addPoint(
    sign,
    SIDES.flatMap((side) => spokeFrom(sheet, figures, sign, side)),
  );
}

/** The line on one side of a point, up to the last junction that a head leads to or that follows closely on another. */
function spokeFrom(sheet: Sheet, figures: Figures, sign: Cell, side: Direction): Cell[] {
  const cells: Cell[] = [];
  let [length, lastJunction] = [0, 0];
  for (const cell of lineFrom(sheet, figures, sign, side)) {
    const glyph = glyphAt(sheet, cell);
    if (glyph.points === opposite(side)) length = lastJunction;
    cells.push(cell);
    if (!isJunction(glyph)) continue;
    lastJunction = cells.length;
    const hasHead = flanksOf(side).some((flank) => leadsToHead(sheet, figures, cell, flank));
    if (hasHead || lastJunction - length <= (isAcross(side) ? 2 : 1)) length = lastJunction;
  }
  return cells.slice(0, length);
}

/** The straight line on one side of a point, up to its first head, or halfway to the next point. */
function lineFrom(sheet: Sheet, figures: Figures, sign: Cell, side: Direction): Cell[] {
  const cells: Cell[] = [];
  for (let cell = sheet.step(sign, side); ; cell = sheet.step(cell, side)) {
    if (isPointSign(sheet.glyph(cell)) || figures.borderAt(cell)?.kind === 'bare')
      return cells.slice(0, Math.max(cells.length - 1, 0) >> 1);
    if (!leadsBack(sheet, figures, cell, side)) return cells;
    cells.push(cell);
    const { kind, arms } = glyphAt(sheet, cell);
    if (kind === 'head' || !has(arms, side)) return cells;
  }
}

/** Whether a straight line soon comes to a head that points back along it. */
function leadsToHead(sheet: Sheet, figures: Figures, from: Cell, side: Direction): boolean {
  for (let steps = 1; steps <= HEAD_REACH; steps++) {
    const cell = sheet.step(from, side, steps);
    const { kind, arms, points } = glyphAt(sheet, cell);
    const isBridge = isAcross(side) && kind === 'upright';
    if (!figures.isFree(cell) || !(isBridge || has(arms, side)) || isPointSign(sheet.glyph(cell))) break;
    if (kind === 'head') return points === opposite(side);
  }
  return false;
}

/** As the `o` of `to` and of `jack-o-lantern` is, and the `*` of `a * b`. */
function isInText(sheet: Sheet, figures: Figures, cell: Cell): boolean {
  const isLetter = (other: Cell): boolean => glyphAt(sheet, other).kind === 'text' && figures.isFree(other);
  return [EAST, WEST].some((side) => {
    const next = sheet.step(cell, side);
    const { kind, arms } = glyphAt(sheet, next);
    const isLine = kind === 'blank' || (has(arms, side) && kind !== 'text') || isJunction(glyphAt(sheet, next));
    return figures.isFree(next) && (!isLine || isLetter(sheet.step(cell, side, 2)));
  });
}

function leadsBack(sheet: Sheet, figures: Figures, cell: Cell, outward: Direction): boolean {
  return figures.isFree(cell) && has(glyphAt(sheet, cell).arms, opposite(outward));
}

function glyphAt(sheet: Sheet, cell: Cell): Glyph {
  return glyphOf(sheet.code(cell));
}
