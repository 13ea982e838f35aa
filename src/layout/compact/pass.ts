// One-dimensional compaction, as in chip design: everything slides along one axis and nothing passes anything else.
import { boundsOf, type Drawing, frameBoxIndex, type Route, type Tag } from '../drawing/drawing.js';
import { findRuns, type Run } from '../drawing/runs.js';
import { type Axis, across, axisOf, type Box, corners, headingAlong, type Pair, pairOn, signOf } from '../geometry.js';
import type { Problem } from '../problem/types.js';
import { Constraints } from '../solver/constraints.js';
import type { Work } from '../work.js';
import { assignVariables, separateWalls, type Wall, type WallKind, wall } from './walls.js';

/** What a step of each kind costs, against the others. */
const WEIGHT = {
  line: 4,
  jog: 32,
  lonePort: 14,
  hub: 10,
  extent: 6,
  port: 1,
  label: 1,
  frame: 3,
  nearby: 20,
  inLine: 40,
  tie: 100,
  size: 300,
  hint: 900,
};
/** Jogs of up to this many cells are worth straightening at the price of longer lines. */
const SHORT_JOG: Readonly<Pair> = [6, 2];
/** What each further unit of `minlen` adds. */
const MINLEN_STEP: Readonly<Pair> = [2.5, 2];

type Sides = readonly [Wall, Wall];

export class CompactionPass {
  private readonly other: Axis;
  private readonly constraints = new Constraints();
  private readonly walls: Wall[] = [];
  private readonly boxSides: Sides[];
  private readonly tagSides: Sides[];
  /** For each route, the wall on which each of its points lies. */
  private readonly pointWalls: Wall[][];
  private readonly routes: readonly Route[];

  /** With `isLast`, boxes may shrink to a single row, after which the drawing can no longer serve as a sketch. */
  constructor(
    private readonly problem: Problem,
    private readonly drawing: Drawing,
    private readonly axis: Axis,
    private readonly isLast: boolean,
  ) {
    this.other = across(axis);
    this.routes = drawing.routes as readonly Route[];
    this.boxSides = drawing.boxes.map((box, index) => this.addBox(box, index));
    this.tagSides = drawing.tags.map((tag) => this.addTag(tag));
    this.pointWalls = this.routes.map(({ points }) => new Array<Wall>(points.length));
    for (const run of findRuns(this.routes, this.other)) {
      const line = this.add('line', run.at, run.lo, run.hi, 0, 0);
      for (const { route, step } of run.segments)
        this.pointWalls[route][step] = this.pointWalls[route][step + 1] = line;
    }
    const crowded = axis === 1 ? this.crowdedSides() : undefined;
    for (let route = 0; route < this.routes.length; route++) this.addPorts(route, crowded);
    assignVariables(this.walls, this.constraints);
  }

  run(work: Work): Drawing {
    for (const run of findRuns(this.routes, this.axis)) this.shortenRun(run);
    work.steps +=
      150 * this.walls.length + separateWalls(this.walls, this.axis, this.problem.spacing, this.constraints);
    this.sizeBoxes();
    for (let i = 0; i < this.tagSides.length; i++) this.holdTag(this.drawing.tags[i], this.tagSides[i]);
    this.centrePorts();
    this.lengthenRoutes();
    this.holdTies();
    const start = this.shortenWhole();
    const solution = this.constraints.solve(work);
    return this.moved((moving) => solution[moving.variable] - solution[start]);
  }

  /** While sliding along y, walls count as a little wider, so that no neighbours come to stand too close in x. */
  private add(kind: WallKind, at: number, lo: number, hi: number, facing: number, room: number, wider = 0.5): Wall {
    const margin = this.axis === 1 ? wider : 0;
    const added = wall(kind, at, lo - margin, hi + margin, facing, room);
    this.walls.push(added);
    return added;
  }

  private addBox({ lo, hi }: Box, index: number): Sides {
    const { axis, other } = this;
    const kind = index < this.problem.cells.length ? 'box' : 'frame';
    const inset = kind === 'box' ? Math.min(axis === 0 ? 2 : 1, this.leastSize(index) >> 1) : 0;
    const wider = kind === 'box' && this.problem.spacing.node[0] > 3 ? (this.problem.spacing.node[0] - 1) / 2 : 0.5;
    return [
      this.add(kind, lo[axis], lo[other], hi[other], -1, inset, wider),
      this.add(kind, hi[axis], lo[other], hi[other], 1, inset, wider),
    ];
  }

  private leastSize(index: number): number {
    const { box } = this.problem.cells[index];
    return Math.max(box.hi[this.axis] - box.lo[this.axis], this.isLast ? 0 : 2);
  }

  private addTag({ box, side, role }: Tag): Sides {
    const { axis, other } = this;
    const isPlain = role === 'title' || side === undefined;
    const outward = side === undefined ? 0 : signOf(side);
    const isBeside = side !== undefined && axisOf(side) === axis;
    // The far side of a label beside an upright line needs two blanks.
    const reach = axis === 1 && !isPlain && !isBeside ? outward : 0;
    const lo = box.lo[other] + Math.min(reach, 0);
    const hi = box.hi[other] + Math.max(reach, 0);
    const sideWall = (at: number, facing: number): Wall => {
      if (isBeside && facing !== outward) return this.add(role === 'title' ? 'frame' : 'line', at, lo, hi, 0, 0);
      return this.add(isPlain ? 'title' : isBeside ? 'caption' : 'label', at, lo, hi, facing, 0);
    };
    return [sideWall(box.lo[axis], -1), sideWall(box.hi[axis], 1)];
  }

  /** Two numbers for each box: its low side and its high side. */
  private sideAt({ points, boxes }: Route, end: number, axis: Axis): number {
    const point = points[end === 0 ? 0 : points.length - 1];
    return 2 * boxes[end] + (point[axis] === this.drawing.boxes[boxes[end]].lo[axis] ? 0 : 1);
  }

  /** The sides across the axis that have more than one port. */
  private crowdedSides(): Set<number> {
    const firstPorts = new Map<number, number>();
    const crowded = new Set<number>();
    this.routes.forEach((route, index) => {
      for (let end = 0; end < 2; end++) {
        const step = end === 0 ? 0 : route.points.length - 1;
        if (this.pointWalls[index][step]) continue;
        const [side, place] = [this.sideAt(route, end, this.axis), route.points[step][this.other]];
        if ((firstPorts.get(side) ?? place) !== place) crowded.add(side);
        firstPorts.set(side, place);
      }
    });
    return crowded;
  }

  private addPorts(route: number, crowded: ReadonlySet<number> | undefined): void {
    const { axis, other } = this;
    const { points } = this.routes[route];
    const { head, tail } = this.problem.spacing;
    for (let end = 0; end < 2; end++) {
      const index = end === 0 ? 0 : points.length - 1;
      if (this.pointWalls[route][index]) continue;
      const point = points[index];
      const facing = Math.sign(points[end === 0 ? 1 : index - 1][axis] - point[axis]);
      // A line that turns right beside a box is only seen to belong to it if it is alone on the side where the flow leaves.
      const isAside =
        crowded &&
        (headingAlong(axis, facing) !== this.problem.flow || crowded.has(this.sideAt(this.routes[route], end, axis)));
      const room = (this.problem.links[route].ends[end].hasArrow || isAside ? head : tail)[axis];
      this.pointWalls[route][index] = this.add('port', point[axis], point[other], point[other], facing, room);
    }
  }

  private shortenRun(run: Run): void {
    const stops: Wall[] = [];
    for (const { route, step } of run.segments)
      stops.push(this.pointWalls[route][step], this.pointWalls[route][step + 1]);
    const sorted = stops.length > 2 ? [...new Set(stops)] : stops;
    sorted.sort((a, b) => a.at - b.at);
    const last = sorted.length - 1;
    this.constraints.shorten(sorted[0].variable, sorted[last].variable, WEIGHT.line);
    if (last > 1 && this.centreHub(run, sorted)) return;
    // Only at the ends of a run: in its middle, two branches in line would look like a crossing.
    this.allowStraightening(run, sorted[0], sorted[1]);
    if (last > 1) this.allowStraightening(run, sorted[last - 1], sorted[last]);
  }

  /** Where a line comes to the inside of a bar from which all others go on, it keeps to the middle. */
  private centreHub({ at }: Run, stops: readonly Wall[]): boolean {
    const comesFromLow = stops.filter((stop) => stop.lo < at - 0.5 * this.axis);
    const comesFromHigh = stops.filter((stop) => stop.hi > at + 0.5 * this.axis);
    const [hub] = comesFromLow.length === 1 ? comesFromLow : comesFromHigh;
    const [first, last] = [stops[0], stops[stops.length - 1]];
    const isFan =
      comesFromLow.length + comesFromHigh.length === stops.length &&
      Math.min(comesFromLow.length, comesFromHigh.length) === 1;
    const span = last.at - first.at;
    if (!isFan || Math.abs(2 * (hub.at - first.at) - span) > span / 3) return false;
    this.constraints.pull(first.variable, hub.variable, Math.floor(span / 2), WEIGHT.hub);
    return true;
  }

  private allowStraightening(run: Run, before: Wall, after: Wall): void {
    if (before.kind !== 'line' || after.kind !== 'line') return;
    const margin = this.axis === 1 ? 0.5 : 0;
    const meet = (first: Wall, second: Wall): boolean => first.hi === run.at + margin && second.lo === run.at - margin;
    if (!meet(before, after) && !meet(after, before)) return;
    before.bends = [...(before.bends ?? []), after];
    if (after.at - before.at <= SHORT_JOG[this.axis])
      this.constraints.shorten(before.variable, after.variable, WEIGHT.jog);
  }

  private keepSize([lo, hi]: Sides, size: number, weight: number): void {
    this.constraints.separate(lo.variable, hi.variable, size);
    this.constraints.shorten(lo.variable, hi.variable, weight);
  }

  private sizeBoxes(): void {
    const cells = this.problem.cells.length;
    for (let index = 0; index < this.boxSides.length; index++) {
      if (index < cells) this.keepSize(this.boxSides[index], this.leastSize(index), WEIGHT.size);
      else this.keepSize(this.boxSides[index], this.axis === 0 ? 4 : 2, WEIGHT.frame);
    }
  }

  private holdTag(tag: Tag, sides: Sides): void {
    const { axis, constraints } = this;
    const size = tagSize(tag)[axis];
    this.keepSize(sides, size, WEIGHT.size);
    if (tag.side !== undefined && axisOf(tag.side) === axis) return;
    const own = sides[0].variable;
    if (tag.role === 'xlabel') {
      const [top, right] = this.boxSides[tag.owner];
      if (axis === 0) constraints.pull(right.variable, own, 2, WEIGHT.nearby);
      else constraints.pull(top.variable, own, -size, WEIGHT.nearby);
      return;
    }
    const [from, to] = tag.role === 'title' ? this.titleSides(tag) : this.sidesOfStretch(tag);
    const pull = this.preferredEnd(tag, from, to);
    if (pull < 0) constraints.shorten(from.variable, own, WEIGHT.label);
    else if (pull > 0) constraints.shorten(sides[1].variable, to.variable, WEIGHT.label);
    else constraints.pull(from.variable, own, Math.max(Math.floor((to.at - from.at - size) / 2), 0), WEIGHT.label);
  }

  private titleSides({ owner }: Tag): Sides {
    return this.boxSides[frameBoxIndex(this.problem, this.problem.frames[owner])];
  }

  /** The walls at the ends of the segment beside which a label stands. */
  private sidesOfStretch({ owner, box, side }: Tag): Sides {
    const { axis, other } = this;
    const { points } = this.routes[owner];
    const at = (signOf(side ?? 0) > 0 ? box.lo : box.hi)[other];
    const step = points.findIndex((point, i) => {
      const next = points[i + 1];
      const isInLine = next && point[other] === at && next[other] === at;
      return isInLine && (point[axis] - box.lo[axis]) * (next[axis] - box.lo[axis]) < 0;
    });
    const [a, b] = [this.pointWalls[owner][step], this.pointWalls[owner][step + 1]];
    return a.at < b.at ? [a, b] : [b, a];
  }

  /** Whether a label would stand at the low end (-1), in the middle (0) or at the high end (1) of its stretch. */
  private preferredEnd({ role, owner }: Tag, from: Wall, to: Wall): number {
    if (role === 'title') return ['left', 'center', 'right'].indexOf(this.problem.frames[owner].titleAlignment) - 1;
    if (role === 'label') return 0;
    const walls = this.pointWalls[owner];
    const runsUp = walls.indexOf(from) < walls.indexOf(to);
    return runsUp === (role === 'taillabel') ? -1 : 1;
  }

  private centrePorts(): void {
    const { other } = this;
    const linesBySide = new Map<number, Set<Wall>>();
    this.routes.forEach(({ points }, route) => {
      for (let end = 0; end < 2; end++) {
        const index = end === 0 ? 0 : points.length - 1;
        const line = this.pointWalls[route][index];
        if (line.kind !== 'line') continue;
        const side = this.sideAt(this.routes[route], end, other);
        linesBySide.set(side, (linesBySide.get(side) ?? new Set()).add(line));
      }
    });
    for (const [side, lines] of linesBySide) {
      const box = side >> 1;
      const [lo, hi] = this.boxSides[box];
      const isCell = box < this.problem.cells.length;
      const middle = Math.floor((isCell ? this.leastSize(box) : hi.at - lo.at) / 2);
      const weight = lines.size === 1 && isCell ? WEIGHT.lonePort : WEIGHT.port;
      for (const line of lines) this.constraints.pull(lo.variable, line.variable, middle, weight);
    }
  }

  /** `minlen`, and layers that stand further apart than their lines need. */
  private lengthenRoutes(): void {
    const { axis, problem } = this;
    const { straight, head, tail } = problem.spacing;
    const hasWideLayers = straight[axis] > head[axis] + tail[axis];
    for (const { index, minlen, ends } of problem.links) {
      const hasTwoHeads = ends[0].hasArrow && ends[1].hasArrow;
      if (minlen <= 1 && !hasWideLayers && !hasTwoHeads) continue;
      const walls = this.pointWalls[index];
      const [first, last] = [walls[0], walls[walls.length - 1]];
      const { points } = this.routes[index];
      const travel = (along: Axis): number => Math.abs(points[0][along] - points[points.length - 1][along]);
      const facesEachOther = first.kind === 'port' && last.kind === 'port' && first.facing === -last.facing;
      const isMainAxis = axis === 0 ? travel(0) > 2 * travel(1) : travel(0) <= 2 * travel(1);
      if (first.at === last.at || !(facesEachOther || (minlen > 1 && isMainAxis))) continue;
      const [lo, hi] = first.at < last.at ? [first, last] : [last, first];
      const extra = Math.ceil(Math.max(minlen - 1, 0) * MINLEN_STEP[axis]);
      this.constraints.separate(lo.variable, hi.variable, straight[axis] + extra + Number(hasTwoHeads));
    }
  }

  private holdTies(): void {
    const { constraints, boxSides } = this;
    for (const { kind, axis, a, b, gap } of this.drawing.ties) {
      if (axis !== this.axis) continue;
      const [[aLo, aHi], [bLo, bHi]] = [boxSides[a], boxSides[b]];
      if (kind === 'before') constraints.prefer(aHi.variable, bLo.variable, gap, WEIGHT.hint);
      else if (kind === 'startsFirst') constraints.prefer(aLo.variable, bLo.variable, 0, WEIGHT.hint);
      else if (kind === 'endsLast') constraints.prefer(bHi.variable, aHi.variable, 0, WEIGHT.hint);
      else if (kind === 'inLine') constraints.pull(aLo.variable, bLo.variable, gap, WEIGHT.inLine);
      else {
        const offset = (this.leastSize(a) >> 1) - (this.leastSize(b) >> 1);
        constraints.pull(aLo.variable, bLo.variable, offset, WEIGHT.tie);
      }
    }
  }

  /** Makes the extent of the whole drawing count, and returns the variable at its low end. */
  private shortenWhole(): number {
    const { axis, other, constraints } = this;
    const { lo, hi } = boundsOf(this.drawing);
    const hasBefore = new Uint8Array(constraints.starts.length);
    const hasAfter = new Uint8Array(constraints.starts.length);
    const isWall = new Uint8Array(constraints.starts.length);
    for (const { variable } of this.walls) isWall[variable] = 1;
    constraints.tails.forEach((before, arc) => {
      const after = constraints.heads[arc];
      if (isWall[before] && isWall[after]) hasAfter[before] = hasBefore[after] = 1;
    });
    const [first, last] = [constraints.variable(lo[axis]), constraints.variable(hi[axis])];
    isWall.forEach((is, variable) => {
      if (is && !hasBefore[variable]) constraints.separate(first, variable, 0);
      if (is && !hasAfter[variable]) constraints.separate(variable, last, 0);
    });
    const usual = 1 + Math.round((hi[other] - lo[other]) * (axis === 0 ? 0.2 : 0.1));
    const isTooLarge = hi[axis] - lo[axis] >= this.problem.room[axis];
    constraints.shorten(first, last, isTooLarge ? WEIGHT.tie - 1 : Math.min(usual, WEIGHT.extent));
    return first;
  }

  private moved(placeOf: (moving: Wall) => number): Drawing {
    const { axis, other, drawing } = this;
    const moveBox = ({ lo, hi }: Box, sides: Sides): Box => ({
      lo: pairOn(axis, placeOf(sides[0]), lo[other]),
      hi: pairOn(axis, placeOf(sides[1]), hi[other]),
    });
    return {
      boxes: drawing.boxes.map((box, i) => moveBox(box, this.boxSides[i])),
      tags: drawing.tags.map((tag, i) => ({ ...tag, box: moveBox(tag.box, this.tagSides[i]) })),
      routes: this.routes.map(({ points, boxes }, route) => ({
        points: corners(points.map((point, i) => pairOn(axis, placeOf(this.pointWalls[route][i]), point[other]))),
        boxes,
      })),
      ties: drawing.ties,
    };
  }
}

/** From the first cell of a tag to its last, with its piece of line and the blank beside an upright one. */
export function tagSize({ text, side }: Pick<Tag, 'text' | 'side'>): Pair {
  const besideAxis = side === undefined ? undefined : axisOf(side);
  return [text.width + (besideAxis === 0 ? 1 : -1), text.height - (besideAxis === 1 ? 0 : 1)];
}
