// Gives each body a layer, so that links point along the flow and are short (Gansner et al. 1993).
import { type Arc, arcsBy, depthFirstOrder } from '../cycles.js';
import { across, axisOf, type Heading } from '../geometry.js';
import { firstAtLeast, groupBy, Partition, sortedDistinct } from '../numbers.js';
import { isWithin } from '../problem/frames.js';
import type { Frame, Link, LinkEnd, Problem } from '../problem/types.js';
import { Constraints } from '../solver/constraints.js';
import type { Work } from '../work.js';
import { firstLayerOf, orientedSpans, type RankStyle, type Span, stackedSpans } from './spans.js';

/** Whether a hint turns a link across the flow, so that its ends share a layer. */
function runsAcross(link: Link, flow: Heading): boolean {
  return link.isSteered && axisOf(link.heading) !== axisOf(flow);
}

export function assignRanks(problem: Problem, style: RankStyle, work: Work): Int32Array {
  const { bodies, frames, links, flow } = problem;
  const sets = new Partition(bodies.length);
  for (const set of problem.rankSets) for (const body of set.bodies) sets.join(body.index, set.bodies[0].index);
  for (const same of groupBy(problem.rankSets, (set) => set.position ?? set).values())
    for (const set of same) sets.join(set.bodies[0].index, same[0].bodies[0].index);
  for (const link of links) {
    if (!runsAcross(link, flow)) continue;
    const [{ body: from }, { body: to }] = link.ends;
    if (from && to) sets.join(from.index, to.index);
  }
  const isTiedAcrossFrames = bodies.some((body) => body.isRoot || bodies[sets.find(body.index)].frame !== body.frame);
  const mayStack = style.stacksFrames && !problem.rankSets.length && !isTiedAcrossFrames;
  const spans = (mayStack ? stackedSpans : orientedSpans)(problem, sets, style, work);
  const firstOf = (frame: Frame): number => firstLayerOf(problem, frame);
  const hold = (frame: Frame, first: number, last: number): void => {
    spans.push(
      { from: firstOf(frame), to: first, gap: 0, weight: 0 },
      { from: last, to: firstOf(frame) + 1, gap: 0, weight: 0 },
    );
  };
  for (const { index, frame } of bodies) if (frame) hold(frame, sets.find(index), sets.find(index));
  for (const frame of frames) {
    if (frame.parent) hold(frame.parent, firstOf(frame), firstOf(frame) + 1);
    spans.push({ from: firstOf(frame), to: firstOf(frame) + 1, gap: 0, weight: 3 });
  }
  const vertexAt = ({ body, frame }: LinkEnd, last: number): number =>
    frame ? firstOf(frame) + last : sets.find(body?.index ?? 0);
  const betweenFrames = links
    .filter(({ ends, ranks }) => ranks && (ends[0].frame || ends[1].frame) && !isInward(ends))
    .map(({ ends }) => ({ from: vertexAt(ends[0], 1), to: vertexAt(ends[1], 0), gap: 1, weight: 2 }));
  const count = bodies.length + 2 * frames.length;
  const all = betweenFrames.length ? [...spans, ...acyclicAmong(count, spans, betweenFrames)] : spans;

  const constraints = new Constraints();
  for (let vertex = 0; vertex < count; vertex++) constraints.variable();
  for (const { from, to, gap, weight } of all) {
    constraints.separate(from, to, gap);
    constraints.shorten(from, to, weight);
  }
  const solution = constraints.solve(work);
  if (style.breadth < Infinity) foldBroadLayers(problem, sets, all, solution, style.breadth);
  const ranks = bodies.map((body) => solution[sets.find(body.index)]);
  const used = sortedDistinct(ranks);
  // Empty layers go: it is compaction that gives a line its `minlen`.
  return Int32Array.from(ranks, (rank) => firstAtLeast(used, rank));
}

/** Whether a link joins a frame to something inside it, or to itself. */
export function isInward([a, b]: Link['ends']): boolean {
  const holds = (outer: LinkEnd, inner: LinkEnd): boolean =>
    !!outer.frame && isWithin(inner.frame ?? inner.body?.frame, outer.frame);
  return holds(a, b) || holds(b, a);
}

/** As many of the `wished` spans as a topological sort can take besides the `needed` ones, which have no cycle. */
function acyclicAmong(count: number, needed: readonly Span[], wished: readonly Span[]): Span[] {
  const outgoing = arcsBy(count, [...needed, ...wished], 'from');
  const waiting = new Int32Array(count);
  const waitingForNeeded = new Int32Array(count);
  for (const { to } of needed) waitingForNeeded[to]++;
  for (const { to } of [...needed, ...wished]) waiting[to]++;
  const isWished = new Set<Arc>(wished);
  const turnOf = new Int32Array(count).fill(-1);
  const ready = [...waiting.keys()].filter((vertex) => waiting[vertex] === 0);
  for (let done = 0; done < count; ) {
    const vertex = ready.pop() ?? wished.findLast(({ to }) => turnOf[to] < 0 && !waitingForNeeded[to])?.to ?? 0;
    if (turnOf[vertex] >= 0) continue;
    turnOf[vertex] = done++;
    for (const arc of outgoing[vertex]) {
      if (!isWished.has(arc)) waitingForNeeded[arc.to]--;
      if (--waiting[arc.to] === 0) ready.push(arc.to);
    }
  }
  return wished.filter(({ from, to }) => turnOf[from] < turnOf[to]);
}

/** Moves bodies on to later layers until no layer is broader than `breadth`. */
function foldBroadLayers(
  problem: Problem,
  sets: Partition,
  spans: readonly Span[],
  ranks: Int32Array,
  breadth: number,
): void {
  const axis = across(axisOf(problem.flow));
  const sizes = new Float64Array(ranks.length);
  for (const { index, size } of problem.bodies) sizes[sets.find(index)] += size[axis] + problem.spacing.node[axis];
  const outgoing = arcsBy(ranks.length, spans, 'from');
  const places = depthFirstOrder(ranks.length, spans.toReversed(), []);
  const taken = new Map<number, number>();
  /** The layers before this one have been found full, which keeps the search linear on a star. */
  const skipTo = new Map<number, number>();
  const order = [...ranks.keys()].sort((a, b) => ranks[a] - ranks[b] || places[a] - places[b]);
  for (const vertex of order) {
    const wanted = ranks[vertex];
    if (sizes[vertex]) {
      let rank = Math.max(wanted, (skipTo.get(wanted) ?? wanted) - 2);
      while ((taken.get(rank) ?? 0) > 0 && (taken.get(rank) ?? 0) + sizes[vertex] > breadth) rank++;
      skipTo.set(wanted, rank);
      taken.set(rank, (taken.get(rank) ?? 0) + sizes[vertex]);
      ranks[vertex] = rank;
    }
    for (const { to, gap } of outgoing[vertex]) ranks[to] = Math.max(ranks[to], ranks[vertex] + gap);
  }
}
