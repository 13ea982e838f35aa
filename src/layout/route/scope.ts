import type { Drawing } from '../drawing/drawing.js';
import { type Box, boxesMeet, cover, emptyBox } from '../geometry.js';

/** The indices of what may lie in a line's way. In a large drawing, many lines in one region share one search for it. */
export interface Scope {
  readonly boxes: readonly number[];
  readonly routes: readonly number[];
  /** All of them, if this is missing. */
  readonly tags?: readonly number[];
}

export function wholeScope({ boxes, routes }: Drawing): Scope {
  return { boxes: [...boxes.keys()], routes: [...routes.keys()] };
}

/** What reaches into a region, and the routes that are about to be `added` there. */
export function scopeWithin({ boxes, routes, tags }: Drawing, region: Box, added: readonly number[]): Scope {
  const scope = { boxes: [] as number[], routes: [...added], tags: [] as number[] };
  for (let i = 0; i < boxes.length; i++) if (boxesMeet(boxes[i], region)) scope.boxes.push(i);
  for (let i = 0; i < tags.length; i++) if (boxesMeet(tags[i].box, region)) scope.tags.push(i);
  for (let i = 0; i < routes.length; i++) {
    const bounds = emptyBox();
    routes[i]?.points.forEach((point) => {
      cover(bounds, point);
    });
    if (boxesMeet(bounds, region)) scope.routes.push(i);
  }
  return scope;
}
