// The one measure by which candidates are compared. docs/layout.md explains the weights.
import { boundsOf, type Drawing, type Route, withLabelsInLines } from '../drawing/drawing.js';
import { findRuns } from '../drawing/runs.js';
import { AXES, type Box, type Pair, STEP_LENGTH } from '../geometry.js';
import { total } from '../numbers.js';
import type { Problem } from '../problem/types.js';
import { WEIGHTS } from '../tuning.js';
import type { Score } from '../types.js';
import { isBroken, skewOf, stretchOf } from './boxes.js';
import { flowParts } from './flow.js';
import { countBends, countCrossings, countForks, countFrameCrossings } from './ink.js';

/** A whole, valid drawing. */
export interface Candidate {
  readonly drawing: Drawing;
  readonly score: Score;
}

export type ScoreParts = Omit<Score, 'total'>;

export const PARTS = Object.keys(WEIGHTS) as (keyof ScoreParts)[];

export function withTotal(parts: ScoreParts): Score {
  return { total: Math.round(100 * total(PARTS, (part) => parts[part] * WEIGHTS[part])) / 100, ...parts };
}

export function extentParts(size: Pair, room: Readonly<Pair>): Pick<Score, 'area' | 'overflow'> {
  return { area: size[0] * size[1], overflow: total(AXES, (axis) => Math.max(size[axis] - room[axis], 0)) };
}

export function judge(problem: Problem, drawing: Drawing): Candidate {
  const routes = drawing.routes as readonly Route[];
  const runs = AXES.map((axis) => findRuns(routes, axis));
  const { lo, hi } = boundsOf(withLabelsInLines(problem, drawing));
  const score = withTotal({
    crossings: countCrossings(runs[0], runs[1]) - (problem.forksBothWays ? countForks(routes, runs) : 0),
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
  return { drawing, score };
}

function areaOf({ lo, hi }: Box): number {
  return (hi[0] - lo[0] + 1) * (hi[1] - lo[1] + 1);
}
