// Some strands in an order, with what stands in each layer and crosses each channel.
import { countInversions, groupBy, total } from '../../numbers.js';
import type { Frame } from '../../problem/types.js';
import { ORDER_SEARCH, ORDER_WEIGHT } from '../../tuning.js';
import type { Segment, Strand, Strands } from './strands.js';

/** Leaves room for many moves, while keys stay small whole numbers, which are the quickest to compare. */
const KEY_SPACING = 2 ** 17;

export function byKey(a: Strand, b: Strand): number {
  return a.key - b.key;
}

export class Arrangement {
  readonly strands: Strand[];
  readonly layers: Strand[][];
  /** The channel after each layer. A strand that passes it has a segment from itself to itself. */
  readonly channels: Segment[][];
  /** For a layer with flat links, a make-believe channel in which they cross the strands between their ends. */
  readonly flatChannels: (Segment[] | undefined)[] = [];
  hasFrames = false;
  /** Bounds the indices of the strands. */
  readonly capacity: number;
  /** Between the keys of two strands that follow one another, when they are dealt anew. */
  readonly spacing: number;

  /** Begins with the core. */
  constructor({ count, core, segments, flat }: Strands, layerCount: number) {
    this.capacity = count;
    this.spacing = Math.max(KEY_SPACING, 4 * count);
    this.strands = core.slice();
    this.layers = Array.from({ length: layerCount }, (): Strand[] => []);
    this.channels = this.layers.map(() => []);
    for (const [layer, links] of groupBy(flat, ({ channel }) => channel)) this.flatChannels[layer] = links;
    for (const strand of core) this.enter(strand);
    for (const segment of segments) this.channels[segment.channel].push(segment);
  }

  /** Puts one of the `strands` into its layers. */
  enter(strand: Strand, segment?: Segment): void {
    const weight = strand.frame ? ORDER_WEIGHT.border : ORDER_WEIGHT.line;
    const inner: Segment = { top: strand, bottom: strand, topLean: 0, bottomLean: 0, channel: -1, weight };
    this.hasFrames ||= strand.frame !== undefined;
    for (let layer = strand.first; layer <= strand.last; layer++) {
      this.layers[layer].push(strand);
      if (layer < strand.last) this.channels[layer].push(inner);
      this.flatChannels[layer]?.push(inner);
    }
    if (segment) this.channels[segment.channel].push(segment);
  }

  /** Spaces the keys evenly, with the members of each frame between its borders (Sander 1996). */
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
    for (let i = 0; i < sorted.length; i++) sorted[i].key = i * this.spacing;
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
    const { top, bottom, topLean, bottomLean, weight } = segments[i];
    for (let k = 0; k < i; k++) {
      const other = segments[k];
      const above = other.top.key - top.key || other.topLean - topLean;
      const below = other.bottom.key - bottom.key || other.bottomLean - bottomLean;
      if (above < 0 ? below > 0 : above > 0 && below < 0) sum += weight * other.weight;
    }
  }
  return sum;
}

function topOf({ top, topLean }: Segment): number {
  return top.key + topLean / 2;
}

function bottomOf({ bottom, bottomLean }: Segment): number {
  return bottom.key + bottomLean / 2;
}
