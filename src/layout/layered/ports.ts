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
  isPlainRecord,
  type LayeredGraph,
  LOWER,
  linkEnd,
  otherEnd,
  type Port,
  UPPER,
} from './graph.js';
import { findCells, seamsOf } from './records.js';

/** How many ports a side of a node takes without growing, if the side runs along that axis. */
export function portsThatFit(graph: LayeredGraph, node: Block, axis: Axis): number {
  const size = axis === graph.along ? node.depth : node.breadth;
  const cell = node.body?.cells[0];
  // Between circles, a line and its answer look better side by side than one of them round the flanks.
  if (cell?.isTapered) return axis === 0 && cell.shape === 'circle' ? 2 : 1;
  return Math.max(Math.floor((size - 2) / PITCH[axis]) + 1, 1);
}

/** What the two corners take of a side. In text, the top and bottom of a circle or a diamond are drawn in. */
export function cornersOf({ problem }: LayeredGraph, { body }: Block, axis: Axis): number {
  return axis === 0 && body?.cells[0]?.isTapered && !problem.isGraphic ? 4 : 2;
}

/** `shape: bar`, which lies across the flow. */
export function isBar({ body }: Block): boolean {
  return body?.cells[0]?.shape === 'bar';
}

/** The least distance between the ports of a face. */
export function pitchOf(graph: LayeredGraph, { ports }: Block, end: End): number {
  const { across, problem } = graph;
  const outermost = ports[end][endLabelFlank(graph) < 0 ? 0 : ports[end].length - 1];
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
  /** For each main port, whether its line is to be straight. */
  const mains = new Map<Port, boolean>();
  for (const { straight, main } of families)
    if (straight) mains.set(straight.ports[UPPER], true).set(straight.ports[LOWER], true);
    else if (main && !mains.has(main.path.ports[main.end])) mains.set(main.path.ports[main.end], false);
  let isCrowded = false;
  const bars: [Block, End][] = [];
  for (const node of graph.nodes) {
    if (isPlainRecord(node)) spreadOnRecord(graph, node);
    else if (node.body && node.body.cells.length > 1)
      for (const ports of node.ports) isCrowded = !spreadOnCells(ports, node, graph.across) || isCrowded;
    else if (node.ports[UPPER].length > 1 || node.ports[LOWER].length > 1)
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

function spreadOnBox(graph: LayeredGraph, node: Block, end: End, mains: ReadonlyMap<Port, boolean>): void {
  const ports = node.ports[end];
  const step = PITCH[graph.across];
  const pitch = pitchOf(graph, node, end);
  const length = (ports.length - 1) * pitch;
  // By whole steps, so that the label stays in the middle.
  const corners = pitch > step ? 4 : cornersOf(graph, node, graph.across);
  node.breadth += Math.max(Math.ceil((length + corners - node.breadth) / step), 0) * step;
  const main = ports.findIndex((port) => mains.has(port));
  // To keep a chain straight, another line may come next to a corner.
  const margin = mains.get(ports[main]) ? corners / 2 : step;
  const mainFits =
    main >= 0 && main * pitch + margin <= halfOf(node, -1) && length - main * pitch + margin <= halfOf(node, 1);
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
