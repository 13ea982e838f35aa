import { axisOf, CROSS, type Direction, has, opposite } from './compass.js';
import type { Figure } from './figures.js';
import { type Glyph, glyphOf } from './glyphs.js';
import type { Cell, Sheet } from './sheet.js';

/** Where a line stops. */
export interface End {
  readonly cell: Cell;
  /** Out of the line. */
  readonly direction: Direction;
  /** What it stops at, if anything, and the cell of its border or its text. */
  figure: Figure | undefined;
  target: Cell;
  /** The blanks before that cell. */
  gap: number;
  /** Its marks, from the figure outwards. */
  marks: readonly string[];
}

/** The lines of a picture: which cells they take, how these are linked, and where they end. */
export class Wires {
  /** For each cell, the directions in which it is linked. */
  readonly links: Uint8Array;
  /** For each cell, whether its four links are two lines that cross. */
  readonly crossings: Uint8Array;
  /** For each cell, whether a gap in a dashed line lies beside it. */
  readonly broken: Uint8Array;
  /** For each cell, the directions in which it has an end. */
  readonly stops: Uint8Array;
  private readonly ends: Map<number, End> = new Map();
  /** Links over a gap, a label or another line. */
  private readonly leaps: Map<number, Cell> = new Map();
  private readonly marks: Map<Cell, Glyph> = new Map();
  private readonly hasLeap: Uint8Array;

  /** `ink` tells for each cell whether it is a piece of line. */
  constructor(
    readonly sheet: Sheet,
    readonly ink: Uint8Array,
  ) {
    this.links = new Uint8Array(sheet.size);
    this.crossings = new Uint8Array(sheet.size);
    this.broken = new Uint8Array(sheet.size);
    this.stops = new Uint8Array(sheet.size);
    this.hasLeap = new Uint8Array(sheet.size);
  }

  /** What a cell is to the lines: text has no arms, whatever it looks like. */
  glyph(cell: Cell): Glyph {
    if (this.ink[cell] > 1) return this.marks.get(cell) as Glyph;
    return glyphOf(this.ink[cell] ? this.sheet.code(cell) : 0);
  }

  /** Makes a cell a part of a mark, which acts as an arrowhead does. */
  addMark(cell: Cell, direction: Direction): void {
    this.ink[cell] = 2;
    this.marks.set(cell, { kind: 'head', arms: axisOf(direction), points: direction });
  }

  link(cell: Cell, direction: Direction, other: Cell = this.sheet.step(cell, direction)): void {
    const back = opposite(direction);
    this.links[cell] |= 1 << direction;
    this.links[other] |= 1 << back;
    if (other === this.sheet.step(cell, direction)) return;
    this.leaps.set(8 * cell + direction, other).set(8 * other + back, cell);
    this.hasLeap[cell] |= 1 << direction;
    this.hasLeap[other] |= 1 << back;
  }

  /** Parts two neighbours. */
  unlink(cell: Cell, direction: Direction): void {
    this.links[cell] &= ~(1 << direction);
    this.links[this.sheet.step(cell, direction)] &= ~(1 << opposite(direction));
  }

  /** The cell at the other end of a link. */
  next(cell: Cell, direction: Direction): Cell {
    const leaps = this.hasLeap[cell] & (1 << direction);
    return leaps ? (this.leaps.get(8 * cell + direction) as Cell) : this.sheet.step(cell, direction);
  }

  /** The directions in which the line goes on or ends. */
  used(cell: Cell): number {
    return this.links[cell] | this.stops[cell];
  }

  isCrossing(cell: Cell): boolean {
    return this.crossings[cell] !== 0 && this.used(cell) === CROSS;
  }

  /** Whether a cell holds a head beyond which the line goes on. */
  isMidwayHead(cell: Cell): boolean {
    return this.ink[cell] === 1 && has(this.links[cell], this.glyph(cell).points ?? 8);
  }

  addEnd(end: End): void {
    this.stops[end.cell] |= 1 << end.direction;
    this.ends.set(8 * end.cell + end.direction, end);
  }

  removeEnd({ cell, direction }: End): void {
    this.stops[cell] &= ~(1 << direction);
    this.ends.delete(8 * cell + direction);
  }

  endAt(cell: Cell, direction: Direction): End {
    return this.ends.get(8 * cell + direction) as End;
  }

  allEnds(): End[] {
    return [...this.ends.values()];
  }
}
