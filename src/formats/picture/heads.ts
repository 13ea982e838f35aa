// A head may stand anywhere along its line, as in `--->---`, and does so before the spokes of a point.
import { type Direction, firstOf, opposite, sizeOf } from './compass.js';
import { headName } from './marks.js';
import type { Cell } from './sheet.js';
import type { End, Wires } from './wires.js';

/** Follows a line from its end to the first head, unless it forks before. `back` is the way that leads back from there. */
export function nextHead(wires: Wires, end: End): { cell: Cell; back: Direction } | undefined {
  for (let [cell, back] = [end.cell, end.direction]; ; ) {
    if (wires.glyph(cell).points !== undefined) return { cell, back };
    const ways = wires.isCrossing(cell) ? 1 << opposite(back) : wires.used(cell) & ~(1 << back);
    if (sizeOf(ways) !== 1 || !(wires.links[cell] & ways)) return undefined;
    [cell, back] = [wires.next(cell, firstOf(ways)), opposite(firstOf(ways))];
  }
}

/** Gives an end the next head if that points to it. */
export function takeHead(wires: Wires, end: End): 'towards' | 'away' | undefined {
  const head = nextHead(wires, end);
  if (!head) return undefined;
  if (wires.glyph(head.cell).points !== head.back) return 'away';
  end.marks = [headName(wires.sheet.glyph(head.cell))];
  return 'towards';
}
