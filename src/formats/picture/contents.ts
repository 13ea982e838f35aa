// What stands inside a node: lines of text, or the fields of a record.
import type { Field } from '../../model/field.js';
import { escapeLabel } from '../../model/label.js';
import { ACROSS, type Direction, DOWN, EAST, has, isAcross, NORTH, opposite, SOUTH, WEST } from './compass.js';
import { glyphAt, isJunction, SIGNS } from './glyphs.js';
import { type Area, eachBorderCell, type Outline, rectangle } from './outline.js';
import type { Cell, Sheet } from './sheet.js';

/** A line of text, and the columns that it takes. */
export interface TextRow {
  readonly text: string;
  readonly left: number;
  readonly right: number;
  readonly y: number;
}

export interface FieldArea extends Area {
  readonly field: Field;
}

export interface Fields {
  readonly whole: Field;
  /** The innermost ones. */
  readonly leaves: readonly FieldArea[];
  /** For the cells of the outline at which a line goes on to a field inside: that field, and the line's last cell. */
  readonly leads: ReadonlyMap<Cell, Lead>;
}

export interface Lead {
  readonly field: Field;
  readonly end: Cell;
}

/** The rows of text within an outline, from the first to the last that is not blank. */
export function rowsIn(sheet: Sheet, { top, bottom, lefts, rights }: Outline, shape = 'rect'): TextRow[] {
  const rows: TextRow[] = [];
  const inset = shape === 'subroutine' ? 2 : 1;
  for (let y = top + (shape === 'cylinder' ? 2 : 1); y < bottom; y++) {
    let [left, right] = [lefts[y - top] + inset, rights[y - top] - inset];
    if (shape === 'note' && sheet.glyph(sheet.at(right, y)) === '└') right--;
    while (left <= right && sheet.isBlank(sheet.at(left, y))) left++;
    while (left <= right && sheet.isBlank(sheet.at(right, y))) right--;
    if (left <= right || rows.length) rows.push({ text: sheet.text(left, right, y), left, right, y });
  }
  while (rows.at(-1)?.text === '') rows.pop();
  return rows;
}

export function labelOf(rows: readonly TextRow[]): string {
  return escapeLabel(rows.map(({ text }) => text).join('\n'));
}

/** Nothing if the rows are centred, or if it does not show. */
export function alignmentOf(rows: readonly TextRow[]): 'left' | 'right' | undefined {
  const [first, ...others] = rows.filter(({ text }) => text);
  if (others.every(({ left, right }) => Math.abs(left + right - first.left - first.right) <= 1)) return undefined;
  if (others.every(({ left }) => left === first.left)) return 'left';
  return others.every(({ right }) => right === first.right) ? 'right' : undefined;
}

/** The fields of a box that lines divide. `checkDepth` hears how deep they are nested. */
export function fieldsIn(sheet: Sheet, outline: Outline, checkDepth: (depth: number) => void): Fields | undefined {
  const leaves: FieldArea[] = [];
  const divide = (area: Area, depth: number): Field => {
    checkDepth(depth);
    const columns = partsOf(sheet, area, SOUTH);
    const parts = columns.length > 1 ? columns : partsOf(sheet, area, EAST);
    const fields = parts.length > 1 ? parts.map((part) => divide(part, depth + 1)) : [];
    if (fields.length) return { rows: parts === columns ? [fields] : fields.map((field) => [field]) };
    leaves.push({ ...area, field: {} });
    return leaves[leaves.length - 1].field;
  };
  const { left, right, top, bottom } = outline;
  const whole = divide({ left, right, top, bottom }, 0);
  if (leaves.length === 1) return undefined;

  const leads = tunnelsOf(sheet, outline, leaves);
  const signs = new Map<string, Cell[]>();
  eachBorderCell(sheet, outline, (cell) => {
    const sign = sheet.glyph(cell);
    if (SIGNS.includes(sign) && sign !== '!')
      signs
        .set(sign, signs.get(sign) ?? [])
        .get(sign)
        ?.push(cell);
  });
  for (const leaf of leaves) {
    const rows = rowsIn(sheet, rectangle(leaf));
    const ends = signs.get(rows[0]?.text.at(-1) ?? '');
    if (ends) {
      signs.delete(rows[0].text.slice(-1));
      rows[0] = { ...rows[0], text: rows[0].text.slice(0, -1), right: rows[0].right - 1 };
      for (const end of ends) leads.set(end, { field: leaf.field, end });
    }
    const align = alignmentOf(rows);
    Object.assign(leaf.field, { label: labelOf(rows) }, align && { align });
  }
  return { whole, leaves, leads };
}

/** The parts between the dividers that run through all of an area, southwards or eastwards. */
function partsOf(sheet: Sheet, area: Area, way: Direction): Area[] {
  const isDown = way === SOUTH;
  const [first, last] = isDown ? [area.left, area.right] : [area.top, area.bottom];
  const [from, to] = isDown ? [area.top, area.bottom] : [area.left, area.right];
  const divides = (at: number): boolean => {
    const cellAt = (along: number): Cell => (isDown ? sheet.at(at, along) : sheet.at(along, at));
    const isJoined = (along: number, inward: Direction): boolean => {
      const glyph = glyphAt(sheet, cellAt(along));
      return (isJunction(glyph) && has(glyph.arms, inward)) || (isDown && sheet.glyph(cellAt(along)) === ':');
    };
    // People also draw `|-----|`, which is told from text by touching both walls.
    const isTied = isJoined(from, way) && isJoined(to, opposite(way));
    const isWall = (along: number): boolean => glyphAt(sheet, cellAt(along)).arms !== ACROSS;
    if (!isTied && (isDown || to - from < 4 || !isWall(from) || !isWall(to))) return false;
    let pieces = 0;
    for (let along = from + 1; along < to; along++) {
      const { kind, arms } = glyphAt(sheet, cellAt(along));
      if (isDown && isInText(sheet, cellAt(along), cellAt(from))) return false;
      if (kind !== 'head' && arms & (isDown ? DOWN : ACROSS)) pieces++;
      else if (kind === 'text' || (kind === 'blank' && (!isTied || sheet.isBlank(cellAt(along + 1))))) return false;
    }
    return 2 * pieces >= to - from - 2 && pieces > 0;
  };
  const parts: Area[] = [];
  let start = first;
  for (let at = first + 2; at <= last; at++) {
    if (at < last && (at === last - 1 || at === start + 1 || !divides(at))) continue;
    parts.push(isDown ? { ...area, left: start, right: at } : { ...area, top: start, bottom: at });
    start = at;
  }
  return parts;
}

/** The `+` of `x + y` may happen to stand between the ends of two edges, and each sign of a bold lid is a junction. */
function isInText(sheet: Sheet, cell: Cell, onLid: Cell): boolean {
  const kinds = [cell - 1, cell + 1].map((beside) => glyphAt(sheet, beside).kind);
  const glyph = sheet.glyph(cell);
  if ('+*'.includes(glyph)) return kinds.every((kind) => kind === 'text' || kind === 'blank');
  if (!'#H:!\'"{}'.includes(glyph)) return false;
  return kinds.includes('text') || (sheet.glyph(onLid) === '#' && glyph !== '#' && sheet.glyph(onLid + 1) === '#');
}

/** Follows the dotted lines that lead from the outline to fields inside, and takes them out of the text. */
function tunnelsOf(sheet: Sheet, outline: Outline, leaves: readonly FieldArea[]): Map<Cell, Lead> {
  const leads = new Map<Cell, Lead>();
  const fields = new Map<Cell, Field>();
  for (const { left, right, top, bottom, field } of leaves)
    for (let y = top + 1; y < bottom; y++)
      for (let x = left + 1; x < right; x += y === top + 1 || y === bottom - 1 ? 1 : Math.max(right - left - 2, 1))
        fields.set(sheet.at(x, y), field);
  eachBorderCell(sheet, outline, (cell, part) => {
    const isNear = part === 'lid' ? sheet.y(cell) === outline.top : sheet.x(cell) === outline.left;
    const inward = part === 'lid' ? (isNear ? SOUTH : NORTH) : isNear ? EAST : WEST;
    const dots = isAcross(inward) ? '.┈' : ':┊';
    if (part === 'corner' || glyphAt(sheet, cell).arms !== (part === 'lid' ? DOWN : ACROSS)) return;
    let end = sheet.step(cell, inward);
    for (; dots.includes(sheet.glyph(end)); end = sheet.step(end, inward)) sheet.erase(end);
    const field = end ? fields.get(sheet.step(end, inward)) : undefined;
    if (field) leads.set(cell, { field, end });
  });
  return leads;
}
