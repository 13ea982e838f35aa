// Gives the layers and channels their places along the flow, and turns the layered graph into a drawing.

import { checkLimit } from '../../model/limits.js';
import type { Drawing, Route, Tag, Tie } from '../drawing/drawing.js';
import { tagSize } from '../drawing/drawing.js';
import { tie } from '../drawing/ties.js';
import { type Axis, across, axisOf, type Box, corners, type Pair, pairOn, signOf } from '../geometry.js';
import { groupBy, largest, total } from '../numbers.js';
import type { Body, Problem } from '../problem/types.js';
import { type Channel, routeChannel } from './channel.js';
import type { Chain, Hop, LayeredGraph, Vertex } from './graph.js';
import { labelSide, PITCH } from './pins.js';
import { type Fan, fansBelow, placeOf } from './position.js';
import { addRings } from './rings.js';

export interface LayeredDrawing {
  readonly drawing: Drawing;
  /** Whether it is whole and has its proper gaps as it is, so that it needs neither the router nor compaction. */
  readonly isFinished: boolean;
}

function reachOf({ hub, tips, hops }: Fan): number {
  return hops[0].isDrawn ? Math.abs(placeOf(hub) - placeOf(tips[0])) : 0;
}

export class LayerDrawer {
  private readonly along: Axis;
  private readonly cross: Axis;
  private readonly channels: Channel[];
  /** Along the flow: where each layer begins and ends, and where the first track of the channel after it lies. */
  private readonly starts: number[] = [];
  private readonly ends: number[] = [];
  private readonly firstTracks: number[] = [];

  constructor(
    private readonly problem: Problem,
    private readonly graph: LayeredGraph,
    private readonly frameSides: readonly Pair[],
  ) {
    this.along = axisOf(problem.flow);
    this.cross = across(this.along);
    // A whole lane beside a line may hold a frame, or a line from between two lanes.
    const isPlain = !problem.frames.length && problem.cells.length === problem.bodies.length;
    const fans = graph.layers.map(fansBelow);
    // A picture has at least as many cells as its lines take.
    checkLimit(problem.limits, 'area', Math.floor(total(fans, (inChannel) => total(inChannel, reachOf))));
    this.channels = fans.map((inChannel) => routeChannel(inChannel, isPlain));
    this.stackLayers();
  }

  draw(willBeCompacted: boolean): LayeredDrawing {
    const { problem, graph } = this;
    const routes = new Array<Route | undefined>(problem.links.length).fill(undefined);
    for (const chain of graph.chains) routes[chain.link.index] = this.route(chain);
    const boxes = [...problem.bodies.flatMap((body) => this.cellBoxes(body)), ...this.frameBoxes()];
    if (graph.usesRings) addRings(problem, graph.chains, boxes, routes);
    const tags = graph.layers.flatMap((layer) =>
      layer.filter((vertex) => vertex.label).map((vertex) => this.tag(vertex)),
    );
    const isFinished =
      !problem.frames.length &&
      !graph.usesRings &&
      graph.chains.length === problem.links.length &&
      !this.channels.some((channel) => channel.needsRoom) &&
      problem.bodies.every(({ cells, size }) => cells.length === 1 && !cells[0].outsideLabel && size[1] >= 2) &&
      problem.links.every(({ minlen, labels }) => minlen <= 1 && labels.every(({ role }) => role === 'label'));
    return { drawing: { boxes, routes, tags, ties: isFinished && !willBeCompacted ? [] : this.ties() }, isFinished };
  }

  private depthOf(vertex: Vertex): number {
    if (vertex.body) return Math.max(vertex.body.size[this.along], 2);
    return vertex.label ? tagSize({ text: vertex.label.label.text, side: labelSide(this.cross) })[this.along] : 0;
  }

  private stackLayers(): void {
    const { along, graph } = this;
    const { head, tail, straight } = this.problem.spacing;
    const hasArrowAtTop = new Set<number>();
    const hasTwoArrows = new Set<number>();
    for (const { link, isReversed, hops } of graph.chains) {
      if (link.ends[isReversed ? 1 : 0].hasArrow) hasArrowAtTop.add(hops[0].top.vertex.layer);
      if (link.ends[0].hasArrow && link.ends[1].hasArrow) hasTwoArrows.add(hops[0].top.vertex.layer);
    }
    const holdsLabels = graph.layers.map((layer) => !layer.some((vertex) => vertex.body));
    let at = 0;
    graph.layers.forEach((layer, index) => {
      const end = at + largest(layer, (vertex) => this.depthOf(vertex));
      const { tracks } = this.channels[index];
      const first = holdsLabels[index] ? 2 : (hasArrowAtTop.has(index) ? head : tail)[along];
      const last = holdsLabels[index + 1] ? PITCH[along] : head[along];
      const isBesideLabels = holdsLabels[index] || holdsLabels[index + 1];
      const least = isBesideLabels
        ? Math.max(first, last, 2, straight[along] >> 1)
        : straight[along] + (hasTwoArrows.has(index) ? 1 : 0);
      this.starts.push(at);
      this.ends.push(end);
      this.firstTracks.push(end + first);
      at = end + Math.max(least, tracks ? first + (tracks - 1) * PITCH[along] + last : 0);
    });
  }

  private point(along: number, cross: number): Pair {
    return pairOn(this.along, along * signOf(this.problem.flow) + 0, cross);
  }

  private box(from: number, to: number, lo: number, hi: number): Box {
    const isForward = signOf(this.problem.flow) > 0;
    return { lo: this.point(isForward ? from : to, lo), hi: this.point(isForward ? to : from, hi) };
  }

  private cellBoxes(body: Body): Box[] {
    const vertex = this.graph.vertexOf[body.index];
    const start = this.starts[vertex.layer];
    const whole = this.box(
      start,
      start + this.depthOf(vertex),
      vertex.place - vertex.before,
      vertex.place + vertex.after,
    );
    if (body.cells.length === 1) return [whole];
    const moved = ([x, y]: Pair): Pair => [whole.lo[0] + x, whole.lo[1] + y];
    return body.cells.map(({ box }) => ({ lo: moved(box.lo), hi: moved(box.hi) }));
  }

  /** Frames begin and end within a cell of their first and last layers; compaction gives them their room. */
  private frameBoxes(): Box[] {
    return this.problem.frames.map(({ index, depth }) => {
      const [first, last] = this.graph.frameSpans[index];
      const margin = 1 / (depth + 2);
      return this.box(this.starts[first] - margin, this.ends[last] + margin, ...this.frameSides[index]);
    });
  }

  private route({ hops, isReversed }: Chain): Route {
    const { top } = hops[0];
    const { bottom } = hops[hops.length - 1];
    const points = [this.point(this.starts[top.vertex.layer] + this.depthOf(top.vertex), placeOf(top))];
    for (let i = 0; i < hops.length; i++) this.addBends(hops[i], points);
    points.push(this.point(this.starts[bottom.vertex.layer], placeOf(bottom)));
    const boxes: Pair = [top.cells[0].index, bottom.cells[0].index];
    return isReversed
      ? { points: corners(points).reverse(), boxes: [boxes[1], boxes[0]] }
      : { points: corners(points), boxes };
  }

  private addBends(hop: Hop, points: Pair[]): void {
    const { layer } = hop.top.vertex;
    const bar = this.channels[layer].barOf.get(hop);
    if (!bar) return;
    const bend = (track: number, from: number, to: number): void => {
      const at = this.firstTracks[layer] + track * PITCH[this.along];
      points.push(this.point(at, from), this.point(at, to));
    };
    const detour = bar.detours?.get(placeOf(hop.bottom));
    bend(bar.track, placeOf(hop.top), detour ? detour.tops[0] : placeOf(hop.bottom));
    if (detour) bend(detour.track, detour.tops[0], placeOf(hop.bottom));
  }

  /** Keeps the bodies of a layer level with one another. */
  private ties(): Tie[] {
    const { along, problem } = this;
    return this.graph.layers.flatMap((layer) => {
      const bodies = layer.flatMap(({ body }) => (body?.cells.length ? [body] : []));
      const inset = ({ cells: [{ box }], size }: Body): number =>
        box.lo[along] - (signOf(problem.flow) > 0 ? 0 : size[along]);
      return [...groupBy(bodies, (body) => (along === 0 ? body.frame : undefined)).values()].flatMap((row) =>
        row
          .slice(1)
          .map((body, i) =>
            tie('inLine', along, row[i].cells[0].index, body.cells[0].index, inset(body) - inset(row[i])),
          ),
      );
    });
  }

  private tag(vertex: Vertex): Tag {
    const { link, label } = vertex.label as NonNullable<Vertex['label']>;
    const side = labelSide(this.cross);
    const start = this.starts[vertex.layer];
    const far = vertex.place + signOf(side) * tagSize({ text: label.text, side })[this.cross];
    const box = this.box(start, start + this.depthOf(vertex), Math.min(vertex.place, far), Math.max(vertex.place, far));
    return { role: label.role, owner: link.index, text: label.text, side, box };
  }
}
