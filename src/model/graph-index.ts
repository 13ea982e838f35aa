import type { Edge, Endpoint } from './edge.js';
import type { Element } from './element.js';
import type { Graph } from './graph.js';
import { nameKey } from './names.js';
import type { Node } from './node.js';
import type { Subgraph } from './subgraph.js';

/** Up to this many edges, a scan is quicker than a table. */
const SCAN_LIMIT = 8;
/** The attributes whose value is the name of a node. */
export const NODE_REFERENCES: readonly string[] = ['origin', 'root'];

/** The edges from one end to another, each under its key or else under itself. */
class Bundle extends Map<string | Edge, Edge> {
  // A fresh iterator would step over every deleted entry again, so the search for the first goes on where it stopped.
  private readonly cursor: Iterator<Edge, undefined> = this.values();
  private head: Edge | undefined;

  /** Bundles are dropped when they run empty, so there is one. */
  first(): Edge {
    while (!this.head || this.get(this.head.key ?? this.head) !== this.head) this.head = this.cursor.next().value;
    return this.head;
  }
}

/**
 * The tables that make look-up and deletion take constant time. Each is built when it is first asked for and kept
 * up to date from then on, so a graph that is only read and written pays for none.
 */
export class GraphIndex {
  private isLinked = false;
  private readonly bundlesOfHubs: Map<Endpoint, Map<Endpoint, Bundle>> = new Map();
  private memberships: Map<Node | Edge, Set<Subgraph>> | undefined;
  private referrers: Map<string, Set<Element>> | undefined;

  constructor(private readonly graph: Graph) {}

  /** Fills `incoming` and `outgoing` of every node and group. */
  linkEdges(): void {
    if (this.isLinked) return;
    this.isLinked = true;
    for (const edge of this.graph.edges) this.link(edge);
  }

  link(edge: Edge): void {
    if (!this.isLinked) return;
    edge.from.outSet ??= new Set();
    edge.from.outSet.add(edge);
    edge.to.inSet ??= new Set();
    edge.to.inSet.add(edge);
    const bundles = this.bundlesOfHubs.get(edge.from);
    if (bundles) addToBundle(bundles, edge);
  }

  unlink(edge: Edge): void {
    edge.from.outSet?.delete(edge);
    edge.to.inSet?.delete(edge);
    const bundles = this.bundlesOfHubs.get(edge.from);
    const bundle = bundles?.get(edge.to);
    bundle?.delete(edge.key ?? edge);
    if (bundle?.size === 0) bundles?.delete(edge.to);
  }

  /** The first edge that runs from `from` to `to`, or the one with that key. */
  first(from: Endpoint, to: Endpoint, key: string | undefined): Edge | undefined {
    const few = fewCandidates(from, to);
    if (!few) {
      const bundle = this.bundlesOf(from).get(to);
      return key === undefined ? bundle?.first() : bundle?.get(key);
    }
    for (const edge of few)
      if (edge.from === from && edge.to === to && (key === undefined || edge.key === key)) return edge;
    return undefined;
  }

  between(from: Endpoint, to: Endpoint): Edge[] {
    const candidates = fewCandidates(from, to) ?? this.bundlesOf(from).get(to)?.values() ?? [];
    return [...candidates].filter((edge) => edge.from === from && edge.to === to);
  }

  private bundlesOf(hub: Endpoint): Map<Endpoint, Bundle> {
    let bundles = this.bundlesOfHubs.get(hub);
    if (!bundles) {
      bundles = new Map();
      for (const edge of hub.outgoing) addToBundle(bundles, edge);
      this.bundlesOfHubs.set(hub, bundles);
    }
    return bundles;
  }

  /** Every subgraph, at any depth, that holds a node or an edge. */
  scopesOf(member: Node | Edge): Iterable<Subgraph> {
    if (!this.memberships) {
      this.memberships = new Map();
      for (const scope of this.graph.subgraphs) {
        for (const node of scope.nodes) this.noteJoined(node, scope);
        for (const edge of scope.edges) this.noteJoined(edge, scope);
      }
    }
    return this.memberships.get(member) ?? [];
  }

  noteJoined(member: Node | Edge, scope: Subgraph): void {
    if (this.memberships) addToSet(this.memberships, member, scope);
  }

  noteLeft(member: Node | Edge, scope: Subgraph): void {
    const scopes = this.memberships?.get(member);
    scopes?.delete(scope);
    if (scopes?.size === 0) this.memberships?.delete(member);
  }

  /** The attributes that name a node, each with the element that holds it. */
  referencesTo(node: Node): [Element, string][] {
    if (!this.referrers) {
      this.referrers = new Map();
      for (const element of [this.graph, ...this.graph.subgraphs, ...this.graph.nodes])
        for (const [name, value] of element.attributes) this.noteAttribute(element, name, value);
    }
    const key = nameKey(node.name);
    const references: [Element, string][] = [];
    // Entries outlive the values that made them, so each is checked.
    for (const element of this.referrers.get(key) ?? [])
      for (const name of NODE_REFERENCES)
        if (nameKey(element.attributes.get(name) ?? '') === key) references.push([element, name]);
    return references;
  }

  noteAttribute(element: Element, name: string, value: string): void {
    if (this.referrers && NODE_REFERENCES.includes(name)) addToSet(this.referrers, nameKey(value), element);
  }

  forget(end: Endpoint): void {
    this.bundlesOfHubs.delete(end);
  }
}

/** A short list that holds all edges from one end to the other, unless both are hubs. */
function fewCandidates(from: Endpoint, to: Endpoint): ReadonlySet<Edge> | undefined {
  if (from.outgoing.size <= SCAN_LIMIT) return from.outgoing;
  return to.incoming.size <= SCAN_LIMIT ? to.incoming : undefined;
}

function addToBundle(bundles: Map<Endpoint, Bundle>, edge: Edge): void {
  const bundle = bundles.get(edge.to) ?? new Bundle();
  bundles.set(edge.to, bundle.set(edge.key ?? edge, edge));
}

function addToSet<Key, Value>(sets: Map<Key, Set<Value>>, key: Key, value: Value): void {
  sets.set(key, (sets.get(key) ?? new Set<Value>()).add(value));
}
