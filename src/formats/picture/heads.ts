// A head may stand anywhere along its line, as in `--->---`, and does so before the spokes of a point.
import { firstOf, opposite, sizeOf } from './compass.js';
import { headName } from './marks.js';
import type { End, Wires } from './wires.js';

/** Follows a line from its end to the first head or fork. Gives the end a head that points to it. */
export function takeHead(wires: Wires, end: End): 'towards' | 'away' | undefined {
  for (let [cell, back] = [end.cell, end.direction]; ; ) {
    const { points } = wires.glyph(cell);
    if (points === back) end.marks = [headName(wires.sheet.glyph(cell))];
    if (points !== undefined) return points === back ? 'towards' : 'away';
    const ways = wires.isCrossing(cell) ? 1 << opposite(back) : wires.used(cell) & ~(1 << back);
    if (sizeOf(ways) !== 1 || !(wires.links[cell] & ways)) return undefined;
    [cell, back] = [wires.next(cell, firstOf(ways)), opposite(firstOf(ways))];
  }
}
