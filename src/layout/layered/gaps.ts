// How far neighbours in a layer stand apart.
import { hasSlants, silhouetteOf } from '../../metrics/text/silhouette.js';
import { standsInLine, tagSize } from '../drawing/drawing.js';
import { type Axis, axisOf, headingAlong, PITCH, signOf } from '../geometry.js';
import type { MeasuredText } from '../measure/types.js';
import { hasWideMarks, straightPiece } from '../problem/links.js';
import type { LinkEnd, Spacing } from '../problem/types.js';
import { endLabelFlank, labelAt } from './end-labels.js';
import { type Block, ENDS, type Flank, type LayeredGraph, type Stub } from './graph.js';

export type Ink = 'box' | 'line' | 'border' | 'text';

/** How far a block reaches from its place toward one flank, and what is outermost there. */
export interface Outline {
  readonly reach: number;
  readonly ink: Ink;
}

const BARE_LINE: Outline = { reach: 0, ink: 'line' };
const WIDE_LINE: Outline = { reach: 1, ink: 'line' };

export function gapBetween(spacing: Spacing, axis: Axis, a: Ink, b: Ink): number {
  if (a === b) return (a === 'box' ? spacing.node : a === 'text' ? spacing.text : PITCH)[axis];
  const hasText = a === 'text' || b === 'text';
  if (a === 'line' || b === 'line') return (hasText ? spacing.text : spacing.passing)[axis];
  return (hasText && (a === 'box' || b === 'box') ? spacing.node : PITCH)[axis];
}

/** The least distance between the places of two blocks of a layer. */
export function distanceBetween(graph: LayeredGraph, layer: number, left: Block, right: Block): number {
  const a = outlineOf(graph, left, layer, 1);
  const b = outlineOf(graph, right, layer, -1);
  const gap = gapBetween(graph.problem.spacing, graph.across, a.ink, b.ink);
  // The lids of slanted shapes lie on the edges of their cells, so two in neighbouring rows would be one line.
  const wouldTouch = gap === 1 && graph.problem.look === 'modern' && isSlanted(left) && isSlanted(right);
  return a.reach + b.reach + (wouldTouch ? 2 : gap);
}

function isSlanted({ body }: Block): boolean {
  return body?.cells.length === 1 && hasSlants(silhouetteOf(body.cells[0].node));
}

/** From the place of a node to its border. */
export function halfOf({ breadth }: Block, flank: Flank): number {
  return flank < 0 ? breadth >> 1 : breadth - (breadth >> 1);
}

export function outlineOf(graph: LayeredGraph, block: Block, layer: number, flank: Flank): Outline {
  const { kind, label, frame } = block;
  if (kind === 'border' && frame) {
    const isOpening = block === graph.borders[frame.index][0];
    const facesInward = isOpening === flank > 0;
    const hasTitle = facesInward && axisOf(frame.titleSide) === graph.across && signOf(frame.titleSide) === -flank;
    return { reach: (hasTitle && frame.title?.height) || 0, ink: 'border' };
  }
  if (kind !== 'node') {
    const reach = label?.layer === layer && label.flank === flank ? textReach(graph, label.text) : 0;
    if (reach) return { reach, ink: 'text' };
    // Relations run as far apart as their marks keep their ends, and so need no jog.
    return graph.across === 0 && label?.link.ends.some(hasWideMarks) ? WIDE_LINE : BARE_LINE;
  }
  const half = halfOf(block, flank);
  let outline: Outline = { reach: half, ink: 'box' };
  for (let i = 0; i < block.stubs.length; i++) {
    const stub = block.stubs[i];
    const { reach, ink } = stub.flank === flank ? outlineOfStub(graph, stub) : BARE_LINE;
    if (stub.flank === flank && half + reach >= outline.reach) outline = { reach: half + reach, ink };
  }
  if (!graph.endLabels || flank !== endLabelFlank(graph)) return outline;
  const reach = reachOfEndLabels(graph, block);
  // Text keeps further from its neighbours than a box does.
  const leeway = graph.problem.spacing.text[graph.across] - PITCH[graph.across];
  return reach > 0 && reach + leeway > outline.reach ? { reach: Math.max(reach, outline.reach), ink: 'text' } : outline;
}

/** How far the labels at a node's faces reach from its place. */
function reachOfEndLabels(graph: LayeredGraph, { ports }: Block): number {
  const flank = endLabelFlank(graph);
  let reach = 0;
  for (const end of ENDS) {
    // Each other label ends before the next line.
    const port = ports[end].at(flank < 0 ? 0 : -1);
    const text = port && labelAt(port, end)?.text;
    if (text) reach = Math.max(reach, flank * port.offset + textReach(graph, text));
  }
  return reach;
}

/** How far a label reaches from a line that runs along the flow. */
export function textReach({ problem, across, along, isSketch }: LayeredGraph, text: MeasuredText): number {
  if (!isSketch && standsInLine(problem, text, along)) return 0;
  return tagSize({ text, side: headingAlong(across, 1) })[across];
}

/** From a node's border to where the label of a stub begins. */
export function stubTextStart({ problem, across }: LayeredGraph, linkEnd: LinkEnd): number {
  return across === 0 ? 3 + linkEnd.marks[0] : straightPiece(problem, linkEnd, across);
}

/** From the node's border. */
export function outlineOfStub(graph: LayeredGraph, stub: Stub): Outline {
  const { problem, across } = graph;
  const { text, lane, reach } = stub;
  if (!lane) {
    const more = text ? textReach(graph, text) : 0;
    return { reach: reach + more, ink: more ? 'text' : 'line' };
  }
  if (text)
    return { reach: stubTextStart(graph, stub.linkEnd) + (across === 0 ? text.width : text.height) - 1, ink: 'text' };
  return { reach: straightPiece(problem, stub.linkEnd, across) - PITCH[across], ink: 'line' };
}
