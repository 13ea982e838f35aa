// Places everything along the flow. After each layer come the borders of the frames that end there, then the tracks
// of the channel, then the borders of the frames that begin with the next layer.
import { type Pair, PITCH } from '../geometry.js';
import type { MeasuredText } from '../measure/types.js';
import { groupBy, largest } from '../numbers.js';
import { labelOf, straightLength, straightPiece } from '../problem/links.js';
import type { Frame } from '../problem/types.js';
import { endLabelExtent } from './end-labels.js';
import { type Block, type End, type LayeredGraph, LOWER, linkEnd, type Path, type Stub, UPPER } from './graph.js';
import { rungOffset } from './rungs.js';
import { titledEnd, titleRoom } from './titles.js';

export interface Stack {
  /** Where each layer begins and ends, and where the first track of the channel after it lies. */
  readonly layers: Pair[];
  readonly firstTracks: number[];
  readonly frames: Pair[];
}

/** The least distances of a label along x and y: after a track, before one, and before a box. */
const TEXT = { afterTrack: [3, 1], beforeTrack: [3, 2], beforeBox: [4, 2], border: [3, 1] } as const;

/** From its first cell to its last, along the flow. */
export function textDepth({ along }: LayeredGraph, { width, height }: MeasuredText): number {
  return (along === 0 ? width : height) - 1;
}

/** Where the label of a stub begins along the flow, from the start of its node. */
export function stubTextAt(graph: LayeredGraph, { lane, at }: Stub, text: MeasuredText): number {
  if (!lane) return Math.max((at[0] + at[1] - textDepth(graph, text)) >> 1, 0);
  return at[0] + (graph.along === 0 ? 2 : 0);
}

export function stackLayers(graph: LayeredGraph, channelDepths: readonly (number | undefined)[]): Stack {
  return new Stacker(graph).run(channelDepths);
}

class Stacker {
  private readonly stack: Stack;
  /** Where the last thing of each kind lies. */
  private readonly last = { box: -Infinity, border: -Infinity, track: -Infinity, text: -Infinity };
  /** Up to where the lines that leave the last boxes must run straight, and up to where their arrowheads reach. */
  private straightUntil = -Infinity;
  private clearUntil = -Infinity;
  private readonly pitch: number;

  constructor(private readonly graph: LayeredGraph) {
    this.stack = { layers: [], firstTracks: [], frames: graph.borders.map((): Pair => [0, 0]) };
    this.pitch = PITCH[graph.along];
  }

  run(channelDepths: readonly (number | undefined)[]): Stack {
    const { graph, last, stack, pitch } = this;
    const { along, problem } = graph;
    const innermostFirst = problem.frames.toReversed();
    const opening = groupBy(innermostFirst, ({ index }) => graph.borders[index][0].first);
    const closing = groupBy(innermostFirst, ({ index }) => graph.borders[index][0].last);
    const arriving = groupBy(graph.paths, ({ ports }) => ports[LOWER].block.first);
    graph.layers.forEach((row, layer) => {
      const start = this.open(row, layer, opening.get(layer) ?? [], arriving.get(layer) ?? []);
      stack.layers.push([start, this.fill(row, layer, start)]);
      this.close(row, closing.get(layer) ?? []);
      const firstTrack = Math.max(
        this.straightUntil,
        last.box + problem.spacing.passing[along],
        last.border + problem.spacing.passing[along],
        last.track + pitch,
        last.text + TEXT.beforeTrack[along],
      );
      stack.firstTracks.push(firstTrack);
      const depth = channelDepths[layer];
      if (depth !== undefined) last.track = firstTrack + depth;
    });
    return stack;
  }

  /** The straight piece that the ports at one end of a layer need, and how much of it is taken by arrowheads. */
  private roomAt(row: readonly Block[], end: End): [straight: number, arrowheads: number] {
    const { problem, along } = this.graph;
    let straight = 0;
    let arrowheads = 0;
    row.forEach(({ kind, ports: { [end]: face } }) => {
      for (let i = 0; kind !== 'lane' && i < face.length; i++) {
        const at = linkEnd(face[i].paths[0], end);
        const room = straightPiece(problem, at, along);
        straight = Math.max(straight, room);
        if (at.hasArrow) arrowheads = Math.max(arrowheads, room);
      }
    });
    return [straight, arrowheads];
  }

  /** How far the labels at one end of a layer reach from their nodes; 0 without any. */
  private labelsAt(row: readonly Block[], end: End): number {
    let reach = 0;
    for (const { kind, ports } of this.graph.endLabels ? row : [])
      if (kind === 'node')
        for (const port of ports[end]) reach = Math.max(reach, endLabelExtent(this.graph, port, end)?.[1] ?? 0);
    return reach;
  }

  private earliestBorder(): number {
    const { last, pitch } = this;
    const { along, problem } = this.graph;
    return Math.max(
      this.clearUntil,
      last.box + pitch,
      last.border + pitch,
      last.track + problem.spacing.passing[along],
      last.text + TEXT.border[along],
    );
  }

  /** To the border of the frame around it, which must not cut the arrowheads at this one. */
  private gapOutside(frame: Frame, row: readonly Block[], end: End): number {
    const anchors = frame.parent ? row.filter((block) => block.kind === 'anchor' && block.frame === frame) : [];
    return Math.max(this.pitch, this.roomAt(anchors, end)[1]);
  }

  private titleRows(frame: Frame, end: End): number {
    return titledEnd(this.graph, frame) === end ? (frame.title?.height ?? 0) : 0;
  }

  /** Returns where the layer starts. */
  private open(row: readonly Block[], layer: number, frames: readonly Frame[], arriving: readonly Path[]): number {
    const { graph, last, pitch } = this;
    const { along, problem } = graph;
    const hasNodes = row.some(({ kind }) => kind === 'node');
    const [straight, arrowheads] = this.roomAt(row, LOWER);
    let boxes = Math.max(
      last.box + problem.spacing.node[along],
      last.border + Math.max(pitch, arrowheads),
      last.track + Math.max(straight, problem.spacing.passing[along]),
      last.text + Math.max(TEXT.beforeBox[along], straight + Number(along === 0 && problem.look === 'modern')),
    );
    const labels = this.labelsAt(row, LOWER);
    if (labels)
      boxes = Math.max(
        boxes,
        Math.max(last.track, last.box, this.clearUntil - 1, last.border) + TEXT.beforeTrack[along] + labels,
        last.text + problem.spacing.text[along] + Number(along === 0) + labels,
      );
    for (const path of arriving) {
      const hasStub = (path.ports[UPPER].stub || path.ports[LOWER].stub) && path.link.minlen <= 1;
      if (!hasStub)
        boxes = Math.max(boxes, this.endOf(path.ports[UPPER].block) + straightLength(problem, path.link, along));
    }
    const insets = new Map<Frame | undefined, number>();
    for (const frame of frames) {
      const padding = along === 0 && graph.crampedTitles.has(frame) ? titleRoom(frame) : 0;
      const least = labels ? labels + TEXT.border[along] : hasNodes ? pitch : 0;
      const contents = Math.max(insets.get(frame) ?? 0, least) + this.titleRows(frame, LOWER);
      const inset = Math.max(contents, hasNodes ? arrowheads : 0) + padding;
      this.stack.frames[frame.index][0] = inset;
      insets.set(frame.parent, Math.max(insets.get(frame.parent) ?? 0, inset + this.gapOutside(frame, row, LOWER)));
    }
    let start = layer === 0 ? 0 : hasNodes ? boxes : Math.max(last.box, last.border, last.track, last.text);
    if (row.some(({ label }) => label?.layer === layer))
      start = Math.max(
        start,
        this.straightUntil,
        this.clearUntil + Number(along === 0 && problem.look === 'modern'),
        last.box + TEXT.afterTrack[along],
        last.track + TEXT.afterTrack[along],
        last.border + TEXT.border[along],
        last.text + problem.spacing.text[along],
      );
    if (!frames.length) return start;
    // Without nodes, the lines of this layer end at the borders.
    const border = Math.max(
      this.earliestBorder(),
      last.border + pitch + 1,
      !hasNodes && arriving.length ? boxes : -Infinity,
    );
    start = Math.max(start, border + largest(frames, ({ index }) => this.stack.frames[index][0]));
    for (const { index } of frames) this.stack.frames[index][0] = start - this.stack.frames[index][0];
    if (!hasNodes) last.border = start;
    return start;
  }

  /** Returns where the layer ends. */
  private fill(row: readonly Block[], layer: number, start: number): number {
    const { graph, last } = this;
    for (const { kind, depth, label, stubs, rungs, ports } of row) {
      if (label?.layer === layer) last.text = Math.max(last.text, start + textDepth(graph, label.text));
      if (kind !== 'node') continue;
      last.box = Math.max(last.box, start + depth);
      if (!graph.endLabels && !stubs.length && !rungs.length) continue;
      for (const port of ports[UPPER]) {
        const extent = endLabelExtent(graph, port, UPPER);
        if (extent) last.text = Math.max(last.text, start + depth + extent[1]);
      }
      for (const stub of stubs)
        if (stub.text)
          last.text = Math.max(last.text, start + stubTextAt(graph, stub, stub.text) + textDepth(graph, stub.text));
      for (const rung of graph.along === 0 ? rungs : []) {
        const text = labelOf(rung.link);
        if (text) last.text = Math.max(last.text, start + rungOffset(graph, rung) + 2 + textDepth(graph, text));
      }
    }
    if (last.box >= start) this.leave(row, last.box);
    return Math.max(start, last.box, last.text);
  }

  private leave(row: readonly Block[], border: number): void {
    const [straight, arrowheads] = this.roomAt(row, UPPER);
    this.straightUntil = Math.max(this.straightUntil, border + straight);
    this.clearUntil = Math.max(this.clearUntil, border + arrowheads);
  }

  private close(row: readonly Block[], frames: readonly Frame[]): void {
    const { graph, stack, last } = this;
    const earliest = this.earliestBorder();
    const after = new Map<Frame | undefined, number>();
    for (const frame of frames) {
      const extent = stack.frames[frame.index];
      const contents = (after.get(frame) ?? earliest) + this.titleRows(frame, UPPER);
      const padding = graph.crampedTitles.has(frame) ? titleRoom(frame) : 0;
      extent[1] = Math.max(contents, graph.along === 0 ? extent[0] + titleRoom(frame) + padding : contents);
      after.set(
        frame.parent,
        Math.max(after.get(frame.parent) ?? earliest, extent[1] + this.gapOutside(frame, row, UPPER)),
      );
      last.border = Math.max(last.border, extent[1]);
    }
    if (row.some(({ kind, ports }) => kind === 'anchor' && ports[UPPER].length)) this.leave(row, last.border);
  }

  private endOf({ kind, frame, first, depth }: Block): number {
    return kind === 'anchor' && frame ? this.stack.frames[frame.index][1] : this.stack.layers[first][0] + depth;
  }
}
