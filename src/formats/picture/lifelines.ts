// A sequence diagram has boxes, lines and heads too, and would pass for a graph with quite other edges.
import { type Direction, DOWN, isAcross, NORTH, opposite, SOUTH } from './compass.js';
import type { Figures } from './figures.js';
import { glyphAt } from './glyphs.js';
import type { Cell, Sheet } from './sheet.js';

/** The head of the first arrow that leads from one upright line to another, as a message does between lifelines. */
export function findMessage(sheet: Sheet, figures: Figures): Cell | undefined {
  const isUpright = (cell: Cell): boolean =>
    (glyphAt(sheet, cell).arms & DOWN) === DOWN && sheet.glyph(cell) !== '*' && figures.isFree(cell);
  const goesOn = (next: Cell): boolean => isUpright(next) || figures.borderAt(next) !== undefined;
  const isLifeline = (cell: Cell): boolean =>
    isUpright(cell) && goesOn(sheet.step(cell, NORTH)) && goesOn(sheet.step(cell, SOUTH));
  /** The search ends at the next head, so a row is passed only once each way. */
  const comesFromLifeline = (head: Cell, points: Direction): boolean => {
    const back = opposite(points);
    let hasLine = false;
    for (let cell = sheet.step(head, back); cell; cell = sheet.step(cell, back)) {
      if (figures.borderAt(cell)?.kind === 'box' || glyphAt(sheet, cell).points === points) break;
      if (hasLine && isLifeline(cell)) return true;
      hasLine ||= glyphAt(sheet, cell).kind === 'flat';
    }
    return false;
  };

  for (let head = 1; head < sheet.size; head++) {
    const { points } = glyphAt(sheet, head);
    if (points === undefined || !isAcross(points)) continue;
    const ahead = sheet.step(head, points);
    const endsAtLifeline = ahead && isLifeline(sheet.isBlank(ahead) ? sheet.step(ahead, points) : ahead);
    if (endsAtLifeline && comesFromLifeline(head, points)) return head;
  }
  return undefined;
}
