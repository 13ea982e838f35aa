// Looks over the nodes and edges that have been read for those that have a second reading.
import { quoted } from '../../../grammar/shared/problems.js';
import type { Reporter } from '../shared/reporter.js';
import { rowsIn, type TextRow } from './contents.js';
import type { DrawnEdge, PlacedEnd } from './edges.js';
import type { Figure } from './figures.js';
import { glyphOf, isJunction } from './glyphs.js';
import { rectangle } from './outline.js';
import { isPointSign, pointLook } from './points.js';
import type { Sheet } from './sheet.js';

const LINE_IN_BARE_TEXT = /[\u2500-\u257f▲▶▼◀]|->|<-|-\+|\+-|\|| - |^\+[o@]|^[o@]\+$|^\.$|^[.·]+ [.· ]+$/;
/** Inside a border, `|` and `->` are usual. */
const LINE_IN_BOX = /[┌┐└┘‾╱╲]|\+--|--\+|\+-\+|-[<>]-|^[v^]? ?\|[ |v^]*$/;

export function reportDoubts(
  sheet: Sheet,
  figures: readonly Figure[],
  edges: readonly DrawnEdge[],
  reporter: Reporter,
): void {
  const warn = ({ left, right, y, text }: TextRow, doubt: string, hint?: string): void =>
    reporter.warning(sheet.span(sheet.at(left, y), sheet.at(right, y)), `${quoted(text)} is read as ${doubt}`, hint);
  const joined = new Set(edges.flatMap(({ from, to }) => [from.figure, to.figure]));

  for (const figure of figures) {
    const row = rowWithLine(sheet, figure);
    if (row) warn(row, 'the text of a node, but may hold a piece of line');
    if (!joined.has(figure) && looksLikeGroup(figure)) warn(figure.rows[0], 'a node, but may be an empty group');
  }
  const enclosed = boxOfLines(sheet, edges);
  if (enclosed)
    reporter.warning(
      sheet.span(sheet.at(enclosed.left, enclosed.top)),
      'this is read as a box, but may be the room between lines that touch',
    );
  for (const { target } of mergesAtPoints(sheet, edges))
    reporter.warning(sheet.span(target), 'this line is read as ending at the point beside it, but may join its arrow');
  for (const row of new Set(edges.flatMap((edge) => labelBetweenLabels(sheet, edge))))
    warn(row, 'a label, but may be a node between two edges', 'draw a box around a node');
}

function rowWithLine(sheet: Sheet, { kind, rows, fields }: Figure): TextRow | undefined {
  if (kind === 'frame') return undefined;
  const own = fields ? fields.leaves.flatMap((leaf) => rowsIn(sheet, rectangle(leaf))) : rows;
  return own.find(({ text }) => (kind === 'bare' ? LINE_IN_BARE_TEXT : LINE_IN_BOX).test(text) && !pointLook(text));
}

/** A dashed rectangle with its text where a frame has its title. */
function looksLikeGroup({ kind, shape, border, rows, left, top, fields }: Figure): boolean {
  const isDashed = kind === 'box' && shape === 'rect' && border === 'dashed' && !fields;
  return isDashed && rows[0]?.left === left + 2 && rows[0].y === top + 1;
}

/** Arrows whose corners close a box are cut in two by it, which leaves it the only lines without heads, by its corners. */
function boxOfLines(sheet: Sheet, edges: readonly DrawnEdge[]): Figure | undefined {
  const headless = edges.filter(({ to }) => !to.marks.length);
  if (!headless.length || headless.length === edges.length) return undefined;
  const isByCorner = ({ figure: { left, right, top, bottom }, target }: PlacedEnd): boolean => {
    const [x, y] = [sheet.x(target), sheet.y(target)];
    const steps = Math.min(x - left, right - x) + Math.min(y - top, bottom - y);
    return sheet.glyph(target) === '+' && steps <= 1 && bottom - top > 2;
  };
  const endsAt = (box: Figure, { from, to }: DrawnEdge): boolean =>
    [from, to].some((end) => end.figure === box && isByCorner(end));
  return [headless[0].from.figure, headless[0].to.figure].find(
    (box) => headless.every((edge) => endsAt(box, edge)) && edges.filter((edge) => endsAt(box, edge)).length > 2,
  );
}

/** The headless lines that end at a junction beside a point, where an arrow starts too and none arrives. */
function mergesAtPoints(sheet: Sheet, edges: readonly DrawnEdge[]): PlacedEnd[] {
  const isAtSpoke = ({ figure, target }: PlacedEnd): boolean =>
    figure.kind === 'bare' && isJunction(glyphOf(sheet.code(target))) && !isPointSign(sheet.glyph(target));
  const ends = edges.flatMap(({ from, to }) => (to.marks.length ? [from, to] : [])).filter(isAtSpoke);
  const starts = new Set(ends.filter(({ marks }) => !marks.length).map(({ target }) => target));
  const reached = new Set(ends.filter(({ marks }) => marks.length).map(({ figure }) => figure));
  return edges
    .flatMap(({ from, to }) => (to.marks.length || from.figure === to.figure ? [] : [from, to]))
    .filter(({ figure, target }) => starts.has(target) && !reached.has(figure));
}

/** A text in a line that has a label beside it too. Beside its ends, these are the labels of the ends. */
function labelBetweenLabels(sheet: Sheet, { labels, from, to }: DrawnEdge): TextRow[] {
  const inset = labels.find(({ isInset }) => isInset);
  if (!inset || labels.length < 2) return [];
  const isUsual = sheet.y(inset.cell) === inset.rows[0].y && !from.gap && !to.gap;
  return isUsual && labels.filter(({ isInset }) => isInset).length === 1 ? [] : [inset.rows[0]];
}
