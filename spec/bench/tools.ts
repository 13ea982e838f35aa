import { acyclic, ccomps, Graph, pack, prune, select, tred, unflatten } from '../../src/index.js';

export interface ToolTiming {
  readonly tool: string;
  readonly input: string;
  readonly edges: number;
  readonly ms: number;
}

const TOOLS: Record<string, (graph: Graph) => unknown> = {
  ccomps,
  prune: (graph) => prune(graph, [`n${graph.nodes.size >> 1}`]),
  tred,
  acyclic,
  unflatten: (graph) => unflatten(graph, { stagger: 3, fanOut: true, chain: 3 }),
  select: (graph) => select(graph, { around: ['n0'], direction: 'both', nodes: 'degree > 1 and name !~ /7$/' }),
  pack: (graph) => pack([graph, graph]),
};

/** Times every tool on graphs of the shapes that strain them: deep, dense in paths, cyclic, in many pieces. */
export function timeTools(size = 100_000): ToolTiming[] {
  let state = 1;
  const below = (bound: number): number => {
    state = (state * 48271) % 2147483647;
    return state % bound;
  };
  const shapes: Record<string, (node: number) => number[]> = {
    chain: (node) => (node + 1 < size ? [node + 1] : []),
    // Each package needs the one before it or one close by, and two older ones.
    dependencies: (node) => (node ? [Math.max(node - 1 - below(20), 0), below(node), below(node)] : []),
    cycles: () => [below(size), below(size)],
    pairs: (node) => (node % 2 ? [node - 1] : []),
  };
  return Object.entries(shapes).flatMap(([input, successors]) => {
    const graph = new Graph();
    const nodes = Array.from({ length: size }, (_, node) => graph.addNode(`n${node}`));
    for (const [number, node] of nodes.entries()) for (const to of successors(number)) graph.addEdge(node, nodes[to]);
    return Object.entries(TOOLS).map(([tool, run]) => {
      const start = performance.now();
      run(graph);
      return { tool, input, edges: graph.edges.size, ms: Math.round(performance.now() - start) };
    });
  });
}
