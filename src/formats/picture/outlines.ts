import { glyphAt } from './glyphs.js';
import { cornersOf, eachBorderCell, type Outline, rectangle } from './outline.js';
import { isPointSign, LINE_SIGNS } from './points.js';
import { shapeOf } from './shapes.js';
import type { Cell, Sheet } from './sheet.js';
import { findTiles } from './tiles.js';
import { Tracer } from './tracer.js';

export interface Outlines {
  /** Those that stand free. */
  readonly single: readonly Outline[];
  /** Those that share walls. */
  readonly clusters: readonly (readonly Outline[])[];
}

/** Finds the closed borders of a picture: the sure ones first, and the doubtful among the cells that are left. */
export function findOutlines(sheet: Sheet): Outlines {
  const owners = new Int32Array(sheet.size);
  const found: (Outline | undefined)[] = [];
  const own = (outline: Outline, owner: number): void =>
    eachBorderCell(sheet, outline, (cell) => {
      owners[cell] = owner;
    });

  // A loop of line closes against the border of a box. Its corners lie on that border, but the box's not on the loop.
  const admit = (outline: Outline | undefined): void => {
    if (
      !outline ||
      !isConvincing(sheet, outline) ||
      isMadeOfLines(sheet, outline) ||
      cornersOf(sheet, outline).some((cell) => owners[cell])
    )
      return;
    const rivals = new Set<number>();
    eachBorderCell(sheet, outline, (cell) => owners[cell] && rivals.add(owners[cell]));
    const border = new Set<Cell>();
    if (rivals.size) eachBorderCell(sheet, outline, (cell) => border.add(cell));
    const isLoop = (rival: number): boolean => {
      const other = found[rival - 1] as Outline;
      // A loop on top of a cylinder closes against its rim.
      if (other.bottom === outline.top + 1 && shapeOf(sheet, outline) === 'cylinder') return true;
      // The lid of a box never cuts through its loop, but the divider of a record may look like such a lid.
      const isCut = other.top < outline.top && outline.top < other.bottom;
      return !isCut && cornersOf(sheet, other).some((cell) => border.has(cell));
    };
    if (![...rivals].every(isLoop)) return;
    for (const rival of rivals) {
      own(found[rival - 1] as Outline, 0);
      found[rival - 1] = undefined;
    }
    own(outline, found.push(outline));
  };

  const tracer = new Tracer(sheet, owners);
  for (let y = 0; y + 2 < sheet.height; y++)
    for (let x = 0; x < sheet.width(y); x++) if (!owners[sheet.at(x, y)]) admit(tracer.trace(x, y));

  const clusters: Outline[][] = [];
  const lone: Outline[] = [];
  for (const tiles of findTiles(sheet, owners)) {
    const outlines = tiles.map(rectangle);
    if (outlines.length === 1 && isMadeOfLines(sheet, outlines[0])) continue;
    for (const outline of outlines) own(outline, -1);
    if (outlines.length > 1) clusters.push(outlines);
    else lone.push(outlines[0]);
  }

  // From the bottom up, so that a box has its walls before the frame around it looks for its own.
  const crooked = new Tracer(sheet, owners);
  for (let y = sheet.height - 3; y >= 0; y--)
    for (let x = 0; x < sheet.width(y); x++) {
      const outline = owners[sheet.at(x, y)] ? undefined : crooked.traceCrooked(x, y);
      // Only a text can have pushed the walls out of line.
      if (!outline || !holdsText(sheet, outline) || isMadeOfLines(sheet, outline)) continue;
      own(outline, -1);
      lone.push(outline);
    }
  return { single: [...found.filter((outline) => outline !== undefined), ...lone], clusters };
}

/** In ASCII, the corners of lines that touch each other or a box can close an outline. */
function isMadeOfLines(sheet: Sheet, outline: Outline): boolean {
  const { top, bottom, lefts, rights } = outline;
  const rows = Array.from({ length: bottom - top - 1 }, (_, index) => index + 1);
  const textOf = (row: number): string => sheet.text(lefts[row], rights[row], top + row);
  const wallsOf = (row: number): string =>
    sheet.text(lefts[row], lefts[row] + 1, top + row) + sheet.text(rights[row] - 1, rights[row], top + row);
  const restsOnLid = /^\+[-+]+\+$/.test(textOf(1));
  const isLeftBothWays = rows.some((row) => wallsOf(row) === '+  +');
  const isPassed = (row: number): boolean => wallsOf(row) === '----' && /^-+$/.test(textOf(row));
  const column = (x: number, from: number): string => [0, 1, 2].map((y) => sheet.glyph(sheet.at(x, from + y))).join('');
  const overshoots = (wall: readonly number[]): boolean =>
    /^[|^v]\+\+$/.test(column(wall[0], top - 1)) && /^\+\+[|^v]$/.test(column(wall[bottom - top], bottom - 1));
  return (
    hasPoint(sheet, outline) ||
    restsOnLid ||
    (isLeftBothWays && rows.some(isPassed)) ||
    overshoots(lefts) ||
    overshoots(rights)
  );
}

/** A loop closes through its point. A star in the border of a real box is the sign of a field, or one of many. */
function hasPoint(sheet: Sheet, outline: Outline): boolean {
  const corners = cornersOf(sheet, outline).map((cell) => sheet.glyph(cell));
  const hasPlus = corners.includes('+');
  if (corners.includes('*')) return hasPlus;
  let hasSign = hasPlus && corners.some((corner) => LINE_SIGNS.includes(corner));
  eachBorderCell(sheet, outline, (cell) => {
    hasSign ||= isPointSign(sheet.glyph(cell));
  });
  return hasSign && !holdsText(sheet, outline);
}

/** Without proper corners, lines that merely pass one another could be taken for a box. It must hold something. */
function isConvincing(sheet: Sheet, outline: Outline): boolean {
  const { top, lefts, rights } = outline;
  const { kind } = glyphAt(sheet, sheet.at(lefts[0], top));
  // Two branches of a tree begin as a diamond may.
  const isOpenTip = sheet.text(lefts[0], rights[0], top) === '/ \\';
  const slants = (x: number, row: number): boolean => '/\\<>'.includes(sheet.glyph(sheet.at(x, top + row)));
  if (isOpenTip && !(lefts.every(slants) && rights.every(slants))) return false;
  const hasCorners = (kind !== 'flat' && kind !== 'upright') || sheet.glyph(sheet.at(lefts[0], top)) === '.';
  return (hasCorners && !isOpenTip) || holdsText(sheet, outline);
}

function holdsText(sheet: Sheet, { top, bottom, lefts, rights }: Outline): boolean {
  const isWord = (cell: Cell): boolean => glyphAt(sheet, cell).kind === 'text' && !isPointSign(sheet.glyph(cell));
  for (let y = top + 1; y <= bottom; y++)
    for (let x = lefts[y - top] + 1; x < rights[y - top]; x++) if (isWord(sheet.at(x, y))) return true;
  return false;
}
