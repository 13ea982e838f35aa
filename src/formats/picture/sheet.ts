import type { Span } from '../../../grammar/shared/problems.js';
import { graphemes } from '../../metrics/text/columns.js';
import { type Direction, DX, DY } from './compass.js';

/** The number of a cell. 0 stands for all that lies beyond the rows, and is blank. */
export type Cell = number;

const BLANK = 0x20;
// Two code points that Unicode reserves for a program's own use.
const CLUSTER = 0xffff;
const COVERED = 0xfffe;
const TAB_STOP = 8;
/** The blanks that follow each row: the corner of a rounded box may be one, and so may the gap of a dashed border. */
const PADDING = 2;
/** Characters of one column and one UTF-16 unit: the alphabets of Europe, and all that lines are made of. */
const NARROW =
  ' -~\u00a0-\u00ac\u00ae-\u02ff\u2010-\u2027\u203e\u2190-\u22ff\u23a2\u23a5\u2500-\u25fc\u2605\u2606\u29d3';
const UNEVEN = `\\t|\x1b\\[[\\d;]*[mK]|(?:[${NARROW}]?[^${NARROW}\\t\x1b]){1,999}`;

/** Text as a grid of terminal cells. Each row is only as long as its line, so the grid grows as the text does. */
export class Sheet {
  readonly height: number;
  /** One more than the highest cell. */
  readonly size: number;
  private readonly starts: Int32Array;
  private readonly codes: Uint16Array;
  private readonly rows: Int32Array;
  private readonly offsets: Int32Array;
  /** Characters that are wide or take several UTF-16 units. */
  private readonly clusters: Map<Cell, string> = new Map();

  /** `reserve` hears how many cells there will be, before they take any memory. */
  constructor(text: string, reserve: (cells: number) => void) {
    const lines = text.split('\n');
    const uneven = new RegExp(UNEVEN, 'g');
    this.height = lines.length;
    this.starts = new Int32Array(lines.length + 1).fill(1);
    lines.forEach((line, y) => {
      this.starts[y + 1] = this.starts[y] + layOut(line, uneven) + PADDING;
    });
    this.size = this.starts[lines.length];
    reserve(this.size);
    this.codes = new Uint16Array(this.size).fill(BLANK);
    this.rows = new Int32Array(this.size);
    this.offsets = new Int32Array(this.size);
    let offset = 0;
    lines.forEach((line, y) => {
      const [start, end] = [this.starts[y], this.starts[y + 1]];
      this.rows.fill(y, start, end);
      this.offsets.fill(offset + line.length, end - PADDING, end);
      layOut(line, uneven, (x, index, glyph, width) => this.put(start + x, offset + index, glyph, width));
      offset += line.length + 1;
    });
  }

  at(x: number, y: number): Cell {
    return y >= 0 && y < this.height && x >= 0 && x < this.width(y) ? this.starts[y] + x : 0;
  }

  width(y: number): number {
    return this.starts[y + 1] - this.starts[y];
  }

  x(cell: Cell): number {
    return cell - this.starts[this.rows[cell]];
  }

  y(cell: Cell): number {
    return this.rows[cell];
  }

  /** The cell that lies so many steps from a real one. */
  step(cell: Cell, direction: Direction, steps = 1): Cell {
    return this.at(this.x(cell) + DX[direction] * steps, this.rows[cell] + DY[direction] * steps);
  }

  code(cell: Cell): number {
    return this.codes[cell];
  }

  glyph(cell: Cell): string {
    return String.fromCharCode(this.codes[cell]);
  }

  /** Whether any of these glyphs stands anywhere. */
  holds(glyphs: string): boolean {
    return Array.from(glyphs).some((glyph) => this.codes.includes(glyph.charCodeAt(0)));
  }

  isBlank(cell: Cell): boolean {
    return this.codes[cell] === BLANK;
  }

  erase(cell: Cell): void {
    this.codes[cell] = BLANK;
  }

  replace(cell: Cell, glyph: string): void {
    this.codes[cell] = glyph.charCodeAt(0);
  }

  /** What stands in the columns `left` to `right` of a row. */
  text(left: number, right: number, y: number): string {
    let text = '';
    for (let x = left; x <= right; x++) {
      const cell = this.at(x, y);
      if (this.codes[cell] !== COVERED)
        text += this.codes[cell] === CLUSTER ? this.clusters.get(cell) : this.glyph(cell);
    }
    return text;
  }

  /** Where cells of one row stand in the text. */
  span(first: Cell, last: Cell = first): Span {
    return { offset: this.offsets[first], length: Math.max(1, this.offsets[last + 1] - this.offsets[first]) };
  }

  private put(cell: Cell, offset: number, glyph: string, width: number): void {
    this.offsets[cell] = offset;
    if (glyph.length === 1 && width === 1) {
      this.codes[cell] = Math.min(glyph.charCodeAt(0), 0xfffd);
      return;
    }
    this.offsets.fill(offset, cell, cell + width);
    this.codes.fill(glyph === ' ' ? BLANK : COVERED, cell, cell + width);
    if (glyph === ' ') return;
    this.codes[cell] = CLUSTER;
    this.clusters.set(cell, glyph);
  }
}

type Placer = (x: number, index: number, glyph: string, width: number) => void;

/** Gives the columns that a line takes, and tells `place` where each character goes. */
function layOut(line: string, uneven: RegExp, place?: Placer): number {
  let [x, index] = [0, 0];
  const narrowUpTo = (end: number): void => {
    if (place) for (let at = index; at < end; at++) place(x + at - index, at, line[at], 1);
    x += end - index;
    index = end;
  };
  for (let match = uneven.exec(line); match; match = uneven.exec(line)) {
    narrowUpTo(match.index);
    if (match[0][0] === '\x1b') index += match[0].length;
    else
      for (const { text, width } of piecesOf(match[0], x)) {
        if (width) place?.(x, index, text, width);
        x += width;
        index += text.length;
      }
  }
  narrowUpTo(line.length);
  return x;
}

/** What takes no column, such as a joiner, stays with the letter before it. */
function piecesOf(run: string, x: number): { text: string; width: number }[] {
  if (run === '\t') return [{ text: ' ', width: TAB_STOP - (x % TAB_STOP) }];
  const pieces: { text: string; width: number }[] = [];
  for (const { text, width } of graphemes(run)) {
    const last = pieces.at(-1);
    if (text === '\u3000') pieces.push({ text: ' ', width });
    else if (!width && last && !/^[ |+\u2500-\u259f-]$/.test(last.text)) last.text += text;
    else pieces.push({ text, width });
  }
  return pieces;
}
