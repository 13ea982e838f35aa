// The boxes and frames of a picture, and which cells belong to them.
import type { Reporter } from '../shared/reporter.js';
import { type Fields, fieldsIn, rowsIn, type TextRow } from './contents.js';
import { glyphAt, isThick } from './glyphs.js';
import { type Area, eachBorderCell, type Outline } from './outline.js';
import type { Outlines } from './outlines.js';
import { isPointSign, LINE_SIGNS } from './points.js';
import { borderStyleOf, shapeOf, titleOf } from './shapes.js';
import type { Cell, Sheet } from './sheet.js';

/** A node or a group, as it is drawn. */
export interface Figure extends Area {
  /** A `bare` one is text without a border, at which lines end. */
  kind: 'box' | 'frame' | 'bare';
  shape: string;
  border: string;
  /** A node's text, or a group's title. */
  rows: TextRow[];
  fields?: Fields;
  /** The frame around it. */
  parent?: Figure;
  /** The boxes with which it shares walls, itself among them. */
  cluster?: readonly Figure[];
  isTitleBelow?: boolean;
}

interface Bordered extends Figure, Outline {}

export function pointAt(sheet: Sheet, cell: Cell, text: string = sheet.glyph(cell)): Figure {
  const [x, y] = [sheet.x(cell), sheet.y(cell)];
  const rows = [{ text, left: x, right: x, y }];
  return { kind: 'bare', left: x, right: x, top: y, bottom: y, shape: 'none', border: 'solid', rows };
}

export function isPoint({ kind, rows }: Figure): boolean {
  return kind === 'bare' && rows.length === 1 && (isPointSign(rows[0].text) || LINE_SIGNS.includes(rows[0].text));
}

export function hasThickBorder({ border }: Figure): boolean {
  return border === 'bold' || border === 'bold-dash' || border === 'wide';
}

export class Figures {
  /** From the top down, so frames come before what is in them. */
  readonly all: readonly Figure[];
  /** Those that lines touch. The border of such a point is its sign and its spokes. */
  readonly points: Figure[] = [];
  private readonly borders: Int32Array;
  private readonly insides: Int32Array;

  constructor(
    private readonly sheet: Sheet,
    { single, clusters }: Outlines,
    reporter: Reporter,
  ) {
    const box = (outline: Outline): Bordered => ({ ...outline, kind: 'box', shape: 'rect', border: 'solid', rows: [] });
    const tiles = clusters.flatMap((outlines) => {
      const cluster = outlines.map(box);
      return cluster.map((tile) => Object.assign(tile, { cluster }));
    });
    const figures = [...single.map(box), ...tiles].sort((a, b) => a.top - b.top || a.left - b.left);
    this.all = figures;
    this.borders = new Int32Array(sheet.size);
    this.insides = new Int32Array(sheet.size);
    this.nest(figures, reporter);
    figures.forEach((figure, index) => {
      this.describe(figure, reporter);
      eachBorderCell(sheet, figure, (cell, part) => {
        if (figure.kind === 'box' || !this.isCrossed(figure, cell, part)) this.borders[cell] = index + 1;
      });
    });
  }

  /** The figure whose border runs through a cell. Where a line takes its place in a frame, there is none. */
  borderAt(cell: Cell): Figure | undefined {
    const number = this.borders[cell];
    return number > 0 ? this.all[number - 1] : number < 0 ? this.points[-number - 1] : undefined;
  }

  addPoint(sign: Cell): void {
    this.borders[sign] = -this.points.push({ ...pointAt(this.sheet, sign), parent: this.around(sign) });
  }

  addSpoke(sign: Cell, cells: readonly Cell[]): void {
    for (const cell of cells) this.borders[cell] = this.borders[sign];
  }

  /** The innermost box or frame around a cell. */
  around(cell: Cell): Figure | undefined {
    return this.insides[cell] ? this.all[this.insides[cell] - 1] : undefined;
  }

  /** Whether a cell is left for lines and labels. */
  isFree(cell: Cell): boolean {
    return !this.borders[cell] && this.around(cell)?.kind !== 'box';
  }

  /** Sweeps each row once, with a stack of the outlines that are open. */
  private nest(figures: readonly Bordered[], reporter: Reporter): void {
    const { sheet, insides } = this;
    const opens = new Int32Array(sheet.size);
    figures.forEach(({ top, bottom, lefts }, index) => {
      for (let y = top + 1; y < bottom; y++) opens[sheet.at(lefts[y - top], y)] = index + 1;
    });
    for (let y = 0; y < sheet.height; y++) {
      const open: number[] = [];
      const endOf = (number: number): number => figures[number - 1].rights[y - figures[number - 1].top];
      for (let x = 0, cell = sheet.at(0, y); x < sheet.width(y); x++, cell++) {
        while (open.length && endOf(open[open.length - 1]) <= x) open.pop();
        if (open.length) insides[cell] = open[open.length - 1];
        if (opens[cell]) reporter.checkLimit('depth', open.push(opens[cell]) - 1, { offset: 0, length: 1 });
      }
    }
    for (const figure of figures) {
      const parent = this.around(sheet.at(figure.lefts[0], figure.top));
      if (!parent || parent.bottom <= figure.bottom) continue;
      figure.parent = parent;
      parent.kind = 'frame';
    }
  }

  private describe(figure: Bordered, reporter: Reporter): void {
    const { sheet } = this;
    figure.shape = shapeOf(sheet, figure);
    figure.border = borderStyleOf(sheet, figure, figure.shape);
    const title = titleOf(sheet, figure);
    if (title) figure.rows = [{ text: title, left: figure.left, right: figure.right, y: figure.top }];
    if (figure.kind === 'frame') return;
    const span = sheet.span(sheet.at(figure.lefts[0], figure.top));
    if (figure.shape === 'rect' || figure.shape === 'rounded')
      figure.fields = fieldsIn(sheet, figure, (depth) => reporter.checkLimit('depth', depth, span));
    const rows = rowsIn(sheet, figure, figure.shape);
    if (!figure.fields && this.isFrameOfNoBox(figure, rows)) figure.kind = 'frame';
    else figure.rows = [...figure.rows, ...rows];
  }

  /** A node has its text at half its height, and no line enters it. A group may be empty, or hold only bare text. */
  private isFrameOfNoBox(figure: Bordered, rows: readonly TextRow[]): boolean {
    if (figure.border !== 'dashed' || figure.shape !== 'rect') return false;
    const [above, below] = rows.length ? [rows[0].y - figure.top, figure.bottom - rows[rows.length - 1].y] : [0, 0];
    let isEntered = false;
    eachBorderCell(this.sheet, figure, (cell, part) => {
      isEntered ||= this.isCrossed(figure, cell, part) && !figure.rows.length;
    });
    const hasLines = rows.some(({ text }) => /[-─]{2}[>▶]|[<◀][-─]{2}|^[│∨▼∧▲]$|[┌└]─|─[┐┘]|\+-+[+o*]/.test(text));
    return isEntered || hasLines || (Math.min(above, below) === 1 && Math.abs(above - below) > 1);
  }

  private isCrossed(figure: Figure, cell: Cell, part: 'corner' | 'lid' | 'wall'): boolean {
    const { kind } = glyphAt(this.sheet, cell);
    const isInWord = (beside: Cell): boolean => glyphAt(this.sheet, beside).kind === 'text';
    const isThicker = isThick(this.sheet.glyph(cell)) && !hasThickBorder(figure);
    if (part === 'lid') return (kind === 'upright' || isThicker) && !isInWord(cell - 1) && !isInWord(cell + 1);
    return part === 'wall' && (kind === 'flat' || isThicker);
  }
}
