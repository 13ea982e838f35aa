// Local search on a whole drawing: take some lines up, lay them anew, compact, and keep the result if it scores better.
import { type Drawing, isLinkTag, type Route } from '../drawing/drawing.js';
import { crossedRoutes } from '../drawing/runs.js';
import type { Finisher } from '../finish/finisher.js';
import { distance } from '../geometry.js';
import { cheapest, total } from '../numbers.js';
import type { Body, Frame, Link } from '../problem/types.js';
import { holderOf, type Incidence } from '../route/doors.js';
import { stretchOf } from '../score/boxes.js';
import type { Candidate } from '../score/score.js';
import { GRID_BUDGET, ROUTE_BUDGET, WEIGHTS } from '../tuning.js';
import { relocated } from './relocate.js';
import { twinsOf } from './twins.js';

/** Goes on until many trials in a row bring nothing, or the work reaches `limit`. */
export function polish(finisher: Finisher, start: Candidate, limit: number, movesNodes: boolean): Candidate {
  const { work } = finisher;
  const patience = 2 * (finisher.problem.bodies.length + finisher.problem.links.length);
  let best = start;
  for (let improves = true; improves && work.isBelow(limit); ) {
    const next = rerouteAll(finisher, best, limit);
    improves = next.score.total < 0.98 * best.score.total;
    best = next;
  }
  const movable = movesNodes ? movableBodies(finisher) : [];
  for (let idle = 0; idle < patience && work.isBelow(limit); idle++) {
    const kind = work.random.below(movesNodes ? 6 : 3);
    const sketch =
      kind === 0
        ? relieveBox(finisher, best.drawing)
        : kind < 3
          ? rerouteAround(finisher, best.drawing)
          : moveNode(finisher, best.drawing, movable);
    const next = sketch ? better(finisher.settle(sketch, kind < 3 ? 1 : 2), best) : best;
    if (next !== best) idle = -1;
    best = next;
  }
  return best;
}

/** Gives every bent line the chance of a better way, those that cross others first. */
export function rerouteAll(finisher: Finisher, candidate: Candidate, limit: number): Candidate {
  const { work, router } = finisher;
  const { drawing, score } = candidate;
  const links = work.random.shuffled(bentLinks(finisher, drawing));
  if (!links.length) return candidate;
  const crossed = score.crossings ? crossedRoutes(drawing.routes) : new Set<number>();
  const [far, near] = [true, false].map((crosses) => links.filter((link) => crossed.has(link.index) === crosses));
  const sketch = router.reroute(
    router.reroute(drawing, far, ROUTE_BUDGET.far, limit),
    near,
    ROUTE_BUDGET.nearby,
    limit,
  );
  return better(finisher.settle({ ...sketch, tags: sketch.tags.filter(isLinkTag) }, 2), candidate);
}

function better(next: Candidate, old: Candidate): Candidate {
  return next.score.total < old.score.total ? next : old;
}

function bentLinks({ problem }: Finisher, { routes }: Drawing): Link[] {
  return problem.links.filter((link) => (routes[link.index] as Route).points.length > 2);
}

function linksAt({ router, work }: Finisher, holder: Body | Frame | undefined): Link[] {
  return work.random.shuffled([...new Set(router.incidences.get(holder)?.map(({ link }) => link))]);
}

function withoutLines(drawing: Drawing, links: readonly Link[]): Drawing {
  const indices = new Set(links.map((link) => link.index));
  return {
    ...drawing,
    routes: drawing.routes.map((route, index) => (indices.has(index) ? undefined : route)),
    tags: drawing.tags.filter((tag) => !isLinkTag(tag) || !indices.has(tag.owner)),
  };
}

/** Takes up all lines of one node at once, which frees trunks and ports that single lines cannot leave. */
function rerouteAround(finisher: Finisher, drawing: Drawing): Drawing | undefined {
  const { random } = finisher.work;
  const bent = bentLinks(finisher, drawing);
  if (!bent.length) return undefined;
  const links = linksAt(finisher, holderOf(random.pick(random.pick(bent).ends)));
  return finisher.router.reroute(withoutLines(drawing, links), links, ROUTE_BUDGET.far, Infinity);
}

/** Lays the lines of a stretched box so that they need fewer ports side by side. */
function relieveBox(finisher: Finisher, drawing: Drawing): Drawing | undefined {
  const stretched = finisher.problem.cells.filter((cell) => stretchOf(cell, drawing) > 0);
  if (!stretched.length) return undefined;
  const links = linksAt(finisher, finisher.work.random.pick(stretched).body);
  return finisher.router.reroute(withoutLines(drawing, links), links, ROUTE_BUDGET.far, Infinity, {
    crowding: 4 * WEIGHTS.bends,
  });
}

/** Twins stay, lest they pass one another. */
function movableBodies({ problem, router }: Finisher): Body[] {
  const twins = new Set(twinsOf(problem).flat());
  return problem.bodies.filter((body) => {
    const count = router.incidences.get(body)?.length ?? 0;
    const isPlain = body.cells.length === 1 && !body.cells[0].outsideLabel;
    return isPlain && !body.pin && !twins.has(body) && count > 0 && count <= GRID_BUDGET.mostLinksMoved;
  });
}

/** Moves a node whose lines are long or bent. */
function moveNode(finisher: Finisher, drawing: Drawing, movable: readonly Body[]): Drawing | undefined {
  const { problem, router, work } = finisher;
  const incidencesOf = (body: Body): readonly Incidence[] => router.incidences.get(body) ?? [];
  if (!movable.length) return undefined;
  const inkOf = ({ points }: Route): number =>
    total(points.keys(), (i) => (i ? WEIGHTS.bends + distance(points[i - 1], points[i]) : 0));
  const meanInkOf = (body: Body): number => {
    const incidences = incidencesOf(body);
    return total(incidences, ({ link }) => inkOf(drawing.routes[link.index] as Route)) / incidences.length;
  };
  const body = cheapest(
    [0, 1, 2].map(() => work.random.pick(movable)),
    (one) => -meanInkOf(one),
  );
  const links = linksAt(finisher, body);
  const moved = relocated(
    problem,
    withoutLines(drawing, links),
    body,
    work.random.pick(incidencesOf(body)),
    work.random,
  );
  return moved && router.reroute(moved, links, ROUTE_BUDGET.far, Infinity);
}
