import { boundsOf, boxesAt, type Drawing, isLinkTag, type Route, respaced } from '../drawing/drawing.js';
import { type Box, corners, cover, distance, emptyBox, type Pair } from '../geometry.js';
import { frameAround, isWithin } from '../problem/frames.js';
import type { Link, Problem } from '../problem/types.js';
import { ROUTE_BUDGET } from '../tuning.js';
import type { Work } from '../work.js';
import { PathFinder } from './astar.js';
import { DoorFinder, hasJoint, type Incidences, incidencesOf, mayCoincide, type Which } from './doors.js';
import { type Door, FOREIGN_FRAME, FRAME, Maze, SOLID } from './maze.js';
import { type Scope, scopeWithin, wholeScope } from './scope.js';

/** Says which of the doors an end of a link may take. */
export type DoorFilter = (drawing: Drawing, link: Link, which: Which) => (door: Door) => boolean;

interface RouteOptions {
  /** An extra price for a second port on one side. */
  readonly crowding?: number;
  readonly scope?: Scope;
  /** For a router that avoids crossings. It counts for as long as it leaves a way without one. */
  readonly admits?: DoorFilter;
}

/** Finds lines for the links of one problem, in any drawing of it. It cannot be walled in. */
export class Router {
  readonly incidences: Incidences;
  private readonly finder = new PathFinder();

  constructor(
    private readonly problem: Problem,
    private readonly work: Work,
    /** Whether a line takes any detour rather than cross another. */
    private readonly avoidsCrossings: boolean = false,
  ) {
    this.incidences = incidencesOf(problem);
  }

  /** Routes the links that have no line, a region at a time if they are many. */
  complete(sketch: Drawing): Drawing {
    const missing = this.problem.links.filter((link) => !sketch.routes[link.index]);
    if (missing.length <= ROUTE_BUDGET.leastBatch)
      return this.reroute(sketch, this.shortestFirst(sketch, missing), ROUTE_BUDGET.nearby, Infinity);
    const { lo, hi } = boundsOf(sketch);
    const axis = hi[0] - lo[0] > 2 * (hi[1] - lo[1]) ? 0 : 1;
    const placed = missing.map((link) => ({
      link,
      window: this.windowFor(sketch, link, undefined, ROUTE_BUDGET.nearby),
    }));
    placed.sort((a, b) => a.window.lo[axis] - b.window.lo[axis]);
    const size = Math.max(ROUTE_BUDGET.leastBatch, Math.ceil(4 * Math.sqrt(this.problem.links.length)));
    let drawing = sketch;
    for (let first = 0; first < placed.length; first += size) {
      const batch = placed.slice(first, first + size);
      const links = batch.map(({ link }) => link);
      const region = emptyBox();
      for (const { window } of batch) cover(region, window.lo, window.hi);
      const scope = scopeWithin(
        drawing,
        region,
        links.map((link) => link.index),
      );
      drawing = this.reroute(drawing, this.shortestFirst(drawing, links), ROUTE_BUDGET.nearby, Infinity, { scope });
    }
    return drawing;
  }

  /** Takes up each link in turn and lays it anew, while the work is below `limit`. The result is a sketch. */
  reroute(sketch: Drawing, links: readonly Link[], margin: number, limit: number, options: RouteOptions = {}): Drawing {
    if (!links.length) return sketch;
    const { scope = wholeScope(sketch) } = options;
    let drawing = { ...sketch, routes: [...sketch.routes] };
    for (const link of links) {
      if (limit < Infinity && !this.work.isBelow(limit)) break;
      const old = drawing.routes[link.index];
      drawing.routes[link.index] = undefined;
      if (old && link.labels.length)
        drawing.tags = drawing.tags.filter((tag) => !isLinkTag(tag) || tag.owner !== link.index);
      const window = this.windowFor(drawing, link, old, margin);
      let maze = this.mazeFor(drawing, scope, link, window);
      if (maze.isCramped) {
        const spread = respaced(drawing);
        drawing = { ...spread, routes: [...spread.routes] };
        maze = this.mazeFor(drawing, scope, link, window);
      }
      const wholeMaze = (): Maze => this.mazeFor(drawing, wholeScope(drawing), link, grown(boundsOf(drawing), 2));
      const route =
        this.route(drawing, link, maze, options, this.avoidsCrossings) ??
        (this.avoidsCrossings ? this.route(drawing, link, wholeMaze(), options, true) : undefined) ??
        this.route(drawing, link, wholeMaze(), options, false);
      if (!route) throw new Error(`no way for the edge from "${link.edge.from.name}" to "${link.edge.to.name}"`);
      drawing.routes[link.index] = route;
    }
    return drawing;
  }

  /** Short lines have the fewest good ways. Loops can go anywhere, so they go last. */
  private shortestFirst({ boxes }: Drawing, links: readonly Link[]): Link[] {
    const measured = links.map((link) => {
      const [from, to] = link.ends.map((end) => middleOf(boxes[boxesAt(this.problem, end)[0]]));
      return { link, length: mayCoincide(...link.ends) ? Number.MAX_VALUE : distance(from, to) };
    });
    return measured.sort((a, b) => a.length - b.length).map(({ link }) => link);
  }

  private windowFor(drawing: Drawing, link: Link, old: Route | undefined, margin: number): Box {
    const window = emptyBox();
    for (const end of link.ends)
      for (const box of boxesAt(this.problem, end)) cover(window, drawing.boxes[box].lo, drawing.boxes[box].hi);
    for (const point of old?.points ?? []) cover(window, point);
    return grown(window, margin);
  }

  private mazeFor(drawing: Drawing, scope: Scope, link: Link, window: Box): Maze {
    const { cells, frames } = this.problem;
    const kindOfBox = (index: number): number => {
      const frame = frames[index - cells.length];
      if (!frame) return SOLID;
      return link.ends.some((end) => end.frame === frame || isWithin(frameAround(end), frame)) ? FRAME : FOREIGN_FRAME;
    };
    const loopBoxes = mayCoincide(...link.ends) ? link.ends.flatMap((end) => boxesAt(this.problem, end)) : [];
    this.work.steps += 3000 + 12 * scope.routes.length + 2 * scope.boxes.length;
    return new Maze(
      drawing,
      scope,
      window,
      kindOfBox,
      loopBoxes.map((box) => middleOf(drawing.boxes[box])),
    );
  }

  private route(drawing: Drawing, link: Link, maze: Maze, options: RouteOptions, isSealed: boolean): Route | undefined {
    const { crowding = 0, admits } = options;
    const doorsAt = (which: Which): Door[] => {
      const doors = new DoorFinder(this.problem, drawing, this.incidences, link, which, crowding).doors(maze);
      return isSealed && admits ? doors.filter(admits(drawing, link, which)) : doors;
    };
    const starts = doorsAt(0);
    const goals = doorsAt(1);
    if (isSealed) maze.sealLines();
    this.work.steps += 20 * (starts.length + goals.length);
    const passage = this.finder.find(maze, starts, goals, hasJoint(link), this.work);
    if (!passage) return undefined;
    const { from, to, points } = passage;
    return {
      points: corners([...(from.shared ?? []), ...points, ...(to.shared ?? []).toReversed()]),
      boxes: [from.box, to.box],
    };
  }
}

function middleOf({ lo, hi }: Box): Pair {
  return [(lo[0] + hi[0]) / 2, (lo[1] + hi[1]) / 2];
}

function grown({ lo, hi }: Box, rows: number): Box {
  return {
    lo: [Math.floor(lo[0]) - 2 * rows, Math.floor(lo[1]) - rows],
    hi: [Math.ceil(hi[0]) + 2 * rows, Math.ceil(hi[1]) + rows],
  };
}
