// The text outside the boxes, in runs within a row and in blocks of such runs.
import { has, isAcross, opposite } from './compass.js';
import type { TextRow } from './contents.js';
import type { Figure, Figures } from './figures.js';
import { linesGrowFromBorders } from './junctions.js';
import type { NetTracer } from './nets.js';
import type { Area } from './outline.js';
import type { Cell, Sheet } from './sheet.js';
import type { End, Wires } from './wires.js';

/** Words with single blanks between them. */
export interface Phrase extends TextRow {
  /** The frame around it. */
  readonly frame: Figure | undefined;
  /** The ends of lines that stop at it. */
  readonly ends: End[];
  /** Whether it has found its meaning. */
  isPlaced: boolean;
}

export class Phrases {
  /** In the order of the text. */
  readonly all: Phrase[] = [];
  private readonly numbers: Int32Array;

  constructor(
    private readonly sheet: Sheet,
    figures: Figures,
    wires: Wires,
  ) {
    this.numbers = new Int32Array(sheet.size);
    const isText = (cell: Cell): boolean => !sheet.isBlank(cell) && !wires.ink[cell] && figures.isFree(cell);
    const goesOn = (cell: Cell): boolean =>
      sheet.isBlank(cell + 1) &&
      figures.isFree(cell + 1) &&
      isText(cell + 2) &&
      sheet.glyph(cell) + sheet.glyph(cell + 2) !== '][';
    for (let first = 1; first < sheet.size; first++) {
      if (!isText(first)) continue;
      let last = first;
      while (isText(last + 1) || goesOn(last)) last += isText(last + 1) ? 1 : 2;
      const [left, right, y] = [sheet.x(first), sheet.x(last), sheet.y(first)];
      const text = sheet.text(left, right, y);
      this.all.push({ text, left, right, y, frame: figures.around(first), ends: [], isPlaced: false });
      this.numbers.fill(this.all.length, first, last + 1);
      first = last;
    }
  }

  at(cell: Cell): Phrase | undefined {
    return this.numbers[cell] ? this.all[this.numbers[cell] - 1] : undefined;
  }

  /** The phrase right above (-1) or below (1) that shares a column with this one, and has no meaning yet. */
  beside({ left, right, y }: Phrase, step: 1 | -1): Phrase | undefined {
    for (let x = left; x <= right; x++) {
      const other = this.at(this.sheet.at(x, y + step));
      if (other && !other.isPlaced) return other;
    }
    return undefined;
  }

  /** The phrases without a meaning yet that hang together with this one by `joins`, or stand between them in a row. */
  gather(phrase: Phrase, joins: (next: Phrase, last: Phrase) => boolean): Phrase[] {
    const found = new Set([phrase]);
    for (const last of found)
      for (const y of [last.y - 1, last.y + 1])
        for (let x = last.left - 1; x <= last.right + 1; x++) {
          const next = this.at(this.sheet.at(x, y));
          if (next && !next.isPlaced && joins(next, last)) found.add(next);
        }
    const { right } = areaOf([...found]);
    for (const last of found) {
      const next = this.all[this.numbers[this.sheet.at(last.left, last.y)]];
      if (next?.y === last.y && next.right <= right && !next.isPlaced) found.add(next);
    }
    for (const own of found) own.isPlaced = true;
    return [...found].sort((a, b) => a.y - b.y || a.left - b.left);
  }

  /** A phrase with those above and below it that `belongs` admits, one after another. All are then placed. */
  take(phrase: Phrase, belongs: (next: Phrase, last: Phrase) => boolean): Phrase[] {
    phrase.isPlaced = true;
    const run = (step: 1 | -1): Phrase[] => {
      const found: Phrase[] = [];
      for (
        let last = phrase, next = this.beside(last, step);
        next && belongs(next, last);
        next = this.beside(last, step)
      ) {
        next.isPlaced = true;
        found.push(next);
        last = next;
      }
      return found;
    };
    return [...run(-1).reverse(), phrase, ...run(1)];
  }
}

export function areaOf(rows: readonly TextRow[]): Area {
  return {
    left: rows.reduce((least, { left }) => Math.min(least, left), Infinity),
    right: rows.reduce((most, { right }) => Math.max(most, right), 0),
    top: rows[0].y,
    bottom: rows[rows.length - 1].y,
  };
}

/** Whether two rows are set as lines of one text are: flush on a side, or centred. */
export function areAligned(a: TextRow, b: TextRow): boolean {
  return a.left === b.left || a.right === b.right || areCentred(a, b);
}

export function areCentred(a: TextRow, b: TextRow): boolean {
  return Math.abs(a.left + a.right - b.left - b.right) <= 1;
}

/** Whether a piece goes on with a line that a label has interrupted, as the `->` of `+- yes -> b` does. */
function followsLabel(wires: Wires, ends: readonly End[]): boolean {
  const { sheet } = wires;
  return ends.some(({ cell, direction, marks }) => {
    if (!isAcross(direction) || marks.length || !'-─'.includes(sheet.glyph(cell))) return false;
    let far = sheet.step(cell, direction);
    while (far && !wires.ink[far] && !(sheet.isBlank(far) && sheet.isBlank(sheet.step(far, direction))))
      far = sheet.step(far, direction);
    const end = has(wires.stops[far], opposite(direction)) ? wires.endAt(far, opposite(direction)) : undefined;
    const goesOn = has(wires.links[far], direction) || wires.endAt(far, direction)?.figure !== undefined;
    return end !== undefined && !end.figure && goesOn && sheet.code(far) === sheet.code(cell);
  });
}

/** Gives back to the text what only looked like line: the `->` or `...` of a label, which reaches no box. */
export function dropFalseLines(wires: Wires, figures: Figures, tracer: NetTracer): void {
  const { sheet } = wires;
  const isBoxArt = figures.all.some(({ left, top }) => sheet.code(sheet.at(left, top + 1)) > 0x2000);
  const hasLabelsInLines = isBoxArt || linesGrowFromBorders(wires);
  for (const { cells, ends } of [...tracer.all()]) {
    const drawn = cells.map((cell) => sheet.glyph(cell)).join('');
    const isWeak = /^[.·:!'"`,_{}H*#+/\\]+$/.test(drawn);
    const held = ends.filter(({ figure, gap }) => figure && (!isWeak || gap < (figure.kind === 'frame' ? 1 : 2)));
    const rows = new Set(cells.map((cell) => sheet.y(cell))).size;
    const isLong = cells.length + rows > (figures.all.length === 0 ? 1 : 3);
    const isForeign = isBoxArt && cells.length < 4 && !/[\u2100-\uffff]/.test(drawn);
    const isFiller = /^[.·]+$/.test(drawn) || (isWeak && cells.length < 4);
    const isArrow = /[─━═][▶▷►>◀◁◄<]|[▶▷►>◀◁◄<][─━═]/.test(drawn);
    // A tree of bare words has branches of a single slant.
    const isBranch =
      figures.all.length === 0 &&
      /^[/\\]+$/.test(drawn) &&
      rows === cells.length &&
      cells.every((cell) => sheet.isBlank(cell - 1) && sheet.isBlank(cell + 1));
    if (
      held.length ||
      isArrow ||
      isBranch ||
      (hasLabelsInLines && followsLabel(wires, ends)) ||
      (isLong && !isFiller && !isForeign)
    )
      continue;
    for (const cell of cells) if (!wires.isCrossing(cell)) wires.ink[cell] = wires.links[cell] = 0;
    for (const end of ends) wires.removeEnd(end);
  }
  for (let cell = 1; cell < sheet.size; cell++) if (!wires.used(cell)) wires.ink[cell] = 0;
}
