// Places the blocks across the flow, as a linear programme (Gansner et al. 1993): they keep their order and their
// gaps, lines are straight and short, and hubs stand in the middle of their families.
import { PITCH } from '../geometry.js';
import { cheapest, groupBy, total } from '../numbers.js';
import { isWithin } from '../problem/frames.js';
import type { Frame } from '../problem/types.js';
import { Constraints } from '../solver/constraints.js';
import { BALANCE_ROUNDS, POSITION_WEIGHT as WEIGHT } from '../tuning.js';
import type { Work } from '../work.js';
import type { Family } from './families.js';
import { halfOf } from './gaps.js';
import {
  type Block,
  ENDS,
  type End,
  endsKey,
  type Hop,
  type LayeredGraph,
  LOWER,
  lanesOf,
  otherEnd,
  type Path,
  UPPER,
} from './graph.js';
import { keepApart } from './separation.js';
import { keepTitlesClear } from './titles.js';

/** A first placement, good enough to tell on which flank of a node each of its lines runs. It becomes the keys. */
export function placeRoughly(graph: LayeredGraph, families: readonly Family[], work: Work): void {
  const pitch = PITCH[graph.across];
  for (const row of graph.layers) {
    let place = -total(row, (block) => block.breadth + pitch) >> 1;
    for (let i = 0; i < row.length; place += row[i++].breadth + pitch) row[i].place = place + (row[i].breadth >> 1);
  }
  const base = programmeOf(graph, families, true);
  solve(graph, base, work);
  if (graph.blocks.length <= BALANCE_ROUNDS[0].blocks) centre(graph, base, families, 1, work);
  for (const block of graph.blocks) block.key = block.place;
}

/**
 * "Midway" is no linear constraint, so each round asks for arms as long as half of what the round before has left.
 * Centring one family may widen the one above it, so a tree takes up to a round for each level.
 */
export function balance(graph: LayeredGraph, families: readonly Family[], firm: readonly Hop[], work: Work): void {
  const { blocks, problem } = graph;
  const { rounds, inTree } = BALANCE_ROUNDS.find((row) => blocks.length <= row.blocks) as (typeof BALANCE_ROUNDS)[0];
  const base = programmeOf(graph, families, false);
  for (const {
    ports: [upper, lower],
  } of firm)
    base.pull(upper.block.index, lower.block.index, upper.offset - lower.offset, WEIGHT.lane);
  centre(graph, base, families, problem.links.length < problem.bodies.length ? inTree : rounds, work);
}

function centre(graph: LayeredGraph, base: Constraints, families: readonly Family[], rounds: number, work: Work): void {
  const { blocks } = graph;
  const middles = middlesOfFrames(graph);
  // A frame does not grow for the sake of its middle.
  for (const { relatives, weight } of middles) base.shorten(relatives[0].index, relatives[1].index, weight);
  const centred = families.filter(({ straight }) => !straight).concat(middles);
  const spanOf = ({ relatives }: Family): number => relatives[relatives.length - 1].place - relatives[0].place;
  // Arms never shrink, so they start from what the lines need now that they have their ports.
  if (rounds > 1 && centred.length && graph.blocks.length <= BALANCE_ROUNDS[0].blocks) solve(graph, base.copy(), work);
  for (let round = 0; round < rounds; round++) {
    const constraints = base.copy();
    for (let i = 0; i < blocks.length; i++) constraints.starts[i] = blocks[i].place;
    // Rounding up makes two arms equal, but if it went on, two families could push each other wider without end.
    // In a longer row it would make one gap wider than the rest.
    const arms = centred.map((family) => (spanOf(family) + Number(round < 2 && family.relatives.length < 3)) >> 1);
    centred.forEach(({ hub, relatives, weight }, i) => {
      constraints.prefer(relatives[0].index, hub.index, arms[i], weight);
      constraints.prefer(hub.index, relatives[relatives.length - 1].index, arms[i], weight);
    });
    for (const { relatives } of families) if (relatives.length > 2) spaceEvenly(relatives, constraints);
    solve(graph, constraints, work);
    if (centred.every((family, i) => spanOf(family) >> 1 <= arms[i]) && (round > 0 || !centred.length)) break;
  }
}

/**
 * A lone line meets a frame in the middle of a side, and so do those from one neighbour. Where several lines widen a
 * frame, its nodes keep to the middle.
 */
function middlesOfFrames({ layers, borders, nodes, paths }: LayeredGraph): Family[] {
  if (!borders.length) return [];
  const members = groupBy(nodes, ({ frame }) => frame);
  const ends = new Map(paths.flatMap((path) => path.ports.map(({ block }) => [block, endsKey(path)])));
  const middles: Family[] = [];
  for (const row of layers) {
    const anchors = row.filter(({ kind }) => kind === 'anchor');
    for (const [frame, onSide] of groupBy(anchors, ({ frame }) => frame as Frame)) {
      const relatives = borders[frame.index];
      const own = members.get(frame) ?? [];
      if (new Set(onSide.map((anchor) => ends.get(anchor))).size === 1)
        middles.push({ hub: onSide[(onSide.length - 1) >> 1], relatives, weight: WEIGHT.partCentre });
      else if (own.length && groupBy(own, ({ first }) => first).size === own.length)
        middles.push({ hub: cheapest(own, ({ breadth }) => -breadth), relatives, weight: WEIGHT.nudge });
    }
  }
  return middles;
}

function spaceEvenly(row: readonly Block[], constraints: Constraints): void {
  const boxes = (i: number): number => halfOf(row[i - 1], 1) + halfOf(row[i], -1);
  let blank = row[row.length - 1].place - row[0].place;
  for (let i = 1; i < row.length; i++) blank -= boxes(i);
  const gap = Math.floor(blank / (row.length - 1));
  for (let i = 1; i < row.length; i++) constraints.prefer(row[i - 1].index, row[i].index, boxes(i) + gap, WEIGHT.nudge);
}

function solve({ blocks }: LayeredGraph, constraints: Constraints, work: Work): void {
  const solution = constraints.solve(work);
  for (let i = 0; i < blocks.length; i++) blocks[i].place = solution[i];
}

/** The variable of a block has the block's index. */
function programmeOf(graph: LayeredGraph, families: readonly Family[], isRough: boolean): Constraints {
  const { blocks, hops, paths } = graph;
  const constraints = new Constraints();
  for (let i = 0; i < blocks.length; i++) constraints.variable(blocks[i].place);
  keepApart(graph, constraints);
  keepTitlesClear(graph, constraints);

  const weights = new Map<Hop, number>();
  for (const { straight, weight } of families) {
    if (!straight || straight.ports[UPPER].stub || straight.ports[LOWER].stub) continue;
    // A line that cannot be straight would only bend others by trying.
    if (mustStepAside(graph, straight)) continue;
    const { 0: upper, 1: lower } = straight.ports;
    if (straight.hops.length === 1) weights.set(straight.hops[0], weight + (weights.get(straight.hops[0]) ?? 0));
    else constraints.pull(upper.block.index, lower.block.index, upper.offset - lower.offset, weight);
  }
  for (let i = 0; i < paths.length; i++) {
    const path = paths[i];
    const hop = path.isShort && !(isRough && path.isReversed) ? hopToKeepStraight(graph, path) : undefined;
    if (hop) weights.set(hop, WEIGHT.lane);
    if (path.isTooth || path.link.branch) keepAside(graph, path, constraints);
  }
  for (let i = 0; i < hops.length; i++) {
    const { 0: upper, 1: lower } = hops[i].ports;
    const weight = (weights.get(hops[i]) ?? 0) + lengthWeightOf(hops[i]);
    if (weight) constraints.pull(upper.block.index, lower.block.index, upper.offset - lower.offset, weight);
  }
  for (const { index, stubs } of graph.nodes)
    for (let i = 0; i < stubs.length; i++)
      constraints.shorten(index, stubs[i].lane?.index ?? index, stubs[i].flank * WEIGHT.stub);
  for (const [opening, closing] of graph.borders) constraints.shorten(opening.index, closing.index, WEIGHT.frame);
  return constraints;
}

/** Whether one end stands beside a frame around the other. */
function mustStepAside({ borders }: LayeredGraph, { ports }: Path | Hop): boolean {
  if (!borders.length) return false;
  return ENDS.some((end) => {
    const beside = ports[otherEnd(end)].block;
    for (let { frame } = ports[end].block; frame && !isWithin(beside.frame, frame); frame = frame.parent) {
      const [{ first, last }] = borders[frame.index];
      if (first <= beside.first && beside.first <= last) return true;
    }
    return false;
  });
}

function lengthWeightOf(hop: Hop): number {
  const { 0: upper, 1: lower } = hop.ports;
  const from = upper.block;
  const to = lower.block;
  // Where lanes fork or join, only one can be in line. Others that tried would bend at their far ends too.
  if (from.kind === 'lane' && to.kind === 'lane')
    return hop === upper.hops[0] && hop === lower.hops[0] ? WEIGHT.lane : WEIGHT.length;
  const { hops } = to.kind === 'node' && lower.hops.length > 1 ? lower : from.kind === 'node' ? upper : lower;
  // With the hub between them, the two outer hops of a trunk add up to the length of its bar.
  if (hops.length > 1) return hop === hops[0] || hop === hops[hops.length - 1] ? WEIGHT.length : 0;
  // A long line would rather bend where it starts, and where its node has other lines anyway.
  if (from.kind === 'lane') return WEIGHT.nudge + WEIGHT.length * (to.ports[LOWER].length === 1 ? 2 : 1);
  return WEIGHT.length * (to.kind === 'lane' && from.ports[UPPER].length === 1 ? 2 : 1);
}

/**
 * A short path that has a lane should bend at one end of it only: where it shares a trunk, or else at its source.
 * A bend within a frame that the path then leaves would make that frame larger.
 */
function hopToKeepStraight(graph: LayeredGraph, { hops, ports, isReversed }: Path): Hop | undefined {
  if (hops.length === 1 && !ports[UPPER].stub && !ports[LOWER].stub) return undefined;
  const [source, target]: End[] = isReversed ? [LOWER, UPPER] : [UPPER, LOWER];
  const hopAt = (end: End): Hop => hops[end === UPPER ? 0 : hops.length - 1];
  const { frame } = hopAt(source).ports[target].block;
  const leavesFrame = frame && !isWithin(ports[target].block.frame, frame);
  const end = (leavesFrame ? [source, target] : [target, source]).find(
    (one) => !ports[one].stub && ports[one].hops.length === 1 && !mustStepAside(graph, hopAt(one)),
  );
  return end === undefined ? undefined : hopAt(end);
}

/** The tooth of a comb stands beside its trunk, and a left or right child on that side of its parent. */
function keepAside({ across }: LayeredGraph, path: Path, constraints: Constraints): void {
  const { trunk, ports, link, isTooth, isReversed } = path;
  const child = ports[isTooth && trunk ? otherEnd(trunk.end) : LOWER].block;
  const parent = isTooth ? trunk && (lanesOf(path).at(trunk.end - 1) ?? trunk.lanes[0]) : ports[UPPER].block;
  if (!parent || isReversed) return;
  const [left, right] = link.branch < 0 && !isTooth ? [child, parent] : [parent, child];
  const distance = halfOf(child, child === left ? 1 : -1) + PITCH[across];
  constraints.prefer(left.index, right.index, distance, isTooth ? WEIGHT.centre : WEIGHT.hint);
}
