// Links the pieces of line, the sure links first, and finds where lines stop at borders.
import {
  ACROSS,
  axisOf,
  CROSS,
  type Direction,
  DOWN,
  EAST,
  firstOf,
  flanksOf,
  has,
  isAcross,
  NORTH,
  opposite,
  SIDES,
  SOUTH,
  sizeOf,
  WEST,
} from './compass.js';
import { type Figures, hasThickBorder } from './figures.js';
import { glyphAt, isJunction, isThick } from './glyphs.js';
import { findPoints, findPointsInLines } from './hubs.js';
import { findInk } from './ink.js';
import { findMarks, headName } from './marks.js';
import type { Cell, Sheet } from './sheet.js';
import { type End, Wires } from './wires.js';

/** Two joints that touch, and may or may not be linked: the first and the way to the second. */
export type Contact = readonly [cell: Cell, direction: Direction];

/** The most blanks between a line and what it stops at. */
export function reachOf(direction: Direction): number {
  return isAcross(direction) ? 3 : 1;
}

export function linkLines(sheet: Sheet, figures: Figures): { wires: Wires; contacts: Contact[] } {
  const marks = findMarks(sheet, figures);
  findPoints(sheet, figures, marks);
  const taken = new Set(marks.flatMap(({ cells, wings }) => [...cells, ...wings]));
  const names = new Map(marks.map(({ cells, names }) => [cells[0], names]));
  const link = (): { wires: Wires; contacts: Contact[] } => {
    const wires = new Wires(
      sheet,
      findInk(sheet, figures, (cell) => taken.size > 0 && taken.has(cell)),
    );
    for (const { cells, wings, direction } of marks) {
      for (const cell of cells) wires.addMark(cell, direction);
      for (const cell of wings) sheet.erase(cell);
    }
    return { wires, contacts: new Linker(sheet, figures, wires, names).run() };
  };
  const linked = link();
  return findPointsInLines(linked.wires, figures) ? link() : linked;
}

class Linker {
  private readonly cells: Cell[] = [];

  constructor(
    private readonly sheet: Sheet,
    private readonly figures: Figures,
    private readonly wires: Wires,
    private readonly marks: ReadonlyMap<Cell, readonly string[]>,
  ) {
    for (let cell = 1; cell < sheet.size; cell++) if (wires.ink[cell]) this.cells.push(cell);
  }

  run(): Contact[] {
    const { cells, wires } = this;
    const touching = cells.flatMap((cell) => this.linkNeighbours(cell));
    for (const cell of cells) if (wires.glyph(cell).kind === 'slant') this.linkSlant(cell);
    for (const cell of cells) for (const side of this.openArms(cell)) this.leap(cell, side);
    for (const cell of cells) for (const side of this.openArms(cell)) this.abut(cell, side);
    for (const cell of cells) if (wires.glyph(cell).kind === 'joint') this.growFromBorder(cell);
    const contacts = this.settle(touching);
    for (const cell of cells) if (wires.glyph(cell).kind === 'joint') this.completeJoint(cell);
    for (const cell of cells) this.addEnds(cell);
    return contacts;
  }

  /** Links a cell to the next in its row and its column if both have the arm. Gives the joints that it only touches. */
  private linkNeighbours(cell: Cell): Contact[] {
    const { sheet, wires } = this;
    const own = wires.glyph(cell);
    return [EAST, SOUTH].flatMap((side): Contact[] => {
      const next = sheet.step(cell, side);
      const other = wires.glyph(next);
      if (!has(own.arms, side) || !has(other.arms, opposite(side))) return [];
      const isThickLine = side === EAST && isThick(sheet.glyph(cell)) && sheet.code(cell) === sheet.code(next);
      if (own.kind === 'joint' && other.kind === 'joint' && !isThickLine) return [[cell, side]];
      wires.link(cell, side);
      return [];
    });
  }

  /** Each tip of `/` or `\` goes on with the same slant, or turns into a straight line. */
  private linkSlant(cell: Cell): void {
    const { sheet, wires } = this;
    for (const tip of this.tipsOf(cell)) {
      const beside = [(tip + 1) & 7, (tip + 7) & 7].sort((a, b) => +isAcross(b) - +isAcross(a));
      if (wires.links[cell] & ((1 << tip) | (1 << beside[0]) | (1 << beside[1]))) continue;
      const far = sheet.step(cell, tip);
      const fits = (side: Direction): boolean => has(wires.glyph(sheet.step(cell, side)).arms, opposite(side));
      const way =
        wires.ink[far] && sheet.code(far) === sheet.code(cell)
          ? tip
          : (beside.find(fits) ??
            (wires.glyph(sheet.step(cell, beside[1])).kind === 'slant' ? beside[1] : wires.ink[far] ? tip : undefined));
      if (way !== undefined) wires.link(cell, way);
    }
  }

  private tipsOf(cell: Cell): readonly Direction[] {
    return '/╱'.includes(this.sheet.glyph(cell)) ? [1, 5] : [7, 3];
  }

  /** The arms of a cell that lead nowhere yet. A joint has none of its own, but a thick line is made of joints. */
  private openArms(cell: Cell): readonly Direction[] {
    const { sheet, wires } = this;
    const { kind, arms } = wires.glyph(cell);
    const isBold =
      sheet.glyph(cell) === '#' && !wires.ink[sheet.step(cell, NORTH)] && !wires.ink[sheet.step(cell, SOUTH)];
    const open = (kind !== 'joint' ? arms : isBold ? ACROSS : 0) & ~wires.used(cell);
    return open ? SIDES.filter((side) => has(open, side)) : [];
  }

  /** Carries a line on over the gaps of its dashes, over frames, and under the lines that bridge it. */
  private leap(cell: Cell, side: Direction): boolean {
    const { sheet, wires, figures } = this;
    if (has(wires.used(cell), side)) return false;
    const own = wires.glyph(cell);
    let [blanks, isBroken, isFramed] = [0, false, false];
    for (let steps = 1; ; steps++) {
      const next = sheet.step(cell, side, steps);
      const other = wires.glyph(next);
      const border = figures.borderAt(next);
      if (steps > 1 && has(other.arms & ~wires.used(next), opposite(side))) {
        if (isBroken && !this.areDashes(cell, next, side)) return false;
        wires.link(cell, side, next);
        if (isBroken && !isFramed) wires.broken[cell] = wires.broken[next] = 1;
        return true;
      }
      if (border?.kind === 'bare' && steps > 1 && !isBroken) {
        wires.addEnd({ cell, direction: side, figure: border, target: next, gap: 0, marks: [] });
        return true;
      }
      if (sheet.isBlank(next) && border?.kind !== 'box') {
        if (++blanks > 1 || !isAcross(side) || own.points === side) return false;
        isBroken = true;
      } else if (border?.kind === 'frame') {
        if (!this.runsAcross(next, side) || (own.points === side && !isBroken && steps > 1)) return false;
        [blanks, isFramed] = [0, true];
      } else if (isAcross(side) && other.kind === 'upright' && own.points !== side) blanks = 0;
      else return false;
    }
  }

  /** Whether the border of a frame lies across the way here, rather than along it. */
  private runsAcross(cell: Cell, way: Direction): boolean {
    const { left, right, top, bottom } = this.figures.borderAt(cell) ?? { left: 0, right: 0, top: 0, bottom: 0 };
    const [x, y] = [this.sheet.x(cell), this.sheet.y(cell)];
    return isAcross(way) ? y > top && y < bottom : x > left && x < right;
  }

  /** Whether two pieces with a blank between them can be parts of one dashed line. */
  private areDashes(cell: Cell, other: Cell, side: Direction): boolean {
    const { sheet, wires } = this;
    const [first, second] = [wires.glyph(cell), wires.glyph(other)];
    if (second.points === opposite(side)) return false;
    const touchesWord = (piece: Cell, way: Direction): boolean =>
      glyphAt(sheet, sheet.step(piece, way)).kind === 'text' && !wires.ink[sheet.step(piece, way)];
    if (touchesWord(cell, opposite(side)) || touchesWord(other, side)) return false;
    if (first.kind === 'flat' && second.kind === 'flat') return sheet.code(cell) === sheet.code(other);
    return true;
  }

  /** A line that runs into the side of another joins it, though no junction is drawn: `|-->`, `'--`, `.--`. */
  private abut(cell: Cell, side: Direction): void {
    const { sheet, wires } = this;
    const next = sheet.step(cell, side);
    const other = wires.glyph(next);
    if (has(wires.used(cell), side) || other.arms !== (CROSS & ~axisOf(side))) return;
    // In `---^`, the head is the corner too.
    if (other.kind === 'head' && (!isAcross(side) || wires.links[next] || !has(wires.links[cell], opposite(side))))
      return;
    // A row of dots that widens a bare label is no line.
    const isDot = (piece: Cell): boolean => '.·'.includes(sheet.glyph(piece));
    const isDotted =
      isDot(next) && flanksOf(side).every((way) => isDot(sheet.step(next, way)) || !has(wires.links[next], way));
    if (isDotted && !':!'.includes(sheet.glyph(cell)) && wires.glyph(cell).points !== opposite(side)) return;
    wires.link(cell, side);
  }

  /** A joint that touches a junction in a border belongs to the line that grows out of it. */
  private growFromBorder(cell: Cell): void {
    for (const side of SIDES) {
      const end = this.endAt(cell, side);
      if (!end.figure || end.gap) continue;
      const met = glyphAt(this.sheet, end.target);
      const isJoined =
        end.figure.kind === 'bare'
          ? met.kind === 'text' || isJunction(met)
          : isJunction(met) &&
            !(hasThickBorder(end.figure) && isThick(this.sheet.glyph(end.target))) &&
            this.runsAcross(end.target, side);
      if (isJoined && !this.isDividerEnd(end)) this.wires.addEnd(end);
    }
  }

  /** Whether an end meets a junction that the box needs for a line inside it. */
  private isDividerEnd({ figure, target, direction }: End): boolean {
    const { sheet } = this;
    const inside = glyphAt(sheet, sheet.step(target, direction));
    const isDivided = figure?.fields !== undefined || figure?.shape === 'subroutine';
    return isDivided && sheet.glyph(target) === '+' && has(inside.arms, opposite(direction));
  }

  /** Links the joints that touch if one of them needs it to be a corner or a junction. Gives those that stay in doubt. */
  private settle(touching: readonly Contact[]): Contact[] {
    const { sheet, wires } = this;
    const isNeedy = (cell: Cell): boolean => {
      const used = wires.used(cell);
      return sizeOf(used) < 2 || (sheet.glyph(cell) === '+' && (used === ACROSS || used === DOWN));
    };
    const cellsOf = ([cell, side]: Contact): Cell[] => [cell, sheet.step(cell, side)];
    const choices = new Map<Cell, number>();
    for (const cell of touching.flatMap(cellsOf)) choices.set(cell, (choices.get(cell) ?? 0) + 1);
    // Those without a choice come first, and may leave their neighbours in need of nothing.
    const forced = touching.map((contact) => cellsOf(contact).some((cell) => choices.get(cell) === 1 && isNeedy(cell)));
    for (const [index, [cell, side]] of touching.entries()) if (forced[index]) wires.link(cell, side);
    const needs = touching.map((contact, index) => forced[index] || cellsOf(contact).some(isNeedy));
    for (const [index, [cell, side]] of touching.entries()) if (needs[index]) wires.link(cell, side);
    return touching.filter(([cell, side], index) => {
      const goesOn = +has(wires.used(cell), opposite(side)) + +has(wires.used(sheet.step(cell, side)), side);
      if (!needs[index] && goesOn === 2) wires.link(cell, side);
      return !needs[index] && goesOn > 0;
    });
  }

  /** A joint that is no corner yet has its missing arm in a gap: of a dashed line, or before a box. */
  private completeJoint(cell: Cell): void {
    const { sheet, wires } = this;
    const used = wires.used(cell);
    const isInThickLine = isThick(sheet.glyph(cell));
    if (sizeOf(used) > 1 && (isInThickLine || (used !== ACROSS && used !== DOWN))) return;
    const ahead = sizeOf(used) === 1 ? [opposite(firstOf(used))] : [];
    const stopsAt = (side: Direction): boolean => {
      const end = this.endAt(cell, side);
      if (end.figure) wires.addEnd(end);
      return end.figure !== undefined;
    };
    const turns = SIDES.filter((side) => !has(used, side) && side !== ahead[0]);
    if (
      ahead.some(
        (side) =>
          side % 2 === 0 && (this.leap(cell, side) || (isInThickLine && (this.facesText(cell, side) || stopsAt(side)))),
      )
    )
      return;
    const toSign =
      isInThickLine || ahead.length ? undefined : turns.find((side) => this.isLoneLetter(sheet.step(cell, side)));
    if (!used) turns.filter((side) => this.endAt(cell, side).gap < 2).forEach(stopsAt);
    else if (toSign !== undefined) wires.addEnd(this.endAt(cell, toSign));
    else if (!turns.some((side) => this.leap(cell, side))) this.waysToStop(cell, ahead, turns).some(stopsAt);
  }

  /** Whether a label may interrupt a line here. */
  private facesText(cell: Cell, side: Direction): boolean {
    const { sheet } = this;
    const [next, far] = [sheet.step(cell, side), sheet.step(cell, side, 2)];
    return isAcross(side) && sheet.isBlank(next) && this.isText(far);
  }

  private isText(cell: Cell): boolean {
    return !this.sheet.isBlank(cell) && !this.wires.ink[cell] && this.figures.isFree(cell);
  }

  /** Whether a cell holds one character of text by itself, as the `o` of a point is. */
  private isLoneLetter(cell: Cell): boolean {
    const { sheet } = this;
    return this.isText(cell) && [EAST, WEST].every((side) => sheet.isBlank(sheet.step(cell, side)));
  }

  /** A line stops at what lies ahead, unless that is only a frame and a box touches its side. */
  private waysToStop(cell: Cell, ahead: readonly Direction[], turns: readonly Direction[]): Direction[] {
    const touchesBox = (side: Direction): boolean => {
      const { figure, gap } = this.endAt(cell, side);
      return figure?.kind === 'box' && gap === 0;
    };
    const facesFrame = ahead.some((side) => this.endAt(cell, side).figure?.kind === 'frame');
    return [...(facesFrame ? turns.filter(touchesBox) : []), ...ahead, ...turns];
  }

  private addEnds(cell: Cell): void {
    const { sheet, wires } = this;
    const { kind, arms, points } = wires.glyph(cell);
    const links = wires.links[cell];
    if (kind === 'slant') {
      for (const tip of this.tipsOf(cell)) {
        const ways = [tip, (tip + 1) & 7, (tip + 7) & 7];
        if (ways.some((way) => has(links, way))) continue;
        const ends = ways.map((way) => this.endAt(cell, way)).sort((a, b) => a.gap - b.gap);
        wires.addEnd(ends.find((end) => end.figure) ?? this.endAt(cell, tip));
      }
      return;
    }
    // A line that comes in from the side has made a corner of this cell.
    const isTurned = (links & ~arms) !== 0;
    const open = kind === 'joint' ? [] : SIDES.filter((side) => has(arms & ~wires.used(cell), side));
    const ends = open
      .filter((side) => !isTurned || points === undefined || side === points)
      .map((side) => this.endAt(cell, side));
    const isCornerOnly = sizeOf(links) > 1 && /[.:']/.test(sheet.glyph(cell));
    for (const end of ends) {
      const facesLink = has(links, (end.direction + 1) & 7) || has(links, (end.direction + 7) & 7);
      if (end.figure && !isCornerOnly && !facesLink && (!isTurned || end.gap < 2)) wires.addEnd(end);
    }
    // Each arm of a drawn junction leads somewhere.
    const isForked = kind === 'bend' && sizeOf(arms) > 2;
    for (const end of ends)
      if ((isForked || sizeOf(wires.used(cell)) < 2) && !has(wires.used(cell), end.direction))
        wires.addEnd({ ...end, figure: undefined });
    const used = wires.used(cell);
    if (sizeOf(used) === 1) wires.addEnd({ ...this.endAt(cell, opposite(firstOf(used))), figure: undefined });
  }

  /** The border of a box that stands right behind a frame, if the glyphs show that the line goes on to it. */
  private boxBeyond(onFrame: Cell, direction: Direction): Cell | undefined {
    const { sheet, figures } = this;
    let cell = onFrame;
    while (figures.borderAt(cell)?.kind === 'frame' && this.runsAcross(cell, direction))
      cell = sheet.step(cell, direction);
    if (figures.borderAt(cell)?.kind !== 'box' || !this.runsAcross(cell, direction)) return undefined;
    const [crossing, border] = [glyphAt(sheet, onFrame), glyphAt(sheet, cell)];
    const crosses = crossing.kind !== 'joint' && crossing.kind !== 'head' && has(crossing.arms, direction);
    const growsOut = isJunction(border) && has(border.arms, opposite(direction)) && sheet.glyph(cell) !== '#';
    return crosses || growsOut ? cell : undefined;
  }

  /** The end that a line would have here: at the first border ahead, if only a few blanks lie between. */
  private endAt(cell: Cell, direction: Direction): End {
    const { sheet, figures } = this;
    const isHead = this.wires.glyph(cell).points === direction;
    const marks = isHead ? (this.marks.get(cell) ?? [headName(sheet.glyph(cell))]) : [];
    for (let gap = 0; gap <= reachOf(direction); gap++) {
      const target = sheet.step(cell, direction, gap + 1);
      const figure = figures.borderAt(target);
      if (!figure && !sheet.isBlank(target)) break;
      if (!figure) continue;
      const beyond = figure.kind === 'frame' && !isHead ? this.boxBeyond(target, direction) : undefined;
      if (beyond) return { cell, direction, figure: figures.borderAt(beyond), target: beyond, gap: 0, marks };
      const last = figure.fields?.leads.get(target)?.end ?? target;
      const hasHeadInBorder = glyphAt(sheet, last).points === direction;
      return { cell, direction, figure, target, gap, marks: hasHeadInBorder ? [headName(sheet.glyph(last))] : marks };
    }
    return { cell, direction, figure: undefined, target: 0, gap: 0, marks };
  }
}
