// One key orders a strand in all its layers. Keys say nothing about strands that share no layer, but a strand that
// moves fits between two lines only if both ends of the one come before both ends of the other.
import { appended } from '../../numbers.js';
import { type Arrangement, byKey } from './arrangement.js';
import type { Strand } from './strands.js';

/** Deals the keys anew, as a line would meet the strands that sweeps across the drawing. No layer changes its order. */
export function interleave(arrangement: Arrangement): void {
  const { layers, channels, capacity, spacing } = arrangement;
  const sorted = arrangement.renumber();
  const followers = Array.from({ length: capacity }, (): Strand[] => []);
  const waits = new Int32Array(capacity);
  const precede = (earlier: Strand | undefined, later: Strand): void => {
    if (!earlier || earlier === later) return;
    followers[earlier.index] = appended(followers[earlier.index], later);
    waits[later.index]++;
  };
  const leftOf = [0, 1].map(() => new Array<Strand | undefined>(capacity));
  layers.forEach((row, layer) => {
    const [above, here] = [leftOf[(layer + 1) % 2], leftOf[layer % 2]];
    row.sort(byKey);
    for (let i = 0; i < row.length; i++) {
      here[row[i].index] = i ? row[i - 1] : undefined;
      precede(here[row[i].index], row[i]);
    }
    for (const { top, bottom } of layer ? channels[layer - 1] : []) {
      if (top === bottom) continue;
      precede(above[top.index], bottom);
      precede(here[bottom.index], top);
    }
  });

  // Lines that cross wait for each other. The first of the old order waits for none in its own layers, and may go.
  const order: Strand[] = [];
  const take = (strand: Strand): void => {
    waits[strand.index] = -1;
    order.push(strand);
  };
  for (const strand of sorted) if (!waits[strand.index]) take(strand);
  for (let done = 0, first = 0; done < sorted.length; done++) {
    while (done === order.length && waits[sorted[first].index] < 0) first++;
    if (done === order.length) take(sorted[first]);
    for (const follower of followers[order[done].index]) if (--waits[follower.index] === 0) take(follower);
  }
  for (let i = 0; i < order.length; i++) order[i].key = i * spacing;
  if (arrangement.hasFrames) arrangement.renumber();
}
