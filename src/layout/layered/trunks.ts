// Merges the ports of lines that may share a trunk. A line shares one of its ends at most, or the picture would show
// edges that do not exist.
import { isInheritance } from '../problem/links.js';
import { farEndOf, trunkKind } from './courses.js';
import type { Family } from './families.js';
import {
  type Block,
  ENDS,
  type End,
  type Hop,
  type LayeredGraph,
  newPort,
  otherEnd,
  type Port,
  UPPER,
} from './graph.js';

/** Of parallel lines, the one that closes a cycle is written last, and belongs on the outside. */
function tieOf({ written, ports: [upper, lower] }: Hop): number {
  return lower.block.key < upper.block.key && (upper.paths[0] ?? lower.paths[0])?.isReversed ? -written : written;
}

function byFarEnd(end: End): (a: Hop, b: Hop) => number {
  const far = otherEnd(end);
  return (a, b) =>
    a.ports[far].block.key - b.ports[far].block.key || a.ports[far].lean - b.ports[far].lean || tieOf(a) - tieOf(b);
}

/** Puts the ports of each node in the order in which their lines cross least. */
export function sortPorts({ nodes }: LayeredGraph): void {
  for (const end of ENDS) {
    const compare = byFarEnd(end);
    for (const face of sharedFaces(nodes, end)) face.sort((a, b) => a.lean - b.lean || compare(a.hops[0], b.hops[0]));
  }
}

/** Only neighbouring ports are merged, so a trunk never crosses another line of its node. Large fans choose first. */
export function mergePorts({ nodes }: LayeredGraph, isWanted?: (port: Port, end: End) => boolean): void {
  const fans: { end: End; ports: Port[] }[] = [];
  for (const end of ENDS)
    for (const face of sharedFaces(nodes, end))
      for (const ports of runsOf(face, end)) if (isWanted?.(ports[0], end) ?? true) fans.push({ end, ports });
  for (const { end, ports: fan } of fans.sort((a, b) => b.ports.length - a.ports.length))
    for (const run of fan.some(({ paths }) => paths[0].sharedEnd === otherEnd(end)) ? runsOf(fan, end) : [fan])
      merge(run, end);
}

/** The faces at that end that have several ports. */
function sharedFaces(nodes: readonly Block[], end: End): Port[][] {
  return nodes.map(({ ports }) => ports[end]).filter(({ length }) => length > 1);
}

function merge(run: readonly Port[], end: End): void {
  const port = run[0];
  const face = port.block.ports[end];
  port.hops = run.flatMap(({ hops }) => hops);
  port.paths = run.flatMap(({ paths }) => paths);
  face.splice(face.indexOf(port), run.length, port);
  claim(port, end);
}

/** The stretches of two or more ports that could be one. */
function runsOf(ports: readonly Port[], end: End): Port[][] {
  const runs: Port[][] = [];
  let kindBefore: string | undefined;
  const farEnds = new Set<unknown>();
  for (let i = 0; i < ports.length; i++) {
    const { paths } = ports[i];
    const kind = paths[0].sharedEnd === otherEnd(end) ? undefined : trunkKind(paths[0], end);
    const own = paths.map((path) => farEndOf(path, end));
    if (!kind || kind !== kindBefore || own.some((one) => farEnds.has(one))) {
      runs.push([]);
      if (i) farEnds.clear();
    }
    runs[runs.length - 1].push(ports[i]);
    for (let k = 0; k < own.length; k++) farEnds.add(own[k]);
    kindBefore = kind;
  }
  return runs.filter((run) => run.length > 1);
}

function claim(port: Port, end: End): void {
  for (const hop of port.hops) hop.ports[end] = port;
  for (const path of port.paths) {
    path.ports[end] = port;
    path.sharedEnd = end;
  }
}

/**
 * In the classic look, branches to both sides of a straight line would look like a crossing. So the straight line
 * gets a port of its own, and the branches of each side get one beside it. In an image only a decision
 * does so, whose branches then leave by its tips.
 */
export function splitForks({ problem, across }: LayeredGraph, families: readonly Family[]): void {
  // Across the page, a box has no room for three ports, and the two branches leave the line one after the other.
  if (problem.look === 'modern' || across === 1) return;
  for (const { hub, straight, main } of families) {
    // All children of a class share its one triangle.
    if (!straight || !main || isInheritance(straight.link)) continue;
    if (problem.forksBothWays && !(main.end === UPPER && hub.body?.cells[0].shape === 'diamond')) continue;
    const { end } = main;
    const port = straight.ports[end];
    if (port.stub || port.hops.length < 3 || hub.body?.cells.length !== 1) continue;
    const middle = port.paths.indexOf(straight);
    if (middle === 0 || middle === port.paths.length - 1 || port.hops.length < port.paths.length) continue;
    const parts = [[0, middle], [middle, middle + 1], [middle + 1]].map(([from, to]) => {
      const part = newPort(hub, port.cells, port.lean);
      part.hops = port.hops.slice(from, to);
      part.paths = port.paths.slice(from, to);
      claim(part, end);
      return part;
    });
    hub.ports[end].splice(hub.ports[end].indexOf(port), 1, ...parts);
  }
}
