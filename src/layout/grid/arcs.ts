// The lines of a single column of nodes, as in an arc diagram: straight between neighbours, and else down a side.

import { type Drawing, frameBoxIndex, type Route } from '../drawing/drawing.js';
import { tie } from '../drawing/ties.js';
import type { Box, Pair } from '../geometry.js';
import { cheapest, groupBy, largest, smallest, total } from '../numbers.js';
import { commonFrame } from '../problem/frames.js';
import type { Frame, Link, Problem } from '../problem/types.js';
import { hasJoint } from '../route/doors.js';
import { GRID_WEIGHT } from '../tuning.js';

/** Links that run in one lane, since they share their end at `hub`. */
interface Bus {
  readonly links: readonly Link[];
  readonly hub: 0 | 1;
  readonly frame: Frame | undefined;
  /** The first and the last row that it serves. */
  readonly span: Pair;
  /** -1 is left of the column. */
  side: number;
  lane: number;
}

/** Adds lines to a sketch of one column. Loops, and links to ports and frames, are left to the router. */
export function withArcs(problem: Problem, sketch: Drawing): Drawing {
  const { boxes } = sketch;
  const column = problem.bodies
    .flatMap(({ cells }) => cells[0]?.index ?? [])
    .sort((a, b) => boxes[a].lo[1] - boxes[b].lo[1]);
  const rowOf = new Map(column.map((cell, row) => [cell, row]));
  const rowsOf = (link: Link): Pair => cellsOf(link).map((cell) => rowOf.get(cell)) as Pair;
  const routes: (Route | undefined)[] = [...sketch.routes];
  const plain = problem.links.filter(isPlain);
  const straight = new Map<number, Link>();
  for (const link of plain.toReversed()) {
    const [from, to] = rowsOf(link);
    if (Math.abs(to - from) === 1) straight.set(Math.min(from, to), link);
  }
  for (const link of straight.values()) {
    const [from, to] = cellsOf(link).map((cell) => boxes[cell]);
    const x = (Math.max(from.lo[0], to.lo[0]) + Math.min(from.hi[0], to.hi[0])) / 2;
    const ys = from.lo[1] < to.lo[1] ? [from.hi[1], to.lo[1]] : [from.lo[1], to.hi[1]];
    routes[link.index] = { points: ys.map((y) => [x, y]), boxes: cellsOf(link) };
  }

  const buses = busesOf(
    plain.filter(({ index }) => !routes[index]),
    rowsOf,
  );
  chooseSides(buses, rowsOf);
  placeLanes(problem, boxes, buses);
  const heights = portHeights(buses, boxes, rowsOf);
  for (const bus of buses)
    for (const link of bus.links) {
      const [from, to] = cellsOf(link).map(
        (cell): Pair => [borderAt(boxes[cell], bus.side), heights.get(bus)?.get(cell) as number],
      );
      routes[link.index] = { points: [from, [bus.lane, from[1]], [bus.lane, to[1]], to], boxes: cellsOf(link) };
    }
  // Twice tied, no node leaves the column to shorten its lines.
  const ties = column
    .slice(1)
    .flatMap((cell, i) => [column[0], column[i]].map((other) => tie('centred', 0, other, cell)));
  return { ...sketch, routes, ties: [...sketch.ties, ...ties] };
}

function isPlain(link: Link): boolean {
  const { ends } = link;
  const isOpen = ends.every(({ body, side }) => body?.cells.length === 1 && side === undefined);
  return isOpen && ends[0].body !== ends[1].body && !hasJoint(link);
}

function cellsOf({ ends }: Link): Pair {
  return [ends[0].cells[0].index, ends[1].cells[0].index];
}

function borderAt({ lo, hi }: Box, side: number): number {
  return side > 0 ? hi[0] : lo[0];
}

/** The shortest first. Links are joined at their source if they can be, else at their target, and never if parallel. */
function busesOf(links: readonly Link[], rowsOf: (link: Link) => Pair): Bus[] {
  const frameOf = ({ ends }: Link): Frame | undefined => commonFrame(ends[0].body?.frame, ends[1].body?.frame);
  const firsts = new Set([...groupBy(links, (link) => String(rowsOf(link))).values()].map(([first]) => first));
  const joined = (some: readonly Link[], hub: 0 | 1): Bus[] => {
    const keyOf = (link: Link): unknown => {
      const [rows, { trunk }] = [rowsOf(link), link.ends[hub]];
      const mayShare = trunk !== undefined && firsts.has(link);
      return mayShare ? `${rows[hub]} ${rows[0] < rows[1]} ${frameOf(link)?.index} ${trunk}` : link;
    };
    return Array.from(groupBy(some, keyOf).values(), (own) => {
      const rows = own.flatMap(rowsOf);
      const span: Pair = [smallest(rows, Number), largest(rows, Number)];
      return { links: own, hub, frame: frameOf(own[0]), span, side: 1, lane: 0 };
    });
  };
  const bySource = joined(links, 0);
  const lone = bySource.flatMap((bus) => (bus.links.length === 1 ? bus.links : []));
  const buses = [...bySource.filter((bus) => bus.links.length > 1), ...joined(lone, 1)];
  return buses.sort((a, b) => a.span[1] - a.span[0] - (b.span[1] - b.span[0]));
}

function chooseSides(buses: readonly Bus[], rowsOf: (link: Link) => Pair): void {
  for (const [i, bus] of buses.entries()) {
    const rows = [...new Set(bus.links.flatMap(rowsOf))];
    const clash = ({ span, links }: Bus): number =>
      total(rows, (row) =>
        span[0] < row && row < span[1]
          ? 1
          : GRID_WEIGHT.crowding * Number(links.some((link) => rowsOf(link).includes(row))),
      );
    bus.side = cheapest([1, -1], (side) =>
      total(buses.slice(0, i), (inner) => (inner.side === side ? clash(inner) : 0)),
    );
  }
}

/** A lane lies within the frame that holds its ends, outside all else in that, and outside the lanes of shorter buses. */
function placeLanes(problem: Problem, boxes: readonly Box[], buses: readonly Bus[]): void {
  for (const own of groupBy(buses, ({ frame, side }) => `${frame?.index} ${side}`).values()) {
    const [{ frame, side }] = own;
    const reachOf = (box: Box): number => side * borderAt(box, side);
    const outer = frame
      ? reachOf(boxes[frameBoxIndex(problem, frame)])
      : largest(boxes, reachOf, -Infinity) + 2 * own.length + 2;
    const inner = largest(
      boxes.map(reachOf).filter((reach) => reach < outer),
      Number,
      -Infinity,
    );
    for (const [i, bus] of own.entries()) bus.lane = side * (inner + ((outer - inner) * (i + 1)) / (own.length + 1));
  }
}

/** Down a flank come the lines that turn up, from the nearest lane on; those that join a lane; and those that turn down. */
function portHeights(
  buses: readonly Bus[],
  boxes: readonly Box[],
  rowsOf: (link: Link) => Pair,
): Map<Bus, Map<number, number>> {
  const heights = new Map(buses.map((bus) => [bus, new Map<number, number>()]));
  const ports = buses.flatMap((bus) =>
    bus.links.flatMap((link, i) =>
      (i ? [1 - bus.hub] : [0, 1]).map((which) => {
        const turn = [1, -1][bus.span.indexOf(rowsOf(link)[which])] ?? 0;
        return { bus, cell: cellsOf(link)[which], turn, order: -turn * bus.side * bus.lane };
      }),
    ),
  );
  for (const flank of groupBy(ports, ({ bus, cell }) => 2 * cell + Number(bus.side > 0)).values())
    for (const [i, { bus, cell }] of flank.sort((a, b) => a.turn - b.turn || a.order - b.order).entries()) {
      const { lo, hi } = boxes[cell];
      heights.get(bus)?.set(cell, lo[1] + ((hi[1] - lo[1]) * (i + 1)) / (flank.length + 1));
    }
  return heights;
}
