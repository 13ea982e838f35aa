// A net is all the line that hangs together: one edge, or several that share a trunk.
import { axisOf, type Direction, DOWN, firstOf, has, opposite } from './compass.js';
import type { Cell } from './sheet.js';
import type { End, Wires } from './wires.js';

export interface Net {
  /** Depth first, so the cells beyond each one follow it. */
  readonly cells: readonly Cell[];
  /** For each cell, the index of the one before it, and the direction from there. */
  readonly parents: readonly number[];
  readonly headings: readonly Direction[];
  /** In the order of their cells, with the index of each one's cell. */
  readonly ends: readonly End[];
  readonly endCells: readonly number[];
  readonly hasCycle: boolean;
}

export class NetTracer {
  /** The cells that have been traced, in all. */
  work = 0;
  /** For each cell, the number of the last trace that passed it. The upright line of a crossing has a place of its own. */
  private readonly stamps: Int32Array;
  private stamp = 0;

  constructor(private readonly wires: Wires) {
    this.stamps = new Int32Array(2 * wires.sheet.size);
  }

  /** The net that runs through a cell; at a crossing, the one along `heading`. */
  trace(start: Cell, heading: Direction): Net {
    const { wires, stamps } = this;
    const stamp = ++this.stamp;
    const [cells, parents, headings, endCells]: number[][] = [[], [], [], []];
    const ends: End[] = [];
    let hasCycle = false;
    for (const stack = [start, -1, heading]; stack.length; ) {
      const [way, parent, cell] = [stack.pop(), stack.pop(), stack.pop()] as number[];
      const slot = this.slot(cell, way);
      hasCycle ||= stamps[slot] === stamp;
      if (stamps[slot] === stamp) continue;
      stamps[slot] = stamp;
      const index = cells.push(cell) - 1;
      parents.push(parent);
      headings.push(way);
      const lane = wires.isCrossing(cell) ? axisOf(way) : 0xff;
      for (let direction = 0; direction < 8; direction++) {
        if (has(wires.stops[cell] & lane, direction)) {
          ends.push(wires.endAt(cell, direction));
          endCells.push(index);
        } else if (has(wires.links[cell] & lane, direction) && (parent < 0 || direction !== opposite(way)))
          stack.push(wires.next(cell, direction), index, direction);
      }
    }
    this.work += cells.length;
    return { cells, parents, headings, ends, endCells, hasCycle };
  }

  /** Every net, once: those that have an end in the order of the text, and then the closed rings. */
  *all(): Generator<Net> {
    const { wires } = this;
    const seen = new Set<End>();
    const before = this.stamp;
    for (const end of wires.allEnds().sort((a, b) => a.cell - b.cell)) {
      if (seen.has(end)) continue;
      const net = this.trace(end.cell, end.direction);
      for (const other of net.ends) seen.add(other);
      yield net;
    }
    for (let cell = 1; cell < wires.sheet.size; cell++)
      if (wires.links[cell] && Math.max(this.stamps[2 * cell], this.stamps[2 * cell + 1]) <= before)
        yield this.trace(cell, firstOf(wires.links[cell]));
  }

  private slot(cell: Cell, way: Direction): number {
    return 2 * cell + +(this.wires.isCrossing(cell) && axisOf(way) === DOWN);
  }
}

/** The end that stands alone against all others, which reach their figures from one side or two: the root of a tree. */
export function rootOf(ends: readonly End[]): End | undefined {
  const counts = new Array<number>(8).fill(0);
  for (const { direction } of ends) counts[direction]++;
  const lone = ends.filter(({ direction }) => counts[direction] === 1);
  return lone.length === 1 && counts.includes(ends.length - 1) ? lone[0] : undefined;
}
