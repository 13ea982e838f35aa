// Hints are met by placement; ties keep compaction from undoing them.
import { type Axis, across, axisOf, type Heading, signOf } from '../geometry.js';
import type { Body, Problem } from '../problem/types.js';
import { progressOf } from '../score/flow.js';
import { boxesAt, type Drawing, type Tie } from './drawing.js';

export function tie(kind: Tie['kind'], axis: Axis, a: number, b: number, gap = 0): Tie {
  return { kind, axis, a, b, gap };
}

/** `b` lies ahead of `a`. */
function ahead(a: number, b: number, heading: Heading, gap: number): Tie {
  return signOf(heading) > 0 ? tie('before', axisOf(heading), a, b, gap) : tie('before', axisOf(heading), b, a, gap);
}

/** Keeps the links that a hint steers pointing the way they do. */
export function flowTies(problem: Problem, { boxes }: Drawing): Tie[] {
  return problem.links.flatMap(({ ends, heading, isSteered }) => {
    if (!isSteered) return [];
    const [from, to] = ends.map((end) => boxesAt(problem, end)[0]);
    return progressOf(boxes[from], boxes[to], heading) > 0 ? [ahead(from, to, heading, 1)] : [];
  });
}

/** Keeps a left child left of its parent, and a right one right of it. */
export function branchTies({ links, flow }: Problem): Tie[] {
  const axis = across(axisOf(flow));
  return links.flatMap(
    ({
      branch,
      ends: [
        {
          cells: [parent],
        },
        {
          cells: [child],
        },
      ],
    }) => {
      if (!branch || !parent || !child) return [];
      const overlap = ((parent.box.hi[axis] - parent.box.lo[axis]) >> 1) - 1;
      return [
        branch < 0
          ? tie('before', axis, child.index, parent.index, -overlap)
          : tie('before', axis, parent.index, child.index, -overlap),
      ];
    },
  );
}

/** Keeps the members of each rank in line, and ranks in their order. */
export function rankTies({ rankSets, bodies, flow, spacing }: Problem): Tie[] {
  const axis = axisOf(flow);
  const gap = spacing.straight[axis];
  const boxOf = (body: Body): number => body.cells[0].index;
  const ties: Tie[] = [];
  for (const { bodies: members, position, isExclusive } of rankSets) {
    for (let i = 1; i < members.length; i++) ties.push(tie('centred', axis, boxOf(members[i - 1]), boxOf(members[i])));
    if (position === undefined || Number.isFinite(position)) continue;
    const outer = new Set(rankSets.flatMap((set) => (set.position === position ? set.bodies : [])));
    const own = boxOf(members[0]);
    for (const other of bodies.filter((body) => body.cells.length && !outer.has(body)).map(boxOf)) {
      if (isExclusive) ties.push(position < 0 ? ahead(own, other, flow, gap) : ahead(other, own, flow, gap));
      else ties.push(tie(position * signOf(flow) < 0 ? 'startsFirst' : 'endsLast', axis, own, other));
    }
  }
  const numbered = rankSets.filter(({ position }) => Number.isFinite(position));
  numbered.sort((a, b) => (a.position as number) - (b.position as number));
  for (let i = 1; i < numbered.length; i++) {
    const [first, second] = [boxOf(numbered[i - 1].bodies[0]), boxOf(numbered[i].bodies[0])];
    const isSame = numbered[i - 1].position === numbered[i].position;
    ties.push(isSame ? tie('centred', axis, first, second) : ahead(first, second, flow, gap));
  }
  return ties;
}
