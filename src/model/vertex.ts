import type { Edge, Endpoint } from './edge.js';
import { Element } from './element.js';

/** What nodes and groups have in common: a name, and edges that start or end there. */
export abstract class Vertex extends Element {
  /** @internal Filled by the graph's index. */
  inSet: Set<Edge> | undefined;
  /** @internal */
  outSet: Set<Edge> | undefined;

  /** The edges that end here, in the order in which they came. Its `size` is the in-degree. */
  get incoming(): ReadonlySet<Edge> {
    this.graph.index.linkEdges();
    this.inSet ??= new Set();
    return this.inSet;
  }

  /** The edges that start here, in the order in which they came. Its `size` is the out-degree. */
  get outgoing(): ReadonlySet<Edge> {
    this.graph.index.linkEdges();
    this.outSet ??= new Set();
    return this.outSet;
  }

  /** Where the incoming edges come from, each once. */
  get predecessors(): Endpoint[] {
    return [...new Set(Array.from(this.incoming, (edge) => edge.from))];
  }

  /** Where the outgoing edges lead, each once. */
  get successors(): Endpoint[] {
    return [...new Set(Array.from(this.outgoing, (edge) => edge.to))];
  }
}
