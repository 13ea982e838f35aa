import type { Edge } from './edge.js';
import { Element } from './element.js';
import type { Graph } from './graph.js';
import type { Node } from './node.js';

/** A named set of a graph's nodes and edges. Subgraphs nest and may share nodes; a group is one that is drawn. */
export class Subgraph extends Element {
  /** @internal Members, those of nested subgraphs included. */
  readonly nodeSet: Set<Node> = new Set();
  /** @internal */
  readonly edgeSet: Set<Edge> = new Set();
  /** @internal */
  readonly children: Set<Subgraph> = new Set();
  /** @internal Edges that end at this group. */
  readonly incoming: Set<Edge> = new Set();
  /** @internal */
  readonly outgoing: Set<Edge> = new Set();

  /** @internal */
  constructor(
    readonly graph: Graph,
    readonly kind: 'group' | 'subgraph',
    public name: string,
    readonly isAnonymous: boolean,
    public parent: Subgraph | undefined,
  ) {
    super();
  }

  /** The innermost group around this subgraph. */
  get group(): Subgraph | undefined {
    let around = this.parent;
    while (around && around.kind !== 'group') around = around.parent;
    return around;
  }

  get nodes(): ReadonlySet<Node> {
    return this.nodeSet;
  }

  get edges(): ReadonlySet<Edge> {
    return this.edgeSet;
  }

  get subgraphs(): ReadonlySet<Subgraph> {
    return this.children;
  }

  /**
   * Makes a node or an edge a member, here and in the subgraphs around.
   * A node that is in two unrelated groups is drawn in the first.
   */
  include(member: Node | Edge): this {
    for (let scope: Subgraph | undefined = this; scope; scope = scope.parent) {
      if (member.kind === 'node') scope.nodeSet.add(member);
      else scope.edgeSet.add(member);
    }
    const group = this.kind === 'group' ? this : this.group;
    if (group && (!member.group || group.isWithin(member.group))) member.group = group;
    return this;
  }

  /** Takes a member out of this subgraph and those nested in it. It stays in the graph. */
  exclude(member: Node | Edge): this {
    const scopes: Subgraph[] = [this];
    for (const scope of scopes) {
      const wasMember = member.kind === 'node' ? scope.nodeSet.delete(member) : scope.edgeSet.delete(member);
      if (wasMember) for (const child of scope.children) scopes.push(child);
    }
    if (member.group?.isWithin(this)) member.group = this.group;
    return this;
  }

  /** Whether this is `other` or is nested in it. */
  isWithin(other: Subgraph): boolean {
    for (let scope: Subgraph | undefined = this; scope; scope = scope.parent) if (scope === other) return true;
    return false;
  }

  /** @internal Nests this subgraph elsewhere. The caller rules out cycles. */
  moveTo(parent: Subgraph | undefined): void {
    const members = [...this.nodeSet, ...this.edgeSet];
    for (let scope = this.parent; scope; scope = scope.parent) {
      for (const node of this.nodeSet) scope.nodeSet.delete(node);
      for (const edge of this.edgeSet) scope.edgeSet.delete(edge);
    }
    this.parent?.children.delete(this);
    this.parent = parent;
    parent?.children.add(this);
    for (const member of members) parent?.include(member);
  }
}
