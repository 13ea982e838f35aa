import { Edge, type Endpoint } from './edge.js';
import { Element } from './element.js';
import { Node } from './node.js';
import { Subgraph } from './subgraph.js';

export interface GraphOptions {
  name?: string;
  /** Default: true. */
  directed?: boolean;
  /** A strict graph has at most one edge between two nodes. */
  strict?: boolean;
}

/** The root of the model. It owns its nodes, edges and subgraphs, and keeps them in creation order. */
export class Graph extends Element {
  readonly kind = 'graph';
  readonly graph: Graph = this;
  name: string;
  readonly isDirected: boolean;
  readonly isStrict: boolean;
  /** @internal Class blocks by selector: `node`, `edge.red`, `.red`. */
  readonly classes: Map<string, Map<string, string>> = new Map();
  private readonly nodeSet: Set<Node> = new Set();
  private readonly edgeSet: Set<Edge> = new Set();
  private readonly subgraphSet: Set<Subgraph> = new Set();
  private readonly nodesByName: Map<string, Node> = new Map();
  private readonly groupsByName: Map<string, Subgraph> = new Map();
  private anonymousCount = 0;

  constructor({ name = '', directed = true, strict = false }: GraphOptions = {}) {
    super();
    this.name = name;
    this.isDirected = directed;
    this.isStrict = strict;
  }

  get nodes(): ReadonlySet<Node> {
    return this.nodeSet;
  }

  get edges(): ReadonlySet<Edge> {
    return this.edgeSet;
  }

  /** All subgraphs and groups, at any depth. */
  get subgraphs(): ReadonlySet<Subgraph> {
    return this.subgraphSet;
  }

  /** The subgraphs that are drawn, at any depth. */
  get groups(): Subgraph[] {
    return [...this.subgraphSet].filter((subgraph) => subgraph.kind === 'group');
  }

  node(name: string): Node | undefined {
    return this.nodesByName.get(name.normalize());
  }

  group(name: string): Subgraph | undefined {
    return this.groupsByName.get(name.normalize());
  }

  /** The node of that name, made if need be. Without a name, a new anonymous node. */
  addNode(name?: string): Node {
    const known = name === undefined ? undefined : this.node(name);
    if (known) return known;
    const node = new Node(this, name ?? this.unusedName(), name === undefined);
    this.nodeSet.add(node);
    this.nodesByName.set(node.name.normalize(), node);
    return node;
  }

  /** A new edge; names stand for nodes, which are made if need be. A strict graph returns the edge it has. */
  addEdge(from: Endpoint | string, to: Endpoint | string, { key }: { key?: string } = {}): Edge {
    const tail = typeof from === 'string' ? this.addNode(from) : from;
    const head = typeof to === 'string' ? this.addNode(to) : to;
    const known =
      this.isStrict || key !== undefined ? this.edge(tail, head, this.isStrict ? undefined : key) : undefined;
    if (known) return known;
    const edge = new Edge(this, tail, head, key);
    this.edgeSet.add(edge);
    tail.outgoing.add(edge);
    head.incoming.add(edge);
    return edge;
  }

  /** The first edge from one end to the other (either way round in an undirected graph), with that key if given. */
  edge(from: Endpoint, to: Endpoint, key?: string): Edge | undefined {
    const fits = (edge: Edge): boolean => key === undefined || edge.key === key;
    for (const edge of from.outgoing) if (edge.to === to && fits(edge)) return edge;
    if (!this.isDirected) for (const edge of from.incoming) if (edge.from === to && fits(edge)) return edge;
    return undefined;
  }

  /** The group of that name, made inside `parent` if need be. Without a name, a new anonymous group. */
  addGroup(name?: string, parent?: Subgraph): Subgraph {
    return (name === undefined ? undefined : this.group(name)) ?? this.createSubgraph('group', name, parent);
  }

  /** @internal Always a new subgraph: DOT lets two parents each have a subgraph of one name. */
  createSubgraph(kind: 'group' | 'subgraph', name: string | undefined, parent: Subgraph | undefined): Subgraph {
    const subgraph = new Subgraph(this, kind, name ?? this.unusedName(), name === undefined, parent);
    this.subgraphSet.add(subgraph);
    parent?.children.add(subgraph);
    if (kind === 'group' && !this.group(subgraph.name)) this.groupsByName.set(subgraph.name.normalize(), subgraph);
    return subgraph;
  }

  deleteEdge(edge: Edge): void {
    this.edgeSet.delete(edge);
    edge.from.outgoing.delete(edge);
    edge.to.incoming.delete(edge);
    for (const subgraph of this.subgraphSet) subgraph.edgeSet.delete(edge);
  }

  /** Deletes a node with its edges. */
  deleteNode(node: Node): void {
    for (const edge of [...node.incoming, ...node.outgoing]) this.deleteEdge(edge);
    this.nodeSet.delete(node);
    this.nodesByName.delete(node.name.normalize());
    for (const subgraph of this.subgraphSet) subgraph.nodeSet.delete(node);
  }

  private unusedName(): string {
    let name: string;
    do name = `#${this.anonymousCount++}`;
    while (this.nodesByName.has(name) || this.groupsByName.has(name));
    return name;
  }
}
