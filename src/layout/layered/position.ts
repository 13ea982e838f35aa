// Places the vertices across the flow, so that hops are straight and trunks short (Gansner et al. 1993).
import type { Axis } from '../geometry.js';
import { largest, smallest } from '../numbers.js';
import { commonFrame } from '../problem/frames.js';
import type { Frame, Problem } from '../problem/types.js';
import { Constraints } from '../solver/constraints.js';
import type { Work } from '../work.js';
import type { Hop, LayeredGraph, Pin, Vertex } from './graph.js';
import { PITCH } from './pins.js';

/** How much a hop wants to be straight, by how many of its ends are lines that pass. */
const STRAIGHTNESS = [4, 6, 16];
const WEIGHT = {
  trunk: 4,
  mainHop: 12,
  mainPath: 6,
  balance: 9,
  frame: 2,
  beside: 4,
  undrawn: 1,
  narrow: 30,
  hint: 60,
};

/** Hops that share a pin. */
export interface Fan {
  readonly hub: Pin;
  readonly tips: readonly Pin[];
  readonly hops: readonly Hop[];
}

/** The fans between a layer and the next. A hop that shares nothing is a fan with one tip. */
export function fansBelow(layer: readonly Vertex[]): Fan[] {
  const fans: Fan[] = [];
  for (const vertex of layer)
    for (const hop of vertex.down) {
      const hub = hop.bottom.hops.length > 1 ? hop.bottom : hop.top;
      if (hub.hops[0] !== hop) continue;
      fans.push({ hub, hops: hub.hops, tips: hub.hops.map(({ top, bottom }) => (top === hub ? bottom : top)) });
    }
  return fans;
}

export function placeOf(pin: Pin): number {
  return pin.vertex.place + pin.offset;
}

/** Sets each vertex's `place`, and returns where each frame begins and ends. */
export function positionVertices(
  problem: Problem,
  graph: LayeredGraph,
  axis: Axis,
  isBalanced: boolean,
  work: Work,
): [number, number][] {
  const fans = graph.layers.flatMap(fansBelow);
  measureReach(graph);
  for (const layer of graph.layers) {
    let place = 0;
    for (const vertex of layer) {
      vertex.place = place + vertex.before;
      place = vertex.place + vertex.after + PITCH[axis];
    }
    for (const vertex of layer) vertex.place -= place / 2;
  }
  let frames = new Positioner(problem, graph, axis).solve(fans, false, work);
  const needsBalance = isBalanced && fans.some((fan) => fan.tips.length > 1 && !mainTip(fan, axis));
  // A bar's middle is known only from the last solution, and balancing one bar widens those above it.
  const rounds = !needsBalance ? 0 : problem.links.length < problem.bodies.length ? 3 : 1;
  for (let round = 0; round < rounds; round++) frames = new Positioner(problem, graph, axis).solve(fans, true, work);
  return frames;
}

function measureReach({ layers }: LayeredGraph): void {
  const above = (hop: Hop): number => hop.top.vertex.reachUp + 1;
  const below = (hop: Hop): number => hop.bottom.vertex.reachDown + 1;
  for (const layer of layers) for (const vertex of layer) vertex.reachUp = largest(vertex.up, above);
  for (const layer of layers.toReversed()) for (const vertex of layer) vertex.reachDown = largest(vertex.down, below);
}

/** The one tip from which the path goes on the furthest, if there is just one. */
function mainTip({ hub, tips }: Fan, axis: Axis): Pin | undefined {
  const lengthOf = ({ vertex }: Pin): number =>
    (vertex.layer > hub.vertex.layer ? vertex.reachDown : vertex.reachUp) + (vertex.body ? 0.5 : 0);
  // Side by side, branches of much the same depth look better balanced.
  const lead = axis === 0 ? 2.25 : 0.25;
  const most = largest(tips, lengthOf);
  const longest = tips.filter((tip) => lengthOf(tip) > most - lead);
  return longest.length === 1 ? longest[0] : undefined;
}

/** Works in units of the pitch, so that lines which are not in line stand a whole pitch apart. */
class Positioner {
  private readonly constraints = new Constraints();
  private readonly firstOfLayer: number[] = [];
  private readonly firstFrame: number;
  private readonly pitch: number;

  constructor(
    private readonly problem: Problem,
    private readonly graph: LayeredGraph,
    private readonly axis: Axis,
  ) {
    const { constraints } = this;
    this.pitch = PITCH[axis];
    for (const layer of graph.layers) {
      this.firstOfLayer.push(constraints.starts.length);
      for (const vertex of layer) constraints.variable(vertex.place / this.pitch);
    }
    this.firstFrame = constraints.starts.length;
    const leftmost = smallest(constraints.starts, (start) => start, 0);
    for (const _ of problem.frames)
      constraints.shorten(constraints.variable(leftmost), constraints.variable(leftmost), WEIGHT.frame);
    for (const layer of graph.layers) this.separateLayer(layer);
  }

  solve(fans: readonly Fan[], isBalanced: boolean, work: Work): [number, number][] {
    for (const fan of fans) {
      if (fan.tips.length === 1) this.straighten(fan.hops[0]);
      else this.gather(fan, mainTip(fan, this.axis), isBalanced);
    }
    this.leanBranches();
    if (this.problem.room[this.axis] < Infinity) this.narrow();
    const solution = this.constraints.solve(work);
    work.steps += 60 * this.constraints.starts.length;
    for (const layer of this.graph.layers)
      for (const vertex of layer) vertex.place = solution[this.variableOf(vertex)] * this.pitch;
    return this.problem.frames.map((frame) => [
      solution[this.startOf(frame)] * this.pitch,
      solution[this.startOf(frame) + 1] * this.pitch,
    ]);
  }

  private variableOf(vertex: Vertex): number {
    return this.firstOfLayer[vertex.layer] + vertex.order;
  }

  private startOf(frame: Frame): number {
    return this.firstFrame + 2 * frame.index;
  }

  private separateLayer(layer: readonly Vertex[]): void {
    const { constraints, pitch } = this;
    let last = -1;
    let lastReach = 0;
    const next = (variable: number, before: number, after: number): void => {
      if (last >= 0) constraints.separate(last, variable, Math.ceil((lastReach + pitch + before) / pitch));
      last = variable;
      lastReach = after;
    };
    for (let i = 0; i <= layer.length; i++) {
      const left = i > 0 ? layer[i - 1] : undefined;
      const right = layer.at(i);
      const around = commonFrame(left?.frame, right?.frame);
      for (let frame = left?.frame; frame && frame !== around; frame = frame.parent)
        next(this.startOf(frame) + 1, 0, 0);
      if (!right) break;
      const opening: Frame[] = [];
      for (let frame = right.frame; frame && frame !== around; frame = frame.parent) opening.push(frame);
      for (let k = opening.length - 1; k >= 0; k--) next(this.startOf(opening[k]), 0, 0);
      const isLinked = right.beside.some(({ vertex }) => vertex === left);
      const { node, straight } = this.problem.spacing;
      const extra = left?.body && right.body ? (isLinked ? straight : node)[this.axis] - pitch : 0;
      next(this.variableOf(right), right.before + extra, right.after);
      if (right.beside.length)
        for (const { vertex } of right.beside)
          if (vertex.order < right.order)
            constraints.shorten(this.variableOf(vertex), this.variableOf(right), WEIGHT.beside);
    }
  }

  private pull(a: Pin, b: Pin, apart: number, weight: number): void {
    const offset = Math.round((a.offset - b.offset + apart) / this.pitch);
    this.constraints.pull(this.variableOf(a.vertex), this.variableOf(b.vertex), offset, weight);
  }

  private straighten({ top, bottom, isDrawn, isMain }: Hop): void {
    const passing = (top.vertex.body ? 0 : 1) + (bottom.vertex.body ? 0 : 1);
    this.pull(
      top,
      bottom,
      0,
      isDrawn ? STRAIGHTNESS[passing] + (isMain ? WEIGHT.mainHop : 0) : passing < 2 ? WEIGHT.beside : WEIGHT.undrawn,
    );
  }

  /** Keeps a fan's bar short, with the hub on the main path or else in the middle. */
  private gather({ hub, tips }: Fan, main: Pin | undefined, isBalanced: boolean): void {
    let first = tips[0];
    let last = first;
    for (const tip of tips) {
      if (tip.vertex.order < first.vertex.order) first = tip;
      if (tip.vertex.order > last.vertex.order) last = tip;
    }
    // With the hub between them, the two pulls add up to the bar's length.
    this.pull(first, hub, 0, WEIGHT.trunk);
    this.pull(hub, last, 0, WEIGHT.trunk);
    const passing = hub.vertex.body ? undefined : tips.find((tip) => !tip.vertex.body && !tip.vertex.label);
    if (passing) this.pull(hub, passing, 0, STRAIGHTNESS[1]);
    else if (main) this.pull(hub, main, 0, WEIGHT.mainPath);
    else if (!isBalanced) this.pull(hub, tips[0], 0, 1);
    else {
      const middle = (placeOf(first) + placeOf(last)) / 2;
      // In line with a tip, the bar would have to be split so as not to look like a crossing.
      const inLine = tips.find((tip) => Math.abs(placeOf(tip) - middle) < this.pitch);
      if (inLine) this.pull(inLine, hub, -this.pitch, WEIGHT.balance);
      else this.pull(first, hub, middle - placeOf(first), WEIGHT.balance);
    }
  }

  private leanBranches(): void {
    for (const { link, hops, isReversed } of this.graph.chains) {
      if (!link.branch || isReversed) continue;
      const [parent, child] = [hops[0].top.vertex, hops[hops.length - 1].bottom.vertex];
      const [left, right] = link.branch < 0 ? [child, parent] : [parent, child];
      this.constraints.prefer(
        this.variableOf(left),
        this.variableOf(right),
        Math.ceil(child.after / this.pitch) + 1,
        WEIGHT.hint,
      );
    }
  }

  private narrow(): void {
    const { constraints, pitch } = this;
    const [lo, hi] = [constraints.variable(smallest(constraints.starts, (start) => start, 0)), constraints.variable()];
    for (const layer of this.graph.layers) {
      const [first, last] = [layer[0], layer[layer.length - 1]];
      constraints.separate(lo, this.variableOf(first), Math.ceil(first.before / pitch));
      constraints.separate(this.variableOf(last), hi, Math.ceil(last.after / pitch));
    }
    constraints.prefer(hi, lo, -Math.floor(this.problem.room[this.axis] / pitch) + 1, WEIGHT.narrow);
  }
}
