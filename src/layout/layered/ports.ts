// Gives each port its place on the front or back of its node.
import { type Axis, PITCH } from '../geometry.js';
import { cheapest, groupBy, largest } from '../numbers.js';
import { isOneRowMark } from '../problem/bodies.js';
import { hasWideMarks } from '../problem/links.js';
import { endLabelFlank, labelAt } from './end-labels.js';
import type { Family } from './families.js';
import { halfOf, textReach } from './gaps.js';
import {
  type Block,
  ENDS,
  type End,
  endsKey,
  isPlainRecord,
  type LayeredGraph,
  LOWER,
  linkEnd,
  otherEnd,
  type Path,
  type Port,
  placeOf,
  UPPER,
} from './graph.js';
import { findCells, seamsOf } from './records.js';
import { passesCrampedTitle } from './titles.js';

/** A lone port leaves the middle of its side to straighten a jog of up to this many columns, or rows. */
const SLIGHT_JOG = [2, 1] as const;

/** Sliding takes square time in the ports of one side. */
const MOST_SLID = 40;

/** How many ports a side of a node takes without growing, if the side runs along that axis. */
export function portsThatFit(graph: LayeredGraph, node: Block, axis: Axis): number {
  const size = axis === graph.along ? node.depth : node.breadth;
  const cell = node.body?.cells[0];
  // Between circles, a line and its answer look better side by side than one of them round the flanks.
  if (cell?.isTapered) return axis === 0 && cell.node.get('shape') === 'circle' ? 2 : 1;
  return Math.max(Math.floor((size - 2) / PITCH[axis]) + 1, 1);
}

/** What the two corners take of a side. In text, the top and bottom of a circle or a diamond are drawn in. */
export function cornersOf({ problem }: LayeredGraph, { body }: Block, axis: Axis): number {
  return axis === 0 && body?.cells[0]?.isTapered && !problem.isGraphic ? 4 : 2;
}

/** `shape: bar`, which lies across the flow. */
export function isBar({ body }: Block): boolean {
  return body?.cells[0]?.node.get('shape') === 'bar';
}

/** The least distance between the ports of a face. */
function pitchOf(graph: LayeredGraph, { ports }: Block, end: End): number {
  const { across, problem } = graph;
  const outermost = ports[end].at(endLabelFlank(graph) < 0 ? 0 : -1);
  return largest(
    ports[end],
    (port) => {
      const text = port === outermost ? undefined : labelAt(port, end)?.text;
      if (text) return textReach(graph, text) + problem.spacing.text[across];
      return across === 0 && hasWideMarks(linkEnd(port.paths[0], end)) ? 2 * PITCH[across] : 0;
    },
    PITCH[across],
  );
}

/** Spreads the ports about the middle of each side. Returns whether those of a record are too many for their cells. */
export function spreadPorts(graph: LayeredGraph, families: readonly Family[]): boolean {
  const mains = new Set<Port>();
  for (const { straight, main } of families)
    if (straight) mains.add(straight.ports[UPPER]).add(straight.ports[LOWER]);
    else if (main) mains.add(main.path.ports[main.end]);
  let isCrowded = false;
  const bars: [Block, End][] = [];
  for (const node of graph.nodes) {
    if (isPlainRecord(node)) spreadOnRecord(graph, node);
    else if (node.body && node.body.cells.length > 1)
      for (const ports of node.ports) isCrowded = !spreadOnCells(ports, node, graph.across) || isCrowded;
    else
      for (const end of ENDS) {
        if (node.ports[end].length < 2) continue;
        if (isBar(node)) bars.push([node, end]);
        else spreadOnBox(graph, node, end, mains);
      }
  }
  for (const [bar, end] of bars) spreadOnBar(graph, bar, end);
  return isCrowded;
}

/** Takes from points and bars the rows in which several lines would be led together, if there are no such. */
export function flattenMarks({ problem, nodes, along }: LayeredGraph): void {
  for (const node of along === 1 ? nodes : []) {
    if (!node.body || !isOneRowMark(problem, node.body)) continue;
    const isSimple = isBar(node) || node.ports.every((face) => face.length <= 1);
    if (isSimple && node.stubs.every(({ lane, text }) => lane && !text) && !node.rungs.length) node.depth = 0;
  }
}

function spreadOnBox(graph: LayeredGraph, node: Block, end: End, mains: ReadonlySet<Port>): void {
  const ports = node.ports[end];
  const [step, pitch] = [PITCH[graph.across], pitchOf(graph, node, end)];
  const length = (ports.length - 1) * pitch;
  // By whole steps, so that the label stays in the middle.
  const corners = pitch > step ? 4 : cornersOf(graph, node, graph.across);
  node.breadth += Math.max(Math.ceil((length + corners - node.breadth) / step), 0) * step;
  const main = ports.findIndex((port) => mains.has(port));
  const mainFits = main >= 0 && Math.max(main, ports.length - 1 - main) * pitch + step <= halfOf(node, -1);
  for (let i = 0; i < ports.length; i++) ports[i].offset = i * pitch - (mainFits ? main * pitch : length >> 1);
}

/** A bar reaches over its branches, so that each leaves it straight. Needs rough places as keys, and the other ports. */
function spreadOnBar(graph: LayeredGraph, node: Block, end: End): void {
  const ports = node.ports[end];
  const pitch = pitchOf(graph, node, end);
  const aims = ports
    .map(({ hops }) => hops[0].ports[otherEnd(end)])
    .map(({ block, offset }) => Math.round(block.key + offset));
  for (let i = 1; i < aims.length; i++) aims[i] = Math.max(aims[i], aims[i - 1] + pitch);
  const length = aims[aims.length - 1] - aims[0];
  node.breadth = Math.max(node.breadth, length + 2 * PITCH[graph.across]);
  for (const [i, port] of ports.entries()) port.offset = aims[i] - aims[0] - (length >> 1);
}

/** Evenly over each face, which grows if it must. */
function spreadOnRecord(graph: LayeredGraph, node: Block): void {
  const step = PITCH[graph.across];
  const least = node.breadth;
  const places = ENDS.map((end) => {
    const seams = seamsOf(graph, node, end);
    const pitch = pitchOf(graph, node, end);
    const count = node.ports[end].length;
    // An upright line would hug the border in the next column.
    const isSeam = (place: number): boolean =>
      (graph.across === 0 ? [-1, 0, 1] : [0]).some((beside) => seams.has(place + beside - (least >> 1)));
    const gap = Math.max(least / (count + 1), pitch);
    let next = Math.min(step, least >> 1);
    return node.ports[end].map((_, i) => {
      let at = Math.max(Math.floor(least / 2 + (i - (count - 1) / 2) * gap), next);
      if (graph.across === 0 && at > next && isSeam(at) && !isSeam(at - 1)) at--;
      while (isSeam(at)) at++;
      next = at + pitch;
      return at;
    });
  });
  node.breadth = Math.max(least, ...places.map((face) => (face.at(-1) ?? 0) + step));
  for (const end of ENDS) {
    for (const [i, port] of node.ports[end].entries()) port.offset = places[end][i] - halfOf(node, -1);
    findCells(graph, node, end);
  }
}

/** Returns whether they fit. Those that do not get fractions of a cell, for compaction to make room. */
function spreadOnCells(ports: readonly Port[], node: Block, axis: Axis): boolean {
  ports.forEach((port, i) => {
    const sorted = port.cells.toSorted((a, b) => a.box.lo[axis] - b.box.lo[axis]);
    port.cells = [sorted[Math.floor(((i + 0.5) / ports.length) * sorted.length - 1e-9)]];
  });
  let allFit = true;
  for (const [{ box }, onCell] of groupBy(ports, (port) => port.cells[0])) {
    const size = box.hi[axis] - box.lo[axis];
    const fit = onCell.length === 1 || size >= (onCell.length + 1) * PITCH[axis];
    onCell.forEach((port, i) => {
      const share = (size * (i + 1)) / (onCell.length + 1);
      const at = box.lo[axis] + (fit ? Math.floor(share) : Math.floor(share * 4096) / 4096);
      port.offset = ((onCell.length === 1 && wayToInnerField(port, axis)) || at) - halfOf(node, -1);
    });
    allFit &&= fit;
  }
  return allFit;
}

/** Where a line can run on from the outline to a field that is walled in, meeting the least text on its way. */
function wayToInnerField({ block, cells: [outer], paths: [path] }: Port, axis: Axis): number | undefined {
  const { inner } = linkEnd(path, path.ports[UPPER].block === block ? UPPER : LOWER);
  if (!inner) return undefined;
  const [from, to] = [Math.max(inner.lo[axis], outer.box.lo[axis]), Math.min(inner.hi[axis], outer.box.hi[axis])];
  const text = outer.field?.label;
  const width = text ? largest(text.lines, (line) => line.width) : 0;
  const [start, size] = !text
    ? [0, 0]
    : axis === 0
      ? [text.x + ((text.width - width) >> 1), width]
      : [text.y, text.height];
  const places = Array.from({ length: Math.max(to - from - 1, 0) }, (_, i) => from + 1 + i);
  return cheapest(
    places,
    (at) => Math.abs(2 * at - from - to) + (start <= at && at < start + size ? 2 * (to - from) : 0),
  );
}

/** Once the blocks have their places, ports slide to where their lines are straight. Returns how to undo that. */
export function slidePorts(graph: LayeredGraph): () => void {
  const before = new Map<Port, Pick<Port, 'offset' | 'cells'>>();
  for (const end of ENDS.toReversed())
    for (const node of graph.nodes) {
      const isRecord = isPlainRecord(node);
      const isBox = node.body?.cells.length === 1 && !node.body.cells[0].isTapered;
      if (!(isBox || isRecord || isBar(node)) || passesCrampedTitle(graph, node, end)) continue;
      if (graph.borders.length)
        for (const port of node.ports[end]) before.set(port, { offset: port.offset, cells: port.cells });
      slide(graph, node, end, isRecord ? seamsOf(graph, node, end) : undefined);
      if (isRecord) findCells(graph, node, end);
    }
  return () => {
    for (const [port, place] of before) Object.assign(port, place);
  };
}

function isStraight(port: Port, end: End): boolean {
  return port.hops.some((hop) => placeOf(hop.ports[otherEnd(end)]) === placeOf(port));
}

/** No port comes to lie on one of the `seams`. */
function slide(graph: LayeredGraph, node: Block, end: End, seams: ReadonlySet<number> | undefined): void {
  const axis = graph.across;
  const ports = node.ports[end];
  if (ports.length > MOST_SLID || ports.every((port) => isStraight(port, end))) return;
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
    const offsets = [port.hops[0], port.hops[port.hops.length - 1]].map(
      (hop) => placeOf(hop.ports[otherEnd(end)]) - node.place,
    );
    const offset = cheapest(offsets, (one) => Math.abs(one - port.offset));
    return isStraight(port, end)
      ? { i, offset: port.offset, jog: 0 }
      : { i, offset, jog: Math.abs(offset - port.offset) };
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
    // A record is so broad that a straight line of its own counts for more than the middle of the side.
    const isFree = ports.length > 1 || (seams !== undefined && ports[i].paths[0].sharedEnd === undefined);
    const mayMove = !seams?.has(offset) && (jog <= SLIGHT_JOG[axis] || (isFree && ports[i].hops.length === 1));
    if (!jog || (mayMove && from <= offset && offset <= to && Number.isInteger(offset))) settled.set(i, offset);
  }
  if (wishes.every(({ i, jog }) => !jog || !settled.has(i))) return;
  const offsets = ports.map(({ offset }, i) => {
    const [from, to] = settled.has(i) ? [0, 0] : rangeOf(i);
    settled.set(i, settled.get(i) ?? (offset < from && from <= to ? from : Math.max(Math.min(offset, to), from)));
    return settled.get(i) as number;
  });
  if (!offsets.some((offset) => seams?.has(offset))) for (const [i, port] of ports.entries()) port.offset = offsets[i];
}

/** The labels of parallel lines, of lines that go around a node, and of the first of a row of relations stand on the outside. */
export function turnLabelsOutward(graph: LayeredGraph): void {
  const usual = graph.across === 0 ? 1 : -1;
  const labelled = graph.paths.flatMap((path) => {
    const lane = path.link.labels.length
      ? path.hops.find(({ ports }) => ports[1].block.label)?.ports[1].block
      : undefined;
    return lane?.label ? [{ path, lane, label: lane.label, ends: endsKey(path) }] : [];
  });
  for (const { path, label } of graph.across === 0 ? labelled : []) if (isFirstRelation(path)) label.flank = -1;
  for (const parallel of groupBy(labelled, ({ ends }) => ends).values()) {
    if (parallel.length > 1) cheapest(parallel, ({ lane }) => lane.key * usual).label.flank = usual > 0 ? -1 : 1;
    for (const { lane, label } of parallel)
      if (lane.stubs.length && lane.stubs.every(({ flank }) => flank === lane.stubs[0].flank) && graph.across === 0)
        label.flank = lane.stubs[0].flank;
  }
}

/** Whether a line with wide marks has others on its right at a node, and none on its left. */
function isFirstRelation({ link, ports }: Path): boolean {
  const faces = ENDS.map((end) => ports[end].block.ports[end]);
  const isFirst = ENDS.every((end) => faces[end][0] === ports[end]);
  return isFirst && link.ends.some(hasWideMarks) && faces.some((face) => face.length > 1);
}
