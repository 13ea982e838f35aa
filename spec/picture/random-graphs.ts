import fc from 'fast-check';
import { Graph } from '../../src/index.js';

const NAMES = ['a', 'Bonn', 'read-only', 'v', 'save file', 'two\\nlines', '東京', 'x + y', 'a/b', 'naïve', 'Ok?', '42'];
const LABELS = ['yes', 'no', 'retry', 'on error', 'HTTP', 'read-only', 'x > 0', 'save', '成功', '1..n', 'a/b', 'done.'];
const TITLES = ['Cloud', 'Data centre', 'v2'];

const seldom = (arbitrary) => fc.oneof({ arbitrary: fc.constant(undefined), weight: 2 }, arbitrary);
const anyOf = (...values) => fc.constantFrom(...values);

/** Graphs of up to twelve nodes, with labels, loops, parallel edges and nested groups. Some ends of edges get the `look`. */
export const randomGraphs = (look) =>
  fc
    .record({
      flow: anyOf('east', 'south', 'west', 'north'),
      names: fc.shuffledSubarray(NAMES, { minLength: 2 }),
      parents: fc.array(seldom(fc.nat()), { maxLength: TITLES.length }),
      homes: fc.array(seldom(fc.nat()), { minLength: NAMES.length, maxLength: NAMES.length }),
      hasLook: fc.array(anyOf(true, false, false), { minLength: NAMES.length, maxLength: NAMES.length }),
      edges: fc.array(
        fc.record({
          from: fc.nat(),
          to: fc.nat(),
          label: seldom(anyOf(...LABELS)),
          arrows: anyOf('forward', 'forward', 'forward', 'forward', 'both', 'none'),
        }),
        { maxLength: 14, size: 'max' },
      ),
    })
    .map(({ flow, names, parents, homes, hasLook, edges }) => {
      const graph = new Graph().set({ flow });
      const groups = [];
      const groupAt = (number) => (number === undefined ? undefined : groups[number % groups.length]);
      for (const parent of parents) groups.push(graph.addGroup(TITLES[groups.length], groupAt(parent)));
      const nodes = names.map((label, i) => (groupAt(homes[i]) ?? graph).addNode(`n${i}`).set({ label }));
      for (const { from, to, label, arrows } of edges) {
        const edge = graph.addEdge(nodes[from % nodes.length], nodes[to % nodes.length], label ? { label } : {});
        edge.arrows = arrows;
      }
      for (const end of edges.flatMap(({ from, to }) => [from, to]))
        if (hasLook[end % nodes.length]) nodes[end % nodes.length].set(look);
      return graph;
    });
