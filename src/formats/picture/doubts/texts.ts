// Texts that may be something else: a piece of line, a node rather than a label, or the title of a group.
import { type Direction, EAST, has, isAcross, NORTH, opposite, SOUTH, WEST } from '../compass.js';
import { rowsIn, type TextRow } from '../contents.js';
import type { DrawnEdge, DrawnLabel } from '../edges.js';
import { type Figure, isPoint } from '../figures.js';
import { rectangle } from '../outline.js';
import { areaOf } from '../phrases.js';
import type { Cell, Sheet } from '../sheet.js';
import type { Wires } from '../wires.js';
import { type Doubt, doubtText } from './doubt.js';

const LINE_IN_BARE_TEXT = /[\u2500-\u257f▲▶▼◀|]|->|<-|-\+|\+-|(?:^| )--?(?: |$)|^\+[o@]|^[o@]\+$|^[.· ]+$/;
/** Inside a border, `|` and `->` are usual. */
const LINE_IN_BOX = /[─┌┐└┘├┤┬┴┼‾╱╲]|"""|\+--|--\+|\+-\+|-[<>]-|^-{3,}$|^[/\\](?: |$)|^[v^]? ?\|[ |v^]*$/;
const LINE_IN_LABEL = /([#=-]) \1|^[.·]$/;
/** The least line between two ranks. */
const RANK_GAP = { across: 3, down: 2 };

export function mayHoldLine({ text }: TextRow): boolean {
  return LINE_IN_BARE_TEXT.test(text);
}

export function* textDoubts(wires: Wires, figures: readonly Figure[], edges: readonly DrawnEdge[]): Generator<Doubt> {
  const { sheet } = wires;
  const joined = new Set(edges.flatMap(({ from, to }) => [from.figure, to.figure]));
  for (const figure of figures) {
    const row = rowWithLine(sheet, figure);
    if (row) yield doubtText(sheet, row, 'the text of a node, but may hold a piece of line');
    if (!joined.has(figure) && looksLikeGroup(figure))
      yield doubtText(sheet, figure.rows[0], 'a node, but may be an empty group');
  }
  const hasBareWords = figures.some((figure) => figure.kind === 'bare' && !isPoint(figure));
  const edgesByLabel = new Map(edges.flatMap((edge) => edge.labels.map((label) => [label, edge] as const)));
  for (const [label, edge] of edgesByLabel) {
    const mayHoldNode = label.isInset && hasBareWords;
    const row = label.rows.find((own) => LINE_IN_LABEL.test(own.text) || (mayHoldNode && mayHoldLine(own)));
    if (row) yield doubtText(sheet, row, 'a label, but may hold a piece of line');
    else if (label.isInset && looksLikeNode(wires, label, edge, hasBareWords))
      yield doubtText(sheet, label.rows[0], 'a label, but may be a node between two edges', 'draw a box around a node');
  }
}

function rowWithLine(sheet: Sheet, figure: Figure): TextRow | undefined {
  const { kind, rows, fields } = figure;
  if (kind === 'frame' || isPoint(figure)) return undefined;
  const own = fields ? fields.leaves.flatMap((leaf) => rowsIn(sheet, rectangle(leaf))) : rows;
  return own.find((row) => (kind === 'bare' ? mayHoldLine(row) : LINE_IN_BOX.test(row.text)));
}

/** A dashed rectangle with its text where a frame has its title, and room for more. */
function looksLikeGroup({ kind, shape, border, rows, left, top, bottom, fields }: Figure): boolean {
  const isDashed = kind === 'box' && shape === 'rect' && border === 'dashed' && !fields;
  return isDashed && bottom - top > 2 && rows[0]?.left === left + 2 && rows[0].y === top + 1;
}

/** Whether a text in a line is one too many for a label, or has the room of a rank to itself. */
function looksLikeNode(
  wires: Wires,
  label: DrawnLabel,
  { labels, from, to }: DrawnEdge,
  hasBareWords: boolean,
): boolean {
  const { sheet } = wires;
  const { left, right, top, bottom } = areaOf(label.rows);
  const [x, isLevel] = [sheet.x(label.cell), sheet.y(label.cell) === top];
  const hasGaps = from.gap > 0 || to.gap > 0;
  // Beside a level line that touches its boxes and holds a label, the texts are the labels of the ends.
  if (labels.some((other) => other !== label && (other.isInset || hasGaps || !isLevel))) return true;
  if (!isLevel) return runsOn(wires, sheet.at(x, top - 1), NORTH) && runsOn(wires, sheet.at(x, bottom + 1), SOUTH);
  // Every label of the modern look stands so. It takes more to doubt one.
  if (!hasGaps && !hasBareWords) return false;
  const [west, east] = [from.figure, to.figure].sort((a, b) => a.left - b.left);
  const isBetween = Math.min(left - west.right, east.left - right) > RANK_GAP.across + 1;
  const isClear = [top - 1, top + 1].every((y) => !sheet.text(left - 1, right + 1, y).trim());
  return (
    isBetween &&
    isClear &&
    runsOn(wires, sheet.at(left - 2, top), WEST) &&
    runsOn(wires, sheet.at(right + 2, top), EAST)
  );
}

/** Whether the shortest edge between two ranks could begin at a cell. */
function runsOn(wires: Wires, first: Cell, side: Direction): boolean {
  const length = isAcross(side) ? RANK_GAP.across : RANK_GAP.down;
  const cells = Array.from({ length }, (_, steps) => wires.sheet.step(first, side, steps));
  return cells.every((cell) => has(wires.glyph(cell).arms, opposite(side)));
}
