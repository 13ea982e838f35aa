// Breaks cycles: says which rank must come how far after which. Needs the sets of bodies that share a rank.
import { type Arc, arcsBy, greedyOrder, siftOrder, storyOrder } from '../cycles.js';
import { turn } from '../geometry.js';
import type { Partition } from '../numbers.js';
import { isInheritance } from '../problem/links.js';
import type { Link, Problem } from '../problem/types.js';
import { FLOW_WEIGHT, LAYER_BUDGET, RANK_WEIGHT } from '../tuning.js';

/** `to` lies at least `gap` ranks after `from`. */
export interface Span extends Arc {
  gap: number;
  readonly link?: Link;
}

/** `given` has a place for each body, if their order is known already. */
export function acyclicSpans(problem: Problem, sets: Partition, given?: number[]): Span[] {
  const { bodies, flow } = problem;
  const arcs: Span[] = [];
  for (const link of problem.links) {
    const { ends, ranks, heading, flowWeight: weight, minlen: gap } = link;
    if (!ranks || !ends[0].body || !ends[1].body) continue;
    const a = sets.find(ends[0].body.index);
    const b = sets.find(ends[1].body.index);
    const isTurnedBack = heading === turn(flow, 2);
    if (a !== b) arcs.push({ from: isTurnedBack ? b : a, to: isTurnedBack ? a : b, gap, weight, link });
  }
  const roots = bodies.filter((body) => body.isRoot).map((body) => sets.find(body.index));
  let places = given ?? storyOrder(bodies.length, arcs, roots);
  const isBackward = (arc: Arc): boolean => (places[arc.from] - places[arc.to] || arc.from - arc.to) > 0;
  const backward = arcs.filter(isBackward).length;
  const untangled =
    backward > LAYER_BUDGET.mostReversed && !roots.length ? greedyOrder(bodies.length, arcs) : undefined;
  if (untangled && arcs.filter(({ from, to }) => untangled[from] > untangled[to]).length < 0.8 * backward)
    places = untangled;
  if (backward && !roots.length && arcs.some((arc) => arc.weight >= FLOW_WEIGHT.group)) siftOrder(places, arcs);
  if (backward) putParentsFirst(places, arcs);
  const fixed = fixedSpans(problem, sets, places);

  const parents = new Int32Array(bodies.length).fill(-1);
  for (const arc of arcs)
    if (!isBackward(arc)) parents[arc.to] = parents[arc.to] === -1 || parents[arc.to] === arc.from ? arc.from : -2;
  const spans = arcs.map((arc): Span => {
    const { from, to, gap, link } = arc;
    if (isBackward(arc)) return { from: to, to: from, gap, weight: RANK_WEIGHT.closing, link: undefined };
    // Siblings stand in line if each stays right behind its parent, however many lines pull it on.
    const hasOneParent = parents[to] === from && bodies[from].frame === bodies[to].frame;
    const usual = arc.weight >= FLOW_WEIGHT.group ? RANK_WEIGHT.steered : RANK_WEIGHT.link;
    return { from, to, gap, weight: hasOneParent ? RANK_WEIGHT.onlyParent : usual, link };
  });
  return spans.concat(fixed);
}

/** Moves each parent class ahead of its children, so that cycles are broken at other links. */
function putParentsFirst(places: number[], arcs: readonly Span[]): void {
  const inheritances = arcs.filter(({ link }) => link && isInheritance(link));
  if (!inheritances.some(({ from, to }) => places[from] > places[to])) return;
  const parents = arcsBy(places.length, inheritances, 'to');
  const isSeen = new Uint8Array(places.length);
  let place = 0;
  for (const start of [...places.keys()].sort((a, b) => places[a] - places[b]))
    for (const path = isSeen[start] ? [] : [start]; path.length; ) {
      const vertex = path[path.length - 1];
      isSeen[vertex] = 1;
      const parent = parents[vertex].pop()?.from;
      if (parent === undefined) places[path.pop() as number] = place++;
      else if (!isSeen[parent]) path.push(parent);
    }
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
    if (i) spans.push({ from: numbered[i - 1][0], to: vertex, gap: 1, weight: RANK_WEIGHT.closing });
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
