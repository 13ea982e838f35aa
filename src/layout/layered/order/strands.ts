// What the ordering moves. Blocks that follow one another without a fork become one strand, since nothing is gained
// by crossing them in the middle. The trees that hang from the graph are set apart from its core.
import { appended, firstWhere } from '../../numbers.js';
import type { Frame } from '../../problem/types.js';
import { ORDER_WEIGHT } from '../../tuning.js';
import {
  type Block,
  ENDS,
  type End,
  type Hop,
  type LayeredGraph,
  LOWER,
  lanesOf,
  linkEnd,
  otherEnd,
  UPPER,
} from '../graph.js';

export interface Strand {
  readonly index: number;
  readonly blocks: Block[];
  readonly first: number;
  last: number;
  /** The frame that it stands in. A border stands in the parent of its frame. */
  readonly home: Frame | undefined;
  /** For a border: its frame, and the frame's other border if this is the one that opens it. */
  readonly frame: Frame | undefined;
  closing: Strand | undefined;
  readonly written: number;
  /** Strands with the same parent mind their written order the most. */
  parent: Strand | undefined;
  /** A lane of a line that closes a cycle. It counts as written last, so that it goes round the outside. */
  closesCycle: boolean;
  key: number;
  /** While sifting: whether it is what moves, and if not, how the crossings change when that passes it. */
  isMoving: boolean;
  change: number;
}

/** A straight line across a channel. */
export interface Segment {
  readonly top: Strand;
  readonly bottom: Strand;
  readonly topLean: number;
  readonly bottomLean: number;
  readonly channel: number;
  readonly weight: number;
}

/** A strand that hangs by one segment from one that is nearer to the core. */
export interface Pendant {
  readonly strand: Strand;
  readonly segment: Segment;
}

export interface Strands {
  readonly count: number;
  readonly core: readonly Strand[];
  readonly segments: readonly Segment[];
  /** Links within a layer, which is their `channel`. */
  readonly flat: readonly Segment[];
  /** Each after its parent, in the order of the source. */
  readonly pendants: readonly Pendant[];
  /** The lanes of the lines that close cycles. */
  readonly closing: readonly Strand[];
}

/** Needs the written order as keys. */
export function strandsOf(graph: LayeredGraph): Strands {
  const { blocks, hops } = graph;
  const hangsBy = hopsToCore(graph);
  const isHanging = (hop: Hop): boolean =>
    hangsBy[hop.ports[UPPER].block.index] === hop || hangsBy[hop.ports[LOWER].block.index] === hop;
  // Trees do not count as forks of the core, so that one more leaf leaves its strands as they are.
  const forks = ENDS.map(() => new Int32Array(blocks.length));
  for (const end of ENDS)
    hops.forEach((hop) => {
      const { index } = hop.ports[end].block;
      if (hangsBy[index] || !isHanging(hop)) forks[end][index]++;
    });
  for (const { ends } of graph.flat) for (const { index } of ends) forks[UPPER][index] = forks[LOWER][index] = 2;
  const above = new Array<Hop | undefined>(blocks.length);
  for (const hop of hops) {
    const { block: upper, lean } = hop.ports[UPPER];
    const { block: lower } = hop.ports[LOWER];
    const isAlone =
      forks[UPPER][upper.index] === 1 && forks[LOWER][lower.index] === 1 && lower.first === upper.last + 1;
    const isAlike = upper.frame === lower.frame && !hangsBy[upper.index] === !hangsBy[lower.index];
    if (isAlone && isAlike && !lean && !hop.ports[LOWER].lean && isFree(upper) && isFree(lower))
      above[lower.index] = hop;
  }

  const strands: Strand[] = [];
  const strandOf = new Array<Strand>(blocks.length);
  for (const block of blocks.toSorted((a, b) => a.first - b.first || a.key - b.key)) {
    const { index, first, last, key, frame } = block;
    const upper = above[index]?.ports[UPPER].block;
    const isBorder = block.kind === 'border';
    strandOf[index] = upper
      ? strandOf[upper.index]
      : {
          index: strands.length,
          blocks: [],
          first,
          last,
          home: isBorder ? frame?.parent : frame,
          frame: isBorder ? frame : undefined,
          closing: undefined,
          written: key,
          parent: undefined,
          closesCycle: false,
          key,
          isMoving: false,
          change: 0,
        };
    if (!upper) strands.push(strandOf[index]);
    strandOf[index].blocks.push(block);
    strandOf[index].last = last;
  }
  for (const [opening, closing] of graph.borders) strandOf[opening.index].closing = strandOf[closing.index];

  // A line crosses the bar of a fan once, however many of its branches it passes.
  const fanAt = ({ ports }: Hop, end: End): number => {
    const { block, paths } = ports[end];
    return block.kind === 'node' && linkEnd(paths[0], end).trunk ? forks[end][block.index] : 1;
  };
  const weightOf = (hop: Hop): number =>
    isHanging(hop)
      ? ORDER_WEIGHT.line
      : Math.ceil(ORDER_WEIGHT.line / Math.sqrt(Math.max(fanAt(hop, UPPER), fanAt(hop, LOWER))));
  const segments: Segment[] = [];
  const children = strands.map((): Pendant[] => []);
  for (const hop of hops) {
    const { 0: upper, 1: lower } = hop.ports;
    if (above[lower.block.index] === hop) continue;
    const top = strandOf[upper.block.index];
    const bottom = strandOf[lower.block.index];
    const segment = {
      top,
      bottom,
      topLean: upper.lean,
      bottomLean: lower.lean,
      channel: hop.channel,
      weight: weightOf(hop),
    };
    if (isHanging(hop)) {
      const strand = hangsBy[lower.block.index] === hop ? bottom : top;
      strand.parent = strand === top ? bottom : top;
      children[strand.parent.index] = appended(children[strand.parent.index], { strand, segment });
    } else {
      bottom.parent ??= top;
      segments.push(segment);
    }
  }
  for (const { top, bottom } of segments) top.parent ??= bottom;
  const core = strands.filter((strand) => !hangsBy[strand.blocks[0].index]);
  const lastFirst = (a: Pendant, b: Pendant): number => b.strand.written - a.strand.written;
  const stack = core.flatMap(({ index }) => children[index]).sort(lastFirst);
  const pendants: Pendant[] = [];
  for (let next = stack.pop(); next; next = stack.pop()) {
    pendants.push(next);
    for (const child of children[next.strand.index].sort(lastFirst)) stack.push(child);
  }
  // With these leans, a flat link that points the wrong way crosses its own two ends.
  const flat = graph.flat.map(({ ends: [from, to] }): Segment => {
    const [top, bottom] = [strandOf[from.index], strandOf[to.index]];
    return { top, bottom, topLean: 0.5, bottomLean: -0.5, channel: from.first, weight: ORDER_WEIGHT.flat };
  });
  const closing = graph.paths.flatMap((path) =>
    path.isReversed ? lanesOf(path).map(({ index }) => strandOf[index]) : [],
  );
  for (const strand of closing) strand.closesCycle = true;
  return { count: strands.length, core, segments, flat, pendants, closing: [...new Set(closing)] };
}

/** The place in the written order of a strand's block in that layer. Blocks keep those keys until the search ends. */
export function writtenAt({ blocks, first, written }: Strand, layer: number): number {
  return layer === first || blocks.length === 1 ? written : blocks[firstWhere(blocks, ({ last }) => last >= layer)].key;
}

/** Whether the user has left its place in the order open. */
export function isFree({ body }: Block): boolean {
  return body?.sortKey === undefined;
}

/** For each block of a tree, the hop by which it hangs. Leaves go first at the lower end, where graphs tend to grow. */
function hopsToCore({ blocks, flat, hops }: LayeredGraph): (Hop | undefined)[] {
  const degrees = new Float64Array(blocks.length);
  /** The sum of the numbers of a block's hops is the number of its last one. */
  const sums = new Float64Array(blocks.length);
  const count = (i: number, sign: number): void => {
    for (let end = 0; end < 2; end++) {
      const { index } = hops[i].ports[end].block;
      degrees[index] += sign;
      sums[index] += sign * i;
    }
  };
  for (let i = 0; i < hops.length; i++) count(i, 1);
  for (const { ends } of flat) for (const { index } of ends) degrees[index] = Infinity;
  const hangsBy = new Array<Hop | undefined>(blocks.length);
  for (const end of ENDS.toReversed())
    for (const leaf of blocks)
      for (let block = leaf; degrees[block.index] === 1 && isFree(block); ) {
        const last = sums[block.index];
        const parent = hops[last].ports[otherEnd(end)].block;
        if (parent === block || parent.frame !== block.frame) break;
        hangsBy[block.index] = hops[last];
        count(last, -1);
        block = parent;
      }
  return hangsBy;
}
