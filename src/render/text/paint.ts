import type { Layout } from '../../layout/types.js';
import type { Endpoint } from '../../model/edge.js';
import { nodeForm } from '../../model/node-form.js';
import { drawFrame, drawLabel, drawNode } from './boxes.js';
import type { Brush } from './brush.js';
import { Canvas } from './canvas.js';
import { drawArrowheads, drawEdge, routeOf } from './edges.js';
import { centreOf, drawLineNode, drawPoint, type Hub, isChain, labelBesideLine, reachPoint } from './hubs.js';
import { LineDrawer } from './lines.js';

/** Draws a layout from the back to the front: frames, boxes, lines, then what stands on or beside lines. */
export function paint(layout: Layout, style: Omit<Brush, 'canvas'>): Canvas {
  const canvas = new Canvas(layout.width, layout.height, style.pens !== undefined);
  const brush: Brush = { ...style, canvas };
  for (const box of layout.groups) drawFrame(brush, box);

  const hubs = new Map<Endpoint, Hub>();
  for (const box of layout.nodes) {
    const form = nodeForm(box.node);
    if (form === 'point' || form === 'line') hubs.set(box.node, { box, ends: [] });
    else if (form !== 'invisible') drawNode(brush, box, form, layout.nodeStyle);
  }
  drawLines(brush, layout, hubs);

  for (const { node, outsideLabel } of layout.nodes)
    if (outsideLabel && nodeForm(node) !== 'invisible') drawLabel(brush, node, outsideLabel);
  for (const { group, label } of layout.groups) drawLabel(brush, group, label);
  drawLabel(brush, layout.graph, layout.label);
  return canvas;
}

function drawLines(brush: Brush, layout: Layout, hubs: ReadonlyMap<Endpoint, Hub>): void {
  const drawer = new LineDrawer(brush.canvas);
  const routes = layout.edges
    .filter(({ edge, points }) => points.length > 1 && edge.get('style') !== 'invisible')
    .map((path) => routeOf(brush, path));
  for (const { path, start, end } of hubs.size ? routes : []) {
    hubs.get(path.edge.fromFrame ?? path.edge.from)?.ends.push(start);
    hubs.get(path.edge.toFrame ?? path.edge.to)?.ends.push(end);
  }
  const keepsGaps = hubs.size > 0 && !brush.charset.linesTouch && isChain(layout.graph);
  const meetings = [...hubs.values()].map((hub) => ({
    hub,
    centre: centreOf(hub),
    isPoint: nodeForm(hub.box.node) === 'point',
  }));
  for (const { hub, centre, isPoint } of meetings) {
    if (isPoint) reachPoint(brush, drawer, hub, centre, keepsGaps);
    else drawLineNode(brush, drawer, hub, centre);
  }
  for (const route of routes) drawEdge(brush, drawer, route);
  drawer.markKnots(brush.charset.knot);

  for (const route of routes) {
    drawArrowheads(brush, route);
    for (const label of route.path.labels) drawLabel(brush, route.path.edge, label);
  }
  for (const { hub, centre, isPoint } of meetings) {
    if (isPoint) drawPoint(brush, hub.box.node, centre);
    else drawLabel(brush, hub.box.node, labelBesideLine(brush, hub, centre));
  }
}
