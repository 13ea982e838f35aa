// Gives each body a layer, so that links point along the flow and are short (Gansner et al. 1993).

import { type Arc, arcsBy, depthFirstOrder, greedyOrder, siftOrder } from '../cycles.js';
import { across, axisOf, type Heading, turn } from '../geometry.js';
import { firstAtLeast, groupBy, Partition, sortedDistinct } from '../numbers.js';
import { commonFrame, isWithin } from '../problem/frames.js';
import { FLOW_WEIGHT } from '../problem/links.js';
import type { Body, Frame, Link, LinkEnd, Problem } from '../problem/types.js';
import { Constraints } from '../solver/constraints.js';
import type { Work } from '../work.js';

export interface RankStyle {
  /** Whether to break cycles by chance and by count, rather than as the input tells it. */
  readonly isShuffled: boolean;
  /** Whether to vary the weights of links by chance, which gives other layers of much the same length. */
  readonly isJittered: boolean;
  /** Whether a frame that a link leads to begins only after the frame that it comes from has ended. */
  readonly stacksFrames: boolean;
  /** The most cells that the bodies of one layer may take across the flow. */
  readonly breadth: number;
}

interface Span extends Arc {
  readonly gap: number;
}

/** With more links than this against the flow, the input tells no story that is worth keeping. */
const TANGLED = 40;

/** Whether a hint turns a link across the flow, so that its ends share a layer. */
export function runsAcross(link: Link, flow: Heading): boolean {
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

function orientedSpans(problem: Problem, sets: Partition, style: RankStyle, work: Work): Span[] {
  const { bodies, flow } = problem;
  const arcs: Span[] = [];
  for (const { ends, ranks, heading, flowWeight, minlen } of problem.links) {
    if (!ranks || !ends[0].body || !ends[1].body) continue;
    const a = sets.find(ends[0].body.index);
    const b = sets.find(ends[1].body.index);
    const isTurnedBack = heading === turn(flow, 2);
    if (a !== b) arcs.push({ from: isTurnedBack ? b : a, to: isTurnedBack ? a : b, gap: minlen, weight: flowWeight });
  }
  const roots = bodies.filter((body) => body.isRoot).map((body) => sets.find(body.index));
  const starts = style.isShuffled && !roots.length && work.random.below(2) ? [work.random.below(bodies.length)] : roots;
  let places = depthFirstOrder(bodies.length, arcs, starts, style.isShuffled ? work.random : undefined);
  const isBackward = (arc: Arc): boolean => (places[arc.from] - places[arc.to] || arc.from - arc.to) > 0;
  if (!roots.length && arcs.filter(isBackward).length > TANGLED) places = greedyOrder(bodies.length, arcs);
  const mustSift = style.isShuffled || arcs.some((arc) => arc.weight >= FLOW_WEIGHT.group);
  if (mustSift && !roots.length && arcs.some(isBackward)) siftOrder(places, arcs);
  const fixed = fixedSpans(problem, sets, places);
  const spans = arcs.map((arc): Span => {
    const weight = (arc.weight >= FLOW_WEIGHT.group ? 8 : 2) + (style.isJittered ? work.random.below(3) : 0);
    return isBackward(arc)
      ? { from: arc.to, to: arc.from, gap: arc.gap, weight }
      : { from: arc.from, to: arc.to, gap: arc.gap, weight };
  });
  return [...spans, ...fixed];
}

/** The vertices are the bodies, then for each frame its first layer and its last. */
function firstLayerOf({ bodies }: Problem, frame: Frame): number {
  return bodies.length + 2 * frame.index;
}

/** Like `orientedSpans`, but frames are ordered among their siblings as if they were bodies. */
function stackedSpans(problem: Problem, sets: Partition, style: RankStyle, work: Work): Span[] {
  const { bodies, frames, flow } = problem;
  const itemOf = (body: Body, around: Frame | undefined): number => {
    let { frame } = body;
    while (frame !== around && frame?.parent !== around) frame = frame?.parent;
    return frame && frame !== around ? firstLayerOf(problem, frame) : sets.find(body.index);
  };
  const arcs = problem.links.flatMap(({ ends, ranks, heading, flowWeight, minlen }) => {
    const [from, to] = (heading === turn(flow, 2) ? ends.toReversed() : ends).map((end) => end.body);
    if (!ranks || !from || !to) return [];
    const around = commonFrame(from.frame, to.frame);
    const inner = [sets.find(from.index), sets.find(to.index)];
    return inner[0] === inner[1]
      ? []
      : [{ from: itemOf(from, around), to: itemOf(to, around), weight: flowWeight, gap: minlen, inner }];
  });
  const places = depthFirstOrder(
    bodies.length + 2 * frames.length,
    arcs,
    [],
    style.isShuffled ? work.random : undefined,
  );
  siftOrder(places, arcs);
  return arcs.flatMap(({ from, to, gap, inner }) => {
    const isBackward = (places[from] - places[to] || from - to) > 0;
    const [first, second] = isBackward ? [to, from] : [from, to];
    return [
      { from: first < bodies.length ? first : first + 1, to: second, gap, weight: 0 },
      { from: inner[Number(isBackward)], to: inner[Number(!isBackward)], gap, weight: 2 },
    ];
  });
}

/** The constraints of `rank` and `root`. It moves their vertices in `places` so that these point forward. */
function fixedSpans({ bodies, rankSets }: Problem, sets: Partition, places: number[]): Span[] {
  const positions = new Map<number, { position: number; gap: number }>();
  for (const { index, isRoot, frame } of bodies)
    if (isRoot && !frame) positions.set(sets.find(index), { position: -Infinity, gap: 0 });
  for (const { bodies: members, position, isExclusive } of rankSets)
    if (position !== undefined) positions.set(sets.find(members[0].index), { position, gap: isExclusive ? 1 : 0 });
  const spans: Span[] = [];
  const numbered = [...positions].filter(([, { position }]) => Number.isFinite(position));
  numbered.sort((a, b) => a[1].position - b[1].position);
  const slots = numbered.map(([vertex]) => places[vertex]).sort((a, b) => a - b);
  numbered.forEach(([vertex], i) => {
    places[vertex] = slots[i] + (i * 1e-3) / numbered.length;
    if (i) spans.push({ from: numbered[i - 1][0], to: vertex, gap: 1, weight: 1 });
  });
  for (const [vertex, { position, gap }] of positions) {
    if (Number.isFinite(position)) continue;
    places[vertex] = Math.sign(position) * (1e9 + vertex);
    for (const { index } of bodies) {
      if (sets.find(index) !== index || positions.get(index)?.position === position) continue;
      spans.push(
        position < 0 ? { from: vertex, to: index, gap, weight: 0 } : { from: index, to: vertex, gap, weight: 0 },
      );
    }
  }
  return spans;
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
