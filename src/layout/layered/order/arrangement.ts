// Some strands in an order, with what stands in each layer and crosses each channel.
import { countInversions, groupBy, total } from '../../numbers.js';
import type { Frame } from '../../problem/types.js';
import { ORDER_SEARCH, ORDER_WEIGHT } from '../../tuning.js';
import type { Segment, Strand, Strands } from './strands.js';

export function byKey(a: Strand, b: Strand): number {
  return a.key - b.key;
}

export class Arrangement {
  readonly strands: Strand[] = [];
  readonly layers: Strand[][];
  /** The channel after each layer. A strand that passes it has a segment from itself to itself. */
  readonly channels: Segment[][];
  /** For a layer with flat links, a make-believe channel in which they cross the strands between their ends. */
  readonly flatChannels: (Segment[] | undefined)[] = [];
  hasFrames = false;

  /** Begins with the core. */
  constructor({ core, segments, flat }: Strands, layerCount: number) {
    this.layers = Array.from({ length: layerCount }, (): Strand[] => []);
    this.channels = this.layers.map(() => []);
    for (const [layer, links] of groupBy(flat, ({ channel }) => channel)) this.flatChannels[layer] = links;
    for (const strand of core) this.add(strand);
    for (const segment of segments) this.channels[segment.channel].push(segment);
  }

  add(strand: Strand, segment?: Segment): void {
    const weight = strand.frame ? ORDER_WEIGHT.border : ORDER_WEIGHT.line;
    const inner: Segment = { top: strand, bottom: strand, topLean: 0, bottomLean: 0, channel: -1, weight };
    this.hasFrames ||= strand.frame !== undefined;
    this.strands.push(strand);
    for (let layer = strand.first; layer <= strand.last; layer++) {
      this.layers[layer].push(strand);
      if (layer < strand.last) this.channels[layer].push(inner);
      this.flatChannels[layer]?.push(inner);
    }
    if (segment) this.channels[segment.channel].push(segment);
  }

  /** Makes the keys whole numbers, with the members of each frame between its borders (Sander 1996). */
  renumber(): Strand[] {
    let sorted = this.strands.toSorted(byKey);
    if (this.hasFrames) {
      const contents = groupBy(
        sorted.filter(({ frame, closing }) => !frame || closing),
        ({ home }) => home,
      );
      const within = (frame: Frame | undefined): Strand[] =>
        (contents.get(frame) ?? []).flatMap((one) => (one.closing ? [one, ...within(one.frame), one.closing] : one));
      sorted = within(undefined);
    }
    for (let i = 0; i < sorted.length; i++) sorted[i].key = i;
    return sorted;
  }

  /** The weighted crossings. It renumbers first. */
  crossings(): number {
    this.renumber();
    return total(this.channels, crossingsAmong) + total(this.flatChannels, (flat) => (flat ? crossingsAmong(flat) : 0));
  }

  /** The pairs of neighbours in a layer that the source has the other way round. */
  inversions(): number {
    return total(this.layers, (layer) => countInversions(layer.sort(byKey).map(({ written }) => written)));
  }
}

/** Few segments are compared pair by pair, and many are counted after Barth, Jünger and Mutzel 2002. */
function crossingsAmong(segments: readonly Segment[]): number {
  if (segments.length > ORDER_SEARCH.mostSegmentsPaired) {
    const sorted = segments.toSorted((a, b) => topOf(a) - topOf(b) || bottomOf(a) - bottomOf(b));
    return countInversions(
      sorted.map(bottomOf),
      sorted.map(({ weight }) => weight),
    );
  }
  let sum = 0;
  for (let i = 1; i < segments.length; i++) {
    const top = topOf(segments[i]);
    const bottom = bottomOf(segments[i]);
    for (let k = 0; k < i; k++)
      if ((topOf(segments[k]) - top) * (bottomOf(segments[k]) - bottom) < 0)
        sum += segments[i].weight * segments[k].weight;
  }
  return sum;
}

function topOf({ top, topLean }: Segment): number {
  return top.key + topLean / 2;
}

function bottomOf({ bottom, bottomLean }: Segment): number {
  return bottom.key + bottomLean / 2;
}
