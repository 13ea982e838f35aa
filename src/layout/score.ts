// The one measure by which candidates are compared. docs/layout.md explains the weights.
import { boundsOf, type Drawing, type Route, type Tie } from './drawing/drawing.js';
import { byPlace, findRuns, type Run, type Stretch } from './drawing/runs.js';
import {
  AXES,
  type Axis,
  across,
  axisOf,
  type Box,
  EAST,
  type Heading,
  headingBetween,
  NORTH,
  type Pair,
  STEP_LENGTH,
  signOf,
} from './geometry.js';
import { firstAtLeast, sortedDistinct, Tally, total } from './numbers.js';
import type { Cell, Link, LinkEnd, Problem } from './problem/types.js';
import type { Score } from './types.js';

export type ScoreParts = Omit<Score, 'total'>;

/** What one of each costs, in rows of line. */
export const WEIGHTS: Readonly<ScoreParts> = {
  crossings: 30,
  frameCrossings: 4,
  bends: 3,
  skew: 8,
  length: 0.85,
  area: 0.015,
  frameArea: 0.01,
  stretch: 0.7,
  againstFlow: 32,
  acrossFlow: 8,
  brokenHints: 200,
  overflow: 1000,
};

/** A one-line node that is stretched is no longer one. */
const FLAT_ROW = 40;

/** See `isStrangePort`. */
export const STRANGE_PORT = 3;

export const PARTS = Object.keys(WEIGHTS) as (keyof ScoreParts)[];

export function withTotal(parts: ScoreParts): Score {
  return { total: Math.round(100 * total(PARTS, (part) => parts[part] * WEIGHTS[part])) / 100, ...parts };
}

export function extentParts(size: Pair, room: Readonly<Pair>): Pick<Score, 'area' | 'overflow'> {
  return { area: size[0] * size[1], overflow: total(AXES, (axis) => Math.max(size[axis] - room[axis], 0)) };
}

export function scoreOf(problem: Problem, drawing: Drawing): Score {
  const routes = drawing.routes as readonly Route[];
  const runs = AXES.map((axis) => findRuns(routes, axis));
  const { lo, hi } = boundsOf(drawing);
  let [againstFlow, acrossFlow] = [0, 0];
  for (const { index, heading, flowWeight, ends } of problem.links) {
    const { points } = routes[index];
    if (ends[0].body === ends[1].body && ends[0].frame === ends[1].frame) {
      // Loops belong above or to the right, and out of the flow's way.
      const side = headingBetween(points[0], points[1]);
      if (side !== (axisOf(heading) === 0 ? NORTH : EAST)) acrossFlow += turnedEndShare(1);
      continue;
    }
    const from = routes[index].boxes[0];
    const to = routes[index].boxes[1];
    const progress = progressOf(drawing.boxes[from], drawing.boxes[to], heading);
    if (progress < 0) againstFlow += flowWeight;
    if (progress === 0)
      acrossFlow +=
        flowWeight *
        sidewaysShare(
          drawing.boxes[to].lo[0] - drawing.boxes[from].lo[0],
          drawing.boxes[to].lo[1] - drawing.boxes[from].lo[1],
          heading,
        );
    if (progress <= 0) continue;
    const last = points.length - 1;
    if (headingBetween(points[0], points[1]) !== heading) acrossFlow += turnedEndShare(flowWeight);
    if (headingBetween(points[last - 1], points[last]) !== heading) acrossFlow += turnedEndShare(flowWeight);
  }
  return withTotal({
    crossings: countCrossings(runs[0], runs[1]),
    frameCrossings: countFrameCrossings(drawing.boxes.slice(problem.cells.length), runs),
    bends: countBends(routes, hi[1] - lo[1] + 1),
    skew: total(problem.links, (link) => skewOf(problem, link, drawing)),
    length: total(AXES, (axis) => total(runs[axis], (run) => run.hi - run.lo) * STEP_LENGTH[axis]),
    frameArea: total(drawing.boxes.slice(problem.cells.length), areaOf),
    stretch: total(problem.cells, (cell) => stretchOf(cell, drawing)),
    againstFlow,
    acrossFlow,
    brokenHints: total(drawing.ties, (tie) => Number(isBroken(tie, drawing.boxes))),
    ...extentParts([hi[0] - lo[0] + 1, hi[1] - lo[1] + 1], problem.room),
  });
}

/** A link that goes with the flow, but leaves or enters by another side, counts as so much of one across it. */
export function turnedEndShare(flowWeight: number): number {
  return 0.25 * Math.min(flowWeight, 2) ** 2;
}

/** Across the flow, a link counts for more if it goes against the way that one reads: up the page, or to the left. */
export function sidewaysShare(dx: number, dy: number, heading: Heading): number {
  return axisOf(heading) === 0 ? (dy < 0 ? 1.3 : 1) : dx < 0 ? 1.15 : 1;
}

/** 1 if `to` lies wholly ahead of `from`, -1 if wholly behind, else 0. */
export function progressOf(from: Box, to: Box, heading: Heading): number {
  const axis = axisOf(heading);
  return (to.lo[axis] > from.hi[axis] ? 1 : to.hi[axis] < from.lo[axis] ? -1 : 0) * signOf(heading);
}

/** A link out of line counts for more if a hint says where it goes. */
export function skewShare({ flowWeight }: Link): number {
  return Math.max(flowWeight / 4, 1);
}

/** A line to a whole record that ends at a field with a port would seem to aim at that field. */
export function isStrangePort({ field, body }: Cell, end: LinkEnd): boolean {
  return field?.field.port !== undefined && end.cells.length === body.cells.length;
}

function skewOf({ cells }: Problem, link: Link, { routes, boxes }: Drawing): number {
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
    if (cell && isStrangePort(cell, link.ends[end])) skew += STRANGE_PORT;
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
  const firstRow = hi[1] === lo[1] ? FLAT_ROW : Math.min(width, 4);
  return columns * (height + 1) + (rows ? firstRow + (rows - 1) * width : 0);
}

function isBroken({ kind, axis, a, b, gap }: Tie, boxes: readonly Box[]): boolean {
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

function areaOf({ lo, hi }: Box): number {
  return (hi[0] - lo[0] + 1) * (hi[1] - lo[1] + 1);
}

/** A corner that several lines of a trunk share counts once, and one where they part counts half. */
function countBends(routes: readonly Route[], height: number): number {
  const corners = new Set<number>();
  const ports = new Set<number>();
  for (let route = 0; route < routes.length; route++) {
    const { points } = routes[route];
    for (let i = 0; i < points.length; i++)
      (i > 0 && i + 1 < points.length ? corners : ports).add(points[i][0] * height + points[i][1]);
  }
  return corners.size - (2 * routes.length - ports.size) / 2;
}

function countFrameCrossings(frames: readonly Box[], [level, upright]: readonly Run[][]): number {
  if (!frames.length) return 0;
  const sides = (axis: Axis): Stretch[] =>
    frames.flatMap(({ lo, hi }) =>
      [lo, hi].map((corner) => ({ at: corner[across(axis)], lo: lo[axis], hi: hi[axis] })),
    );
  return countCrossings(sides(0), upright) + countCrossings(level, sides(1).sort(byPlace));
}

/** `upright` is sorted by `at`. */
function countCrossings(level: readonly Stretch[], upright: readonly Stretch[]): number {
  const rows = sortedDistinct(level.map((run) => run.at));
  const starts = [...level].sort((a, b) => a.lo - b.lo);
  const ends = [...level].sort((a, b) => a.hi - b.hi);
  const open = new Tally(rows.length);
  let [started, ended, crossings] = [0, 0, 0];
  for (const { at, lo, hi } of upright) {
    for (; started < starts.length && starts[started].lo < at; started++)
      open.add(firstAtLeast(rows, starts[started].at), 1);
    for (; ended < ends.length && ends[ended].hi <= at; ended++) open.add(firstAtLeast(rows, ends[ended].at), -1);
    crossings += open.before(firstAtLeast(rows, hi)) - open.before(firstAtLeast(rows, lo + 1));
  }
  return crossings;
}
