import { Random } from './random.js';

/** The search's meter and its source of chance. Work is counted in steps, so that it is the same on every machine. */
export class Work {
  steps = 0;
  readonly random: Random;
  /** The part of the work that is under way: where it began, in the whole and in steps, and how large it is. */
  private part = { done: 0, share: 0, start: 0, budget: 1 };
  private attemptShare = 1;
  private reported = 0;

  constructor(
    seed: number,
    /** The time, as `Date.now()` counts it, after which nothing optional is begun. */
    private readonly deadline: number = Infinity,
    private readonly onProgress?: (share: number) => void,
  ) {
    this.random = new Random(seed);
  }

  /** Whether optional work may go on. */
  isBelow(limit: number): boolean {
    if (this.steps < limit && limit < Infinity) this.report((this.steps - this.part.start) / this.part.budget);
    return this.steps < limit && (this.deadline === Infinity || Date.now() < this.deadline);
  }

  /** Begins a run through all parts that stands for `share` of the work that is left. */
  beginAttempt(share: number): void {
    this.attemptShare = share * (1 - this.part.done - this.part.share);
  }

  /** Begins the next `share` of the attempt. */
  begin(share: number, budget: number): void {
    this.part = { done: this.part.done + this.part.share, share: share * this.attemptShare, start: this.steps, budget };
    this.report(0);
  }

  /** Tells how much of the present part is done. */
  report(share: number): void {
    const done = Math.min(this.part.done + this.part.share * Math.min(share, 1), 0.99);
    if (done < this.reported + 0.01) return;
    this.reported = done;
    this.onProgress?.(done);
  }
}
