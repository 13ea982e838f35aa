import { formats, Graph, parse, render } from '../../src/index.js';

export interface FormatTiming {
  readonly format: string;
  readonly input: string;
  readonly megabytes: number;
  readonly writeMs: number;
  readonly readMs: number;
}

/** Times every writer, and its reader on what it wrote. Time that grows faster than the input shows a quadratic scan. */
export function timeFormats(): FormatTiming[] {
  const [small, large] = [network(10_000), network(100_000)];
  const readable = formats().filter(({ isReadable }) => isReadable);
  return readable.flatMap(({ name }) => {
    // Parsers are built on first use.
    measure(name, 'warm-up', network(1000));
    return [
      measure(name, '10,000 edges', small),
      measure(name, '100,000 edges', large),
      measure(name, '100,000 edges on one line', large, name === 'mermaid' ? ';' : ' '),
    ];
  });
}

/** Two edges for each node, a label on every fourth edge, and a group for every hundred nodes. */
function network(edgeCount: number): Graph {
  const graph = new Graph();
  const nodeCount = edgeCount / 2;
  for (let i = 0; i < nodeCount; i++) graph.addGroup(`g${Math.floor(i / 100)}`).addNode(`n${i}`);
  for (let i = 0; i < edgeCount; i++) {
    const edge = graph.addEdge(`n${i >> 1}`, `n${(i * 7919 + 1) % nodeCount}`);
    if (i % 4 === 0) edge.set({ label: `step ${i}` });
  }
  return graph;
}

function measure(format: string, input: string, graph: Graph, lineEnd = '\n'): FormatTiming {
  const start = performance.now();
  const text = render(graph, { as: format });
  const writeMs = performance.now() - start;
  const bytes = Buffer.from(text.replaceAll('\n', lineEnd));
  const middle = performance.now();
  const { size } = parse(bytes).edges;
  const readMs = performance.now() - middle;
  if (size !== graph.edges.size) throw new Error(`${format} read ${size} of ${graph.edges.size} edges`);
  return {
    format,
    input,
    megabytes: Math.round(bytes.length / 1e5) / 10,
    writeMs: Math.round(writeMs),
    readMs: Math.round(readMs),
  };
}
