// Gives each body a rank, so that links point along the flow and are short (Gansner et al. 1993). Of equally good
// rankings it takes the one with the earliest ranks, which an edit elsewhere in the graph does not change.
import { type Arc, arcsBy } from '../cycles.js';
import { axisOf } from '../geometry.js';
import { firstAtLeast, groupBy, Partition, sortedDistinct } from '../numbers.js';
import { childFrameOf, commonFrame, isInward } from '../problem/frames.js';
import { leafEndOf } from '../problem/links.js';
import type { Frame, Link, LinkEnd, Problem } from '../problem/types.js';
import { Constraints } from '../solver/constraints.js';
import { LAYER_BUDGET, RANK_WEIGHT } from '../tuning.js';
import type { Work } from '../work.js';
import { acyclicSpans, type Span } from './acyclic.js';
import { orderAmongFrames } from './frame-cycles.js';
import { combBroadFans, staggerBroadRanks } from './narrow.js';

export interface Ranking {
  readonly ranks: Int32Array;
  /** The links that lead to the teeth of a comb, each with the end at which it has the comb's trunk. */
  readonly teeth: ReadonlyMap<Link, 0 | 1>;
}

export function assignRanks(problem: Problem, work: Work): Ranking {
  const { bodies, frames, links } = problem;
  const sets = sameRankSets(problem);
  // The vertices are the bodies, then for each frame its first rank and its last.
  const count = bodies.length + 2 * frames.length;
  const firstOf = (frame: Frame): number => bodies.length + 2 * frame.index;
  const holding: Span[] = [];
  const hold = (frame: Frame, first: number, last: number): void => {
    holding.push(
      { from: firstOf(frame), to: first, gap: 0, weight: 0 },
      { from: last, to: firstOf(frame) + 1, gap: 0, weight: 0 },
    );
  };
  for (const { index, frame } of bodies) if (frame) hold(frame, sets.find(index), sets.find(index));
  for (const frame of frames) {
    if (frame.parent) hold(frame.parent, firstOf(frame), firstOf(frame) + 1);
    holding.push({ from: firstOf(frame), to: firstOf(frame) + 1, gap: 0, weight: RANK_WEIGHT.frame });
  }
  const vertexAt = ({ body, frame }: LinkEnd, last: number): number =>
    frame ? firstOf(frame) + last : sets.find(body?.index ?? 0);
  const spanAtFrame = (link: Link, isBackward: boolean): Span => {
    const leaf = leafEndOf(link);
    const [from, to] = (leaf === undefined ? isBackward : leaf === 0) ? link.ends.toReversed() : link.ends;
    // A note stands beside the first rank of its frame.
    const gap = Number(leaf === undefined);
    const weight = isBackward ? RANK_WEIGHT.closing : RANK_WEIGHT.link;
    return { from: vertexAt(from, gap), to: vertexAt(to, 0), gap, weight };
  };
  const atFrames = links.filter(({ ends, ranks }) => ranks && (ends[0].frame || ends[1].frame) && !isInward(ends));

  let spans = acyclicSpans(problem, sets);
  let wishes = atFrames.map((link) => spanAtFrame(link, false));
  if (wishes.length && acyclicAmong(count, spans.concat(holding), wishes).length < wishes.length) {
    const { places, isBackward } = orderAmongFrames(problem);
    spans = acyclicSpans(problem, sets, places);
    wishes = atFrames.map((link) => spanAtFrame(link, isBackward(link)));
  }
  const teeth = combBroadFans(problem, spans);
  spans = spans.concat(holding);
  const addWhereAcyclic = (wished: readonly Span[]): void => {
    if (wished.length) spans = spans.concat(acyclicAmong(count, spans, wished));
  };
  addWhereAcyclic(wishes);

  let solution = solve(count, spans, work);
  // Frames stay side by side if every line between them would have to pass a rank in each.
  const isAtRim = ({ from, to, links: between }: FramePair): boolean =>
    between.some(
      ({ ends }) =>
        solution[vertexAt(ends[0], 1)] === solution[firstOf(from) + 1] ||
        solution[vertexAt(ends[1], 0)] === solution[firstOf(to)],
    );
  const stacked = oneWayFrames(problem)
    .filter(isAtRim)
    .map(({ from, to }) => ({ from: firstOf(from) + 1, to: firstOf(to), gap: 1, weight: 0 }))
    .filter(({ from, to }) => solution[from] - solution[to] < LAYER_BUDGET.mostOverlap);
  if (stacked.some(({ from, to }) => solution[from] >= solution[to])) {
    addWhereAcyclic(stacked);
    solution = solve(count, spans, work);
  }
  staggerBroadRanks(problem, sets, spans, solution);
  const ranks = bodies.map((body) => solution[sets.find(body.index)]);
  const used = sortedDistinct(ranks);
  return { ranks: Int32Array.from(ranks, (rank) => firstAtLeast(used, rank)), teeth };
}

/** `rank` puts bodies side by side, and so does a hint that turns a link across the flow. */
function sameRankSets({ bodies, links, rankSets, flow }: Problem): Partition {
  const sets = new Partition(bodies.length);
  for (const same of groupBy(rankSets, (set) => set.position ?? set).values())
    for (const set of same) for (const body of set.bodies) sets.join(body.index, same[0].bodies[0].index);
  for (const { isSteered, heading, ends } of links)
    if (isSteered && axisOf(heading) !== axisOf(flow) && ends[0].body && ends[1].body)
      sets.join(ends[0].body.index, ends[1].body.index);
  return sets;
}

function solve(count: number, spans: readonly Span[], work: Work): Int32Array {
  const constraints = new Constraints();
  for (let vertex = 0; vertex <= count; vertex++) constraints.variable();
  const isEntered = new Uint8Array(count);
  for (const { from, to, gap, weight } of spans) {
    constraints.separate(from, to, gap);
    constraints.shorten(from, to, weight);
    isEntered[to] = 1;
  }
  // In a large graph, so many small pulls would add up to more than a link weighs.
  const breaksTies = count < RANK_WEIGHT.frame / RANK_WEIGHT.early;
  for (let vertex = 0; breaksTies && vertex < count; vertex++) {
    if (!isEntered[vertex]) constraints.separate(count, vertex, 0);
    constraints.shorten(count, vertex, RANK_WEIGHT.early);
  }
  return constraints.solve(work).subarray(0, count);
}

interface FramePair {
  readonly from: Frame;
  readonly to: Frame;
  readonly links: Link[];
}

/** The pairs of sibling frames between which all links lead the same way. */
function oneWayFrames({ links, frames }: Problem): FramePair[] {
  const pairs = new Map<number, FramePair>();
  for (const link of frames.length > 1 ? links : []) {
    const { ends, ranks } = link;
    const around = commonFrame(ends[0].body?.frame, ends[1].body?.frame);
    const [from, to] = ends.map(({ body }) => childFrameOf(around, body?.frame));
    if (!ranks || !from || !to) continue;
    const key = from.index * frames.length + to.index;
    if (!pairs.get(key)?.links.push(link)) pairs.set(key, { from, to, links: [link] });
  }
  return [...pairs.values()].filter(({ from, to }) => !pairs.has(to.index * frames.length + from.index));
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
