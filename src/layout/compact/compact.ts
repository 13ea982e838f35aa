import type { Drawing } from '../drawing/drawing.js';
import type { Problem } from '../problem/types.js';
import type { Work } from '../work.js';
import { CompactionPass } from './pass.js';

/**
 * Turns a fully routed sketch into a drawing with all sizes and gaps right, and with short, straight lines.
 * A round ends along y, since only that pass minds the gaps on both axes.
 */
export function compact(problem: Problem, sketch: Drawing, rounds: number, work: Work): Drawing {
  let drawing = sketch;
  for (let round = 0; round < rounds; round++) {
    drawing = new CompactionPass(problem, drawing, 0, false).run(work);
    drawing = new CompactionPass(problem, drawing, 1, false).run(work);
  }
  return drawing;
}

/** Takes the spare rows off one-line nodes, which a sketch needs to tell their top from their bottom. */
export function flatten(problem: Problem, drawing: Drawing, work: Work): Drawing {
  return hasFlatCells(problem) ? new CompactionPass(problem, drawing, 1, true).run(work) : drawing;
}

export function hasFlatCells(problem: Problem): boolean {
  return problem.cells.some(({ box }) => box.hi[1] - box.lo[1] < 2);
}
