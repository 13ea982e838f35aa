// Follows a border from its top left corner: along the lid, and down both walls to the row that closes them.
import { ACROSS, DOWN, has, NORTH } from './compass.js';
import { type Glyph, glyphAt, isJunction, SIGNS } from './glyphs.js';
import { type Outline, outlineOf } from './outline.js';
import type { Sheet } from './sheet.js';

/** The corners that are nothing else. Only these may have a title between them, or crooked walls. */
const TOP_LEFTS = '+┌╭╔┏╒╓┍┎';
const TOP_RIGHTS = '+┐╮╗┓╕╖┑┒';
const BOTTOM_LEFTS = "+└╰╚┗╘╙┕┖▙█#*'`\\╲/╱";
const BOTTOM_RIGHTS = "+┘╯╝┛╛╜┙┚▟█#*'\\╲/╱";
/** Other top left corners, each with the top right ones that go with it. The ends of a lid may also be plain, or blank. */
const PARTNERS: Readonly<Record<string, string>> = {
  '+': '+.\\',
  '.': '.+,',
  ',': '.+,',
  '/': '\\/+',
  '╱': '╲╱',
  '\\': '/',
  '╲': '╱',
  '▛': '▜',
  '█': '█',
  '#': '#',
  '*': '*',
  '|': '|',
  '-': '-',
  '=': '=',
  _: '_',
  '─': '─',
  ' ': ' ',
};
/** Where a glyph meets the rows above and below, in half columns from its middle. */
const TIPS: Readonly<Record<string, readonly [above: number, below: number]>> = {
  '/': [1, -1],
  '╱': [1, -1],
  '\\': [-1, 1],
  '╲': [-1, 1],
  '(': [1, 1],
  '<': [1, 1],
  ')': [-1, -1],
  '>': [-1, -1],
};
/** How far a wall that was drawn by hand may be out of line. */
const SLIPS: readonly number[] = [0, 1, -1, 2, -2, 3, -3, 4, -4];
/** Seven cells around a blank, beside which a solid line has a corner: `--+ +--`, `--+ |`, `─┘ │`. */
const TURNS_AWAY = /^(?:(?:--|.\+)\+ [+|]|..[+|] \+(?:--|\+)|.-\+ \+-|..\| \+-\+|..[┐┘╮╯] |... [┌└╭╰])/;
/** No cell is looked at more often, which keeps the search linear in any input. */
const MOST_VISITS = 12;

/** The way from a wall to the inside of its box. */
type Inward = 1 | -1;

export class Tracer {
  private readonly visits: Uint8Array;

  /** `owners` tells which cells belong to the outlines that are known. */
  constructor(
    private readonly sheet: Sheet,
    private readonly owners: Int32Array,
  ) {
    this.visits = new Uint8Array(sheet.size);
  }

  /** The outline whose top left corner this is. */
  trace(x: number, y: number): Outline | undefined {
    const corner = this.character(x, y);
    if (corner === ' ' && (this.character(x, y + 1) === ' ' || this.glyph(x + 1, y).kind === 'slant')) return undefined;
    if (!PARTNERS[corner] && !TOP_LEFTS.includes(corner)) return undefined;
    if (!this.isTopCorner(x, y, 1)) return undefined;
    for (const right of this.lidEnds(x, y)) {
      const outline = this.descend(x, right, y);
      if (outline) return outline;
    }
    return undefined;
  }

  /** The same for a box whose rows were not counted out, as happens with wide characters and after edits. */
  traceCrooked(x: number, y: number): Outline | undefined {
    if (!TOP_LEFTS.includes(this.character(x, y)) || this.glyph(x + 1, y).kind !== 'flat') return undefined;
    if (this.goesOn(x, y, 1) || '|^'.includes(this.character(x, y - 1))) return undefined;
    let right = x + 1;
    while (!TOP_RIGHTS.includes(this.character(right, y)) || this.goesOn(right, y, -1))
      if (!this.visit(right, y) || this.breaksLid(right, y) || this.isGap(++right, y)) return undefined;
    if ('|^'.includes(this.character(right, y - 1))) return undefined;
    const [lefts, rights] = [[x], [right]];
    const lid = this.lidOf(x, right, y);
    const isFree = (column: number, row: number): boolean => !this.owners[this.sheet.at(column, row)];
    for (let row = y + 1; this.visit(x, row); row++) {
      const near = (home: number, fits: (column: number) => boolean): number | undefined =>
        SLIPS.map((slip) => home + slip).find((column) => isFree(column, row) && fits(column));
      const end = (home: number, corners: string, inward: Inward): number | undefined =>
        near(home, (at) => corners.includes(this.character(at, row)) && !this.goesOn(at, row, inward));
      const [first, last] = [end(x, '+└╰╚┗', 1), end(right, '+┘╯╝┛', -1)];
      if (first !== undefined && last !== undefined && row > y + 1 && this.isLid(first, last, row, lid)) {
        // What goes on below is a pair of lines, or a loop within another.
        const beyond = [this.character(first, row + 1), this.character(last, row + 1)];
        const passing = [this.character(lefts[row - y - 1], row), this.character(rights[row - y - 1], row)];
        const goesOn = [...beyond, ...passing].some((character) => '|│v∨▼'.includes(character));
        return goesOn ? undefined : outlineOf(y, [...lefts, first], [...rights, last]);
      }
      if ([x, right].some((home) => '▼▲∨∧v^'.includes(this.character(home, row)))) return undefined;
      const wall = (home: number, inward: Inward): number | undefined =>
        near(home, (at) => '|│║┃├┤+'.includes(this.character(at, row))) ??
        (isFree(home, row) && this.isCrossed(home, row, inward) ? home : undefined);
      const [left, far] = [wall(x, 1), wall(right, -1)];
      if (left === undefined || far === undefined || far - left < 2) return undefined;
      lefts.push(left);
      rights.push(far);
    }
    return undefined;
  }

  /** The columns at which a lid may end, the likeliest first. */
  private lidEnds(left: number, y: number): number[] {
    const corner = this.character(left, y);
    const isPlain = TOP_LEFTS.includes(corner);
    const partners = PARTNERS[corner] ?? TOP_RIGHTS;
    // After a junction, a dashed lid goes on with a blank just as it would end with one.
    const doubtful: number[] = [];
    let isBroken = false;
    for (let x = left + 1; this.visit(x, y); x++) {
      const character = this.character(x, y);
      const isWideEnough = x > left + 1 || TIPS[corner] !== undefined;
      if (isWideEnough && partners.includes(character) && this.isTopCorner(x, y, -1)) {
        const next = isBroken && this.character(x + 1, y) === ' ' ? x + 2 : x + 1;
        const isNeighbour = this.character(next, y) === '+' && !this.isGap(next + 1, y) && this.isWall(next, y + 1, 1);
        const mayGoOn =
          next > x + 1
            ? this.glyph(next, y).arms & ACROSS
            : (corner === '.' ? '+.' : '+').includes(this.character(next, y));
        // The bar of a subroutine stands next to its wall too, but has its like on the other side.
        if (!mayGoOn || (isNeighbour && this.character(left + 1, y) !== '+')) return [x, ...doubtful];
        doubtful.unshift(x);
      }
      if (character === ' ') isBroken = true;
      const isText = this.glyph(x, y).kind === 'text' && !SIGNS.includes(character);
      if (
        this.breaksLid(x, y) ||
        this.isGap(x, y) ||
        (isText && !isPlain) ||
        (character !== '+' && TOP_RIGHTS.includes(character))
      )
        break;
    }
    return doubtful;
  }

  /** Whether a wall hangs from this cell, and neither it nor the lid goes on outwards. */
  private isTopCorner(x: number, y: number, inward: Inward): boolean {
    const corner = this.character(x, y);
    if (this.goesOn(x, y, inward)) return false;
    const below = this.below(x, y, inward, false);
    if (below === undefined) return false;
    if (this.glyph(x, y).kind === 'bend' && corner !== ',') return true;
    if (!this.isWall(below, y + 1, inward) && corner !== '+') return false;
    // What stands right above the corner of a box is none itself.
    if (' -=_─|'.includes(corner) && this.isCornerOfLid(below, y + 1, inward)) return false;
    const [above, wall] = [this.character(x, y - 1), this.character(below, y + 1)];
    const isTaken = this.owners[this.sheet.at(x, y - 1)] !== 0;
    return isTaken || above === '+' || !this.isWall(x, y - 1, inward) || (above !== wall && wall !== '+');
  }

  private isCornerOfLid(x: number, y: number, inward: Inward): boolean {
    const isDashed = this.character(x + inward, y) === ' ' && this.glyph(x + 2 * inward, y).kind === 'flat';
    const isCorner = isJunction(this.glyph(x, y)) || (inward > 0 ? '▛/╱' : '▜\\╲').includes(this.character(x, y));
    return isCorner && (this.glyph(x + inward, y).arms !== 0 || isDashed);
  }

  /** Whether the line of a lid runs on past its corner. */
  private goesOn(x: number, y: number, inward: Inward): boolean {
    const outside = this.character(x - inward, y);
    if (outside === ' ' || (this.glyph(x, y).kind === 'bend' && this.sheet.code(this.sheet.at(x, y)) > 127))
      return false;
    const inside = this.character(x + inward, y);
    const isLine = this.glyph(x - inward, y).kind === 'flat' || outside === '#' || outside === '█';
    return isLine && (outside === inside || inside === ' ' || inside === '+');
  }

  private descend(left: number, right: number, top: number): Outline | undefined {
    const [lefts, rights] = [[left], [right]];
    const corner = this.character(left, top);
    const lid = this.lidOf(left, right, top);
    if (!lid) return undefined;
    const mayBreak = this.sheet.text(left + 1, right - 1, top).includes(' ');
    let closed = 0;
    for (let y = top + 1, [l, r] = [left, right]; ; y++) {
      const isOpenEnd = corner === ' ' && y > top + 1 && this.closes(l, r, y, corner, lid);
      const nextLeft = isOpenEnd ? l : this.below(l, y - 1, 1, mayBreak);
      const nextRight = isOpenEnd ? r : this.below(r, y - 1, -1, mayBreak);
      if (nextLeft === undefined || nextRight === undefined || nextRight <= nextLeft) break;
      [l, r] = [nextLeft, nextRight];
      if (!this.visit(l, y) || !this.visit(r, y)) break;
      lefts.push(l);
      rights.push(r);
      if (y === top + 1 || !(isOpenEnd || this.closes(l, r, y, corner, lid))) continue;
      // The same lid again is the top of another box; walls that go on make this one a divider.
      const isStacked = this.character(l, y + 1) === corner && this.closes(l, r, y + 1, corner, lid);
      const goesOn = (x: number, before: number): boolean =>
        !['blank', 'flat'].includes(this.glyph(x, y + 1).kind) &&
        this.character(x, y + 1) === this.character(before, y - 1);
      const [leftOn, rightOn] = [goesOn(l, lefts[lefts.length - 2]), goesOn(r, rights[rights.length - 2])];
      if (isStacked || (!leftOn && !rightOn)) closed = lefts.length;
      const isWalled = (x: number, inward: Inward): boolean =>
        this.isWall(x, y + 1, inward) && !this.isCornerOfLid(x, y + 1, inward);
      if (isStacked || isOpenEnd || !(isWalled(l, 1) || isWalled(r, -1))) break;
    }
    return closed ? outlineOf(top, lefts.slice(0, closed), rights.slice(0, closed)) : undefined;
  }

  /** The column in which a wall goes on in the next row. */
  private below(x: number, y: number, inward: Inward, mayBreak: boolean): number | undefined {
    const tip = 2 * x + (TIPS[this.isWall(x, y, inward) ? this.character(x, y) : '']?.[1] ?? 0);
    let best: number | undefined;
    let least = 3;
    for (const column of [x, x - inward, x + inward]) {
      if (!this.isWall(column, y + 1, inward)) continue;
      const miss = Math.abs(2 * column + (TIPS[this.character(column, y + 1)]?.[0] ?? 0) - tip);
      if (miss < least && (miss < 2 || column === x)) [best, least] = [column, miss];
    }
    if (best !== undefined) return best;
    if (this.isCrossed(x, y + 1, inward)) return x;
    return mayBreak && this.character(x, y + 1) === ' ' && this.character(x, y) !== ' ' ? x : undefined;
  }

  private isWall(x: number, y: number, inward: Inward): boolean {
    const { kind, arms } = this.glyph(x, y);
    if (kind === 'joint' && this.isBetweenWords(x, y)) return false;
    if (kind === 'slant' || (kind !== 'head' && has(arms, NORTH))) return true;
    const character = this.character(x, y);
    // The tip of a diamond, unless it is an arrowhead in the wall.
    if (kind === 'head') return character === (inward > 0 ? '<' : '>') && this.glyph(x + inward, y).kind !== 'flat';
    return (inward > 0 ? '([' : ')]').includes(character);
  }

  /** As the `+` of `x + y` is. */
  private isBetweenWords(x: number, y: number): boolean {
    return (
      this.character(x, y) === '+' &&
      [-1, 1].every((way) => this.character(x + way, y) === ' ' && this.glyph(x + 2 * way, y).kind === 'text')
    );
  }

  /** Whether a line, its head or the sign of a field stands in the place of the wall. */
  private isCrossed(x: number, y: number, inward: Inward): boolean {
    const { kind, arms } = this.glyph(x, y);
    const [inside, outside] = [this.glyph(x + inward, y), this.glyph(x - inward, y)];
    if (kind === 'blank') return (inside.arms & outside.arms & ACROSS) !== 0;
    if (kind === 'text') return SIGNS.includes(this.character(x, y)) && inside.kind !== 'text';
    return arms === ACROSS && inside.arms !== DOWN && (kind === 'head' || inside.kind !== 'text');
  }

  private closes(left: number, right: number, y: number, topCorner: string, lid: string): boolean {
    const [first, last] = [this.character(left, y), this.character(right, y)];
    if (topCorner === ' ' && first === ' ') return last === ' ' && this.isLid(left, right, y, lid);
    const isUnderlined = this.character(left + 1, y) === '_';
    const own = topCorner === '.' ? ':' : TOP_LEFTS.includes(topCorner) ? '+' : topCorner;
    const areCorners =
      (first === own && last === own) || (BOTTOM_LEFTS.includes(first) && BOTTOM_RIGHTS.includes(last));
    if (!areCorners && !isUnderlined) return false;
    // The wall of a dashed frame looks like a round corner.
    if (first === "'" && topCorner === '+' && this.character(left + 1, y) === ' ') return false;
    if (right === left + 1 || this.isTip(left, right, y)) return TIPS[first] !== undefined;
    return !this.goesOn(left, y, 1) && !this.goesOn(right, y, -1) && this.isLid(left, right, y, lid);
  }

  /** Whether line stands between two corners: some of it like the top lid's, and any text well inside. */
  private isLid(left: number, right: number, y: number, lid: string): boolean {
    let [alike, letters] = [0, 0];
    for (let x = left + 1; x < right; x++) {
      const character = this.character(x, y);
      if (!this.visit(x, y) || this.breaksLid(x, y) || this.isGap(x, y, right)) return false;
      if (lid.includes(character) || '_~▄'.includes(character)) alike++;
      else if (this.glyph(x, y).kind === 'text' && !SIGNS.includes(character)) {
        if (alike < 2) return false;
        letters++;
      } else if (isJunction(this.glyph(x, y)) && right - left < 5) alike++;
    }
    return alike > 0 && (!letters || this.glyph(right - 1, y).kind === 'flat');
  }

  /** The different glyphs of line in a top lid. */
  private lidOf(left: number, right: number, y: number): string {
    let glyphs = '';
    for (let x = left + 1; x < right; x++) {
      const { kind, arms } = this.glyph(x, y);
      const character = this.character(x, y);
      const isLine = kind === 'joint' ? character !== '+' : arms === ACROSS && kind !== 'head';
      if (isLine && !glyphs.includes(character)) glyphs += character === '‾' ? '‾─' : character;
    }
    // A tip has no lid, and junctions may take all of a short one.
    return (
      glyphs || (this.isTip(left, right, y) || /^[+┬┴]*$/.test(this.sheet.text(left + 1, right - 1, y)) ? '-─' : '')
    );
  }

  /** The top or the bottom of a diamond that is drawn by hand: `/ \` or `\ /`. */
  private isTip(left: number, right: number, y: number): boolean {
    return right === left + 2 && ['/ \\', '\\ /'].includes(this.sheet.text(left, right, y));
  }

  /** An arrowhead along the way, another box, or a line that turns away, shows that this is an edge. */
  private breaksLid(x: number, y: number): boolean {
    const { kind, arms } = this.glyph(x, y);
    if (kind === 'blank') return TURNS_AWAY.test(this.sheet.text(x - 3, x + 3, y));
    return (kind === 'head' && arms === ACROSS) || (kind === 'upright' && this.owners[this.sheet.at(x, y)] !== 0);
  }

  /** Two blanks end a lid. */
  private isGap(x: number, y: number, end: number = Infinity): boolean {
    return this.character(x, y) === ' ' && x + 1 < end && this.character(x + 1, y) === ' ' && !this.isCornerAhead(x, y);
  }

  /** A dashed lid may end with a gap before a corner that is blank itself. */
  private isCornerAhead(x: number, y: number): boolean {
    return this.glyph(x - 1, y).arms !== 0 && (this.glyph(x + 1, y + 1).arms & DOWN) !== 0;
  }

  private visit(x: number, y: number): boolean {
    const cell = this.sheet.at(x, y);
    if (!cell) return x >= 0 && y < this.sheet.height && this.sheet.at(x, y - 1) !== 0;
    if (this.visits[cell] >= MOST_VISITS) return false;
    this.visits[cell]++;
    return true;
  }

  private character(x: number, y: number): string {
    return this.sheet.glyph(this.sheet.at(x, y));
  }

  private glyph(x: number, y: number): Glyph {
    return glyphAt(this.sheet, this.sheet.at(x, y));
  }
}
