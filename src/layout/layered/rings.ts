// Layers only know lines that leave a body in front and enter it from behind. Loops, and lines that must use another
// side, go around the body on a ring so close that nothing can be in its way; compaction then makes room for it.
// The router finds better ways, but takes too long when such lines are many.
import type { Route } from '../drawing/drawing.js';
import {
  across,
  axisOf,
  type Box,
  borderOf,
  corners,
  cover,
  EAST,
  emptyBox,
  HEADINGS,
  type Heading,
  headingBetween,
  NORTH,
  type Pair,
  pairOn,
  signOf,
  turn,
} from '../geometry.js';
import { groupBy, largest } from '../numbers.js';
import { isOutermost } from '../problem/bodies.js';
import type { Body, Cell, Link, LinkEnd, Problem } from '../problem/types.js';
import type { Chain } from './graph.js';

/** Less than the distance from a body to anything else, the innermost of a hundred frames included. */
const REACH = 1 / 256;
const MOST_ROUTED = 200;
const MOST_ROUTED_AT_A_BODY = 24;

/** A port on the outline of a body. */
interface Exit {
  readonly cell: Cell;
  readonly side: Heading;
  readonly slot: number;
  point: Pair;
}

/** The ends of lines that share one way around a body. A loop has two exits. */
interface Ring {
  readonly exits: readonly Exit[];
  readonly users: { readonly link: Link; readonly end: number }[];
}

function isLoop({ ends }: Link): boolean {
  return ends[0].body !== undefined && ends[0].body === ends[1].body;
}

export function needsRings({ links, flow }: Problem): boolean {
  const suspects = links.filter(
    (link) => isLoop(link) || link.ends.some((end) => end.side !== undefined || end.body?.cells.length !== 1),
  );
  const awkward = suspects.flatMap((link) =>
    link.ends.filter((end, i) => {
      const usual = turn(flow, 2 * i);
      return (
        end.body &&
        (isLoop(link) || (end.side ?? usual) !== usual || !end.cells.some((cell) => isOutermost(cell, usual)))
      );
    }),
  );
  return (
    awkward.length > MOST_ROUTED ||
    largest(groupBy(awkward, (end) => end.body).values(), (ends) => ends.length) > MOST_ROUTED_AT_A_BODY
  );
}

/** A side and a cell on the body's outline that an end allows, the `usual` side or one near it if it has the choice. */
export function exitOf(end: LinkEnd, usual: Heading): Exit | undefined {
  for (const side of end.side === undefined ? [0, 1, 3, 2].map((quarters) => turn(usual, quarters)) : [end.side]) {
    const cell = end.cells.find((one) => isOutermost(one, side));
    if (cell) return { cell, side, slot: end.slot ?? 0, point: [0, 0] };
  }
  return undefined;
}

/** Adds the loops to `routes`, and leads the ends of the chains around to their sides. */
export function addRings(
  problem: Problem,
  chains: readonly Chain[],
  boxes: readonly Box[],
  routes: (Route | undefined)[],
): void {
  const rings = new Map<unknown, Ring>();
  for (const { link, hops, isReversed } of chains)
    [hops[0].top, hops[hops.length - 1].bottom].forEach((pin, upperOrLower) => {
      const end = isReversed ? 1 - upperOrLower : upperOrLower;
      const usual = turn(problem.flow, 2 * upperOrLower);
      const exit = exitOf(link.ends[end], usual) as Exit;
      if (exit.side === usual) return;
      const ring = rings.get(pin) ?? { exits: [exit], users: [] };
      rings.set(pin, ring);
      ring.users.push({ link, end });
    });
  for (const link of problem.links.filter(isLoop)) {
    const exits = link.ends.flatMap((end) => exitOf(end, axisOf(problem.flow) === 0 ? NORTH : EAST) ?? []);
    if (exits.length === 2) rings.set(link, { exits, users: [{ link, end: 0 }] });
  }
  for (const [body, around] of groupBy(rings.values(), ({ exits }) => exits[0].cell.body))
    drawRings(body, around, boxes, routes);
}

function drawRings(body: Body, rings: readonly Ring[], boxes: readonly Box[], routes: (Route | undefined)[]): void {
  const outline = emptyBox();
  for (const { index } of body.cells) cover(outline, boxes[index].lo, boxes[index].hi);
  const exits = rings.flatMap((ring) => ring.exits).sort((a, b) => a.slot - b.slot);
  exits.forEach((exit, i) => {
    const along = across(axisOf(exit.side));
    // Next to a corner there is no other port.
    exit.point = pairOn(
      along,
      boxes[exit.cell.index].lo[along] + (REACH * REACH * (i + 1)) / exits.length,
      borderOf(outline, exit.side),
    );
  });
  rings.forEach(({ exits: [first, second], users }, i) => {
    const distance = (REACH * (i + 1)) / rings.length;
    for (const { link, end } of users) {
      const old = routes[link.index];
      if (second || !old) {
        const points = [first.point, ...wayAround(outline, distance, first, second), second.point];
        routes[link.index] = { points: corners(points), boxes: [first.cell.index, second.cell.index] };
        continue;
      }
      const [port, ...rest] = end === 0 ? old.points : old.points.toReversed();
      const way = wayAround(outline, distance, first, { point: port, side: headingBetween(port, rest[0]) });
      const points = corners([first.point, ...way, ...rest]);
      const ends: Pair = end === 0 ? [first.cell.index, old.boxes[1]] : [old.boxes[0], first.cell.index];
      routes[link.index] = { points: end === 0 ? points : points.reverse(), boxes: ends };
    }
  });
}

/** From outside one port to outside another, at `distance` from the outline. */
function wayAround(
  outline: Box,
  distance: number,
  from: Pick<Exit, 'point' | 'side'>,
  to: Pick<Exit, 'point' | 'side'>,
): Pair[] {
  const lanes = HEADINGS.map((side) => borderOf(outline, side) + signOf(side) * distance);
  const step = ((to.side - from.side) & 3) === 3 ? -1 : 1;
  const points = [pairOn(axisOf(from.side), lanes[from.side], from.point[across(axisOf(from.side))])];
  for (let side = from.side; side !== to.side; side = turn(side, step))
    points.push(pairOn(axisOf(side), lanes[side], lanes[turn(side, step)]));
  return [...points, pairOn(axisOf(to.side), lanes[to.side], to.point[across(axisOf(to.side))])];
}
