import type { Endpoint } from '../../model/edge.js';
import type { Graph } from '../../model/graph.js';
import { bytesOf, checkMemory } from '../../model/memory.js';
import type { Node } from '../../model/node.js';
import type { LayoutOptions } from '../options.js';
import { isSequence } from '../sequence/choice.js';
import { PANEL_BUDGET } from '../tuning.js';
import type { Layouter } from './cutter.js';
import { unitsOf } from './units.js';

/** A sample that only just overflows may have been unlucky. */
const MARGIN = 1.5;
/** What a node takes in the graph's index and in the order of the units. */
const BYTES_TO_ORDER = 800;
/** Up to this depth of groups, panels are worth having even if some are too large. */
const DEEP = 8;

/**
 * Whether even a part of a large graph is far from fitting. That takes much less time to find out than it takes to
 * try every concession on the whole.
 */
export function outgrowsRoom(graph: Graph, options: LayoutOptions, layouter: Layouter): boolean {
  const { width = Number.POSITIVE_INFINITY, height = Number.POSITIVE_INFINITY } = options;
  const wholeSize = graph.nodes.size + graph.edges.size;
  if (wholeSize < PANEL_BUDGET.sampleGrowth * PANEL_BUDGET.firstSample || !Number.isFinite(Math.min(width, height)))
    return false;
  checkMemory('fitting this graph', graph.bytesBeside + bytesOf(graph) + BYTES_TO_ORDER * graph.nodes.size);
  const nodes = unitsOf(graph)
    .flatMap((unit) => unit.members)
    .filter((member): member is Node => member.kind === 'node');
  const quietly: LayoutOptions = { ...options, effort: 'fast', onWarning: undefined, onProgress: undefined };
  const taken = new Set<Endpoint>();
  let takenSize = 0;
  for (
    let size = PANEL_BUDGET.firstSample;
    PANEL_BUDGET.sampleGrowth * size <= wholeSize && size <= PANEL_BUDGET.lastSample;
    size *= PANEL_BUDGET.sampleGrowth
  ) {
    while (takenSize < size && taken.size < nodes.length) {
      const node = nodes[taken.size];
      const neighbours = [
        ...Array.from(node.incoming, ({ from }) => from),
        ...Array.from(node.outgoing, ({ to }) => to),
      ];
      takenSize += 1 + neighbours.filter((end) => taken.has(end)).length;
      taken.add(node);
    }
    const sample = layouter(graph.copy({ nodes: nodes.slice(0, taken.size) }), quietly);
    if (sample.width > MARGIN * width || sample.height > MARGIN * height) return true;
  }
  return false;
}

/** Why the graph is better left whole than cut into panels, if it is. */
export function whyUncut(graph: Graph, options: LayoutOptions): string | undefined {
  if (isSequence(graph, options))
    return 'panels would lose the order of a sequence; the overflow mode `pages` keeps it';
  return isTooDeepToCut(graph, options) ? 'its groups are nested too deep for panels to fit' : undefined;
}

/** Whether the frames around some node would leave it no room even in a panel of its own. */
function isTooDeepToCut(graph: Graph, { width = Infinity, height = Infinity }: LayoutOptions): boolean {
  // A frame takes a border and a blank on each side, and two rows.
  const deepest = Math.min(width / 4, height / 2);
  return graph.groups.some((group) => {
    let depth = 1;
    for (let around = group.group; around; around = around.group) depth++;
    return depth > Math.max(deepest, DEEP);
  });
}
