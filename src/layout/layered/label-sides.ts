import { cheapest, groupBy } from '../numbers.js';
import { hasWideMarks } from '../problem/links.js';
import { labelAt } from './end-labels.js';
import { type Block, ENDS, endsKey, type LayeredGraph, LOWER, lanesOf, type Path, UPPER } from './graph.js';

/** The labels of parallel lines, of lines that go around a node, and of the first of a row of lines stand on the outside. */
export function turnLabelsOutward(graph: LayeredGraph): void {
  const usual = graph.across === 0 ? 1 : -1;
  const labelled = graph.paths.flatMap((path) => {
    const lane = path.link.labels.length
      ? path.hops.find(({ ports }) => ports[1].block.label)?.ports[1].block
      : undefined;
    return lane?.label ? [{ path, lane, label: lane.label, ends: endsKey(path) }] : [];
  });
  for (const { path, lane, label } of graph.across === 0 ? labelled : [])
    if (isFirstRelation(path) || isFirstToArrive(path, lane) || isPushedAside(path, lane)) label.flank = -1;
  const between = groupBy(labelled.length ? graph.paths : [], endsKey);
  for (const parallel of groupBy(labelled, ({ ends }) => ends).values()) {
    const first = cheapest(parallel, ({ lane }) => lane.key * usual);
    const others = (between.get(first.ends) ?? []).filter((path) => path !== first.path);
    const isBeyond = (path: Path): boolean =>
      !path.ports.some(({ stub }) => stub) && lanesOf(path).some(({ key }) => (key - first.lane.key) * usual > 0);
    if (parallel.length > 1 || (others.length && others.every(isBeyond))) first.label.flank = usual > 0 ? -1 : 1;
    for (const { lane, label } of parallel)
      if (lane.stubs.length && lane.stubs.every(({ flank }) => flank === lane.stubs[0].flank) && graph.across === 0)
        label.flank = lane.stubs[0].flank;
  }
}

/** Whether a lane leads to the first of several ports. A label on its right would keep it or the next from going straight in. */
function isFirstToArrive({ ports: [, port], isShort }: Path, lane: Block): boolean {
  const [first, next] = port.block.ports[LOWER];
  // A label at the end keeps the ports apart anyway.
  if (!isShort || port !== first || !next || labelAt(port, LOWER)) return false;
  return port.hops.length === 1 && port.hops[0].ports[UPPER].block === lane;
}

/** Whether a lane has gone left of both its ends, as it does to make room for a label on its right. */
function isPushedAside({ ports, isShort }: Path, lane: Block): boolean {
  return isShort && ports.every(({ block, stub }) => !stub && lane.key < block.key);
}

/** Whether a line with wide marks has others on its right at a node, and none on its left. */
function isFirstRelation({ link, ports }: Path): boolean {
  const faces = ENDS.map((end) => ports[end].block.ports[end]);
  const isFirst = ENDS.every((end) => faces[end][0] === ports[end]);
  return isFirst && link.ends.some(hasWideMarks) && faces.some((face) => face.length > 1);
}
