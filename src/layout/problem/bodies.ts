import { hasSilhouette, silhouetteOf } from '../../metrics/text/silhouette.js';
import type { Graph } from '../../model/graph.js';
import type { Node } from '../../model/node.js';
import type { Subgraph } from '../../model/subgraph.js';
import {
  AXES,
  across,
  axisOf,
  type Box,
  borderOf,
  boxOf,
  HEADINGS,
  type Heading,
  type Pair,
  signOf,
} from '../geometry.js';
import { measureLabel, measureNode } from '../measure/measure.js';
import type { MeasuredNode, MeasureOptions } from '../measure/types.js';
import { appended, groupBy, largest, startsOf } from '../numbers.js';
import type { FieldBox } from '../types.js';
import { spanOf } from './hints.js';
import type { Body, Cell, Frame, Problem } from './types.js';

/** What one more column or row of `size` adds to a box. */
const SPAN_STEP: Readonly<Pair> = [4, 2];

/** In an image, lines may meet these anywhere along a side. */
const BLUNT_SHAPES = [
  'rect',
  'ellipse',
  'stadium',
  'rounded',
  'none',
  'invisible',
  'img',
  'edge',
  'subroutine',
  'note',
  'document',
  'cylinder',
];
/** In text, only these narrow to a tip on every side. */
const TIPPED_SILHOUETTES = ['diamond', 'circle'];

export interface Bodies {
  readonly bodies: Body[];
  readonly cellsOf: Map<Node, Cell[]>;
}

/** A body for each node, autosplit and empty group. */
export function buildBodies(
  graph: Graph,
  frames: ReadonlyMap<Subgraph, Frame>,
  options: MeasureOptions,
  hasUniformWidth: boolean,
): Bodies {
  const measures = new Map<Node, MeasuredNode>();
  for (const node of graph.nodes) measures.set(node, measureNode(node, options));
  const leastWidth = hasUniformWidth ? largest(measures, ([node, { width }]) => (node.part ? 0 : width)) : 0;
  const result: Bodies = { bodies: [], cellsOf: new Map() };
  const addBody = (frame: Frame | undefined, size: Pair, span: Pair): Body => {
    const index = result.bodies.length;
    result.bodies.push({ index, cells: [], size, frame, span, pin: undefined, isRoot: false, sortKey: undefined });
    return result.bodies[index];
  };
  const addCell = (body: Body, node: Node, box: Box, field?: FieldBox): void => {
    const siblings = result.cellsOf.get(node) ?? [];
    const outsideLabel = siblings.length || !node.get('xlabel') ? undefined : measureLabel(node, options, 'xlabel');
    const shape = node.get('shape') ?? 'rect';
    const isTapered =
      !field &&
      (options.medium === 'graphic'
        ? !BLUNT_SHAPES.includes(shape)
        : hasSilhouette(node, options.look === 'modern') && TIPPED_SILHOUETTES.includes(silhouetteOf(node)));
    const cell: Cell = {
      index: 0,
      body,
      node,
      measured: measures.get(node) as MeasuredNode,
      field,
      box,
      shape,
      isTapered,
      outsideLabel,
    };
    body.cells = appended(body.cells, cell);
    result.cellsOf.set(node, appended(siblings, cell));
  };

  for (const nodes of groupBy(graph.nodes, (node) => node.part?.basename ?? node).values()) {
    const table = nodes.length > 1 ? arrangeParts(nodes, measures) : undefined;
    if (table) {
      const body = addBody(nodes[0].group && frames.get(nodes[0].group), table.size, table.span);
      for (const [i, node] of nodes.entries()) addCell(body, node, table.boxes[i]);
      continue;
    }
    for (const node of nodes) {
      const measured = measures.get(node) as MeasuredNode;
      const span = spanOf(node);
      const width = Math.max(measured.width, leastWidth, span[0] > 1 ? span[0] * SPAN_STEP[0] + 1 : 0);
      const height = Math.max(measured.height, span[1] > 1 ? span[1] * SPAN_STEP[1] + 1 : 0);
      const body = addBody(node.group && frames.get(node.group), [width - 1, height - 1], span);
      const fields = node.fields ? measured.fill({ x: 0, y: 0, width, height }).fields : [];
      for (const field of fields) addCell(body, node, boxOf(field), field);
      if (!fields.length) addCell(body, node, { lo: [0, 0], hi: [width - 1, height - 1] });
    }
  }

  const filled = new Set([...result.bodies.map((body) => body.frame), ...[...frames.values()].map((f) => f.parent)]);
  for (const frame of frames.values()) if (!filled.has(frame)) addBody(frame, [2, 2], [1, 1]);
  return result;
}

/**
 * The parts of an autosplit as a table with shared borders. There is none if the parts are in different groups, or
 * if a part that has edges would be walled in: such parts stand apart, and keep their order by being pinned.
 */
function arrangeParts(
  parts: readonly Node[],
  measures: ReadonlyMap<Node, MeasuredNode>,
): { boxes: Box[]; size: Pair; span: Pair } | undefined {
  const places = parts.map(({ part }): Pair => [part?.column ?? 0, part?.row ?? 0]);
  const taken = new Set(places.map(String));
  const isWalledIn = ([x, y]: Pair): boolean =>
    [`${x - 1},${y}`, `${x + 1},${y}`, `${x},${y - 1}`, `${x},${y + 1}`].every((place) => taken.has(place));
  const mustStandApart = (node: Node, i: number): boolean =>
    node.group !== parts[0].group ||
    !!node.fields ||
    (node.incoming.size + node.outgoing.size > 0 && isWalledIn(places[i]));
  if (taken.size < parts.length || parts.some(mustStandApart)) return undefined;
  const [xs, ys] = AXES.map((axis) => {
    const sizes = new Array<number>(largest(places, (place) => place[axis]) + 1).fill(2);
    parts.forEach((node, i) => {
      const { width, height } = measures.get(node) as MeasuredNode;
      sizes[places[i][axis]] = Math.max(sizes[places[i][axis]], (axis === 0 ? width : height) - 1);
    });
    return startsOf(sizes);
  });
  return {
    boxes: places.map(([x, y]) => ({ lo: [xs[x], ys[y]], hi: [xs[x + 1], ys[y + 1]] })),
    size: [xs[xs.length - 1], ys[ys.length - 1]],
    span: [xs.length - 1, ys.length - 1],
  };
}

/** Whether it is a point or a bar that needs only its own row, as long as upright lines run straight up to it. */
export function isOneRowMark({ isGraphic, mimicsGraphEasy }: Problem, { cells, size }: Body): boolean {
  return (
    !isGraphic &&
    !mimicsGraphEasy &&
    cells.length === 1 &&
    size[1] === 2 &&
    (cells[0].shape === 'point' || cells[0].shape === 'bar')
  );
}

/** Whether that side of a cell is on the outline of its body. */
export function isOutermost({ body, box }: Cell, side: Heading): boolean {
  return body.cells.length === 1 || borderOf(box, side) === (signOf(side) > 0 ? body.size[axisOf(side)] : 0);
}

/** Whether no other cell of the body touches that side. */
export function isExposed(cell: Cell, side: Heading): boolean {
  if (isOutermost(cell, side)) return true;
  const other = across(axisOf(side));
  const facing = HEADINGS[(side + 2) & 3];
  return !cell.body.cells.some(
    ({ box }) =>
      borderOf(box, facing) === borderOf(cell.box, side) &&
      box.lo[other] < cell.box.hi[other] &&
      cell.box.lo[other] < box.hi[other],
  );
}
