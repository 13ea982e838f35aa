// Moves lines from the front and back of their nodes to the flanks, where that saves bends or keeps a box small.
// Needs rough places as keys.

import { axisOf, PITCH, signOf } from '../geometry.js';
import { cheapest } from '../numbers.js';
import { LAYER_BUDGET } from '../tuning.js';
import { attach, hasRoom, isOpen, newLane } from './attach.js';
import { trunkKind } from './courses.js';
import { labelAt } from './end-labels.js';
import { halfOf } from './gaps.js';
import {
  type Block,
  ENDS,
  type End,
  endsKey,
  FLANKS,
  type Flank,
  type LayeredGraph,
  LOWER,
  linkEnd,
  otherEnd,
  type Path,
  type Port,
  UPPER,
} from './graph.js';
import { isBar, portsThatFit } from './ports.js';
import { mergePorts } from './trunks.js';

/** Rough places are whole numbers, so a key this near to a node's has nothing in between. */
const BESIDE = 0.4;

const HANDICAP = { long: 3.5, closing: 4 } as const;

/** The flank that `start` or `end` asks for. */
function askedFlank({ across }: LayeredGraph, port: Port, end: End): Flank | undefined {
  const { side } = linkEnd(port.paths[0], end);
  return side !== undefined && axisOf(side) === across ? signOf(side) : undefined;
}

export function obeyAskedFlanks(graph: LayeredGraph): void {
  if (graph.problem.links.every(({ ends }) => ends[0].side === undefined && ends[1].side === undefined)) return;
  mergePorts(graph, (port, end) => askedFlank(graph, port, end) !== undefined);
  forEachFace(graph, (node, end) => {
    for (const flank of FLANKS) {
      const asked = node.ports[end].filter((port) => askedFlank(graph, port, end) === flank);
      if (flank < 0) asked.reverse();
      asked.forEach((port, i) => {
        const lane = asked.length === 1 ? laneBeside(port, end) : undefined;
        const nearness = (BESIDE * (end + (i + 1) / (asked.length + 1))) / 2;
        if (lane && isOpen(graph, node, end, flank, lane.key, lane)) attach(graph, port, end, flank, lane);
        else attach(graph, port, end, flank, newLane(graph, node, node.key + flank * nearness));
      });
    }
  });
}

/**
 * A line that passes other ranks turns straight into its node, if its lane runs beside the node anyway. A line that
 * closes a cycle goes from flank to flank, unless it can run straight back, or is short and points no way.
 */
export function turnLongLines(graph: LayeredGraph): void {
  const isAtFrame = ({ link }: Path): boolean => link.ends.some(({ frame }) => frame);
  const toFrames = graph.borders.length ? graph.paths.filter((path) => isAtFrame(path) && !path.isReversed) : [];
  const answered = new Set(toFrames.map(endsKey));
  const goesAround = (path: Path): boolean => {
    const { link, isReversed, isShort, ports } = path;
    if (!isReversed || !isShort) return isReversed;
    // A frame is broad enough for a line to run straight back beside the one that it answers.
    if (isAtFrame(path) && answered.has(endsKey(path))) return false;
    const isDirected = link.ends[0].hasArrow !== link.ends[1].hasArrow;
    return isDirected && Math.abs(ports[UPPER].block.key - ports[LOWER].block.key) > PITCH[graph.across];
  };
  forEachFace(graph, (node, end) => {
    if (node.ports[end].every(({ paths }) => isPlain(paths[0]))) return;
    for (const flank of FLANKS)
      for (let port = outermost(node, end, flank); port; port = outermost(node, end, flank)) {
        const path = port.paths[0];
        const lane = laneBeside(port, end);
        const isWanted = path.isTooth
          ? lane && path.trunk?.end !== end
          : goesAround(path) || (lane && (!path.isShort || path.trunk) && gainsAtFlank(port, end, flank, lane));
        const far = path.ports[otherEnd(end)].block;
        if (lane && goesAround(path) && node.ports[end].length > 1) stepAside(graph, lane, node, flank);
        // Where it is the outermost line at both ends, it goes round whichever of the two stands further out.
        const isRim = node.ports[end].length > 1 && outermost(far, otherEnd(end), flank) === path.ports[otherEnd(end)];
        const rounded = isRim && (node.key - far.key) * flank > 0 ? node : far;
        const key = lane?.key ?? rounded.key + flank * BESIDE;
        // Seen from the lower end, a new lane would come up inside the other lines of the upper one.
        if (!lane && end === LOWER) break;
        if (
          !isWanted ||
          labelAt(port, end) ||
          !hasRoom(graph, node, flank) ||
          !isOpen(graph, node, end, flank, key, lane)
        )
          break;
        if (!attach(graph, port, end, flank, lane ?? newLane(graph, node, key))) break;
      }
  });
}

function isPlain({ isShort, trunk, isTooth, isReversed }: Path): boolean {
  return isShort && !trunk && !isTooth && !isReversed;
}

/** Moves a lane that would end in a node's face to just beside its middle, if nothing stands in between. */
function stepAside({ layers }: LayeredGraph, lane: Block, node: Block, flank: Flank): void {
  const key = node.key + flank * BESIDE;
  const isBetween = (block: Block): boolean => (block.key - lane.key) * flank > 0 && (key - block.key) * flank >= 0;
  const lead = (lane.key - node.key) * flank;
  if (lead > 0 || -lead > halfOf(node, -flank as Flank) || lane.stubs.some((stub) => stub.flank !== flank)) return;
  if (!layers.slice(lane.first, lane.last + 1).some((row) => row.some(isBetween))) lane.key = key;
}

function gainsAtFlank(port: Port, end: End, flank: Flank, lane: Block): boolean {
  const { block: node, paths } = port;
  const isBeyond =
    (lane.key - node.key) * flank >= halfOf(node, flank) || lane.stubs.some((stub) => stub.flank === flank);
  const joinsTrunk = lane.first <= node.first && node.first <= lane.last && !linkEnd(paths[0], end).hasArrow;
  return isBeyond && (node.ports[end].length > 1 || joinsTrunk) && !joinsBar(node, port, end);
}

/** Where more ports are left than fit, the outer ones go to the flanks, so that the box need not grow. */
export function relieveCrowdedFaces(graph: LayeredGraph): void {
  forEachFace(graph, (node, end) => {
    if (node.ports[end].length < 2) return;
    const fitting = portsThatFit(graph, node, graph.across);
    const surplus = node.ports[end].length - fitting;
    if (surplus <= 0 || surplus > LAYER_BUDGET.mostRelieved || (graph.across === 0 && !node.body?.cells[0].isTapered))
      return;
    const farBlocks = (port: Port): Block[] => port.hops.map(({ ports }) => ports[otherEnd(end)].block);
    const offsetOf = (block: Block): number => Math.abs(block.key - node.key);
    const nearestOf = (port: Port): Block => cheapest(farBlocks(port), offsetOf);
    const main = cheapest(node.ports[end], (port) => offsetOf(nearestOf(port)) + handicapOf(port));
    for (const flank of FLANKS)
      for (let count = 0; node.ports[end].length > fitting && hasRoom(graph, node, flank); count++) {
        const port = outermost(node, end, flank) as Port;
        const far = nearestOf(port);
        // A lane, or a line between the same two nodes, can be pushed aside. Other nodes must stand aside already.
        const lead = far.kind === 'lane' || farBlocks(main).includes(far) ? 0 : 2;
        if (
          port === main ||
          labelAt(port, end) ||
          (lead && farBlocks(port).some(({ key }) => (key - node.key) * flank < lead))
        )
          break;
        const lane = laneBeside(port, end);
        if (lane?.key === node.key) lane.key += flank * BESIDE;
        const outer = lead ? far.key : flank * (Math.max(flank * far.key, flank * node.key) + BESIDE);
        // Each further line turns a little nearer to the node.
        const key = lane?.key ?? outer - (flank * BESIDE * count) / (count + 2);
        if (!isOpen(graph, node, end, flank, key, lane)) break;
        if (!attach(graph, port, end, flank, lane ?? newLane(graph, node, key))) break;
        if (main.paths.some((path) => endsKey(path) === endsKey(port.paths[0]))) turnToo(graph, port, end, flank);
      }
  });
}

/** A line that has stepped aside for a parallel one would have to step back to reach the face at its other end. */
function turnToo(graph: LayeredGraph, { paths: [path] }: Port, turned: End, flank: Flank): void {
  const end = otherEnd(turned);
  const port = path.ports[end];
  const { block: node } = port;
  if (!hasFlanks(node) || port !== outermost(node, end, flank) || labelAt(port, end)) return;
  const lane = laneBeside(port, end);
  if (lane && hasRoom(graph, node, flank) && isOpen(graph, node, end, flank, lane.key, lane))
    attach(graph, port, end, flank, lane);
}

/** A short line with the flow keeps the face, unless another runs straighter by so many cells. */
function handicapOf({ paths }: Port): number {
  if (paths[0].isReversed) return HANDICAP.closing;
  return paths.some(({ isShort }) => isShort) ? 0 : HANDICAP.long;
}

/** Whether a line can branch off a bar that its node has anyway. */
function joinsBar(node: Block, { paths: [path] }: Port, end: End): boolean {
  const kindOf = (one: Path): string | undefined => (one.sharedEnd === otherEnd(end) ? undefined : trunkKind(one, end));
  const kind = kindOf(path);
  return (
    kind !== undefined && node.ports[end].filter(({ paths: [one] }) => one.isShort && kindOf(one) === kind).length > 1
  );
}

function forEachFace({ nodes }: LayeredGraph, visit: (node: Block, end: End) => void): void {
  for (const end of ENDS)
    for (let i = 0; i < nodes.length; i++) if (nodes[i].ports[end].length && hasFlanks(nodes[i])) visit(nodes[i], end);
}

function hasFlanks(block: Block): boolean {
  return block.body?.cells.length === 1 && !isBar(block);
}

function outermost({ ports }: Block, end: End, flank: Flank): Port | undefined {
  return ports[end].at(flank < 0 ? 0 : -1);
}

/** The lane that a stub would lead to: the line's trunk if that passes the node, or else the lane that it comes from. */
function laneBeside({ block: node, hops, paths }: Port, end: End): Block | undefined {
  if (hops.length > 1) return undefined;
  const { trunk } = paths[0];
  const passing =
    trunk?.end === otherEnd(end) && trunk.lanes.find(({ first, last }) => first <= node.first && node.first <= last);
  const { block } = hops[0].ports[otherEnd(end)];
  return passing || (block.kind === 'lane' ? block : undefined);
}
