import type { Point } from '../../layout/types.js';
import type { Mark } from '../../model/marks.js';
import { ACROSS, DOWN, EAST, NORTH, opposite, SOUTH, shapeOf, WEST } from './arms.js';
import type { Brush } from './brush.js';
import { lookUp, type Spelling } from './glyphs.js';
import { moved } from './lines.js';

const HEADINGS = [NORTH, EAST, SOUTH, WEST];
/** DOT's names for what Graph::Easy has too. */
const SAME_MARKS: Readonly<Record<string, string>> = { normal: 'triangle', tee: 'cross' };

/**
 * Draws marks along a line, from `first` in the direction `heading`, which leads away from the node.
 * In less `room` than they need they take one cell each, and then the farthest are left out.
 * `heads` replace the nearest mark, by the way in which it points.
 */
export function drawMarks(
  brush: Brush,
  marks: readonly Mark[],
  first: Point,
  heading: number,
  room: number,
  heads?: readonly (string | undefined)[],
): void {
  const { canvas } = brush;
  const pointing = HEADINGS.indexOf(opposite(heading));
  const glyphs = marks.map((mark, index) => {
    const own = index === 0 && heads?.[pointing];
    if (own) return { narrow: own, wide: own };
    const { narrow = '', wide } = spellingOf(brush, mark) ?? {};
    return { narrow: narrow.charAt(pointing), wide: wide?.[pointing] ?? narrow.charAt(pointing) };
  });
  const isAcross = (heading & ACROSS) !== 0;
  const wanted = glyphs.reduce((sum, { wide }) => sum + (isAcross ? wide.length || 1 : 1), 0);
  let free = 1;
  // A mark must not hide a label, or a line that crosses or joins.
  const isOwn = ({ x, y }: Point): boolean => shapeOf(canvas.armsAt(x, y)) === (isAcross ? ACROSS : DOWN);
  while (free < Math.min(room, wanted) && isOwn(moved(first, heading, free))) free++;

  let step = 0;
  for (const { narrow, wide } of glyphs.slice(0, free)) {
    const { x, y } = moved(first, heading, step);
    const text = wide !== narrow && (isAcross ? wanted <= free : hasFreeSides(brush, x, y)) ? wide : narrow;
    const left = isAcross ? (heading === WEST ? text.length - 1 : 0) : text.length >> 1;
    for (let index = 0; index < text.length; index++) canvas.put(x - left + index, y, text.charCodeAt(index));
    step += isAcross ? text.length || 1 : 1;
  }
}

/** Whether the line runs on through the nearest mark, up to the border. */
export function reachesBorder({ charset }: Brush, marks: readonly Mark[]): boolean {
  const shape = marks[0]?.shape ?? 'none';
  // In ASCII the junction would look like one more bar.
  return shape === 'none' || ((shape === 'tee' || shape === 'cross') && !charset.borders.solid.junction);
}

function hasFreeSides({ canvas }: Brush, x: number, y: number): boolean {
  if (x < 1 || x + 1 >= canvas.width) return false;
  const isLine = (column: number): boolean => column >= 0 && column < canvas.width && canvas.armsAt(column, y) !== 0;
  return canvas.isBlank(x - 1, y) && canvas.isBlank(x + 1, y) && !isLine(x - 2) && !isLine(x + 2);
}

/** Nothing for DOT's `none`, which is a piece of the line. */
function spellingOf({ charset, arrowStyle }: Brush, { shape, style: own, half }: Mark): Spelling | undefined {
  if (shape === 'none') return undefined;
  const halved = half && charset.marks && lookUp(charset.marks, `${half} ${shape}`);
  if (halved) return halved.open;
  const isPlain = shape === 'triangle' && (own === undefined || (own === 'open' && !charset.modern));
  const style = (isPlain ? arrowStyle : undefined) ?? own ?? (charset.modern ? 'filled' : 'open');
  if (style === 'ascii') return { narrow: '^>v<' };
  if (style === 'unicode' && charset.marks) return charset.marks.vee.open;
  const classic = lookUp(charset.arrowheads, shape) ?? (charset.marks ? undefined : charset.arrowheads.triangle);
  if (classic) return { narrow: lookUp(classic, style) ?? classic.open };
  const styles = charset.marks && (lookUp(charset.marks, lookUp(SAME_MARKS, shape) ?? shape) ?? charset.marks.triangle);
  return styles && (lookUp(styles, style) ?? styles.open);
}
