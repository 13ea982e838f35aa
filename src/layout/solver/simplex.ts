// Network simplex after Gansner et al. 1993, changed so that it can stop at any time: the positions are always
// feasible, the tree of tight constraints grows out of a forest, and small moves are made before large ones.
import type { Work } from '../work.js';

export interface Programme {
  readonly starts: readonly number[];
  readonly costs: readonly number[];
  readonly tails: readonly number[];
  readonly heads: readonly number[];
  readonly gaps: readonly number[];
}

const NONE = -1;

export class Simplex {
  /** The number of variables, and the index of the root from which every tree of the forest hangs. */
  private readonly root: number;
  private readonly position: Int32Array;
  private readonly tail: Int32Array;
  private readonly head: Int32Array;
  private readonly gap: Int32Array;
  private readonly firstOut: Int32Array;
  private readonly nextOut: Int32Array;
  private readonly firstIn: Int32Array;
  private readonly nextIn: Int32Array;
  private readonly parent: Int32Array;
  private readonly parentArc: Int32Array;
  private readonly firstChild: Int32Array;
  private readonly nextSibling: Int32Array;
  private readonly previousSibling: Int32Array;
  private readonly size: Int32Array;
  /** What moving a vertex's whole subtree up by one would cost. */
  private readonly slope: Int32Array;
  private readonly mark: Int32Array;
  private readonly moving: Int32Array;
  private stamp = 0;
  private steps = 0;

  constructor({ starts, costs, tails, heads, gaps }: Programme) {
    const count = starts.length;
    const arcs = tails.length;
    const memory = new Int32Array(12 * (count + 1) + 5 * arcs).fill(NONE);
    let used = 0;
    const take = (length: number): Int32Array => {
      used += length;
      return memory.subarray(used - length, used);
    };
    this.root = count;
    this.position = take(count + 1);
    this.firstOut = take(count + 1);
    this.firstIn = take(count + 1);
    this.parent = take(count + 1);
    this.parentArc = take(count + 1);
    this.firstChild = take(count + 1);
    this.nextSibling = take(count + 1);
    this.previousSibling = take(count + 1);
    this.size = take(count + 1).fill(1);
    this.slope = take(count + 1);
    this.mark = take(count + 1);
    this.moving = take(count + 1);
    this.tail = take(arcs);
    this.head = take(arcs);
    this.gap = take(arcs);
    this.nextOut = take(arcs);
    this.nextIn = take(arcs);
    this.position.set(starts);
    this.slope.set(costs);
    this.tail.set(tails);
    this.head.set(heads);
    this.gap.set(gaps);
    this.size[count] = count + 1;
    this.linkArcs();
    for (let vertex = 0; vertex < count; vertex++) this.attach(vertex, count);
    this.pushForward();
  }

  optimise(work: Work, budget: number): Int32Array {
    for (let reach = 2; this.steps < budget; reach *= 4) {
      const isLast = 2 * reach >= this.root;
      let sweeps = isLast ? Infinity : 3;
      while (sweeps-- > 0 && this.steps < budget && this.sweep(reach, budget));
      if (isLast) break;
    }
    work.steps += this.steps + 4 * this.tail.length;
    return this.position;
  }

  private linkArcs(): void {
    const { tail, head, firstOut, nextOut, firstIn, nextIn } = this;
    for (let arc = tail.length - 1; arc >= 0; arc--) {
      nextOut[arc] = firstOut[tail[arc]];
      firstOut[tail[arc]] = arc;
      nextIn[arc] = firstIn[head[arc]];
      firstIn[head[arc]] = arc;
    }
  }

  /** Makes the starting positions feasible, in topological order. */
  private pushForward(): void {
    const { position, head, gap, firstOut, nextOut, moving: ready, root } = this;
    const waiting = new Int32Array(root);
    for (let arc = 0; arc < head.length; arc++) waiting[head[arc]]++;
    let count = 0;
    for (let vertex = 0; vertex < root; vertex++) if (waiting[vertex] === 0) ready[count++] = vertex;
    for (let i = 0; i < count; i++) {
      const from = position[ready[i]];
      for (let arc = firstOut[ready[i]]; arc !== NONE; arc = nextOut[arc]) {
        const to = head[arc];
        if (position[to] < from + gap[arc]) position[to] = from + gap[arc];
        if (--waiting[to] === 0) ready[count++] = to;
      }
    }
    if (count < root) throw new Error('layout constraints form a cycle');
  }

  /** Moves every subtree of up to `reach` vertices that gains by it, and says whether there was one. */
  private sweep(reach: number, budget: number): boolean {
    const { slope, size, parentArc, head, root } = this;
    let hasMoved = false;
    this.steps += root >> 2;
    for (let vertex = 0; vertex < root; vertex++) {
      if (slope[vertex] === 0 || (size[vertex] > reach && root - size[vertex] > reach)) continue;
      if (this.steps >= budget) break;
      const goesUp = slope[vertex] < 0;
      const arc = parentArc[vertex];
      if ((arc === NONE || (head[arc] === vertex) === goesUp) && this.pivot(vertex, goesUp)) hasMoved = true;
    }
    return hasMoved;
  }

  /** Slides the subtree of `top` until a constraint stops it, and hangs it from that constraint. */
  private pivot(top: number, goesUp: boolean): boolean {
    const { position, moving, mark, tail, head, gap } = this;
    // Sliding all the rest the other way comes to the same, and may be less work.
    const movesRest = 2 * this.size[top] > this.root;
    const count = movesRest ? this.collect(this.root, top) : this.collect(top, NONE);
    const isUpward = goesUp !== movesRest;
    const first = isUpward ? this.firstOut : this.firstIn;
    const next = isUpward ? this.nextOut : this.nextIn;
    const far = isUpward ? head : tail;
    const { stamp } = this;
    let stop = NONE;
    let least = 0x7fffffff;
    let { steps } = this;
    for (let i = 0; i < count && least > 0; i++) {
      for (let arc = first[moving[i]]; arc !== NONE; arc = next[arc]) {
        steps++;
        if (mark[far[arc]] === stamp) continue;
        const slack = position[head[arc]] - position[tail[arc]] - gap[arc];
        if (slack >= least) continue;
        least = slack;
        stop = arc;
      }
    }
    this.steps = steps;
    if (stop === NONE) return false;
    const sign = isUpward ? 1 : -1;
    if (least > 0) for (let i = 0; i < count; i++) position[moving[i]] += sign * least;
    this.rehang(top, goesUp ? tail[stop] : head[stop], goesUp ? head[stop] : tail[stop], stop);
    return true;
  }

  private collect(top: number, except: number): number {
    const { moving, mark, firstChild, nextSibling } = this;
    const stamp = ++this.stamp;
    let count = 1;
    moving[0] = top;
    for (let i = 0; i < count; i++) {
      mark[moving[i]] = stamp;
      for (let child = firstChild[moving[i]]; child !== NONE; child = nextSibling[child])
        if (child !== except) moving[count++] = child;
    }
    this.steps += count;
    return count;
  }

  /** Turns the subtree of `top` so that `inner` is on top, and makes it a child of `outer`. */
  private rehang(top: number, inner: number, outer: number, arc: number): void {
    const { parent, parentArc, size, slope } = this;
    const wholeSize = size[top];
    const wholeSlope = slope[top];
    let left = parent[top];
    let joined = outer;
    while (left !== joined) {
      this.steps++;
      if (size[left] < size[joined]) {
        size[left] -= wholeSize;
        slope[left] -= wholeSlope;
        left = parent[left];
      } else {
        size[joined] += wholeSize;
        slope[joined] += wholeSlope;
        joined = parent[joined];
      }
    }
    let above = outer;
    let aboveArc = arc;
    let sizeAbove = 0;
    let slopeAbove = 0;
    for (let vertex = inner; above !== top; ) {
      const oldParent = parent[vertex];
      const oldArc = parentArc[vertex];
      const oldSize = size[vertex];
      const oldSlope = slope[vertex];
      this.detach(vertex);
      this.attach(vertex, above);
      parentArc[vertex] = aboveArc;
      size[vertex] = wholeSize - sizeAbove;
      slope[vertex] = wholeSlope - slopeAbove;
      above = vertex;
      aboveArc = oldArc;
      sizeAbove = oldSize;
      slopeAbove = oldSlope;
      vertex = oldParent;
    }
  }

  private attach(vertex: number, above: number): void {
    const sibling = this.firstChild[above];
    this.parent[vertex] = above;
    this.nextSibling[vertex] = sibling;
    this.previousSibling[vertex] = NONE;
    if (sibling !== NONE) this.previousSibling[sibling] = vertex;
    this.firstChild[above] = vertex;
  }

  private detach(vertex: number): void {
    const before = this.previousSibling[vertex];
    const after = this.nextSibling[vertex];
    if (before === NONE) this.firstChild[this.parent[vertex]] = after;
    else this.nextSibling[before] = after;
    if (after !== NONE) this.previousSibling[after] = before;
  }
}
