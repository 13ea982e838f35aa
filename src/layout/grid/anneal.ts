// Improves a placement by trial moves. A move that makes it worse is taken too, if by less than a shrinking threshold.

import type { Pair } from '../geometry.js';
import { groupBy } from '../numbers.js';
import { isWithin } from '../problem/frames.js';
import type { Problem } from '../problem/types.js';
import { GRID_BUDGET } from '../tuning.js';
import type { Work } from '../work.js';
import { Board } from './board.js';
import type { Places } from './levels.js';

const NEIGHBOURS: readonly Pair[] = [
  [1, 0],
  [-1, 0],
  [0, 1],
  [0, -1],
  [1, 0],
  [-1, 0],
  [0, 1],
  [0, -1],
  [1, 1],
  [1, -1],
  [-1, 1],
  [-1, -1],
  [2, 0],
  [-2, 0],
  [0, 2],
  [0, -2],
];

/** `heat` is the first threshold: about the price of a crossing starts afresh, less keeps the outline. */
export function anneal(problem: Problem, places: Places, moves: number, heat: number, work: Work): Places {
  const annealer = new Annealer(problem, places, work);
  for (let move = 0; move < moves; move++) {
    const rest = 1 - move / moves;
    annealer.tryMove(heat * rest * rest * work.random.share());
  }
  work.steps += annealer.board.steps + 15 * moves;
  return annealer.board.places();
}

class Annealer {
  readonly board: Board;
  /** For each body, those that are pinned to it, itself among them. */
  private readonly units: number[][];
  /** Sets of bodies that are worth moving together: branches of a spanning tree, and frames. */
  private readonly branches: { bodies: number[]; stem: number | undefined }[];
  private moving: number[] = [];
  private readonly targetXs: Int32Array;
  private readonly targetYs: Int32Array;
  private readonly isMoving: Uint8Array;
  private touched: number[] = [];
  private readonly isTouched: Uint8Array;
  private readonly linkCosts: Float64Array;
  private readonly newCosts: Float64Array;
  private outline: number;

  constructor(
    private readonly problem: Problem,
    places: Places,
    private readonly work: Work,
  ) {
    const board = new Board(problem, places);
    this.board = board;
    const byRoot = groupBy(problem.bodies, (body) => body.pin?.root ?? body);
    this.units = problem.bodies.map((body) => byRoot.get(body.pin?.root ?? body)?.map(({ index }) => index) ?? []);
    this.targetXs = new Int32Array(places.length);
    this.targetYs = new Int32Array(places.length);
    this.isMoving = new Uint8Array(places.length);
    this.isTouched = new Uint8Array(board.linkCount);
    this.linkCosts = Float64Array.from(this.isTouched, (_, link) => board.layLink(link));
    this.newCosts = new Float64Array(board.linkCount);
    board.trouble([...this.isTouched.keys()], new Uint8Array(board.linkCount).fill(1), [], 1);
    this.outline = board.outlineCost();
    const inFrames = problem.frames.map((frame) =>
      problem.bodies.filter((body) => isWithin(body.frame, frame)).map(({ index }) => index),
    );
    this.branches = [...this.treeBranches(), ...inFrames.map((bodies) => ({ bodies, stem: undefined }))];
  }

  tryMove(threshold: number): void {
    const kind = this.work.random.below(10);
    const isPossible = kind < 3 && this.branches.length ? this.proposeBranch() : this.proposeBody(kind < 6);
    if (
      isPossible &&
      this.moving.every((body, i) => this.board.hasRoom(body, this.targetXs[i], this.targetYs[i], this.isMoving))
    )
      this.judge(threshold);
    for (const body of this.moving) this.isMoving[body] = 0;
    this.moving = [];
  }

  private neighbourOf(body: number, link: number): number {
    return this.board.froms[link] + this.board.tos[link] - body;
  }

  private treeBranches(): { bodies: number[]; stem: number }[] {
    const { linksOf } = this.board;
    const stems = new Map<number, number>();
    const order: number[] = [];
    for (const root of this.work.random.shuffled([...linksOf.keys()])) {
      if (stems.has(root)) continue;
      stems.set(root, -1);
      for (let i = order.push(root) - 1; i < order.length; i++)
        for (const next of linksOf[order[i]].map((link) => this.neighbourOf(order[i], link)))
          if (!stems.has(next) && stems.set(next, order[i])) order.push(next);
    }
    const below = linksOf.map((_, body) => [body]);
    for (const body of order.toReversed()) below[stems.get(body) as number]?.push(...below[body]);
    return order.flatMap((body) => {
      const stem = stems.get(body) as number;
      if (stem < 0) return [];
      // Either side of a link can move; the smaller is quicker to judge.
      const isLarge = 2 * below[body].length > order.length;
      const rest = (): number[] => [stem, ...order.filter((other) => other !== stem && !below[body].includes(other))];
      const branch = isLarge ? { bodies: rest(), stem: body } : { bodies: below[body], stem };
      return branch.bodies.length > 1 ? [branch] : [];
    });
  }

  private shift(body: number, dx: number, dy: number): void {
    if (this.isMoving[body]) return;
    for (const member of this.units[body]) {
      this.isMoving[member] = 1;
      this.targetXs[this.moving.length] = this.board.xs[member] + dx;
      this.targetYs[this.moving.length] = this.board.ys[member] + dy;
      this.moving.push(member);
    }
  }

  /** Moves a body next to a neighbour. Whatever stands there changes places with it, or is pushed aside. */
  private proposeBody(pushes: boolean): boolean {
    const {
      board,
      work: { random },
    } = this;
    const { xs, ys } = board;
    const body = random.below(xs.length);
    const links = board.linksOf[body];
    const choice = random.below(links.length + 1);
    const near =
      choice < links.length ? this.neighbourOf(body, links[choice]) : links.length ? body : random.below(xs.length);
    const step = random.pick(NEIGHBOURS);
    let x = xs[near] + step[0];
    let y = ys[near] + step[1];
    const dx = x - xs[body];
    const dy = y - ys[body];
    let occupant = board.occupantOf(x, y);
    if (occupant === body || occupant === -2) return false;
    this.shift(body, dx, dy);
    if (occupant < 0 || this.problem.bodies[body].pin) return true;
    const push = NEIGHBOURS[random.below(4)];
    for (; occupant >= 0 && occupant !== body; occupant = board.occupantOf(x, y)) {
      if (this.problem.bodies[occupant].pin) return false;
      this.shift(occupant, pushes ? push[0] : -dx, pushes ? push[1] : -dy);
      if (!pushes) break;
      x += push[0];
      y += push[1];
    }
    return true;
  }

  /** Moves a branch or a frame as it is, or mirrors it. */
  private proposeBranch(): boolean {
    const {
      board: { xs, ys },
      work: { random },
    } = this;
    const { bodies, stem } = random.pick(this.branches);
    const step = random.pick(NEIGHBOURS);
    const kind = random.below(4);
    if (kind === 0 && bodies.every((body) => !this.problem.bodies[body].pin)) {
      const centre = stem ?? random.pick(bodies);
      const isUpright = random.below(2) === 0;
      for (const body of bodies)
        this.shift(body, isUpright ? 2 * (xs[centre] - xs[body]) : 0, isUpright ? 0 : 2 * (ys[centre] - ys[body]));
      return true;
    }
    const near = kind === 1 ? bodies[0] : (stem ?? random.below(xs.length));
    const handle = stem === undefined && kind > 1 ? random.pick(bodies) : bodies[0];
    const [dx, dy] = [xs[near] + step[0] - xs[handle], ys[near] + step[1] - ys[handle]];
    for (const body of bodies) this.shift(body, dx, dy);
    return dx !== 0 || dy !== 0;
  }

  /** Exchanges where the moving bodies are and where they would be, and returns the change in their links' costs. */
  private flip(): number {
    const { board, moving, targetXs, targetYs } = this;
    for (let i = 0; i < moving.length; i++) {
      const x = board.xs[moving[i]];
      const y = board.ys[moving[i]];
      board.xs[moving[i]] = targetXs[i];
      board.ys[moving[i]] = targetYs[i];
      targetXs[i] = x;
      targetYs[i] = y;
    }
    let change = 0;
    for (const link of this.touched) {
      this.newCosts[link] = board.layLink(link);
      change += this.newCosts[link] - this.linkCosts[link];
    }
    return change;
  }

  private judge(threshold: number): void {
    const { board, moving, touched, isTouched } = this;
    let relief = 0;
    for (const body of moving) {
      relief += board.bodyTrouble[body];
      for (const link of board.linksOf[body]) {
        if (isTouched[link]) continue;
        isTouched[link] = 1;
        touched.push(link);
        relief += board.linkTrouble[link];
      }
    }
    const linkChange = this.flip();
    const outline =
      linkChange - relief - GRID_BUDGET.outlineGain * this.outline <= threshold ? board.outlineCost() : Infinity;
    const change = linkChange + outline - this.outline;
    // Most moves are too bad to be saved even by ending all the trouble that they touch.
    const isWorthCounting = change - relief <= threshold && board.areFramesApart();
    const after = isWorthCounting ? board.trouble(touched, isTouched, moving, 0) : Infinity;
    this.flip();
    if (change + after - relief <= threshold) {
      const before = relief > 0 ? board.trouble(touched, isTouched, moving, 0) : 0;
      if (change + after - before <= threshold) this.accept(outline, before, after);
    }
    for (const link of touched) isTouched[link] = 0;
    this.touched = [];
  }

  private accept(outline: number, before: number, after: number): void {
    const { board, moving, touched, isTouched } = this;
    if (before > 0) board.trouble(touched, isTouched, moving, -1);
    for (const body of moving) board.occupy(body, -1);
    this.flip();
    for (const body of moving) board.occupy(body, body);
    if (after > 0) board.trouble(touched, isTouched, moving, 1);
    for (const link of touched) this.linkCosts[link] = this.newCosts[link];
    this.outline = outline;
  }
}
