// Layered candidates: many orders are tried, which is cheap, and only the most promising are drawn.
import { branchTies, rankTies } from '../drawing/ties.js';
import { across, axisOf } from '../geometry.js';
import { drawLayers, type OrderedLayers, orderedLayers } from '../layered/layered.js';
import { assignRanks } from '../layered/rank.js';
import { total } from '../numbers.js';
import { WEIGHTS } from '../score.js';
import type { Candidate, Workshop } from './candidate.js';

export interface LayerPlan {
  /** The work at which to stop trying orders. */
  readonly limit: number;
  readonly trials: number;
  readonly drawn: number;
  /** Whether there is time to compact a drawing that does not need it. */
  readonly refines: boolean;
  readonly folds: boolean;
}

export function layeredCandidates(workshop: Workshop, plan: LayerPlan): Candidate[] {
  const { problem, work } = workshop;
  const room = problem.room[across(axisOf(problem.flow))];
  const tried: (OrderedLayers & { promise: number })[] = [];
  for (let trial = 0; trial === 0 || (trial < plan.trials && work.isBelow(plan.limit)); trial++) {
    const breadth = plan.folds ? room * (0.8 - 0.15 * (trial % 4)) : Infinity;
    const ranks = assignRanks(problem, { isShuffled: trial % 3 === 2, isJittered: trial % 2 === 1, breadth }, work);
    if (!plan.refines) work.report(0.2);
    const layers = orderedLayers(
      problem,
      ranks,
      { isShuffled: trial > 0, sweeps: plan.refines ? 12 : 6, sifts: plan.refines },
      work,
    );
    const backward = total(layers.graph.chains, ({ isReversed, link }) => (isReversed ? link.flowWeight : 0));
    const passing = total(layers.graph.layers, (layer) => layer.length);
    tried.push({
      ...layers,
      promise: WEIGHTS.crossings * layers.crossings + WEIGHTS.againstFlow * backward + 5 * passing,
    });
    if (!plan.folds && layers.crossings === 0 && problem.links.length < problem.bodies.length && !problem.frames.length)
      break;
  }
  if (!plan.folds) tried.sort((a, b) => a.promise - b.promise);
  return tried.slice(0, plan.drawn).map(({ graph }) => {
    if (!plan.refines) work.report(0.5);
    const { drawing, isFinished } = drawLayers(
      problem,
      graph,
      (plan.refines || problem.links.length < problem.bodies.length) && axisOf(problem.flow) === 1,
      work,
    );
    return isFinished && !plan.refines
      ? workshop.judge(drawing)
      : workshop.finish({ ...drawing, ties: [...drawing.ties, ...rankTies(problem), ...branchTies(problem)] });
  });
}
