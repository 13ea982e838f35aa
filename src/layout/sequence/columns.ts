// Finds the columns of the lifelines from the least distances between them.

import { SEQUENCE_BUDGET } from '../tuning.js';
import { CLEARANCE } from './spacing.js';
import type { Extent, Head } from './types.js';

/** A gap is widened by up to this much if that spares a label from running over a lifeline. */
const MOST_WIDENING = 12;

export interface Columns {
  readonly xs: readonly number[];
  readonly width: number;
}

/** In the middle of a wider picture. */
export function centredIn(width: number, columns: Columns): Columns {
  return width > columns.width ? { xs: columns.xs.map((x) => x + ((width - columns.width) >> 1)), width } : columns;
}

/** Column -1 is the picture's first cell, and the column after the last lifeline its last. */
export class Distances {
  /** By the right column, the least distance from columns left of it. */
  private readonly least: Map<number, number>[];
  private readonly wishes: { first: number; last: number; cells: number }[] = [];

  constructor(private readonly heads: readonly Head[]) {
    this.least = Array.from({ length: heads.length + 1 }, (_, column) => new Map([[column - 1, 0]]));
  }

  keep(left: number, right: number, distance: number): void {
    if (distance > (this.least[right].get(left) ?? 0)) this.least[right].set(left, distance);
  }

  /** Keeps the neighbouring lifelines, or the picture's edges, off something. */
  clear(extent: Extent): Extent {
    const { first, last, left, right } = extent;
    this.keep(first - 1, first, first ? left + this.heads[first - 1].reach + CLEARANCE : left);
    this.keep(last, last + 1, last + 1 < this.heads.length ? right + CLEARANCE : right);
    return extent;
  }

  /** Asks that one of the gaps between two lifelines have so many free cells, if that costs little. */
  wish(first: number, last: number, cells: number): void {
    this.wishes.push({ first, last, cells });
  }

  /** The narrowest picture, with gaps as even as it allows. */
  solve(): Columns {
    this.grantWishes();
    const xs: number[] = [];
    for (const distances of this.least) {
      let x = 0;
      for (const [left, distance] of distances) x = Math.max(x, (left < 0 ? 0 : xs[left]) + distance);
      xs.push(x);
    }
    const width = (xs.pop() as number) + 1;
    this.even(xs);
    return { xs, width };
  }

  private grantWishes(): void {
    const freeBefore = (column: number): number =>
      (this.least[column].get(column - 1) as number) - this.heads[column - 1].reach - 1;
    // The order of the text must not let many small steps add up.
    const free = this.heads.map((_, column) => column && freeBefore(column));
    for (const { first, last, cells } of this.wishes) {
      let widest = first + 1;
      for (let column = widest + 1; column <= last; column++)
        if (freeBefore(column) > freeBefore(widest)) widest = column;
      if (cells - free[widest] <= MOST_WIDENING)
        this.keep(widest - 1, widest, cells + this.heads[widest - 1].reach + 1);
    }
  }

  /** A long message has put all its slack into its last gap. */
  private even(xs: number[]): void {
    const after: [right: number, distance: number][][] = xs.map(() => []);
    for (let right = 1; right < xs.length; right++)
      for (const [left, distance] of this.least[right]) after[left].push([right, distance]);
    for (let sweep = 0, hasMoved = true; hasMoved && sweep < SEQUENCE_BUDGET.mostSweeps; sweep++) {
      hasMoved = false;
      for (let column = xs.length - 2; column > 0; column--) {
        let x = xs[column] + Math.trunc((xs[column - 1] + xs[column + 1]) / 2 - xs[column]);
        for (const [left, distance] of this.least[column]) x = Math.max(x, xs[left] + distance);
        for (const [right, distance] of after[column]) x = Math.min(x, xs[right] - distance);
        hasMoved ||= x !== xs[column];
        xs[column] = x;
      }
    }
  }
}
