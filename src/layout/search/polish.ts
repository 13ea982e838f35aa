// Local search on a whole drawing: take some lines up, lay them anew, compact, and keep the result if it scores better.
import { type Drawing, isLinkTag, type Route } from '../drawing/drawing.js';
import type { Link } from '../problem/types.js';
import { holderOf } from '../route/doors.js';
import { NEARBY } from '../route/router.js';
import { stretchOf, WEIGHTS } from '../score.js';
import type { Candidate, Workshop } from './candidate.js';

function isBent({ routes }: Drawing, link: Link): boolean {
  return (routes[link.index] as Route).points.length > 2;
}

/** Gives every bent line the chance of a better way, one after the other. */
export function rerouteAll(workshop: Workshop, candidate: Candidate, limit: number): Candidate {
  const { problem, work, router } = workshop;
  const { drawing, score } = candidate;
  const links = work.random.shuffled(problem.links.filter((link) => isBent(drawing, link)));
  if (!links.length) return candidate;
  const sketch = router.reroute(drawing, links, score.crossings ? 3 * NEARBY : NEARBY, limit);
  const next = workshop.settle({ ...sketch, tags: sketch.tags.filter(isLinkTag) }, 2);
  return next.score.total < score.total ? next : candidate;
}

/** Takes up all lines of one node at once, which frees trunks and ports that single lines cannot leave. */
export function rerouteAround(workshop: Workshop, candidate: Candidate): Candidate {
  const { problem, work, router } = workshop;
  const { drawing, score } = candidate;
  const bent = problem.links.filter((link) => isBent(drawing, link));
  const stretched = problem.cells.filter((cell) => stretchOf(cell, drawing) > 0);
  if (!bent.length && !stretched.length) return candidate;
  const relievesBox = stretched.length > 0 && (!bent.length || work.random.below(3) === 0);
  const holder = relievesBox
    ? work.random.pick(stretched).body
    : holderOf(work.random.pick(work.random.pick(bent).ends));
  const taken = new Set(router.incidences.get(holder)?.map(({ link }) => link));
  const indices = new Set([...taken].map((link) => link.index));
  const bare: Drawing = {
    ...drawing,
    routes: drawing.routes.map((route, index) => (indices.has(index) ? undefined : route)),
    tags: drawing.tags.filter((tag) => !isLinkTag(tag) || !indices.has(tag.owner)),
  };
  router.crowding = relievesBox ? 4 * WEIGHTS.bends : 0;
  const sketch = router.reroute(bare, work.random.shuffled([...taken]), 3 * NEARBY, Infinity);
  router.crowding = 0;
  const next = workshop.settle(sketch, 1);
  return next.score.total < score.total ? next : candidate;
}

/** Goes on until `patience` trials in a row bring nothing, or the work reaches `limit`. */
export function polish(workshop: Workshop, start: Candidate, limit: number, patience: number): Candidate {
  let best = start;
  for (let improves = true; improves && workshop.work.isBelow(limit); ) {
    const next = rerouteAll(workshop, best, limit);
    improves = next.score.total < 0.98 * best.score.total;
    best = next;
  }
  for (let idle = 0; idle < patience && workshop.work.isBelow(limit); idle++) {
    const next = rerouteAround(workshop, best);
    if (next !== best) idle = -1;
    best = next;
  }
  return best;
}
