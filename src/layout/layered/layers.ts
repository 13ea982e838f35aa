// Numbers the layers. Each rank is one, and between two ranks there may be up to three thin ones: for the lines that
// start at a frame, for labels, and for the lines that end at a frame.
import { checkLimit } from '../../model/limits.js';
import { checkMemory } from '../../model/memory.js';
import type { Pair } from '../geometry.js';
import { groupBy, largest, total } from '../numbers.js';
import { labelOf } from '../problem/links.js';
import type { Problem } from '../problem/types.js';
import { LAYER_BUDGET, LAYOUT_BYTES } from '../tuning.js';
import type { Course } from './courses.js';
import { ENDS, LOWER, linkEnd, type Trunk, UPPER } from './graph.js';
import type { Ranking } from './rank.js';

export interface LayerPlan {
  readonly count: number;
  readonly ofRank: readonly number[];
  /** The first and the last layer of each frame. */
  readonly ofFrame: readonly Pair[];
  /** The layer of a course's label. */
  ofLabel(course: Course): number;
}

/** The first and the last rank of each frame. */
export function frameExtents({ bodies, frames }: Problem, { ranks }: Ranking): Pair[] {
  const extents = frames.map((): Pair => [Infinity, -Infinity]);
  const cover = (extent: Pair, first: number, last: number): void => {
    extent[0] = Math.min(extent[0], first);
    extent[1] = Math.max(extent[1], last);
  };
  for (const { index, frame } of bodies) if (frame) cover(extents[frame.index], ranks[index], ranks[index]);
  for (const { index, parent } of frames.toReversed()) if (parent) cover(extents[parent.index], ...extents[index]);
  return extents;
}

export function planLayers(
  problem: Problem,
  { ranks, teeth }: Ranking,
  extents: readonly Pair[],
  courses: readonly Course[],
): LayerPlan {
  const { frames } = problem;
  // A label is near its source, except on a comb, where only the far end of a line is its own.
  const labelEnd = ({ link, isReversed }: Course): number => 1 - (teeth.get(link) ?? Number(!isReversed));
  const labelGap = (course: Course): number => course.ranks[labelEnd(course)] - labelEnd(course);
  const isLong = ({ ranks }: Course): boolean => ranks[1] - ranks[0] > 1;
  const longTo = groupBy(courses.filter(isLong), ({ link }) => link.ends[1].body);
  const labelGaps = new Set<number>();
  /** By the end of their lines: the frames at which lines end, and the gaps in which they do. */
  const anchored = ENDS.map(() => ({ frames: new Uint8Array(frames.length), gaps: new Set<number>() }));
  for (const course of courses) {
    const isShort = !isLong(course);
    // Below a layer of its own, a label is out of the way of the trunk that its line joins.
    const mayJoinOthers = (longTo.get(course.link.ends[1].body)?.length ?? 0) > 1;
    if (labelOf(course.link) && (isShort || mayJoinOthers || course.isTooth)) labelGaps.add(labelGap(course));
    for (const end of frames.length ? ENDS : []) {
      const { frame } = linkEnd(course, end);
      if (!frame) continue;
      anchored[end].frames[frame.index] = 1;
      anchored[end].gaps.add(course.ranks[end] - end);
    }
  }
  const [exits, entries] = anchored.map(({ gaps }) => gaps);
  const ofRank = [0];
  for (let rank = 0, last = largest(ranks, (value) => value); rank < last; rank++)
    ofRank.push(ofRank[rank] + 1 + Number(exits.has(rank)) + Number(labelGaps.has(rank)) + Number(entries.has(rank)));
  refuseTooManyLines(problem, courses, ofRank);

  const ofFrame = extents.map(([first, last]): Pair => [ofRank[first], ofRank[last]]);
  for (const end of ENDS) {
    const side = end === UPPER ? 1 : 0;
    const { frames: isAnchored, gaps } = anchored[end];
    const sharesRank = (index: number, parent: number): boolean => extents[index][side] === extents[parent][side];
    // Frames take the thin layer in, and so stay level with one another, unless that puts them in an anchor's way.
    const [holdsAnchor, isUnderAnchor] = [isAnchored.slice(), new Uint8Array(frames.length)];
    for (const { index, parent } of frames.toReversed())
      if (parent && sharesRank(index, parent.index)) holdsAnchor[parent.index] |= holdsAnchor[index];
    for (const { index, parent } of frames) {
      if (parent && sharesRank(index, parent.index))
        isUnderAnchor[index] = isAnchored[parent.index] | isUnderAnchor[parent.index];
      if (gaps.has(extents[index][side] - end) && (holdsAnchor[index] || !isUnderAnchor[index]))
        ofFrame[index][side] += end === LOWER ? -1 : 1;
    }
  }
  return {
    count: ofRank[ofRank.length - 1] + 1,
    ofRank,
    ofFrame,
    ofLabel(course): number {
      const gap = labelGap(course);
      // The label of a long line can stand among the nodes of the next rank.
      return labelGaps.has(gap) ? ofRank[gap] + 1 + Number(exits.has(gap)) : ofRank[gap + 1 - labelEnd(course)];
    },
  };
}

/** Long lines fill the memory well before a finished picture could be measured, so its area is estimated from them. */
function refuseTooManyLines(
  { limits, bytesHeld, bodies }: Problem,
  courses: readonly Course[],
  layerOf: readonly number[],
): void {
  const passing = new Map<Course | Trunk, number>();
  for (const course of courses) {
    const layers = layerOf[course.ranks[1]] - layerOf[course.ranks[0]] - 1;
    const line = course.trunk ?? course;
    if (layers > (passing.get(line) ?? 0)) passing.set(line, layers);
  }
  const count = total(passing.values(), (layers) => layers);
  const bytes = LAYOUT_BYTES.inLayers * (bodies.length + courses.length) + LAYOUT_BYTES.passing * count;
  // A line needs its own cells in each layer, and runs past the tracks of the lines that pass with it.
  if (count > LAYER_BUDGET.manyPassing)
    checkLimit(limits, 'area', Math.round(count * (10 + (2.5 * count) / layerOf[layerOf.length - 1])));
  checkMemory('laying this graph out', bytesHeld + bytes);
}
