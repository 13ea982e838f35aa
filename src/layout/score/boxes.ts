// What can be wrong with the boxes: out of line, stretched, or pushed from where a hint wants them.

import type { Drawing, Route, Tie } from '../drawing/drawing.js';
import { type Axis, across, axisOf, type Box, STEP_LENGTH } from '../geometry.js';
import type { Cell, Link, LinkEnd, Problem } from '../problem/types.js';
import { BOX_WEIGHT } from '../tuning.js';

/** A link out of line counts for more if a hint says where it goes. */
export function skewShare({ flowWeight }: Link): number {
  return Math.max(flowWeight / 4, 1);
}

/** A line to a whole record that ends at a field with a port would seem to aim at that field. */
export function isStrangePort({ field, body }: Cell, end: LinkEnd): boolean {
  return field?.field.port !== undefined && end.cells.length === body.cells.length;
}

export function skewOf({ cells }: Problem, link: Link, { routes, boxes }: Drawing): number {
  const { index, isMain, heading } = link;
  const { points, boxes: ends } = routes[index] as Route;
  const middle = (box: number, axis: Axis): number => (boxes[box].lo[axis] + boxes[box].hi[axis]) / 2;
  const level = across(axisOf(heading));
  let skew =
    isMain && Math.abs(middle(ends[0], level) - middle(ends[1], level)) * STEP_LENGTH[level] > 0.5
      ? skewShare(link)
      : 0;
  for (let end = 0; end < 2; end++) {
    const cell = cells[ends[end]];
    if (cell && isStrangePort(cell, link.ends[end])) skew += BOX_WEIGHT.strangePort;
    if (!cell?.isTapered) continue;
    const [port, next] = end === 0 ? points : points.slice(-2).reverse();
    const axis = port[0] === next[0] ? 0 : 1;
    if (Math.abs(port[axis] - middle(ends[end], axis)) > 0.5) skew += 0.5;
  }
  return skew;
}

export function stretchOf(cell: Cell, { boxes }: Drawing): number {
  const { lo, hi } = boxes[cell.index];
  return stretchAt(cell, hi[0] - lo[0], hi[1] - lo[1]);
}

/** How much a cell is stretched at that distance from border to border. One more row, for a second port, hardly shows. */
export function stretchAt({ box: { lo, hi } }: Cell, width: number, height: number): number {
  // A sketch gives even a one-line node three rows.
  const columns = Math.max(width - Math.max(hi[0] - lo[0], 2), 0);
  const rows = Math.max(height - Math.max(hi[1] - lo[1], 2), 0);
  const firstRow = hi[1] === lo[1] ? BOX_WEIGHT.flatRow : Math.min(width, 4);
  return columns * (height + 1) + (rows ? firstRow + (rows - 1) * width : 0);
}

export function isBroken({ kind, axis, a, b, gap }: Tie, boxes: readonly Box[]): boolean {
  if (kind === 'inLine') return false;
  const [first, second] = [boxes[a], boxes[b]];
  if (kind === 'before') return second.lo[axis] - first.hi[axis] < Math.min(gap, 1);
  const startsFirst = first.lo[axis] <= second.lo[axis];
  const endsLast = first.hi[axis] >= second.hi[axis];
  if (kind !== 'centred') return kind === 'startsFirst' ? !startsFirst : !endsLast;
  // Boxes of different sizes cannot be centred exactly; the middle of the smaller must be within the larger.
  const [firstSize, secondSize] = [first.hi[axis] - first.lo[axis], second.hi[axis] - second.lo[axis]];
  return (
    Math.abs(2 * (first.lo[axis] - second.lo[axis]) + firstSize - secondSize) > Math.max(firstSize, secondSize, 1) - 1
  );
}
