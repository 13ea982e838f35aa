// A point has room for one line a side. More lines end around it, and spokes in its row and column lead them in.
import { type Direction, EAST, flanksOf, has, isAcross, opposite, SIDES, sizeOf, WEST } from './compass.js';
import type { Figures } from './figures.js';
import { glyphAt, isJunction } from './glyphs.js';
import { isInWave, isTurningStar } from './ink.js';
import type { Marks } from './marks.js';
import { NetTracer } from './nets.js';
import { isPointSign, LINE_SIGNS } from './points.js';
import type { Cell, Sheet } from './sheet.js';
import type { Wires } from './wires.js';

/** How far from a spoke the head of a line may stand. */
const HEAD_REACH = 12;

/** Adds the points that lines touch to the figures. */
export function findPoints(sheet: Sheet, figures: Figures, marks: readonly Marks[]): void {
  const taken = new Set(marks.flatMap(({ cells }) => cells));
  const signs: Cell[] = [];
  for (let cell = 1; cell < sheet.size; cell++) {
    if (!(isPointSign(sheet.glyph(cell)) || isCrossAtJunction(sheet, cell)) || !figures.isFree(cell) || taken.has(cell))
      continue;
    const isTouched = SIDES.some((side) => leadsBack(sheet, figures, sheet.step(cell, side), side));
    if (isTouched && !isInText(sheet, figures, cell) && !isTurningStar(sheet, cell)) signs.push(cell);
  }
  addPoints(sheet, figures, signs);
}

/** Adds the points that were linked as pieces of line, but are foreign to it. Tells if there were any. */
export function findPointsInLines(wires: Wires, figures: Figures): boolean {
  const { sheet } = wires;
  const pending = new Set<Cell>();
  for (let cell = 1; cell < sheet.size; cell++) {
    if (isLoneSign(wires, cell) && !isInText(sheet, figures, cell)) pending.add(cell);
    else wires.crossings[cell] = 1;
  }
  const tracer = new NetTracer(wires);
  const signs: Cell[] = [];
  for (const first of pending) {
    const { cells, ends, hasCycle } = tracer.trace(first, EAST);
    const holds = (glyphs: string): boolean => cells.some((cell) => glyphs.includes(sheet.glyph(cell)));
    const hasTail = ends.some(({ marks, figure }) => !marks.length && (figure || !figures.all.length));
    const isImproper = hasCycle || cells.some((cell) => wires.isMidwayHead(cell));
    const [hasPlus, hasHyphen, isSolid] = [holds('+'), holds('-'), holds('-|─│') && !holds(':!="')];
    const isForeign = (cell: Cell): boolean => {
      const glyph = sheet.glyph(cell);
      // People draw round corners with dots, and forks with stars. But a line has only one sign for its corners.
      if (glyph === '.') return isSolid && isImproper;
      if (glyph === '*') return isImproper || !hasTail || (hasPlus && !isFork(wires, cell));
      // Box art has hyphens only between the dots of a line.
      return isSolid && (glyph === '#' || !hasHyphen);
    };
    for (const cell of cells) if (pending.delete(cell) && isForeign(cell)) signs.push(cell);
  }
  wires.crossings.fill(0);
  addPoints(sheet, figures, signs);
  return signs.length > 0;
}

/** Whether a piece of line is the sign of a point, and none of many that make up a style of line. */
export function isLoneSign({ sheet, ink, links }: Wires, cell: Cell): boolean {
  const glyph = sheet.glyph(cell);
  if (ink[cell] !== 1 || !links[cell] || !LINE_SIGNS.includes(glyph) || isInWave(sheet, cell)) return false;
  const isLike = (side: Direction, steps: number): boolean => sheet.glyph(sheet.step(cell, side, steps)) === glyph;
  return !SIDES.some((side) => isLike(side, 1) || (isAcross(side) && isLike(side, 2)));
}

/** In a straight line, `X` is rather a label. */
function isCrossAtJunction(sheet: Sheet, cell: Cell): boolean {
  return sheet.glyph(cell) === 'X' && SIDES.some((side) => isJunction(glyphAt(sheet, sheet.step(cell, side))));
}

function isFork(wires: Wires, cell: Cell): boolean {
  const { sheet } = wires;
  return sizeOf(wires.used(cell)) > 2 && SIDES.every((side) => sheet.glyph(sheet.step(cell, side)) !== '+');
}

function addPoints(sheet: Sheet, figures: Figures, signs: readonly Cell[]): void {
  for (const sign of signs) figures.addPoint(sign);
  for (const sign of signs) for (const side of SIDES) figures.addSpoke(sign, spokeFrom(sheet, figures, sign, side));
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
  const isText = (other: Cell): boolean => glyphAt(sheet, other).kind === 'text' && figures.isFree(other);
  return [EAST, WEST].some((side) => {
    const next = sheet.step(cell, side);
    const { kind, arms } = glyphAt(sheet, next);
    const isLine = kind === 'blank' || (has(arms, side) && kind !== 'text') || isJunction(glyphAt(sheet, next));
    return figures.isFree(next) && (!isLine || isText(sheet.step(cell, side, 2)));
  });
}

function leadsBack(sheet: Sheet, figures: Figures, cell: Cell, outward: Direction): boolean {
  return figures.isFree(cell) && has(glyphAt(sheet, cell).arms, opposite(outward));
}
