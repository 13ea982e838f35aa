// Global sifting (Bachmaier et al. 2010): a strand, or a whole frame, tries every place among the strands that share
// a layer with it. Only the channels beside it are looked at, so a move costs the same in a graph of any depth.
import { isWithin } from '../../problem/frames.js';
import { ORDER_WEIGHT } from '../../tuning.js';
import type { Work } from '../../work.js';
import { type Arrangement, byKey } from './arrangement.js';
import { type Segment, type Strand, writtenAt } from './strands.js';

/** Keys any closer than this are spread out before they run out of digits. */
const LEAST_GAP = 2 ** -30;
const GOLDEN_RATIO = 0.6180339887498949;

export class Sifter {
  private readonly isMoving: Uint8Array;
  /** How the crossings change when the moving strands pass each of the others. */
  private readonly changes: Float64Array;
  /** The strands that share a layer with the moving ones, by key. */
  private readonly others: Strand[] = [];
  private moves = 0;

  constructor(
    private readonly arrangement: Arrangement,
    count: number,
    private readonly work: Work,
  ) {
    this.isMoving = new Uint8Array(count);
    this.changes = new Float64Array(count);
  }

  /**
   * Moves `unit`, which is one strand or a frame's opening border with all that belongs to it, to its cheapest place.
   * `heat` adds up to that much by chance to the cost of each place; without it, ties go to the written order,
   * or `toward` a key.
   * Returns by how much the crossings have changed.
   */
  sift(unit: readonly Strand[], heat: number, toward?: number): number {
    const { isMoving, changes, others } = this;
    const { channels, flatChannels } = this.arrangement;
    const { random } = this.work;
    const { first, last, home, key } = unit[0];
    for (let i = 0; i < unit.length; i++) isMoving[unit[i].index] = 1;
    const count = this.gatherOthers(first, last);
    for (let layer = first > 0 ? first - 1 : 0; layer <= last; layer++) {
      this.weigh(channels[layer]);
      if (flatChannels.length && layer >= first) this.weigh(flatChannels[layer] ?? []);
    }
    for (let i = 0; i < unit.length; i++) isMoving[unit[i].index] = 0;

    /** How many frames the unit would be wrongly in, or wrongly out of. */
    let trespasses = home ? home.depth : 0;
    let crossings = 0;
    let disorder = 0;
    let least = Infinity;
    let best = 0;
    let atBest = 0;
    let current = 0;
    let atCurrent = 0;
    for (let slot = 0; ; slot++) {
      const cost =
        trespasses || crossings > least + 1 ? Infinity : crossings + (heat ? heat * random.share() : disorder);
      if (cost < least) {
        least = cost;
        best = slot;
        atBest = crossings;
      }
      if (slot === count) break;
      const other = others[slot];
      crossings += changes[other.index];
      if (toward !== undefined) disorder += other.key < toward ? -ORDER_WEIGHT.inversion : ORDER_WEIGHT.inversion;
      else if (!heat) disorder += disorderOfPassing(unit[0], other);
      if (other.frame) trespasses += (other.closing !== undefined) === isWithin(home, other.frame) ? -1 : 1;
      if (other.key > key) continue;
      current = slot + 1;
      atCurrent = crossings;
    }
    if (best !== current) this.putBetween(unit, others[best - 1], best < count ? others[best] : undefined);
    return atBest - atCurrent;
  }

  /** Sorts by insertion, as the layers are in order already but for the last few moves. Returns how many there are. */
  private gatherOthers(first: number, last: number): number {
    const { isMoving, changes, others } = this;
    let count = 0;
    let steps = 20;
    for (let layer = first; layer <= last; layer++) {
      const row = this.arrangement.layers[layer];
      for (let i = 1; i < row.length; i++) if (row[i - 1].key > row[i].key) steps += sink(row, i, row[i]);
      for (let i = 0; i < row.length; i++) {
        const strand = row[i];
        if (isMoving[strand.index] || (layer > first && strand.first < layer)) continue;
        changes[strand.index] = 0;
        steps += sink(others, count++, strand);
      }
      steps += 3 * row.length;
    }
    this.work.steps += steps;
    return count;
  }

  /** When an end of one segment passes the same end of another, the two begin to cross or cease to. */
  private weigh(segments: readonly Segment[]): void {
    const { isMoving, changes } = this;
    let steps = segments.length;
    for (let i = 0; i < segments.length; i++) {
      const own = segments[i];
      const topMoves = isMoving[own.top.index];
      const bottomMoves = isMoving[own.bottom.index];
      if (!topMoves && !bottomMoves) continue;
      steps += segments.length;
      for (let k = 0; k < segments.length; k++) {
        const other = segments[k];
        const { top, bottom } = other;
        if (top === bottom && own.top === own.bottom) continue;
        const otherTopMoves = isMoving[top.index];
        const otherBottomMoves = isMoving[bottom.index];
        const weight = other.weight * own.weight;
        // At the moment of passing, a moving strand has the key of the one that it passes.
        if (topMoves > otherTopMoves) {
          const ownKey = bottomMoves > otherBottomMoves ? top.key : own.bottom.key;
          const lead =
            (otherBottomMoves > bottomMoves ? top.key : bottom.key) - ownKey || other.bottomLean - own.bottomLean;
          changes[top.index] += lead > 0 ? weight : lead < 0 ? -weight : 0;
        }
        if (bottomMoves > otherBottomMoves) {
          const ownKey = topMoves > otherTopMoves ? bottom.key : own.top.key;
          const lead = (otherTopMoves > topMoves ? bottom.key : top.key) - ownKey || other.topLean - own.topLean;
          changes[bottom.index] += lead > 0 ? weight : lead < 0 ? -weight : 0;
        }
      }
    }
    this.work.steps += steps;
  }

  private putBetween(unit: readonly Strand[], left: Strand | undefined, right: Strand | undefined): void {
    if (left && right && right.key - left.key < LEAST_GAP * unit.length)
      this.work.steps += 20 * this.arrangement.renumber().length;
    const from = left ? left.key : (right as Strand).key - 1;
    const gap = (right ? right.key : from + 1) - from;
    // Halves would soon give two strands the same key; multiples of this ratio never meet.
    const start = 0.25 + 0.5 * ((++this.moves * GOLDEN_RATIO) % 1);
    const sorted = unit.length > 1 ? unit.toSorted(byKey) : unit;
    for (let i = 0; i < sorted.length; i++) sorted[i].key = from + (gap * (i + start)) / sorted.length;
  }
}

/** What it costs in written order to move from before `other` to after it. A strand is a sibling of its own side branches. */
function disorderOfPassing(strand: Strand, other: Strand): number {
  const areSiblings = other.parent === strand.parent || other === strand.parent || strand === other.parent;
  const weight =
    areSiblings && strand.closesCycle === other.closesCycle ? ORDER_WEIGHT.siblings : ORDER_WEIGHT.inversion;
  const layer = Math.max(strand.first, other.first);
  return writtenAt(other, layer) < writtenAt(strand, layer) ? -weight : weight;
}

/** Puts a strand into its place among the first `end` of a sorted list, and returns how many it has passed. */
function sink(list: Strand[], end: number, strand: Strand): number {
  let at = end;
  for (; at > 0 && list[at - 1].key > strand.key; at--) list[at] = list[at - 1];
  list[at] = strand;
  return end - at;
}
