// A* over the tiles of a maze, with the score's prices for length, bends and crossings.
import { cover, emptyBox, type Pair, STEP_LENGTH } from '../geometry.js';
import { ROUTE_WEIGHT, WEIGHTS } from '../tuning.js';
import type { Work } from '../work.js';
import { type Door, type Maze, SOLID } from './maze.js';

export interface Passage {
  readonly from: Door;
  readonly to: Door;
  /** From one door's point to the other's, with a point in every tile. */
  readonly points: Pair[];
  readonly cost: number;
}

// Prices here are in rows of line.
const BEND = WEIGHTS.bends / WEIGHTS.length;
const NARROW = 1 / 64;
/** The price of passing each kind of barrier. */
const TOLL = [0, WEIGHTS.crossings, WEIGHTS.frameCrossings, 2 * WEIGHTS.frameCrossings].map(
  (price) => price / WEIGHTS.length,
);

/** Keeps its arrays from one search to the next. A state is a tile times four plus a heading. */
export class PathFinder {
  private costs = new Float32Array(0);
  private previous = new Int32Array(0);
  private origins = new Int32Array(0);
  private visits = new Int32Array(0);
  private visit = 0;
  private readonly queue = new Queue();

  /** The cheapest way from one of `starts` to one of `goals`. Unless `mayShareBoth`, one of them is on a border. */
  find(
    maze: Maze,
    starts: readonly Door[],
    goals: readonly Door[],
    mayShareBoth: boolean,
    work: Work,
  ): Passage | undefined {
    this.prepare(4 * maze.size);
    const { costs, previous, origins, visits, queue } = this;
    const [reached, settled] = [this.visit, this.visit + 1];
    const [xs, ys] = maze.middles;
    const [barriersX, barriersY] = maze.barriers;
    const columns = maze.stride[1];
    const target = emptyBox();
    const exits = new Map<number, Door>();
    for (const door of goals) {
      const key = 4 * door.tile + (door.heading ^ 2);
      if (door.cost < (exits.get(key)?.cost ?? Infinity)) exits.set(key, door);
      cover(target, maze.middleOf(door.tile));
    }
    const [left, top] = target.lo;
    const [right, bottom] = target.hi;
    const reach = (state: number, cost: number, from: number, origin: number): void => {
      if (visits[state] === settled || (visits[state] === reached && costs[state] <= cost)) return;
      visits[state] = reached;
      costs[state] = cost;
      previous[state] = from;
      origins[state] = origin;
      const x = xs[(state >> 2) % columns];
      const y = ys[((state >> 2) / columns) | 0];
      const dx = x < left ? left - x : x > right ? x - right : 0;
      const dy = y < top ? top - y : y > bottom ? y - bottom : 0;
      const mustTurn = state & 1 ? dy > 0 : dx > 0;
      queue.push(state, cost + dx * STEP_LENGTH[0] + dy + (mustTurn ? BEND : 0));
    };
    const squeeze = (tile: number, heading: number): number => {
      const lane = heading & 1 ? (tile / columns) | 0 : tile % columns;
      const cuts = maze.cuts[heading & 1];
      return cuts[lane + 1] - cuts[lane] < NARROW ? ROUTE_WEIGHT.narrowLane : 0;
    };
    const lengthInto = (door: Door): number => {
      const x = xs[door.tile % columns];
      const y = ys[(door.tile / columns) | 0];
      return Math.abs(x - door.point[0]) * STEP_LENGTH[0] + Math.abs(y - door.point[1]);
    };
    starts.forEach((door, i) => {
      reach(
        4 * door.tile + door.heading,
        door.cost / WEIGHTS.length + lengthInto(door) + squeeze(door.tile, door.heading),
        -1,
        i,
      );
    });

    let best: { state: number; door: Door } | undefined;
    let least = Infinity;
    let steps = 0;
    while (queue.size > 0 && queue.least < least) {
      const state = queue.pop();
      if (visits[state] === settled) continue;
      visits[state] = settled;
      steps++;
      const tile = state >> 2;
      const column = tile % columns;
      const row = (tile / columns) | 0;
      for (let heading = 0; heading < 4; heading++) {
        if ((heading ^ 2) === (state & 3)) continue;
        const cost = costs[state] + (heading === (state & 3) ? 0 : BEND + squeeze(tile, heading));
        const step = heading === 1 || heading === 2 ? 1 : -1;
        const next = tile + (heading & 1 ? step : step * columns);
        const barrier = (heading & 1 ? barriersX : barriersY)[step > 0 ? next : tile];
        const door = barrier ? exits.get(4 * tile + heading) : undefined;
        if (door && (mayShareBoth || !door.shared || !starts[origins[state]].shared)) {
          const whole = cost + door.cost / WEIGHTS.length + lengthInto(door);
          if (whole < least) {
            least = whole;
            best = { state, door };
          }
        }
        if (barrier === SOLID) continue;
        const length = heading & 1 ? (xs[column + step] - xs[column]) * STEP_LENGTH[0] : ys[row + step] - ys[row];
        reach(4 * next + heading, cost + length * step + TOLL[barrier], state, origins[state]);
      }
    }
    work.steps += 12 * steps + (maze.size >> 2);
    if (!best) return undefined;
    const from = starts[origins[best.state]];
    const points = [best.door.point];
    for (let state = best.state; state >= 0; state = previous[state]) points.push(maze.middleOf(state >> 2));
    points.push(from.point);
    return { from, to: best.door, points: points.reverse(), cost: least };
  }

  private prepare(states: number): void {
    this.queue.size = 0;
    this.visit += 2;
    if (states <= this.visits.length) return;
    const length = states + (states >> 1);
    this.costs = new Float32Array(length);
    this.previous = new Int32Array(length);
    this.origins = new Int32Array(length);
    this.visits = new Int32Array(length);
  }
}

/** A binary heap of states. */
class Queue {
  size = 0;
  private states = new Int32Array(1024);
  private keys = new Float64Array(1024);

  get least(): number {
    return this.keys[0];
  }

  push(state: number, key: number): void {
    if (this.size === this.states.length) this.grow();
    const { states, keys } = this;
    let at = this.size++;
    for (let above = (at - 1) >> 1; at > 0 && keys[above] > key; at = above, above = (at - 1) >> 1) {
      states[at] = states[above];
      keys[at] = keys[above];
    }
    states[at] = state;
    keys[at] = key;
  }

  pop(): number {
    const { states, keys } = this;
    const first = states[0];
    const size = --this.size;
    const key = keys[size];
    let at = 0;
    for (let below = 1; below < size; at = below, below = 2 * at + 1) {
      if (below + 1 < size && keys[below + 1] < keys[below]) below++;
      if (keys[below] >= key) break;
      states[at] = states[below];
      keys[at] = keys[below];
    }
    states[at] = states[size];
    keys[at] = key;
    return first;
  }

  private grow(): void {
    const [states, keys] = [new Int32Array(2 * this.size), new Float64Array(2 * this.size)];
    states.set(this.states);
    keys.set(this.keys);
    [this.states, this.keys] = [states, keys];
  }
}
