// A rung is a straight line between two neighbours in a layer.
import { headingAlong, SOUTH } from '../geometry.js';
import { firstWhere } from '../numbers.js';
import { labelOf } from '../problem/links.js';
import type { Link } from '../problem/types.js';
import type { Block, Flank, LayeredGraph, Rung } from './graph.js';

export function addRung(graph: LayeredGraph, rung: Rung): void {
  for (const block of [rung.node, rung.other]) block.rungs = [...block.rungs, rung];
  graph.rungs.push(rung);
}

export function flankOfRung({ node, flank }: Rung, block: Block): Flank {
  return block === node ? flank : (-flank as Flank);
}

export function hasRung(block: Block, flank: Flank): boolean {
  return block.rungs.some((rung) => flankOfRung(rung, block) === flank);
}

/** Makes rungs of the flat links that have nothing in their way. The router gets the rest. Needs the order. */
export function straightenFlatLinks(graph: LayeredGraph): void {
  graph.flat = graph.flat.filter(({ link, ends }) => {
    const [node, other] = ends[0].key < ends[1].key ? ends : ends.toReversed();
    const row = graph.layers[node.first];
    const areNeighbours = row[firstWhere(row, ({ key }) => key > node.key)] === other;
    if (!areNeighbours || hasRung(node, 1) || !fitsRung(graph, link, node, other)) return true;
    addRung(graph, { link, node, other, flank: 1 });
    return false;
  });
}

function fitsRung({ across }: LayeredGraph, link: Link, node: Block, other: Block): boolean {
  const isLevel = node.depth === other.depth;
  return (
    link.labels.every(({ role, text }) => role === 'label' && (across === 1 || text.height === 1)) &&
    link.ends.every(({ body, side, joint }) => {
      const isFacing = side === undefined || side === headingAlong(across, body === node.body ? 1 : -1);
      return isFacing && joint === undefined && body?.cells.length === 1 && (isLevel || !body.cells[0].isTapered);
    }) &&
    Math.min(node.depth, other.depth) > (labelOf(link) ? 1 : 0)
  );
}

/** Whether nothing has come between the two since, as a line does that was asked to leave by that flank. */
export function isClear(rung: Rung): boolean {
  return [rung.node, rung.other].every((block) => !block.stubs.some(({ flank }) => flank === flankOfRung(rung, block)));
}

/** Where the line runs, from the start of the layer: level with the first row of text, or with a tip. */
export function rungOffset({ along, problem }: LayeredGraph, { node, other, flank }: Rung): number {
  const shared = node.body ? Math.min(node.depth, other.depth) : other.depth;
  if (along === 0 || node.body?.cells[0].isTapered || shared < 3) return shared >> 1;
  // On its right, the first row of a note has the folded corner.
  if (flank > 0 || problem.flow !== SOUTH) return 1;
  const isSeam = (row: number): boolean => !!node.body?.cells.some(({ box }) => box.lo[1] === row);
  return [2, 3].find((row) => row < shared && !isSeam(row)) ?? 1;
}
