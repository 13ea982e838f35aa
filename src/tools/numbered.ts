import type { Edge, Endpoint } from '../model/edge.js';
import type { Graph } from '../model/graph.js';

/** A graph as numbers, for algorithms that must be quick on large ones. Edge `e` runs from `tails[e]` to `heads[e]`. */
export interface Numbered {
  readonly size: number;
  readonly tails: Int32Array;
  readonly heads: Int32Array;
}

/** The edges at vertex `v` are `edges[starts[v]]` up to, but without, `edges[starts[v + 1]]`. */
export interface Adjacency {
  readonly starts: Int32Array;
  readonly edges: Int32Array;
}

/** Numbers the nodes, then the groups, and the edges, in creation order. */
export function numbered(graph: Graph): Numbered & { readonly edges: Edge[] } {
  const numbers = new Map<Endpoint, number>();
  for (const end of [...graph.nodes, ...graph.groups]) numbers.set(end, numbers.size);
  const edges = [...graph.edges];
  return {
    size: numbers.size,
    edges,
    tails: Int32Array.from(edges, ({ from }) => numbers.get(from) as number),
    heads: Int32Array.from(edges, ({ to }) => numbers.get(to) as number),
  };
}

/** Sorts edges by one of their ends, keeping their order otherwise. */
export function adjacency(size: number, ends: Int32Array, order: Int32Array = ends.map((_, edge) => edge)): Adjacency {
  const starts = new Int32Array(size + 1);
  for (const edge of order) starts[ends[edge] + 1]++;
  for (let vertex = 0; vertex < size; vertex++) starts[vertex + 1] += starts[vertex];
  const next = starts.slice();
  const edges = new Int32Array(order.length);
  for (const edge of order) edges[next[ends[edge]]++] = edge;
  return { starts, edges };
}

export interface DepthFirstVisitor {
  /** An edge to a vertex on the path that led here. */
  backEdge?(edge: number): void;
  finish?(vertex: number): void;
}

/** Searches depth first from every vertex in turn. As in Graphviz, edges to earlier vertices are followed first. */
export function searchDepthFirst({ size, tails, heads }: Numbered, visitor: DepthFirstVisitor): void {
  const { starts, edges } = adjacency(size, tails, adjacency(size, heads).edges);
  const next = starts.slice();
  const isSeen = new Uint8Array(size);
  const isOnPath = new Uint8Array(size);
  for (let root = 0; root < size; root++) {
    const path = isSeen[root] ? [] : [root];
    while (path.length) {
      const vertex = path[path.length - 1];
      isSeen[vertex] = isOnPath[vertex] = 1;
      if (next[vertex] < starts[vertex + 1]) {
        const edge = edges[next[vertex]++];
        if (isOnPath[heads[edge]]) visitor.backEdge?.(edge);
        else if (!isSeen[heads[edge]]) path.push(heads[edge]);
      } else {
        isOnPath[vertex] = 0;
        path.pop();
        visitor.finish?.(vertex);
      }
    }
  }
}
