// A mesh is a graph of bare lines that is mostly cycles, such as a ring or a road map. It has no flow for ranks to
// show, and they would stretch it into a column with long lines down its sides.
import { assignRanks } from './layered/rank.js';
import { groupBy, total } from './numbers.js';
import type { Body, Link, Problem } from './problem/types.js';
import { MESH } from './tuning.js';
import type { Work } from './work.js';

/** The bodies that lie on cycles or between them, if the problem is a mesh. */
export function coreOfMesh(problem: Problem, work: Work): Body[] | undefined {
  const { bodies, links, frames, rankSets } = problem;
  if (links.length < bodies.length || links.length > MESH.mostLinks || frames.length || rankSets.length)
    return undefined;
  if (!links.every(isBare) || !bodies.every(isUnbound)) return undefined;
  const neighbours = neighboursOf(problem);
  let core = [...bodies];
  for (let before = Infinity; core.length < before; ) {
    before = core.length;
    core = core.filter((body, _, rest) => neighbours[body.index].filter((one) => rest.includes(one)).length > 1);
  }
  if (core.length < MESH.shareOnCycles * bodies.length) return undefined;
  if (neighbours.some(({ length }) => length > MESH.mostNeighbours)) return undefined;
  const { ranks } = assignRanks(problem, work);
  const passed = total(links, ({ ends }) => {
    const [from, to] = ends.map(({ body }) => ranks[(body as Body).index]);
    return Math.max(Math.abs(to - from) - 1, 0);
  });
  return passed >= MESH.ranksPassedANode * core.length ? core : undefined;
}

function isBare({ ends, isSteered, ranks, minlen, branch }: Link): boolean {
  const hasHint = isSteered || !ranks || minlen !== 1 || branch !== 0;
  return !hasHint && ends.every(({ hasArrow, side, joint }) => !hasArrow && side === undefined && joint === undefined);
}

function isUnbound({ cells, pin, isRoot, sortKey }: Body): boolean {
  return cells.length === 1 && !pin && !isRoot && sortKey === undefined;
}

function neighboursOf({ bodies, links }: Problem): Body[][] {
  const pairs = links.flatMap(({ ends: [a, b] }) => [
    [a.body, b.body],
    [b.body, a.body],
  ]);
  const byBody = groupBy(pairs, ([body]) => body);
  return bodies.map((body) =>
    bodies.filter((other) => other !== body && byBody.get(body)?.some(([, to]) => to === other)),
  );
}
