import type { Rect, Size } from '../../layout/types.js';
import type { Canvas } from './canvas.js';

/** A slice of a picture. `x` and `y` are where in the picture it starts. */
export interface Page extends Rect {
  /** Its place among the pages, from 0 at the left and at the top. */
  readonly pageX: number;
  readonly pageY: number;
  readonly text: string;
}

/** Slices of at most `size`, row by row. Neighbours in a row share `overlap` columns, or at most half a page. */
export function slice(canvas: Canvas, size: Size, overlap: number): Omit<Page, 'text'>[] {
  const width = Math.floor(Math.min(size.width, canvas.width));
  const height = Math.floor(Math.min(size.height, canvas.height));
  const lefts = [0];
  for (let left = 0; left + width < canvas.width; ) {
    const end = left + width;
    left = Math.max(Math.min(end - Math.min(overlap, width >> 1), firstCutColumn(canvas, end)), left + 1);
    lefts.push(left);
  }
  const pages: Omit<Page, 'text'>[] = [];
  for (let y = 0, pageY = 0; y < canvas.height || !pageY; y += height, pageY++)
    for (const [pageX, x] of lefts.entries())
      pages.push({
        pageX,
        pageY,
        x,
        y,
        width: Math.min(width, canvas.width - x),
        height: Math.min(height, canvas.height - y),
      });
  return pages;
}

/** A wide character that a page's edge would split is left to the next page, which must start no later than it. */
function firstCutColumn(canvas: Canvas, end: number): number {
  let first = end;
  for (let y = 0; y < canvas.height; y++) {
    let x = end;
    while (canvas.isCovered(x, y)) x--;
    first = Math.min(first, x);
  }
  return first;
}
