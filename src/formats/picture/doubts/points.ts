// Nothing shows where the spokes of a point end and its edges begin, and in ASCII its sign is a corner too.

import { quoted } from '../../../../grammar/shared/problems.js';
import { ACROSS, axisOf, DOWN, isAcross, opposite, SIDES, sizeOf } from '../compass.js';
import type { DrawnEdge, PlacedEnd } from '../edges.js';
import { isPoint } from '../figures.js';
import { glyphAt, isJunction } from '../glyphs.js';
import { isLoneSign } from '../hubs.js';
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
  for (const [first, last] of signsInLines(wires))
    yield {
      span: sheet.span(first, last),
      message: `this ${quoted(sheet.text(sheet.x(first), sheet.x(last), sheet.y(first)))} is read as a part of the line, but may be a point`,
    };
}

function isAtSign(sheet: Sheet, { figure, target }: PlacedEnd): boolean {
  return target === sheet.at(figure.left, figure.top);
}

/** The headless lines that end at a junction beside a point, where an arrow starts too and none arrives. */
function spokesLikeMerges(sheet: Sheet, edges: readonly DrawnEdge[]): PlacedEnd[] {
  const isAtSpoke = (end: PlacedEnd): boolean =>
    isPoint(end.figure) && isJunction(glyphAt(sheet, end.target)) && !isAtSign(sheet, end);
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
  const hubs = new Set(ends.filter((end) => !isAtSign(sheet, end)).map(({ figure }) => figure));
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

/** The stars and diamonds that stay in lines, and the dots that are corners in a picture which has `+` for them. */
function signsInLines(wires: Wires): [first: Cell, last: Cell][] {
  const { sheet, links } = wires;
  const cells: Cell[] = [];
  for (let cell = 1; cell < sheet.size; cell++) if (links[cell]) cells.push(cell);
  const turns = (cell: Cell): boolean => (links[cell] & ACROSS) !== 0 && (links[cell] & DOWN) !== 0;
  const hasPlusCorner = cells.some((cell) => sheet.glyph(cell) === '+' && turns(cell) && sizeOf(links[cell]) === 2);
  const isDotted = (cell: Cell): boolean => SIDES.some((side) => ':!'.includes(sheet.glyph(sheet.step(cell, side))));
  return cells.flatMap((cell): [Cell, Cell][] => {
    const glyph = sheet.glyph(cell);
    if (glyph + sheet.glyph(cell + 1) === '<>') return wires.isMidwayHead(cell) ? [[cell, cell + 1]] : [];
    const isOdd = glyph === '*' || (glyph === '.' && hasPlusCorner && turns(cell) && !isDotted(cell));
    return isOdd && isLoneSign(wires, cell) ? [[cell, cell]] : [];
  });
}
