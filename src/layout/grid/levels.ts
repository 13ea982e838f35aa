// Frames come out as rectangles that nest when each is arranged on its own and then placed as one block.
import { type Box, cover, emptyBox, type Pair } from '../geometry.js';
import { groupBy } from '../numbers.js';
import { commonFrame, frameAround } from '../problem/frames.js';
import type { Body, Frame, Link, LinkEnd, Problem } from '../problem/types.js';
import { gridSpanOf, squareOf } from './cost.js';

/** The top left square of each body, by its index. */
export type Places = Pair[];

/** A body, or an arranged frame. */
export interface Block {
  readonly index: number;
  readonly size: Pair;
  readonly members: readonly { readonly body: Body; readonly at: Pair }[];
}

/** A link between two blocks of one level, with the square of each at which it ends. */
export interface Connection {
  readonly link: Link;
  readonly blocks: readonly [Block, Block];
  readonly squares: readonly [Pair, Pair];
}

/** Gives the top left square of each block. The blocks must not overlap. */
export type Arranger = (blocks: readonly Block[], connections: readonly Connection[]) => Pair[];

export function placeByLevels(problem: Problem, arrange: Arranger): Places {
  const bodiesIn = groupBy(problem.bodies, (body) => body.frame);
  const framesIn = groupBy(problem.frames, (frame) => frame.parent);
  const linksIn = groupBy(problem.links, ({ ends }) => commonFrame(frameAround(ends[0]), frameAround(ends[1])));
  const arranged = new Map<Frame | undefined, Omit<Block, 'index'>>();
  for (const frame of [...problem.frames.toReversed(), undefined]) {
    const contents = [
      ...(bodiesIn.get(frame) ?? []).map((body) => ({
        size: gridSpanOf(body),
        members: [{ body, at: [0, 0] as Pair }],
      })),
      ...(framesIn.get(frame) ?? []).map((child) => arranged.get(child) as Omit<Block, 'index'>),
    ];
    contents.sort((a, b) => a.members[0].body.index - b.members[0].body.index);
    const blocks = contents.map((content, index): Block => ({ ...content, index }));
    arranged.set(frame, merged(blocks, arrange(blocks, connect(blocks, linksIn.get(frame) ?? []))));
  }
  const places: Places = [];
  for (const { body, at } of arranged.get(undefined)?.members ?? []) places[body.index] = at;
  return places;
}

function connect(blocks: readonly Block[], links: readonly Link[]): Connection[] {
  const homes = new Map<Body | Frame | undefined, { block: Block; at: Pair }>();
  for (const block of blocks)
    for (const { body, at } of block.members) {
      homes.set(body, { block, at });
      for (let frame = body.frame; frame && !homes.has(frame); frame = frame.parent) homes.set(frame, { block, at });
    }
  const homeOf = (end: LinkEnd): { block: Block; at: Pair } =>
    homes.get(end.body ?? end.frame) as { block: Block; at: Pair };
  return links.flatMap((link): Connection[] => {
    const [from, to] = link.ends.map(homeOf);
    const squares = [sum(from.at, squareOf(link.ends[0])), sum(to.at, squareOf(link.ends[1]))] as const;
    return from.block === to.block ? [] : [{ link, blocks: [from.block, to.block], squares }];
  });
}

export function sum(a: Pair, b: Pair): Pair {
  return [a[0] + b[0], a[1] + b[1]];
}

export function difference(a: Pair, b: Pair): Pair {
  return [a[0] - b[0], a[1] - b[1]];
}

function squaresOf({ size }: Block, at: Pair): Box {
  return { lo: at, hi: [at[0] + size[0] - 1, at[1] + size[1] - 1] };
}

function merged(blocks: readonly Block[], corners: readonly Pair[]): Omit<Block, 'index'> {
  const bounds = emptyBox();
  for (const block of blocks) cover(bounds, corners[block.index], squaresOf(block, corners[block.index]).hi);
  return {
    size: sum(difference(bounds.hi, bounds.lo), [1, 1]),
    members: blocks.flatMap(({ index, members }) =>
      members.map(({ body, at }) => ({ body, at: sum(at, difference(corners[index], bounds.lo)) })),
    ),
  };
}
