import type { Work } from '../work.js';
import { Simplex } from './simplex.js';

/**
 * A linear programme over whole-number positions: least distances between pairs, and a weighted sum of distances
 * to keep small. Ranking, positioning and compaction are each one of these. The constraints must form no cycle.
 */
export class Constraints {
  constructor(
    readonly starts: number[] = [],
    readonly costs: number[] = [],
    readonly tails: number[] = [],
    readonly heads: number[] = [],
    readonly gaps: number[] = [],
  ) {}

  copy(): Constraints {
    return new Constraints([...this.starts], [...this.costs], [...this.tails], [...this.heads], [...this.gaps]);
  }

  /** A new position. It stays at `start` unless something pushes or pulls it. */
  variable(start = 0): number {
    this.costs.push(0);
    return this.starts.push(Math.floor(start) | 0) - 1;
  }

  /** `after` is at least `gap` beyond `before`. */
  separate(before: number, after: number, gap: number): void {
    if (before === after) return;
    this.tails.push(before);
    this.heads.push(after);
    this.gaps.push(gap);
  }

  /** Each step from `before` to `after` costs `weight`. Other constraints must keep the two in order. */
  shorten(before: number, after: number, weight: number): void {
    this.costs[before] -= weight;
    this.costs[after] += weight;
  }

  /** Each step by which `b` falls short of `a + offset` costs `weight`. Unlike `separate`, this forms no cycle. */
  prefer(a: number, b: number, offset: number, weight: number): void {
    if (a === b) return;
    const lesser = this.variable(Math.min(this.starts[a], this.starts[b] - offset));
    this.separate(lesser, a, 0);
    this.separate(lesser, b, offset);
    this.shorten(lesser, a, weight);
  }

  /** Each step by which `b` misses `a + offset`, in either direction, costs `weight`. */
  pull(a: number, b: number, offset: number, weight: number): void {
    this.prefer(a, b, offset, 2 * weight);
    this.shorten(a, b, weight);
  }

  /** Positions that meet every constraint; the best ones, unless that takes over `stepsEach` steps a variable. */
  solve(work: Work, stepsEach = 400): Int32Array {
    return new Simplex(this).optimise(work, 200_000 + stepsEach * this.starts.length);
  }
}
