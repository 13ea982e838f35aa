// Turns places on the grid into a sketch without lines.

import type { Drawing, Tie } from '../drawing/drawing.js';
import { tie } from '../drawing/ties.js';
import { AXES, type Axis, across, type Box, cover, emptyBox, type Pair } from '../geometry.js';
import { firstAtLeast, groupBy, largest, sortedDistinct, startsOf } from '../numbers.js';
import { gridPlaceOf } from '../problem/pins.js';
import type { Body, Cell, Problem } from '../problem/types.js';
import { GRID_BUDGET } from '../tuning.js';
import { gridSpanOf } from './cost.js';
import { type Places, sum } from './levels.js';

/** Between columns and between rows. Frames and lines share it. */
const GUTTER: Readonly<Pair> = [8, 4];

/** The columns or the rows that are in use, with their places in cells. */
class Tracks {
  private readonly used: Float64Array;
  private readonly starts: number[];

  constructor(
    squares: readonly Box[],
    sizes: readonly number[],
    private readonly axis: Axis,
  ) {
    this.used = sortedDistinct(squares.flatMap(({ lo, hi }) => [lo[axis], hi[axis]]));
    const widths = new Array<number>(this.used.length).fill(2);
    squares.forEach(({ lo, hi }, i) => {
      const [first, last] = [firstAtLeast(this.used, lo[axis]), firstAtLeast(this.used, hi[axis])];
      for (let track = first; track <= last; track++)
        widths[track] = Math.max(widths[track], Math.ceil(sizes[i] / (last - first + 1)));
    });
    this.starts = startsOf(widths.map((width) => width + GUTTER[axis]));
  }

  range({ lo, hi }: Box): Pair {
    const { axis, used, starts } = this;
    return [starts[firstAtLeast(used, lo[axis])], starts[firstAtLeast(used, hi[axis]) + 1] - GUTTER[axis]];
  }
}

/** With `keepsShape`, all bodies keep their columns and rows, not only the pinned ones. */
export function sketchGrid(problem: Problem, places: Places, keepsShape: boolean): Drawing {
  const { bodies, cells, frames } = problem;
  const ofBodies = bodies.map((body) => squaresAt(places[body.index], gridSpanOf(body)));
  const ofCells = cells.map((cell) => {
    const { at, span } = gridPlaceOf(cell);
    return cell.body.pin ? squaresAt(sum(places[cell.body.index], at), span) : ofBodies[cell.body.index];
  });
  const isPinnedPart = ({ body, field }: Cell): boolean => !!body.pin && !field && body.cells.length > 1;
  const pieces = [
    ...bodies.map(({ index, size }) => ({ squares: ofBodies[index], size })),
    ...cells.filter(isPinnedPart).map(({ index }) => ({ squares: ofCells[index], size: [2, 2] })),
  ];
  const tracks = AXES.map(
    (axis) =>
      new Tracks(
        pieces.map(({ squares }) => squares),
        pieces.map(({ size }) => size[axis]),
        axis,
      ),
  );
  const boxOf = (range: (axis: Axis) => Pair): Box => {
    const [xs, ys] = [range(0), range(1)];
    return { lo: [xs[0], ys[0]], hi: [xs[1], ys[1]] };
  };

  const boxes = cells.map((cell) =>
    boxOf((axis) => {
      const { body, box } = cell;
      const [from, to] = tracks[axis].range(ofBodies[body.index]);
      if (isPinnedPart(cell)) {
        const [lo, hi] = tracks[axis].range(ofCells[cell.index]);
        return [lo === from ? lo : lo - GUTTER[axis] / 2, hi === to ? hi : hi + GUTTER[axis] / 2];
      }
      if (body.cells.length === 1 && gridSpanOf(body)[axis] > 1) return [from, to];
      const start = from + ((to - from - Math.max(body.size[axis], 2)) >> 1);
      return [start + box.lo[axis], start + Math.max(box.hi[axis], 2)];
    }),
  );
  const ofFrames = frames.map(emptyBox);
  for (const { index, frame: innermost } of bodies)
    for (let frame = innermost; frame; frame = frame.parent)
      cover(ofFrames[frame.index], ofBodies[index].lo, ofBodies[index].hi);
  const deepest = largest(frames, (frame) => frame.depth);
  for (const { index, depth } of frames)
    boxes.push(
      boxOf((axis) => {
        const [from, to] = tracks[axis].range(ofFrames[index]);
        const margin = ((GUTTER[axis] / 2) * (deepest - depth + 1)) / (deepest + 1);
        return [from - margin, to + margin];
      }),
    );

  const held = cells.filter(
    ({ body, field }, i) => (keepsShape || body.pin) && (body.pin && !field ? true : body.cells[0].index === i),
  );
  const clusters = [...groupBy(held, ({ body }) => (keepsShape ? undefined : body.pin?.root)).values()];
  const ties = clusters.flatMap((members) => AXES.flatMap((axis) => tiesWithin(problem, members, ofCells, axis)));
  // The rest stay in their rows and columns for the look of it.
  const loose = keepsShape ? [] : bodies.filter((body) => !body.pin && body.cells.length);
  for (const axis of AXES)
    for (const line of groupBy(loose, (body) => places[body.index][axis]).values()) {
      line.sort((a, b) => places[a.index][across(axis)] - places[b.index][across(axis)]);
      const inset = ({ cells: [{ box }], size }: Body): number => box.lo[axis] - (size[axis] >> 1);
      for (let i = 1; i < line.length; i++)
        if (axis === 1 || places[line[i].index][1] === places[line[i - 1].index][1] + 1)
          ties.push(
            tie(
              'inLine',
              axis,
              line[i - 1].cells[0].index,
              line[i].cells[0].index,
              inset(line[i]) - inset(line[i - 1]),
            ),
          );
    }
  return { boxes, routes: problem.links.map(() => undefined), tags: [], ties };
}

function squaresAt(place: Pair, span: Pair): Box {
  return { lo: place, hi: [place[0] + span[0] - 1, place[1] + span[1] - 1] };
}

/** Keeps cells in their columns, or in their rows. */
function tiesWithin({ spacing }: Problem, members: readonly Cell[], squares: readonly Box[], axis: Axis): Tie[] {
  const byRange = groupBy(members, ({ index }) => `${squares[index].lo[axis]} ${squares[index].hi[axis]}`);
  const tracks = [...byRange.values()].map((cells) => ({
    cells,
    lo: squares[cells[0].index].lo[axis],
    hi: squares[cells[0].index].hi[axis],
  }));
  tracks.sort((a, b) => a.lo - b.lo || b.hi - a.hi);
  const ties: Tie[] = [];
  const tieAll = (first: readonly Cell[], second: readonly Cell[], kind: Tie['kind'], gap: number): void => {
    for (const a of first.slice(0, GRID_BUDGET.mostTied))
      for (const b of second.slice(0, GRID_BUDGET.mostTied))
        if (a.body !== b.body) ties.push(tie(kind, axis, a.index, b.index, gap));
  };
  tracks.forEach(({ cells, hi }, i) => {
    for (let k = 1; k < cells.length; k++) tieAll([cells[k - 1]], [cells[k]], 'centred', 0);
    let nextEnd = Infinity;
    for (let k = i + 1; k < tracks.length && tracks[k].lo <= nextEnd; k++) {
      const other = tracks[k];
      if (other.hi <= hi) for (const kind of ['startsFirst', 'endsLast'] as const) tieAll(cells, other.cells, kind, 0);
      if (other.lo <= hi) continue;
      nextEnd = Math.min(nextEnd, other.hi);
      const isSpaced = other.lo > hi + 1;
      tieAll(cells, other.cells, 'before', isSpaced ? spacing.straight[axis] - axis : spacing.node[axis]);
    }
  });
  return ties;
}
