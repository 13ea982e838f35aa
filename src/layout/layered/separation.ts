// The constraints that keep the blocks of each layer in their order, apart, and within the room.
import { largest, smallest } from '../numbers.js';
import { labelOf, straightLength } from '../problem/links.js';
import type { Constraints } from '../solver/constraints.js';
import { CROWD, POSITION_WEIGHT as WEIGHT } from '../tuning.js';
import { distanceBetween, halfOf, outlineOf } from './gaps.js';
import type { Block, LayeredGraph, Stub } from './graph.js';

export function keepApart(graph: LayeredGraph, constraints: Constraints): void {
  const { problem, blocks, across } = graph;
  const low = constraints.variable(smallest(blocks, ({ place }) => place));
  const high = constraints.variable(largest(blocks, ({ place }) => place, -Infinity));
  // A large tangle would drift sideways from layer to layer, to save each a bend.
  const surplus = Math.max(problem.links.length - problem.bodies.length - CROWD.links, 0);
  constraints.shorten(low, high, WEIGHT.extent + Math.min(surplus, graph.layers.length));
  if (problem.room[across] < Infinity) constraints.prefer(high, low, 1 - problem.room[across], WEIGHT.room);

  // Long blocks have the same neighbour in layer after layer.
  const [lastRight, lastDistance] = [new Int32Array(blocks.length).fill(-1), new Int32Array(blocks.length)];
  const separate = (layer: number, left: Block, right: Block): void => {
    const distance = distanceBetween(graph, layer, left, right);
    if (lastRight[left.index] === right.index && lastDistance[left.index] >= distance) return;
    lastRight[left.index] = right.index;
    lastDistance[left.index] = distance;
    constraints.separate(left.index, right.index, distance);
  };
  graph.layers.forEach((row, layer) => {
    for (let i = 0; i < row.length; i++) {
      // Two lanes that leave one node in opposite directions may share a column, so each looks past the other.
      const own = endingAt(row[i], layer);
      let k = i - 1;
      while (own && k >= 0 && isOpposite(own, endingAt(row[k], layer))) k--;
      if (k < 0) constraints.separate(low, row[i].index, outlineOf(graph, row[i], layer, -1).reach);
      else separate(layer, row[k], row[i]);
      const left = k < 0 ? undefined : endingAt(row[k], layer);
      if (!left || left.node === own?.node) continue;
      while (k >= 0 && endingAt(row[k], layer)?.node === left.node && !isOpposite(left, endingAt(row[k], layer))) k--;
      if (k >= 0 && isOpposite(left, endingAt(row[k], layer))) separate(layer, row[k], row[i]);
    }
    const last = row[row.length - 1];
    if (last) constraints.separate(last.index, high, outlineOf(graph, last, layer, 1).reach);
  });

  const rungs = graph.rungs.map(({ link, node, other }) => ({ link, ends: [node, other] }));
  for (const { link, ends } of [...graph.flat, ...rungs]) {
    const [left, right] = ends[0].key < ends[1].key ? ends : ends.toReversed();
    const text = labelOf(link);
    const marks = link.ends[0].marks[across] + link.ends[1].marks[across];
    const labelled = !text ? 0 : marks + (across ? text.height + 2 : text.width + 5);
    const length = Math.max(straightLength(problem, link, across), labelled);
    constraints.separate(left.index, right.index, halfOf(left, 1) + length + halfOf(right, -1));
    constraints.shorten(left.index, right.index, WEIGHT.length);
  }
}

/** The stub at which a lane ends in that layer. */
function endingAt({ kind, stubs }: Block, layer: number): Stub | undefined {
  if (kind !== 'lane' || !stubs.length) return undefined;
  return stubs.find(({ node, end }) => node.first === layer && end !== undefined);
}

function isOpposite(a: Stub, b: Stub | undefined): boolean {
  return a.node === b?.node && a.end !== b.end;
}
