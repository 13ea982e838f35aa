import type { Edge, Endpoint } from '../../model/edge.js';

/** Edges that look alike and share an end. When they are cut, they share a connector, so that a hub needs only one. */
export interface Bundle {
  readonly anchor: Endpoint;
  readonly anchorIsSource: boolean;
}

/** Sorts edges into bundles and numbers the connectors. Neither depends on where later panels are cut. */
export class Cuts {
  private readonly bundles: Map<string, Bundle> = new Map();
  private readonly byEdge: Map<Edge, Bundle> = new Map();
  private readonly numbers: Map<Bundle, number> = new Map();
  /** The nodes and groups of the finished panels. Edges reach a group that is in several panels in the first. */
  readonly placed: Set<Endpoint> = new Set();

  bundleOf(edge: Edge): Bundle {
    let bundle = this.byEdge.get(edge);
    if (bundle) return bundle;
    const degree = (end: Endpoint): number => end.outgoing.size + end.incoming.size;
    const anchorIsSource = edge.from.outgoing.size >= edge.to.incoming.size && degree(edge.from) > 1;
    const anchor = anchorIsSource ? edge.from : edge.to;
    const end = anchorIsSource
      ? [edge.fromPort, edge.fromFrame?.serial, edge.get('taillabel')]
      : [edge.toPort, edge.toFrame?.serial, edge.get('headlabel')];
    const key = JSON.stringify([anchor.serial, anchorIsSource, edge.arrows, edge.get('style'), end]);
    bundle = this.bundles.get(key) ?? { anchor, anchorIsSource };
    this.bundles.set(key, bundle);
    this.byEdge.set(edge, bundle);
    return bundle;
  }

  /** The connector numbers that a panel with these bundles would show. */
  numbersFor(bundles: Iterable<Bundle>): Map<Bundle, number> {
    let next = this.numbers.size + 1;
    return new Map(Array.from(bundles, (bundle) => [bundle, this.numbers.get(bundle) ?? next++]));
  }

  /** Records a finished panel. */
  settle(ends: Iterable<Endpoint>, bundles: Iterable<Bundle>): void {
    for (const [bundle, number] of this.numbersFor(bundles)) this.numbers.set(bundle, number);
    for (const end of ends) this.placed.add(end);
  }
}
