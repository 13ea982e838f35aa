// Where a link's line may begin and end: on the borders that its hints allow, or on a trunk that it may share.
import { boxesAt, type Drawing, type Route } from '../drawing/drawing.js';
import {
  across,
  axisOf,
  type Box,
  borderOf,
  distance,
  HEADINGS,
  type Heading,
  headingAlong,
  headingBetween,
  type Pair,
  pairOn,
  STEP_LENGTH,
  samePoint,
  signOf,
  turn,
} from '../geometry.js';
import { groupBy } from '../numbers.js';
import { isExposed } from '../problem/bodies.js';
import { frameAround, isWithin } from '../problem/frames.js';
import type { Body, Cell, Frame, Link, LinkEnd, Problem } from '../problem/types.js';
import { isStrangePort, stretchAt } from '../score/boxes.js';
import { progressOf, turnedEndShare } from '../score/flow.js';
import { BOX_WEIGHT, ROUTE_WEIGHT, WEIGHTS } from '../tuning.js';
import { type Door, FRAME, LINE, type Maze } from './maze.js';

export type Which = 0 | 1;

/** One end of a link. */
export interface Incidence {
  readonly link: Link;
  readonly which: Which;
}

interface Port extends Incidence {
  readonly box: number;
  readonly side: Heading;
  /** From this end on. */
  readonly points: readonly Pair[];
}

export type Incidences = ReadonlyMap<Body | Frame | undefined, readonly Incidence[]>;

export function incidencesOf({ links }: Problem): Incidences {
  const ends = links.flatMap((link): Incidence[] => [
    { link, which: 0 },
    { link, which: 1 },
  ]);
  return groupBy(ends, ({ link, which }) => holderOf(link.ends[which]));
}

export function holderOf(end: LinkEnd): Body | Frame | undefined {
  return end.body ?? end.frame;
}

/** Whether two ends can lie on the same box. */
export function mayCoincide(a: LinkEnd, b: LinkEnd): boolean {
  return (
    holderOf(a) === holderOf(b) && (a.cells === b.cells || !!a.frame || a.cells.some((cell) => b.cells.includes(cell)))
  );
}

export function hasJoint(link: Link): boolean {
  return link.ends[0].joint !== undefined || link.ends[1].joint !== undefined;
}

export class DoorFinder {
  private readonly end: LinkEnd;
  private readonly farEnd: LinkEnd;
  private readonly boxes: number[];
  /** Whether the link goes the way that it is heading. */
  private readonly isAhead: boolean;
  /** The lines that end on those boxes already. */
  private readonly ports: Port[];

  constructor(
    private readonly problem: Problem,
    private readonly drawing: Drawing,
    private readonly incidences: Incidences,
    private readonly link: Link,
    private readonly which: Which,
    /** An extra price for a second port on one side. */
    private readonly crowding: number,
  ) {
    this.end = link.ends[which];
    this.farEnd = link.ends[1 - which];
    this.boxes = boxesAt(problem, this.end);
    const [from, to] = link.ends.map((end) => drawing.boxes[boxesAt(problem, end)[0]]);
    this.isAhead = progressOf(from, to, link.heading) > 0;
    this.ports = this.portsAt(this.end).filter(({ box }) => this.boxes.includes(box));
  }

  doors(maze: Maze): Door[] {
    const doors: Door[] = [];
    for (const port of this.joints()) this.addJunctions(maze, port, doors);
    if (doors.length) return doors;
    for (const box of this.boxes) for (const side of HEADINGS) this.addBorder(maze, box, side, doors);
    for (const port of this.trunks()) this.addJunctions(maze, port, doors);
    return doors;
  }

  private portsAt(end: LinkEnd): Port[] {
    const ports: Port[] = [];
    for (const { link, which } of this.incidences.get(holderOf(end)) ?? []) {
      const route = this.drawing.routes[link.index];
      if (!route) continue;
      const points = which === 0 ? route.points : route.points.toReversed();
      ports.push({ link, which, box: route.boxes[which], side: headingBetween(points[0], points[1]), points });
    }
    return ports;
  }

  private joints(): Port[] {
    const { joint } = this.end;
    if (joint === undefined) return [];
    const joined = this.ports.filter(({ link, which }) => link.ends[which].joint === joint);
    // Two links that shared both ends would be one line.
    const isTwin = ({ link, which }: Port): boolean =>
      this.farEnd.joint !== undefined &&
      link.ends[1 - which].joint === this.farEnd.joint &&
      mayCoincide(link.ends[1 - which], this.farEnd);
    return this.which === 1 && joined.some(isTwin) ? [] : joined;
  }

  /** The lines of the trunks that would still tell the truth with this link on them. */
  private trunks(): Port[] {
    if (this.end.trunk === undefined || hasJoint(this.link)) return [];
    const allows = ({ link, which }: Port): boolean =>
      which === this.which &&
      link.ends[which].trunk === this.end.trunk &&
      !hasJoint(link) &&
      !mayCoincide(link.ends[1 - which], this.farEnd);
    const nets = groupBy(this.ports, ({ points }) => `${points[0][0]},${points[0][1]}`);
    return [...nets.values()]
      .filter((net) => net.every(allows) && (net.length > 1 || !this.sharesFarEnd(net[0])))
      .flat();
  }

  private sharesFarEnd({ link, which, points }: Port): boolean {
    const last = points[points.length - 1];
    return (this.incidences.get(holderOf(link.ends[1 - which])) ?? []).some((other) => {
      const route = other.link === link ? undefined : this.drawing.routes[other.link.index];
      return route !== undefined && samePoint(endOf(route, other.which), last);
    });
  }

  private addJunctions(maze: Maze, { points, box, link }: Port, doors: Door[]): void {
    let travelled = 0;
    // A junction may take the place that a label needs.
    const base = WEIGHTS.bends / 2 + (link.labels.length ? 0.5 : 0);
    for (let step = 0; step + 1 < points.length; step++) {
      const [from, to] = [points[step], points[step + 1]];
      const along = axisOf(headingBetween(from, to));
      const out = across(along);
      const shared = points.slice(0, step + 1);
      if (from[out] > maze.window.lo[out] && from[out] < maze.window.hi[out]) {
        const offset = maze.cutAt(out, from[out]) * maze.stride[out];
        const last = maze.cutAt(along, Math.max(from[along], to[along]));
        for (let lane = maze.cutAt(along, Math.min(from[along], to[along])); lane < last; lane++) {
          const tile = offset + lane * maze.stride[along];
          if (maze.barriers[out][tile] !== LINE) continue;
          const point = pairOn(along, maze.middles[along][lane], from[out]);
          const cost = base + ROUTE_WEIGHT.sharedLength * (travelled + distance(from, point));
          doors.push({ tile, heading: headingAlong(out, 1), point, cost, box, shared });
          doors.push({ tile: tile - maze.stride[out], heading: headingAlong(out, -1), point, cost, box, shared });
        }
      }
      travelled += distance(from, to);
    }
  }

  private addBorder(maze: Maze, box: number, side: Heading, doors: Door[]): void {
    const { end } = this;
    const cell = this.problem.cells[box];
    if ((end.side !== undefined && end.side !== side) || (cell && !isExposed(cell, side))) return;
    const heading = end.frame && isWithin(frameAround(this.farEnd), end.frame) ? turn(side, 2) : side;
    const outline = this.drawing.boxes[box];
    const out = axisOf(side);
    const along = across(out);
    const at = borderOf(outline, side);
    const neighbours = this.ports.filter((port) => port.box === box && port.side === heading);
    const [from, to] = this.allowedRange(outline, side, neighbours);
    const middle = (outline.lo[along] + outline.hi[along]) / 2;
    const base =
      this.sideCost(side) +
      (cell && isStrangePort(cell, end) ? BOX_WEIGHT.strangePort * WEIGHTS.skew : 0) +
      (cell && neighbours.length
        ? this.crowding + (cell.isTapered ? WEIGHTS.skew : 0) + stretchCost(cell, side, neighbours)
        : 0);
    const offset = maze.cutAt(out, at) * maze.stride[out];
    for (let lane = maze.cutAt(along, from), last = maze.cutAt(along, to); lane < last; lane++) {
      const tile = offset + lane * maze.stride[along];
      if (!cell && maze.barriers[out][tile] !== FRAME) continue;
      const point = pairOn(along, maze.middles[along][lane], at);
      // Compaction draws a port to the middle of its side, so a corner saves less line than it seems to.
      const cost = base + Math.abs(point[along] - middle) * STEP_LENGTH[along] * (cell ? 0.3 : 0.05) * WEIGHTS.length;
      doors.push({
        tile: signOf(heading) > 0 ? tile : tile - maze.stride[out],
        heading,
        point,
        cost,
        box,
        shared: undefined,
      });
    }
  }

  /** Numbered ports keep their order, and the two ends of a loop take a half of the side each. */
  private allowedRange({ lo, hi }: Box, side: Heading, neighbours: readonly Port[]): Pair {
    const along = across(axisOf(side));
    const middle = (lo[along] + hi[along]) / 2;
    if (mayCoincide(this.end, this.farEnd)) return this.which === 0 ? [lo[along], middle] : [middle, hi[along]];
    const range: Pair = [lo[along], hi[along]];
    const { slot } = this.end;
    for (const { link, which, points } of neighbours) {
      const other = link.ends[which].slot;
      if (slot === undefined || other === undefined) continue;
      if (other < slot) range[0] = Math.max(range[0], points[0][along]);
      if (other > slot) range[1] = Math.min(range[1], points[0][along]);
    }
    return range[0] < range[1] ? range : [lo[along], hi[along]];
  }

  private sideCost(side: Heading): number {
    const ahead = turn(this.link.heading, 2 * this.which);
    const quarters = (side - ahead) & 3;
    if (mayCoincide(this.end, this.farEnd)) return (side - this.link.heading) & 1 ? (side < 2 ? 0 : 1) : 2;
    return (
      ROUTE_WEIGHT.turnedSide[quarters] *
      (this.isAhead ? WEIGHTS.acrossFlow * turnedEndShare(this.link.flowWeight) : 0.2)
    );
  }
}

function endOf({ points }: Route, which: Which): Pair {
  return points[which === 0 ? 0 : points.length - 1];
}

/** What it costs to enlarge a box for one more port on a side. */
function stretchCost(cell: Cell, side: Heading, neighbours: readonly Port[]): number {
  const along = across(axisOf(side));
  const { lo, hi } = cell.box;
  const taken = new Set(neighbours.map(({ points }) => points[0][along])).size;
  const stretchFor = (ports: number): number => {
    const needed = (ports + 1) * (along === 0 ? 2 : 1);
    return along === 0 ? stretchAt(cell, needed, hi[1] - lo[1]) : stretchAt(cell, hi[0] - lo[0], needed);
  };
  return WEIGHTS.stretch * (stretchFor(taken + 1) - stretchFor(taken)) + 0.2;
}
