import { describe, expect, it } from 'vitest';
import { parse, parseAll } from '../../src/index.js';
import { errors, fixture, links, own, shown, written } from './support.js';

const document = (body, keys = '') => `<graphml>${keys}<graph edgedefault="directed">${body}</graph></graphml>`;

describe('GraphML', () => {
  it("reads keys, defaults, groups and yEd's looks", () => {
    const graph = parse(fixture('kitchen.graphml'));
    expect(links(graph)).toEqual(['flour -> oven::tray', 'cook <-> (oven)', 'cook -- flour']);
    expect([...graph.nodes, ...graph.groups].map(shown)).toEqual(['Flour & Grieß', 'Tray <1>', 'cook', 'Hot oven']);
    expect([...graph.edges].map((edge) => edge.get('x-graphml-cooking-time'))).toEqual(['20', '1.5', '1.5']);
    expect(own([...graph.edges][1])).toMatchObject({ label: 'watches', style: 'dashed' });
    expect(graph.node('oven::tray').get('shape')).toBe('diamond');
  });

  it("takes others' `size` for data, and writes keys back as they were declared", () => {
    const graph = parse(fixture('kitchen.graphml'));
    expect(own(graph.node('flour'))).toEqual({ label: 'Flour & Grieß', 'x-graphml-size': '40000.0' });
    const { text, warnings } = written(graph, 'graphml');
    expect(text).toContain('attr.name="Cooking Time" attr.type="double"');
    expect(text).toContain('<edge id="e0"');
    expect(warnings).toEqual([]);
  });

  it("reads Gephi's colours and edge labels", () => {
    const keys = '<key id="l" for="edge" attr.name="Edge Label"/>';
    const rgb = '<data key="r">255</data><data key="g">0</data><data key="b">9</data>';
    const graph = parse(
      document(`<node id="a">${rgb}</node><edge source="a" target="b"><data key="l">x\\n</data></edge>`, keys),
    );
    expect([graph.node('a').get('fill'), shown([...graph.edges][0])]).toEqual(['rgb(255,0,9)', 'x\\n']);
  });

  it("reads Graph::Easy's own dialect", () => {
    const keys = '<!-- Created by Graph::Easy v0.76 --><key id="d" for="node" attr.name="size"/>';
    const graph = parse(document('<graph id="G"><node id="a"><data key="d">2,2</data></node></graph>', keys));
    expect([graph.node('a').group.name, graph.node('a').get('size')]).toEqual(['G', '2,2']);
  });

  it('draws a hyperedge as a point', () => {
    const graph = parse(
      document('<hyperedge><endpoint node="a" type="out"/><endpoint node="#0" type="in"/></hyperedge>'),
    );
    expect(links(graph)).toEqual(['a -> #1', '#1 -> #0']);
  });

  it('reads several documents', () => expect(parseAll(fixture('kitchen.graphml').repeat(2))).toHaveLength(2));

  it.each([
    ['<svg/>', /^1:1 .*not GraphML/],
    ['<graphml/>', /no <graph>/],
    ['<graphml>\n<graph>\n<node id="a">\n</graph>', /^4:\d+ .*not well-formed/],
    [document('\n<node/>'), /^2:1 .*no `id`/],
    [document('\n <edge source="a"/>'), /^2:2 .*no `target`/],
    [`<!DOCTYPE graphml [<!ENTITY e SYSTEM "other.xml">]>${document('<node id="a">&e;</node>')}`, /undefined entity/],
  ])('explains %j', (input, message) => expect(errors(input)).toEqual([expect.stringMatching(message)]));
});

it.each([
  ['GraphML', document('<node id="C:\\new\\red"/>')],
  ['VCG', 'graph: { node: { title: "C:\\\\new\\\\red" } }'],
])('%s shows a name with backslashes as it is written', (_, text) => {
  expect([...parse(text).nodes].map(shown)).toEqual(['C:\\new\\red']);
});

it('takes `side` on an edge for the hint, and on a node for data', () => {
  const side = '<data key="s">left</data>';
  const keys = '<key id="s" for="all" attr.name="side" attr.type="string"/>';
  const graph = parse(
    document(`<node id="a">${side}</node><node id="b"/><edge source="a" target="b">${side}</edge>`, keys),
  );
  expect([own(graph.node('a')), own([...graph.edges][0])]).toEqual([{ 'x-graphml-side': 'left' }, { side: 'left' }]);
});
