// Finds the best drawing of one component that its share of the work allows.
import { drawChain, findChain } from '../chain.js';
import { anneal } from '../grid/anneal.js';
import { placeGreedily } from '../grid/greedy.js';
import { sketchGrid } from '../grid/sketch.js';
import type { Strategy } from '../options.js';
import { FLOW_WEIGHT } from '../problem/links.js';
import type { Problem } from '../problem/types.js';
import type { Work } from '../work.js';
import { byScore, type Candidate, Workshop } from './candidate.js';
import { layeredCandidates } from './layers.js';
import { polish, rerouteAll } from './polish.js';

export interface Brief {
  readonly strategy: Strategy;
  readonly budget: number;
  /** Whether a chain is to look as Graph::Easy draws it. */
  readonly isClassic: boolean;
  /** Whether long chains and broad layers are to be folded into the room. */
  readonly folds: boolean;
}

/** The most bodies for which the grid is searched; the cost of a move grows with their number. */
const GRID_BODIES = 70;

export function solve(problem: Problem, brief: Brief, work: Work): Candidate {
  const workshop = new Workshop(problem, work);
  const chain = findChain(problem);
  if (chain) return workshop.judge(drawChain(problem, chain, brief.isClassic));
  const start = work.steps;
  const upTo = (share: number): number => start + share * brief.budget;
  const size = problem.bodies.length + problem.links.length;
  const isPinned = problem.bodies.some((body) => body.pin);
  const isOrdered = problem.rankSets.length > 0 || problem.bodies[0].sortKey !== undefined;
  const isSteered = problem.links.some((link) => link.flowWeight >= FLOW_WEIGHT.hint);
  const usesLayers = !isPinned && brief.strategy !== 'grid';
  const usesGrid =
    !usesLayers || (brief.strategy === 'auto' && !isOrdered && (problem.bodies.length <= GRID_BODIES || isSteered));
  const compacts = 6000 * size < brief.budget;

  const candidates: Candidate[] = [];
  if (usesLayers) {
    const plan = {
      limit: upTo(usesGrid ? 0.1 : 0.3),
      trials: Math.min(size, 60),
      drawn: size < 100 && compacts ? 2 : 1,
      compacts,
      folds: brief.folds,
    };
    for (const candidate of layeredCandidates(workshop, plan))
      candidates.push(compacts && work.isBelow(upTo(0.6)) ? rerouteAll(workshop, candidate, upTo(0.6)) : candidate);
  }
  for (
    let trial = 0;
    usesGrid && trial < size / 2 && (!candidates.length || (trial === 0 && isSteered) || work.isBelow(upTo(0.65)));
    trial++
  ) {
    let places = placeGreedily(problem, trial ? work.random : undefined);
    if (problem.bodies.length <= GRID_BODIES)
      places = anneal(problem, places, 500 * problem.bodies.length, trial % 2 ? 40 : 12, work);
    const candidate = workshop.finish(sketchGrid(problem, places, false));
    candidates.push(compacts ? rerouteAll(workshop, candidate, upTo(0.8)) : candidate);
  }
  candidates.sort(byScore);
  return workshop.deliver(compacts ? polish(workshop, candidates[0], upTo(1), size) : candidates[0]);
}
