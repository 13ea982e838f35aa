import type { Assignment, DotListener, Id, NodeMention } from '../../../grammar/dot/parser.js';
import type { Span } from '../../../grammar/shared/problems.js';
import { nameKey } from '../../model/names.js';
import type { Reporter } from '../shared/reporter.js';
import {
  assign,
  type DotAttributes,
  type DotEdge,
  type DotGraph,
  type DotNode,
  type DotScope,
  html,
  NO_ATTRIBUTES,
} from './document.js';

interface End {
  readonly node: DotNode;
  readonly port?: string;
}

type Operand = End[] | Scope;
type Kind = 'graph' | 'node' | 'edge';

/** What a scope remembers in case it is opened again. */
interface Scope extends DotScope {
  /** The defaults written in this very scope; an empty one cancels an outer one. */
  readonly ownDefaults: Record<Kind, Map<string, Assignment>>;
  readonly childrenByName: Map<string, Scope>;
}

interface OpenScope {
  readonly scope: Scope;
  graph: DotAttributes;
  node: DotAttributes;
  edge: DotAttributes;
}

export interface CollectedGraph extends DotGraph {
  /** The defaults in force at the end of the graph. */
  nodeDefaults: DotAttributes;
  edgeDefaults: DotAttributes;
}

/** Gives DOT's statements the meaning that they have in Graphviz. */
export class Collector implements DotListener<Operand> {
  readonly graphs: CollectedGraph[] = [];
  private graph!: CollectedGraph;
  /** From the graph itself to the innermost subgraph. */
  private open: OpenScope[] = [];
  private nodesByName: Map<string, DotNode> = new Map();
  private edgesByIdentity: Map<string, DotEdge> = new Map();
  /** Attributes that belong to one element alone and may be changed in place. The others are shared defaults. */
  private readonly unshared: WeakSet<DotAttributes> = new WeakSet();
  private readonly counts = { nodes: 0, edges: 0, scopes: 0 };
  private hasWarnedOfOperator = false;

  constructor(private readonly reporter: Reporter) {}

  openGraph({ name, isStrict, isDirected }: { name: Id | undefined; isStrict: boolean; isDirected: boolean }): void {
    const scope = newScope(undefined, NO_ATTRIBUTES);
    this.graph = {
      name: name?.text ?? '',
      isStrict,
      isDirected,
      attributes: NO_ATTRIBUTES,
      nodes: [],
      edges: [],
      children: scope.children,
      nodeDefaults: NO_ATTRIBUTES,
      edgeDefaults: NO_ATTRIBUTES,
    };
    this.graphs.push(this.graph);
    this.reporter.checkLimit('nodes', this.graphs.length, name ?? { offset: 0, length: 1 });
    this.open = [{ scope, graph: NO_ATTRIBUTES, node: NO_ATTRIBUTES, edge: NO_ATTRIBUTES }];
    this.nodesByName = new Map();
    this.edgesByIdentity = new Map();
  }

  openSubgraph(name: Id | undefined, span: Span): void {
    this.reporter.checkLimit('depth', this.open.length, span);
    const outer = this.innermost();
    let scope = name && outer.scope.childrenByName.get(this.checked(name));
    if (!scope) {
      this.reporter.checkLimit('nodes', ++this.counts.scopes, span);
      scope = newScope(name?.text, outer.graph);
      outer.scope.children.push(scope);
      if (name) outer.scope.childrenByName.set(name.text, scope);
    }
    this.open.push({
      scope,
      graph: this.extended(outer.graph, 'graph', [...scope.ownDefaults.graph.values()]),
      node: this.extended(outer.node, 'node', [...scope.ownDefaults.node.values()]),
      edge: this.extended(outer.edge, 'edge', [...scope.ownDefaults.edge.values()]),
    });
  }

  closeSubgraph(): Operand {
    const { scope } = this.open.pop() as OpenScope;
    const outer = this.innermost().scope;
    // Braces that only bundle nodes or limit defaults have done their work.
    const isBare = !scope.ownDefaults.graph.size && !scope.attributes.has('rank') && !scope.children.length;
    if (scope.name === undefined && isBare) {
      outer.children.pop();
      this.counts.scopes--;
    }
    return scope;
  }

  node({ name, port }: NodeMention, list: Operand = []): Operand {
    const key = nameKey(this.checked(name));
    let node = this.nodesByName.get(key);
    if (!node) {
      this.reporter.checkLimit('nodes', ++this.counts.nodes, name);
      node = { name: name.text, index: this.graph.nodes.length, attributes: this.innermost().node };
      this.graph.nodes.push(node);
      this.nodesByName.set(key, node);
    }
    for (let depth = 1; depth < this.open.length; depth++) this.open[depth].scope.nodes.add(node);
    this.reporter.checkLimit('edges', (list as End[]).push({ node, port }), name);
    return list;
  }

  operator(isArrow: boolean, count: number, span: Span): void {
    this.reporter.checkLimit('edges', count, span);
    if (isArrow === this.graph.isDirected || this.hasWarnedOfOperator) return;
    this.hasWarnedOfOperator = true;
    if (isArrow) this.warning(span, '`->` in an undirected graph is read as `--`', 'write `digraph` to get arrows');
    else this.warning(span, '`--` in a digraph is read as `->`', 'write `[dir=none]` for an edge without an arrow');
  }

  statement(operands: readonly Operand[], attributes: readonly Assignment[], span: Span): void {
    if (operands.length === 1) {
      if (Array.isArray(operands[0]) && attributes.length)
        for (const { node } of operands[0]) this.update(node, 'node', attributes);
      return;
    }
    const sizes = operands.map((operand) => (Array.isArray(operand) ? operand.length : operand.nodes.size));
    for (let i = 1; i < sizes.length; i++) this.counts.edges += sizes[i - 1] * sizes[i];
    this.reporter.checkLimit('edges', this.counts.edges, span);
    const key = attributes.findLast(([name]) => name.text === 'key')?.[1].text;
    const written = key === undefined ? attributes : attributes.filter(([name]) => name.text !== 'key');
    const shared = this.extended(this.innermost().edge, 'edge', written);
    for (let i = 1; i < operands.length; i++) {
      if (!sizes[i - 1] || !sizes[i]) continue;
      const heads = endsOf(operands[i]);
      for (const tail of endsOf(operands[i - 1])) for (const head of heads) this.edge(tail, head, key, written, shared);
    }
  }

  defaults(kind: Kind, attributes: readonly Assignment[]): void {
    const open = this.innermost();
    if (kind === 'graph') this.update(open.scope, kind, attributes);
    for (const assignment of attributes) open.scope.ownDefaults[kind].set(assignment[0].text, assignment);
    open[kind] = this.extended(open[kind], kind, attributes);
    if (this.open.length === 1)
      Object.assign(this.graph, {
        attributes: open.scope.attributes,
        nodeDefaults: open.node,
        edgeDefaults: open.edge,
      });
  }

  warning(span: Span, message: string, hint?: string): void {
    this.reporter.warning(span, message, hint);
  }

  private edge(
    tail: End,
    head: End,
    key: string | undefined,
    written: readonly Assignment[],
    shared: DotAttributes,
  ): void {
    const identity = this.identityOf(tail.node, head.node, key);
    let edge = identity === undefined ? undefined : this.edgesByIdentity.get(identity);
    if (edge) this.update(edge, 'edge', written);
    else {
      edge = { from: tail.node, to: head.node, key, index: this.graph.edges.length, attributes: shared };
      this.graph.edges.push(edge);
      if (identity !== undefined) this.edgesByIdentity.set(identity, edge);
    }
    const isTurned = edge.from !== tail.node;
    this.setPort(edge, 'tailport', (isTurned ? head : tail).port, written);
    this.setPort(edge, 'headport', (isTurned ? tail : head).port, written);
    for (let depth = 1; depth < this.open.length; depth++) this.open[depth].scope.edges.add(edge);
  }

  /** What makes two statements speak of one edge, if anything does. */
  private identityOf(tail: DotNode, head: DotNode, key: string | undefined): string | undefined {
    const { isStrict, isDirected } = this.graph;
    if (!isStrict && key === undefined) return undefined;
    const [first, second] = isDirected || tail.index < head.index ? [tail, head] : [head, tail];
    return `${first.index} ${second.index} ${isStrict ? '' : key}`;
  }

  private setPort(edge: DotEdge, name: string, port: string | undefined, written: readonly Assignment[]): void {
    if (port !== undefined && !written.some(([{ text }]) => text === name))
      assign(this.ownAttributes(edge), 'edge', name, port);
  }

  private update(element: { attributes: DotAttributes }, kind: Kind, assignments: readonly Assignment[]): void {
    if (assignments.length) this.assignAll(this.ownAttributes(element), kind, assignments);
  }

  assignment(count: number, span: Span): void {
    // A list is held whole until its statement ends; one of usual length costs nothing.
    if (count > 100) this.reporter.countParts(4, span);
  }

  private ownAttributes(element: { attributes: DotAttributes }): Map<string, string> {
    if (!this.unshared.has(element.attributes)) {
      element.attributes = new Map(element.attributes);
      this.unshared.add(element.attributes);
    }
    return element.attributes as Map<string, string>;
  }

  private extended(base: DotAttributes, kind: Kind, assignments: readonly Assignment[]): DotAttributes {
    return assignments.length ? this.assignAll(new Map(base), kind, assignments) : base;
  }

  private assignAll(attributes: Map<string, string>, kind: Kind, assignments: readonly Assignment[]): DotAttributes {
    for (const [name, value] of assignments) {
      const text = this.checked(value);
      if (name.text === 'minlen') this.reporter.checkLimit('span', Number.parseInt(text, 10) || 0, value);
      assign(attributes, kind, this.checked(name), value.isHtml ? html(text) : text);
    }
    return attributes;
  }

  private checked(id: Id): string {
    this.reporter.checkLimit('labelLength', id.text.length, id);
    return id.text;
  }

  private innermost(): OpenScope {
    return this.open[this.open.length - 1];
  }
}

function newScope(name: string | undefined, attributes: DotAttributes): Scope {
  const ownDefaults = { graph: new Map(), node: new Map(), edge: new Map() };
  return { name, attributes, nodes: new Set(), edges: new Set(), children: [], ownDefaults, childrenByName: new Map() };
}

function endsOf(operand: Operand): End[] {
  if (Array.isArray(operand)) return operand;
  return [...operand.nodes].sort((a, b) => a.index - b.index).map((node) => ({ node }));
}
