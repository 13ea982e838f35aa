// In the classic look, branches to both sides of a straight line would look like a crossing. So the straight line
// gets a port of its own, and the branches of each side get one beside it. In an image only a decision does so, whose
// branches then leave by its tips.
import { isInheritance } from '../problem/links.js';
import { hasRoom, isOpen } from './attach.js';
import type { Family } from './families.js';
import { type End, FLANKS, type LayeredGraph, newPort, otherEnd, type Path, type Port, UPPER } from './graph.js';
import { claim } from './trunks.js';

/** A port with the path that runs straight out of it, and other paths on both sides of that. */
interface Fork {
  readonly port: Port;
  readonly end: End;
  readonly middle: number;
}

/** Needs the merged ports. */
export function splitForks(graph: LayeredGraph, families: readonly Family[]): void {
  const { problem, across } = graph;
  if (problem.look === 'modern' || (across === 1 && problem.forksBothWays)) return;
  const looped = new Set(problem.links.flatMap(({ ends }) => (ends[0].body === ends[1].body ? ends[0].body : [])));
  const forks = families.flatMap(({ straight, main }) => (straight && main && forkAt(graph, straight, main.end)) ?? []);
  // Across the page a face has room for one port only. Without free flanks, the sides leave the line in turn.
  const fitting = forks.filter(
    (fork) => across === 0 || (!looped.has(fork.port.block.body) && fitsFlanks(graph, fork)),
  );
  for (const fork of fitting) split(fork);
}

function forkAt({ problem }: LayeredGraph, straight: Path, end: End): Fork | undefined {
  const port = straight.ports[end];
  const { hops, paths, block } = port;
  if (port.stub || hops.length < 3 || hops.length < paths.length || block.body?.cells.length !== 1) return undefined;
  // All children of a class share its one triangle.
  if (isInheritance(straight.link)) return undefined;
  if (problem.forksBothWays && !(end === UPPER && block.body.cells[0].shape === 'diamond')) return undefined;
  const middle = paths.indexOf(straight);
  return middle > 0 && middle < paths.length - 1 ? { port, end, middle } : undefined;
}

/** Whether the two sides could leave by the flanks, and no other line wants those. */
function fitsFlanks(graph: LayeredGraph, { port, end, middle }: Fork): boolean {
  const { block: hub, hops, paths } = port;
  if (hub.stubs.length || hub.ports.some(({ length }) => length > 1)) return false;
  if (paths.length > 3 || paths.some(({ isShort }) => !isShort)) return false;
  return FLANKS.every((flank) => {
    const far = hops[middle + flank].ports[otherEnd(end)].block;
    const lane = far.kind === 'lane' ? far : undefined;
    const isAside = far.frame === hub.frame && (far.key - hub.key) * flank >= 2;
    return isAside && hasRoom(graph, hub, flank) && isOpen(graph, hub, end, flank, far.key, lane);
  });
}

function split({ port, end, middle }: Fork): void {
  const face = port.block.ports[end];
  const parts = [[0, middle], [middle, middle + 1], [middle + 1]].map(([from, to]) => {
    const part = newPort(port.block, port.cells, port.lean);
    part.hops = port.hops.slice(from, to);
    part.paths = port.paths.slice(from, to);
    claim(part, end);
    return part;
  });
  face.splice(face.indexOf(port), 1, ...parts);
}
