import type { Graph } from '../../model/graph.js';
import type { Alignment } from '../../model/label.js';
import type { Subgraph } from '../../model/subgraph.js';
import { NORTH, SOUTH } from '../geometry.js';
import { measureLabel } from '../measure/measure.js';
import type { MeasureOptions } from '../measure/types.js';
import type { Frame, LinkEnd } from './types.js';

/** A frame for each group, outermost first. */
export function buildFrames(graph: Graph, options: MeasureOptions): Map<Subgraph, Frame> {
  const frames = new Map<Subgraph, Frame>();
  for (const innermost of graph.groups) {
    const missing: Subgraph[] = [];
    for (let group: Subgraph | undefined = innermost; group && !frames.has(group); group = group.group)
      missing.push(group);
    for (const group of missing.reverse()) {
      const parent = group.group && frames.get(group.group);
      frames.set(group, {
        index: frames.size,
        group,
        parent,
        depth: (parent?.depth ?? 0) + 1,
        title: measureLabel(group, options),
        titleSide: group.get('labelpos') === 'bottom' ? SOUTH : NORTH,
        titleAlignment: (group.get('align') ?? 'left') as Alignment,
      });
    }
  }
  return frames;
}

/** The innermost frame that is, or is around, both. */
export function commonFrame(first: Frame | undefined, second: Frame | undefined): Frame | undefined {
  let a = first;
  let b = second;
  while (a && b && a !== b) {
    if (a.depth > b.depth) a = a.parent;
    else b = b.parent;
  }
  return a && b;
}

export function isWithin(inner: Frame | undefined, outer: Frame): boolean {
  return commonFrame(inner, outer) === outer;
}

/** The innermost frame around whatever a link ends at. */
export function frameAround(end: LinkEnd): Frame | undefined {
  return end.body ? end.body.frame : end.frame?.parent;
}
