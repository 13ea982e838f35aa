// The one measure by which candidates are compared. docs/layout.md explains the weights.
import { boundsOf, type Drawing, type Route } from '../drawing/drawing.js';
import { findRuns } from '../drawing/runs.js';
import { AXES, type Box, type Pair, STEP_LENGTH } from '../geometry.js';
import { total } from '../numbers.js';
import type { Problem } from '../problem/types.js';
import type { Score } from '../types.js';
import { isBroken, skewOf, stretchOf } from './boxes.js';
import { flowParts } from './flow.js';
import { countBends, countCrossings, countFrameCrossings } from './ink.js';

export type ScoreParts = Omit<Score, 'total'>;

/** What one of each costs. */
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
  return withTotal({
    crossings: countCrossings(runs[0], runs[1]),
    frameCrossings: countFrameCrossings(drawing.boxes.slice(problem.cells.length), runs),
    bends: countBends(routes, hi[1] - lo[1] + 1),
    skew: total(problem.links, (link) => skewOf(problem, link, drawing)),
    length: total(AXES, (axis) => total(runs[axis], (run) => run.hi - run.lo) * STEP_LENGTH[axis]),
    frameArea: total(drawing.boxes.slice(problem.cells.length), areaOf),
    stretch: total(problem.cells, (cell) => stretchOf(cell, drawing)),
    ...flowParts(problem, drawing),
    brokenHints: total(drawing.ties, (tie) => Number(isBroken(tie, drawing.boxes))),
    ...extentParts([hi[0] - lo[0] + 1, hi[1] - lo[1] + 1], problem.room),
  });
}

function areaOf({ lo, hi }: Box): number {
  return (hi[0] - lo[0] + 1) * (hi[1] - lo[1] + 1);
}
