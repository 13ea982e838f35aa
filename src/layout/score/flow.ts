// How far the links keep to the way that they are heading.
import type { Drawing, Route } from '../drawing/drawing.js';
import { axisOf, type Box, EAST, type Heading, headingBetween, NORTH, signOf } from '../geometry.js';
import type { Problem } from '../problem/types.js';
import type { Score } from '../types.js';

export function flowParts({ links }: Problem, { routes, boxes }: Drawing): Pick<Score, 'againstFlow' | 'acrossFlow'> {
  let againstFlow = 0;
  let acrossFlow = 0;
  for (const { index, heading, flowWeight, ends } of links) {
    const route = routes[index] as Route;
    const { points } = route;
    const leaves = headingBetween(points[0], points[1]);
    if (ends[0].body === ends[1].body && ends[0].frame === ends[1].frame) {
      // Loops belong above or to the right, and out of the flow's way.
      if (leaves !== (axisOf(heading) === 0 ? NORTH : EAST)) acrossFlow += turnedEndShare(1);
      continue;
    }
    const from = boxes[route.boxes[0]];
    const to = boxes[route.boxes[1]];
    const progress = progressOf(from, to, heading);
    if (progress < 0) againstFlow += flowWeight;
    else if (progress === 0)
      acrossFlow += flowWeight * sidewaysShare(to.lo[0] - from.lo[0], to.lo[1] - from.lo[1], heading);
    else {
      if (leaves !== heading) acrossFlow += turnedEndShare(flowWeight);
      if (headingBetween(points[points.length - 2], points[points.length - 1]) !== heading)
        acrossFlow += turnedEndShare(flowWeight);
    }
  }
  return { againstFlow, acrossFlow };
}

/** A link that goes with the flow, but leaves or enters by another side, counts as so much of one across it. */
export function turnedEndShare(flowWeight: number): number {
  return 0.25 * Math.min(flowWeight, 2) ** 2;
}

/** Across the flow, a link counts for more if it goes against the way that one reads: up the page, or to the left. */
export function sidewaysShare(dx: number, dy: number, heading: Heading): number {
  return axisOf(heading) === 0 ? (dy < 0 ? 1.3 : 1) : dx < 0 ? 1.15 : 1;
}

/** 1 if `to` lies wholly ahead of `from`, -1 if wholly behind, else 0. */
export function progressOf(from: Box, to: Box, heading: Heading): number {
  const axis = axisOf(heading);
  return (to.lo[axis] > from.hi[axis] ? 1 : to.hi[axis] < from.lo[axis] ? -1 : 0) * signOf(heading);
}
