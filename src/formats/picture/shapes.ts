// What an outline says of its node: the shape, and the style of the border.
import { ACROSS, DOWN, WEST } from './compass.js';
import { glyphAt, isJunction, isThick } from './glyphs.js';
import { cornersOf, eachBorderCell, type Outline } from './outline.js';
import type { Sheet } from './sheet.js';
import { BROKEN, borderStyle, traitsOf } from './styles.js';

export function shapeOf(sheet: Sheet, outline: Outline): string {
  const { top, bottom, lefts, rights, left, right } = outline;
  const plain = (glyphs: string): string => glyphs.replaceAll('╱', '/').replaceAll('╲', '\\');
  const [first, second, third] = plain(
    cornersOf(sheet, outline)
      .map((cell) => sheet.glyph(cell))
      .join(''),
  );
  const wall = plain(lefts.map((x, row) => sheet.glyph(sheet.at(x, top + row))).join('')).slice(1, -1);
  const bulges = lefts[0] > left;

  if (bulges && (wall.includes('<') || rights[0] - lefts[0] < 3)) return 'diamond';
  if (first === '\\') return 'invtrapezium';
  if (first === '/' && second === '/') return 'parallelogram';
  if (first === '/' && third === '/') return 'trapezium';
  if (first === '/' && third === '\\') return wall.includes('/') ? 'hexagon' : 'octagon';
  if (first === '/') return 'house';
  if (/[/\\]/.test(wall)) return 'circle';
  if (wall.includes('(')) return 'stadium';
  if (third === '\\') return 'invhouse';
  if (' ╭,.'.includes(first) && third !== ':' && third !== '|')
    return /^[╰'`][-─_]+[╯']$/.test(sheet.text(left + 1, right - 1, top + 1)) ? 'cylinder' : 'rounded';
  if (second === '\\' || sheet.glyph(sheet.at(right - 1, top + 1)) === '└') return 'note';
  const isWavy = (y: number): boolean => /^.?~/.test(sheet.text(left + 1, right - 1, y));
  if (isWavy(bottom) && !isWavy(top)) return 'document';
  return hasBarAt(sheet, outline, left + 1) && hasBarAt(sheet, outline, right - 1) ? 'subroutine' : 'rect';
}

function hasBarAt(sheet: Sheet, { top, bottom }: Outline, x: number): boolean {
  if (!isJunction(glyphAt(sheet, sheet.at(x, top)))) return false;
  for (let y = top + 1; y < bottom; y++) if (!(glyphAt(sheet, sheet.at(x, y)).arms & DOWN)) return false;
  return true;
}

/** Lines that cross a border, and a title in it, do not count. */
export function borderStyleOf(sheet: Sheet, outline: Outline, shape: string): string {
  const counts = new Map<number, number>();
  const { top, bottom, lefts, rights } = outline;
  let pieces = 0;
  const hasTitle = titleOf(sheet, outline) !== '';
  eachBorderCell(sheet, outline, (cell, part) => {
    const { kind, arms } = glyphAt(sheet, cell);
    const character = sheet.glyph(cell);
    const [x, y] = [sheet.x(cell), sheet.y(cell)];
    const isOdd = y === top ? hasTitle : y === bottom && shape === 'document';
    const runsAlong = arms === (part === 'lid' ? ACROSS : DOWN) || isThick(character);
    // A round end, or the open tip of a diamond, is as much a corner.
    const isEnd = part === 'lid' && Math.min(x - lefts[y - top], rights[y - top] - x) === 1;
    const isCurve = isEnd && ['diamond', 'stadium', 'circle'].includes(shape) && " .'".includes(character);
    if (part === 'corner' || isOdd || isCurve || !(kind === 'blank' ? part === 'lid' : runsAlong)) return;
    const traits = kind === 'blank' ? BROKEN : traitsOf(character, sheet.glyph(sheet.step(cell, WEST)));
    counts.set(traits, (counts.get(traits) ?? 0) + 1);
    pieces++;
  });
  let traits = 0;
  for (const [own, count] of counts) if (count > 1 || pieces < 8 || own === traitsOf('!', '')) traits |= own;
  // A thick line may cross a thin frame, and leave its sign in it.
  for (const thick of [traitsOf('#', ''), traitsOf('█', '')])
    if ((counts.get(thick) ?? 0) * 4 < pieces) traits &= ~thick;
  return borderStyle(traits);
}

/** The text in a top lid, as in `+-- Cloud --+`. */
export function titleOf(sheet: Sheet, { top, lefts, rights }: Outline): string {
  let [first, last] = [Infinity, -1];
  for (let x = lefts[0] + 1; x < rights[0]; x++)
    if (glyphAt(sheet, sheet.at(x, top)).kind === 'text') [first, last] = [Math.min(first, x), x];
  const isInWord = (x: number): boolean => /[vVH:!"']/.test(sheet.glyph(sheet.at(x, top)));
  if (last < 0) return '';
  while (isInWord(first - 1)) first--;
  while (isInWord(last + 1)) last++;
  const title = sheet.text(first, last, top);
  return /\p{L}|\d\d/u.test(title) ? title.replace(/^\[ ?(.*?) ?\]$/, '$1') : '';
}
