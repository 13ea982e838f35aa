// A long line may cross nothing in several places, so the search has no reason to choose. It is best next to the way
// that it skips, where it goes round no branch that it has nothing to do with.
import { largest, total } from '../../numbers.js';
import { ORDER_SEARCH } from '../../tuning.js';
import {
  type Block,
  type End,
  FLANKS,
  type Flank,
  indexIn,
  type LayeredGraph,
  LOWER,
  lanesOf,
  otherEnd,
  type Path,
  UPPER,
} from '../graph.js';

/** Moves only lanes, so no node passes another. */
export function avoidDetours({ blocks, paths, layers, flat }: LayeredGraph): void {
  if (blocks.length > ORDER_SEARCH.mostBlocksTidied) return;
  const tied = new Set(flat.flatMap(({ ends }) => ends));
  for (const path of paths) {
    const lane = freeLaneOf(path);
    if (!lane) continue;
    changeSides(layers, path, lane);
    if (!path.isReversed) while (passDeadEnd(layers, path, lane, tied));
  }
}

function changeSides(layers: readonly Block[][], { ports }: Path, lane: Block): void {
  const flank = FLANKS.find((one) => outermost(layers[lane.first], one) === lane);
  if (!flank || lane.frame) return;
  const rows = layers.slice(lane.first - 1, lane.last + 2);
  const [near, far] = [flank, -flank as Flank].map((side) => rows.map((row) => outermost(row, side, lane)));
  const isOpen = far[0] === ports[UPPER].block && far.at(-1) === ports[LOWER].block;
  if (isOpen && breaksIn(far) < breaksIn(near))
    move(layers, lane, -flank * (largest(far, ({ key }) => -flank * key, -Infinity) + 0.5));
}

/** Moves a lane past a tree that hangs from its own source, if that parts it from the other ways to its target. */
function passDeadEnd(layers: readonly Block[][], { ports }: Path, lane: Block, tied: ReadonlySet<Block>): boolean {
  const others = neighboursOf(ports[LOWER].block, LOWER).filter((block) => block !== lane);
  const flank = FLANKS.find((one) => others.length && others.every(({ key }) => (key - lane.key) * one > 0));
  if (!flank) return false;
  const root = layers[lane.first][indexIn(layers[lane.first], lane) + flank];
  if (!root || neighboursOf(root, LOWER)[0] !== ports[UPPER].block) return false;
  const tree = new Set([root]);
  for (const block of tree) {
    const isJoined = tied.has(block) || neighboursOf(block, LOWER).length > 1;
    if (isJoined || block.last > lane.last || block.frame !== lane.frame) return false;
    for (const child of neighboursOf(block, UPPER)) tree.add(child);
  }
  // Keys order all blocks, so the lane needs one between the tree and everything beyond it.
  const inner = largest(tree, ({ key }) => flank * key, -Infinity);
  let beyond = inner + 1;
  for (const row of layers.slice(lane.first, lane.last + 1)) {
    let next = indexIn(row, lane) + flank;
    while (tree.has(row[next])) next += flank;
    if (row[next]) beyond = Math.min(beyond, flank * row[next].key);
  }
  if (beyond > inner) move(layers, lane, (flank * (inner + beyond)) / 2);
  return beyond > inner;
}

function move(layers: readonly Block[][], lane: Block, key: number): void {
  lane.key = key;
  for (const row of layers.slice(lane.first, lane.last + 1)) row.sort((a, b) => a.key - b.key);
}

/** The blocks at the other ends of the hops of which this one is that end. */
function neighboursOf({ ports }: Block, end: End): Block[] {
  return ports[end].flatMap(({ hops }) => hops.map((hop) => hop.ports[otherEnd(end)].block));
}

function freeLaneOf(path: Path): Block | undefined {
  const { isShort, trunk, link } = path;
  if (isShort || trunk || link.branch || link.ends.some(({ side }) => side !== undefined)) return undefined;
  const lanes = lanesOf(path);
  return lanes.length === 1 ? lanes[0] : undefined;
}

function outermost(row: readonly Block[], flank: Flank, ignored?: Block): Block {
  const [first, second] = flank < 0 ? row : [row[row.length - 1], row[row.length - 2]];
  return first === ignored ? (second ?? first) : first;
}

/** How often the outermost block of one layer does not lead on to that of the next. */
function breaksIn(rim: readonly Block[]): number {
  return total(rim.keys(), (i) => Number(i > 0 && !neighboursOf(rim[i - 1], UPPER).includes(rim[i])));
}
