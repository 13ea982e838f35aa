// Merges the ports of lines that may share a trunk. A line shares one of its ends at most, or the picture would show
// edges that do not exist.
import { isInheritance } from '../problem/links.js';
import { trunkKind } from './courses.js';
import type { Family } from './families.js';
import { ENDS, type End, type Hop, type LayeredGraph, linkEnd, newPort, otherEnd, type Port, UPPER } from './graph.js';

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
    for (const { ports } of nodes) ports[end].sort((a, b) => a.lean - b.lean || compare(a.hops[0], b.hops[0]));
  }
}

/** Only neighbouring ports are merged, so a trunk never crosses another line of its node. Large fans choose first. */
export function mergePorts({ nodes }: LayeredGraph, isWanted?: (port: Port, end: End) => boolean): void {
  const fans: { end: End; ports: Port[] }[] = [];
  for (const end of ENDS)
    for (const node of nodes)
      if (node.ports[end].length > 1)
        for (const ports of runsOf(node.ports[end], end))
          if (isWanted?.(ports[0], end) ?? true) fans.push({ end, ports });
  for (const { end, ports: fan } of fans.sort((a, b) => b.ports.length - a.ports.length))
    for (const [port, ...others] of runsOf(fan, end)) {
      for (const other of others) {
        for (const hop of other.hops) port.hops.push(hop);
        for (const path of other.paths) port.paths.push(path);
        other.hops = [];
      }
      claim(port, end);
    }
  for (const end of ENDS)
    for (const { ports } of nodes) if (ports[end].length > 1) ports[end] = ports[end].filter(({ hops }) => hops.length);
}

/** The stretches of two or more ports that could be one. */
function runsOf(ports: readonly Port[], end: End): Port[][] {
  const runs: Port[][] = [];
  let kindBefore: string | undefined;
  let farEnds = new Set<unknown>();
  for (const port of ports) {
    const kind = port.paths[0].sharedEnd === otherEnd(end) ? undefined : trunkKind(port.paths[0], end);
    const own = port.paths
      .map((path) => linkEnd(path, otherEnd(end)))
      .map(({ cells, frame }) => cells[0]?.node ?? frame);
    if (!kind || kind !== kindBefore || own.some((one) => farEnds.has(one))) {
      runs.push([]);
      farEnds = new Set();
    }
    runs[runs.length - 1].push(port);
    for (const one of own) farEnds.add(one);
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
    if (problem.forksBothWays && !(main.end === UPPER && hub.body?.cells[0].node.get('shape') === 'diamond')) continue;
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
