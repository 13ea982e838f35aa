import type { Graph } from '../../model/graph.js';
import type { Node } from '../../model/node.js';
import type { LayoutOptions } from '../options.js';
import type { Layouter } from './cutter.js';
import { unitsOf } from './units.js';

const FIRST_SAMPLE = 150;
/** Each sample is so many times the one before, and the whole graph at least so many times the last. */
const GROWTH = 3;
/** A sample that only just overflows may have been unlucky. */
const MARGIN = 1.5;

/**
 * Whether even a part of a large graph is far from fitting. That takes much less time to find out than it takes to
 * try every concession on the whole.
 */
export function outgrowsRoom(graph: Graph, options: LayoutOptions, layouter: Layouter): boolean {
  const { width = Number.POSITIVE_INFINITY, height = Number.POSITIVE_INFINITY } = options;
  if (graph.nodes.size < GROWTH * FIRST_SAMPLE || !Number.isFinite(Math.min(width, height))) return false;
  const nodes = unitsOf(graph)
    .flatMap((unit) => unit.members)
    .filter((member): member is Node => member.kind === 'node');
  const quietly: LayoutOptions = { ...options, effort: 'fast', onWarning: undefined, onProgress: undefined };
  for (let size = FIRST_SAMPLE; GROWTH * size <= nodes.length; size *= GROWTH) {
    const sample = layouter(graph.copy({ nodes: nodes.slice(0, size) }), quietly);
    if (sample.width > MARGIN * width || sample.height > MARGIN * height) return true;
  }
  return false;
}
