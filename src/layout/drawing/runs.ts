import { type Axis, across } from '../geometry.js';
import { firstAtLeast } from '../numbers.js';
import type { Route } from './drawing.js';

/** A straight stretch of ink from `lo` to `hi`, at `at` on the other axis. */
export interface Stretch {
  readonly at: number;
  readonly lo: number;
  hi: number;
}

/** The part of a route from its point `step` to the next. */
export interface Segment extends Stretch {
  readonly route: number;
  readonly step: number;
}

/** Segments that overlap, as those of a shared trunk do, are one run. */
export interface Run extends Stretch {
  readonly segments: Segment[];
}

/** The runs that extend along `axis`, sorted by `at` and then by `lo`. */
export function findRuns(routes: readonly (Route | undefined)[], axis: Axis): Run[] {
  const other = across(axis);
  const segments: Segment[] = [];
  for (let route = 0; route < routes.length; route++) {
    const points = routes[route]?.points;
    if (!points) continue;
    for (let step = points[0][other] === points[1][other] ? 0 : 1; step + 1 < points.length; step += 2) {
      const from = points[step][axis];
      const to = points[step + 1][axis];
      segments.push({ at: points[step][other], lo: Math.min(from, to), hi: Math.max(from, to), route, step });
    }
  }
  segments.sort(byPlace);
  const runs: Run[] = [];
  let run: Run | undefined;
  for (let i = 0; i < segments.length; i++) {
    const segment = segments[i];
    if (run && run.at === segment.at && segment.lo <= run.hi) {
      run.hi = Math.max(run.hi, segment.hi);
      run.segments.push(segment);
    } else {
      run = { at: segment.at, lo: segment.lo, hi: segment.hi, segments: [segment] };
      runs.push(run);
    }
  }
  return runs;
}

/** The routes that cross another. */
export function crossedRoutes(routes: readonly (Route | undefined)[]): Set<number> {
  const upright = findRuns(routes, 1);
  const columns = upright.map((run) => run.at);
  const crossed = new Set<number>();
  const mark = ({ segments }: Run, at: number): void => {
    for (const { lo, hi, route } of segments) if (lo < at && at < hi) crossed.add(route);
  };
  for (const level of findRuns(routes, 0))
    for (let i = firstAtLeast(columns, level.lo + 1); columns[i] < level.hi; i++) {
      if (upright[i].lo >= level.at || upright[i].hi <= level.at) continue;
      mark(level, columns[i]);
      mark(upright[i], level.at);
    }
  return crossed;
}

export function byPlace(a: Stretch, b: Stretch): number {
  return a.at - b.at || a.lo - b.lo;
}

/** What is left of the stretch from `lo` to `hi` without the given ones, which are sorted by `lo`. */
export function without(lo: number, hi: number, taken: Iterable<{ lo: number; hi: number }>): [number, number][] {
  const left: [number, number][] = [];
  let from = lo;
  for (const cut of taken) {
    if (cut.lo >= hi || from >= hi) break;
    if (cut.lo > from) left.push([from, cut.lo]);
    from = Math.max(from, cut.hi);
  }
  if (from < hi) left.push([from, hi]);
  return left;
}
