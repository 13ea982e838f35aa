// Merges the ports of lines that may share a trunk. A line shares one of its ends at most, or the picture would show
// edges that do not exist.
import { total } from '../numbers.js';
import { LAYER_BUDGET } from '../tuning.js';
import { farEndOf, trunkKind } from './courses.js';
import { type Block, ENDS, type End, type Hop, type LayeredGraph, LOWER, otherEnd, type Port, UPPER } from './graph.js';

/** Puts the ports of each node in the order in which their lines cross least. */
export function sortPorts({ nodes, paths }: LayeredGraph): void {
  // Of parallel lines, the one that closes a cycle is written last, and belongs on the outside.
  const first = new Set(paths.flatMap(({ isReversed, hops }) => (isReversed ? hops.filter(hasOutsideFirst) : [])));
  const tieOf = (hop: Hop): number => (first.has(hop) ? -hop.written : hop.written);
  for (const end of ENDS) {
    const far = otherEnd(end);
    const byFarEnd = (a: Hop, b: Hop): number =>
      a.ports[far].block.key - b.ports[far].block.key || a.ports[far].lean - b.ports[far].lean || tieOf(a) - tieOf(b);
    for (const face of sharedFaces(nodes, end)) face.sort((a, b) => a.lean - b.lean || byFarEnd(a.hops[0], b.hops[0]));
  }
}

/** Whether most other lines at its two ends come after a hop. If that does not tell, whether it leads to the left. */
function hasOutsideFirst({ ports }: Hop): boolean {
  const othersAfter = total(ENDS, (end) => {
    const far = otherEnd(end);
    const face = ports[end].block.ports[end];
    if (face.length > LAYER_BUDGET.mostPortsCompared) return 0;
    return total(face, ({ hops }) => Math.sign(hops[0].ports[far].block.key - ports[far].block.key));
  });
  return (othersAfter || ports[UPPER].block.key - ports[LOWER].block.key) > 0;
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

/** Makes the hops and paths that a port lists end there. */
export function claim(port: Port, end: End): void {
  for (const hop of port.hops) hop.ports[end] = port;
  for (const path of port.paths) {
    path.ports[end] = port;
    path.sharedEnd = end;
  }
}
