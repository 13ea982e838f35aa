// Puts the drawings of all components together, under the graph's label, as a Layout.
import type { Graph } from '../model/graph.js';
import type { Node } from '../model/node.js';
import { findChain } from './chain.js';
import { boundsOf, frameBoxIndex, isLinkTag, type Route, type Tag, withLabelsInLines } from './drawing/drawing.js';
import { type Box, cover, EAST, type Heading, NORTH, type Pair, rectOf, SOUTH, shiftBox, WEST } from './geometry.js';
import { withHubs } from './hubs.js';
import type { MeasuredText } from './measure/types.js';
import { groupBy, total } from './numbers.js';
import type { LayoutOptions } from './options.js';
import { pack } from './pack.js';
import type { Cell, Problem } from './problem/types.js';
import { type Candidate, extentParts, PARTS, type ScoreParts, withTotal } from './score/score.js';
import type { EdgeLabel, EdgePath, FieldBox, GroupBox, Layout, NodeBox, TextBlock } from './types.js';

export interface Solved extends Candidate {
  readonly problem: Problem;
}

/** Graphviz gives `pack` in points. */
const POINTS_A_ROW = 8;

export function assemble(
  graph: Graph,
  solved: readonly Solved[],
  flow: Heading,
  label: MeasuredText | undefined,
  options: LayoutOptions,
): Layout {
  const parts = solved.map((part) => ({ ...part, drawing: withLabelsInLines(part.problem, part.drawing) }));
  const bounds = parts.map(({ drawing }) => boundsOf(drawing));
  const room: Pair = [options.width ?? Infinity, options.height ?? Infinity];
  const margin = Number.parseFloat(graph.get('x-dot-pack') ?? '');
  const mode = graph.get('x-dot-packmode') ?? '';
  const { corners, size } = pack({
    sizes: bounds.map(({ lo, hi }) => [hi[0] - lo[0] + 1, hi[1] - lo[1] + 1]),
    room,
    flow: parts.some(({ problem }) => problem.links.length) ? flow : SOUTH,
    mode,
    margin: margin >= 0 ? Math.min(Math.round(margin / POINTS_A_ROW), 1000) : undefined,
    sortValues: mode ? parts.map(({ problem }) => sortValueOf(problem)) : [],
  });
  const width = Math.max(
    size[0],
    label && label.width > size[0] ? Math.max(Math.min(label.width + 2, room[0]), label.width) : 0,
  );
  // Graph::Easy aligns a short label as if the picture were a column narrower.
  const labelWidth = label && label.width < size[0] ? width - 1 : width;
  const labelRows = label ? label.height + (parts.length ? 1 : 0) : 0;
  const height = size[1] + labelRows;
  const isLabelOnTop = graph.get('labelpos') !== 'bottom';
  const origin: Pair = [Math.ceil((width - size[0]) / 2), isLabelOnTop ? labelRows : 0];

  const found: Found = { nodes: new Map(), groups: [], edges: new Map() };
  parts.forEach((part, i) => {
    collect(part, [origin[0] + corners[i][0] - bounds[i].lo[0], origin[1] + corners[i][1] - bounds[i].lo[1]], found);
  });
  const sums = Object.fromEntries(PARTS.map((part) => [part, total(parts, ({ score }) => score[part])])) as ScoreParts;
  const nodes = Array.from(graph.nodes, (node) => found.nodes.get(node) as NodeBox);
  const edges = Array.from(graph.edges, (edge) => found.edges.get(edge) as EdgePath);
  const nodeStyle = options.nodeStyle ?? 'box';
  const keepsGaps = parts.every(({ problem }) => problem.mimicsGraphEasy && findChain(problem));
  return {
    graph,
    width,
    height,
    label: label && { ...label, x: 0, y: isLabelOnTop ? 0 : height - label.height, width: labelWidth },
    nodes: withHubs({ nodes, edges, nodeStyle }, keepsGaps),
    groups: found.groups,
    edges,
    nodeStyle,
    look: options.look ?? 'classic',
    seed: options.seed ?? 1,
    score: withTotal({ ...sums, ...extentParts([width, height], room) }),
  };
}

function sortValueOf({ frames, cells }: Problem): number {
  return Number((frames[0]?.group ?? cells[0].node).get('x-dot-sortv')) || 0;
}

interface Found {
  readonly nodes: Map<Node, NodeBox>;
  readonly groups: GroupBox[];
  readonly edges: Map<EdgePath['edge'], EdgePath>;
}

function collect({ problem, drawing }: Solved, shift: Pair, found: Found): void {
  const tags = groupBy(drawing.tags, (tag) => `${isLinkTag(tag) ? 'link' : tag.role}${tag.owner}`);
  const textsOf = (kind: string, owner: number): EdgeLabel[] =>
    (tags.size && tags.get(kind + owner)?.map((tag) => textOf(tag, shift))) || [];
  const boxAt = (index: number): Box => shiftBox(drawing.boxes[index], shift);
  for (const cells of groupBy(problem.cells, (cell) => cell.node).values()) {
    const { node } = cells[0];
    const whole = boxAt(cells[0].index);
    for (let i = 1; i < cells.length; i++) {
      const { lo, hi } = boxAt(cells[i].index);
      cover(whole, lo, hi);
    }
    const { x, y, width, height } = rectOf(whole);
    const fields = cells[0].field ? cells.map((cell) => fieldAt(cell, boxAt(cell.index))) : [];
    const label = fields.length ? undefined : cells[0].measured.fill({ x, y, width, height }).label;
    found.nodes.set(node, {
      x,
      y,
      width,
      height,
      node,
      label,
      fields,
      outsideLabel: textsOf('xlabel', cells[0].index)[0],
    });
  }
  for (const frame of problem.frames)
    found.groups.push({
      ...rectOf(boxAt(frameBoxIndex(problem, frame))),
      group: frame.group,
      label: textsOf('title', frame.index)[0],
    });
  for (const { index, edge, twin, ends } of problem.links) {
    const points = (drawing.routes[index] as Route).points.map((point) => ({
      x: point[0] + shift[0],
      y: point[1] + shift[1],
    }));
    found.edges.set(edge, {
      edge,
      points,
      hasStartArrow: ends[0].hasArrow,
      hasEndArrow: ends[1].hasArrow,
      labels: textsOf('link', index),
    });
    if (twin)
      found.edges.set(twin, {
        edge: twin,
        points: points.toReversed(),
        hasStartArrow: ends[1].hasArrow,
        hasEndArrow: ends[0].hasArrow,
        labels: [],
      });
  }
}

/** A field's text keeps its margins when the field is enlarged. */
function fieldAt(cell: Cell, box: Box): FieldBox {
  const { field, label, ...least } = cell.field as FieldBox;
  const rect = rectOf(box);
  const moved: TextBlock = {
    ...label,
    x: rect.x + label.x - least.x,
    y: rect.y + ((rect.height - label.height) >> 1),
    width: label.width + rect.width - least.width,
  };
  return { ...rect, field, label: moved };
}

function textOf({ text, box, side, role }: Tag, shift: Pair): EdgeLabel {
  const { lo, hi } = shiftBox(box, shift);
  const x = side === EAST ? lo[0] + 2 : side === WEST ? hi[0] - 1 - text.width : lo[0];
  const y = side === SOUTH ? lo[1] + 1 : side === NORTH ? hi[1] - text.height : lo[1];
  return { x, y, width: text.width, height: text.height, lines: text.lines, role: role as EdgeLabel['role'] };
}
