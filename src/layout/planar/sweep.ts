// Orders the vertices so that a line which sweeps down the page meets them one by one, and meets each edge once (an
// st-ordering; Lempel, Even and Cederbaum 1967). A vertex in each face makes that possible for any connected graph,
// and leaves the choice so free that most edges can keep to the flow.

import type { Pair } from '../geometry.js';
import { cheapest, largest, total } from '../numbers.js';
import type { Random } from '../random.js';
import { PLANAR_BUDGET } from '../tuning.js';
import { type Embedding, embed } from './planarity.js';
import type { Skeleton } from './skeleton.js';

/** An edge, seen from its upper end. */
export interface Strand {
  readonly from: number;
  readonly to: number;
}

/** A vertex with its edges, from left to right. Those numbered past the bodies only hold a place. */
export interface Stop {
  readonly vertex: number;
  readonly above: readonly Strand[];
  readonly below: readonly Strand[];
}

/** An edge at a vertex. `twin` is the place of the same edge around the other vertex. */
interface Dart {
  readonly to: number;
  twin: number;
  strand?: Strand;
}

/** What it costs to pass a face: less than to turn any edge, unless sinks in that face would have to be turned. */
const FACE_COST = { withSource: 0.05, plain: 0.1, furtherSink: 0.3 } as const;

/** `ranks` say which way the edges should point. With `random`, it tries another embedding than the written order's. */
export function sweep(skeleton: Skeleton, ranks: ArrayLike<number>, random?: Random): Stop[] {
  const [top, bottom] = [skeleton.count, skeleton.count + 1];
  const rankOf = (vertex: number): number => (vertex === top ? -1 : vertex === bottom ? Infinity : ranks[vertex]);
  const embedding = embedBetweenPoles(skeleton, ranks, random);
  seatTrees(embedding, rankOf);
  const darts = withFaces(embedding);
  const weightOf = (from: number, to: number): number =>
    to < top && rankOf(from) < rankOf(to) ? total(skeleton.between(from, to), (link) => link.flowWeight) : 0;
  const costs = darts.map((around, vertex) =>
    vertex < embedding.length
      ? total(embedding[vertex], (other) => weightOf(other, vertex))
      : faceCost(around, embedding, rankOf),
  );
  const ties = darts.map((_, vertex) => 1e-7 * Math.min(rankOf(vertex) || 0, 1e4) + 0.02 * (random?.share() ?? 0));

  // A vertex is ready when the edges that lead down to it are one unbroken run of those around it.
  const runs = new Int32Array(darts.length);
  const ready = new Set([top]);
  const stops: Stop[] = [];
  while (ready.size) {
    const vertex = cheapest([...ready], (one) => costs[one] + ties[one]);
    ready.delete(vertex);
    const around = darts[vertex];
    const start = around.findIndex(({ strand, to }, i) =>
      vertex === top ? to === bottom : strand && !around.at(i - 1)?.strand,
    );
    const clockwise = [...around.slice(start), ...around.slice(0, start)];
    const above = clockwise.flatMap(({ strand }) => strand ?? []);
    const below = clockwise.slice(above.length).map(({ to, twin }) => {
      const far = darts[to];
      const strand = { from: vertex, to };
      runs[to] += 1 - Number(!!far.at(twin - 1)?.strand) - Number(!!far[(twin + 1) % far.length].strand);
      far[twin].strand = strand;
      costs[to] -= weightOf(vertex, to);
      if (runs[to] === 1 && to !== bottom) ready.add(to);
      else ready.delete(to);
      return strand;
    });
    stops.push({ vertex, above, below: below.reverse() });
  }
  return stops;
}

/** Two more vertices stand for the top and the bottom of the page. They get the sources and the sinks that they can. */
function embedBetweenPoles({ count, edges }: Skeleton, ranks: ArrayLike<number>, random?: Random): Embedding {
  const [top, bottom] = [count, count + 1];
  const [lower, upper] = [new Set<number>(), new Set<number>()];
  for (const [a, b] of edges) {
    if (ranks[a] === ranks[b]) continue;
    upper.add(ranks[a] < ranks[b] ? a : b);
    lower.add(ranks[a] < ranks[b] ? b : a);
  }
  const mixed = <Item>(items: readonly Item[]): readonly Item[] => random?.shuffled(items) ?? items;
  const vertices = mixed(Array.from({ length: count }, (_, vertex) => vertex));
  const sources = vertices.filter((vertex) => !lower.has(vertex)).map((vertex): Pair => [top, vertex]);
  const sinks = vertices.filter((vertex) => !upper.has(vertex)).map((vertex): Pair => [vertex, bottom]);
  let kept: Pair[] = [sources[0], ...mixed(edges), [top, bottom]];
  let tests = Math.max(PLANAR_BUDGET.mostEdgesTested / kept.length, 3);
  const wishes = [[...sources.slice(1), ...sinks]];
  for (let wish = wishes.shift(); wish && tests > 0; wish = wishes.shift(), tests--) {
    const half = wish.length >> 1;
    if (embed(count + 2, kept.concat(wish))) kept = kept.concat(wish);
    else if (half) wishes.push(wish.slice(0, half), wish.slice(half));
  }
  return embed(count + 2, kept) as Embedding;
}

/** A tree that hangs from a vertex fits into any corner of it. It goes beside an edge that points as its own does. */
function seatTrees(embedding: Embedding, rankOf: (vertex: number) => number): void {
  const isBody = (vertex: number): boolean => vertex < embedding.length - 2;
  const leaves = [...embedding.keys()].filter((vertex) => isBody(vertex) && embedding[vertex].length === 1);
  for (const leaf of leaves) {
    const [parent] = embedding[leaf];
    embedding[parent].splice(embedding[parent].indexOf(leaf), 1);
    if (isBody(parent) && embedding[parent].length === 1) leaves.push(parent);
  }
  for (const leaf of leaves.reverse()) {
    const [parent] = embedding[leaf];
    const isBelow = (vertex: number): boolean => rankOf(vertex) > rankOf(parent);
    const around = embedding[parent];
    const alike = around.findLastIndex((other) => isBelow(other) === isBelow(leaf));
    // Without such an edge, the corner at which the ranks jump the most is likeliest to face the other way.
    const jump = (i: number): number => Math.abs(rankOf(around[i]) - rankOf(around[(i + 1) % around.length])) || 0;
    around.splice(1 + (alike >= 0 ? alike : cheapest([...around.keys()], (i) => -jump(i))), 0, leaf);
  }
}

/** Adds a vertex in each face, with an edge to each corner. Around an old vertex, its edges and corners take turns. */
function withFaces(embedding: Embedding): Dart[][] {
  const places = embedding.map((around) => new Map(around.map((other, i) => [other, i])));
  const darts = embedding.map((around, vertex) => {
    const own = new Array<Dart>(2 * around.length);
    for (const [i, to] of around.entries()) own[2 * i] = { to, twin: 2 * (places[to].get(vertex) as number) };
    return own;
  });
  for (let first = 0; first < embedding.length; first++)
    for (let corner = 1; corner < darts[first].length; corner += 2) {
      const face: Dart[] = [];
      for (let [vertex, at] = [first, corner]; !darts[vertex][at]; ) {
        darts[vertex][at] = { to: darts.length, twin: face.length };
        face.push({ to: vertex, twin: at });
        const { to, twin } = darts[vertex][at - 1];
        [vertex, at] = [to, (twin || darts[to].length) - 1];
      }
      if (face.length) darts.push(face);
    }
  return darts;
}

function faceCost(corners: readonly Dart[], embedding: Embedding, rankOf: (vertex: number) => number): number {
  const isSource = ({ to }: Dart): boolean => embedding[to].every((other) => rankOf(other) >= rankOf(to));
  if (corners.some(isSource)) return FACE_COST.withSource;
  const ranks = corners.map(({ to }) => rankOf(to));
  const isSink = (i: number): boolean =>
    largest([i - 1, (i + 1) % ranks.length], (k) => ranks.at(k) as number) < ranks[i];
  return FACE_COST.plain + FACE_COST.furtherSink * Math.max([...ranks.keys()].filter(isSink).length - 1, 0);
}
