// Global sifting (Bachmaier et al. 2010): a strand, or a whole frame, tries every place among the strands that share
// a layer with it. Only the channels beside it are looked at, so a move costs the same in a graph of any depth.
import { isWithin } from '../../problem/frames.js';
import { ORDER_WEIGHT } from '../../tuning.js';
import type { Work } from '../../work.js';
import { type Arrangement, byKey } from './arrangement.js';
import { type Segment, type Strand, writtenAt } from './strands.js';

/** The cost of a slot that cannot be taken. */
const BARRED = 2 ** 30 - 1;

/** A slot is a place among the others: before the one with its number. */
export class Sifter {
  /** The strands that share a layer with the moving ones, by key. Only the first `count` are in use. */
  private readonly others: Strand[] = [];
  private count = 0;
  /** The crossings in each slot, less those in the first. */
  private readonly costs: Int32Array;

  constructor(
    private readonly arrangement: Arrangement,
    private readonly work: Work,
  ) {
    this.costs = new Int32Array(arrangement.capacity + 1);
  }

  /**
   * Moves `unit`, which is one strand or a frame's opening border with all that belongs to it, to its cheapest slot.
   * `heat` adds up to that much by chance to the cost of each; without it, ties go to the written order,
   * or `toward` a key. Returns by how much the crossings have changed.
   */
  sift(unit: readonly Strand[], heat: number, toward?: number): number {
    const { channels, flatChannels } = this.arrangement;
    const { first, last, key } = unit[0];
    for (let i = 0; i < unit.length; i++) unit[i].isMoving = true;
    this.count = 0;
    for (let layer = first; layer <= last; layer++) this.gather(layer, first);
    for (let layer = first > 0 ? first - 1 : 0; layer <= last; layer++) {
      if (channels[layer].length) this.work.steps += weigh(channels[layer]);
      if (flatChannels.length && layer >= first) this.work.steps += weigh(flatChannels[layer] ?? []);
    }
    for (let i = 0; i < unit.length; i++) unit[i].isMoving = false;

    const { others, count, costs } = this;
    let current = 0;
    let atCurrent = 0;
    for (; current < count && others[current].key < key; current++) atCurrent += others[current].change;
    const least = this.priceSlots(unit[0]);
    if (least === BARRED) return 0;
    const best = heat ? this.slotByChance(least, heat) : this.tidiestSlot(least, unit[0], toward);
    if (best !== current)
      this.putBetween(unit, best ? others[best - 1] : undefined, best < count ? others[best] : undefined);
    return costs[best] - atCurrent;
  }

  /** Merges the strands that a layer adds into the others. */
  private gather(layer: number, first: number): void {
    const { others } = this;
    const row = this.arrangement.layers[layer];
    let steps = 3 * row.length;
    let old = this.count - 1;
    for (let i = 0; i < row.length; i++) {
      const strand = row[i];
      // The row is in order already but for the last few moves.
      let at = i;
      for (; at > 0 && row[at - 1].key > strand.key; at--) row[at] = row[at - 1];
      if (at < i) row[at] = strand;
      steps += i - at;
      if (!strand.isMoving && (layer === first || strand.first === layer)) others[this.count++] = strand;
    }
    this.work.steps += steps + this.count;
    for (let i = row.length - 1, free = this.count - 1; i >= 0; i--) {
      const strand = row[i];
      if (strand.isMoving || (layer > first && strand.first < layer)) continue;
      while (old >= 0 && others[old].key > strand.key) others[free--] = others[old--];
      strand.change = 0;
      others[free--] = strand;
    }
  }

  /** Returns the least cost. */
  private priceSlots({ home }: Strand): number {
    const { others, count, costs } = this;
    /** How many frames the unit would be wrongly in, or wrongly out of. */
    let trespasses = home ? home.depth : 0;
    let least = trespasses ? BARRED : 0;
    costs[0] = least;
    for (let slot = 1, crossings = 0; slot <= count; slot++) {
      const { change, frame, closing, key } = others[slot - 1];
      crossings += change;
      if (frame) trespasses += (closing !== undefined) === isWithin(home, frame) ? -1 : 1;
      // Strands of different layers may have the same key.
      const cost = trespasses || (slot < count && others[slot].key === key) ? BARRED : crossings;
      costs[slot] = cost;
      if (cost < least) least = cost;
    }
    return least;
  }

  private slotByChance(least: number, heat: number): number {
    const { count, costs } = this;
    let best = 0;
    for (let slot = 0, lowest = least + heat; slot <= count; slot++) {
      if (costs[slot] >= lowest) continue;
      const cost = costs[slot] + this.work.random.below(heat);
      if (cost >= lowest) continue;
      lowest = cost;
      best = slot;
    }
    return best;
  }

  private tidiestSlot(least: number, strand: Strand, toward: number | undefined): number {
    const { others, count, costs } = this;
    let best = costs.indexOf(least);
    for (let slot = best, last = costs.lastIndexOf(least, count), disorder = 0; slot < last; slot++) {
      if (toward === undefined) disorder += disorderOfPassing(strand, others[slot]);
      else disorder += others[slot].key < toward ? -1 : 1;
      if (disorder >= 0 || costs[slot + 1] > least) continue;
      best = slot + 1;
      disorder = 0;
    }
    return best;
  }

  private putBetween(unit: readonly Strand[], left: Strand | undefined, right: Strand | undefined): void {
    const { arrangement, work } = this;
    if (left && right && right.key - left.key < 4 * unit.length) work.steps += 20 * arrangement.renumber().length;
    const from = left ? left.key : (right as Strand).key - arrangement.spacing;
    const step = Math.floor((right ? right.key - from : arrangement.spacing) / unit.length);
    // In the very middle, strands of different layers would soon have the same key.
    const start = from + (step >> 2) + (work.steps % (step >> 1));
    const sorted = unit.length > 1 ? unit.toSorted(byKey) : unit;
    for (let i = 0; i < sorted.length; i++) sorted[i].key = start + i * step;
  }
}

/**
 * When a moving end of one segment passes the same end of another, the two begin to cross or cease to. Notes that in
 * the `change` of the strand that is passed. Returns the steps.
 */
function weigh(segments: readonly Segment[]): number {
  let steps = segments.length;
  for (let i = 0; i < segments.length; i++) {
    const own = segments[i];
    if (own.top.isMoving) steps += weighTop(own, segments);
    if (own.bottom.isMoving) steps += weighBottom(own, segments);
  }
  return steps;
}

// At the moment of passing, a moving strand has the key of the one that it passes.
// The two ends have a function each, as choosing one for every segment would slow the innermost loop of the search.
function weighTop(own: Segment, segments: readonly Segment[]): number {
  const { isMoving, key } = own.bottom;
  for (let i = 0; i < segments.length; i++) {
    const other = segments[i];
    const { top, bottom } = other;
    if (top.isMoving) continue;
    const lead = bottom.isMoving ? (isMoving ? bottom.key : top.key) - key : bottom.key - (isMoving ? top.key : key);
    top.change += Math.sign(lead || other.bottomLean - own.bottomLean) * other.weight * own.weight;
  }
  return segments.length;
}

function weighBottom(own: Segment, segments: readonly Segment[]): number {
  const { isMoving, key } = own.top;
  for (let i = 0; i < segments.length; i++) {
    const other = segments[i];
    const { top, bottom } = other;
    if (bottom.isMoving) continue;
    const lead = top.isMoving ? (isMoving ? top.key : bottom.key) - key : top.key - (isMoving ? bottom.key : key);
    bottom.change += Math.sign(lead || other.topLean - own.topLean) * other.weight * own.weight;
  }
  return segments.length;
}

/** What it costs in written order to move from before `other` to after it. A strand is a sibling of its own side branches. */
function disorderOfPassing(strand: Strand, other: Strand): number {
  const areSiblings = other.parent === strand.parent || other === strand.parent || strand === other.parent;
  const weight = areSiblings && strand.closesCycle === other.closesCycle ? ORDER_WEIGHT.siblings : 1;
  const layer = Math.max(strand.first, other.first);
  return writtenAt(other, layer) < writtenAt(strand, layer) ? -weight : weight;
}
