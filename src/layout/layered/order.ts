// Orders each layer for few crossings: sweeps of barycentres, then exchanges of neighbours (Gansner et al. 1993),
// counted after Barth, Jünger and Mutzel 2002. The members of a frame stay together, and frames keep their order
// from layer to layer, so that they become rectangles (Sander 1996).
import { groupBy, largest, Tally, total } from '../numbers.js';
import type { Frame } from '../problem/types.js';
import type { Work } from '../work.js';
import type { Hop, LayeredGraph, Pin, Vertex } from './graph.js';

export interface OrderStyle {
  readonly isShuffled: boolean;
  readonly sweeps: number;
  /** Whether vertices also try places beyond their neighbours'. */
  readonly sifts: boolean;
}

/** How far a vertex looks for a better place when it is sifted. */
const SIFT_REACH = 12;
/** Two hubs with more pairs of hops than this are left where their barycentres put them. */
const MOST_PAIRS = 2500;
/** Into how many places a vertex is cut when the crossings at its cells are counted. */
const SLOTS = 8;

/** Orders the layers and returns their crossings. */
export function orderLayers(graph: LayeredGraph, style: OrderStyle, work: Work): number {
  const { layers } = graph;
  const hasFrames = graph.frameSpans.length > 0;
  const hasSortKeys = graph.vertexOf.some(hasSortKey);
  const arrange = (index: number, neighbour: number): void => {
    const layer = layers[index];
    if (hasFrames) layers[index] = sortedInFrames(layer, layers[neighbour] ?? []);
    else layer.sort((a, b) => a.key - b.key);
    if (hasSortKeys) obeySortKeys(layers[index]);
    renumber(layers[index]);
  };
  numberByWalk(graph, style.isShuffled ? work : undefined);
  for (let index = 0; index < layers.length; index++) arrange(index, index - 1);
  const size = total(layers, (layer) => total(layer, (vertex) => 1 + vertex.down.length));
  let best = layers.map((layer) => layer.slice());
  let least = costOf(layers);
  for (let sweep = 0, idle = 0; sweep < style.sweeps && least > 0 && idle < 4 && work.isBelow(Infinity); sweep++) {
    const step = sweep % 2 === 0 ? 1 : -1;
    for (let index = step > 0 ? 1 : layers.length - 2; layers[index]; index += step) {
      assignBarycentres(layers[index], step > 0);
      arrange(index, index - step);
    }
    for (const layer of layers) sift(layer, 1, sweep % 4 >= 2, work);
    const cost = costOf(layers);
    idle = cost < least ? 0 : idle + 1;
    if (cost < least) [best, least] = [layers.map((layer) => layer.slice()), cost];
    work.steps += 40 * size;
  }
  graph.layers = best;
  for (const layer of best) renumber(layer);
  for (let round = 0; style.sifts && least > 0 && round < 6; round++) {
    for (const layer of round % 2 ? best.toReversed() : best) sift(layer, SIFT_REACH, round < 4, work);
    const cost = costOf(best);
    if (cost >= least && round >= 1) break;
    least = cost;
  }
  return least;
}

function renumber(layer: readonly Vertex[]): void {
  for (let i = 0; i < layer.length; i++) layer[i].order = i;
}

function spot(pin: Pin): number {
  return pin.vertex.order + pin.lean;
}

/** Keys in the order of a depth-first walk, which leaves a tree without crossings and in the order of the input. */
function numberByWalk({ layers, vertexOf }: LayeredGraph, work: Work | undefined): void {
  const mixed = <T>(items: readonly T[]): readonly T[] =>
    work && items.length > 1 ? work.random.shuffled(items) : items;
  const stack = mixed(vertexOf.filter((vertex) => !vertex.up.length))
    .concat(layers.flat())
    .reverse();
  let count = 0;
  for (let vertex = stack.pop(); vertex; vertex = stack.pop()) {
    if (vertex.key > 0) continue;
    vertex.key = ++count;
    const up = mixed(vertex.up);
    for (let i = up.length - 1; i >= 0; i--) stack.push(up[i].top.vertex);
    if (vertex.beside.length) for (const { vertex: other, side } of vertex.beside) if (side > 0) stack.push(other);
    const hasCells = vertex.body !== undefined && vertex.body.cells.length > 1;
    const down = hasCells ? mixed(vertex.down).toSorted((a, b) => a.top.lean - b.top.lean) : mixed(vertex.down);
    for (let i = down.length - 1; i >= 0; i--) stack.push(down[i].bottom.vertex);
  }
}

/** A vertex with no neighbour on that side follows the one before it. */
function assignBarycentres(layer: readonly Vertex[], looksUp: boolean): void {
  let last = -1;
  for (let i = 0; i < layer.length; i++) {
    const hops = looksUp ? layer[i].up : layer[i].down;
    let sum = 0;
    for (let k = 0; k < hops.length; k++) sum += spot(looksUp ? hops[k].top : hops[k].bottom);
    if (hops.length) last = sum / hops.length;
    layer[i].key = last;
  }
}

interface Block {
  readonly frame: Frame | undefined;
  readonly vertices: Vertex[];
  readonly key: number;
}

function sortedInFrames(layer: readonly Vertex[], neighbour: readonly Vertex[]): Vertex[] {
  const earlier = new Map<Frame | undefined, number>();
  for (const vertex of neighbour)
    for (let frame = vertex.frame; frame && !earlier.has(frame); frame = frame.parent) earlier.set(frame, earlier.size);
  const sortWithin = (vertices: readonly Vertex[], depth: number): Vertex[] => {
    const childOf = (vertex: Vertex): Frame | Vertex => {
      let { frame } = vertex;
      while (frame && frame.depth > depth + 1) frame = frame.parent;
      return frame && frame.depth > depth ? frame : vertex;
    };
    const blocks = [...groupBy(vertices, childOf)].map(([child, members]): Block => {
      const frame = 'group' in child ? child : undefined;
      const key = total(members, (vertex) => vertex.key) / members.length;
      return { frame, key, vertices: frame ? sortWithin(members, depth + 1) : members };
    });
    blocks.sort((a, b) => a.key - b.key);
    const bound = blocks.filter(({ frame }) => earlier.has(frame));
    bound.sort((a, b) => (earlier.get(b.frame) as number) - (earlier.get(a.frame) as number));
    return blocks.flatMap((block) => (earlier.has(block.frame) ? (bound.pop() as Block) : block).vertices);
  };
  return sortWithin(layer, 0);
}

function hasSortKey(vertex: Vertex): boolean {
  return vertex.body?.sortKey !== undefined;
}

/** Deals the bodies that have a sort key back into their own places, in that order. */
function obeySortKeys(layer: Vertex[]): void {
  const byFrame = groupBy(layer.filter(hasSortKey), (vertex) => vertex.frame);
  for (const keyed of byFrame.values()) keyed.sort((a, b) => (b.body?.sortKey ?? 0) - (a.body?.sortKey ?? 0));
  layer.forEach((vertex, i) => {
    if (hasSortKey(vertex)) layer[i] = byFrame.get(vertex.frame)?.pop() as Vertex;
  });
}

/** Moves each vertex to its best place within `reach`. With `drifts` it takes an equally good one, to get off a plateau. */
function sift(layer: Vertex[], reach: number, drifts: boolean, work: Work): void {
  const mayPass = (a: Vertex, b: Vertex | undefined): b is Vertex =>
    b !== undefined &&
    a.frame === b.frame &&
    pairsOf(a, b) <= MOST_PAIRS &&
    (a.body?.sortKey === undefined || b.body?.sortKey === undefined);
  const exchange = (left: Vertex, right: Vertex): void => {
    layer[left.order] = right;
    layer[right.order] = left;
    left.order++;
    right.order--;
  };
  const vertices = layer.slice();
  for (let i = 0; i < vertices.length; i++) {
    const vertex = vertices[i];
    let least = 0;
    let bestShift = 0;
    for (let step = -1; step <= 1; step += 2) {
      let change = 0;
      for (let shift = step; shift * step <= reach && mayPass(vertex, layer[vertex.order + shift]); shift += step) {
        const other = layer[vertex.order + shift];
        change += step > 0 ? exchangeCost(vertex, other) : exchangeCost(other, vertex);
        work.steps += 6 + pairsOf(vertex, other);
        const isTie = drifts && change === least && bestShift === 0 && step > 0 && crosses(vertex, other);
        if (change >= least && !isTie) continue;
        least = change;
        bestShift = shift;
      }
    }
    for (; bestShift > 0; bestShift--) exchange(vertex, layer[vertex.order + 1]);
    for (; bestShift < 0; bestShift++) exchange(layer[vertex.order - 1], vertex);
  }
}

function pairsOf(a: Vertex, b: Vertex): number {
  return a.up.length * b.up.length + a.down.length * b.down.length;
}

function crosses(left: Vertex, right: Vertex): boolean {
  return (
    left.up.some((a) => right.up.some((b) => spot(a.top) > spot(b.top))) ||
    left.down.some((a) => right.down.some((b) => spot(a.bottom) > spot(b.bottom)))
  );
}

/** How the cost changes when `left` passes `right`. */
function exchangeCost(left: Vertex, right: Vertex): number {
  let change = 0;
  for (let i = 0; i < left.up.length; i++)
    for (let k = 0; k < right.up.length; k++) change += Math.sign(spot(right.up[k].top) - spot(left.up[i].top));
  for (let i = 0; i < left.down.length; i++)
    for (let k = 0; k < right.down.length; k++)
      change += Math.sign(spot(right.down[k].bottom) - spot(left.down[i].bottom));
  if (!left.beside.length && !right.beside.length) return change;
  for (const { vertex, side } of left.beside)
    change += vertex === right ? side * 2 : vertex.order > right.order ? -1 : 1;
  for (const { vertex } of right.beside) if (vertex !== left) change += vertex.order > right.order ? 1 : -1;
  return change;
}

/** Crossings, and for links within a layer, the vertices in their way and whether they point the wrong way. */
function costOf(layers: readonly Vertex[][]): number {
  const seen = new Tally(SLOTS * largest(layers, (layer) => layer.length));
  let cost = 0;
  for (let index = 0; index < layers.length; index++) {
    seen.clear(SLOTS * (layers[index + 1]?.length ?? 0));
    let count = 0;
    for (let order = 0; order < layers[index].length; order++) {
      const { down, beside, body } = layers[index][order];
      if (beside.length)
        for (const { vertex, side } of beside)
          if (side > 0) cost += Math.abs(vertex.order - order) - 1 + (vertex.order < order ? 2 : 0);
      for (let i = 0; i < down.length; i++) cost += count - seen.before(slotOf(down[i].bottom) + 1);
      for (let i = 0; i < down.length; i++) seen.add(slotOf(down[i].bottom), 1);
      count += down.length;
      if (body && body.cells.length > 1) cost += crossingsAmong(down);
    }
  }
  return cost;
}

function slotOf({ vertex, lean }: Pin): number {
  return SLOTS * vertex.order + Math.floor(SLOTS * (lean + 0.5));
}

/** Hops from different cells of one body can cross one another. */
function crossingsAmong(hops: readonly Hop[]): number {
  let count = 0;
  for (const a of hops) for (const b of hops) if (a.top.lean < b.top.lean && spot(a.bottom) > spot(b.bottom)) count++;
  return count;
}
