// A long line on the outside may cross nothing on either side of the picture, so the search has no reason to choose.
import { largest, total } from '../../numbers.js';
import { type Block, FLANKS, type Flank, type LayeredGraph, LOWER, lanesOf, type Path, UPPER } from '../graph.js';

/** Moves each such line to the side on which it goes round fewer branches that it has nothing to do with. */
export function avoidDetours({ paths, layers }: LayeredGraph): void {
  for (const path of paths) {
    const lane = freeLaneOf(path);
    const flank = lane && FLANKS.find((one) => outermost(layers[lane.first], one) === lane);
    if (!lane || !flank) continue;
    const rows = layers.slice(lane.first - 1, lane.last + 2);
    const [near, far] = [flank, -flank as Flank].map((side) => rows.map((row) => outermost(row, side, lane)));
    const isOpen = far[0] === path.ports[UPPER].block && far.at(-1) === path.ports[LOWER].block;
    if (!isOpen || breaksIn(far) >= breaksIn(near)) continue;
    lane.key = -flank * (largest(far, ({ key }) => -flank * key, -Infinity) + 0.5);
    for (const row of rows.slice(1, -1)) row.sort((a, b) => a.key - b.key);
  }
}

function freeLaneOf(path: Path): Block | undefined {
  const { isShort, trunk, link } = path;
  if (isShort || trunk || link.branch || link.ends.some(({ side }) => side !== undefined)) return undefined;
  const lanes = lanesOf(path);
  return lanes.length === 1 && !lanes[0].frame ? lanes[0] : undefined;
}

function outermost(row: readonly Block[], flank: Flank, ignored?: Block): Block {
  const [first, second] = flank < 0 ? row : [row[row.length - 1], row[row.length - 2]];
  return first === ignored ? (second ?? first) : first;
}

/** How often the outermost block of one layer does not lead on to that of the next. */
function breaksIn(rim: readonly Block[]): number {
  const leadsOn = (upper: Block, lower: Block): boolean =>
    upper.ports[UPPER].some(({ hops }) => hops.some(({ ports }) => ports[LOWER].block === lower));
  return total(rim.keys(), (i) => Number(i > 0 && !leadsOn(rim[i - 1], rim[i])));
}
