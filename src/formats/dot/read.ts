import { parseDot } from '../../../grammar/dot/parser.js';
import type { Edge } from '../../model/edge.js';
import type { Element } from '../../model/element.js';
import type { Field } from '../../model/field.js';
import { Graph } from '../../model/graph.js';
import type { Limits } from '../../model/limits.js';
import type { Node } from '../../model/node.js';
import type { Subgraph } from '../../model/subgraph.js';
import { Reporter } from '../shared/reporter.js';
import type { ReadContext } from '../types.js';
import { inheritedBy, keepRest, readLook, storeLook } from './attributes.js';
import { type CollectedGraph, Collector } from './collect.js';
import { booleanOf, type DotAttributes, type DotScope, hasClusterName } from './document.js';
import { EDGE_ENDS, readFrame } from './ends.js';
import { interpret } from './interpret.js';
import { keptForm } from './kept.js';

const PARTS_A_CELL = 2;

export function readDot(text: string, context: ReadContext): Graph[] {
  const reporter = new Reporter(text, context);
  const collector = new Collector(reporter);
  reporter.syntaxErrors(parseDot(text, collector));
  reporter.finish();
  return collector.graphs.map((graph) => buildGraph(graph, context.limits, reporter));
}

function buildGraph(source: CollectedGraph, limits: Limits, reporter: Reporter): Graph {
  const graph = new Graph({ name: source.name, directed: source.isDirected, strict: source.isStrict });
  const apply = (element: Element, dot: DotAttributes, inherited?: DotAttributes): void => {
    const look = readLook(element, dot, limits);
    storeLook(element, look);
    if (dot.size || inherited || look.size) keepRest(element, dot, look, inherited);
  };
  graph.store('colorscheme', 'x11');
  graph.classes.set('node', new Map([['shape', 'ellipse']]));
  const graphAttributes = withoutCharset(source.attributes);
  apply(graph, graphAttributes);

  const nodes = source.nodes.map(({ name }) => graph.addNode(name));
  const edges = source.edges.map(({ from, to, key }) => graph.addEdge(nodes[from.index], nodes[to.index], { key }));
  const addScopes = (scopes: readonly DotScope[], parent: Subgraph | undefined, around: DotAttributes): void => {
    for (const scope of scopes) {
      const attributes = withoutCharset(scope.attributes);
      // Graphviz does not draw an empty cluster.
      const isGroup = scope.nodes.size > 0 && (hasClusterName(scope.name) || booleanOf(attributes.get('cluster')));
      const subgraph = graph.createSubgraph(isGroup ? 'group' : 'subgraph', scope.name, parent);
      for (const { index } of scope.nodes) subgraph.include(nodes[index]);
      for (const { index } of scope.edges) subgraph.include(edges[index]);
      apply(subgraph, attributes, inheritedBy(subgraph, around));
      addScopes(scope.children, subgraph, attributes);
    }
  };
  addScopes(source.children, undefined, graphAttributes);

  for (const { index, attributes } of source.nodes) {
    apply(nodes[index], attributes);
    // One default label can give thousands of cells to each of thousands of nodes.
    const { fields } = nodes[index];
    if (fields) reporter.countParts(PARTS_A_CELL * cellCount(fields));
  }
  const isCompound = booleanOf(graphAttributes.get('compound'));
  for (const { index, attributes } of source.edges)
    if (attributes.size) apply(edges[index], isCompound ? takeFrames(edges[index], attributes) : attributes);
  moveToClass(nodes, source.nodeDefaults);
  moveToClass(edges, source.edgeDefaults);
  return graph;
}

function cellCount({ rows = [] }: Field): number {
  return rows.flat().reduce((count, cell) => count + cellCount(cell), 1);
}

/** The text is decoded by now, and is written as UTF-8. */
function withoutCharset(attributes: DotAttributes): DotAttributes {
  if (/^utf-?8$/i.test(attributes.get('charset') ?? 'utf8')) return attributes;
  return new Map([...attributes].filter(([name]) => name !== 'charset'));
}

/** Sets the frames at which an edge ends, and gives the attributes that are left. */
function takeFrames(edge: Edge, attributes: DotAttributes): DotAttributes {
  const rest = new Map(attributes);
  for (const end of EDGE_ENDS) {
    edge[end.frame] = readFrame(attributes.get(end.dotFrame), edge, end);
    if (edge[end.frame]) rest.delete(end.dotFrame);
  }
  return rest;
}

/** Says once what the graph's `node [...]` or `edge [...]` gave to all, so that other formats do not repeat it. */
function moveToClass(elements: readonly (Node | Edge)[], defaults: DotAttributes): void {
  if (elements.length < 2) return;
  const { graph, kind } = elements[0];
  const kept = [...defaults].filter(([name]) => name !== 'label').map(([name, value]) => keptForm(name, value));
  for (const [name, value] of [...interpret(elements[0], defaults, false), ...kept]) {
    if (!elements.every(({ attributes }) => attributes.has(name))) continue;
    graph.classes.set(kind, (graph.classes.get(kind) ?? new Map<string, string>()).set(name, value));
    for (const element of elements) if (element.attributes.get(name) === value) element.unset(name);
  }
}
