// Random graphs with everything that makes a layout hard.
import fc from 'fast-check';
import { Graph, layout, parse, render, type Subgraph } from '../../src/index.js';

const LABELS = ['x', 'yes', 'a longer label', 'two\\nlines', '倉庫へ'];
const SIDES = ['north', 'east', 'south', 'west', 'left', 'front', 'back, 0', 'south, 1', 'south, -1'];
const rarely = <T>(value: fc.Arbitrary<T>, oneIn: number) =>
  fc.oneof({ weight: oneIn - 1, arbitrary: fc.constant(undefined) }, { weight: 1, arbitrary: value });
const oneOf = <T>(...values: T[]) => fc.constantFrom(...values);
const index = fc.nat(999);

function recipes(nodes: number, edges: number, hasHints: boolean) {
  const hint = <T>(value: fc.Arbitrary<T>, oneIn: number) => (hasHints ? rarely(value, oneIn) : fc.constant(undefined));
  const node = fc.record({
    group: rarely(index, 2),
    pin: hint(fc.record({ origin: index, x: fc.integer({ min: -2, max: 2 }), y: fc.integer({ min: -2, max: 2 }) }), 14),
    isRecord: hint(fc.constant(true), 8),
    attributes: fc.record({
      label: rarely(oneOf(...LABELS), 3),
      shape: rarely(oneOf('point', 'none', 'invisible', 'rounded'), 8),
      xlabel: hint(oneOf(...LABELS), 12),
      flow: hint(oneOf('north', 'south', 'left', 'back'), 12),
      rank: hint(oneOf('same', '0', '1', '2'), 12),
      size: hint(oneOf('2,2', '3,1'), 12),
    }),
  });
  const edge = fc.record({
    from: index,
    to: index,
    toGroup: rarely(oneOf('from', 'to', 'both'), 12),
    arrows: rarely(oneOf('both', 'none', 'back' as const), 4),
    port: hint(oneOf('a', 'b', 'c'), 2),
    attributes: fc.record({
      label: rarely(oneOf(...LABELS), 3),
      style: rarely(oneOf('dashed', 'bold'), 6),
      headlabel: hint(oneOf(...LABELS), 12),
      taillabel: hint(oneOf(...LABELS), 12),
      start: hint(oneOf(...SIDES), 6),
      end: hint(oneOf(...SIDES), 6),
      minlen: hint(oneOf('0', '3'), 12),
      constraint: hint(oneOf('false'), 12),
      autojoin: hint(oneOf('always', 'never'), 16),
    }),
  });
  return fc.record({
    flow: oneOf('east', 'south', 'west', 'north'),
    autosplit: hint(oneOf('p | q', 'p | q || r', 'a | b | c || d | e | f || g | h | i'), 4),
    title: rarely(oneOf({ labelpos: 'bottom' }, { align: 'right' }, { align: 'center' }, { flow: 'south' }), 3),
    groups: fc.oneof(fc.constant([]), fc.array(rarely(index, 2), { maxLength: 6 })),
    nodes: fc.array(node, { minLength: 1, maxLength: nodes, size: 'max' }),
    edges: fc.array(edge, { maxLength: edges, size: 'max' }),
  });
}

const given = (values: Record<string, string | undefined>) =>
  Object.fromEntries(Object.entries(values).filter((pair): pair is [string, string] => pair[1] !== undefined));

/** Cycles, loops, parallel edges, labels, nested groups and several components; with `hasHints`, records and hints too. */
export function graphs(mostNodes: number, mostEdges: number, hasHints: boolean): fc.Arbitrary<Graph> {
  return anyGraphs(mostNodes, mostEdges, hasHints).filter((graph) => !hasClashingOffsets(graph));
}

function hasClashingOffsets(graph: Graph): boolean {
  if (![...graph.nodes].some((node) => node.get('origin'))) return false;
  try {
    layout(graph, { effort: 'fast' });
    return false;
  } catch (error) {
    return String(error).includes('in the same place');
  }
}

function anyGraphs(mostNodes: number, mostEdges: number, hasHints: boolean): fc.Arbitrary<Graph> {
  return recipes(mostNodes, mostEdges, hasHints).map((recipe) => {
    const graph = (recipe.autosplit ? parse(`[ ${recipe.autosplit} ]`) : new Graph()).set({ flow: recipe.flow });
    const parts = [...graph.nodes];
    const groups: Subgraph[] = [];
    for (const parent of recipe.groups)
      groups.push(
        graph.addGroup(`Group ${groups.length}`, parent === undefined ? undefined : groups[parent % groups.length]),
      );
    groups[0]?.set(recipe.title ?? {});
    const named = recipe.nodes.map(({ group, pin, isRecord, attributes }, i) => {
      const node = graph.addNode(`n${i}`).set(given(attributes));
      const origins = [...graph.nodes].slice(0, -1);
      if (pin && origins.length && (pin.x || pin.y))
        node.set({ origin: origins[pin.origin % origins.length].name, offset: `${pin.x},${pin.y}` });
      if (isRecord)
        node.fields = {
          rows: [
            [
              { label: 'a', port: 'a' },
              { rows: [[{ label: 'bb', port: 'b' }], [{ label: 'c', port: 'c' }]] },
              { label: 'd' },
            ],
          ],
        };
      if (group !== undefined) groups[group % groups.length]?.include(node);
      return node;
    });
    const nodes = [...named, ...parts];
    for (const { from, to, toGroup, arrows, port, attributes } of recipe.edges) {
      const end = (at: number, which: string) =>
        ((toGroup === which || toGroup === 'both') && groups[at % groups.length]) || nodes[at % nodes.length];
      const edge = graph.addEdge(end(from, 'from'), end(to, 'to')).set(given(attributes));
      edge.arrows = arrows ?? 'forward';
      edge.fromPort = port;
    }
    // So that a failure shows the graph as text.
    return Object.assign(graph, { [fc.toStringMethod]: () => render(graph, { as: 'txt' }) });
  });
}
