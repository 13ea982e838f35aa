// The search on the grid: placements by chance, each routed and compacted, and the best of them polished.

import { finishSketch } from '../finish/finish.js';
import { Finisher } from '../finish/finisher.js';
import { axisOf } from '../geometry.js';
import { cheapest } from '../numbers.js';
import type { Problem } from '../problem/types.js';
import type { Candidate } from '../score/score.js';
import { GRID_BUDGET } from '../tuning.js';
import type { Work } from '../work.js';
import { anneal } from './anneal.js';
import { withArcs } from './arcs.js';
import { sketchCircle } from './circle.js';
import { GridCosts } from './cost.js';
import { placeGreedily } from './greedy.js';
import type { Places } from './levels.js';
import { polish, rerouteAll } from './polish.js';
import { type Figure, orderAlongLinks, placeInFigure } from './shapes.js';
import { sketchGrid } from './sketch.js';
import { withTwinsInOrder } from './twins.js';

export function drawOnGrid(problem: Problem, work: Work): Candidate {
  const { bodies, rankSets } = problem;
  const finisher = new Finisher(problem, work);
  const upTo = beginSearch(problem, work);
  const isRigid = bodies.every((body) => body.pin && body.pin.root === bodies[0].pin?.root);
  const trials = isRigid || bodies.length > GRID_BUDGET.mostAnnealed ? 1 : bodies.length;
  const found: Candidate[] = [];
  for (let trial = 0; trial === 0 || (trial < trials && work.isBelow(upTo(0.65))); trial++) {
    const places = placeByChance(problem, trial, GRID_BUDGET.movesABody, work);
    const candidate = finisher.finish(sketchGrid(problem, places, false));
    found.push(work.isBelow(upTo(0.8)) ? rerouteAll(finisher, candidate, upTo(0.8)) : candidate);
  }
  const movesNodes = !rankSets.length && bodies.every((body) => body.sortKey === undefined && !body.isRoot);
  return finisher.deliver(
    polish(
      finisher,
      cheapest(found, ({ score }) => score.total),
      upTo(1),
      movesNodes,
    ),
  );
}

export function placeByChance(problem: Problem, trial: number, movesABody: number, work: Work): Places {
  const { mostAnnealed, heats } = GRID_BUDGET;
  const { length } = problem.bodies;
  const places = placeGreedily(problem, trial ? work.random : undefined);
  if (length > mostAnnealed) return places;
  return withTwinsInOrder(problem, anneal(problem, places, movesABody * length, heats[trial % 2], work));
}

export function drawFigure(problem: Problem, figure: Figure, work: Work): Candidate {
  const finisher = new Finisher(problem, work);
  const upTo = beginSearch(problem, work);
  const { bodies, cells, frames, isGraphic } = problem;
  const isRound =
    figure === 'circular' && isGraphic && bodies.length > 2 && !frames.length && cells.length === bodies.length;
  const candidate = finisher.finish(
    isRound
      ? sketchCircle(problem, orderAlongLinks(problem))
      : sketchGrid(problem, placeInFigure(problem, figure, work.random), true),
  );
  return finisher.deliver(polish(finisher, candidate, upTo(1), false));
}

export function drawColumn(problem: Problem, work: Work): Candidate {
  const sketch = sketchGrid(problem, placeInFigure(problem, 'column', work.random), true);
  return finishSketch(problem, withArcs(problem, sketch), work);
}

/** A chain that winds back and forth in rows as long as fit. */
export function foldChain(problem: Problem, work: Work): Candidate | undefined {
  const { bodies, room, flow } = problem;
  const axis = axisOf(flow);
  if (room[axis] === Infinity || bodies.length < 2 || bodies.length > GRID_BUDGET.longestFolded) return undefined;
  const finisher = new Finisher(problem, work);
  const estimate = Math.floor(room[axis] / new GridCosts(problem).square[axis]) + 1;
  for (let perRow = Math.min(estimate, bodies.length - 1); ; perRow -= Math.ceil(perRow / 8)) {
    const places = placeInFigure(problem, 'snake', work.random, Math.max(perRow, 1));
    const candidate = finisher.finish(sketchGrid(problem, places, true));
    if (!candidate.score.overflow || perRow <= 1) return finisher.deliver(candidate);
  }
}

/** Returns the step at which each share of the budget is spent. At normal effort, large graphs get less. */
export function beginSearch({ bodies, links }: Problem, work: Work): (share: number) => number {
  const { steps, leastNormal, quickSize, stepsToRefine } = GRID_BUDGET;
  const size = bodies.length + links.length;
  const share = Math.min((quickSize * work.share) / size, 1);
  const whole =
    work.effort === 'normal' ? Math.max(steps.normal * share * share * share, leastNormal) : steps[work.effort];
  const budget = stepsToRefine * size < whole * work.share ? whole * work.share : 0;
  const start = work.steps;
  work.expect(budget, 0, 1);
  return (spent) => start + spent * budget;
}
