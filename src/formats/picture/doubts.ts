// Looks over the nodes and edges that have been read for those that have a second reading.
import { quoted } from '../../../grammar/shared/problems.js';
import type { Reporter } from '../shared/reporter.js';
import {
  ACROSS,
  axisOf,
  type Direction,
  DOWN,
  EAST,
  has,
  isAcross,
  NORTH,
  opposite,
  SIDES,
  SOUTH,
  sizeOf,
  WEST,
} from './compass.js';
import { rowsIn, type TextRow } from './contents.js';
import type { DrawnEdge, DrawnLabel, PlacedEnd } from './edges.js';
import type { Figure, Figures } from './figures.js';
import { glyphOf, isJunction, isThick } from './glyphs.js';
import { nextHead } from './heads.js';
import { isInWave } from './ink.js';
import { linesGrowFromBorders } from './junctions.js';
import { rectangle } from './outline.js';
import { areaOf } from './phrases.js';
import { isPointSign, pointLook } from './points.js';
import type { Cell, Sheet } from './sheet.js';
import type { Wires } from './wires.js';

const LINE_IN_BARE_TEXT = /[\u2500-\u257f▲▶▼◀]|->|<-|-\+|\+-|\||(?:^| )--?(?: |$)|^\+[o@]|^[o@]\+$|^\.$|^[.·]+ [.· ]+$/;
/** Inside a border, `|` and `->` are usual. */
const LINE_IN_BOX = /[─┌┐└┘├┤┬┴┼‾╱╲]|"""|\+--|--\+|\+-\+|-[<>]-|^-{3,}$|^[/\\](?: |$)|^[v^]? ?\|[ |v^]*$/;

export function reportReading(sheet: Sheet, reporter: Reporter, row: TextRow, reading: string, hint?: string): void {
  const span = sheet.span(sheet.at(row.left, row.y), sheet.at(row.right, row.y));
  reporter.warning(span, `${quoted(row.text)} is read as ${reading}`, hint);
}

export function mayHoldLine({ text }: TextRow): boolean {
  return LINE_IN_BARE_TEXT.test(text);
}

export function reportDoubts(
  wires: Wires,
  all: Figures,
  figures: readonly Figure[],
  edges: readonly DrawnEdge[],
  reporter: Reporter,
): void {
  const { sheet } = wires;
  const warn = (row: TextRow, reading: string, hint?: string): void =>
    reportReading(sheet, reporter, row, reading, hint);
  const joined = new Set(edges.flatMap(({ from, to }) => [from.figure, to.figure]));

  for (const figure of figures) {
    const row = rowWithLine(sheet, figure);
    if (row) warn(row, 'the text of a node, but may hold a piece of line');
    if (!joined.has(figure) && looksLikeGroup(figure)) warn(figure.rows[0], 'a node, but may be an empty group');
  }
  for (const { cell } of edges.flatMap((edge) => oddEndsAtFrames(sheet, edge)))
    reporter.warning(sheet.span(cell), 'this line is read as ending at a group, but may only pass it');
  for (const { left, top } of boxesOfLines(sheet, edges))
    reporter.warning(
      sheet.span(sheet.at(left, top)),
      'this is read as a box, but may be the room between lines that touch',
    );
  for (const cell of edges.flatMap((edge) => headsLikeWords(wires, edge)))
    reporter.warning(sheet.span(cell), 'this `v` is read as an arrowhead, but may be a node');
  for (const cell of mergesNearHubs(wires, edges))
    reporter.warning(sheet.span(cell), 'this line is read as joining an arrow, but may end at the point beside it');
  for (const { target } of mergesAtPoints(sheet, edges))
    reporter.warning(sheet.span(target), 'this line is read as ending at the point beside it, but may join its arrow');
  const hasBareWords = figures.some((figure) => figure.kind === 'bare' && !isPoint(figure));
  for (const { rows } of new Set(edges.flatMap((edge) => labelsLikeNodes(sheet, edge, hasBareWords))))
    warn(rows[0], 'a label, but may be a node between two edges', 'draw a box around a node');
  for (const { cell, figure, gap, direction } of edges.flatMap(({ from, to }) => [from, to]))
    if (figure.kind !== 'bare' && wires.glyph(cell).kind === 'joint' && gap > (isAcross(direction) ? 1 : 0))
      reporter.warning(sheet.span(cell), 'this corner is read as the end of a line at the box near it');
  if (linesGrowFromBorders(wires))
    for (let cell = 1; cell < sheet.size; cell++)
      if (
        wires.glyph(cell).kind === 'joint' &&
        SIDES.some((side) => {
          const box = all.borderAt(sheet.step(cell, side));
          if (
            box?.kind !== 'box' ||
            has(wires.used(cell), side) ||
            (isThick(sheet.glyph(cell)) && [ACROSS, DOWN].includes(wires.used(cell)))
          )
            return false;
          return box.shape === 'circle' || ['bold', 'bold-dash', 'wide'].includes(box.border);
        })
      )
        reporter.warning(sheet.span(cell), 'this line is read as passing the box that it touches, but may start there');
  for (let cell = 1; cell < sheet.size; cell++)
    if (isLoneStar(wires, cell))
      reporter.warning(sheet.span(cell), 'this `*` is read as a part of the line, but may be a point');
}

/** A wavy line has stars for its corners, and people draw whole lines with them. */
function isLoneStar({ sheet, ink }: Wires, cell: Cell): boolean {
  if (ink[cell] !== 1 || sheet.glyph(cell) !== '*') return false;
  return !isInWave(sheet, cell) && SIDES.every((side) => sheet.glyph(sheet.step(cell, side)) !== '*');
}

function rowWithLine(sheet: Sheet, { kind, rows, fields }: Figure): TextRow | undefined {
  if (kind === 'frame') return undefined;
  const own = fields ? fields.leaves.flatMap((leaf) => rowsIn(sheet, rectangle(leaf))) : rows;
  return own.find(({ text }) => (kind === 'bare' ? LINE_IN_BARE_TEXT : LINE_IN_BOX).test(text) && !pointLook(text));
}

/** A dashed rectangle with its text where a frame has its title, and room for more. */
function looksLikeGroup({ kind, shape, border, rows, left, top, bottom, fields }: Figure): boolean {
  const isDashed = kind === 'box' && shape === 'rect' && border === 'dashed' && !fields;
  return isDashed && bottom - top > 2 && rows[0]?.left === left + 2 && rows[0].y === top + 1;
}

/** Lines seldom end at the frame around their own node, and in ASCII they can close what seems a frame without a title. */
function oddEndsAtFrames(sheet: Sheet, { from, to }: DrawnEdge): PlacedEnd[] {
  return [from, to].filter(({ figure: { kind, left, right, top, bottom, rows }, cell }) => {
    const [x, y] = [sheet.x(cell), sheet.y(cell)];
    const isInside = x > left && x < right && y > top && y < bottom;
    return kind === 'frame' && (isInside || (!rows.length && sheet.glyph(sheet.at(left, top)) === '+'));
  });
}

/**
 * In ASCII, the corners of lines can close a box around a label. No arrow points at such a box, and its lines leave
 * its corners, or grow out of it in a picture where no others do.
 */
function boxesOfLines(sheet: Sheet, edges: readonly DrawnEdge[]): Figure[] {
  const ends = edges
    .flatMap(({ from, to }) => [from, to])
    .filter(({ figure }) => figure.kind === 'box' && !figure.cluster);
  const reached = new Set(ends.filter(({ marks }) => marks.length).map(({ figure }) => figure));
  const starts = ends.filter(({ marks }) => !marks.length);
  const grown = starts.filter(({ target }) => sheet.glyph(target) === '+');
  const isAtCorner = ({ figure: { left, right, top, bottom }, target }: PlacedEnd): boolean =>
    [left, right].includes(sheet.x(target)) && [top, bottom].includes(sheet.y(target));
  const isOnlyOne =
    grown.length > 2 && grown.length < starts.length && grown.every(({ figure }) => figure === grown[0].figure);
  return [...new Set(grown.filter((end) => isOnlyOne || isAtCorner(end)).map(({ figure }) => figure))].filter(
    (box) => !reached.has(box),
  );
}

/** A `v` far along a line that has another head. */
function headsLikeWords(wires: Wires, { from, to }: DrawnEdge): Cell[] {
  const ends = from.marks.length ? [from, to].filter(({ figure }) => !isPoint(figure)) : [];
  const heads = ends.flatMap((end) => nextHead(wires, end)?.cell ?? []);
  return heads.filter((cell) => wires.sheet.glyph(cell) === 'v' && wires.isMidwayHead(cell));
}

function isPoint({ kind, rows }: Figure): boolean {
  return kind === 'bare' && isPointSign(rows[0]?.text);
}

/** The junctions at which a line joins an arrow soon after that has left a point with spokes: these may reach so far. */
function mergesNearHubs(wires: Wires, edges: readonly DrawnEdge[]): Cell[] {
  const { sheet } = wires;
  const ends = edges.flatMap(({ from, to }) => [from, to]);
  const hubs = new Set(ends.filter(({ target }) => !isPointSign(sheet.glyph(target))).map(({ figure }) => figure));
  const sources = new Map<PlacedEnd, number>();
  for (const { to } of edges) sources.set(to, (sources.get(to) ?? 0) + 1);
  return edges.flatMap(({ from, to }) => {
    if (sources.get(to) === 1 || !isPoint(from.figure) || !hubs.has(from.figure)) return [];
    const away = opposite(from.direction);
    const line = Array.from({ length: isAcross(away) ? 12 : 3 }, (_, steps) => sheet.step(from.cell, away, steps));
    const cell = line.find((own) => wires.used(own) !== axisOf(away) && !wires.isCrossing(own));
    return cell && sizeOf(wires.used(cell)) > 2 ? [cell] : [];
  });
}

/** The headless lines that end at a junction beside a point, where an arrow starts too and none arrives. */
function mergesAtPoints(sheet: Sheet, edges: readonly DrawnEdge[]): PlacedEnd[] {
  const isAtSpoke = ({ figure, target }: PlacedEnd): boolean =>
    figure.kind === 'bare' && isJunction(glyphOf(sheet.code(target))) && !isPointSign(sheet.glyph(target));
  const ends = edges
    .flatMap(({ from, to }) => (to.marks.length && from.figure !== to.figure ? [from, to] : []))
    .filter(isAtSpoke);
  const starts = new Set(ends.filter(({ marks }) => !marks.length).map(({ target }) => target));
  const reached = new Set(ends.filter(({ marks }) => marks.length).map(({ figure }) => figure));
  return edges
    .flatMap(({ from, to }) => (to.marks.length || from.figure === to.figure ? [] : [from, to]))
    .filter(({ figure, target }) => starts.has(target) && !reached.has(figure));
}

/** The texts in a line that are one too many for a label, or have as much line on both sides as leads from node to node. */
function labelsLikeNodes(sheet: Sheet, { labels, from, to }: DrawnEdge, hasBareWords: boolean): DrawnLabel[] {
  const insets = labels.filter(({ isInset }) => isInset);
  const hasGaps = from.gap > 0 || to.gap > 0;
  return insets.filter(({ rows, cell }) => {
    const { left, right, top, bottom } = areaOf(rows);
    const isLevel = sheet.y(cell) === top;
    // Beside a line that touches its boxes and holds a label, the texts are the labels of the ends.
    if (insets.length > 1 || (labels.length > 1 && (hasGaps || !isLevel))) return true;
    if (hasBareWords && rows.some(mayHoldLine)) return true;
    const leaves = (x: number, y: number, side: Direction): boolean => runsOn(sheet, sheet.at(x, y), side);
    if (!isLevel) return leaves(sheet.x(cell), top - 1, NORTH) && leaves(sheet.x(cell), bottom + 1, SOUTH);
    const isClear = [top - 1, top + 1].every((y) => !sheet.text(left - 1, right + 1, y).trim());
    const [west, east] = [from.figure, to.figure].sort((a, b) => a.left - b.left);
    if (!isClear || west.right + 4 >= left || east.left - 4 <= right) return false;
    return (hasGaps || hasBareWords) && leaves(left - 2, top, WEST) && leaves(right + 2, top, EAST);
  });
}

/** Whether the shortest edge between two ranks could begin at a cell. */
function runsOn(sheet: Sheet, first: Cell, side: Direction): boolean {
  const steps = isAcross(side) ? [0, 1, 2] : [0, 1];
  return steps.every((step) => has(glyphOf(sheet.code(sheet.step(first, side, step))).arms, opposite(side)));
}
