// Reads the marks at the ends of lines, from each border outwards. They are named as DOT's arrow shapes are.
import { lazy } from '../../../grammar/shared/lazy.js';
import { type Direction, EAST, flanksOf, has, isAcross, opposite, SIDES, WEST } from './compass.js';
import type { Figures } from './figures.js';
import { glyphAt } from './glyphs.js';
import type { Cell, Sheet } from './sheet.js';

/** The marks at one end of a line. */
export interface Marks {
  /** From the border outwards. */
  readonly names: readonly string[];
  /** Towards the border. */
  readonly direction: Direction;
  /** The cells that they take in the line, from the border outwards, and those that they take beside it. */
  readonly cells: readonly Cell[];
  readonly wings: readonly Cell[];
}

const MOST_MARKS = 4;

/**
 * The spellings of each mark, pointing north, east, south and west; one stands for all four. The longer come first.
 * `open`, `filled` and `vee` are the plain heads of the three ways of drawing.
 */
const SPELLINGS: readonly (readonly [name: string, ...spellings: string[]])[] = [
  ['diamond', '<#>'],
  ['odiamond', '< >', '<>', '< >', '<>'],
  ['obox', '[ ]', '[]', '[ ]', '[]'],
  ['onormal', '/_\\', '|>', '\\_/', '<|'],
  ['oinv', '\\_/', '<|', '/_\\', '|>'],
  ['crow', '\\|/', '{', '/|\\', '}'],
  ['crow', '╲│╱', '{', '╱│╲', '}'],
  ['tee', '-+-'],
  ['open', '^', '>', 'v', '<'],
  ['open', '∧', '>', '∨', '<'],
  ['open', '^', '>', 'V', '<'],
  ['filled', '▲', '▶', '▼', '◀'],
  ['filled', '▴', '►', '▾', '◄'],
  ['vee', '↑', '→', '↓', '←'],
  ['onormal', '△', '▷', '▽', '◁'],
  ['onormal', 'A', '▷', '▽', '◁'],
  ['inv', '▼', '◀', '▲', '▶'],
  ['oinv', '▽', '◁', '△', '▷'],
  ['crow', '∨', '<', '∧', '>'],
  ['crow', 'v', '<', '^', '>'],
  ['crow', 'Y', '<', '^', '>'],
  ['obox', '⊓', '⊐', '⊔', '⊏'],
  ['odot', '◠', ')', '◡', '('],
  ['curve', '∩', ')', '∪', '('],
  ['curve', 'n', ')', 'u', '('],
  ['icurve', '∪', '(', '∩', ')'],
  ['icurve', 'u', '(', 'n', ')'],
  ['obox', '□', ']', '□', '['],
  ['line', '_', '⎥', '¯', '⎢'],
  ['line', '---', '|', '---', '|'],
  ['line', '-', '|', '-', '|'],
  ['line', '┬', '┤', '┴', '├'],
];
/** Those that look the same in every direction. */
const ROUND: Readonly<Record<string, string>> = {
  diamond: '◆@',
  odiamond: '◇0',
  box: '■◼#',
  obox: '◻□D',
  dot: '●*',
  odot: '○o',
  tee: '┼+',
  x: '×x⧓',
};

const spellingsBySide = lazy((): (readonly [name: string, spelling: string])[][] =>
  SIDES.map((_, side) => [
    ...SPELLINGS.map(([name, ...spellings]) => [name, spellings[side] ?? spellings[0]] as const),
    ...Object.entries(ROUND).flatMap(([name, glyphs]) => Array.from(glyphs, (glyph) => [name, glyph] as const)),
  ]),
);

export function isPlainHead(name: string): boolean {
  return name === 'open' || name === 'filled' || name === 'vee';
}

/** The name of an arrowhead that stands alone. */
export function headName(glyph: string): string {
  return '△▷▽◁'.includes(glyph) ? 'onormal' : '↑→↓←'.includes(glyph) ? 'vee' : glyph > '\u2500' ? 'filled' : 'open';
}

/** All marks but the lone arrowheads, which need no border to be known. */
export function findMarks(sheet: Sheet, figures: Figures): Marks[] {
  const found: Marks[] = [];
  for (let cell = 1; cell < sheet.size; cell++) {
    const figure = figures.borderAt(cell);
    if (!figure) continue;
    const isFrameWall = figure.kind === 'frame' && sheet.y(cell) > figure.top && sheet.y(cell) < figure.bottom;
    for (const side of isFrameWall ? [EAST, WEST] : SIDES) {
      const isSpaced = isAcross(side) && sheet.isBlank(sheet.step(cell, side));
      const first = sheet.step(cell, side, isSpaced ? 2 : 1);
      const isOutside = figures.isFree(first) && figures.around(first) === figure.parent;
      // The middle of `[ ]` is blank.
      const isDrawn = !sheet.isBlank(first) || (!isAcross(side) && '[<'.includes(sheet.glyph(first - 1)));
      const marks = isOutside && isDrawn && marksFrom(sheet, figures, first, side);
      if (marks && (marks.names.length > 1 || !isPlainHead(marks.names[0]))) found.push(marks);
    }
  }
  return found;
}

/** The longest row of marks that a line follows. */
function marksFrom(sheet: Sheet, figures: Figures, first: Cell, outward: Direction): Marks | undefined {
  const direction = opposite(outward);
  let marks: Marks = { names: [], direction, cells: [], wings: [] };
  let best: Marks | undefined;
  for (let cell = first; marks.names.length < MOST_MARKS && cell && figures.isFree(cell); ) {
    const mark = markAt(sheet, cell, outward);
    if (!mark) break;
    marks = {
      names: [...marks.names, ...mark.names],
      direction,
      cells: [...marks.cells, ...mark.cells],
      wings: [...marks.wings, ...mark.wings],
    };
    const last = mark.cells[mark.cells.length - 1];
    cell = sheet.step(last, outward);
    const isDashed = isAcross(outward) && sheet.isBlank(cell);
    const line = isDashed ? sheet.step(last, outward, 2) : cell;
    const { kind, arms } = glyphAt(sheet, line);
    // What may be a piece of line itself is a mark only before a straight piece of another kind.
    const isStraight = kind === 'flat' || kind === 'upright';
    const isDistinct = glyphAt(sheet, last).kind !== 'joint' || (isStraight && !isDashed);
    const isLine = isDashed ? '-=━═'.includes(sheet.glyph(line)) : kind !== 'head' && has(arms, direction);
    const isWord = kind === 'joint' && !isAcross(outward) && hasWordBeside(sheet, last, outward);
    if (isLine && isDistinct && !isWord && (figures.isFree(line) || figures.borderAt(line)?.kind === 'frame'))
      best = marks;
  }
  return best;
}

/** Whether a letter goes on as a text, as the `x` of `x > 0` does: what stands a blank away ends no line of its own. */
function hasWordBeside(sheet: Sheet, cell: Cell, outward: Direction): boolean {
  if (glyphAt(sheet, cell).kind !== 'text' || sheet.code(cell) > 127) return false;
  return [EAST, WEST].some((side) => {
    const beside = sheet.step(cell, side, 2);
    const isLineEnd = has(glyphAt(sheet, sheet.step(beside, outward)).arms, opposite(outward));
    return !sheet.isBlank(beside) && !isLineEnd;
  });
}

function markAt(sheet: Sheet, cell: Cell, outward: Direction): Omit<Marks, 'direction'> | undefined {
  const [x, y] = [sheet.x(cell), sheet.y(cell)];
  const character = sheet.glyph(cell);
  for (const [name, spelling] of spellingsBySide()[opposite(outward) >> 1]) {
    const { length } = spelling;
    const before = outward === EAST ? 0 : outward === WEST ? length - 1 : length >> 1;
    if (spelling[before] !== character || sheet.text(x - before, x - before + length - 1, y) !== spelling) continue;
    if (isAcross(outward)) {
      const cells = Array.from(spelling, (_, steps) => sheet.step(cell, outward, steps));
      if (!cells.some((own) => isCrossed(sheet, own, outward))) return { names: [name], cells, wings: [] };
    } else if (sheet.isBlank(sheet.at(x - before - 1, y)) && sheet.isBlank(sheet.at(x + before + 1, y)))
      return { names: [name], cells: [cell], wings: before ? [cell - 1, cell + 1] : [] };
  }
  return undefined;
}

/** Whether a line runs through a cell from the side, or ends in it. */
function isCrossed(sheet: Sheet, cell: Cell, outward: Direction): boolean {
  const { arms } = glyphAt(sheet, cell);
  return flanksOf(outward).some((side) => {
    const beside = sheet.step(cell, side);
    return has(arms, side) && has(glyphAt(sheet, beside).arms, opposite(side));
  });
}
