// A first placement on the grid: chains go straight on, branches to the side, and pinned bodies where they belong.
import { across, axisOf, type Heading, type Pair, pairOn, signOf } from '../geometry.js';
import { groupBy, total } from '../numbers.js';
import type { Body, Problem } from '../problem/types.js';
import type { Random } from '../random.js';
import { GridCosts } from './cost.js';
import { type Block, type Connection, difference, type Places, placeByLevels, sum } from './levels.js';

/** Blocks that pins hold together, each with its place among them. */
type Compound = Map<Block, Pair>;

export function placeGreedily(problem: Problem, random: Random | undefined): Places {
  const costs = new GridCosts(problem);
  return placeByLevels(problem, (blocks, connections) =>
    new GreedyPlacer(blocks, random ? random.shuffled(connections) : connections, costs, problem.flow).place(),
  );
}

class Squares {
  private readonly taken = new Set<number>();

  isFree(block: Block, at: Pair): boolean {
    return this.every(block, at, (key) => !this.taken.has(key));
  }

  take(block: Block, at: Pair): void {
    this.every(block, at, (key) => this.taken.add(key).size > 0);
  }

  private every({ size }: Block, at: Pair, holds: (key: number) => boolean): boolean {
    for (let x = at[0]; x < at[0] + size[0]; x++)
      for (let y = at[1]; y < at[1] + size[1]; y++) if (!holds(x * 2 ** 26 + y)) return false;
    return true;
  }
}

class GreedyPlacer {
  private readonly corners: Pair[] = [];
  private readonly squares = new Squares();
  private readonly connectionsOf: Connection[][];
  private readonly compoundOf = new Map<Block, Compound>();

  constructor(
    private readonly blocks: readonly Block[],
    connections: readonly Connection[],
    private readonly costs: GridCosts,
    private readonly flow: Heading,
  ) {
    this.connectionsOf = blocks.map(() => []);
    for (const end of [0, 1])
      for (const connection of connections) this.connectionsOf[connection.blocks[end].index].push(connection);
    const pinned = blocks.flatMap((block) =>
      block.members.filter(({ body }) => body.pin).map((member) => ({ block, ...member })),
    );
    const pinnedTo = groupBy(pinned, ({ body }) => body.pin?.root);
    for (const block of blocks) if (!this.compoundOf.has(block)) this.gather(block, pinnedTo);
  }

  place(): Pair[] {
    const isSource = (block: Block): boolean =>
      this.connectionsOf[block.index].every(({ blocks }) => blocks[0] === block);
    const isRoot = (block: Block): boolean => block.members.some(({ body }) => body.isRoot);
    const stack = [...this.blocks.filter(isRoot), ...this.blocks.filter(isSource), ...this.blocks].reverse();
    for (let block = stack.pop(); block; block = stack.pop()) {
      if (this.corners[block.index]) continue;
      const compound = this.compoundOf.get(block) as Compound;
      const corner = this.bestCorner(compound);
      for (const [member, at] of compound) {
        this.corners[member.index] = sum(corner, at);
        this.squares.take(member, sum(corner, at));
        for (const { blocks } of this.connectionsOf[member.index].toReversed())
          stack.push(blocks[blocks[0] === member ? 1 : 0]);
      }
    }
    return this.corners;
  }

  /** Where a frame is in a pinned block's way, the block moves on in the direction of its offset. */
  private gather(first: Block, pinnedTo: Map<Body | undefined, { block: Block; body: Body; at: Pair }[]>): void {
    const compound: Compound = new Map([[first, [0, 0]]]);
    const squares = new Squares();
    squares.take(first, [0, 0]);
    for (const [block, corner] of compound) {
      this.compoundOf.set(block, compound);
      for (const { body, at } of block.members) {
        if (!body.pin) continue;
        for (const other of pinnedTo.get(body.pin.root) ?? []) {
          if (compound.has(other.block)) continue;
          const offset = difference(other.body.pin?.at as Pair, body.pin.at);
          const push: Pair =
            Math.abs(offset[0]) >= Math.abs(offset[1]) ? [Math.sign(offset[0]) || 1, 0] : [0, Math.sign(offset[1])];
          let place = difference(sum(sum(corner, at), offset), other.at);
          while (!squares.isFree(other.block, place)) place = sum(place, push);
          squares.take(other.block, place);
          compound.set(other.block, place);
        }
        pinnedTo.delete(body.pin.root);
      }
    }
  }

  private bestCorner(compound: Compound): Pair {
    // For each link to a placed block: the corner at which its two ends would be on the same square.
    const pulls = [...compound].flatMap(([block, at]) =>
      this.connectionsOf[block.index].flatMap(({ link, blocks, squares }) => {
        const own = blocks[0] === block ? 0 : 1;
        const placed = this.corners[blocks[1 - own].index];
        return placed
          ? [{ link, sign: own ? 1 : -1, centre: difference(sum(placed, squares[1 - own]), sum(at, squares[own])) }]
          : [];
      }),
    );
    const centre = pulls[0]?.centre ?? [0, 0];
    const axis = axisOf(this.flow);
    const costAt = (corner: Pair): number =>
      total(pulls, ({ link, sign, centre: [x, y] }) =>
        this.costs.of(link, sign * (corner[0] - x), sign * (corner[1] - y)),
      ) +
      // Among equals: beside the flow's start rather than before it, and right or down rather than left or up.
      (corner[axis] * signOf(this.flow) < 0 && !pulls.length ? 9 : 0) +
      (corner[across(axis)] < centre[across(axis)] ? 0.1 : 0);
    let best: Pair | undefined;
    let least = Infinity;
    for (let ring = 0, last = Infinity; ring <= last; ring++)
      for (const step of ringOf(ring, axis)) {
        const corner = sum(centre, step);
        if (![...compound].every(([block, at]) => this.squares.isFree(block, sum(corner, at)))) continue;
        last = Math.min(last, ring + 2);
        const cost = costAt(corner) + ring * 0.01;
        if (cost < least) [best, least] = [corner, cost];
      }
    return best as Pair;
  }
}

/** The steps to all squares at that distance, as a king moves. */
export function ringOf(ring: number, axis: 0 | 1): Pair[] {
  if (ring === 0) return [[0, 0]];
  const steps: Pair[] = [];
  for (let i = 0; i < 2 * ring; i++)
    steps.push(
      pairOn(axis, i - ring, ring),
      pairOn(axis, ring, ring - i),
      pairOn(axis, ring - i, -ring),
      pairOn(axis, -ring, i - ring),
    );
  return steps;
}
