// The strategy that draws a planar graph without crossings. docs/layout.md says what it promises.
import { type Drawing, isLinkTag, type Tie } from '../drawing/drawing.js';
import { crossedRoutes } from '../drawing/runs.js';
import { tie } from '../drawing/ties.js';
import { Finisher } from '../finish/finisher.js';
import { axisOf, type Box } from '../geometry.js';
import { polish } from '../grid/polish.js';
import { beginSearch } from '../grid/search.js';
import { assignRanks } from '../layered/rank.js';
import { cheapest, smallest } from '../numbers.js';
import type { Problem } from '../problem/types.js';
import { hasJoint } from '../route/doors.js';
import { Router } from '../route/router.js';
import { type Candidate, judge } from '../score/score.js';
import { PLANAR_BUDGET, PLANAR_WEIGHT, ROUTE_BUDGET, WEIGHTS } from '../tuning.js';
import type { Work } from '../work.js';
import { arrange } from './columns.js';
import { Skeleton } from './skeleton.js';
import { sketchStations } from './sketch.js';
import { sweep } from './sweep.js';
import { thread } from './thread.js';

/** Its lines go round where they can, and no other gain makes up for a crossing. */
class PlanarFinisher extends Finisher {
  private readonly sparing: Router = new Router(this.problem, this.work, true);

  override get router(): Router {
    return this.sparing;
  }

  override judge(drawing: Drawing): Candidate {
    const { score } = super.judge(drawing);
    const turns = WEIGHTS.againstFlow * score.againstFlow + WEIGHTS.acrossFlow * score.acrossFlow;
    return {
      drawing,
      score: { ...score, total: score.total + PLANAR_WEIGHT.crossing * score.crossings + PLANAR_WEIGHT.turn * turns },
    };
  }
}

/** `usual` is what `auto` draws. */
export function withoutCrossings(problem: Problem, usual: Candidate, work: Work): Candidate {
  if (!usual.score.crossings) return usual;
  const skeleton = new Skeleton(problem);
  if (!skeleton.isPlanar) {
    problem.warn('the graph is not planar, so some lines must cross', skeleton.obstruction());
    return usual;
  }
  const isFree = isFreeToPlace(problem);
  const finisher = new PlanarFinisher(problem, work);
  const upTo = beginSearch(problem, work);
  // What is too large for its room already is not worth a search.
  const limitAt = (share: number): number => upTo(usual.score.overflow ? 0 : share);
  const { found, isWhole } = candidates(finisher, skeleton, usual, isFree, limitAt(0.5));
  const best = cheapest(found, ({ score }) => score.total);
  const result = best ? judge(problem, finisher.deliver(polish(finisher, best, limitAt(1), isFree)).drawing) : usual;
  if (result.score.crossings && isWhole)
    problem.warn('the planar layout leaves crossings: some edges must end at a given side, port or joint');
  else if (result.score.crossings)
    problem.warn(
      'the planar layout leaves crossings: the ways around them are too many and too long',
      'groups, records and hints hold the nodes in place; without those there is no crossing',
    );
  return result.score.crossings < usual.score.crossings ? result : usual;
}

/** `isWhole` says whether one of them follows an embedding. The first trial is made whatever the `limit`. */
function candidates(
  finisher: Finisher,
  skeleton: Skeleton,
  usual: Candidate,
  isFree: boolean,
  limit: number,
): { found: Candidate[]; isWhole: boolean } {
  const { problem, work } = finisher;
  const isSmall = problem.bodies.length + problem.links.length <= PLANAR_BUDGET.mostItemsRerouted;
  const held = isSmall ? heldInRanks(problem, usual.drawing) : undefined;
  const ranks = isFree ? assignRanks(problem, work).ranks : undefined;
  const sketchOf = (trial: number): Drawing | undefined =>
    ranks && (trial % 4 !== 1 || problem.links.length > PLANAR_BUDGET.mostLinksTriedInPlace)
      ? sketchStations(problem, arrange(skeleton, sweep(skeleton, ranks, trial ? work.random : undefined), work))
      : held && thread(finisher, skeleton, withoutLines(held));
  const found = held && !held.boxes.some(isFlat) && work.hasTime ? [mended(finisher, held)] : [];
  for (let trial = 0; !trial || (trial < PLANAR_BUDGET.trials && work.isBelow(limit)); trial++) {
    const sketch = sketchOf(trial);
    if (!sketch) return { found, isWhole: trial > 0 };
    // The first compaction starts from sizes that mean nothing, so one more pays.
    found.push(finisher.settle(finisher.finish(sketch).drawing, 1));
  }
  return { found, isWhole: true };
}

/** Whether nothing but the edges says where nodes and lines go. */
function isFreeToPlace({ bodies, frames, links, rankSets }: Problem): boolean {
  return (
    !frames.length &&
    !rankSets.length &&
    bodies.every(({ cells, pin, isRoot, sortKey }) => cells.length === 1 && !pin && !isRoot && sortKey === undefined) &&
    links.every((link) => !link.isSteered && !hasJoint(link) && link.ends.every(({ side }) => side === undefined))
  );
}

/** The usual drawing, with only the lines that cross laid anew. */
function mended(finisher: Finisher, drawing: Drawing): Candidate {
  const { problem, router } = finisher;
  let sketch: Drawing = { ...drawing, tags: drawing.tags.filter(isLinkTag) };
  const crossed = crossedRoutes(drawing.routes);
  // Of two lines that cross, the one that bends more is likelier to have another way.
  const bendsOf = (index: number): number => drawing.routes[index]?.points.length ?? 0;
  for (const index of [...crossed].sort((a, b) => bendsOf(b) - bendsOf(a)).slice(0, PLANAR_BUDGET.mostMended))
    sketch = router.reroute(sketch, [problem.links[index]], ROUTE_BUDGET.far, Infinity);
  return finisher.finish(sketch);
}

/** Ties the nodes of each rank together, and the ranks in their order. Pinned nodes have their ties. */
function heldInRanks({ bodies, flow }: Problem, drawing: Drawing): Drawing {
  if (bodies.some(({ pin }) => pin)) return drawing;
  const axis = axisOf(flow);
  const { boxes } = drawing;
  const cells = bodies
    .flatMap(({ cells }) => cells[0]?.index ?? [])
    .sort((a, b) => boxes[a].lo[axis] - boxes[b].lo[axis]);
  const ties: Tie[] = [];
  let rank: number[] = [];
  for (const cell of cells) {
    const last = rank.at(-1);
    const isNext = boxes[cell].lo[axis] > smallest(rank, (member) => boxes[member].hi[axis]);
    if (last !== undefined) ties.push(tie(isNext ? 'before' : 'centred', axis, last, cell, isNext ? 1 : 0));
    rank = isNext ? [cell] : [...rank, cell];
  }
  return { ...drawing, ties };
}

function isFlat({ lo, hi }: Box): boolean {
  return lo[0] === hi[0] || lo[1] === hi[1];
}

/** A sketch tells the top of a box from its bottom by their coordinates. */
function withoutLines({ boxes, routes, ties }: Drawing): Drawing {
  const swollen = ({ lo, hi }: Box): Box => ({ lo: [lo[0] - 0.25, lo[1] - 0.25], hi: [hi[0] + 0.25, hi[1] + 0.25] });
  return {
    boxes: boxes.map((box) => (isFlat(box) ? swollen(box) : box)),
    routes: routes.map(() => undefined),
    tags: [],
    ties,
  };
}
