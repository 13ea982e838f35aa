import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Graph, parse, render, setDotAttributes } from '../../src/index.js';
import { escapeLabel } from '../../src/model/label.js';
import { links, shown } from '../formats/support.js';
import { body, firstEdge, names, read } from './support.js';

/** Statements and attributes, whatever their order. */
const pieces = (text) => text.split(/[[\],;] ?/).sort();

describe('DOT to DOT', () => {
  it.each([
    'a [shape=cylinder, color="/accent4/4", pos="1,2!", "odd name"=1, URL="x.html"];',
    'a [label=""]; b [label=<<B>x</B>>]; c [label=" y\\l"];',
    'a [shape=record, label="<p> x | y"]; a:p:ne -> b:c [key=k, arrowhead=lteeoldiamond, headlabel=" h"];',
    'node [shape=box]; a -> b; b -> c;',
    'a; node [shape=box]; b -> c; c -> d;',
    'subgraph cluster_a { a; } subgraph cluster_b { } label=late;',
    'label=G; subgraph cluster_a { a; } subgraph cluster_b { label=""; b; }',
    'a -> b; { rank=same; a; c; }',
    'subgraph s { subgraph cluster_t { color=red; a; } } color=red;',
    'a -> b [lhead=cluster_nowhere, constraint=true];',
  ])('gives back %s', (statements) => {
    expect(pieces(body(read(statements)))).toEqual(pieces(statements));
  });

  it('keeps all this through JSON and Graph::Easy text', () => {
    const graph = read('a [shape=cylinder, "odd name"=1, L=2]; a -> b [headlabel=" h", arrowhead=none]');
    for (const as of ['json', 'txt']) expect(pieces(body(parse(render(graph, { as }))))).toEqual(pieces(body(graph)));
  });

  it.each([
    ['shape=cylinder', { shape: 'circle' }, 'shape=circle'],
    ['shape=doublecircle', { borderstyle: 'dashed' }, 'style=dashed'],
    ['style=diagonals, color="#FF0000"', { fill: 'blue' }, 'color="#FF0000", style="filled,diagonals", fillcolor=blue'],
    ['style=filled, color=red', { bordercolor: 'blue' }, 'color=blue, fillcolor=red, style=filled'],
    [
      'colorscheme=accent4, color=4',
      { fill: 'red' },
      'color=4, fillcolor="#ff0000", style=filled, colorscheme=accent4',
    ],
    ['label=<<B>x</B>>', { label: 'y' }, 'label=y'],
    ['shape=record, label="x|y"', { label: 'p|q' }, 'shape=box, label="p|q"'],
    ['shape=record, label=x', { label: 'p|q' }, 'shape=record, label="p\\|q"'],
    ['href="x.html"', { link: 'y.html' }, 'URL="y.html"'],
  ])('lets a change win over [%s]', (attributes, change, wanted) => {
    const graph = read(`a [${attributes}]`);
    graph.node('a').set(change);
    const pairs = (text) => text.split(', ').sort();
    const shape = attributes.includes('double') ? ['shape=circle'] : [];
    expect(pairs(body(graph).slice(3, -2))).toEqual([...pairs(wanted), ...shape].sort());
  });

  it('lets changed arrows, ports and flow win', () => {
    const graph = read('rankdir=lr; a:ne -> b [arrowhead=none, color="#FF0000"]').set({ flow: 'north' });
    firstEdge(graph).unset('color').set({ start: 'west' }).arrows = 'forward';
    expect(body(graph)).toBe('rankdir=BT; a:w -> b;');
  });

  it('writes a long value in pieces that Graphviz can scan', () => {
    const label = 'é\\\\"😀'.repeat(4000);
    const graph = new Graph();
    graph.addNode('a').set({ label });
    const text = render(graph, { as: 'dot' });
    expect(Math.max(...text.split('" + "').map((piece) => Buffer.byteLength(piece)))).toBeLessThan(16_000);
    expect(parse(text).node('a').get('label')).toBe(label);
  });
});

describe('from other formats', () => {
  it.each([
    ['[ A ] -> [ B ]', 'rankdir=LR; node [shape=box]; A -> B;'],
    [
      '[ A ] { fill: green; label: x\\ly; }',
      'rankdir=LR; A [label="x\\ny\\l", shape=box, fillcolor="#008000", style=filled];',
    ],
    [
      '[ A ] <=> { start: front; } [ B ]',
      'rankdir=LR; node [shape=box]; A:e -> B [color="#000000:transparent:#000000", dir=both];',
    ],
    [
      '[ a | b || c ] [ abc.2 ] -> [ d ]',
      expect.stringMatching(/abc \[label="\{a\|b\}\|<p2> c", shape=record.*abc:p\d -> d/),
    ],
    [
      '( G [ A ] ) -> ( H )',
      'rankdir=LR; compound=true; subgraph cluster_G { label=G; A [shape=box]; } ' +
        'subgraph cluster_H { label=H; H_placeholder [shape=point, style=invis]; } ' +
        'A -> H_placeholder [ltail=cluster_G, lhead=cluster_H];',
    ],
  ])('%s', (text, wanted) => expect(body(parse(text))).toEqual(wanted));

  it('warns once of what DOT cannot say', () => {
    const warnings = [];
    body(parse('[ A ] [ B ] { origin: A; offset: 2,0; } [ C ] { origin: A; offset: 4,0; }'), (w) => warnings.push(w));
    expect(warnings.map(({ message }) => message)).toEqual([expect.stringMatching(/: origin, offset$/)]);
  });

  const PIECES = [
    ...'ax1 -.:;#%&|"\\/<>[]{}=\né東😀',
    'node',
    '\\n',
    '\\l',
    '\\N',
    '&amp;',
    '->',
    '__proto__',
    'cluster',
  ];
  const awkward = fc.array(fc.constantFrom(...PIECES), { maxLength: 4 }).map((pieces) => pieces.join(''));
  const plans = fc.record({
    nodes: fc.array(fc.tuple(awkward, fc.option(awkward), fc.nat(3), fc.option(fc.tuple(awkward, awkward))), {
      minLength: 1,
      maxLength: 7,
    }),
    edges: fc.array(fc.tuple(fc.nat(), fc.nat(), awkward, fc.constantFrom('forward', 'back', 'both', 'none')), {
      maxLength: 8,
    }),
    groups: fc.array(fc.tuple(awkward, fc.boolean()), { maxLength: 3 }),
    flow: fc.constantFrom('north', 'east', 'south', 'west'),
  });
  const cells = (field) => (field.rows ? field.rows.map((row) => row.map(cells)) : field.label.replace(/ |\\n/g, ''));
  const facts = (graph) => ({
    flow: graph.get('flow'),
    nodes: [...graph.nodes].map((node) => [
      node.name,
      node.fields ? cells(node.fields) : shown(node),
      node.group && shown(node.group),
    ]),
    edges: links(graph),
    labels: [...graph.edges].map(shown),
  });

  it('round-trips random graphs with awkward names', () => {
    const property = fc.property(plans, ({ nodes, edges, groups, flow }) => {
      const graph = new Graph().set({ flow });
      for (const [name, isNested] of groups) graph.addGroup(`g${name}`, isNested ? graph.groups.at(-1) : undefined);
      for (const [name, label, group, record] of nodes) {
        const node = graph.addNode(name);
        if (record && group % 2)
          node.unset('label').fields = { rows: [record.map((text) => ({ label: escapeLabel(text) }))] };
        else if (label !== null && !node.fields) node.set({ label: escapeLabel(label) });
        if (!node.group) graph.groups[group]?.include(node);
      }
      for (const group of graph.groups) if (!group.nodes.size) graph.deleteSubgraph(group);
      const ends = [...graph.nodes];
      for (const [from, to, label, arrows] of edges)
        graph.addEdge(ends[from % ends.length], ends[to % ends.length]).set({ label: escapeLabel(label) }).arrows =
          arrows;
      const warnings = [];
      const text = render(graph, { as: 'dot', onWarning: (warning) => warnings.push(warning) });
      const back = parse(text);
      // A name with a last backslash and a stray angle bracket is changed, with a warning.
      if (warnings.length) expect(back.nodes.size).toBe(graph.nodes.size);
      else expect(facts(back)).toEqual(facts(graph));
    });
    fc.assert(property, { seed: 3, numRuns: 700 });
  });
});

describe('setDotAttributes', () => {
  it('maps what is drawn, keeps the rest and leaves other attributes alone', () => {
    const graph = new Graph().set({ flow: 'south' });
    const node = graph.addNode('a').set({ borderstyle: 'wave' });
    setDotAttributes(node, { shape: 'record', label: '<p> x|y', color: 'green', width: 2 });
    expect(node.fields.rows[0]).toEqual([{ label: 'x', port: 'p' }, { label: 'y' }]);
    expect(['borderstyle', 'bordercolor', 'x-dot-width'].map((name) => node.get(name))).toEqual([
      'wave',
      '#00ff00',
      '2',
    ]);
    setDotAttributes(node, { label: { html: '<I>z</I>' }, width: '', color: '', shape: 'box' });
    expect(shown(node)).toBe('z');
    expect(body(graph)).toBe('a [shape=box, style=dotted, label=<<I>z</I>>];');
  });

  it('overrides what the graph gave to all nodes', () => {
    const graph = read('node [shape=cylinder, width=2]; a; b');
    setDotAttributes(graph.node('a'), { shape: 'circle', width: '' });
    expect(body(graph)).toBe('a [shape=circle]; b [shape=cylinder, width=2];');
  });

  it('checks names on request', () => {
    const graph = read('a');
    expect(() => setDotAttributes(graph.node('a'), { shape: 'box', colour: 'red' }, { check: true })).toThrow(
      'Graphviz has no node attribute `colour` (did you mean `color`?)',
    );
    expect([names(graph.nodes), body(graph)]).toEqual([['a'], 'a;']);
  });
});
