// Nothing shows where the spokes of a point end and its edges begin, and in ASCII its sign is a corner too.
import { axisOf, isAcross, opposite, SIDES, sizeOf } from '../compass.js';
import type { DrawnEdge, PlacedEnd } from '../edges.js';
import { isPoint } from '../figures.js';
import { glyphOf, isJunction } from '../glyphs.js';
import { isInWave } from '../ink.js';
import { isPointSign } from '../points.js';
import type { Cell, Sheet } from '../sheet.js';
import type { Wires } from '../wires.js';
import type { Doubt } from './doubt.js';

/** How much farther a spoke may reach than it was taken to. A loop with a label widens its point. */
const SPOKE_REACH = { across: 12, down: 3 };

export function* pointDoubts(wires: Wires, edges: readonly DrawnEdge[]): Generator<Doubt> {
  const { sheet } = wires;
  for (const { target } of spokesLikeMerges(sheet, edges))
    yield {
      span: sheet.span(target),
      message: 'this line is read as ending at the point beside it, but may join its arrow',
    };
  for (const cell of mergesLikeSpokes(wires, edges))
    yield {
      span: sheet.span(cell),
      message: 'this line is read as joining an arrow, but may end at the point beside it',
    };
  for (let cell = 1; cell < sheet.size; cell++)
    if (isLoneStar(wires, cell))
      yield { span: sheet.span(cell), message: 'this `*` is read as a part of the line, but may be a point' };
}

/** The headless lines that end at a junction beside a point, where an arrow starts too and none arrives. */
function spokesLikeMerges(sheet: Sheet, edges: readonly DrawnEdge[]): PlacedEnd[] {
  const isAtSpoke = ({ figure, target }: PlacedEnd): boolean =>
    isPoint(figure) && isJunction(glyphOf(sheet.code(target))) && !isPointSign(sheet.glyph(target));
  const endsOf = (isArrow: boolean): PlacedEnd[] =>
    edges.flatMap(({ from, to }) => (to.marks.length > 0 === isArrow && from.figure !== to.figure ? [from, to] : []));
  const ofArrows = endsOf(true).filter(isAtSpoke);
  const starts = new Set(ofArrows.filter(({ marks }) => !marks.length).map(({ target }) => target));
  const reached = new Set(ofArrows.filter(({ marks }) => marks.length).map(({ figure }) => figure));
  return endsOf(false).filter(({ figure, target }) => starts.has(target) && !reached.has(figure));
}

/** The junctions at which a line joins an arrow soon after that has left a point with spokes. */
function mergesLikeSpokes(wires: Wires, edges: readonly DrawnEdge[]): Cell[] {
  const { sheet } = wires;
  const ends = edges.flatMap(({ from, to }) => [from, to]);
  const hubs = new Set(ends.filter(({ target }) => !isPointSign(sheet.glyph(target))).map(({ figure }) => figure));
  const sourceCounts = new Map<PlacedEnd, number>();
  for (const { to } of edges) sourceCounts.set(to, (sourceCounts.get(to) ?? 0) + 1);
  return edges.flatMap(({ from, to }) => {
    if (sourceCounts.get(to) === 1 || !isPoint(from.figure) || !hubs.has(from.figure)) return [];
    const away = opposite(from.direction);
    const length = isAcross(away) ? SPOKE_REACH.across : SPOKE_REACH.down;
    const line = Array.from({ length }, (_, steps) => sheet.step(from.cell, away, steps));
    const cell = line.find((own) => wires.used(own) !== axisOf(away) && !wires.isCrossing(own));
    return cell && sizeOf(wires.used(cell)) > 2 ? [cell] : [];
  });
}

/** People also draw whole lines with stars. */
function isLoneStar({ sheet, ink }: Wires, cell: Cell): boolean {
  if (ink[cell] !== 1 || sheet.glyph(cell) !== '*') return false;
  return !isInWave(sheet, cell) && SIDES.every((side) => sheet.glyph(sheet.step(cell, side)) !== '*');
}
