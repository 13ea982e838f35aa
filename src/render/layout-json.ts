import type { Layout, Rect, TextBlock } from '../layout/types.js';

/** The `layout` member of layout-json. It refers to edges and groups by their position, as the JSON format does. */
export function layoutGeometry(layout: Layout): object {
  const subgraphs = new Map(Array.from(layout.graph.subgraphs, (subgraph, index) => [subgraph, index]));
  const edges = new Map(Array.from(layout.graph.edges, (edge, index) => [edge, index]));
  return {
    width: layout.width,
    height: layout.height,
    seed: layout.seed,
    score: layout.score,
    label: text(layout.label),
    nodes: layout.nodes.map((box) => ({
      node: box.node.name,
      ...rect(box),
      label: text(box.label),
      outsideLabel: text(box.outsideLabel),
      fields:
        box.fields.length > 0
          ? box.fields.map((cell) => ({ port: cell.field.port, ...rect(cell), label: text(cell.label) }))
          : undefined,
    })),
    groups: layout.groups.map((box) => ({ group: subgraphs.get(box.group), ...rect(box), label: text(box.label) })),
    edges: layout.edges.map(({ edge, points, hasStartArrow, hasEndArrow, labels }) => ({
      edge: edges.get(edge),
      points: points.map(({ x, y }) => [x, y]),
      hasStartArrow,
      hasEndArrow,
      labels: labels.map((label) => ({ role: label.role, ...text(label) })),
    })),
  };
}

function rect({ x, y, width, height }: Rect): Rect {
  return { x, y, width, height };
}

function text(block: TextBlock | undefined): object | undefined {
  return block && { ...rect(block), lines: block.lines.map(({ text, align }) => ({ text, align })) };
}
