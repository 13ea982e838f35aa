// Between two layers, each fan that is not straight gets a bar on a track (Sander 2003). There are as many tracks
// as it takes.

import type { Pair } from '../geometry.js';
import { firstAtLeast, groupBy, largest, smallest, sortedDistinct } from '../numbers.js';
import { LAYER_BUDGET } from '../tuning.js';

/** A line across a channel. Lines that share their top, or their bottom, are a fan. */
export interface Wire {
  readonly top: number;
  readonly bottom: number;
  /** Is told where it turns: each a distance from the first track, and a coordinate across. */
  readonly result: { corners: readonly Pair[] | undefined } | undefined;
}

/** A bar across the flow, with lines that come down to it and lines that go down from it. */
interface Bar {
  readonly wires: readonly Wire[];
  readonly tops: number[];
  readonly bottoms: number[];
  lo: number;
  hi: number;
  track: number;
  /** The bar on the other side of the same straight line. */
  twin: Bar | undefined;
  /** For a line that had to be set aside: the bar that takes it back to its place. */
  detours: Map<number, Bar> | undefined;
}

/**
 * Returns the distance from the first track to the last. The pitches are along the flow and across it.
 * Unless it `mayForkBothWays`, a fan's branches to the two sides of a straight line leave it one after the other.
 */
export function routeChannel(wires: readonly Wire[], pitches: Readonly<Pair>, mayForkBothWays: boolean): number {
  const bars: Bar[] = [];
  const addFan = (fan: readonly Wire[]): void => {
    if (fan.length === 1) {
      if (fan[0].top !== fan[0].bottom) bars.push(barBetween([fan[0].top], [fan[0].bottom], fan));
      return;
    }
    const bent = fan.filter(({ top, bottom }) => top !== bottom);
    const isLow = ({ top, bottom }: Wire): boolean => Math.min(top, bottom) < (spreads(fan) ? top : bottom);
    const isSplit = bent.length > 1 && bent.length < fan.length && !mayForkBothWays;
    let twin: Bar | undefined;
    for (const part of isSplit ? groupBy(bent, isLow).values() : bent.length ? [bent] : []) {
      const bar = spreads(fan)
        ? barBetween(
            [part[0].top],
            part.map(({ bottom }) => bottom),
            part,
          )
        : barBetween(
            part.map(({ top }) => top),
            [part[0].bottom],
            part,
          );
      if (twin) [bar.twin, twin.twin] = [twin, bar];
      twin = bar;
      bars.push(bar);
    }
  };
  const others: Wire[] = [];
  groupBy(wires, ({ top }) => top).forEach((fan) => {
    if (fan.length > 1 && spreads(fan)) addFan(fan);
    else for (let i = 0; i < fan.length; i++) others.push(fan[i]);
  });
  groupBy(others, ({ bottom }) => bottom).forEach(addFan);

  const depth = assignTracks(stacked(preferredOrder(bars, pitches[1], wires.length), wires), pitches[0], pitches[1]);
  for (const { track, detours, wires: own } of bars)
    for (const { top, bottom, result } of own) {
      const detour = detours?.get(bottom);
      const corners: Pair[] = [
        [track, top],
        [track, detour ? detour.tops[0] : bottom],
      ];
      if (detour) corners.push([detour.track, detour.tops[0]], [detour.track, bottom]);
      if (result) result.corners = corners;
    }
  return depth;
}

function spreads(fan: readonly Wire[]): boolean {
  return fan.some(({ bottom }) => bottom !== fan[0].bottom);
}

function barBetween(tops: number[], bottoms: number[], wires: readonly Wire[] = []): Bar {
  const bar: Bar = { wires, tops, bottoms, lo: 0, hi: 0, track: 0, twin: undefined, detours: undefined };
  measure(bar);
  return bar;
}

function measure(bar: Bar): void {
  const places = bar.tops.concat(bar.bottoms);
  bar.lo = smallest(places, (place) => place);
  bar.hi = largest(places, (place) => place, -Infinity);
}

/** Two lines that would run side by side with no blank between them count as two crossings. */
function crossingsIfAbove(upper: Bar, lower: Bar, pitch: number): number {
  if (upper.hi + pitch <= lower.lo || lower.hi + pitch <= upper.lo) return 0;
  let count = 0;
  const { tops } = lower;
  const { bottoms } = upper;
  for (let i = 0; i < tops.length; i++) {
    if (upper.lo <= tops[i] && tops[i] <= upper.hi) count++;
    for (let k = 0; k < bottoms.length; k++) if (Math.abs(tops[i] - bottoms[k]) < pitch) count += 2;
  }
  for (let k = 0; k < bottoms.length; k++) if (lower.lo <= bottoms[k] && bottoms[k] <= lower.hi) count++;
  return count;
}

function preferredOrder(bars: Bar[], pitch: number, wires: number): Bar[] {
  // Of two that lead the same way, the one further ahead turns first.
  const leadsUp = (bar: Bar): boolean => bar.tops[0] < bar.bottoms[0];
  bars.sort((a, b) => Number(leadsUp(a)) - Number(leadsUp(b)) || (leadsUp(a) ? b.lo - a.lo : a.hi - b.hi));
  if (wires > LAYER_BUDGET.fewWires) return bars;
  for (const bar of bars.length > 2 ? bars.concat(bars) : bars.slice()) {
    const old = bars.indexOf(bar);
    bars.splice(old, 1);
    let change = 0;
    let least = 0;
    let best = 0;
    for (let i = 0; i < bars.length; i++) {
      change += crossingsIfAbove(bars[i], bar, pitch) - crossingsIfAbove(bar, bars[i], pitch);
      if (change > least || (change === least && i >= old)) continue;
      least = change;
      best = i + 1;
    }
    bars.splice(best, 0, bar);
  }
  return bars;
}

/** The bars from top to bottom, as near to the preferred order as lines in the same lane allow. */
function stacked(preferred: readonly Bar[], wires: readonly Wire[]): Bar[] {
  const comingDownAt = new Map<number, Bar>();
  for (const bar of preferred) for (const place of bar.tops) comingDownAt.set(place, bar);
  let taken: Set<number> | undefined;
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
      taken ??= new Set(wires.flatMap(({ top, bottom }) => [top, bottom]));
      const step = bar.tops[0] < place ? -1 : 1;
      let aside = Math.round(place) + step;
      while (taken.has(aside)) aside += step;
      taken.add(aside);
      const detour = barBetween([aside], [place]);
      bar.bottoms[blocked] = aside;
      bar.detours = (bar.detours ?? new Map()).set(place, detour);
      measure(bar);
      last.push(detour);
    }
  }
  return [...order, ...last];
}

/** Lays each bar on the first track below all that it overlaps, and returns the last track. */
function assignTracks(order: readonly Bar[], alongPitch: number, pitch: number): number {
  const places = sortedDistinct(order.flatMap((bar) => [bar.lo, bar.hi + pitch - 1]));
  const lowest = new Array<Bar | undefined>(places.length);
  for (const bar of order) {
    const first = firstAtLeast(places, bar.lo);
    const last = firstAtLeast(places, bar.hi + pitch - 1);
    // Twins meet in one cell only, so they need no blank between them.
    for (let i = first; i <= last; i++) {
      const above = lowest[i];
      if (above) bar.track = Math.max(bar.track, above.track + (above === bar.twin ? 1 : alongPitch));
    }
    lowest.fill(bar, first, last + 1);
  }
  return largest(order, ({ track }) => track);
}
