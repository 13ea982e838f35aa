import fc from 'fast-check';
import { SaxesParser } from 'saxes';
import { describe, expect, test } from 'vitest';
import { Graph, render } from '../../src/index.js';
import { escapeMarkup, safeLink } from '../../src/render/markup.js';

const PIECES = [...'<>&"\'\\;{}\0\x1b\ud800\uffff\na東', '</style>', '<script>', '-->', ']]>', ' onclick="x', '/*'];
const hostile = fc
  .array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 6 })
  .map((pieces) => `x${pieces.join('')}`);

/** Throws unless the text is well-formed XML. */
function scriptingIn(xml) {
  const names = [];
  const parser = new SaxesParser();
  parser.on('opentag', ({ name, attributes }) => names.push(name, ...Object.keys(attributes)));
  parser.write(xml).close();
  return names.filter((name) => /^(script|on.*)$/.test(name));
}

function graphSaying(text) {
  const graph = new Graph({ name: text });
  const node = graph.addNode('a');
  for (const element of [graph, node, graph.addEdge(node, 'b'), graph.addGroup('g').include(node)])
    for (const name of ['label', 'title', 'link', 'linkbase', 'font', 'id', 'comment', 'class', 'gid'])
      element.store(name, text);
  return graph;
}

test('escapes quotes, and leaves out what XML cannot hold', () => {
  expect(escapeMarkup(`<a b="c">'&\0\ud800😀`)).toBe('&lt;a b=&quot;c&quot;&gt;&#39;&amp;😀');
});

test("users' text never becomes markup in SVG", () => {
  fc.assert(
    fc.property(hostile, (text) => {
      expect(scriptingIn(render(graphSaying(text), { as: 'svg', effort: 'fast' }))).toEqual([]);
    }),
    { seed: 5, numRuns: 60 },
  );
});

test("users' text never becomes markup or CSS in HTML", () => {
  fc.assert(
    fc.property(hostile, (text) => {
      const [, css, body] = /<style>(.*?)<\/style>\n<\/head>\n(<body>.*<\/body>)/s.exec(
        render(graphSaying(text), { as: 'html', effort: 'fast' }),
      );
      expect(scriptingIn(body)).toEqual([]);
      for (const rule of css.trim().split('\n')) expect(rule).toMatch(/^[^{}<\\]+\{[^{}<\\*]*\}$/);
    }),
    { seed: 5, numRuns: 60 },
  );
});

describe('links', () => {
  test.each(['https://example.com/?a=1&b', '/wiki/Category:Towns', '../a.html', '#top', 'mailto:a@example.com'])(
    '%s is kept',
    (address) => expect(safeLink(address)).toBe(address),
  );

  test.each([
    'javascript:x()',
    ' JavaScript:x()',
    'java\tscript:x()',
    '\x01javascript:x()',
    'vbscript:x',
    'data:text/html,x',
  ])('%j is dropped', (address) => expect(safeLink(address)).toBeUndefined());

  test('only an image may be data', () => {
    expect(safeLink('data:image/png;base64,AA', undefined, 'image')).toBe('data:image/png;base64,AA');
    expect(safeLink('data:image/svg+xml,x')).toBeUndefined();
  });

  test.each(['link: "javascript:x()"', 'link: "script:x()"; linkbase: java', 'shape: img; label: "javascript:x()"'])(
    '{ %s } is dropped with a warning',
    (attributes) => {
      for (const as of ['svg', 'html']) {
        const warnings = [];
        const output = render(`[ a ] { ${attributes}; }`, { as, onWarning: ({ message }) => warnings.push(message) });
        expect(output).not.toMatch(/href=|src=/);
        expect(warnings).toEqual([expect.stringContaining('`javascript:`')]);
      }
    },
  );
});
