// Gives each vertex its breadth, and each pin its place on the vertex.
import { tagSize } from '../drawing/drawing.js';
import { type Axis, EAST, type Heading, NORTH } from '../geometry.js';
import { groupBy, total } from '../numbers.js';
import type { Body } from '../problem/types.js';
import type { LayeredGraph, Pin, Vertex } from './graph.js';

/** The distance between neighbouring lines, along x and along y. */
export const PITCH = [2, 1] as const;

const ENDS = ['top', 'bottom'] as const;

/** Where a label stands from a line that runs along the flow. */
export function labelSide(crossAxis: Axis): Heading {
  return crossAxis === 0 ? EAST : NORTH;
}

export function placePins({ layers }: LayeredGraph, axis: Axis): void {
  for (const layer of layers)
    for (const vertex of layer) {
      if (vertex.body) placeOnBody(vertex, vertex.body, axis);
      if (!vertex.label) continue;
      // One more than the text needs, so that the label is nearest to its own line.
      const reach = tagSize({ text: vertex.label.label.text, side: labelSide(axis) })[axis] + 1;
      if (axis === 0) vertex.after = reach;
      else vertex.before = reach;
    }
}

function placeOnBody(vertex: Vertex, body: Body, axis: Axis): void {
  const pitch = PITCH[axis];
  const size = Math.max(body.size[axis], 2);
  vertex.before = size >> 1;
  vertex.after = size - vertex.before;
  for (const end of ENDS) {
    const all = end === 'top' ? vertex.down : vertex.up;
    // A lone pin is in the middle already.
    if (all.length < 2 && body.cells.length < 2) continue;
    const hops = all.filter((hop) => hop.isDrawn);
    const pins =
      hops.length > 0 && hops[0][end].hops.length === hops.length
        ? [hops[0][end]]
        : sortedPins([...new Set(hops.map((hop) => hop[end]))], end);
    if (body.cells.length > 1) {
      placeOnCells(pins, axis, vertex.before);
      continue;
    }
    // The main path keeps the middle, if that leaves the others room.
    const main = pins.findIndex((pin) => pin.hops.some((hop) => hop.isMain));
    const mainFits = main >= 0 && (Math.max(main, pins.length - 1 - main) + 1) * pitch <= size >> 1;
    pins.forEach((pin, i) => {
      pin.offset = (i - (mainFits ? main : (pins.length - 1) >> 1)) * pitch;
      vertex.before = Math.max(vertex.before, pitch - pin.offset);
      vertex.after = Math.max(vertex.after, pitch + pin.offset);
    });
  }
}

function sortedPins(pins: Pin[], end: 'top' | 'bottom'): Pin[] {
  const far = end === 'top' ? 'bottom' : 'top';
  const keyed = pins.map((pin) => ({
    pin,
    key: total(pin.hops, (hop) => hop[far].vertex.order + hop[far].lean) / pin.hops.length,
  }));
  const sorted = keyed.sort((a, b) => a.key - b.key).map(({ pin }) => pin);
  const numbered = pins
    .filter(({ slot }) => slot !== undefined)
    .sort((a, b) => (b.slot as number) - (a.slot as number));
  return sorted.map((pin) => (pin.slot === undefined ? pin : (numbered.pop() as Pin)));
}

/** Shares out the pins of a record or an autosplit. Where they are crowded, compaction will enlarge the cell. */
function placeOnCells(pins: readonly Pin[], axis: Axis, middle: number): void {
  pins.forEach((pin, i) => {
    const sorted = pin.cells.toSorted((a, b) => a.box.lo[axis] - b.box.lo[axis]);
    pin.cells = [sorted[Math.floor(((i + 0.5) / pins.length) * sorted.length - 1e-9)]];
  });
  for (const [{ box }, onCell] of groupBy(pins, (pin) => pin.cells[0])) {
    const size = box.hi[axis] - box.lo[axis];
    onCell.forEach((pin, i) => {
      const share = (size * (i + 1)) / (onCell.length + 1);
      pin.offset = box.lo[axis] - middle + (size > onCell.length ? Math.floor(share) : share);
    });
  }
}
