// The layered graph, on which all phases after ranking work. A node, a straight line through several layers, and
// the side of a frame are each one block (Bachmaier et al. 2010), with one place in the order and one coordinate.

import type { Axis, Pair } from '../geometry.js';
import type { MeasuredText } from '../measure/types.js';
import { firstWhere } from '../numbers.js';
import type { Body, Cell, Frame, Link, LinkEnd, Problem } from '../problem/types.js';

/** "Upper" is where the flow begins, whichever way it runs on the page. */
export type End = 0 | 1;
export const UPPER = 0;
export const LOWER = 1;
export const ENDS: readonly End[] = [UPPER, LOWER];

/** Across the flow: toward the left or top of the page, or toward its right or bottom. */
export type Flank = -1 | 1;
export const FLANKS: readonly Flank[] = [-1, 1];

export interface Block {
  /** An `anchor` stands for the spot on a frame at which a line ends. */
  readonly kind: 'node' | 'lane' | 'border' | 'anchor';
  index: number;
  readonly body: Body | undefined;
  /** The innermost frame around it, or the one whose border it is. */
  frame: Frame | undefined;
  /** Its layers. */
  first: number;
  last: number;
  /** Blocks stand in every layer in the order of their keys. */
  key: number;
  /** Its coordinate across the flow; for a node, that of its middle. */
  place: number;
  /** For a node: from border to border, along and across the flow. */
  breadth: number;
  depth: number;
  /** The ports that face the other layers: those that are the upper end of their lines, and those that are the lower. */
  ports: [Port[], Port[]];
  /** For a node, the lines at its flanks. For a lane, those that lead to it. */
  stubs: Stub[];
  label: Label | undefined;
  rungs: readonly Rung[];
}

/** Where hops begin or end. Hops with the same port are one trunk. */
export interface Port {
  readonly block: Block;
  hops: Hop[];
  /** The paths that end here. */
  paths: Path[];
  /** The cells of a body at which it may lie; once it is placed, just that one. */
  cells: readonly Cell[];
  /** Where along its block it must be, between -0.5 and 0.5. */
  readonly lean: number;
  /** From the block's `place`. */
  offset: number;
  stub: Stub | undefined;
}

/** A piece of line between two blocks, in the channel after the layer of that number. */
export interface Hop {
  readonly ports: [upper: Port, lower: Port];
  readonly channel: number;
  /** One that is not drawn only keeps a way open for the router. */
  readonly isDrawn: boolean;
  /** Its place in the order of the source, which has the lines that close cycles last. */
  readonly written: number;
  /** Where it turns: each a distance from the first track of its channel, and a coordinate across. */
  corners: readonly Pair[] | undefined;
}

/** A link between two layers, from the upper one down. */
export interface Path {
  readonly link: Link;
  readonly isReversed: boolean;
  readonly isDrawn: boolean;
  /** Whether its ends are in neighbouring ranks. */
  readonly isShort: boolean;
  /** Whether it leads to a branch of a comb. */
  readonly isTooth: boolean;
  readonly ports: [upper: Port, lower: Port];
  hops: Hop[];
  readonly trunk: Trunk | undefined;
  /** The end that it shares with other paths. It must have the other one to itself. */
  sharedEnd: End | undefined;
}

/** The lanes that some paths share, from their shared end on, and the hop that leads to each. */
export interface Trunk {
  readonly end: End;
  readonly lanes: Block[];
  readonly hops: Hop[];
  port: Port | undefined;
  /** The index of its first link. */
  readonly written: number;
}

/** A straight line out of a node's flank: to a lane in the same layer, or around a loop. */
export interface Stub {
  readonly node: Block;
  readonly flank: Flank;
  readonly lane: Block | undefined;
  /** Which end of its lane this is; none if the lane runs on both ways. */
  readonly end: End | undefined;
  readonly link: Link;
  /** For a loop, the end with the longer arrowhead. */
  readonly linkEnd: LinkEnd;
  text: MeasuredText | undefined;
  /** Along the flow, from the start of the node. A loop comes back at the second. */
  at: Pair;
  /** How far a loop reaches from the border. */
  reach: number;
}

/** A straight line from that flank of a node, or of a frame's border, to the next node of the layer. */
export interface Rung {
  readonly link: Link;
  readonly node: Block;
  readonly other: Block;
  flank: Flank;
}

export interface Label {
  readonly link: Link;
  readonly text: MeasuredText;
  readonly layer: number;
  /** The side of its lane on which it stands. */
  flank: Flank;
}

export interface LayeredGraph {
  readonly problem: Problem;
  readonly along: Axis;
  readonly across: Axis;
  blocks: Block[];
  /** The blocks of each layer, by key. */
  layers: Block[][];
  /** The block of each body, and the two of each frame. */
  readonly nodes: Block[];
  readonly borders: [Block, Block][];
  readonly paths: Path[];
  hops: Hop[];
  /** The links between two nodes of one layer that are no rungs, with the end first that should be. */
  flat: { readonly link: Link; readonly ends: readonly [Block, Block] }[];
  readonly rungs: Rung[];
  /** How many `headlabel`s and `taillabel`s there are. Most graphs have none. */
  readonly endLabels: number;
  /** Whether the router and compaction must finish it. */
  isSketch: boolean;
  /** The frames whose titles had no room between the lines, and get some at their start. */
  readonly crampedTitles: Set<Frame>;
}

const NO_RUNGS: readonly Rung[] = [];
const NO_CELLS: readonly Cell[] = [];

export function otherEnd(end: End): End {
  return end === UPPER ? LOWER : UPPER;
}

export function linkEnd({ link, isReversed }: Pick<Path, 'link' | 'isReversed'>, end: End): LinkEnd {
  return link.ends[isReversed ? 1 - end : end];
}

/** Whether it is a record whose fields have no names, so that lines may end anywhere on its outline. */
export function isPlainRecord({ body }: Block): boolean {
  return !!body && body.cells.length > 1 && body.cells.every(({ field }) => field && field.field.port === undefined);
}

/** The same for all paths between two nodes or frames. */
export function endsKey({ ports }: Path): string {
  return ports.map(({ block }) => (block.kind === 'anchor' ? `frame ${block.frame?.index}` : block.index)).join();
}

export function placeOf({ block, offset }: Port): number {
  return block.place + offset;
}

export function newBlock(
  { blocks }: Pick<LayeredGraph, 'blocks'>,
  kind: Block['kind'],
  frame: Frame | undefined,
  first: number,
  last: number,
  body?: Body,
): Block {
  const block: Block = {
    kind,
    index: blocks.length,
    body,
    frame,
    first,
    last,
    key: 0,
    place: 0,
    breadth: 0,
    depth: 0,
    ports: [[], []],
    stubs: [],
    label: undefined,
    rungs: NO_RUNGS,
  };
  blocks.push(block);
  return block;
}

export function newPort(block: Block, cells: readonly Cell[] = NO_CELLS, lean = 0): Port {
  return { block, hops: [], paths: [], cells, lean, offset: 0, stub: undefined };
}

export function lanesOf({ hops }: Path): Block[] {
  return hops.map(({ ports }) => ports[LOWER].block).filter(({ kind }) => kind === 'lane');
}

/** Where a block stands in a layer that is sorted by key. */
export function indexIn(row: readonly Block[], block: Block): number {
  return firstWhere(row, ({ key }) => key >= block.key);
}

/** Lists the blocks of each layer in the order of their keys. */
export function sortLayers(graph: LayeredGraph): void {
  graph.layers = graph.layers.map(() => []);
  graph.blocks
    .toSorted((a, b) => a.key - b.key)
    .forEach((block) => {
      for (let layer = block.first; layer <= block.last; layer++) graph.layers[layer].push(block);
    });
}
