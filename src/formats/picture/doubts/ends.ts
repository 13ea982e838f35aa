// Lines that may end elsewhere than they are read to: ASCII has few signs for a corner, a junction and a head.
import { ACROSS, type Direction, DOWN, EAST, has, isAcross, opposite, SIDES, SOUTH } from '../compass.js';
import type { DrawnEdge, PlacedEnd } from '../edges.js';
import { type Figure, type Figures, hasThickBorder, isPoint } from '../figures.js';
import { glyphAt, isThick } from '../glyphs.js';
import { nextHead } from '../heads.js';
import { linesGrowFromBorders } from '../junctions.js';
import type { Cell, Sheet } from '../sheet.js';
import type { Wires } from '../wires.js';
import type { Doubt } from './doubt.js';

export function* endDoubts(wires: Wires, figures: Figures, edges: readonly DrawnEdge[]): Generator<Doubt> {
  const { sheet } = wires;
  const at = (cell: Cell, message: string): Doubt => ({ span: sheet.span(cell), message });
  const ends = [...new Set(edges.flatMap(({ from, to }) => [from, to]))];
  for (const end of ends) {
    if (isOddAtFrame(sheet, end)) yield at(end.cell, 'this line is read as ending at a group, but may only pass it');
    if (isShortOfBorder(wires, end))
      yield at(end.cell, 'this line is read as ending at the box near it, but may go on');
  }
  for (const cell of edges.flatMap((edge) => headsLikeWords(wires, edge)))
    yield at(cell, 'this `v` is read as an arrowhead, but may be a node');
  for (const { left, top } of boxesOfLines(sheet, ends))
    yield at(sheet.at(left, top), 'this is read as a box, but may be the room between lines that touch');
  for (let cell = 1; cell < sheet.size; cell++)
    if (joinsNextBorder(sheet, figures, cell)) yield at(cell, 'this line has no length, and is left out');
  if (linesGrowFromBorders(wires))
    for (let cell = 1; cell < sheet.size; cell++)
      if (hugsPlainBorder(wires, figures, cell))
        yield at(cell, 'this line is read as passing the box that it touches, but may start there');
}

/** A line seldom ends at the frame that it is in, and the corners of lines can close what seems a frame without a title. */
function isOddAtFrame(sheet: Sheet, { figure, cell, marks }: PlacedEnd): boolean {
  const { kind, left, right, top, bottom, rows } = figure;
  const [x, y] = [sheet.x(cell), sheet.y(cell)];
  const isInside = x > left && x < right && y > top && y < bottom;
  return kind === 'frame' && (isInside || (!rows.length && !marks.length && sheet.glyph(sheet.at(left, top)) === '+'));
}

/** A joint does not show which way its line goes on, so the border beyond a gap is only a guess. */
function isShortOfBorder(wires: Wires, { figure, cell, gap, direction }: PlacedEnd): boolean {
  return figure.kind !== 'bare' && wires.glyph(cell).kind === 'joint' && gap > (isAcross(direction) ? 1 : 0);
}

/** A `v` far along a line that has another head. */
function headsLikeWords(wires: Wires, { from, to }: DrawnEdge): Cell[] {
  const ends = from.marks.length ? [from, to].filter(({ figure }) => !isPoint(figure)) : [];
  const heads = ends.flatMap((end) => nextHead(wires, end)?.cell ?? []);
  return heads.filter((cell) => wires.sheet.glyph(cell) === 'v' && wires.isMidwayHead(cell));
}

/**
 * The corners of lines can close a box around a label, which cuts the lines in two. No arrow points at such a box, and
 * its lines leave its corners, or grow out of it in a picture where no others do.
 */
function boxesOfLines(sheet: Sheet, ends: readonly PlacedEnd[]): Figure[] {
  const atBoxes = ends.filter(({ figure }) => figure.kind === 'box' && !figure.cluster);
  const reached = new Set(atBoxes.filter(({ marks }) => marks.length).map(({ figure }) => figure));
  const starts = atBoxes.filter(({ marks }) => !marks.length);
  const grown = new Map<Figure, PlacedEnd[]>();
  for (const end of starts.filter(({ target }) => sheet.glyph(target) === '+'))
    if (!grown.get(end.figure)?.push(end)) grown.set(end.figure, [end]);
  const isAtCorner = ({ figure: { left, right, top, bottom }, target }: PlacedEnd): boolean =>
    [left, right].includes(sheet.x(target)) && [top, bottom].includes(sheet.y(target));
  const isOdd = (own: readonly PlacedEnd[]): boolean =>
    (own.length > 1 && own.some(isAtCorner)) || (grown.size === 1 && own.length > 2 && own.length < starts.length);
  return [...grown].filter(([box, own]) => !reached.has(box) && isOdd(own)).map(([box]) => box);
}

/** Whether a junction in a border of box art leads straight into one in the border of another node. */
function joinsNextBorder(sheet: Sheet, figures: Figures, cell: Cell): boolean {
  const branches = (own: Cell, side: Direction): boolean => {
    const { kind, arms } = glyphAt(sheet, own);
    return kind === 'bend' && has(arms, side);
  };
  const figure = figures.borderAt(cell);
  if (!figure || figure.kind === 'frame') return false;
  return ([EAST, SOUTH] as const).some((side) => {
    const next = sheet.step(cell, side);
    const other = figures.borderAt(next);
    if (!other || other.kind === 'frame' || other === figure) return false;
    const sharesWalls = figure.cluster && figure.cluster === other.cluster;
    return !sharesWalls && branches(cell, side) && branches(next, opposite(side));
  });
}

/** Whether a corner or a junction touches a border that has no sign for a line that grows out of it. */
function hugsPlainBorder(wires: Wires, figures: Figures, cell: Cell): boolean {
  const { sheet } = wires;
  const used = wires.used(cell);
  if (wires.glyph(cell).kind !== 'joint') return false;
  if (isThick(sheet.glyph(cell)) && (used === ACROSS || used === DOWN)) return false;
  return SIDES.some((side) => {
    const box = has(used, side) ? undefined : figures.borderAt(sheet.step(cell, side));
    return box?.kind === 'box' && (box.shape === 'circle' || hasThickBorder(box));
  });
}
