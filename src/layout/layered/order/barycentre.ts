// A layer sweep (Sugiyama et al. 1981). It moves whole branches at once, which sifting cannot.

import type { Frame } from '../../problem/types.js';
import { type Arrangement, byKey } from './arrangement.js';
import type { Strand } from './strands.js';

/** Sorts each layer in turn by the mean places of its neighbours in the layer before. */
export function sweep(arrangement: Arrangement, isDownward: boolean): void {
  const { layers, channels, strands, capacity: count, spacing } = arrangement;
  const [spots, sums, degrees] = [new Float64Array(count), new Float64Array(count), new Int32Array(count)];
  /** The new order of all strands, as a linked list that begins at `count`. */
  const next = new Array<Strand | undefined>(count + 1);
  const isNew = (strand: Strand, layer: number): boolean => (isDownward ? strand.first : strand.last) === layer;
  const bySpot = (a: Strand, b: Strand): number => spots[a.index] - spots[b.index];
  for (let step = 0; step < layers.length; step++) {
    const layer = isDownward ? step : layers.length - 1 - step;
    const segments = channels[isDownward ? layer - 1 : layer] ?? [];
    for (let i = 0; i < segments.length; i++) {
      const { top, bottom, topLean, bottomLean } = segments[i];
      const { index } = isDownward ? bottom : top;
      sums[index] += isDownward ? spots[top.index] + topLean : spots[bottom.index] + bottomLean;
      degrees[index]++;
    }
    const row = layers[layer].sort(byKey);
    // One without neighbours there follows the one before it.
    for (let i = 0; i < row.length; i++) {
      const { index } = row[i];
      if (isNew(row[i], layer))
        spots[index] = degrees[index] ? sums[index] / degrees[index] : i ? spots[row[i - 1].index] : -1;
    }
    row.sort(bySpot);
    for (let i = 0, left = count; i < row.length; left = row[i++].index) {
      spots[row[i].index] = i;
      if (!isNew(row[i], layer)) continue;
      next[row[i].index] = next[left];
      next[left] = row[i];
    }
  }
  for (let strand = next[count], key = 0; strand; strand = next[strand.index]) strand.key = spacing * key++;
  if (!arrangement.hasFrames) return;
  const members = new Map<Frame | undefined, { keys: number; count: number }>();
  for (const { home, frame, key } of strands)
    for (let around = frame ? undefined : home; around; around = around.parent) {
      const sum = members.get(around) ?? { keys: 0, count: 0 };
      members.set(around, { keys: sum.keys + key, count: sum.count + 1 });
    }
  for (const strand of strands) {
    const sum = members.get(strand.frame);
    if (sum) strand.key = Math.floor(sum.keys / sum.count);
  }
  arrangement.renumber();
}
