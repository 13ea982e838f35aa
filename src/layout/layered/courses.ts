// Says of each link between which ranks it runs, whether the layers can draw it, and with which others it shares lanes.
import { type Heading, turn } from '../geometry.js';
import { groupBy } from '../numbers.js';
import { isOutermost } from '../problem/bodies.js';
import { isInward } from '../problem/frames.js';
import type { Body, Cell, Frame, Link, LinkEnd, Problem } from '../problem/types.js';
import { ENDS, type End, linkEnd, otherEnd, type Trunk } from './graph.js';
import type { Ranking } from './rank.js';

/** A path before it has blocks. */
export interface Course {
  readonly link: Link;
  readonly isReversed: boolean;
  /** Of the upper end and of the lower. */
  readonly ranks: readonly [number, number];
  readonly isDrawn: boolean;
  readonly isTooth: boolean;
  trunk: Trunk | undefined;
}

/** Links may share lanes at an end if this gives them the same number. */
export type Sharing = (link: Link, end: End) => number | undefined;

/** `extents` has the first and last rank of each frame. Links that neither descend nor rise have no course. */
export function planCourses(
  problem: Problem,
  { ranks, teeth }: Ranking,
  extents: readonly (readonly number[])[],
): Course[] {
  const rankAt = ({ body, frame }: LinkEnd, last: number): number =>
    body ? ranks[body.index] : extents[(frame as Frame).index][last];
  const courses: Course[] = [];
  for (const link of problem.links) {
    const { 0: from, 1: to } = link.ends;
    if ((from.frame || to.frame) && isInward(link.ends)) continue;
    const isReversed = rankAt(to, 1) < rankAt(from, 0);
    const upper = isReversed ? to : from;
    const lower = isReversed ? from : to;
    const span: Course['ranks'] = [rankAt(upper, 1), rankAt(lower, 0)];
    if (span[0] >= span[1]) continue;
    const isDrawn = isReachable(upper, problem.flow) && isReachable(lower, turn(problem.flow, 2));
    courses.push({
      link,
      isReversed,
      ranks: span,
      isDrawn,
      isTooth: teeth.has(link),
      trunk: undefined,
    });
  }
  return courses;
}

/** The cells at which a line may leave by `side`. */
export function cellsFacing({ body, cells }: LinkEnd, side: Heading): readonly Cell[] {
  if (body?.cells.length === 1) return cells;
  // A line to a whole record that ended at a field with a port would seem to aim at that field.
  const plain = cells.length === body?.cells.length ? cells.filter(({ field }) => field?.field.port === undefined) : [];
  return (plain.length ? plain : cells).filter((cell) => isOutermost(cell, side));
}

/** Whether the layers can lead a line to an end whose body shows them that side. */
function isReachable(end: LinkEnd, facing: Heading): boolean {
  if (end.joint !== undefined) return false;
  if (end.side !== undefined && end.side !== facing)
    return end.body?.cells.length === 1 && end.side !== turn(facing, 2);
  return !!end.frame || cellsFacing(end, facing).length > 0;
}

/** What courses must have in common to share an end; nothing if this one cannot. */
export function trunkKind(course: Pick<Course, 'link' | 'isReversed'>, end: End): string | undefined {
  const { trunk, cells } = linkEnd(course, end);
  return trunk && `${cells[0].index} ${cells.length} ${course.isReversed} ${trunk}`;
}

/** The node or frame to which a course leads from that end. */
export function farEndOf(course: Pick<Course, 'link' | 'isReversed'>, end: End): Cell['node'] | Frame | undefined {
  const { cells, frame } = linkEnd(course, otherEnd(end));
  return frame ?? cells[0].node;
}

/**
 * A row of checks, each with a labelled exit to the same node, ends with an exit that is short. It should look like
 * the others, and leave the other branch of its check straight.
 */
function lastExitsOf(courses: readonly Course[]): Set<Link> {
  if (courses.every(({ link }) => !link.labels.length)) return new Set();
  const forward = courses.filter(({ isReversed }) => !isReversed);
  const checks = [...groupBy(forward, ({ link }) => link.ends[0].body).values()]
    .filter(({ length }) => length === 2)
    .map((branches) => branches.filter(({ link }) => link.labels.length));
  const targetOf = ({ link }: Course): Body | undefined => link.ends[1].body;
  const ends = new Set(checks.flatMap((branches) => branches.filter(isLong).map(targetOf)));
  const exits = checks.map((branches) => branches.filter((branch) => ends.has(targetOf(branch))));
  return new Set(exits.filter(({ length }) => length === 1).map(([{ link }]) => link));
}

function isLong({ ranks }: Course): boolean {
  return ranks[1] - ranks[0] > 1;
}

/**
 * Gives the teeth of each comb a trunk, and the long courses of each fan, the largest fans first.
 * A label stands near its source on a line of its own, so a labelled course shares only the way to its target.
 */
export function bundleCourses(courses: readonly Course[], { teeth }: Ranking, sharing: Sharing): void {
  const fans: { end: End; members: Course[] }[] = [];
  const lastExits = lastExitsOf(courses);
  for (const end of ENDS) {
    const mayShare = (course: Course): boolean => {
      const { link, isDrawn, isReversed } = course;
      if (!isDrawn || teeth.has(link)) return isDrawn && teeth.get(link) === end;
      return (isLong(course) || lastExits.has(link)) && (!link.labels.length || end !== Number(isReversed));
    };
    const kindOf = (course: Course): string | undefined => {
      const kind = trunkKind(course, end);
      const set = course.isTooth ? 0 : sharing(course.link, end);
      return kind && set !== undefined ? `${set} ${kind}` : undefined;
    };
    for (const [kind, members] of groupBy(courses.filter(mayShare), kindOf))
      if (kind && members.length > 1) fans.push({ end, members });
  }
  for (const { end, members } of fans.sort((a, b) => b.members.length - a.members.length)) {
    const farEnds = groupBy(
      members.filter((course) => !course.trunk),
      (course) => farEndOf(course, end),
    );
    const trunk: Trunk = { end, lanes: [], hops: [], port: undefined, written: members[0].link.index };
    // Parallel links each need a line of their own.
    if (farEnds.size > 1) for (const [first] of farEnds.values()) first.trunk = trunk;
  }
}
