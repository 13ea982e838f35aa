// Layered candidates: many orders are tried, which is cheap, and only the most promising are drawn.
import { branchTies, rankTies } from '../drawing/ties.js';
import { across, axisOf } from '../geometry.js';
import type { LayeredGraph } from '../layered/graph.js';
import { drawLayers, orderedLayers } from '../layered/layered.js';
import { assignRanks } from '../layered/rank.js';
import type { RankStyle } from '../layered/spans.js';
import { groupBy, total } from '../numbers.js';
import type { Problem } from '../problem/types.js';
import { WEIGHTS } from '../score/score.js';
import type { Candidate, Workshop } from './candidate.js';

export interface LayerPlan {
  /** The work at which to stop trying orders. */
  readonly limit: number;
  readonly trials: number;
  readonly drawn: number;
  /** Whether there is time for a thorough ordering. */
  readonly sifts: boolean;
  /** Whether there is time to compact a drawing that does not need it. */
  readonly refines: boolean;
  readonly folds: boolean;
}

interface Trial {
  readonly graph: LayeredGraph;
  readonly style: RankStyle;
  /** A guess at the score. */
  readonly promise: number;
}

/** About what it costs that a line passes a layer. */
const PASSING = 5;

export function layeredCandidates(workshop: Workshop, plan: LayerPlan): Candidate[] {
  const { problem, work } = workshop;
  const isTree = problem.links.length < problem.bodies.length && !problem.frames.length;
  const tried: Trial[] = [];
  for (let trial = 0; trial < plan.drawn || (trial < plan.trials && work.isBelow(plan.limit)); trial++) {
    const style = rankStyleOf(problem, trial, plan.folds);
    const ranks = assignRanks(problem, style, work);
    if (!plan.sifts) work.report(0.2);
    const { graph, crossings } = orderedLayers(
      problem,
      ranks,
      {
        isShuffled: trial > 1 || (trial > 0 && !style.stacksFrames),
        sweeps: plan.sifts ? 12 : 4,
        sifts: plan.sifts,
      },
      work,
    );
    const backward = total(graph.chains, ({ isReversed, link }) => (isReversed ? link.flowWeight : 0));
    const vertices = total(graph.layers, (layer) => layer.length);
    tried.push({
      graph,
      style,
      promise: WEIGHTS.crossings * crossings + WEIGHTS.againstFlow * backward + PASSING * vertices,
    });
    if (isTree && crossings === 0 && !plan.folds) break;
  }
  if (!plan.sifts) work.report(0.5);
  return mostPromising(tried, plan.drawn).map(({ graph }) => {
    const { drawing, isFinished } = drawLayers(problem, graph, plan.refines, work);
    if (isFinished && !plan.refines) return workshop.judge(drawing);
    return workshop.finish({ ...drawing, ties: [...drawing.ties, ...rankTies(problem), ...branchTies(problem)] });
  });
}

function rankStyleOf({ room, flow, frames }: Problem, trial: number, folds: boolean): RankStyle {
  return {
    isShuffled: trial % 3 === 2,
    isJittered: trial > 1,
    stacksFrames: frames.length > 0 && trial % 2 === 1,
    breadth: folds ? room[across(axisOf(flow))] * (0.8 - 0.15 * (trial % 4)) : Infinity,
  };
}

/** The guess cannot see frames or breadth, so the best of each such kind comes before any second best. */
function mostPromising(tried: readonly Trial[], count: number): Trial[] {
  const sorted = tried.toSorted((a, b) => a.promise - b.promise);
  const kinds = [...groupBy(sorted, ({ style }) => `${style.stacksFrames} ${style.breadth}`).values()];
  return [...new Set([...kinds.map(([first]) => first), ...sorted])].slice(0, count);
}
