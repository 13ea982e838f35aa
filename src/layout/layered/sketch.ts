// The layers leave some things to the router and to compaction: lines within a rank that are no rungs, numbered ports,
// lines to the far side of a node or to an inner field, labels at the ends of nested loops, and a node's `xlabel`.
// The drawing is then a sketch.
import type { Drawing, Tie } from '../drawing/drawing.js';
import { tie } from '../drawing/ties.js';
import { AXES, type Axis } from '../geometry.js';
import { total } from '../numbers.js';
import { countEndLabels } from './end-labels.js';
import type { Block, LayeredGraph } from './graph.js';
import { isClear } from './rungs.js';

/** Needs the loops. */
export function markSketch(graph: LayeredGraph, isKnownToBe: boolean): void {
  const { problem, paths, nodes, endLabels } = graph;
  const loops = total(nodes, ({ stubs }) => stubs.length && total(stubs, ({ lane }) => Number(!lane)));
  graph.isSketch =
    isKnownToBe ||
    total(paths, ({ isDrawn }) => Number(isDrawn)) + loops + graph.rungs.filter(isClear).length <
      problem.links.length ||
    (endLabels > 0 && countEndLabels(graph) < endLabels) ||
    problem.cells.some(({ outsideLabel }) => outsideLabel);
  // A sketch tells the top of a box from its bottom by their coordinates.
  for (const node of graph.isSketch ? nodes : []) {
    node.depth = Math.max(node.depth, 2);
    node.breadth = Math.max(node.breadth, 2);
  }
}

/** Keeps neighbours, and the ends of each line, as they stand to one another, as far as compaction can. */
export function tiesOf({ layers, paths, across, isSketch }: LayeredGraph, { boxes }: Drawing): Tie[] {
  if (!isSketch) return [];
  const rows = layers.map((row) => row.filter(({ body }) => body?.cells.length));
  const tied = (pair: readonly Block[], axes: readonly Axis[]): Tie[] => {
    const [a, b] = pair.map(({ body }) => body?.cells[0]?.index ?? -1);
    return a < 0 || b < 0 ? [] : axes.map((axis) => tie('inLine', axis, a, b, boxes[b].lo[axis] - boxes[a].lo[axis]));
  };
  return [
    ...rows.flatMap((row) => row.slice(1).flatMap((node, i) => tied([row[i], node], AXES))),
    // Held at its distance from its parent as well, a node would stay behind when its rank has to move on.
    ...paths.flatMap(({ ports }) => tied([ports[0].block, ports[1].block], [across])),
  ];
}
