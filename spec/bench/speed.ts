import { render } from '../../src/index.js';
import { dependencies, SHAPES } from './graphs.js';
import { EASYGRAPH, memoryOf, timeOf } from './process.js';

const BOXART = [...EASYGRAPH, '--boxart'];

/** Whole processes, beside the peers that are installed, up to the sizes that they manage in a minute. */
export function timeBesidePeers(): object[] {
  return [2, 20, 100, 1000, 3000, 10_000].map((nodes) => {
    const graph = dependencies(nodes);
    const text = render(graph, { as: 'txt' });
    const runs = nodes < 1000 ? 9 : 3;
    return {
      nodes,
      'easygraph, ms': timeOf(BOXART, text, runs),
      MB: memoryOf(['--boxart'], text),
      'graph-easy, ms': nodes <= 100 ? timeOf(['graph-easy', '--boxart'], text, runs) : undefined,
      'dot, ms': nodes <= 3000 ? timeOf(['dot', '-Tsvg'], render(graph, { as: 'dot' }), runs) : undefined,
    };
  });
}

export function timeGrowth(): object[] {
  return SHAPES.map(([shape, nodes, make]) => {
    const [half, whole] = [nodes / 2, nodes].map((count) => render(make(count), { as: 'txt' }));
    return {
      shape,
      nodes,
      ms: timeOf(BOXART, whole, 3),
      MB: memoryOf(['--boxart'], whole),
      'ms at half the nodes': timeOf(BOXART, half, 3),
    };
  });
}
