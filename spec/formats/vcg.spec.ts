import { describe, expect, it } from 'vitest';
import { parse } from '../../src/index.js';
import { errors, fixture, links, own, shown, written } from './support.js';

describe('VCG and GDL', () => {
  it('reads nodes, edges of every kind, subgraphs and scoped defaults', () => {
    const graph = parse(fixture('loop.vcg'));
    expect(links(graph)).toEqual(['entry -> test', 'test -> step', 'step -> test', '(body) <- exit']);
    expect([...graph.nodes].map(shown)).toEqual(['Größe\ni = 0', 'i < "n"', 'step', 'exit']);
    expect([...graph.nodes].map((node) => node.get('shape'))).toEqual(['rect', 'diamond', 'rect', 'diamond']);
    expect([graph.name, graph.get('flow'), graph.node('test').get('fill')]).toEqual(['loop', 'east', '#fff0c8']);
    expect(own(graph.edge('step', 'test'))).toEqual({ 'x-vcg-kind': 'backedge', color: '#800000', style: 'dashed' });
  });

  it('writes back what it does not draw', () => {
    const { text, warnings } = written(parse(fixture('loop.vcg')), 'vcg');
    for (const line of [
      'layoutalgorithm: mindepth',
      'classname 1: "control flow"',
      'colorentry 32: 255 240 200',
      'backedge: { sourcename: "step"',
    ])
      expect(text).toContain(line);
    expect(warnings).toEqual([]);
    expect(written(parse(text), 'vcg').text).toBe(text);
  });

  it('keeps the words of GDL out of VCG', () => {
    const graph = parse('graph TD; a{{a}}');
    expect(written(graph, 'gdl')).toEqual({ text: expect.stringContaining('shape: hexagon'), warnings: [] });
    expect(written(graph, 'vcg')).toEqual({
      text: expect.not.stringContaining('hexagon'),
      warnings: [expect.stringContaining('`shape`')],
    });
  });

  it('reads a file of many batches', () => {
    const edges = Array.from({ length: 5000 }, (_, i) => `edge: { source: "a" target: "a" priority: ${i} color: red }`);
    expect(parse(`graph: { node: { title: "a" } ${edges.join(' ')} }`).edges.size).toBe(5000);
  });

  it.each([
    ['graph: {\n node: { title: "a }\n}', /^2:17 this string is not closed/],
    ['graph: {\n node: { title: "a"\n node: { title: "b" } }', /^2:2 this `node` is not closed/],
    ['graph: {\n node: { label: "a" } }', /^2:2 .*no `title`/],
    ['graph: {\n edge: { source: "a" } }', /^2:2 .*no `targetname`/],
    ['graph: {\n nod: { } }', /^2:2 expected `node`/],
    ['graph: {\n title "a" }', /^2:8 expected `:`/],
  ])('explains %j', (input, message) => expect(errors(input)).toEqual([expect.stringMatching(message)]));
});
