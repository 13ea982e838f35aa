// What the model holds but Graph::Easy's language cannot say travels in custom attributes, which the original ignores.
// Files keep these names for ever.
import type { AttributePair } from '../../model/attributes/validation.js';
import type { Arrows, Edge, Endpoint } from '../../model/edge.js';
import type { Element } from '../../model/element.js';
import type { Graph } from '../../model/graph.js';
import type { Limits } from '../../model/limits.js';
import type { Node } from '../../model/node.js';
import type { Subgraph } from '../../model/subgraph.js';
import { decodeFields, fieldsAsLabel } from './fields.js';

export const EXTRA = {
  /** The graph's name, or the real name of a node or group that brackets cannot hold. */
  name: 'x-easygraph-name',
  strict: 'x-easygraph-strict',
  fields: 'x-easygraph-fields',
  /** `same 1`: the node is in the first of the subgraphs that have `rank=same`. */
  rank: 'x-easygraph-rank',
  /** The edge is written the way its head points, but runs the other way: DOT's `dir=back`. */
  back: 'x-easygraph-back',
  key: 'x-easygraph-key',
  fromPort: 'x-easygraph-from-port',
  toPort: 'x-easygraph-to-port',
  fromFrame: 'x-easygraph-from-frame',
  toFrame: 'x-easygraph-to-frame',
} as const;

/** Attribute values keep only the blanks of ASCII, so the others are spelt `\u3000`. */
export function encodeExact(text: string): string {
  return text.replace(/[^\S\0- ]|[\x80-\x9f]|\\(?=u)/g, (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

export function decodeExact(text: string): string {
  return text.replace(/\\u([\da-f]{4})/g, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)));
}

/** The name that an attribute has on the same edge written the other way round. */
export function mirrored(name: string): string {
  return name === 'start' ? 'end' : name === 'end' ? 'start' : name;
}

/** Makes an edge as it was written. */
export function connect(from: Endpoint, to: Endpoint, arrows: Arrows, attributes: ReadonlyMap<string, string>): Edge {
  const isBack = arrows === 'forward' && attributes.has(EXTRA.back);
  const key = attributes.get(EXTRA.key);
  const edge = from.graph.addEdge(isBack ? to : from, isBack ? from : to, key === undefined ? undefined : { key });
  edge.arrows = isBack ? 'back' : arrows;
  for (const [name, value] of attributes) {
    if (name === EXTRA.fromPort) edge.fromPort = value;
    else if (name === EXTRA.toPort) edge.toPort = value;
    else if (name !== EXTRA.key && name !== EXTRA.back) edge.store(isBack ? mirrored(name) : name, value);
  }
  return edge;
}

/** The counterpart of `connect`. */
export function edgeExtras(edge: Edge, nameOf: (end: Endpoint) => string): AttributePair[] {
  const extras: [string, string | undefined][] = [
    [EXTRA.back, edge.arrows === 'back' ? 'true' : undefined],
    [EXTRA.key, edge.key],
    [EXTRA.fromPort, edge.fromPort],
    [EXTRA.toPort, edge.toPort],
    [EXTRA.fromFrame, edge.fromFrame && nameOf(edge.fromFrame)],
    [EXTRA.toFrame, edge.toFrame && nameOf(edge.toFrame)],
  ];
  return extras.filter((pair): pair is AttributePair => pair[1] !== undefined);
}

/** Moves the remaining extras from attributes into the model. One that makes no sense stays an attribute. */
export function restoreExtras(graph: Graph, limits: Limits): void {
  for (const edge of graph.edges)
    for (const side of ['fromFrame', 'toFrame'] as const)
      consume(edge, EXTRA[side], (name) => {
        edge[side] = graph.group(name) ?? graph.group(name.replace(/^Group /, ''));
        return edge[side] !== undefined;
      });
  const ranks = new Map<string, Subgraph>();
  for (const node of graph.nodes) {
    consume(node, EXTRA.fields, (text) => restoreFields(node, text, limits));
    consume(node, EXTRA.rank, (text) => restoreRanks(node, text, ranks));
  }
  for (const end of [...graph.nodes, ...graph.groups])
    consume(end, EXTRA.name, (text) => {
      const name = decodeExact(text);
      const isFree = !(end.kind === 'node' ? graph.node(name) : graph.group(name));
      if (isFree) graph.rename(end, name);
      return isFree;
    });
  graph.name = decodeExact(graph.attributes.get(EXTRA.name) ?? '');
  graph.unset(EXTRA.name).unset(EXTRA.strict);
}

function consume(element: Element, name: string, restore: (value: string) => boolean): void {
  const value = element.attributes.get(name);
  if (value !== undefined && restore(value)) element.unset(name);
}

function restoreFields(node: Node, text: string, limits: Limits): boolean {
  node.fields = decodeFields(text, limits);
  // This label was only there for the original to show.
  if (node.fields && node.attributes.get('label') === fieldsAsLabel(node.fields)) node.unset('label');
  return node.fields !== undefined;
}

function restoreRanks(node: Node, text: string, ranks: Map<string, Subgraph>): boolean {
  const names = text.split(', ');
  if (!names.every((name) => /^(same|min|max|source|sink) \d+$/.test(name))) return false;
  for (const name of names) {
    const subgraph = ranks.get(name) ?? node.graph.addSubgraph().set({ rank: name.split(' ')[0] });
    ranks.set(name, subgraph.include(node));
  }
  return true;
}
