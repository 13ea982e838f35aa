// Which body must lie how many layers after which. Cycles are broken here.
import { type Arc, depthFirstOrder, greedyOrder, siftOrder } from '../cycles.js';
import { turn } from '../geometry.js';
import type { Partition } from '../numbers.js';
import { commonFrame } from '../problem/frames.js';
import { FLOW_WEIGHT } from '../problem/links.js';
import type { Body, Frame, Problem } from '../problem/types.js';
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

export interface Span extends Arc {
  readonly gap: number;
}

/** With more links than this against the flow, the input may tell no story that is worth keeping. */
const TANGLED = 40;

export function orientedSpans(problem: Problem, sets: Partition, style: RankStyle, work: Work): Span[] {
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
  const backward = arcs.filter(isBackward).length;
  const untangled = backward > TANGLED && !roots.length ? greedyOrder(bodies.length, arcs) : undefined;
  if (untangled && arcs.filter(({ from, to }) => untangled[from] > untangled[to]).length < 0.8 * backward)
    places = untangled;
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
export function firstLayerOf({ bodies }: Problem, frame: Frame): number {
  return bodies.length + 2 * frame.index;
}

/** Like `orientedSpans`, but frames are ordered among their siblings as if they were bodies. */
export function stackedSpans(problem: Problem, sets: Partition, style: RankStyle, work: Work): Span[] {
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
      const [from, to] = position < 0 ? [vertex, index] : [index, vertex];
      spans.push({ from, to, gap: positions.has(index) ? 1 : gap, weight: 0 });
    }
  }
  return spans;
}
