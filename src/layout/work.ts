import { Random } from './random.js';

/** The search's meter and its source of chance. Work is counted in steps, so that it is the same on every machine. */
export class Work {
  steps = 0;
  readonly random: Random;

  constructor(
    seed: number,
    /** The time, as `Date.now()` counts it, after which nothing optional is begun. */
    private readonly deadline: number = Infinity,
  ) {
    this.random = new Random(seed);
  }

  /** Whether optional work may go on. */
  isBelow(limit: number): boolean {
    return this.steps < limit && (this.deadline === Infinity || Date.now() < this.deadline);
  }
}
