// Between two layers, each fan that is not straight gets a bar on a track (Sander 2003). There are as many tracks
// as it takes.
import { firstAtLeast, largest, smallest, sortedDistinct } from '../numbers.js';
import type { Hop } from './graph.js';
import { type Fan, placeOf } from './position.js';

/** A bar across the flow, with lines that come down to it and lines that go down from it. */
export interface Bar {
  readonly tops: number[];
  readonly bottoms: number[];
  lo: number;
  hi: number;
  track: number;
  /** For a line that had to be set aside: the bar that takes it back to its place. */
  detours: Map<number, Bar> | undefined;
}

export interface Channel {
  readonly tracks: number;
  readonly barOf: Map<Hop, Bar>;
  /** Whether some line runs between two whole coordinates. */
  readonly needsRoom: boolean;
}

/** Up to this many bars, each looks for the place among the others where it crosses the fewest. */
const FEW_BARS = 120;

export function routeChannel(fans: readonly Fan[], mayUseWholeLanes: boolean): Channel {
  const barOf = new Map<Hop, Bar>();
  const bars: Bar[] = [];
  const straights: number[] = [];
  for (const fan of fans) {
    if (!fan.hops[0].isDrawn) continue;
    const hub = placeOf(fan.hub);
    if (fan.tips.length === 1 && placeOf(fan.tips[0]) === hub) {
      straights.push(hub);
      continue;
    }
    const bent = fan.hops.filter((hop) => placeOf(hop.top) !== placeOf(hop.bottom));
    if (bent.length < fan.hops.length) straights.push(hub);
    // Two branches at one point of a straight line would look like a crossing, so each side gets a bar.
    const isLeft = (hop: Hop): boolean => placeOf(hop.top) < hub || placeOf(hop.bottom) < hub;
    const parts = bent.length < fan.hops.length ? [bent.filter(isLeft), bent.filter((hop) => !isLeft(hop))] : [bent];
    for (const hops of parts) {
      if (!hops.length) continue;
      const bar = barBetween(...endsOf(fan, hops));
      bars.push(bar);
      for (const hop of hops) barOf.set(hop, bar);
    }
  }
  if (!bars.length) return { tracks: 0, barOf, needsRoom: false };
  const order = stacked(preferredOrder(bars), straights, mayUseWholeLanes);
  return { tracks: assignTracks(order), barOf, needsRoom: order.some((bar) => !Number.isInteger(bar.tops[0])) };
}

function endsOf({ hub }: Fan, hops: readonly Hop[]): [tops: number[], bottoms: number[]] {
  const tips = hops.map(({ top, bottom }) => placeOf(top === hub ? bottom : top));
  return hops[0].top === hub ? [[placeOf(hub)], tips] : [tips, [placeOf(hub)]];
}

function barBetween(tops: number[], bottoms: number[]): Bar {
  const bar: Bar = { tops, bottoms, lo: 0, hi: 0, track: 0, detours: undefined };
  measure(bar);
  return bar;
}

function measure(bar: Bar): void {
  const places = bar.tops.concat(bar.bottoms);
  bar.lo = smallest(places, (place) => place);
  bar.hi = largest(places, (place) => place, -Infinity);
}

function crossingsIfAbove(upper: Bar, lower: Bar): number {
  if (upper.hi < lower.lo || lower.hi < upper.lo) return 0;
  let count = 0;
  for (const place of lower.tops) if (upper.lo <= place && place <= upper.hi) count++;
  for (const place of upper.bottoms) if (lower.lo <= place && place <= lower.hi) count++;
  return count;
}

function preferredOrder(bars: Bar[]): Bar[] {
  // Of two that lead the same way, the one further ahead turns first.
  const leadsUp = (bar: Bar): boolean => bar.tops[0] < bar.bottoms[0];
  bars.sort((a, b) => Number(leadsUp(a)) - Number(leadsUp(b)) || (leadsUp(a) ? b.lo - a.lo : a.hi - b.hi));
  if (bars.length > FEW_BARS) return bars;
  for (const bar of bars.length > 2 ? [...bars, ...bars] : [...bars]) {
    const old = bars.indexOf(bar);
    bars.splice(old, 1);
    let [change, least, best] = [0, 0, 0];
    for (let i = 0; i < bars.length; i++) {
      change += crossingsIfAbove(bars[i], bar) - crossingsIfAbove(bar, bars[i]);
      if (change < least || (change === least && i < old)) [least, best] = [change, i + 1];
    }
    bars.splice(best, 0, bar);
  }
  return bars;
}

/** The bars from top to bottom, as near to the preferred order as lines in the same lane allow. */
function stacked(preferred: readonly Bar[], straights: readonly number[], mayUseWholeLanes: boolean): Bar[] {
  const comingDownAt = new Map<number, Bar>();
  for (const bar of preferred) for (const place of bar.tops) comingDownAt.set(place, bar);
  let lanes: Lanes | undefined;
  const done = new Set<Bar>();
  const waiting = new Set<Bar>();
  const order: Bar[] = [];
  const last: Bar[] = [];
  for (const first of preferred) {
    for (const path = done.has(first) ? [] : [first]; path.length; ) {
      const bar = path[path.length - 1];
      waiting.add(bar);
      const blocked = bar.bottoms.findIndex(
        (place) => !done.has(comingDownAt.get(place) ?? bar) && (comingDownAt.get(place) ?? bar) !== bar,
      );
      if (blocked < 0) {
        order.push(bar);
        done.add(bar);
        path.pop();
        continue;
      }
      const place = bar.bottoms[blocked];
      const above = comingDownAt.get(place) as Bar;
      if (!waiting.has(above)) {
        path.push(above);
        continue;
      }
      // Each waits for the other: this line goes down beside its lane, and returns to it at the very bottom.
      lanes ??= new Lanes(
        [...preferred.flatMap((one) => [...one.tops, ...one.bottoms]), ...straights],
        mayUseWholeLanes,
      );
      const aside = lanes.takeBeside(place, bar.tops[0] < place ? -1 : 1);
      const detour = barBetween([aside], [place]);
      bar.bottoms[blocked] = aside;
      bar.detours = (bar.detours ?? new Map()).set(place, detour);
      measure(bar);
      last.push(detour);
    }
  }
  return [...order, ...last];
}

/** The places across the flow at which lines run in one channel. */
class Lanes {
  private readonly first: Float64Array;
  private readonly taken: Set<number>;

  constructor(
    places: readonly number[],
    private readonly mayBeWhole: boolean,
  ) {
    this.first = sortedDistinct(places);
    this.taken = new Set(places);
  }

  takeBeside(place: number, side: number): number {
    const whole = this.mayBeWhole ? [place + side, place - side].find((lane) => !this.taken.has(lane)) : undefined;
    const neighbour = this.first[firstAtLeast(this.first, place) + side] ?? Infinity;
    const lane = whole ?? place + (side * Math.min(Math.abs(neighbour - place), 1)) / 3;
    this.taken.add(lane);
    return lane;
  }
}

/** Lays each bar on the first track below all that it overlaps, and returns the number of tracks. */
function assignTracks(order: readonly Bar[]): number {
  const places = sortedDistinct(order.flatMap((bar) => [bar.lo, bar.hi]));
  const depth = new Int32Array(places.length);
  let tracks = 0;
  for (const bar of order) {
    const [first, last] = [firstAtLeast(places, bar.lo), firstAtLeast(places, bar.hi)];
    for (let i = first; i <= last; i++) bar.track = Math.max(bar.track, depth[i]);
    depth.fill(bar.track + 1, first, last + 1);
    tracks = Math.max(tracks, bar.track + 1);
  }
  return tracks;
}
