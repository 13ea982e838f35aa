// Orders the blocks for few crossings. It starts from the written order and leaves it only for fewer crossings, so a
// graph that has none is never searched. Sizes have no say, and the core is ordered before the trees that hang from it.
import type { Work } from '../../work.js';
import { type LayeredGraph, sortLayers } from '../graph.js';
import { Arrangement } from './arrangement.js';
import { Search } from './search.js';
import { type Strands, strandsOf } from './strands.js';
import { orderAsWritten } from './written.js';

/** Sets the keys and sorts the layers. Returns the weighted crossings. */
export function orderBlocks(graph: LayeredGraph, work: Work): number {
  orderAsWritten(graph);
  const strands = strandsOf(graph);
  const core = new Arrangement(strands, graph.layers.length);
  const whole = core.crossings() ? undefined : asWritten(strands, graph.layers.length);
  const search = new Search(whole ?? core, work);
  let crossings = 0;
  if (!whole) {
    const ofCore = search.improve(0);
    search.hang(strands.pendants);
    crossings = search.improve(ofCore);
  }
  search.moveOutside(strands.closing);
  (whole ?? core).renumber().forEach(({ blocks }, key) => {
    for (let i = 0; i < blocks.length; i++) blocks[i].key = key;
  });
  sortLayers(graph);
  return crossings;
}

/** All strands in the written order, if that has no crossing. */
function asWritten(strands: Strands, layerCount: number): Arrangement | undefined {
  const whole = new Arrangement(strands, layerCount);
  for (const { strand, segment } of strands.pendants) {
    whole.strands.push(strand);
    whole.enter(strand, segment);
  }
  for (const strand of whole.strands) strand.key = strand.written;
  return whole.crossings() === 0 ? whole : undefined;
}
