import type { Edge, Endpoint } from '../model/edge.js';
import type { Graph } from '../model/graph.js';
import type { Node } from '../model/node.js';

export type Direction = 'upstream' | 'downstream' | 'both';

/** The ends within `depth` edges of the centres. Without a direction, a path may run against some of its edges. */
export function neighbourhood(centres: readonly Endpoint[], depth: number, direction?: Direction): Set<Endpoint> {
  if (direction === 'both')
    return new Set([...neighbourhood(centres, depth, 'upstream'), ...neighbourhood(centres, depth, 'downstream')]);
  const distances = new Map(centres.map((centre) => [centre, 0]));
  for (const [end, distance] of distances) {
    if (distance >= depth) break;
    const reach = (far: Endpoint): void => {
      if (!distances.has(far)) distances.set(far, distance + 1);
    };
    const isAnyWay = (edge: Edge): boolean => !edge.graph.isDirected || edge.arrows === 'both';
    for (const edge of end.outgoing) if (direction !== 'upstream' || isAnyWay(edge)) reach(edge.to);
    for (const edge of end.incoming) if (direction !== 'downstream' || isAnyWay(edge)) reach(edge.from);
  }
  return new Set(distances.keys());
}

/** A copy with the nodes and edges given. Without nodes, the edges bring their ends; without edges, all between stay. */
export function keepOnly(graph: Graph, nodes: readonly Node[] | undefined, edges: readonly Edge[] | undefined): Graph {
  if (nodes) return graph.copy({ nodes, edges });
  if (!edges) return graph.copy();
  const ends = new Set(edges.flatMap(({ from, to }) => [from, to]));
  return graph.copy({
    nodes: [...graph.nodes].filter((node) => ends.has(node)),
    edges,
    subgraphs: graph.groups.filter((group) => ends.has(group)),
  });
}

/** A copy without these edges, and without these nodes and their edges. A group that loses all its nodes goes too. */
export function without(graph: Graph, nodes: readonly Node[] = [], edges: readonly Edge[] = []): Graph {
  const dropped = new Set<Node | Edge>([...nodes, ...edges]);
  return graph.copy({
    nodes: [...graph.nodes].filter((node) => !dropped.has(node)),
    edges: [...graph.edges].filter((edge) => !dropped.has(edge)),
    subgraphs: [...graph.subgraphs].filter((subgraph) => subgraph.nodes.size === 0),
  });
}
