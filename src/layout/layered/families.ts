// Who should be in line with whom: a parent with its children, and a join with its parents.
import { firstWhere, groupBy, largest } from '../numbers.js';
import { isWithin } from '../problem/frames.js';
import { CENTRING_ACROSS, CROWD, POSITION_WEIGHT } from '../tuning.js';
import { type Block, ENDS, type End, isPlainRecord, type LayeredGraph, otherEnd, type Path, UPPER } from './graph.js';

export interface Family {
  readonly hub: Block;
  /** In their order. */
  readonly relatives: readonly Block[];
  /** The path that should be straight. Without it, the hub stands midway between the first relative and the last. */
  readonly straight?: Path;
  /** The port at which the hub meets relatives that have no other hub, if it has such. */
  readonly main?: { readonly path: Path; readonly end: End };
  readonly weight: number;
}

/** Needs the order. Only lines that go with the flow count, and long ones only where a node has no short one. */
export function findFamilies(graph: LayeredGraph): Family[] {
  const forward = graph.paths.filter((path) => !path.isReversed && !path.isTooth);
  const kin = ENDS.map((end) => {
    const atHubs = groupBy(forward, (path) => path.ports[end].block);
    atHubs.forEach((paths, hub) => {
      if (paths.length > 1) atHubs.set(hub, nearest(paths, otherEnd(end)));
    });
    return atHubs;
  });
  // In a large tangle, every hub that insists on the middle pushes dozens of lines aside.
  const { bodies, links } = graph.problem;
  const inCrowd = Math.max(Math.min(CROWD.links / Math.max(links.length - bodies.length, 1), 1), CROWD.least);
  const long = forward.filter((path) => !path.isShort);
  const hasLongLines = ENDS.map((end) => new Set(long.map((path) => path.ports[end].block)));
  const families: Family[] = [];
  for (const end of ENDS) {
    const far = otherEnd(end);
    const depths = graph.across === 1 ? depthsToward(graph, forward, far) : undefined;
    const rivalsOf = (path: Path): Path[] => kin[far].get(path.ports[far].block) as Path[];
    for (const { 0: hub, 1: all } of kin[end]) {
      // An only parent is in its child's family, if in any.
      if (end !== UPPER && all.length === 1) continue;
      const nearestHub = all.filter((path) => {
        const rivals = rivalsOf(path);
        return rivals.length === 1 && rivals[0].ports[end].block === hub;
      });
      // A relative that long lines lead to as well has its place among those.
      const onlyHub = nearestHub.filter((path) => !hasLongLines[far].has(path.ports[far].block));
      const own = onlyHub.length ? onlyHub : nearestHub;
      const paths = withinFrame(hub, own.length ? own : oppositeAmong(all, rivalsOf), far);
      const isWhole = own.length === all.length;
      if (!paths[0].isShort && (paths.length > 1 || !isWhole)) continue;
      if (paths.length === 1 && ((!own.length && all.length === 1) || (isWhole && end !== UPPER))) continue;
      if (paths.length > 1 && hub.kind === 'node' && hub.body?.cells.length !== 1 && !isPlainRecord(hub)) continue;
      const median = middleOf(paths) ?? paths.find((path) => own.length && path === middleOf(all));
      const deepest = depths && soleDeepest(paths, far, depths);
      const straight = deepest ?? median;
      const firmness = paths.length > 1 && !deepest && graph.across === 1 ? CENTRING_ACROSS : 1;
      const isLoose = !straight && (!onlyHub.length || isParted(graph, all, far));
      families.push({
        hub,
        relatives: paths.map(({ ports }) => ports[far].block),
        straight,
        main: own.length ? { path: straight ?? paths[0], end } : undefined,
        weight: Math.ceil(weightOf(isLoose ? 0 : own.length, all.length) * firmness * inCrowd),
      });
    }
  }
  return families;
}

function middleOf(paths: readonly Path[]): Path | undefined {
  return paths.length % 2 ? paths[paths.length >> 1] : undefined;
}

/** Whether strangers stand among the relatives. To centre their hub, the other side would need as much blank space. */
function isParted({ layers }: LayeredGraph, paths: readonly Path[], far: End): boolean {
  if (paths.length < 2) return false;
  const first = paths[0].ports[far].block;
  const last = paths[paths.length - 1].ports[far].block;
  const row = layers[first.first];
  const among = row.slice(
    firstWhere(row, ({ key }) => key >= first.key),
    firstWhere(row, ({ key }) => key > last.key),
  );
  return among.filter(({ kind }) => kind === 'node').length > paths.length;
}

/** A hub holds on the more firmly, the more of its relatives are its own. */
function weightOf(own: number, all: number): number {
  if (!own) return POSITION_WEIGHT.sharedCentre;
  if (own < all) return POSITION_WEIGHT.partCentre;
  return own > 1 ? POSITION_WEIGHT.centre : POSITION_WEIGHT.chain;
}

/** Where several hubs share their relatives, the first is in line with the first, and so on. Failing that, all count. */
function oppositeAmong(paths: Path[], rivalsOf: (path: Path) => readonly Path[]): Path[] {
  if (paths.length < 2) return paths;
  const opposite = paths.filter((path, i) => {
    const rivals = rivalsOf(path);
    return rivals.length > 1 && rivals[(i * (rivals.length - 1)) / (paths.length - 1)] === path;
  });
  return opposite.length ? opposite : paths;
}

/** To stand midway between a relative in its frame and one outside, a hub would have to stretch the frame. */
function withinFrame({ frame }: Block, paths: Path[], far: End): Path[] {
  const inside = frame ? paths.filter(({ ports }) => isWithin(ports[far].block.frame, frame)) : [];
  return inside.length ? inside : paths;
}

function nearest(paths: readonly Path[], far: End): Path[] {
  const short = paths.filter((path) => path.isShort);
  const farOf = (path: Path): Block => path.ports[far].block;
  const sorted = (short.length ? short : paths).toSorted((a, b) => farOf(a).key - farOf(b).key);
  if (sorted.every((path, i) => !i || farOf(path) !== farOf(sorted[i - 1]))) return sorted;
  return Array.from(groupBy(sorted, farOf).values(), (parallel) => parallel[(parallel.length - 1) >> 1]);
}

/** For each block, the most nodes that one can go on to toward that end of the picture. */
function depthsToward({ blocks }: LayeredGraph, paths: readonly Path[], far: End): Int32Array {
  const depths = new Int32Array(blocks.length);
  const layerOf = (path: Path): number => path.ports[far].block.first * (far === UPPER ? 1 : -1);
  for (const { ports } of paths.toSorted((a, b) => layerOf(a) - layerOf(b))) {
    const { index } = ports[otherEnd(far)].block;
    depths[index] = Math.max(depths[index], depths[ports[far].block.index] + 1);
  }
  return depths;
}

/** Across the page, a path that goes on further than its siblings reads best as one row. */
function soleDeepest(paths: readonly Path[], far: End, depths: Int32Array): Path | undefined {
  const depthOf = (path: Path): number => depths[path.ports[far].block.index];
  const most = largest(paths, depthOf);
  const deepest = paths.filter((path) => depthOf(path) === most);
  return deepest.length === 1 ? deepest[0] : undefined;
}
