// Draws a mesh on the grid. As in layers, places come from the structure alone, and the core gets its own first.
import { Finisher } from '../finish/finisher.js';
import { type Axis, across, axisOf, type Box, type Pair } from '../geometry.js';
import { cheapest, countInversions } from '../numbers.js';
import { USUAL_SPACING } from '../problem/spacing.js';
import type { Body, Link, LinkEnd, Problem } from '../problem/types.js';
import type { Candidate } from '../score/score.js';
import { MESH } from '../tuning.js';
import type { Work } from '../work.js';
import type { Places } from './levels.js';
import { polish, rerouteAll } from './polish.js';
import { placeByChance } from './search.js';
import { sketchGrid } from './sketch.js';

const TYPICAL_BOX: Box = { lo: [0, 0], hi: [8, 2] };
const MIRRORS: readonly Pair[] = [
  [1, 1],
  [-1, 1],
  [1, -1],
  [-1, -1],
];

export function drawMesh(problem: Problem, core: readonly Body[], work: Work): Candidate {
  let places = bestPlaces(skeletonOf(problem, core), work);
  if (core.length < problem.bodies.length) {
    const whole = skeletonOf(problem, problem.bodies);
    const root = whole.bodies[core[0].index];
    for (const [i, { index }] of core.entries()) whole.bodies[index].pin = { root, at: places[i] };
    places = bestPlaces(whole, work);
  }
  const finisher = new Finisher(problem, work);
  const candidate = finisher.finish(sketchGrid(problem, places, true));
  return finisher.deliver(polish(finisher, candidate, work.steps + MESH.stepsToPolish[work.effort], false));
}

/** Some of the bodies, as boxes of one size and look, and the links among them without their labels. */
function skeletonOf(problem: Problem, members: readonly Body[]): Problem {
  const bodies = members.map((member, index): Body => {
    const body: Body = { ...member, index, size: TYPICAL_BOX.hi, span: [1, 1] };
    body.cells = [{ ...member.cells[0], index, body, box: TYPICAL_BOX, isTapered: true, outsideLabel: undefined }];
    return body;
  });
  const moved = (end: LinkEnd): LinkEnd => {
    const body = bodies[members.indexOf(end.body as Body)];
    return { ...end, body, cells: body.cells };
  };
  const links = problem.links
    .filter(({ ends }) => ends.every(({ body }) => members.includes(body as Body)))
    .map((link, index): Link => {
      return { ...link, index, ends: [moved(link.ends[0]), moved(link.ends[1])], labels: [], flowWeight: 0 };
    });
  const cells = bodies.map((body) => body.cells[0]);
  return {
    ...problem,
    bodies,
    cells,
    links,
    look: 'modern',
    isGraphic: false,
    forksBothWays: true,
    spacing: USUAL_SPACING.modern,
  };
}

function bestPlaces(problem: Problem, work: Work): Places {
  const isPinned = problem.bodies.some(({ pin }) => pin);
  const finisher = new Finisher(problem, work);
  const found: { places: Places; cost: number }[] = [];
  work.reseed();
  for (let trial = 0; trial === 0 || (trial < MESH.trials[work.effort] && work.hasTime); trial++) {
    const placed = placeByChance(problem, trial, MESH.movesABody, work);
    const { score } = rerouteAll(finisher, finisher.finish(sketchGrid(problem, placed, true)), Infinity);
    for (const signs of isPinned ? MIRRORS.slice(0, 1) : MIRRORS) {
      const places = placed.map(([x, y]): Pair => [x * signs[0], y * signs[1]]);
      found.push({ places, cost: score.total + disorderOf(places, axisOf(problem.flow)) });
    }
    if (isPinned && !score.bends) break;
  }
  return cheapest(found, ({ cost }) => cost).places;
}

/** How far the picture is from reading like the source, its first node above all, and from lying along the flow. */
function disorderOf(places: Places, along: Axis): number {
  const extent = (axis: Axis): number => new Set(places.map((place) => place[axis])).size;
  const turns = places.map(([x, y]) => y * 2 ** 10 + x);
  return (
    countInversions(turns) / places.length +
    turns.filter((turn) => turn < turns[0]).length +
    3 * Math.max(extent(across(along)) - extent(along), 0)
  );
}
