// Candidates from the grid: searched placements, and those of the strategies that draw a figure.
import { axisOf } from '../geometry.js';
import { anneal } from '../grid/anneal.js';
import { GridCosts } from '../grid/cost.js';
import { placeGreedily } from '../grid/greedy.js';
import { type Figure, placeInFigure } from '../grid/shapes.js';
import { sketchGrid } from '../grid/sketch.js';
import type { Candidate, Workshop } from './candidate.js';

/** The most bodies whose placement is searched; the cost of a move grows with their number. */
export const MOST_ANNEALED = 70;
const MOVES_A_BODY = 500;
/** Trials take turns: one keeps the outline of the first placement, the next starts afresh. */
const HEATS = [15, 45];

export function gridCandidate(workshop: Workshop, trial: number): Candidate {
  const { problem, work } = workshop;
  const { length } = problem.bodies;
  const first = placeGreedily(problem, trial ? work.random : undefined);
  const places =
    length <= MOST_ANNEALED ? anneal(problem, first, MOVES_A_BODY * length, HEATS[trial % 2], work) : first;
  return workshop.finish(sketchGrid(problem, places, false));
}

export function figureCandidate(workshop: Workshop, figure: Figure, perRow?: number): Candidate {
  const { problem, work } = workshop;
  return workshop.finish(sketchGrid(problem, placeInFigure(problem, figure, work.random, perRow), true));
}

/** A chain that winds back and forth in rows as long as fit. */
export function foldedChain(workshop: Workshop): Candidate {
  const { problem } = workshop;
  const axis = axisOf(problem.flow);
  const estimate = Math.floor(problem.room[axis] / new GridCosts(problem).square[axis]) + 1;
  for (let perRow = Math.min(estimate, problem.bodies.length - 1); ; perRow -= Math.ceil(perRow / 8)) {
    const candidate = figureCandidate(workshop, 'snake', Math.max(perRow, 1));
    if (!candidate.score.overflow || perRow <= 1) return candidate;
  }
}
