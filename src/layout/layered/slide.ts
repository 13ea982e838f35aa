// Slides ports along their sides, once the nodes have their places, so that lines need not jog.
import { PITCH } from '../geometry.js';
import { JOGS } from '../tuning.js';
import { endLabelFlank, labelAt } from './end-labels.js';
import { halfOf, textReach } from './gaps.js';
import { type Block, ENDS, type End, isPlainRecord, type LayeredGraph, type Port, placeOf } from './graph.js';
import { isBar, pitchOf } from './ports.js';
import { findCells, seamsOf } from './records.js';
import { passesCrampedTitle } from './titles.js';

/** Once the blocks have their places, ports slide to where their lines are straight. Returns how to undo that. */
export function slidePorts(graph: LayeredGraph): () => void {
  const before = new Map<Port, Pick<Port, 'offset' | 'cells'>>();
  for (const end of ENDS.toReversed())
    for (const node of graph.nodes) {
      const isRecord = isPlainRecord(node);
      const isBox = node.body?.cells.length === 1 && !node.body.cells[0].isTapered;
      if (!(isBox || isRecord || isBar(node)) || passesCrampedTitle(graph, node, end)) continue;
      // Only cramped titles and jogs make a graph balance again.
      if (graph.borders.length || graph.blocks.length <= JOGS.mostBlocks)
        for (const port of node.ports[end]) before.set(port, { offset: port.offset, cells: port.cells });
      slide(graph, node, end, isRecord ? seamsOf(graph, node, end) : undefined);
      if (isRecord) findCells(graph, node, end);
    }
  return () => {
    for (const [port, place] of before) Object.assign(port, place);
  };
}

/** How far the first or the last line of a port, whichever is nearer, steps aside; 0 if any runs straight. */
function jogAt(port: Port, end: End): number {
  const { hops } = port;
  const place = placeOf(port);
  let jog = 0;
  for (let i = 0; i < hops.length; i++) {
    const step = placeOf(hops[i].ports[1 - end]) - place;
    if (!step) return 0;
    if (i === 0 || (i === hops.length - 1 && Math.abs(step) < Math.abs(jog))) jog = step;
  }
  return jog;
}

/** No port comes to lie on one of the `seams`. */
function slide(graph: LayeredGraph, node: Block, end: End, seams: ReadonlySet<number> | undefined): void {
  const axis = graph.across;
  const ports = node.ports[end];
  // A record is so broad that a straight line of its own counts for more than the middle of the side.
  const isFree = ({ hops, paths }: Port): boolean =>
    hops.length === 1 && (ports.length > 1 || (seams !== undefined && paths[0].sharedEnd === undefined));
  const mayMove = (port: Port, jog: number): boolean =>
    jog !== 0 && (Math.abs(jog) <= JOGS.slight[axis] || isFree(port));
  if (ports.length > JOGS.mostPortsSlid || !ports.some((port) => mayMove(port, jogAt(port, end)))) return;
  const pitch = pitchOf(graph, node, end);
  const inset = node.breadth >= (ports.length - 1) * pitch + 2 * PITCH[axis] ? PITCH[axis] : 1;
  let [low, high] = [inset - halfOf(node, -1), halfOf(node, 1) - inset];
  // The neighbours have left room for a label only as far as it reaches now.
  const flank = endLabelFlank(graph);
  const outermost = ports.at(flank < 0 ? 0 : -1) as Port;
  const text = labelAt(outermost, end)?.text;
  if (text) {
    const free = halfOf(node, flank) - textReach(graph, text) - graph.problem.spacing.text[axis] + PITCH[axis];
    const furthest = Math.max(flank * outermost.offset, free);
    if (flank > 0) high = Math.min(high, furthest);
    else low = Math.max(low, -furthest);
  }
  /** The ports that are in line with their other ends, by index. They keep their order and leave the others room. */
  const settled = new Map<number, number>();
  const wishes = ports.map((port, i) => {
    const jog = jogAt(port, end);
    return { i, offset: port.offset + jog, jog: Math.abs(jog) };
  });
  const rangeOf = (i: number): [number, number] => {
    const range: [number, number] = [low + i * pitch, high - (ports.length - 1 - i) * pitch];
    for (const [k, offset] of settled)
      if (k < i) range[0] = Math.max(range[0], offset + (i - k) * pitch);
      else range[1] = Math.min(range[1], offset - (k - i) * pitch);
    return range;
  };
  for (const { i, offset, jog } of wishes.sort((a, b) => a.jog - b.jog)) {
    const [from, to] = rangeOf(i);
    const fits = from <= offset && offset <= to && Number.isInteger(offset) && !seams?.has(offset);
    if (!jog || (fits && mayMove(ports[i], jog))) settled.set(i, offset);
  }
  if (wishes.every(({ i, jog }) => !jog || !settled.has(i))) return;
  const offsets = ports.map(({ offset }, i) => {
    const [from, to] = settled.has(i) ? [0, 0] : rangeOf(i);
    settled.set(i, settled.get(i) ?? (offset < from && from <= to ? from : Math.max(Math.min(offset, to), from)));
    return settled.get(i) as number;
  });
  if (!offsets.some((offset) => seams?.has(offset))) for (const [i, port] of ports.entries()) port.offset = offsets[i];
}
