// Finds each label a place. Where there is no room, the label goes in as a speck, and compaction makes the room.

import { type Drawing, frameBoxIndex, isLinkTag, type Route, respaced, type Tag, tagSize } from '../drawing/drawing.js';
import { findRuns, type Run, without } from '../drawing/runs.js';
import {
  AXES,
  type Axis,
  across,
  axisOf,
  type Box,
  borderOf,
  boxesMeet,
  distance,
  EAST,
  type Heading,
  headingAlong,
  NORTH,
  type Pair,
  pairOn,
  STEP_LENGTH,
  signOf,
  turn,
} from '../geometry.js';
import { cheapest, firstAtLeast, largest } from '../numbers.js';
import type { Frame, Link, LinkLabel, Problem } from '../problem/types.js';
import { FINISH_BUDGET } from '../tuning.js';
import type { Work } from '../work.js';

/** A piece of line that belongs to one link alone. */
interface Piece {
  readonly axis: Axis;
  readonly at: number;
  readonly lo: number;
  readonly hi: number;
}

export function placeTags(problem: Problem, sketch: Drawing, work: Work): Drawing {
  const hasTags =
    problem.links.some((link) => link.labels.length) ||
    problem.frames.some((frame) => frame.title) ||
    problem.cells.some((cell) => cell.outsideLabel);
  return hasTags ? new Tagger(problem, respaced(sketch), work).run() : sketch;
}

class Tagger {
  private readonly runs: Run[][];
  /** The `at` of each run, to find those that cross a stretch. */
  private readonly runPlaces: number[][];
  private readonly pieces: Piece[][];
  private readonly tags: Tag[];
  private readonly obstacles: Box[] = [];
  private readonly looksAround: boolean;
  /** Far less than the distance between any two coordinates. */
  private readonly speck: number;

  constructor(
    private readonly problem: Problem,
    private readonly drawing: Drawing,
    private readonly work: Work,
  ) {
    this.runs = AXES.map((axis) => findRuns(drawing.routes, axis));
    this.runPlaces = this.runs.map((runs) => runs.map((run) => run.at));
    this.pieces = problem.links.map(() => []);
    for (const axis of AXES) for (const run of this.runs[axis]) this.addRun(run, axis);
    // Joints at both ends can leave a link no line of its own.
    for (const { index, labels } of problem.links)
      if (labels.length && !this.pieces[index].length) this.pieces[index] = piecesOf(drawing.routes[index] as Route);
    drawing.boxes.forEach((box, i) => {
      if (i < problem.cells.length) this.obstacles.push(box);
      else for (const axis of AXES) for (const at of [box.lo, box.hi]) this.obstacles.push(sideOf(box, axis, at));
    });
    this.tags = drawing.tags.filter((tag) => !isLinkTag(tag) || this.isBesideOwnLine(tag));
    for (const tag of this.tags) this.obstacles.push(tag.box);
    const count = this.obstacles.length + 3 * problem.links.length + problem.cells.length;
    this.looksAround = problem.links.length * this.obstacles.length < FINISH_BUDGET.mostComparisons;
    this.speck = 2 ** -(32 - Math.clz32(count) + 8);
    work.steps += 60 * count;
  }

  run(): Drawing {
    const placed = new Set(this.tags.map(({ role, owner }) => role + owner));
    const add = (tag: Tag): void => {
      this.tags.push(tag);
      this.obstacles.push(tag.box);
    };
    for (const frame of this.problem.frames)
      if (frame.title && !placed.has(`title${frame.index}`)) add(this.title(frame));
    for (const { index, outsideLabel: text } of this.problem.cells) {
      if (!text || placed.has(`xlabel${index}`)) continue;
      const { cells } = this.problem.cells[index].body;
      const right = largest(cells, (cell) => this.drawing.boxes[cell.index].hi[0], -Infinity);
      const { lo, hi } = this.drawing.boxes[index];
      const corner: Pair = [right, lo[1] + ((hi[1] - lo[1]) * (index - cells[0].index)) / cells.length];
      add({
        role: 'xlabel',
        owner: index,
        text,
        side: undefined,
        box: this.speckAt(corner, { text, side: undefined }),
      });
    }
    for (const link of this.problem.links)
      for (const label of link.labels) if (!placed.has(label.role + link.index)) add(this.label(link, label));
    return { ...this.drawing, tags: this.tags };
  }

  private addRun(run: Run, axis: Axis): void {
    this.obstacles.push({ lo: pairOn(axis, run.lo, run.at), hi: pairOn(axis, run.hi, run.at) });
    for (const segment of run.segments) {
      if (!this.problem.links[segment.route].labels.length) continue;
      const others = run.segments.length > 1 ? run.segments.filter((other) => other !== segment) : [];
      for (const [lo, hi] of without(segment.lo, segment.hi, others))
        this.pieces[segment.route].push({ axis, at: run.at, lo, hi });
    }
  }

  private isBesideOwnLine({ owner, box, side }: Tag): boolean {
    const at = borderOf(box, turn(side as Heading, 2));
    const axis = across(axisOf(side as Heading));
    return this.pieces[owner].some((p) => p.axis === axis && p.at === at && p.lo < box.lo[axis] && box.hi[axis] < p.hi);
  }

  /** The parts of a piece between the lines and frames that cross or meet it. */
  private freeParts({ axis, at, lo, hi }: Piece): Pair[] {
    const other = across(axis);
    const cuts: number[] = [];
    for (let i = firstAtLeast(this.runPlaces[other], lo); this.runPlaces[other][i] < hi; i++) {
      const run = this.runs[other][i];
      if (run.lo <= at && at <= run.hi) cuts.push(run.at);
    }
    for (const box of this.drawing.boxes.slice(this.problem.cells.length))
      if (box.lo[other] < at && at < box.hi[other]) cuts.push(box.lo[axis], box.hi[axis]);
    return without(
      lo,
      hi,
      cuts.sort((a, b) => a - b).map((cut) => ({ lo: cut, hi: cut })),
    );
  }

  /** A box just after `point` that is too small to touch anything but the line through that point. */
  private speckAt(point: Pair, tag: Pick<Tag, 'text' | 'side'>): Box {
    const size = tagSize(tag);
    const nudge = 2 * this.speck;
    const box: Box = { lo: [point[0] + nudge, point[1] + nudge], hi: [0, 0] };
    for (const axis of AXES) {
      const isBeside = tag.side !== undefined && axisOf(tag.side) === axis;
      if (isBeside) box.lo[axis] = point[axis] - (signOf(tag.side as Heading) < 0 ? this.speck : 0);
      box.hi[axis] =
        isBeside && box.lo[axis] < point[axis] ? point[axis] : box.lo[axis] + (size[axis] ? this.speck : 0);
    }
    return box;
  }

  private title(frame: Frame): Tag {
    const box = this.drawing.boxes[frameBoxIndex(this.problem, frame)];
    const text = frame.title as Tag['text'];
    const at = borderOf(box, frame.titleSide);
    const parts = this.freeParts({ axis: 0, at, lo: box.lo[0], hi: box.hi[0] });
    if (frame.titleAlignment === 'right') parts.reverse();
    const [lo] = cheapest(
      parts,
      (part) => Math.max(text.width + 3 - (part[1] - part[0]), 0) + (part === parts[0] ? 0 : 8),
    );
    const side = turn(frame.titleSide, 2);
    return { role: 'title', owner: frame.index, text, side, box: this.speckAt([lo, at], { text, side }) };
  }

  private label(link: Link, { role, text }: LinkLabel): Tag {
    const { points } = this.drawing.routes[link.index] as Route;
    const end = role === 'headlabel' ? points[points.length - 1] : points[0];
    const isLoop = link.edge.from === link.edge.to;
    let best: { cost: number; side: Heading; box: Box | undefined; point: Pair } | undefined;
    for (const piece of this.pieces[link.index]) {
      const { axis, at } = piece;
      // Lengthening the middle of a loop would stretch its node.
      const stiffness = !isLoop ? 1 : (points[0][1] === points[1][1]) === (axis === 0) ? 0.2 : 8;
      const nearby = this.obstaclesNear(piece, text);
      for (const [lo, hi] of this.freeParts(piece))
        for (const sign of [-1, 1]) {
          const side = headingAlong(across(axis), sign);
          const size = tagSize({ text, side });
          const margin = axis === 0 ? 3 : 1.5;
          const spare = hi - lo - size[axis] - 2 * margin;
          for (const share of spare > 1 ? [0.5, 0, 1] : [0.5]) {
            const from = lo + margin + spare * share;
            const far = at + sign * size[across(axis)];
            const box: Box = {
              lo: pairOn(axis, Math.max(from, lo), Math.min(at, far)),
              hi: pairOn(axis, Math.min(from + size[axis], hi), Math.max(at, far)),
            };
            // Where the piece is too short for them, the labels of its ends must still keep their order.
            const lean = role === 'label' || spare > 1 ? 0 : (Math.sign(end[axis] - (lo + hi) / 2) * (hi - lo)) / 4;
            const point = pairOn(axis, from + size[axis] / 2 + lean, at);
            const crowding = crowdingOf(
              box,
              side,
              [Math.max(from - margin / 2, lo), Math.min(from + size[axis] + margin / 2, hi)],
              nearby,
            );
            const habit =
              (side === NORTH || side === EAST ? 0 : axis === 0 ? 1.5 : 1) +
              (share === 0.5 ? 0 : 0.2) +
              (axis === axisOf(link.heading) ? 0 : 2);
            const remoteness = role === 'label' ? 0 : 4 * distance(end, point);
            const cost = Math.max(-spare, 0) * STEP_LENGTH[axis] * stiffness + crowding + habit + remoteness;
            const isFree = this.looksAround && spare >= 0 && crowding === 0;
            if (!best || cost < best.cost) best = { cost, side, box: isFree ? box : undefined, point };
          }
        }
    }
    const { side, box, point } = best as NonNullable<typeof best>;
    return {
      role,
      owner: link.index,
      text,
      side,
      box: box ?? this.speckAt(this.clearOfSiblings(link, point, side, end), { text, side }),
    };
  }

  /** Moves a point on a line past the link's other labels, toward `end`. */
  private clearOfSiblings(link: Link, point: Pair, side: Heading, end: Pair): Pair {
    if (link.labels.length === 1) return point;
    const [out, axis] = [axisOf(side), across(axisOf(side))];
    const moved: Pair = [...point];
    const boxes = this.tags.filter((tag) => isLinkTag(tag) && tag.owner === link.index).map((tag) => tag.box);
    const sign = end[axis] < point[axis] ? -1 : 1;
    for (const { lo, hi } of boxes.sort((a, b) => sign * (a.lo[axis] - b.lo[axis]))) {
      const isOnLine = lo[out] <= point[out] && point[out] <= hi[out];
      const isInTheWay = isOnLine && lo[axis] <= moved[axis] + 4 * this.speck && moved[axis] <= hi[axis];
      if (isInTheWay) moved[axis] = sign > 0 ? hi[axis] : lo[axis] - 5 * this.speck;
    }
    return moved;
  }

  private obstaclesNear({ axis, at, lo, hi }: Piece, text: Tag['text']): Box[] {
    if (!this.looksAround) return [];
    const reach = (axis === 0 ? text.height : text.width) + 4;
    const area: Box = { lo: pairOn(axis, lo, at - reach), hi: pairOn(axis, hi, at + reach) };
    this.work.steps += this.obstacles.length;
    const isOwnLine = (box: Box): boolean => box.lo[across(axis)] === at && box.hi[across(axis)] === at;
    return this.obstacles.filter((box) => boxesMeet(box, area) && !isOwnLine(box));
  }
}

function piecesOf({ points }: Route): Piece[] {
  return points.slice(1).map((to, i) => {
    const from = points[i];
    const axis = from[1] === to[1] ? 0 : 1;
    return { axis, at: from[across(axis)], lo: Math.min(from[axis], to[axis]), hi: Math.max(from[axis], to[axis]) };
  });
}

function sideOf({ lo, hi }: Box, axis: Axis, corner: Pair): Box {
  return { lo: pairOn(axis, lo[axis], corner[across(axis)]), hi: pairOn(axis, hi[axis], corner[across(axis)]) };
}

/** How far things must give way for a label in `box`, in rows. */
function crowdingOf(box: Box, side: Heading, [from, to]: Pair, obstacles: readonly Box[]): number {
  const out = axisOf(side);
  const along = across(out);
  const sign = signOf(side);
  const line = borderOf(box, turn(side, 2));
  const wanted = box.hi[out] - box.lo[out] + (out === 0 ? 3 : 2);
  let lacking = 0;
  for (const { lo, hi } of obstacles) {
    if (lo[along] >= to || hi[along] <= from) continue;
    const [near, far] = sign > 0 ? [lo[out] - line, hi[out] - line] : [line - hi[out], line - lo[out]];
    if (far >= 0) lacking = Math.max(lacking, wanted - Math.max(near, 0));
  }
  return lacking * STEP_LENGTH[out];
}
