import { Element } from './element.js';
import type { Graph } from './graph.js';
import type { Node } from './node.js';
import type { Subgraph } from './subgraph.js';

/** An edge ends at a node or at a group. */
export type Endpoint = Node | Subgraph;

/** Which ends of an edge have a head. `back` is DOT's `dir=back`: it runs from `from` to `to`, and points at `from`. */
export type Arrows = 'forward' | 'back' | 'both' | 'none';

export class Edge extends Element {
  readonly kind = 'edge';
  arrows: Arrows;
  /** The record or table cell at which the edge starts. The side is the `start` attribute. */
  fromPort: string | undefined;
  toPort: string | undefined;
  /** DOT's `ltail` and `lhead`: the edge joins two nodes, but is drawn from or to this group's frame. */
  fromFrame: Subgraph | undefined;
  toFrame: Subgraph | undefined;
  /** The group inside which the edge was written; `edgeclass` and inheritance follow it. */
  group: Subgraph | undefined;
  readonly graph: Graph;
  readonly from: Endpoint;
  readonly to: Endpoint;
  /** Tells parallel edges apart. */
  readonly key: string | undefined;
  /** @internal Grows in creation order. */
  readonly serial: number;

  /** @internal */
  constructor(graph: Graph, from: Endpoint, to: Endpoint, key: string | undefined) {
    super();
    this.graph = graph;
    this.from = from;
    this.to = to;
    this.key = key;
    this.serial = graph.nextSerial++;
    this.arrows = graph.isDirected ? 'forward' : 'none';
  }
}
