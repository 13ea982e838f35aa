import { compact, flatten } from '../compact/compact.js';
import type { Drawing } from '../drawing/drawing.js';
import { flowTies } from '../drawing/ties.js';
import type { Problem } from '../problem/types.js';
import { Router } from '../route/router.js';
import { type Candidate, judge } from '../score/score.js';
import { FINISH_BUDGET } from '../tuning.js';
import type { Work } from '../work.js';
import { placeTags } from './tags.js';

/** Turns sketches of one problem into whole drawings: routing, labels, compaction and the score. */
export class Finisher {
  private madeRouter: Router | undefined;

  constructor(
    readonly problem: Problem,
    readonly work: Work,
  ) {}

  get router(): Router {
    this.madeRouter ??= new Router(this.problem, this.work);
    return this.madeRouter;
  }

  /** From a first sketch, which may lack lines. */
  finish(sketch: Drawing): Candidate {
    const tied = { ...sketch, ties: [...sketch.ties, ...flowTies(this.problem, sketch)] };
    return this.settle(tied.routes.includes(undefined) ? this.router.complete(tied) : tied, 2);
  }

  /** From a sketch that has all its lines. */
  settle(sketch: Drawing, mostRounds: number): Candidate {
    const rounds = this.problem.links.length > FINISH_BUDGET.manyLinks ? 1 : mostRounds;
    return this.judge(compact(this.problem, placeTags(this.problem, sketch, this.work), rounds, this.work));
  }

  judge(drawing: Drawing): Candidate {
    this.work.steps += 300 * this.problem.links.length;
    return judge(this.problem, drawing);
  }

  /** The last touch to the winner. */
  deliver(candidate: Candidate): Candidate {
    const drawing = flatten(this.problem, candidate.drawing, this.work);
    return drawing === candidate.drawing ? candidate : this.judge(drawing);
  }
}
