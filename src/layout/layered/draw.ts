// Routes the channels, stacks the layers, and turns the layered graph into a drawing on the page.
import { checkLimit } from '../../model/limits.js';
import { type Drawing, frameBoxIndex, type Route, type Tag, tagSize } from '../drawing/drawing.js';
import {
  type Axis,
  type Box,
  boxesMeet,
  corners,
  headingAlong,
  type Pair,
  PITCH,
  pairOn,
  signOf,
} from '../geometry.js';
import type { MeasuredText } from '../measure/types.js';
import { labelOf } from '../problem/links.js';
import type { Body, Frame, Link, LinkEnd, LinkLabel } from '../problem/types.js';
import { routeChannel, type Wire } from './channel.js';
import { endLabelExtent, endLabelFlank, labelAt, loopLabels } from './end-labels.js';
import { halfOf, stubTextStart } from './gaps.js';
import {
  type Block,
  ENDS,
  type End,
  type Flank,
  type LayeredGraph,
  LOWER,
  type Path,
  type Port,
  placeOf,
  type Rung,
  type Stub,
  UPPER,
} from './graph.js';
import { isClear, rungOffset } from './rungs.js';
import { type Stack, stackLayers, stubTextAt, textDepth } from './stack.js';

/** All but the titles. */
export function draw(graph: LayeredGraph): Drawing {
  const { problem, layers, along, across } = graph;
  const channels = layers.map((): Wire[] => []);
  let ink = 0;
  graph.hops.forEach((hop) => {
    const { 0: upper, 1: lower } = hop.ports;
    hop.corners = undefined;
    if (!hop.isDrawn || upper === lower) return;
    channels[hop.channel].push({ top: placeOf(upper), bottom: placeOf(lower), result: hop });
    if (hop === upper.hops[0] && hop === lower.hops[0]) ink += Math.abs(placeOf(upper) - placeOf(lower));
  });
  // A picture has at least as many cells as its lines take.
  checkLimit(problem.limits, 'area', Math.floor(ink));
  const depths = channels.map((wires, layer) => {
    if (wires.every(({ top, bottom }) => top === bottom)) return undefined;
    layers[layer].forEach(({ last, place }) => {
      if (last > layer) wires.push({ top: place, bottom: place, result: undefined });
    });
    return routeChannel(wires, [PITCH[along], PITCH[across]], problem.forksBothWays && !graph.isSketch);
  });
  return new Drawer(graph, stackLayers(graph, depths)).draw();
}

class Drawer {
  private readonly sign: number;

  constructor(
    private readonly graph: LayeredGraph,
    private readonly stack: Stack,
  ) {
    this.sign = signOf(graph.problem.flow);
  }

  draw(): Drawing {
    const { problem, paths, blocks, nodes } = this.graph;
    const routes = new Array<Route | undefined>(problem.links.length).fill(undefined);
    const tags: Tag[] = [];
    for (const path of paths) if (path.isDrawn) routes[path.link.index] = this.route(path);
    for (const node of nodes.filter(({ stubs }) => stubs.length))
      for (const stub of node.stubs) {
        if (!stub.lane) routes[stub.link.index] = this.loop(stub);
        if (stub.text) tags.push(this.stubTag(stub, stub.text));
        tags.push(...this.loopTags(stub));
      }
    for (const node of this.graph.endLabels ? nodes : [])
      for (const end of ENDS) for (const port of node.ports[end]) tags.push(...this.endTag(port, end));
    for (const rung of this.graph.rungs.filter(isClear)) {
      routes[rung.link.index] = this.rung(rung);
      tags.push(...this.rungTag(rung));
    }
    for (const { label, place } of blocks.filter(({ label }) => label)) {
      if (!label || !routes[label.link.index]) continue;
      const [start, end] = this.stack.layers[label.layer];
      // Between boxes, it is level with their text.
      const at = start + Number(this.graph.along === 1 && start + textDepth(this.graph, label.text) + 1 < end);
      tags.push(this.tagBeside(label.link, label.text, at, place, label.flank));
    }
    const boxes = [
      ...problem.bodies.flatMap((body) => this.cellBoxes(body)),
      ...problem.frames.map((frame) => this.frameBox(frame)),
    ];
    return { boxes, routes, tags, ties: [] };
  }

  private point(along: number, across: number): Pair {
    // Adding 0 turns -0 into 0.
    return pairOn(this.graph.along, along * this.sign + 0, across);
  }

  private box(along: Pair, across: Pair): Box {
    const isInOrder = (along[1] - along[0]) * this.sign >= 0;
    return {
      lo: this.point(along[isInOrder ? 0 : 1], Math.min(across[0], across[1])),
      hi: this.point(along[isInOrder ? 1 : 0], Math.max(across[0], across[1])),
    };
  }

  private startOf({ first }: Block): number {
    return this.stack.layers[first][0];
  }

  private flankOf(node: Block, flank: Flank): number {
    return node.place + flank * halfOf(node, flank);
  }

  private cellBoxes({ index, cells, size }: Body): Box[] {
    const node = this.graph.nodes[index];
    const start = this.startOf(node);
    const whole = this.box([start, start + node.depth], [this.flankOf(node, -1), this.flankOf(node, 1)]);
    if (cells.length === 1) return [whole];
    // Where the node has grown, so have its last cells.
    const move = (at: Pair, axis: Axis): number =>
      at[axis] === size[axis] ? whole.hi[axis] : whole.lo[axis] + at[axis];
    const moved = (at: Pair): Pair => [move(at, 0), move(at, 1)];
    return cells.map(({ box }) => ({ lo: moved(box.lo), hi: moved(box.hi) }));
  }

  private frameBox({ index }: Frame): Box {
    const [opening, closing] = this.graph.borders[index];
    return this.box(this.stack.frames[index], [opening.place, closing.place]);
  }

  private route({ ports, hops, isReversed }: Path): Route {
    const points = this.endOf(ports[UPPER], UPPER);
    for (let i = 0; i < hops.length; i++) {
      const { corners: turns, channel } = hops[i];
      for (let k = 0; turns && k < turns.length; k++)
        points.push(this.point(this.stack.firstTracks[channel] + turns[k][0], turns[k][1]));
    }
    points.push(...this.endOf(ports[LOWER], LOWER).reverse());
    const upper = this.boxAt(ports[UPPER]);
    const lower = this.boxAt(ports[LOWER]);
    return isReversed
      ? { points: corners(points).reverse(), boxes: [lower, upper] }
      : { points: corners(points), boxes: [upper, lower] };
  }

  private boxAt({ block, cells }: Port): number {
    return cells.length ? cells[0].index : frameBoxIndex(this.graph.problem, block.frame as Frame);
  }

  /** From the border on. */
  private endOf(port: Port, end: End): Pair[] {
    const { block, stub } = port;
    if (stub?.lane) {
      const at = this.startOf(block) + stub.at[0];
      return [this.point(at, this.flankOf(block, stub.flank)), this.point(at, stub.lane.place)];
    }
    if (block.kind === 'anchor')
      return [this.point(this.stack.frames[(block.frame as Frame).index][1 - end], block.place)];
    return [this.point(this.startOf(block) + (end === UPPER ? block.depth : 0), placeOf(port))];
  }

  private loop({ node, flank, at, reach }: Stub): Route {
    const [from, to] = at.map((offset) => this.startOf(node) + offset);
    const border = this.flankOf(node, flank);
    const far = border + flank * reach;
    const points = [this.point(from, border), this.point(from, far), this.point(to, far), this.point(to, border)];
    return { points, boxes: [this.cellAt(node, points[0]), this.cellAt(node, points[3])] };
  }

  private rung(rung: Rung): Route {
    const { link, node, other, flank } = rung;
    const at = this.startOf(other) + rungOffset(this.graph, rung);
    const ends = [
      { block: node, point: this.point(at, this.flankOf(node, flank)) },
      { block: other, point: this.point(at, this.flankOf(other, -flank as Flank)) },
    ];
    const [from, to] = link.ends[1].body === other.body ? ends : ends.toReversed();
    return {
      points: [from.point, to.point],
      boxes: [this.cellAt(from.block, from.point), this.cellAt(to.block, to.point)],
    };
  }

  /** The index of the cell or frame on whose border a point lies. */
  private cellAt({ body, frame }: Block, point: Pair): number {
    if (!body) return frameBoxIndex(this.graph.problem, frame as Frame);
    const { cells } = body;
    const holdsPoint = (box: Box): boolean => boxesMeet(box, { lo: point, hi: point });
    return cells[cells.length > 1 ? this.cellBoxes(body).findIndex(holdsPoint) : 0].index;
  }

  /** Beside a line that runs along the flow at `place`. */
  private tagBeside(link: Link, text: MeasuredText, at: number, place: number, flank: Flank): Tag {
    const { across } = this.graph;
    const side = headingAlong(across, flank);
    const box = this.box(
      [at, at + textDepth(this.graph, text)],
      [place, place + flank * tagSize({ text, side })[across]],
    );
    return { role: 'label', owner: link.index, text, side, box };
  }

  private endTag(port: Port, end: End): Tag[] {
    const [label, extent] = [labelAt(port, end), endLabelExtent(this.graph, port, end)];
    if (!label || !extent) return [];
    const start = this.startOf(port.block);
    const at = end === UPPER ? start + port.block.depth + extent[0] : start - extent[1];
    return [
      {
        ...this.tagBeside(port.paths[0].link, label.text, at, placeOf(port), endLabelFlank(this.graph)),
        role: label.role,
      },
    ];
  }

  private stubTag(stub: Stub, text: MeasuredText): Tag {
    const { graph } = this;
    const { node, flank, link, lane } = stub;
    if (!lane) {
      const at = this.startOf(node) + stubTextAt(graph, stub, text);
      return this.tagBeside(link, text, at, this.flankOf(node, flank) + flank * stub.reach, flank);
    }
    return this.legTag(stub, { role: 'label', text }, stub.at[0], stub.linkEnd);
  }

  private rungTag(rung: Rung): Tag[] {
    const { link, node } = rung;
    const text = labelOf(link);
    const end = link.ends[link.ends[0].body === node.body ? 0 : 1];
    return text ? [this.legTag(rung, { role: 'label', text }, rungOffset(this.graph, rung), end)] : [];
  }

  /** On the outside of the loop. */
  private loopTags(loop: Stub): Tag[] {
    return loopLabels(loop).flatMap((label, leg) =>
      label ? this.legTag(loop, label, loop.at[leg], loop.link.ends[leg], leg ? 1 : -1) : [],
    );
  }

  /**
   * Beside a line that leaves a flank at `offset`: after it along the flow if `sign` is 1, and else before it. Without
   * a sign, it is above a level line and after an upright one.
   */
  private legTag(
    { node, flank, link }: Stub | Rung,
    label: LinkLabel,
    offset: number,
    end: LinkEnd,
    sign: number = this.graph.along === 0 ? 1 : -this.sign,
  ): Tag {
    const { graph } = this;
    const side = headingAlong(graph.along, sign * this.sign);
    const size = tagSize({ text: label.text, side });
    const [at, near] = [this.startOf(node) + offset, this.flankOf(node, flank) + flank * stubTextStart(graph, end)];
    const box = this.box([at, at + sign * size[graph.along]], [near, near + flank * size[graph.across]]);
    return { ...label, owner: link.index, side, box };
  }
}
