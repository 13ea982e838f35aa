// The order of the source (Domrös and von Hanxleden 2022), or the one that `--node-order` asks for.
import { appended, groupBy } from '../../numbers.js';
import { type Block, type LayeredGraph, LOWER, UPPER } from '../graph.js';

/** Gives the blocks their keys by a depth-first walk, which leaves a tree without crossings. */
export function orderAsWritten(graph: LayeredGraph): void {
  const { blocks, hops } = graph;
  const onward = blocks.map((): Block[] => []);
  const firstUse = new Float64Array(blocks.length).fill(Number.MAX_VALUE);
  const isEntered = new Uint8Array(blocks.length);
  const lead = (from: Block, to: Block): void => {
    onward[from.index] = appended(onward[from.index], to);
    isEntered[to.index] = 1;
  };
  for (const { ports, written } of hops.toSorted(
    (a, b) => a.ports[0].lean - b.ports[0].lean || a.written - b.written,
  )) {
    const { block } = ports[UPPER];
    lead(block, ports[LOWER].block);
    firstUse[block.index] = Math.min(firstUse[block.index], written);
  }
  for (const { ends } of graph.flat) lead(...ends);

  // Roots come in the order of their first links, and nodes without any in their places among the others.
  const members = blocks.filter((block) => block.kind !== 'border');
  const roots = members.filter((block) => !isEntered[block.index] && onward[block.index].length);
  const inCombs = placesInCombs(graph);
  const placeOf = ({ index }: Block): number => inCombs.get(index) ?? firstUse[index];
  roots.sort((a, b) => placeOf(b) - placeOf(a) || firstUse[b.index] - firstUse[a.index] || b.index - a.index);
  let count = 0;
  const walk = (start: Block): void => {
    for (let stack = [start], block = stack.pop(); block; block = stack.pop()) {
      if (block.key > 0) continue;
      block.key = ++count;
      const next = onward[block.index];
      for (let i = next.length - 1; i >= 0; i--) stack.push(next[i]);
    }
  };
  for (const block of members) {
    const hasLinks = isEntered[block.index] || onward[block.index].length;
    while (!block.key) walk((hasLinks && roots.pop()) || block);
  }
  obeySortKeys(graph);
  for (const [opening] of graph.borders) opening.key = Infinity;
  for (const { frame, key } of members)
    for (let at = frame; at && key < graph.borders[at.index][0].key; at = at.parent)
      graph.borders[at.index][0].key = key;
  for (const [opening, closing] of graph.borders) closing.key = opening.key;
}

/**
 * For each block that leads into a comb: the comb's place among the links, and as a fraction, its tooth's layer.
 * The walk finds the trunk only by the top tooth, and any tooth that it took before would stand on the wrong side.
 */
function placesInCombs({ paths, layers }: LayeredGraph): Map<number, number> {
  const places = new Map<number, number>();
  if (!paths.some(({ isTooth }) => isTooth)) return places;
  const upward = paths.toSorted((a, b) => b.ports[UPPER].block.first - a.ports[UPPER].block.first);
  for (const { ports, isTooth, trunk } of upward) {
    const { index, first } = ports[UPPER].block;
    const below = places.get(ports[LOWER].block.index);
    if (isTooth && trunk?.end === LOWER) places.set(index, Math.floor(below ?? trunk.written) + first / layers.length);
    else if (below !== undefined) places.set(index, below);
  }
  return places;
}

/** Deals the nodes of each layer and frame back into their own places, in the order that was asked for. */
function obeySortKeys({ nodes }: LayeredGraph): void {
  const keyed = nodes.filter(({ body }) => body?.sortKey !== undefined);
  for (const row of groupBy(keyed, ({ first, frame }) => `${first} ${frame?.index}`).values()) {
    const keys = row.map(({ key }) => key).sort((a, b) => a - b);
    row.sort((a, b) => (a.body?.sortKey ?? 0) - (b.body?.sortKey ?? 0));
    for (let i = 0; i < row.length; i++) row[i].key = keys[i];
  }
}
