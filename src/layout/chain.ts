// A node, or a chain of them, has one natural layout, which needs no search.

import type { Drawing, Route, Tag } from './drawing/drawing.js';
import { tagSize } from './drawing/drawing.js';
import { across, axisOf, type Box, pairOn, signOf } from './geometry.js';
import { labelSide } from './layered/pins.js';
import { largest } from './numbers.js';
import { minlenExtra } from './problem/hints.js';
import type { Body, Link, Problem } from './problem/types.js';

export interface Chain {
  readonly bodies: readonly Body[];
  /** From each body to the next. */
  readonly links: readonly Link[];
}

/** The problem's bodies in a row, if that is all there is to it and no hint says otherwise. */
export function findChain({ bodies, links, frames, rankSets, flow }: Problem): Chain | undefined {
  if (frames.length || rankSets.length || links.length !== bodies.length - 1) return undefined;
  const isPlain = ({ cells, pin }: Body): boolean =>
    !pin && (cells.length === 1 || !links.length) && !cells.some((cell) => cell.outsideLabel);
  if (!bodies.every(isPlain)) return undefined;
  const outgoing = new Array<Link | undefined>(bodies.length);
  const isEntered = new Uint8Array(bodies.length);
  for (const link of links) {
    const [from, to] = link.ends.map((end) => end.body?.index as number);
    const isHinted = link.heading !== flow || link.branch !== 0 || link.ends.some((end) => end.side !== undefined);
    if (outgoing[from] || isEntered[to] || isHinted || link.labels.some(({ role }) => role !== 'label'))
      return undefined;
    outgoing[from] = link;
    isEntered[to] = 1;
  }
  const chain = { bodies: [bodies[isEntered.indexOf(0)]], links: [] as Link[] };
  for (let link = outgoing[chain.bodies[0].index]; link; link = outgoing[link.ends[1].body?.index as number]) {
    chain.links.push(link);
    chain.bodies.push(link.ends[1].body as Body);
  }
  return chain.bodies.length === bodies.length ? chain : undefined;
}

/** The `isClassic` look is Graph::Easy's, cell for cell: boxes of one breadth, and lines near their left or bottom. */
export function drawChain(problem: Problem, chain: Chain, isClassic: boolean): Drawing {
  if (!chain.links.length) return { boxes: problem.cells.map((cell) => cell.box), routes: [], tags: [], ties: [] };
  const along = axisOf(problem.flow);
  const cross = across(along);
  const isForward = signOf(problem.flow) > 0;
  const [bodies, links] = isForward
    ? [chain.bodies, chain.links]
    : [chain.bodies.toReversed(), chain.links.toReversed()];
  const labelBreadth = ({ labels }: Link): number =>
    !labels.length ? 0 : cross === 0 ? labels[0].text.width + 4 : labels[0].text.height + 1;
  const breadth = Math.max(
    largest(bodies, (body) => body.size[cross]),
    largest(links, labelBreadth),
    cross === 0 ? 4 : 2,
  );
  const drawing = {
    boxes: new Array<Box>(bodies.length),
    routes: new Array<Route>(links.length),
    tags: [] as Tag[],
    ties: [],
  };
  let at = 0;
  bodies.forEach(({ cells: [cell], size }, i) => {
    const lo = !isClassic ? -(size[cross] >> 1) : cross === 0 ? -2 : 1 - breadth;
    const end = at + size[along];
    drawing.boxes[cell.index] = {
      lo: pairOn(along, at, lo),
      hi: pairOn(along, end, lo + (isClassic ? breadth : size[cross])),
    };
    const link = links[i];
    if (!link) return;
    at = end + lengthOf(problem, link, isClassic);
    const points = [pairOn(along, end, 0), pairOn(along, at, 0)];
    const [from, to] = link.ends.map(({ cells }) => cells[0].index);
    drawing.routes[link.index] = { points: isForward ? points : points.reverse(), boxes: [from, to] };
    for (const { role, text } of link.labels) {
      const side = labelSide(cross);
      const extent = tagSize({ text, side });
      const box: Box =
        along === 0
          ? { lo: [end + 3, -extent[1]], hi: [end + 3 + extent[0], 0] }
          : { lo: [0, at - 2 - extent[1]], hi: [extent[0], at - 2] };
      drawing.tags.push({ role, owner: link.index, text, side, box });
    }
  });
  return drawing;
}

/** From border to border. */
function lengthOf({ flow, spacing }: Problem, { labels, ends, minlen, edge }: Link, isClassic: boolean): number {
  const text = labels[0]?.text;
  const secondHead = ends[0].hasArrow && ends[1].hasArrow ? 1 : 0;
  const more = minlenExtra(minlen, axisOf(flow));
  if (axisOf(flow) === 1)
    return Math.max(spacing.straight[1], isClassic ? 4 : 0, text ? text.height + 3 : 0) + secondHead + more;
  const labelled = text ? text.width + spacing.head[0] + 2 : 0;
  // The longest pattern needs one more column to show.
  const pattern = edge.get('style') === 'dot-dot-dash' ? 1 : 0;
  return Math.max(spacing.straight[0], labelled) + secondHead + pattern + more;
}
