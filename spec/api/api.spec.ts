import { describe, expect, it } from 'vitest';
import {
  checkDotNames,
  formats,
  Graph,
  GraphError,
  identify,
  layout,
  parse,
  parseAll,
  render,
} from '../../src/index.js';

const TWO_GRAPHS = 'digraph { a -> b } digraph { a -> c }';

function warningsOf(work) {
  const messages = [];
  work({ onWarning: ({ message }) => messages.push(message) });
  return messages;
}

describe('parse', () => {
  it('takes bytes, and detects the format even when told txt', () => {
    expect(identify(Buffer.from('\ufeffgraph { a }\r\n', 'utf16le'), { from: 'txt' })).toEqual({
      text: 'graph { a }\n',
      format: 'dot',
    });
  });

  it('obeys `from`, by any name of the format', () => {
    expect(() => parse('[ a ]', { from: 'Graphviz' })).toThrow(GraphError);
    expect(() => parse('[ a ]', { from: 'svg' })).toThrow(RangeError);
  });

  it('warns that it leaves out all graphs but the first', () => {
    expect(parseAll(TWO_GRAPHS)).toHaveLength(2);
    expect(warningsOf((options) => parse(TWO_GRAPHS, options))).toEqual(['only the first of 2 graphs is read']);
  });

  it('takes other limits', () => {
    expect(() => parse('[ a ] [ b ]', { limits: { nodes: 1, edges: undefined } })).toThrow(/`nodes` limit of 1/);
  });
});

describe('render', () => {
  it('gives one picture for text, its graph and its layout, and changes neither', () => {
    const text = '[ a ] -> [ b ], [ c ] -> [ a ]';
    const graph = parse(text);
    const before = render(graph, { as: 'json' });
    expect([render(graph), render(layout(graph))]).toEqual([render(text), render(text)]);
    expect(render(graph, { as: 'json' })).toBe(before);
  });

  it('draws each of several graphs, or packs them for a format that holds one', () => {
    expect(render(TWO_GRAPHS).match(/\| a \|/g)).toHaveLength(2);
    expect(parseAll(render(TWO_GRAPHS, { as: 'dot' }))).toHaveLength(2);
    expect(parse(render(TWO_GRAPHS, { as: 'graphml' })).nodes.size).toBe(4);
    expect(warningsOf((options) => render(TWO_GRAPHS, { ...options, as: 'svg' }))[0]).toMatch(/packed into one/);
  });

  it.each(formats().map(({ name }) => name))('takes an empty graph as %s', (as) => {
    expect(render(new Graph(), { as })).toBeTypeOf('string');
  });

  it.each([{ as: 'png' }, { seed: 0.5 }, { effort: 'most' }, { width: 0 }, { padding: -1 }, { brackets: 'round' }])(
    'refuses %j',
    (options) => {
      expect(() => render('[ a ]', options)).toThrow(RangeError);
    },
  );
});

describe('attributes', () => {
  it('sets all or none', () => {
    const node = new Graph().addNode('a');
    expect(() => node.set({ fill: 'red', shape: 'blob' })).toThrow(GraphError);
    expect(node.attributes.size).toBe(0);
  });

  it('unsets by alias and shorthand', () => {
    const node = new Graph().addNode('a').set({ border: 'double 2px red', 'Font-Size': '2em', group: 'G' });
    node.unset('border').unset('font-size').unset('group');
    expect([node.attributes.size, node.group]).toEqual([0, undefined]);
  });

  it('lists what is in effect', () => {
    const node = parse('node { fill: #f00; } [ a ] { x-own: 1; }').node('a');
    expect(Object.fromEntries(node.effectiveAttributes())).toMatchObject({ fill: '#f00', shape: 'rect' });
    expect([node.effectiveAttributes().has('x-own'), node.getColor('fill')]).toEqual([false, '#ff0000']);
  });

  it('finds the DOT names that Graphviz would ignore', () => {
    const warnings = checkDotNames(parse('digraph { ranksep=2; a [skew=1, arrowsize=2]; a -> b [arrowsize=2] }'));
    expect(warnings.map(({ message }) => message)).toEqual([expect.stringMatching(/node attribute `arrowsize`/)]);
  });
});

it('refuses a limit that would guard nothing', () => {
  expect(() => parse('[ a ]', { limits: { node: 1 } })).toThrow(RangeError);
  expect(() => parse('[ a ]', { limits: { nodes: Number.NaN } })).toThrow(RangeError);
  expect(parse('[ a ]', { limits: { nodes: Number.POSITIVE_INFINITY, edges: undefined } }).nodes.size).toBe(1);
});

it('says that a list to render holds graphs', () => expect(() => render(['[ a ]'])).toThrow('only Graphs'));
