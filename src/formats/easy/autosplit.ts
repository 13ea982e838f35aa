import type { AutosplitPart } from '../../model/node.js';
import { decodeName, encodeText } from './escapes.js';

export type Cell = Omit<AutosplitPart, 'basename'>;

/** As in Graph::Easy, a lone bar at the very start is part of the name. */
export function isAutosplit(text: string): boolean {
  return text.includes('|') && /[^\\]\|/.test(text);
}

/** The parts of `a | b || c`. One with no text and at most one blank is a gap. */
export function splitCells(text: string): Cell[] {
  const cells: Cell[] = [];
  const pieces = text.split(/(?<!\\)(\|\|?)/);
  let [row, column] = [0, 0];
  for (let index = 0; index < pieces.length; index += 2) {
    cells.push({ row, column, text: decodeName(pieces[index]), isGap: /^\s?$/.test(pieces[index]) });
    if (pieces[index + 1] === '||') [row, column] = [row + 1, 0];
    else column++;
  }
  return cells;
}

/** What the parts are called unless `basename` says otherwise: all their texts run together. */
export function naturalBasename(cells: readonly Cell[]): string {
  return cells.map(({ text }) => text.replace(/ ?\| ?/g, '').replace(/(?<=\\) $/, '')).join('');
}

/** The counterpart of `splitCells`. */
export function joinCells(cells: readonly Cell[]): string {
  return cells
    .map(({ text, column, isGap }, index) => {
      const separator = index === 0 ? '' : column === 0 ? '||' : '|';
      return separator + (isGap ? ' ' : ` ${encodeText(text)} `);
    })
    .join('');
}
