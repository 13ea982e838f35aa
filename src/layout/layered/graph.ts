// The layered graph: a vertex for each body, and for each line in each layer that it passes. Hops join neighbouring
// layers. Links that may share a trunk share their vertices and hops too.
import { checkLimit } from '../../model/limits.js';
import { across, axisOf, signOf } from '../geometry.js';
import { appended, cheapest, largest, smallest, total } from '../numbers.js';
import type { Body, Cell, Frame, Link, LinkLabel, Problem } from '../problem/types.js';
import { type Bundle, bundleFans, bundleJoints, type Descent, descentOf, linkEnd } from './descents.js';
import { isInward } from './rank.js';
import { needsRings } from './rings.js';

export interface Vertex {
  readonly layer: number;
  /** None for a line that passes, and for the spine that keeps a frame's place in every layer. */
  readonly body: Body | undefined;
  readonly frame: Frame | undefined;
  up: Hop[];
  down: Hop[];
  /** Vertices of the same layer with a link to or from this one, and the side on which they belong (-1 or 1). */
  readonly beside: { readonly vertex: Vertex; readonly side: number }[];
  label: { readonly link: Link; readonly label: LinkLabel } | undefined;
  /** The most layers that one can go on from it, upward and downward. */
  reachUp: number;
  reachDown: number;
  /** Its index in its layer. */
  order: number;
  /** What the layer is sorted by. */
  key: number;
  /** Across the flow: where its middle is, and how far it reaches to each side. */
  place: number;
  before: number;
  after: number;
}

/** Where hops meet a vertex. Hops with the same pin are one trunk. */
export interface Pin {
  readonly vertex: Vertex;
  hops: Hop[];
  /** For a body, the cells on which the pin may lie, and once it is placed, just that one. */
  cells: readonly Cell[];
  /** How far along the vertex its cells lie, between -0.5 and 0.5. */
  readonly lean: number;
  /** The port's number, if it has one. */
  readonly slot: number | undefined;
  /** From the vertex's `place`. */
  offset: number;
}

export interface Hop {
  readonly top: Pin;
  readonly bottom: Pin;
  /** A hop that is not drawn only keeps a place: it is part of a spine, or of a link that the router will lay. */
  readonly isDrawn: boolean;
  /** Whether a link of a main path takes it. */
  isMain: boolean;
}

export interface Chain {
  readonly link: Link;
  readonly isReversed: boolean;
  readonly hops: Hop[];
}

export interface LayeredGraph {
  layers: Vertex[][];
  readonly vertexOf: Vertex[];
  readonly chains: Chain[];
  readonly usesRings: boolean;
  /** The first and the last layer of each frame. */
  readonly frameSpans: [number, number][];
}

/** Where lines pass layers less often than this, the picture is built and then measured. */
const MANY_PASSING = 100_000;

export function buildLayeredGraph(problem: Problem, ranks: Int32Array): LayeredGraph {
  const descents: Descent[] = [];
  const level: [Link, Body, Body][] = [];
  const usesRings = needsRings(problem);
  const members = membersByFrame(problem);
  // A frame's last member stands in for it at the start of a link, and its first at the end.
  const outermost = (frame: Frame | undefined, sign: number): Body =>
    cheapest(members.get(frame as Frame) ?? [], ({ index }) => sign * ranks[index]);
  for (const link of problem.links) {
    if (problem.frames.length && isInward(link.ends)) continue;
    const from = link.ends[0].body ?? outermost(link.ends[0].frame, -1);
    const to = link.ends[1].body ?? outermost(link.ends[1].frame, 1);
    if (ranks[from.index] !== ranks[to.index])
      descents.push(descentOf(link, from, to, ranks[from.index] > ranks[to.index], problem.flow, usesRings));
    else if (from !== to) level.push([link, from, to]);
  }
  bundleJoints(descents);
  bundleFans(descents);

  // A gap in which labels stand gets a layer for them.
  const labelGap = ({ bodies, bundle: shared }: Descent): number => {
    const [first, last] = [ranks[bodies[0].index], ranks[bodies[1].index] - 1];
    return shared ? (shared.end === 0 ? last : first) : (first + last) >> 1;
  };
  const labelled = new Set(descents.filter((descent) => descent.isDrawn && mainLabel(descent.link)).map(labelGap));
  const layerOf = [0];
  for (let rank = 0, last = largest(ranks, (value) => value); rank < last; rank++)
    layerOf.push(layerOf[rank] + (labelled.has(rank) ? 2 : 1));

  refuseTooManyLines(problem, descents, (body) => layerOf[ranks[body.index]]);
  const layers = Array.from({ length: layerOf[layerOf.length - 1] + 1 }, (): Vertex[] => []);
  const builder = new Builder(layers, across(axisOf(problem.flow)));
  const vertexOf = problem.bodies.map((body) => builder.vertex(layerOf[ranks[body.index]], body.frame, body));
  const chains: Chain[] = [];
  for (const descent of descents) {
    const { link, isReversed, isDrawn } = descent;
    const hops = builder.chain(descent, vertexOf);
    if (!isDrawn) continue;
    if (link.isMain) for (const hop of hops) hop.isMain = true;
    chains.push({ link, isReversed, hops });
    const label = mainLabel(link);
    if (label) hops[layerOf[labelGap(descent)] - hops[0].top.vertex.layer].bottom.vertex.label = { link, label };
  }
  for (const [link, from, to] of level) {
    const side = axisOf(link.heading) !== axisOf(problem.flow) && signOf(link.heading) < 0 ? -1 : 1;
    vertexOf[from.index].beside.push({ vertex: vertexOf[to.index], side });
    vertexOf[to.index].beside.push({ vertex: vertexOf[from.index], side: -side });
  }
  const frameSpans = problem.frames.map((frame) =>
    builder.spine(
      frame,
      (members.get(frame) ?? []).map((body) => vertexOf[body.index]),
    ),
  );
  return { layers, vertexOf, chains, frameSpans, usesRings };
}

/** Long lines fill the memory well before a finished picture could be measured, so its area is estimated from them. */
function refuseTooManyLines({ limits }: Problem, descents: readonly Descent[], layerOf: (body: Body) => number): void {
  const passing = new Map<Descent | Bundle, number>();
  for (const descent of descents) {
    const layers = layerOf(descent.bodies[1]) - layerOf(descent.bodies[0]) - 1;
    const line = descent.bundle ?? descent;
    if (layers > (passing.get(line) ?? 0)) passing.set(line, layers);
  }
  const count = total(passing.values(), (layers) => layers);
  if (count <= MANY_PASSING) return;
  // A line needs its own cells in each layer, and runs past the tracks of the lines that pass with it.
  const together = count / largest(descents, ({ bodies }) => layerOf(bodies[1]));
  checkLimit(limits, 'area', Math.round(count * (10 + 2.5 * together)));
}

function mainLabel(link: Link): LinkLabel | undefined {
  return link.labels.find(({ role }) => role === 'label');
}

function membersByFrame({ bodies }: Problem): Map<Frame, Body[]> {
  const members = new Map<Frame, Body[]>();
  for (const body of bodies)
    for (let frame = body.frame; frame; frame = frame.parent)
      members.get(frame)?.push(body) ?? members.set(frame, [body]);
  return members;
}

class Builder {
  /** For each bundle, its shared pin and its shared hops from there on. */
  private readonly trunks = new Map<Bundle, { pin: Pin; hops: Hop[] }>();

  constructor(
    private readonly layers: Vertex[][],
    private readonly crossAxis: 0 | 1,
  ) {}

  vertex(layer: number, frame: Frame | undefined, body?: Body): Vertex {
    const order = this.layers[layer].length;
    const vertex: Vertex = {
      layer,
      body,
      frame,
      up: [],
      down: [],
      beside: [],
      label: undefined,
      reachUp: 0,
      reachDown: 0,
      order,
      key: 0,
      place: 0,
      before: 0,
      after: 0,
    };
    this.layers[layer].push(vertex);
    return vertex;
  }

  /** The hops of a link from top to bottom. It is built from the end that it may share. */
  chain(descent: Descent, vertexOf: readonly Vertex[]): Hop[] {
    const { frame, isDrawn, bundle } = descent;
    const near = bundle?.end ?? 0;
    const first = vertexOf[descent.bodies[near].index];
    const last = vertexOf[descent.bodies[1 - near].index];
    const step = near === 0 ? 1 : -1;
    // The last hop is the link's own, and so is the one before if it leads to its label.
    const ownHops = mainLabel(descent.link) ? 2 : 1;
    const count = Math.abs(last.layer - first.layer);
    const shared = (bundle && this.trunks.get(bundle)) ?? {
      pin: this.pin(first, descent.cells[near], linkEnd(descent, near).slot),
      hops: [],
    };
    if (bundle) this.trunks.set(bundle, shared);
    let { pin } = shared;
    const hops = new Array<Hop>(count);
    for (let i = 0; i < count; i++) {
      const isShared = bundle !== undefined && i < count - ownHops;
      let hop = isShared ? shared.hops[i] : undefined;
      if (!hop) {
        const far =
          i + 1 === count
            ? this.pin(last, descent.cells[1 - near])
            : this.pin(this.vertex(first.layer + (i + 1) * step, frame), []);
        hop = near === 0 ? this.hop(pin, far, isDrawn) : this.hop(far, pin, isDrawn);
        if (isShared) shared.hops.push(hop);
      }
      hops[i] = hop;
      const { vertex } = near === 0 ? hop.bottom : hop.top;
      if (i + 1 < count) pin = (near === 0 ? vertex.down[0]?.top : vertex.up[0]?.bottom) ?? this.pin(vertex, []);
    }
    return near === 0 ? hops : hops.reverse();
  }

  /** Gives a frame a vertex in each of its layers, and returns the first and the last of those. */
  spine(frame: Frame, members: readonly Vertex[]): [number, number] {
    const first = smallest(members, (vertex) => vertex.layer);
    const last = largest(members, (vertex) => vertex.layer);
    let above = first < last ? this.vertex(first, frame) : undefined;
    for (let layer = first + 1; above && layer <= last; layer++) {
      const below = this.vertex(layer, frame);
      this.hop(this.pin(above, []), this.pin(below, []), false);
      above = below;
    }
    return [first, last];
  }

  private pin(vertex: Vertex, cells: readonly Cell[], slot?: number): Pin {
    const { body } = vertex;
    let lean = 0;
    if (body && cells.length && body.cells.length > 1) {
      const axis = this.crossAxis;
      lean = (cells[0].box.lo[axis] + cells[cells.length - 1].box.hi[axis]) / 2 / body.size[axis] - 0.5;
    }
    return { vertex, hops: [], cells, lean, slot, offset: 0 };
  }

  private hop(top: Pin, bottom: Pin, isDrawn: boolean): Hop {
    const hop: Hop = { top, bottom, isDrawn, isMain: false };
    top.hops = appended(top.hops, hop);
    bottom.hops = appended(bottom.hops, hop);
    top.vertex.down = appended(top.vertex.down, hop);
    bottom.vertex.up = appended(bottom.vertex.up, hop);
    return hop;
  }
}
