import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Graph, parse } from '../../src/index.js';
import { described, edges, names, own, read, write } from './support.js';

const tidy = (text, options) => write(read(text), options);

test('writes classes, declarations and one edge a line', () => {
  const text =
    'node.b{fill:red}graph{flow:down}[A]{Size:2,1;border:bold}== x ==>[B]->[]->[C](G[D](H[E])){label:g}[a| |b||c]{fill:red|}[C]- -[D]';
  expect(tidy(text)).toBe(`graph { flow: down; }
node.b { fill: red; }

[ A ] { border: bold; size: 2,1; }
[ B ]
[ C ]
( G
  [ D ]
  ( H
    [ E ]
  )
) { label: g; }
[ a | | b || c ]
[ abc.0 ] { fill: red; }

[ A ] == x ==> [ B ]
[ B ] --> [ ] --> [ C ]
[ C ] - - [ D ]
`);
});

test('declares plain nodes only where the edges would change their order', () => {
  expect(tidy('[A]->[B]->[C]')).toBe('[ A ] --> [ B ]\n[ B ] --> [ C ]\n');
  expect(tidy('[A]<--[B]')).toBe('[ A ]\n\n[ B ] --> [ A ]\n');
});

test('a part that is named before its autosplit does not unsettle the order', () => {
  const once = tidy('[ab.0] [x] -> [y] [a|b]');
  expect([once, tidy(once)]).toEqual(Array(2).fill('[ a | b ]\n\n[ x ] --> [ y ]\n'));
});

test('writes the angle form', () => {
  expect(tidy('[A]{label:a > b}', { brackets: 'angle' })).toBe('[ A ] < label: a \\> b; >\n');
});

test('writes a group where its edges are, since the original forgets a group that is named twice', () => {
  expect(tidy('([A])->(G [B]){fill:red}')).toBe('(\n  [ A ]\n) --> ( G\n  [ B ]\n) { fill: red; }\n');
});

test('numbers an anonymous node that one chain cannot hold', () => {
  expect(tidy('[A],[B]->[]')).toBe('[ A ]\n[ B ]\n[ ]\n\n[ A ] --> [ \\#2 ]\n[ B ] --> [ \\#2 ]\n');
});

test('spells what the original lacks in terms that it takes', () => {
  expect(tidy('[A]{fill:rebeccapurple;color:#1238}->{headlabel:h}[B]')).toBe(
    '[ A ] { color: #11223388; fill: #663399; }\n\n[ A ] --> { x-dot-headlabel: h; } [ B ]\n',
  );
});

test('hides from the original what it refuses on an empty group', () => {
  const text = tidy('( G ) { labelpos: bottom; fill: red }');
  expect(text).toBe('( G ) { fill: red; x-easygraph-group-labelpos: bottom; }\n');
  expect(own(read(text).group('G'))).toEqual({ fill: 'red', labelpos: 'bottom' });
});

test('what is left of an autosplit becomes plain nodes', () => {
  const graph = read('[a|b|c]');
  graph.deleteNode(graph.node('abc.1'));
  expect(write(graph)).toBe('[ abc.0 ] { label: a; }\n[ abc.2 ] { label: c; }\n');
});

test('records, ports, back edges, frames and ranks survive', () => {
  const warnings = [];
  const dot = parse(`strict digraph G { compound=true; r [shape=record, label="<p> a|{b|c}", Damping=1];
    subgraph cluster_x { s } subgraph named { t } { rank=same; r; t } r:p -> s [lhead=cluster_x]; t -> r:n [dir=back] }`);
  const text = write(dot, { warnings });
  const back = read(text);
  expect(text).toMatch(/\[ r \] --> .* \[ t \]/);
  expect([back.name, back.isStrict, edges(back)]).toEqual(['G', true, ['r>s', 't<r']]);
  expect([back.node('r').fields, own(back.node('r'))]).toEqual([dot.node('r').fields, own(dot.node('r'))]);
  const [first, second] = back.edges;
  expect([first.fromPort, first.toFrame.name, second.get('end')]).toEqual([
    'p',
    [...dot.edges][0].toFrame.name,
    'north',
  ]);
  expect([...back.subgraphs].filter((subgraph) => subgraph.get('rank') === 'same').map(names)).toEqual([['r', 't']]);
  expect(warnings.map(described)).toEqual([expect.stringContaining('undrawn subgraphs')]);
});

const PIECES = [
  ...'ab []{}()<>|#;:,"\'%\\\n\t-=.~\x1bé漢',
  '\\n',
  '%41',
  '#1',
  '#abc',
  '-->',
  'Group #0',
  '.0',
  '_u41_',
];
const awkward = fc.array(fc.constantFrom(...PIECES), { maxLength: 5 }).map((pieces) => pieces.join(''));
const maybe = (value) => fc.option(value, { nil: undefined, freq: 2 });
const styles = fc.constantFrom('solid', 'double', 'dashed', 'dot-dash', 'double-dash', 'wave', 'bold');
const plans = fc.record({
  groups: fc.array(fc.record({ name: maybe(awkward), parent: fc.nat(5), label: maybe(awkward) }), { maxLength: 3 }),
  nodes: fc.array(
    fc.record({
      name: fc.option(fc.oneof(awkward, fc.constant('a\u3000b')), { nil: undefined }),
      group: fc.nat(5),
      label: maybe(awkward),
      custom: maybe(awkward),
      origin: fc.nat(20),
    }),
    { minLength: 1, maxLength: 6 },
  ),
  edges: fc.array(
    fc.record({
      ends: fc.tuple(fc.nat(8), fc.nat(8)),
      arrows: fc.constantFrom('forward', 'back', 'both', 'none'),
      label: maybe(awkward),
      style: maybe(styles),
    }),
    { maxLength: 6 },
  ),
});

const defined = (attributes) =>
  Object.fromEntries(Object.entries(attributes).filter(([, value]) => value !== undefined));

/** Each node and group gets an `id`, by which anonymous ones can be recognised. */
function build(plan) {
  const graph = new Graph();
  const ends = [];
  const identified = (end) => {
    if (!ends.includes(end)) ends.push(end.set({ id: `e${ends.length}` }));
    return end;
  };
  const groups = [];
  for (const { name, parent, label } of plan.groups)
    groups.push(identified(graph.addGroup(name, groups[parent])).set(defined({ label: label || undefined })));
  const nodes = plan.nodes.map(({ name, group, label, custom, origin }, index) => {
    const node = identified(graph.addNode(name)).set(defined({ label, [`x-dot-${custom}`]: custom }));
    if (!node.group) groups[group]?.include(node);
    return [node, origin === index ? undefined : origin];
  });
  for (const [node, origin] of nodes) if (nodes[origin]) node.set({ origin: nodes[origin][0].name, offset: '1,1' });
  for (const { ends: indexes, arrows, label, style } of plan.edges)
    graph.addEdge(...indexes.map((index) => ends[index % ends.length])).set(defined({ label, style })).arrows = arrows;
  return graph;
}

function facts(graph) {
  const id = (end) => end?.get('id');
  const origin = (end) => (end.attributes.has('origin') ? id(graph.node(end.get('origin'))) : undefined);
  const entry = (end) => [id(end), [end.isAnonymous || end.name, id(end.group), { ...own(end), origin: origin(end) }]];
  return {
    ends: Object.fromEntries([...graph.nodes, ...graph.groups].map(entry)),
    count: graph.nodes.size + graph.groups.length,
    edges: [...graph.edges].map((edge) => [id(edge.from), id(edge.to), edge.arrows, own(edge)]),
  };
}

test.each(['curly', 'angle'])(
  'any graph survives the trip in the %s form, and a second trip changes nothing',
  (brackets) => {
    fc.assert(
      fc.property(plans, (plan) => {
        const graph = build(plan);
        const text = write(graph, { brackets });
        const warnings = [];
        const back = read(text, { warnings });
        expect(facts(back), text).toEqual(facts(graph));
        expect(write(back, { brackets })).toBe(text);
        expect(warnings.map(described), text).toEqual([]);
      }),
      { seed: 2, numRuns: Number(process.env.RUNS ?? 700) },
    );
  },
);
