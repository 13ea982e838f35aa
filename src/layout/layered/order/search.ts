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

  constructor(
    private readonly arrangement: Arrangement,
    private readonly work: Work,
  ) {
    this.sifter = new Sifter(arrangement, work);
  }

  /** Ends when the crossings are down to `goal`, or the steps are spent. Returns the crossings. */
  improve(goal: number): number {
    const { arrangement, work } = this;
    const { strands } = arrangement;
    this.crossings = arrangement.crossings();
    this.units = this.crossings > goal ? unitsOf(strands) : [];
    if (!this.units.length) return this.crossings;
    const isSmall = strands.length <= ORDER_SEARCH.mostRestarted;
    const isUnbound = strands.every(({ blocks }) => isFree(blocks[0]));
    const budget = this.budgetFor(strands.length) * (this.hasTrees && !isSmall ? ORDER_SEARCH.shareOfTrees : 1);
    const start = work.steps;
    this.limit = start + budget;
    this.best.crossings = Infinity;
    work.expect(budget, 0.2, 0.6);
    work.reseed();

    // A large graph is never right everywhere at once, so it gets one start, and all else is local.
    if (isUnbound && !isSmall && !this.hasTrees) {
      this.keepIfBest();
      this.sweep(2, 0);
      this.keepIfBest();
      this.restore(1);
    }
    const beforeRound = work.steps;
    this.round(isSmall ? 0 : ORDER_SEARCH.plateauHeat);
    const stepsARound = work.steps - beforeRound || budget;
    this.keepIfBest();
    if (isUnbound && isSmall) this.restart(goal, start + budget * ORDER_SEARCH.shareOfRestarts);
    this.anneal(goal, Math.floor((this.limit - work.steps) / stepsARound) - 3);
    if (isUnbound && isSmall) {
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
    const step = Math.floor(arrangement.spacing / (pendants.length + 1));
    pendants.forEach(({ strand }, i) => {
      const { key } = strand.parent as Strand;
      strand.key = key - (key % arrangement.spacing) + (i + 1) * step;
      arrangement.strands.push(strand);
    });
    for (const { strand, segment } of pendants) {
      arrangement.enter(strand, segment);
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
      for (const toward of [last + 1, first]) if (isInside()) sifter.sift([lane], 0, toward);
      work.steps += above.length + below.length;
      if (work.steps > limit) break;
    }
  }

  /** The other phases take longer as a graph grows, so the search gives way, and the wait stays about the same. */
  private budgetFor(strands: number): number {
    const { stepsEach, fullUpTo, leastEach } = ORDER_BUDGET[this.work.effort];
    const share = Math.min(fullUpTo / strands, 1);
    return strands * Math.max(stepsEach * share * share * share * share * share, leastEach);
  }

  /** From the order that there is, and then from random ones. */
  private restart(goal: number, limit: number): void {
    const { arrangement, work } = this;
    const { sweeps, plateauHeat } = ORDER_SEARCH;
    const isAffordable = (): boolean => work.steps + sweeps * this.stepsASweep() < limit;
    // The core of any graph gets its first sweeps, which do the most.
    for (let trial = 0; this.best.crossings > goal && work.hasTime; trial++) {
      if (!isAffordable() && (trial > 0 || this.hasTrees)) break;
      if (trial > 0) for (const strand of arrangement.strands) strand.key = work.random.below(2 ** 29);
      this.sweep(isAffordable() ? sweeps : 2, trial);
      for (let i = 0; i < 2 && this.crossings > goal; i++) this.round(plateauHeat);
      this.descend();
    }
  }

  /** From the best order so far. */
  private anneal(goal: number, rounds: number): void {
    if (this.best.crossings <= goal || rounds <= 0 || !this.work.isBelow(this.limit)) return;
    const { heat, plateauHeat } = ORDER_SEARCH;
    this.restore(1);
    for (let i = 0; i < rounds && this.crossings > goal; i++)
      this.round(Math.round(heat + (plateauHeat - heat) * (i / rounds)));
    this.descend();
  }

  /** Up and down in turns. Every other trial begins downward. */
  private sweep(count: number, trial: number): void {
    for (let i = 0; i < count; i++) sweep(this.arrangement, (i + trial) % 2 === 1);
    this.work.steps += count * this.stepsASweep();
    this.crossings = this.arrangement.crossings();
  }

  private stepsASweep(): number {
    return 60 * total(this.arrangement.layers, ({ length }) => length);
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
    const inversions = arrangement.strands.length <= ORDER_SEARCH.mostRestarted ? arrangement.inversions() : 0;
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
