// The seeded search for fewer crossings. Fresh starts find the outline, and cooling down from the best of them the
// detail. Of two orders with the same crossings, the one nearer to the source wins.
import { largest, smallest, total } from '../../numbers.js';
import type { Frame } from '../../problem/types.js';
import { ORDER_BUDGET, ORDER_SEARCH } from '../../tuning.js';
import type { Work } from '../../work.js';
import type { Arrangement } from './arrangement.js';
import { sweep } from './barycentre.js';
import { interleave } from './interleave.js';
import { Sifter } from './sifting.js';
import { isFree, type Pendant, type Strand } from './strands.js';

export class Search {
  private readonly sifter: Sifter;
  private units: Strand[][] = [];
  private hasTrees = false;
  private limit = 0;
  private crossings = 0;
  private best = { crossings: Infinity, inversions: 0, keys: [0] };

  /** `count` bounds the indices of the strands. */
  constructor(
    private readonly arrangement: Arrangement,
    private readonly count: number,
    private readonly work: Work,
  ) {
    this.sifter = new Sifter(arrangement, count, work);
  }

  /** Ends when the crossings are down to `goal`, or the steps are spent. Returns the crossings. */
  improve(goal: number): number {
    const { arrangement, work } = this;
    const { strands } = arrangement;
    this.crossings = arrangement.crossings();
    this.units = this.crossings > goal ? unitsOf(strands) : [];
    if (!this.units.length) return this.crossings;
    const [start, budget] = [work.steps, this.budgetFor(strands.length)];
    this.limit = start + budget;
    work.expect(budget, 0.2, 0.6);
    work.reseed();
    const isOpen = (): boolean => this.best.crossings > goal && work.isBelow(this.limit);
    const { shareOfRestarts, sweeps, heat, plateauHeat } = ORDER_SEARCH;
    const isUnbound = strands.every(({ blocks }) => isFree(blocks[0]));
    const stepsASweep = 60 * total(arrangement.layers, ({ length }) => length);
    const isAffordable = (): boolean => work.steps + sweeps * stepsASweep < start + budget * shareOfRestarts;
    this.best.crossings = Infinity;
    // With steps for one start only, they are better spent after the sweeps.
    if (isAffordable() || this.hasTrees || !isUnbound) this.round(0);
    const stepsARound = work.steps - start || budget;
    this.keepIfBest();

    // The core of any graph gets its first sweeps, which do the most.
    for (
      let trial = 0;
      isUnbound && this.best.crossings > goal && work.hasTime && (isAffordable() || (!trial && !this.hasTrees));
      trial++
    ) {
      const count = isAffordable() ? sweeps : 2;
      if (trial > 0) for (const strand of strands) strand.key = work.random.share();
      for (let i = 0; i < count; i++) sweep(arrangement, this.count, (i + trial) % 2 === 1);
      work.steps += count * stepsASweep;
      this.crossings = arrangement.crossings();
      for (let i = 0; i < 2 && this.crossings > goal; i++) this.round(plateauHeat);
      this.descend();
    }
    const rounds = Math.floor((this.limit - work.steps) / stepsARound) - 3;
    if (isOpen() && rounds > 0) {
      this.restore(1);
      for (let i = 0; i < rounds && this.crossings > goal; i++) this.round(heat + (plateauHeat - heat) * (i / rounds));
      this.descend();
    }
    if (isUnbound && strands.length <= ORDER_SEARCH.mostMirrored) {
      this.restore(-1);
      this.crossings = arrangement.crossings();
      this.keepIfBest();
    }
    this.restore(1);
    this.limit = work.steps + budget / 4;
    for (let i = 0; i < 2; i++) this.round(0);
    arrangement.renumber();
    return this.crossings;
  }

  /** Adds the trees, each strand at its best place. */
  hang(pendants: readonly Pendant[]): void {
    const { arrangement, work } = this;
    const limit = work.steps + ORDER_SEARCH.stepsToHang * pendants.length;
    this.hasTrees = true;
    if (pendants.length && !this.crossings) interleave(arrangement);
    // Right beside their parents, trees do not cross one another.
    pendants.forEach(({ strand }, i) => {
      strand.key = Math.floor(strand.parent?.key ?? 0) + (i + 1) / (pendants.length + 1);
    });
    for (const { strand, segment } of pendants) {
      arrangement.add(strand, segment);
      if (work.steps < limit) this.sifter.sift([strand], 0);
    }
  }

  /** Takes each of these lanes out from between the other lines of its ends, where that adds no crossing. */
  moveOutside(lanes: readonly Strand[]): void {
    const { arrangement, sifter, work } = this;
    const limit = work.steps + ORDER_SEARCH.stepsToHang * lanes.length;
    const isClosing = new Set(lanes);
    for (const lane of lanes) {
      const [above, below] = [arrangement.channels[lane.first - 1] ?? [], arrangement.channels[lane.last]];
      const uppers = above.filter(({ bottom }) => bottom === lane).map(({ top }) => top);
      const lowers = below.filter(({ top }) => top === lane).map(({ bottom }) => bottom);
      const others = [
        ...above.filter(({ top }) => uppers.includes(top)).map(({ bottom }) => bottom),
        ...below.filter(({ bottom }) => lowers.includes(bottom)).map(({ top }) => top),
      ].filter((other) => !isClosing.has(other));
      const [first, last] = [smallest(others, ({ key }) => key), largest(others, ({ key }) => key, -Infinity)];
      const isInside = (): boolean => first < lane.key && lane.key < last;
      for (const toward of [last + 1e-9, first - 1e-9]) if (isInside()) sifter.sift([lane], 0, toward);
      work.steps += above.length + below.length;
      if (work.steps > limit) break;
    }
    if (lanes.length) arrangement.renumber();
  }

  /** The other phases take longer as a graph grows, so the search gives way, and the wait stays about the same. */
  private budgetFor(strands: number): number {
    const { stepsEach, fullUpTo, leastEach } = ORDER_BUDGET[this.work.effort];
    const share = Math.min(fullUpTo / strands, 1);
    return strands * Math.max(stepsEach * share * share * share * share * share, leastEach);
  }

  private round(heat: number): void {
    const { units, sifter, work, limit } = this;
    for (let i = 0; i < units.length && work.isBelow(limit); i++) this.crossings += sifter.sift(units[i], heat);
  }

  private descend(): void {
    for (let before = Infinity; this.crossings < before; this.round(0)) before = this.crossings;
    this.keepIfBest();
  }

  private keepIfBest(): void {
    const { arrangement, crossings, best } = this;
    if (crossings > best.crossings) return;
    const inversions = arrangement.strands.length <= ORDER_SEARCH.mostMirrored ? arrangement.inversions() : 0;
    if (crossings < best.crossings || inversions < best.inversions)
      this.best = { crossings, inversions, keys: arrangement.strands.map(({ key }) => key) };
  }

  /** Goes back to the best order, or with -1, to its mirror image. */
  private restore(sign: number): void {
    const { strands } = this.arrangement;
    for (let i = 0; i < strands.length; i++) strands[i].key = sign * this.best.keys[i];
    this.crossings = this.best.crossings;
  }
}

/** What moves as one: each frame, and each strand whose place is not prescribed. */
function unitsOf(strands: readonly Strand[]): Strand[][] {
  const frames = new Map<Frame | undefined, Strand[]>();
  for (const strand of strands) if (strand.closing) frames.set(strand.frame, [strand, strand.closing]);
  for (const strand of frames.size ? strands : [])
    for (let frame = strand.home; frame; frame = frame.parent) frames.get(frame)?.push(strand);
  const free = strands.filter(({ frame, blocks }) => !frame && isFree(blocks[0]));
  return [...frames.values(), ...free.map((strand) => [strand])];
}
