import type { Edge, Endpoint } from '../../model/edge.js';
import type { Graph } from '../../model/graph.js';
import { marksAt } from '../../model/marks.js';
import type { Node } from '../../model/node.js';
import type { Subgraph } from '../../model/subgraph.js';
import { type Axis, across, axisOf, boxOf, HEADINGS, type Heading, turn } from '../geometry.js';
import type { MeasuredText, MeasureOptions } from '../measure/types.js';
import { FLOW_WEIGHT } from '../tuning.js';
import { isExposed, isOutermost } from './bodies.js';
import { EdgeReader, type EndSettings } from './edge-settings.js';
import { commonFrame, isWithin } from './frames.js';
import { ANY_PORT, headingNamed, minlenExtra, ownFlow, portNamed } from './hints.js';
import type { Cell, Frame, Link, LinkEnd, LinkLabel, Problem } from './types.js';

const NO_MARKS = [0, 0] as const;

export interface LinkContext {
  readonly graph: Graph;
  readonly flow: Heading;
  readonly cellsOf: ReadonlyMap<Node, readonly Cell[]>;
  readonly frames: ReadonlyMap<Subgraph, Frame>;
  readonly measure: MeasureOptions;
  readonly mergesOpposite: boolean;
}

export function buildLinks(context: LinkContext): Link[] {
  const reader = new EdgeReader(context.measure);
  const builder = new LinkBuilder(context, reader);
  const twins = context.mergesOpposite ? pairOpposites(context.graph, reader) : undefined;
  const merged = new Set(twins?.values());
  const links: Link[] = [];
  for (const edge of context.graph.edges)
    if (!merged.has(edge)) links.push(builder.link(edge, twins?.get(edge), links.length));
  weighBranches(context.graph, links);
  return links;
}

export function labelOf({ labels }: Link): MeasuredText | undefined {
  return labels.length && !isAtEnd(labels[0]) ? labels[0].text : undefined;
}

/** Whether it is a `headlabel` or a `taillabel`. */
export function isAtEnd({ role }: LinkLabel): boolean {
  return role !== 'label';
}

/** For a bare line of no least length that ties a leaf to something else, as a note is tied: the end with the leaf. */
export function leafEndOf({ edge, ends, labels, minlen }: Link): 0 | 1 | undefined {
  if (minlen !== 0 || labels.length || ends.some(({ hasArrow, side }) => hasArrow || side !== undefined))
    return undefined;
  const isLeaf = ({ incoming, outgoing }: Endpoint): boolean => incoming.size + outgoing.size === 1;
  return ends[1].body && isLeaf(edge.to) ? 1 : ends[0].body && isLeaf(edge.from) ? 0 : undefined;
}

export function isAside(link: Link): boolean {
  return leafEndOf(link) !== undefined;
}

/** Whether it runs from a parent to its child: its one head is the hollow triangle of inheritance, at its start. */
export function isInheritance({ edge, ends }: Link): boolean {
  const [mark] = ends[0].hasArrow && !ends[1].hasArrow ? marksAt(edge, 'tail') : [];
  return mark?.shape === 'normal' && mark.style === 'closed';
}

/** Whether its marks reach into the columns on both sides of an upright line, as a crow's foot does. */
export function hasWideMarks({ marks }: LinkEnd): boolean {
  return marks[0] > 1;
}

/** The least distance from border to border for a line without bends or label. */
export function straightLength({ spacing }: Problem, { ends, minlen }: Link, axis: Axis): number {
  return (
    spacing.straight[axis] + Math.max(ends[0].marks[axis] + ends[1].marks[axis] - 1, 0) + minlenExtra(minlen, axis)
  );
}

/** From the border to the first bend or crossing. */
export function straightPiece({ spacing }: Problem, { hasArrow, marks }: LinkEnd, axis: Axis): number {
  return hasArrow ? spacing.head[axis] + Math.max(marks[axis] - 1, 0) : spacing.tail[axis];
}

/** Maps an edge to a later one that runs the other way and says nothing that the first does not. */
function pairOpposites(graph: Graph, reader: EdgeReader): Map<Edge, Edge> {
  const twins = new Map<Edge, Edge>();
  const waiting = new Map<Endpoint, Map<Endpoint, Edge[]>>();
  const says = (edge: Edge): string => `${reader.read(edge).looks}${edge.get('label') ?? ''}`;
  for (const edge of graph.edges) {
    const hasEnds = ['start', 'end', 'headlabel', 'taillabel', 'xlabel'].some((name) => edge.get(name));
    if (edge.arrows !== 'forward' || edge.from === edge.to || hasEnds || edge.fromPort || edge.toPort) continue;
    const opposites = waiting.get(edge.to)?.get(edge.from) ?? [];
    const match = opposites.findIndex((other) => says(other) === says(edge));
    if (match >= 0) twins.set(opposites.splice(match, 1)[0], edge);
    else {
      const byTarget = waiting.get(edge.from) ?? new Map<Endpoint, Edge[]>();
      waiting.set(edge.from, byTarget.set(edge.to, [...(byTarget.get(edge.to) ?? []), edge]));
    }
  }
  return twins;
}

class LinkBuilder {
  /** How the first edge to each node is heading, which relative flows turn from. */
  private readonly arrivals = new Map<Endpoint, Heading>();

  constructor(
    private readonly context: LinkContext,
    private readonly reader: EdgeReader,
  ) {}

  link(edge: Edge, twin: Edge | undefined, index: number): Link {
    const settings = this.reader.read(edge);
    const { labels, minlen, ranks, branch } = settings;
    const { arrows } = edge;
    const hasHead = (arrows === 'forward' || arrows === 'both') && settings.ends[1].showsHead;
    const hasTail = (twin !== undefined || arrows === 'back' || arrows === 'both') && settings.ends[0].showsHead;
    const mayShare = hasHead !== hasTail && edge.from !== edge.to && !labels.some(isAtEnd);
    const trunk = mayShare ? settings.looks : undefined;
    const ends = [
      this.end(edge, 0, settings.ends[0], hasTail, trunk),
      this.end(edge, 1, settings.ends[1], hasHead, trunk),
    ] as const;
    const { heading, flowWeight } = this.direction(edge, settings.flow, ends[0], ends[1]);
    if (!this.arrivals.has(edge.to)) this.arrivals.set(edge.to, heading);
    const isSteered = ranks && flowWeight >= FLOW_WEIGHT.group;
    return {
      index,
      edge,
      twin,
      ends,
      labels,
      heading,
      isSteered,
      isMain: false,
      branch,
      flowWeight: ranks ? flowWeight : 0,
      minlen,
      ranks,
    };
  }

  private flowIn(frame: Frame | undefined): Heading {
    return frame?.flow ?? this.context.flow;
  }

  private frameAround(endpoint: Endpoint): Frame | undefined {
    return endpoint.group && this.context.frames.get(endpoint.group);
  }

  private ownFlowOf(endpoint: Endpoint): string | undefined {
    return endpoint.kind === 'node' ? ownFlow(endpoint) : undefined;
  }

  private flowAt(endpoint: Endpoint): Heading {
    const around = this.flowIn(this.frameAround(endpoint));
    const own = this.ownFlowOf(endpoint);
    return own === undefined ? around : headingNamed(own, this.arrivals.get(endpoint) ?? around);
  }

  private direction(
    edge: Edge,
    own: string | undefined,
    start: LinkEnd,
    end: LinkEnd,
  ): Pick<Link, 'heading' | 'flowWeight'> {
    if (own !== undefined) {
      const heading = headingNamed(own, this.arrivals.get(edge.from) ?? this.flowAt(edge.from));
      return { heading, flowWeight: FLOW_WEIGHT.hint };
    }
    if (this.ownFlowOf(edge.from) !== undefined)
      return { heading: this.flowAt(edge.from), flowWeight: FLOW_WEIGHT.hint };
    const heading = this.flowIn(commonFrame(this.frameAround(edge.from), this.frameAround(edge.to)));
    const leavesAside = start.side !== undefined && start.side !== heading;
    const entersAside = end.side !== undefined && end.side !== turn(heading, 2);
    if (leavesAside || entersAside) return { heading, flowWeight: FLOW_WEIGHT.undirected };
    if (heading !== this.context.flow) return { heading, flowWeight: FLOW_WEIGHT.group };
    const isDirected = edge.arrows === 'forward' || edge.arrows === 'back';
    return { heading, flowWeight: isDirected ? FLOW_WEIGHT.plain : FLOW_WEIGHT.undirected };
  }

  private end(edge: Edge, which: 0 | 1, settings: EndSettings, hasArrow: boolean, looks: string | undefined): LinkEnd {
    const endpoint = which === 0 ? edge.from : edge.to;
    const other = which === 0 ? edge.to : edge.from;
    const isLoop = endpoint === other;
    const port = settings.port ? portNamed(settings.port, this.flowAt(endpoint)) : ANY_PORT;
    const frame = this.frameAtEnd(endpoint, which === 0 ? edge.fromFrame : edge.toFrame, other);
    const all = frame ? [] : (this.context.cellsOf.get(endpoint as Node) as readonly Cell[]);
    const { cells, inner } = cellsOfPort(all, which === 0 ? edge.fromPort : edge.toPort);
    const isOpen = port.side === undefined || frame || cells.some((cell) => isExposed(cell, port.side as Heading));
    const side = isOpen ? port.side : undefined;
    const slot = isOpen && !isLoop ? port.slot : undefined;
    const joint = isLoop ? undefined : slot === undefined ? settings.joint : `${side},${slot}`;
    const isApart = joint !== undefined || frame !== undefined || settings.keepsApart || all[0]?.shape === 'bar';
    const trunk = isApart || looks === undefined ? undefined : looks + (side ?? '');
    return {
      body: all[0]?.body,
      frame,
      cells,
      side,
      slot,
      joint,
      trunk,
      hasArrow,
      marks: hasArrow ? settings.marks : NO_MARKS,
      inner,
    };
  }

  /** Like Graphviz, cuts an edge at a frame only if that frame parts its two ends. */
  private frameAtEnd(endpoint: Endpoint, cutAt: Subgraph | undefined, other: Endpoint): Frame | undefined {
    if (endpoint.kind !== 'node') return this.context.frames.get(endpoint);
    const frame = cutAt && this.context.frames.get(cutAt);
    const partsEnds = frame && isWithin(this.frameAround(endpoint), frame) && !isWithin(this.frameAround(other), frame);
    return partsEnds ? frame : undefined;
  }
}

/** One of two branches may well go to the side. A path should not, nor one of many siblings. */
function weighBranches({ edges }: Graph, links: readonly Link[]): void {
  // A node's own `incoming` and `outgoing` are sets, which a large graph would pay megabytes for.
  const incoming = new Map<Endpoint, number>();
  const outgoing = new Map<Endpoint, number>();
  for (const { from, to } of edges) {
    outgoing.set(from, (outgoing.get(from) ?? 0) + 1);
    incoming.set(to, (incoming.get(to) ?? 0) + 1);
  }
  for (const link of links) {
    if (link.flowWeight !== FLOW_WEIGHT.plain) continue;
    const branches = outgoing.get(link.edge.from) as number;
    const joining = incoming.get(link.edge.to) as number;
    if (branches === 1 && (joining === 1 || incoming.has(link.edge.from))) link.flowWeight = FLOW_WEIGHT.path;
    else if (branches > 2 || joining > 2) link.flowWeight = FLOW_WEIGHT.fan;
  }
}

/** The cells of a record that a port names. For one that is walled in, the outer cells in line with it. */
function cellsOfPort(cells: readonly Cell[], port: string | undefined): Pick<LinkEnd, 'cells' | 'inner'> {
  if (port === undefined || cells.length < 2) return { cells, inner: undefined };
  const { body, measured } = cells[0];
  const rect = measured.port(port, { x: 0, y: 0, width: body.size[0] + 1, height: body.size[1] + 1 });
  if (!rect) return { cells, inner: undefined };
  const { lo, hi } = boxOf(rect);
  const inLine = ({ box }: Cell, axis: 0 | 1): boolean => box.lo[axis] < hi[axis] && lo[axis] < box.hi[axis];
  const named = cells.filter((cell) => inLine(cell, 0) && inLine(cell, 1));
  if (named.some((cell) => HEADINGS.some((side) => isOutermost(cell, side)))) return { cells: named, inner: undefined };
  const isInLine = (cell: Cell): boolean =>
    HEADINGS.some((side) => isOutermost(cell, side) && inLine(cell, across(axisOf(side))));
  return { cells: cells.filter(isInLine), inner: { lo, hi } };
}
