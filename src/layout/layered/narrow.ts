// Two ways to make ranks narrower when a picture must fit: combs, and as a last resort, staggering.
import { arcsBy, depthFirstOrder } from '../cycles.js';
import { across, axisOf, signOf } from '../geometry.js';
import { groupBy, largest, type Partition, total } from '../numbers.js';
import type { Link, Problem } from '../problem/types.js';
import type { Span } from './acyclic.js';

/**
 * Sets the branches of each fan that is broader than `problem.combsAt` one behind the other, like the entries of a
 * folder. Only branches that are trees qualify. It lengthens their spans, and returns their links.
 */
export function combBroadFans(problem: Problem, spans: readonly Span[]): Map<Link, 0 | 1> {
  const teeth = new Map<Link, 0 | 1>();
  if (problem.combsAt === Infinity) return teeth;
  const { bodies, links, spacing } = problem;
  const axis = across(axisOf(problem.flow));
  const degrees = new Int32Array(bodies.length);
  for (const { ends } of links) for (const { body } of ends) if (body) degrees[body.index]++;
  const places = depthFirstOrder(bodies.length, spans, []);
  for (const [end, hubOf, tipOf] of [
    [0, 'from', 'to'],
    [1, 'to', 'from'],
  ] as const) {
    /** Teeth read down the page, or from its left, whichever way the flow runs. */
    const isFromHub = (end === 0) === signOf(problem.flow) > 0;
    const fans = arcsBy(bodies.length, spans, hubOf);
    /** The ranks and the cells across that each tree takes. A body that is not the root of one has no entry. */
    const trees = new Map<number, { ranks: number; breadth: number }>();
    const treeAt = (span: Span) => trees.get(span[tipOf]) as { ranks: number; breadth: number };
    for (const { index, size } of bodies.toSorted((a, b) => (places[b.index] - places[a.index]) * (1 - 2 * end))) {
      const branches = fans[index].filter((span) => trees.has(span[tipOf]) && span.link?.ends[end].trunk !== undefined);
      let breadth = 0;
      for (const alike of groupBy(branches, (span) => bodies[span[tipOf]].frame).values()) {
        const sideBySide = total(alike, (span) => treeAt(span).breadth);
        const isComb = alike.length > 1 && sideBySide > problem.combsAt;
        breadth += isComb ? largest(alike, (span) => treeAt(span).breadth) + spacing.head[axis] : sideBySide;
        let gap = 1;
        for (const span of !isComb ? [] : isFromHub ? alike : alike.toReversed()) {
          span.gap = Math.max(span.gap, gap);
          gap = span.gap + treeAt(span).ranks;
          teeth.set(span.link as Link, end);
        }
      }
      if (degrees[index] !== branches.length + 1) continue;
      const ranks = largest(branches, (span) => span.gap + treeAt(span).ranks, 1);
      trees.set(index, { ranks, breadth: Math.max(breadth, size[axis] + spacing.node[axis]) });
    }
  }
  return teeth;
}

/** Moves bodies on to later ranks until no rank is broader than `problem.staggersAt`. */
export function staggerBroadRanks(problem: Problem, sets: Partition, spans: readonly Span[], ranks: Int32Array): void {
  const { staggersAt: breadth } = problem;
  if (breadth === Infinity) return;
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
