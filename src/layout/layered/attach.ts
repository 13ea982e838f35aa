// Turns a line's end into a stub, which runs straight from a node's flank to a lane in the node's own layer.
import { firstWhere } from '../numbers.js';
import { isWithin } from '../problem/frames.js';
import { portOfLane } from './blocks.js';
import {
  type Block,
  type End,
  type Flank,
  indexIn,
  type LayeredGraph,
  LOWER,
  lanesOf,
  linkEnd,
  newBlock,
  otherEnd,
  type Path,
  type Port,
  type Stub,
  UPPER,
} from './graph.js';
import { portsThatFit } from './ports.js';
import { hasRung } from './rungs.js';

export function hasRoom(graph: LayeredGraph, node: Block, flank: Flank): boolean {
  const taken = node.stubs.filter((stub) => stub.flank === flank);
  return (
    !hasRung(node, flank) && taken.length < portsThatFit(graph, node, graph.along) && !taken.some(({ text }) => text)
  );
}

/**
 * Whether a stub could reach that key, past nothing but the node's other stubs, the frames around it, and lanes that
 * its line must cross anyway.
 */
export function isOpen(
  { layers }: LayeredGraph,
  node: Block,
  end: End,
  flank: Flank,
  key: number,
  lane: Block | undefined,
): boolean {
  const layer = node.first;
  const stubOf = (block: Block): Stub | undefined => block.stubs.find((stub) => stub.node.first === layer);
  const mayPass = (block: Block): boolean => {
    if (block.frame && block.kind === 'border') return isWithin(node.frame, block.frame);
    const stub = stubOf(block);
    if (stub) return stub.node === node && stub.end !== undefined;
    return (end === UPPER ? block.last > layer : block.first < layer) && block.label?.layer !== layer;
  };
  // Two stubs at one lane would look like a crossing.
  if ((key - node.key) * flank <= 0 || (lane && stubOf(lane))) return false;
  const row = layers[layer];
  for (let i = indexIn(row, node) + flank; row[i]; i += flank) {
    const block = row[i];
    if (block === lane || (block.key - key) * flank > 0) break;
    // Only a lane that leaves the node the other way can share the column.
    const isInTheWay = block.key === key && stubOf(block)?.end !== otherEnd(end);
    if (isInTheWay || block.kind === 'node' || !mayPass(block)) return false;
  }
  return true;
}

export function newLane(graph: LayeredGraph, node: Block, key: number): Block {
  // It has no layer until it is attached.
  const lane = newBlock(graph, 'lane', node.frame, Infinity, -Infinity);
  lane.key = key;
  lane.place = Math.round(key);
  return lane;
}

/** Returns whether it could be done: a line that gives up its own lane needs room for its label on the stub. */
export function attach(graph: LayeredGraph, port: Port, end: End, flank: Flank, lane: Block): boolean {
  const { block: node, paths } = port;
  const [path] = paths;
  const layer = node.first;
  const passesBy = lane.first <= layer && layer <= lane.last;
  const labelled = paths.length === 1 ? lanesOf(path).find(({ label }) => label) : undefined;
  const text = labelled?.label?.text;
  const fitsStub =
    !node.stubs.some((stub) => stub.flank === flank) && (graph.across === 1 || text?.height === 1) && node.depth > 1;
  const isLabelEnd = path.isTooth ? path.trunk?.end !== end : end === Number(path.isReversed);
  const takesLabel = fitsStub && isLabelEnd && (passesBy || path.isTooth || graph.across === 0);
  if (passesBy && text && !takesLabel) return false;
  if (labelled && takesLabel) labelled.label = undefined;

  if (passesBy) joinTrunk(graph, path, end, lane);
  else {
    lane.first = Math.min(lane.first, layer);
    lane.last = Math.max(lane.last, layer);
    const row = graph.layers[layer];
    row.splice(
      firstWhere(row, (block) => block.key > lane.key),
      0,
      lane,
    );
    for (const hop of port.hops) hop.ports[end] = portOfLane(lane, end);
  }
  const stub: Stub = {
    node,
    flank,
    lane,
    end: passesBy ? undefined : end,
    link: path.link,
    linkEnd: linkEnd(path, end),
    text: takesLabel ? text : undefined,
    at: [0, 0],
    reach: 0,
  };
  port.stub = stub;
  node.stubs.push(stub);
  lane.stubs.push(stub);
  node.ports[end].splice(node.ports[end].indexOf(port), 1);
  return true;
}

/** Makes a path follow its trunk up to `lane`, and drops the lanes that it had of its own. */
function joinTrunk(graph: LayeredGraph, path: Path, end: End, lane: Block): void {
  const { trunk } = path;
  if (!trunk?.port) return;
  for (const own of lanesOf(path).filter((one) => !trunk.lanes.includes(one))) {
    for (let layer = own.first; layer <= own.last; layer++)
      graph.layers[layer].splice(graph.layers[layer].indexOf(own), 1);
    own.last = own.first - 1;
  }
  const hubPort = path.ports[trunk.end];
  if (hubPort !== trunk.port) {
    hubPort.block.ports[trunk.end] = hubPort.block.ports[trunk.end].filter((port) => port !== hubPort);
    path.ports[trunk.end] = trunk.port;
    trunk.port.paths.push(path);
  }
  for (const hop of path.hops)
    if (!trunk.hops.includes(hop)) hop.ports[UPPER] = hop.ports[LOWER] = portOfLane(lane, end);
  path.hops = trunk.hops.slice(0, trunk.lanes.indexOf(lane) + 1);
  if (end === UPPER) path.hops.reverse();
}
