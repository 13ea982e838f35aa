import type { NodeBox, Point, TextBlock } from '../../layout/types.js';
import type { Graph } from '../../model/graph.js';
import type { Node } from '../../model/node.js';
import { ACROSS, opposite } from './arms.js';
import type { Brush } from './brush.js';
import { type End, strokeOf } from './edges.js';
import { lookUp } from './glyphs.js';
import { distance, headingOf, type LineDrawer, moved } from './lines.js';

/** A node without a border, inside whose box the lines go on: a point, `shape: edge`, or a bare label. */
export interface Hub {
  readonly kind: 'point' | 'line' | 'label';
  readonly box: NodeBox;
  readonly ends: End[];
}

/** Where the lines meet: where Graph::Easy puts a point, unless the lines come in elsewhere. */
export function centreOf({ box, ends }: Hub): Point {
  const middle = (places: number[]): number | undefined => places.sort((a, b) => a - b)[places.length >> 1];
  return {
    x: middle(ends.filter((end) => !(end.heading & ACROSS)).map((end) => end.at.x)) ?? box.x + 2,
    y: middle(ends.filter((end) => end.heading & ACROSS).map((end) => end.at.y)) ?? box.y + box.height - 2,
  };
}

/** A plain chain keeps the wide gaps that Graph::Easy leaves around a point or a bare label. */
export function isChain(graph: Graph): boolean {
  if (graph.edges.size >= graph.nodes.size) return false;
  for (const node of graph.nodes) if (node.incoming.size > 1 || node.outgoing.size > 1) return false;
  return true;
}

/** Leads the lines up to the point: the edges themselves if all aim at it, else spokes from where they end. */
export function reachPoint(brush: Brush, drawer: LineDrawer, hub: Hub, centre: Point, keepsGaps: boolean): void {
  const { ends } = hub;
  const allAim = ends.every(({ at, heading }) => (heading & ACROSS ? at.y === centre.y : at.x === centre.x));
  if (allAim && keepsGaps) return;
  if (allAim && pointGlyph(brush, hub.box.node).length === 1) {
    for (const end of ends) end.at = centre;
    return;
  }
  for (const end of ends) end.hasGap = false;
  drawSpokes(brush, drawer, hub, centre);
}

export function drawPoint(brush: Brush, node: Node, centre: Point): void {
  if (brush.pens) brush.canvas.pen = brush.pens.text(node);
  brush.canvas.write(centre.x, centre.y, pointGlyph(brush, node));
}

/** `shape: edge`: only an arrowhead interrupts the line. */
export function drawLineNode(brush: Brush, drawer: LineDrawer, hub: Hub, centre: Point): void {
  const { box, ends } = hub;
  for (const end of ends) end.hasGap &&= end.hasArrow;
  drawSpokes(brush, drawer, hub, centre);
  if (ends.length < 2 && ends.every((end) => end.heading & ACROSS))
    drawer.straight({ x: box.x, y: centre.y }, { x: box.x + box.width - 1, y: centre.y }, ACROSS, strokeOf(brush), 0);
}

/** The label of a `shape: edge` node steps aside for lines that run through its place. */
export function labelBesideLine({ canvas }: Brush, { box }: Hub, centre: Point): TextBlock | undefined {
  const { label } = box;
  if (!label) return undefined;
  const isFree = ({ x, y, width, height }: TextBlock): boolean => {
    if (x < box.x || y < box.y || x + width > box.x + box.width || y + height > box.y + box.height) return false;
    for (let row = y; row < y + height; row++)
      for (let column = x; column < x + width; column++) if (canvas.armsAt(column, row)) return false;
    return true;
  };
  const columns = [label.x, centre.x + 2, centre.x - 1 - label.width, centre.x + 1, centre.x - label.width];
  const rows = [centre.y - label.height, centre.y + 1];
  return rows.flatMap((y) => columns.map((x) => ({ ...label, x, y }))).find(isFree) ?? label;
}

function drawSpokes(brush: Brush, drawer: LineDrawer, { ends }: Hub, centre: Point): void {
  const stroke = strokeOf(brush);
  for (const { at, heading } of ends) {
    const outside = moved(at, heading, 1);
    const turn = heading & ACROSS ? { x: centre.x, y: at.y } : { x: at.x, y: centre.y };
    const points = distance(turn, centre) ? [outside, turn, centre] : [outside, centre];
    drawer.polyline(points, stroke, 1, 1, 0);
    drawer.corner(centre, opposite(headingOf(points[points.length - 2], centre)), stroke);
  }
}

function pointGlyph({ charset }: Brush, node: Node): string {
  const style = node.get('pointstyle') ?? 'filled';
  // `pointstyle` used to name the shape.
  const shape = style === 'filled' || style === 'closed' ? (node.get('pointshape') ?? 'star') : style;
  if (shape === 'invisible') return '';
  const glyphs = lookUp(charset.points, shape) ?? charset.points.star;
  return lookUp(glyphs, style) ?? glyphs.filled;
}
