// Bodies on the squares of a grid, with an estimate of the score that their drawing will get.
import type { Pair } from '../geometry.js';
import { largest } from '../numbers.js';
import { isWithin } from '../problem/frames.js';
import type { Link, LinkEnd, Problem } from '../problem/types.js';
import { GRID_WEIGHT, WEIGHTS } from '../tuning.js';
import { GridCosts, gridSpanOf, squareOf } from './cost.js';
import type { Places } from './levels.js';

/** Free squares around the first placement, into which bodies may move. */
const MARGIN = 6;
/** The costs of links that are up to this many squares long are remembered. */
const NEAR = 5;
const NEAR_SQUARES = 2 * NEAR + 1;

export class Board {
  readonly xs: Int32Array;
  readonly ys: Int32Array;
  /** For each body, the links that join it to another. */
  readonly linksOf: number[][];
  readonly froms: number[] = [];
  readonly tos: number[] = [];
  /** For each link and each body, the cost of the crossings and blocked lines that it has a part in. */
  readonly linkTrouble: Float64Array;
  readonly bodyTrouble: Float64Array;
  steps = 0;
  private readonly links: Link[];
  private readonly frameLinks: Link[];
  private readonly costs: GridCosts;
  private readonly knownCosts: Float64Array;
  private readonly spans: Pair[];
  private readonly squares: Pair[][];
  /** Four numbers a link: the squares of its ends. */
  private readonly lines: Int32Array;
  private readonly size: Pair;
  private readonly occupants: Int16Array;
  /** Four numbers a frame, and last for the whole: the first and last column and row. */
  private readonly bounds: Int32Array;
  private readonly holds: Uint8Array[];
  private readonly columnWidths: Int32Array;

  constructor(
    private readonly problem: Problem,
    places: Places,
  ) {
    const { bodies, frames } = problem;
    this.costs = new GridCosts(problem);
    this.spans = bodies.map(gridSpanOf);
    this.xs = Int32Array.from(places, (place) => place[0] + MARGIN);
    this.ys = Int32Array.from(places, (place) => place[1] + MARGIN);
    const extent = (axis: 0 | 1): number =>
      largest(bodies, ({ index }) => places[index][axis] + this.spans[index][axis]);
    const side = Math.min(bodies.length, 30);
    this.size = [Math.max(extent(0), side) + 2 * MARGIN, Math.max(extent(1), side) + 2 * MARGIN];
    this.occupants = new Int16Array(this.size[0] * this.size[1]).fill(-1);
    this.columnWidths = new Int32Array(this.size[0]);
    this.links = problem.links.filter(({ ends: [a, b] }) => a.body && b.body && a.body !== b.body);
    this.frameLinks = problem.links.filter(({ ends: [a, b] }) => a.frame || b.frame);
    this.squares = this.links.map(({ ends }) => ends.map(squareOf));
    this.linksOf = bodies.map(() => []);
    this.links.forEach(({ ends }, link) => {
      const [from, to] = ends.map((end) => end.body?.index as number);
      this.froms.push(from);
      this.tos.push(to);
      this.linksOf[from].push(link);
      this.linksOf[to].push(link);
    });
    this.knownCosts = new Float64Array(this.links.length * NEAR_SQUARES * NEAR_SQUARES);
    this.lines = new Int32Array(4 * this.links.length);
    this.bounds = new Int32Array(4 * frames.length + 4);
    this.holds = frames.map((frame) => Uint8Array.from(bodies, (body) => Number(isWithin(body.frame, frame))));
    this.linkTrouble = new Float64Array(this.links.length);
    this.bodyTrouble = new Float64Array(bodies.length);
    for (const { index } of bodies) this.occupy(index, index);
  }

  get linkCount(): number {
    return this.links.length;
  }

  places(): Places {
    return Array.from(this.xs, (x, body): Pair => [x, this.ys[body]]);
  }

  /** The body on a square: -1 if it is free, -2 if it is off the board. */
  occupantOf(x: number, y: number): number {
    return x < 0 || y < 0 || x >= this.size[0] || y >= this.size[1] ? -2 : this.occupants[y * this.size[0] + x];
  }

  /** Writes `occupant` into the squares of a body. */
  occupy(body: number, occupant: number): void {
    const span = this.spans[body];
    for (let y = this.ys[body]; y < this.ys[body] + span[1]; y++)
      for (let x = this.xs[body]; x < this.xs[body] + span[0]; x++) this.occupants[y * this.size[0] + x] = occupant;
  }

  /** Whether a body could stand there once those that `isMoving` marks have left. */
  hasRoom(body: number, left: number, top: number, isMoving: Uint8Array): boolean {
    const span = this.spans[body];
    for (let y = top; y < top + span[1]; y++)
      for (let x = left; x < left + span[0]; x++) {
        const occupant = this.occupantOf(x, y);
        if (occupant === -2 || (occupant >= 0 && !isMoving[occupant])) return false;
      }
    return true;
  }

  /** Brings the line of a link up to date with its bodies, and returns its cost. */
  layLink(link: number): number {
    const { lines, xs, ys } = this;
    const start = this.squares[link][0];
    const end = this.squares[link][1];
    const at = 4 * link;
    lines[at] = xs[this.froms[link]] + start[0];
    lines[at + 1] = ys[this.froms[link]] + start[1];
    lines[at + 2] = xs[this.tos[link]] + end[0];
    lines[at + 3] = ys[this.tos[link]] + end[1];
    this.steps += 5;
    const dx = lines[at + 2] - lines[at];
    const dy = lines[at + 3] - lines[at + 1];
    if (dx < -NEAR || dx > NEAR || dy < -NEAR || dy > NEAR) return this.costs.of(this.links[link], dx, dy);
    const known = (link * NEAR_SQUARES + dy + NEAR) * NEAR_SQUARES + dx + NEAR;
    this.knownCosts[known] ||= this.costs.of(this.links[link], dx, dy);
    return this.knownCosts[known];
  }

  /**
   * The cost of the crossings and blocked lines in which the marked links and the given bodies have a part.
   * It adds that, times `booking`, to the trouble of all concerned.
   */
  trouble(links: readonly number[], isMarked: Uint8Array, bodies: readonly number[], booking: number): number {
    const { lines, linkTrouble, xs } = this;
    const count = this.links.length;
    let cost = 0;
    for (const link of links) {
      const x = lines[4 * link];
      const y = lines[4 * link + 1];
      const dx = lines[4 * link + 2] - x;
      const dy = lines[4 * link + 3] - y;
      for (let other = 0, at = 0; other < count; other++, at += 4) {
        const first = dx * (lines[at + 1] - y) - dy * (lines[at] - x);
        const second = dx * (lines[at + 3] - y) - dy * (lines[at + 2] - x);
        if (first * second >= 0 || (isMarked[other] && other < link)) continue;
        const otherX = lines[at + 2] - lines[at];
        const otherY = lines[at + 3] - lines[at + 1];
        const third = otherX * (y - lines[at + 1]) - otherY * (x - lines[at]);
        if (third * (third + otherX * dy - otherY * dx) >= 0) continue;
        cost += WEIGHTS.crossings;
        linkTrouble[link] += booking * WEIGHTS.crossings;
        linkTrouble[other] += booking * WEIGHTS.crossings;
      }
      if (dx * dx > 1 || dy * dy > 1)
        for (let body = 0; body < xs.length; body++) cost += this.blocking(link, body, booking);
    }
    for (const body of bodies)
      for (let link = 0; link < count; link++) if (!isMarked[link]) cost += this.blocking(link, body, booking);
    this.steps += ((links.length + bodies.length) * count) >> 1;
    return cost;
  }

  private blocking(link: number, body: number, booking: number): number {
    const { lines } = this;
    const x0 = lines[4 * link] - this.xs[body];
    const y0 = lines[4 * link + 1] - this.ys[body];
    const x1 = lines[4 * link + 2] - this.xs[body];
    const y1 = lines[4 * link + 3] - this.ys[body];
    if (x0 * y1 !== x1 * y0 || x0 * x1 + y0 * y1 >= 0) return 0;
    // Going around a body means crossing its lines on one side, unless they are few.
    const cost = GRID_WEIGHT.blocked + (this.linksOf[body].length > 2 ? WEIGHTS.crossings / 2 : 0);
    this.linkTrouble[link] += booking * cost;
    this.bodyTrouble[body] += booking * cost;
    return cost;
  }

  /** The costs that hang on the outlines of the whole and of the frames. */
  outlineCost(): number {
    const { bounds, xs, ys, problem } = this;
    const whole = bounds.length - 4;
    for (let at = 0; at < bounds.length; at += 4) {
      bounds[at] = bounds[at + 1] = 2 ** 30;
      bounds[at + 2] = bounds[at + 3] = -1;
    }
    for (let body = 0; body < xs.length; body++)
      for (let frame = problem.bodies[body].frame; ; frame = frame.parent) {
        const at = frame ? 4 * frame.index : whole;
        if (xs[body] < bounds[at]) bounds[at] = xs[body];
        if (ys[body] < bounds[at + 1]) bounds[at + 1] = ys[body];
        bounds[at + 2] = Math.max(bounds[at + 2], xs[body] + this.spans[body][0] - 1);
        bounds[at + 3] = Math.max(bounds[at + 3], ys[body] + this.spans[body][1] - 1);
        if (!frame) break;
      }
    this.steps += xs.length;
    const width = this.costs.square[0];
    const height = this.costs.square[1];
    let cost = 0;
    for (let at = 0; at < bounds.length; at += 4)
      cost +=
        (bounds[at + 2] - bounds[at] + 1) *
        (bounds[at + 3] - bounds[at + 1] + 1) *
        width *
        height *
        (at === whole ? WEIGHTS.area : WEIGHTS.frameArea);
    for (const link of this.frameLinks) cost += this.costs.of(link, this.gapBetween(link, 0), this.gapBetween(link, 1));
    const overflow = Math.max((bounds[whole + 3] - bounds[whole + 1] + 1) * height - problem.room[1], 0);
    return cost + 10 * (overflow + (problem.room[0] < Infinity ? Math.max(this.width() - problem.room[0], 0) : 0));
  }

  private width(): number {
    const { columnWidths, problem } = this;
    const gap = problem.spacing.straight[0] + (problem.frames.length ? 3 : 1);
    columnWidths.fill(0);
    for (const { index, size } of problem.bodies)
      columnWidths[this.xs[index]] = Math.max(columnWidths[this.xs[index]], size[0] + gap);
    let width = 0;
    for (const columnWidth of columnWidths) width += columnWidth;
    return width - gap + 2;
  }

  private gapBetween({ ends: [from, to] }: Link, axis: 0 | 1): number {
    const border = ({ body, frame }: LinkEnd, last: number): number =>
      frame ? this.bounds[4 * frame.index + 2 * last + axis] : (axis === 0 ? this.xs : this.ys)[body?.index ?? 0];
    return Math.max(border(to, 0) - border(from, 1), 0) + Math.min(border(to, 1) - border(from, 0), 0);
  }

  /** Whether no frame, as `outlineCost` last measured them, takes in a stranger or meets a sibling. */
  areFramesApart(): boolean {
    const { bounds, xs, ys, spans } = this;
    const { frames } = this.problem;
    this.steps += frames.length * xs.length;
    const meets = (at: number, left: number, top: number, right: number, bottom: number): boolean =>
      left <= bounds[at + 2] && right >= bounds[at] && top <= bounds[at + 3] && bottom >= bounds[at + 1];
    for (const { index, parent } of frames) {
      const holds = this.holds[index];
      for (let body = 0; body < xs.length; body++)
        if (
          !holds[body] &&
          meets(4 * index, xs[body], ys[body], xs[body] + spans[body][0] - 1, ys[body] + spans[body][1] - 1)
        )
          return false;
      for (let at = 0; at < 4 * index; at += 4)
        if (
          frames[at / 4].parent === parent &&
          meets(4 * index, bounds[at], bounds[at + 1], bounds[at + 2], bounds[at + 3])
        )
          return false;
    }
    return true;
  }
}
