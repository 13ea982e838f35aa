// Titles stand where their alignment says, unless a line is in the way.
import { type Drawing, frameBoxIndex, type Tag } from '../drawing/drawing.js';
import { findRuns, without } from '../drawing/runs.js';
import { axisOf, borderOf, PITCH, signOf, turn } from '../geometry.js';
import { cheapest, firstWhere } from '../numbers.js';
import type { Frame } from '../problem/types.js';
import type { Constraints } from '../solver/constraints.js';
import { POSITION_WEIGHT } from '../tuning.js';
import { type Block, type End, type LayeredGraph, LOWER, otherEnd, UPPER } from './graph.js';

/** From the border or line before a title to the one after it. */
export function titleRoom({ title }: Frame): number {
  return title ? title.width + 3 : 0;
}

/** The end of the lines that pass a frame's title on their way to the nodes beside it, if lines along the flow do. */
export function titledEnd({ problem, along }: LayeredGraph, { title, titleSide }: Frame): End | undefined {
  return !title || axisOf(titleSide) !== along ? undefined : titleSide === problem.flow ? UPPER : LOWER;
}

export function passesCrampedTitle(graph: LayeredGraph, node: Block, end: End): boolean {
  for (let frame = node.frame; frame; frame = frame.parent)
    if (
      graph.crampedTitles.has(frame) &&
      titledEnd(graph, frame) === end &&
      graph.borders[frame.index][0][end === LOWER ? 'first' : 'last'] === node.first
    )
      return true;
  return false;
}

/** Makes frames as broad as their titles, and leads the lines past the titles that were cramped. */
export function keepTitlesClear(graph: LayeredGraph, constraints: Constraints): void {
  for (const frame of graph.problem.frames) {
    const [opening, closing] = graph.borders[frame.index];
    const end = titledEnd(graph, frame);
    if (end === undefined) continue;
    constraints.separate(opening.index, closing.index, titleRoom(frame));
    const layer = end === LOWER ? opening.first : opening.last;
    const row = graph.layers[layer];
    const members = row.slice(row.indexOf(opening) + 1, row.indexOf(closing));
    // What leaves a frame room to spare stands under the start of the title.
    if (members.length) constraints.shorten(opening.index, members[0].index, POSITION_WEIGHT.nudge);
    if (!graph.crampedTitles.has(frame)) continue;
    for (const block of members)
      for (const offset of linesPastTitle(block, layer, end))
        constraints.separate(opening.index, block.index, Math.ceil(titleRoom(frame) - offset));
  }
}

/** Their offsets from the block. A lane that turns into a node of this layer stops short of the title. */
function linesPastTitle({ kind, ports, stubs }: Block, layer: number, end: End): number[] {
  if (kind === 'node') return ports[end].map(({ offset }) => offset);
  const turns = stubs.some((stub) => stub.node.first === layer && stub.end === otherEnd(end));
  return kind === 'border' || turns ? [] : [0];
}

/** A tag for each title that has room, and the frames whose titles have none. */
export function placeTitles({ problem }: LayeredGraph, { boxes, routes }: Drawing): { tags: Tag[]; cramped: Frame[] } {
  const titled = problem.frames.filter(({ title }) => title);
  const upright = titled.length ? findRuns(routes, 1) : [];
  const [tags, cramped]: [Tag[], Frame[]] = [[], []];
  for (const frame of titled) {
    const text = frame.title as Tag['text'];
    const box = boxes[frameBoxIndex(problem, frame)];
    const border = borderOf(box, frame.titleSide);
    const inward = -signOf(frame.titleSide);
    const rows = [border + inward, border + inward * text.height].sort((a, b) => a - b);
    const [left, right] = [box.lo[0], box.hi[0]];
    const inTheWay = upright
      .slice(
        firstWhere(upright, ({ at }) => at > left),
        firstWhere(upright, ({ at }) => at >= right),
      )
      .filter(({ lo, hi }) => lo <= rows[1] && hi >= rows[0]);
    const gaps = without(
      left,
      right,
      inTheWay.map(({ at }) => ({ lo: at, hi: at })),
    );
    const share = { left: 0, center: 0.5, right: 1 }[frame.titleAlignment];
    const wanted = left + Math.floor((right - left - titleRoom(frame)) * share);
    const starts = gaps
      .filter(([from, to]) => to - from >= titleRoom(frame))
      .map(([from, to]) => Math.max(from, Math.min(wanted, to - titleRoom(frame))));
    if (!starts.length) {
      cramped.push(frame);
      continue;
    }
    const x = cheapest(starts, (start) => Math.abs(start - wanted)) + PITCH[0];
    const [top, bottom] = [Math.min(border, rows[0]), Math.max(border, rows[1])];
    const side = turn(frame.titleSide, 2);
    tags.push({
      role: 'title',
      owner: frame.index,
      text,
      side,
      box: { lo: [x, top], hi: [x + text.width - 1, bottom] },
    });
  }
  return { tags, cramped };
}
