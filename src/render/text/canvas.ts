import type { Rect } from '../../layout/types.js';
import { graphemes, isNarrow } from '../../metrics/text/columns.js';
import { ACROSS, DOWN, isStraight, junctionGlyph, mergeArms, shapeOf } from './arms.js';

const BLANK = 0x20;
// Two code points that Unicode reserves for a program's own use.
const CLUSTER = 0xffff;
const COVERED = 0xfffe;
const ARGUMENTS_AT_ONCE = 8192;

/** A grid of terminal cells. A cell is a number in a typed array, since pictures reach tens of millions of them. */
export class Canvas {
  /** The ink of whatever is drawn next: an index into the palette, where 0 is plain. */
  pen = 0;
  private readonly cells: Uint16Array;
  private readonly arms: Uint8Array;
  private readonly inks: Uint32Array | undefined;
  /** Characters that are wide or take several UTF-16 units, by cell. The further cells of a wide one are COVERED. */
  private readonly clusters: Map<number, string> = new Map();
  private readonly rowsWithClusters: Set<number> = new Set();

  constructor(
    readonly width: number,
    readonly height: number,
    hasInks: boolean,
  ) {
    this.cells = new Uint16Array(width * height).fill(BLANK);
    this.arms = new Uint8Array(width * height);
    this.inks = hasInks ? new Uint32Array(width * height) : undefined;
  }

  put(x: number, y: number, glyph: number): void {
    const cell = y * this.width + x;
    this.cells[cell] = glyph;
    if (this.inks) this.inks[cell] = this.pen;
  }

  /**
   * Draws a piece of line, and joins it to any that is there already.
   * Where they meet stands `junction`, or if that is 0, the box-drawing glyph with the arms of both.
   */
  join(x: number, y: number, arms: number, glyph: number, junction: number): void {
    const cell = y * this.width + x;
    const before = this.arms[cell];
    if (!before) {
      this.arms[cell] = arms;
      this.cells[cell] = glyph;
      if (this.inks) this.inks[cell] = this.pen;
      return;
    }
    const merged = mergeArms(before, arms);
    this.arms[cell] = merged;
    if (shapeOf(merged) === shapeOf(before) || isStraight(merged)) return;
    if (!junction || isStraight(before)) this.put(x, y, junction || junctionGlyph(merged));
  }

  /** Draws a straight piece of line that bridges, or passes under, one that crosses it. Says whether one does. */
  cross(x: number, y: number, arms: number, glyph: number): boolean {
    const cell = y * this.width + x;
    if (shapeOf(this.arms[cell]) + shapeOf(arms) !== ACROSS + DOWN) return false;
    this.arms[cell] |= arms;
    if (shapeOf(arms) === DOWN) this.put(x, y, glyph);
    return true;
  }

  /** Blanks the part of `area` that lies on the canvas. */
  erase(area: Rect): void {
    const [left, right] = [Math.max(area.x, 0), Math.min(area.x + area.width, this.width)];
    for (let row = area.y * this.width; row < (area.y + area.height) * this.width; row += this.width) {
      this.cells.fill(BLANK, row + left, row + right);
      this.arms.fill(0, row + left, row + right);
      this.inks?.fill(0, row + left, row + right);
    }
  }

  isBlank(x: number, y: number): boolean {
    return this.cells[y * this.width + x] === BLANK;
  }

  armsAt(x: number, y: number): number {
    return this.arms[y * this.width + x];
  }

  /** Gives the cells of `area` the pen's ink, and leaves their glyphs. */
  tint(area: Rect): void {
    if (!this.inks || !this.pen) return;
    for (let y = area.y; y < area.y + area.height; y++)
      this.inks.fill(this.pen, y * this.width + area.x, y * this.width + area.x + area.width);
  }

  write(x: number, y: number, text: string): void {
    if (isNarrow(text)) {
      for (let index = 0; index < text.length; index++) this.put(x + index, y, text.charCodeAt(index));
      return;
    }
    this.rowsWithClusters.add(y);
    let column = x;
    let last = -1;
    let waiting = '';
    for (const { text: grapheme, width } of graphemes(text)) {
      // What takes no column, such as a direction mark, shares the cell of a neighbour.
      if (!width && last < 0) waiting += grapheme;
      else if (!width) this.clusters.set(last, this.clusters.get(last) + grapheme);
      else {
        last = y * this.width + column;
        this.clusters.set(last, waiting + grapheme);
        waiting = '';
        for (let step = 0; step < width; step++) this.put(column++, y, step ? COVERED : CLUSTER);
      }
    }
  }

  inkAt(x: number, y: number): number {
    return this.inks ? this.inks[y * this.width + x] : 0;
  }

  /** Whether a wide character that starts further left covers this cell. */
  isCovered(x: number, y: number): boolean {
    return x < this.width && this.cells[y * this.width + x] === COVERED;
  }

  /** Where the row's columns `start` to `end - 1` end without their trailing blanks. */
  trimmedEnd(y: number, start: number, end: number): number {
    const { cells } = this;
    const row = y * this.width;
    let x = end;
    while (x > start && cells[row + x - 1] === BLANK) x--;
    return x;
  }

  /** Columns `start` to `end - 1` of a row. Neither end may fall within a wide character. */
  text(y: number, start: number, end: number): string {
    const row = y * this.width;
    let text = '';
    let from = row + start;
    if (this.rowsWithClusters.has(y))
      for (let cell = from; cell < row + end; cell++) {
        if (this.cells[cell] < COVERED) continue;
        text += this.plainText(from, cell) + (this.cells[cell] === CLUSTER ? this.clusters.get(cell) : '');
        from = cell + 1;
      }
    return text + this.plainText(from, row + end);
  }

  private plainText(from: number, to: number): string {
    let text = '';
    for (let cell = from; cell < to; cell += ARGUMENTS_AT_ONCE)
      text += Reflect.apply(
        String.fromCharCode,
        undefined,
        this.cells.subarray(cell, Math.min(cell + ARGUMENTS_AT_ONCE, to)),
      );
    return text;
  }
}
