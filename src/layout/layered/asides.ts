// A leaf that a bare line of no least length ties to a node or a frame, as a note is tied, stands right beside that.
// It takes no part in the ordering, and so moves nothing past anything else.
import { frameAround } from '../problem/frames.js';
import { leafEndOf } from '../problem/links.js';
import type { Link, LinkEnd } from '../problem/types.js';
import { type Block, type Flank, type LayeredGraph, sortLayers } from './graph.js';
import { addRung, hasRung } from './rungs.js';

/** Makes an aside of a link, if it is one, its leaf is in the right layer, and its subject has a flank free. */
export function addAside(graph: LayeredGraph, link: Link): boolean {
  const end = leafEndOf(link);
  if (end === undefined) return false;
  const [{ body }, subject] = [link.ends[end], link.ends[1 - end]];
  const leaf = graph.nodes[body?.index ?? -1];
  if (!leaf || leaf.frame !== frameAround(subject) || body?.sortKey !== undefined) return false;
  const wanted = ((link.branch || 1) * (end ? 1 : -1)) as Flank;
  for (const flank of [wanted, -wanted as Flank]) {
    const node = blockOf(graph, subject, flank);
    if (hasRung(node, flank) || leaf.first < node.first || leaf.first > node.last) continue;
    addRung(graph, { link, node, other: leaf, flank });
    return true;
  }
  return false;
}

function blockOf({ nodes, borders }: LayeredGraph, { body, frame }: LinkEnd, flank: Flank): Block {
  return frame ? borders[frame.index][flank < 0 ? 0 : 1] : nodes[body?.index as number];
}

/** Needs the order, and must come before any other rung is added. */
export function seatAsides(graph: LayeredGraph): void {
  if (!graph.rungs.length) return;
  const leaves = new Set(graph.rungs.map(({ other }) => other));
  const rows = graph.layers.map((row) => row.filter((block) => !leaves.has(block) && block.kind !== 'border'));
  // Where no side is asked for, a leaf would rather stand on the outside than part its node from the next.
  for (const aside of graph.rungs) {
    const { link, node, flank } = aside;
    const row = rows[node.first];
    if (!link.branch && node.rungs.length === 1 && row.length > 1 && row.at(flank > 0 ? 0 : -1) === node)
      aside.flank = -flank as Flank;
  }
  for (const [key, block] of graph.blocks.toSorted((a, b) => a.key - b.key).entries()) block.key = key;
  for (const { node, other: leaf, flank } of graph.rungs) leaf.key = node.key + flank / 4;
  sortLayers(graph);
}
