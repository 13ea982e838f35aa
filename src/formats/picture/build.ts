// Makes the graph of what has been found in a picture.
import type { Endpoint } from '../../model/edge.js';
import type { Graph } from '../../model/graph.js';
import type { Node } from '../../model/node.js';
import type { Subgraph } from '../../model/subgraph.js';
import { type Pair, storeAll } from '../shared/importing.js';
import type { Reporter } from '../shared/reporter.js';
import { labelPairs, markPairs, usualHead } from './attributes.js';
import { type Direction, EAST, isAcross } from './compass.js';
import { alignmentOf, type FieldArea, labelOf } from './contents.js';
import type { DrawnEdge, PlacedEnd } from './edges.js';
import type { Figure } from './figures.js';
import { acrossFlow, alongFlow, FLOW_NAMES, flowOf } from './flow.js';
import { pointLook } from './points.js';
import type { Cell, Sheet } from './sheet.js';

export class Builder {
  private readonly graph: Graph;
  private readonly made: Map<Figure, Endpoint> = new Map();
  private readonly nameCounts: Map<string, number> = new Map();
  private readonly fieldsAtBorders: Map<Figure, Map<Cell, FieldArea>> = new Map();
  private portCount = 0;

  constructor(
    private readonly sheet: Sheet,
    private readonly reporter: Reporter,
  ) {
    this.graph = reporter.newGraph();
  }

  /** `figures` has each frame before what is in it. */
  build(figures: readonly Figure[], edges: readonly DrawnEdge[]): Graph {
    const flow = flowOf(edges);
    if (flow !== EAST) this.graph.store('flow', FLOW_NAMES[flow]);
    for (const figure of figures) if (figure.kind === 'frame') this.addGroup(figure);
    const order = alongFlow(flow);
    const turned = edges.map((edge) => withFlow(edge, flow));
    turned.sort((a, b) => order(a.from.figure, b.from.figure) || acrossFlow(flow, a.to.figure, b.to.figure));
    // Nodes that come in the order of their edges need no lines of their own in a source.
    for (const figure of [...turned.flatMap(({ from, to }) => [from.figure, to.figure]), ...figures.toSorted(order)]) {
      if (figure.kind === 'frame' || this.made.has(figure)) continue;
      if (figure.cluster) this.addAutosplit(figure.cluster);
      else this.addNode(figure);
    }
    const usual = usualHead(edges);
    for (const edge of turned) this.addEdge(edge, usual);
    return this.graph;
  }

  private addGroup(figure: Figure): void {
    const parent = figure.parent && (this.made.get(figure.parent) as Subgraph);
    const name = figure.rows.length ? this.nameFor(figure, (wanted) => !this.graph.group(wanted)) : undefined;
    const group = this.graph.addGroup(name, parent);
    const pairs: Pair[] = name === undefined || name === labelOf(figure.rows) ? [] : [['label', labelOf(figure.rows)]];
    if (figure.border !== 'dashed' || name === undefined) pairs.push(['borderstyle', figure.border]);
    if (figure.isTitleBelow) pairs.push(['labelpos', 'bottom']);
    this.finish(figure, group, pairs);
  }

  private addNode(figure: Figure): void {
    const text = labelOf(figure.rows);
    const point = figure.kind === 'bare' ? pointLook(text) : undefined;
    const node = this.graph.addNode(this.nameFor(figure, (name) => !this.graph.node(name), point && 'point'));
    const pairs: Pair[] = node.name === text || point || figure.fields ? [] : [['label', text]];
    node.fields = figure.fields?.whole;
    this.finish(figure, node, [...pairs, ...(point ?? lookOf(figure))]);
  }

  /** Boxes that share walls, in rows as they stand, with gaps where a row has none. */
  private addAutosplit(cluster: readonly Figure[]): void {
    const ranks = (places: number[]): Map<number, number> =>
      new Map([...new Set(places)].sort((a, b) => a - b).map((place, rank) => [place, rank]));
    const [rows, columns] = [ranks(cluster.map(({ top }) => top)), ranks(cluster.map(({ left }) => left))];
    const basename = this.nameFor(cluster[0], (name) => !this.graph.node(`${name}.0`));
    let [count, lastRow, next] = [0, 0, 0];
    const addPart = (row: number, column: number, text: string | undefined): Node => {
      const wanted = `${basename}.${count++}`;
      const node = this.graph.addNode(this.graph.node(wanted) ? undefined : wanted);
      node.part = { basename, row, column, text: text ?? '', isGap: text === undefined };
      return node;
    };
    for (const figure of cluster.toSorted((a, b) => a.top - b.top || a.left - b.left)) {
      const [row, column] = [rows.get(figure.top) as number, columns.get(figure.left) as number];
      for (next = row === lastRow ? next : 0; next < column; next++) addPart(row, next, undefined);
      [lastRow, next] = [row, column + 1];
      this.finish(figure, addPart(row, column, labelOf(figure.rows)), lookOf(figure));
    }
  }

  private finish(figure: Figure, made: Endpoint, pairs: readonly Pair[]): void {
    const span = this.sheet.span(this.sheet.at(figure.left, figure.top));
    this.reporter.checkLimit('nodes', this.graph.nodes.size, span);
    this.reporter.checkLimit('labelLength', made.name.length, span);
    storeAll(made, pairs, this.reporter, span);
    if (made.kind === 'node' && figure.parent) (this.made.get(figure.parent) as Subgraph).include(made);
    this.made.set(figure, made);
  }

  /** A figure is named by its text, and numbered if another has that name. */
  private nameFor(figure: Figure, isFree: (name: string) => boolean, given?: string): string {
    const { fields, rows } = figure;
    const text = fields ? (fields.leaves.find(({ field }) => field.label)?.field.label ?? '') : labelOf(rows);
    const base = given ?? (text.replace(/(?:\\[\\n]|\s)+/g, ' ').trim() || 'box');
    const key = `${figure.kind === 'frame'} ${base}`;
    for (let count = this.nameCounts.get(key) ?? 1; ; count++) {
      const name = count === 1 ? base : `${base} ${count}`;
      if (!isFree(name)) continue;
      this.nameCounts.set(key, count + 1);
      return name;
    }
  }

  private addEdge({ from, to, style, labels }: DrawnEdge, usual: string): void {
    const edge = this.graph.addEdge(this.made.get(from.figure) as Endpoint, this.made.get(to.figure) as Endpoint);
    edge.arrows = !to.marks.length ? 'none' : from.marks.length ? 'both' : 'forward';
    edge.fromPort = this.portAt(from);
    edge.toPort = this.portAt(to);
    const pairs: Pair[] = [
      ...labelPairs(this.sheet, labels, from.cell, to.cell),
      ...(style === 'solid' ? [] : [['style', style] as const]),
      ...markPairs(to.marks, from.marks, usual),
    ];
    storeAll(edge, pairs, this.reporter, this.sheet.span(from.cell));
  }

  /** The field of a record that a line means: the one that it is led to, or that it meets unless that fills the side. */
  private portAt({ figure, target, direction }: PlacedEnd): string | undefined {
    if (!figure.fields) return undefined;
    const met = this.fieldsAtBorder(figure).get(target);
    const fillsSide = (area: FieldArea): boolean =>
      isAcross(direction)
        ? area.bottom - area.top === figure.bottom - figure.top
        : area.right - area.left === figure.right - figure.left;
    const field = figure.fields.leads.get(target)?.field ?? (met && !fillsSide(met) ? met.field : undefined);
    if (field) field.port ??= `f${this.portCount++}`;
    return field?.port;
  }

  private fieldsAtBorder(figure: Figure): Map<Cell, FieldArea> {
    const known = this.fieldsAtBorders.get(figure);
    if (known) return known;
    const fields = new Map<Cell, FieldArea>();
    for (const leaf of figure.fields?.leaves ?? []) {
      for (const y of [figure.top, figure.bottom].filter((side) => side === leaf.top || side === leaf.bottom))
        for (let x = leaf.left + 1; x < leaf.right; x++) fields.set(this.sheet.at(x, y), leaf);
      for (const x of [figure.left, figure.right].filter((side) => side === leaf.left || side === leaf.right))
        for (let y = leaf.top + 1; y < leaf.bottom; y++) fields.set(this.sheet.at(x, y), leaf);
    }
    this.fieldsAtBorders.set(figure, fields);
    return fields;
  }
}

function lookOf({ shape, border, rows, fields }: Figure): Pair[] {
  const align = fields ? undefined : alignmentOf(rows);
  return [
    ...(shape === 'rect' ? [] : [['shape', shape] as const]),
    ...(border === 'solid' ? [] : [['borderstyle', border] as const]),
    ...(align ? [['align', align] as const] : []),
  ];
}

/** An edge that shows no direction runs with the flow. */
function withFlow(edge: DrawnEdge, flow: Direction): DrawnEdge {
  const { from, to } = edge;
  const isEven = !from.marks.length === !to.marks.length;
  return isEven && alongFlow(flow)(from.figure, to.figure) > 0 ? { ...edge, from: to, to: from } : edge;
}
