import { describe, expect, test } from 'vitest';
import { edges, names, own, read } from './support.js';

const firstEdge = (text) => [...read(text).edges][0];
const labelIn = (block) => read(`[A] ${block}`).node('A').get('label');

describe('nodes', () => {
  test.each([
    ['[  a   b ]', 'a b'],
    ['[ a\n  b ]', 'a b'],
    ['[ a # remark\n b ]', 'a b'],
    ['[ a\\]b \\#1 \\| \\(c\\) ]', 'a]b #1 | (c)'],
    ['[ a\\nb\\\\]', 'a\\nb\\\\'],
    ['[ C# ]', 'C#'],
    ['[|a]', '|a'],
    ['[ __proto__ ]', '__proto__'],
  ])('%j is called %j', (text, name) => expect(names(read(text))).toEqual([name]));

  test('each pair of empty brackets is a new anonymous node, which its number refers to', () => {
    const graph = read('[A] -> [] [ ] -> [\\#1]');
    expect([...graph.nodes].map((node) => node.isAnonymous)).toEqual([false, true, true]);
    expect(edges(graph)).toEqual(['A>#1', '#3>#1']);
  });

  test('an origin that is named nowhere else is made', () => {
    expect(names(read('[A] { origin: B; offset: +1, 0; } [C]'))).toEqual(['A', 'C', 'B']);
  });
});

describe('edges', () => {
  const STYLES = {
    solid: ['-->', '<-->', '--', '<--', '-- x -->', '<-- x --', '->', '<-', '--- x --->', '- x ->'],
    double: ['==>', '<=>', '==', '<==', '== x ==>', '<== x ==', '<='],
    dotted: ['..>', '<.>', '..', '<..', '... x ...>', '<.. x ..'],
    wave: ['~~>', '<~>', '~~', '<~~', '~~ x ~~>', '<~~ x ~~'],
    dashed: ['- >', '<- >', '- -', '<- -', '-  x - >', '<- - x - -', '- - x - - >'],
    'double-dash': ['= >', '<= >', '= =', '<= =', '=  x = >'],
    'dot-dash': ['.->', '<.->', '.-.-', '<.-', '<-.', '.- x .->', '<.- x .-'],
    'dot-dot-dash': ['..->', '<..->', '..-..-', '<..-', '..- x ..->'],
  };
  test.each(Object.entries(STYLES).flatMap(([style, arrows]) => arrows.map((arrow) => [arrow, style])))(
    '%s is %s',
    (arrow, style) => {
      const graph = read(`[A] ${arrow} [B]`);
      const [edge] = graph.edges;
      const [left, right] = [arrow.startsWith('<'), arrow.endsWith('>')];
      expect(edges(graph)).toEqual([left ? (right ? 'A<>B' : 'B>A') : right ? 'A>B' : 'A-B']);
      expect([edge.get('style'), edge.get('label')]).toEqual([style, arrow.includes('x') ? 'x' : undefined]);
    },
  );

  test.each(['a - b', 'a -- b', '(a)', 'a > b', '<b>a</b>', '-a', '...', 'no. #1', 'a; "b"'])('label %j', (label) =>
    expect(firstEdge(`[A] -- ${label} --> [B]`).get('label')).toBe(label),
  );

  test('attributes win over the arrow', () => {
    expect(own(firstEdge('[A] == a ==> { label: b; style: bold } [B]'))).toEqual({ label: 'b', style: 'bold' });
  });

  test('lists join each to each, and chains go on across lines', () => {
    expect(edges(read('[A], [B] -> [C], [D]\n -> [E]'))).toEqual(['A>C', 'B>C', 'A>D', 'B>D', 'C>E', 'D>E']);
  });

  test('attributes in a list also go to the nodes before', () => {
    const graph = read('[X] -> [A] { fill: red; color: red }, [B] { color: blue }, [C]');
    expect([...graph.nodes].map(own)).toEqual([{}, { fill: 'red', color: 'blue' }, { color: 'blue' }, {}]);
  });
});

describe('autosplit', () => {
  const parts = (text) =>
    [...read(text).nodes].map(({ name, part }) => `${name}@${part.row},${part.column}=${part.isGap ? '-' : part.text}`);

  test('rows, gaps and empty parts', () => {
    expect(parts('[ a | | b || c |  ]')).toEqual([
      'abc.0@0,0=a',
      'abc.1@0,1=-',
      'abc.2@0,2=b',
      'abc.3@1,0=c',
      'abc.4@1,1=',
    ]);
  });

  test('a basename that is taken gets a number', () => {
    expect(names(read('[a|b] [a|b] [c|d]\n{ basename: ab }'))).toEqual([
      'ab.0',
      'ab.1',
      'ab-1.0',
      'ab-1.1',
      'ab-2.0',
      'ab-2.1',
    ]);
  });

  test('values by part; only the first part takes the origin', () => {
    const graph = read('[X] [a|b|c] { fill: red||#00f; shape: circle; origin: X; offset: 1,1 }');
    expect([...graph.nodes].slice(1).map(own)).toEqual([
      { fill: 'red', shape: 'circle', origin: 'X', offset: '1,1' },
      { shape: 'circle' },
      { fill: '#00f', shape: 'circle' },
    ]);
  });

  test('a gap that an edge has reached already is drawn', () => {
    expect(read('[x] -> [ab.1] [a| |b]').node('ab.1').part.isGap).toBe(false);
  });
});

describe('groups', () => {
  const homes = (text) => [...read(text).nodes].map((node) => `${node.name}:${node.group?.name ?? ''}`);

  test('nest, reopen and take a node from another', () => {
    expect(homes('( G [a] ( H [b] [c] ) ) [a] [d] ( G [e] [c] )')).toEqual(['a:G', 'b:H', 'c:G', 'd:', 'e:G']);
  });

  test('the group attribute moves nodes and groups', () => {
    const graph = read('[a] { group: G } ( G ) { group: H }');
    expect([graph.node('a').group.name, graph.group('G').parent.name]).toEqual(['G', 'H']);
    expect(graph.group('H').nodes.size).toBe(1);
  });

  test('are ends of edges, and what follows is not in them', () => {
    const graph = read('[a] -> ( G ) [b] ( H [c] -> ( H ) ) -- ( G )\n( G ) <-- ( I [d] )');
    expect(edges(graph)).toEqual(['a>G', 'c>H', 'H-G', 'I>G']);
    expect(graph.node('b').group).toBeUndefined();
  });

  test('angle attributes on a group do not make it the label of an edge', () => {
    expect(edges(read('[a] -- ( G ) < label: x; > --> [b]'))).toEqual(['a-G', 'G>b']);
  });

  test('nodeclass overrules a class set before it, but not one set later', () => {
    const graph = read('( G [a] { class: x } [b] ) { nodeclass: y } [b] { class: z }');
    expect([...graph.nodes].map((node) => node.get('class'))).toEqual(['y', 'z']);
  });
});

describe('values', () => {
  test.each([
    ['{ label: a\\;b\\}c }', 'a;b}c'],
    ['{ label: "a; # }|" }', 'a; # }|'],
    ['{ label: "" }', ''],
    ['{ label: 100%25 %3b %C3%A4 }', '100% ; %C3%A4'],
    ['{ label: a # remark; }\n}', 'a'],
    ['{ label: Issue #12; }', 'Issue #12'],
    ['{ label: http://a/b#c; }', 'http://a/b#c'],
    ['{ label: x } { label: y }', 'y'],
    ['< label: a>b; >', 'a>b'],
    ['<label: a}b >', 'a}b'],
    ['< label: a \\> b;>', 'a > b'],
    ['< label: "a > b" >', 'a > b'],
  ])('%j', (block, label) => expect(labelIn(block)).toBe(label));

  test('a hex colour is not a comment', () => {
    expect(own(read('[A] { fill:#abc; border: dotted #123456 2px; } #fff').node('A'))).toEqual({
      fill: '#abc',
      borderstyle: 'dotted',
      bordercolor: '#123456',
      borderwidth: '2',
    });
  });

  test('a longhand wins over `border` wherever it stands', () => {
    expect(read('[A] { border-style: wave; border: bold red }').node('A').get('border')).toBe('wave 1px red');
  });

  test('the angle form stands wherever braces do', () => {
    const braces = 'node.a, .b { fill: red; } [A] { label: x; } <--> { label: y; } ( G [B] ) { label: z; } <=> [C]';
    const facts = (graph) => [graph.classes, edges(graph), [...graph.nodes, ...graph.edges, ...graph.groups].map(own)];
    expect(facts(read(braces.replaceAll('{', '<').replaceAll('}', '>')))).toEqual(facts(read(braces)));
  });

  test('a selector without a kind gives each kind what it can take', () => {
    const graph = read('.hot { color: red; shape: circle; style: bold }');
    expect([...graph.classes].map(([selector, block]) => [selector, [...block.keys()]])).toEqual([
      ['node.hot', ['color', 'shape']],
      ['edge.hot', ['color', 'style']],
      ['group.hot', ['color']],
    ]);
  });

  test('our own attributes are read in both spellings', () => {
    expect(own(firstEdge('[A] -> { headlabel: h; x-dot-taillabel: t } [B]'))).toEqual({
      headlabel: 'h',
      taillabel: 't',
    });
  });
});

test('a chain of 50,000 edges on one line needs no deep stack', () => {
  expect(read(Array.from({ length: 50_001 }, (_, i) => `[${i}]`).join('->')).edges.size).toBe(50_000);
});
