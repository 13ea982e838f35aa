// Adds the loops, and gives every line at a flank its place along the node. Nodes grow where they must.
import { axisOf, headingAlong, type Pair, PITCH, signOf } from '../geometry.js';
import { cheapest, largest, total } from '../numbers.js';
import { hasWideMarks, labelOf, straightPiece } from '../problem/links.js';
import { loopLabels } from './end-labels.js';
import { gapBetween, outlineOfStub, stubTextStart } from './gaps.js';
import { type Block, FLANKS, type Flank, isPlainRecord, type LayeredGraph, LOWER, type Stub, UPPER } from './graph.js';
import { cornersOf } from './ports.js';
import { loopRows, stretchesAlong } from './records.js';
import { flankOfRung } from './rungs.js';

/** Loops go to the right or above, unless the other flank has fewer lines. Some of those of records are left to the router. */
export function addLoops(graph: LayeredGraph): void {
  const { problem, nodes, across } = graph;
  const usual: Flank = across === 0 ? 1 : -1;
  const surplus = new Map<Block, number>();
  for (const link of problem.links) {
    const [{ body, side: start }, { body: other, side: finish }] = link.ends;
    const side = start ?? finish;
    if (!body || body !== other) continue;
    if (side !== undefined && (axisOf(side) !== across || side !== (finish ?? side))) continue;
    const node = nodes[body.index];
    const onUsual =
      surplus.get(node) ??
      usual * (total(node.stubs, ({ flank }) => flank) + total(node.rungs, (rung) => flankOfRung(rung, node)));
    const flank = side === undefined ? ((onUsual > 0 ? -usual : usual) as Flank) : signOf(side);
    const text = labelOf(link);
    const fitsRecord =
      isPlainRecord(node) && (text?.height ?? 0) <= 3 && !node.stubs.some((stub) => stub.flank === flank);
    const at: Pair | undefined = stretchesAlong(graph, node, flank)
      ? [0, 0]
      : fitsRecord
        ? loopRows(graph, node, headingAlong(across, flank))
        : undefined;
    if (!at) continue;
    surplus.set(node, onUsual + flank * usual);
    const linkEnd = cheapest(link.ends, ({ marks }) => -marks[across]);
    const reach = Math.max(straightPiece(problem, linkEnd, across), problem.spacing.head[across]);
    node.stubs.push({ node, flank, lane: undefined, end: undefined, link, linkEnd, text, at, reach });
  }
}

export function placeStubs(graph: LayeredGraph): void {
  for (const node of graph.nodes) {
    if (!node.stubs.length) continue;
    const flanks = FLANKS.map((flank) =>
      node.stubs.filter((stub) => stub.flank === flank && stretchesAlong(graph, node, flank)),
    );
    const lengths = flanks.map((stubs) => lineUp(graph, node, stubs));
    // A node of one row has no corners to keep clear of.
    const longest = Math.max(...lengths);
    if (node.depth > 0 || longest > 0) node.depth = Math.max(node.depth, longest + cornersOf(graph, node, graph.along));
    flanks.forEach((stubs, i) => {
      const start = (node.depth - lengths[i]) >> 1;
      for (const stub of stubs) stub.at = [stub.at[0] + start, stub.at[1] + start];
    });
    for (const stub of node.stubs) reachPastLabels(graph, stub);
  }
}

function reachPastLabels(graph: LayeredGraph, loop: Stub): void {
  for (const [leg, label] of loopLabels(loop).entries()) {
    if (!label) continue;
    const length = graph.across === 0 ? label.text.width + 2 : label.text.height;
    loop.reach = Math.max(loop.reach, stubTextStart(graph, loop.link.ends[leg]) + length);
  }
}

/** Sets the stubs of one flank in a row from 0, so that none crosses another. Returns where the last one is. */
function lineUp(graph: LayeredGraph, node: Block, stubs: readonly Stub[]): number {
  const pitch = PITCH[graph.along];
  const distance = ({ lane }: Stub): number => Math.abs((lane as Block).key - node.key);
  const toLanes = stubs.filter(({ lane }) => lane).sort((a, b) => distance(a) - distance(b));
  let at = 0;
  const add = (stub: Stub): void => {
    // Among other lines, a label needs room before its stub and after it.
    const room = !stub.text || stubs.length === 1 ? [0, 0] : graph.along === 0 ? [0, stub.text.width + 3] : [2, 2];
    stub.at = [at + room[0], at + room[0]];
    at += room[0] + room[1] + pitch;
  };
  toLanes.filter(({ end }) => end === LOWER).forEach(add);
  const loops = stubs.filter(({ lane }) => !lane);
  if (loops.length) {
    // Beside upright legs, the labels at the ends stand before and after the loop.
    const [before = 0, after = 0] = loopLabels(loops[0]).map((label) =>
      label && graph.along === 0 ? label.text.width + 1 : 0,
    );
    at += before + nest(graph, loops, at + before, toLanes.length > 0) + after + pitch;
  }
  toLanes.filter(({ end }) => end === undefined).forEach(add);
  toLanes
    .filter(({ end }) => end === UPPER)
    .reverse()
    .forEach(add);
  return Math.max(at - pitch, 0);
}

/** Lays each loop around the one before and its label. Returns how much of the flank they take. */
function nest(graph: LayeredGraph, loops: readonly Stub[], start: number, hasNeighbours: boolean): number {
  const { problem, along, across } = graph;
  let reach = largest(loops, ({ linkEnd }) => straightPiece(problem, linkEnd, across), problem.spacing.head[across]);
  /** What must lie between the two legs of the next loop. */
  let held = along === 0 ? (loops[0].node.depth > 5 || hasWideMarks(loops[0].linkEnd) ? 4 : 2) : 1;
  const spans = loops.map((loop) => {
    const { text } = loop;
    const span = Math.max(held, along === 1 && text ? text.height - 1 : 0);
    loop.reach = reach;
    const outline = outlineOfStub(graph, loop);
    reach = outline.reach + gapBetween(problem.spacing, across, outline.ink, 'line');
    held = Math.max(span + 2 * PITCH[along], along === 0 && text ? text.width + 6 : 0);
    // In a line, a label needs a piece of that line on each side.
    if (along === 1 || !text || outline.ink === 'text') return span;
    held += 2 * PITCH[along];
    return Math.max(span, text.width + 5);
  });
  const length = hasNeighbours ? held - 2 * PITCH[along] : spans[spans.length - 1];
  loops.forEach((loop, i) => {
    const from = start + ((length - spans[i]) >> 1);
    loop.at = [from, from + spans[i]];
  });
  return length;
}
