import type { Graph, Layout } from '../src/index.js';

export function describeGraph(graph: Graph): string {
  const kind = `${graph.isSimple ? 'simple' : 'multi-edged'}, ${graph.isDirected ? 'directed' : 'undirected'}`;
  const [nodes, edges] = [counted(graph.nodes.size, 'node'), counted(graph.edges.size, 'edge')];
  return `graph: ${nodes}, ${edges} and ${counted(graph.groups.length, 'group')} (${kind})`;
}

export function describeLayout({ width, height, seed, score: { total, ...parts } }: Layout): string {
  const words = (name: string): string => name.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
  const listed = Object.entries(parts).map(([name, value]) => `${words(name)} ${rounded(value)}`);
  return `size: ${width} x ${height}\nseed: ${seed}\nscore: ${rounded(total)} (${listed.join(', ')})`;
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

function rounded(value: number): number {
  return Math.round(100 * value) / 100;
}
