import { describe, expect, it } from 'vitest';
import { formats, Graph, render } from '../../src/index.js';
import { errors, written } from './support.js';

const READABLE = formats().flatMap(({ name, isReadable }) => (isReadable ? [name] : []));

function sample() {
  const graph = new Graph();
  graph.addEdge('Köln', 'Düsseldorf').set({ label: 'by slow train', minlen: 3 });
  graph.addEdge('Düsseldorf', 'München');
  graph.addGroup('Bayern', graph.addGroup('Süden', graph.addGroup('Land'))).addNode('München');
  return graph;
}

describe.each(READABLE)('%s', (format) => {
  const { text } = written(sample(), format);

  it.each([
    ['a byte-order mark', Buffer.from(`\ufeff${text}`)],
    ['UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['Windows-1252', Buffer.from(text, 'latin1')],
    ['CRLF', text.replaceAll('\n', '\r\n')],
    ['CR', text.replaceAll('\n', '\r')],
    ['blank lines and tabs', `\n\n${text.replaceAll('\n', '\t\n\n')}`],
    ['no-break spaces', text.replaceAll(' ', '\u00a0')],
    ['no last line end', text.trimEnd()],
    ['a Markdown fence', `\`\`\`\n${text}\`\`\`\n`],
    ['one name decomposed', text.replace(/(.*)Düsseldorf/s, '$1Du\u0308sseldorf')],
  ])('gives the same graph with %s', (_, input) =>
    expect(render(input, { as: 'json' }).normalize()).toBe(render(text, { as: 'json' })),
  );

  it.each([
    ['inputSize', 50],
    ['nodes', 2],
    ['edges', 1],
    ['depth', 2],
    ['labelLength', 12],
    // VCG has no `minlen`.
    ...(/vcg|gdl/.test(format) ? [] : [['span', 2]]),
  ])('obeys the limit on %s', (limit, value) => {
    expect(errors(text, { limits: { [limit]: value } })).toEqual([expect.stringContaining(`\`${limit}\` limit`)]);
  });

  it('accepts what is just within the limits', () =>
    expect(errors(text, { limits: { nodes: 6, edges: 2, depth: 3, span: 3 } })).toEqual([]));
});

const names = (prefix) => Array.from({ length: 2000 }, (_, i) => prefix + i);

it.each([
  ['a Mermaid product', `graph TD\n${names('a').join(' & ')} --> ${names('b').join(' & ')}`, 'edges'],
  ['Mermaid subgraphs', `graph TD\n${'subgraph s\n'.repeat(50_000)}`, 'depth'],
  [
    'Mermaid subgraphs nested by mention',
    `graph TD\n${names('')
      .map((i) => `subgraph s${i}\ns${+i + 1}\nend\n`)
      .join('')}`,
    'depth',
  ],
  ['GraphML graphs', `<graphml>${'<graph><node id="a">'.repeat(50_000)}`, 'depth'],
  ['VCG graphs', 'graph: {'.repeat(50_000), 'depth'],
  ['JSON records', `{"version":1,"nodes":[{"name":"a","fields":${'{"rows":[['.repeat(50_000)}`, 'depth'],
])('refuses runaway input: %s', (_, input, limit) =>
  expect(errors(input)).toEqual([expect.stringContaining(`\`${limit}\` limit`)]),
);

// These took minutes while each place in the line started a new scan to its end.
it('gets through long lines that invite rescanning', () => {
  expect(errors(`[a]${'--a'.repeat(100_000)}`)).toEqual([expect.stringContaining('is not an edge')]);
  expect(errors(`digraph { a [style="${' '.repeat(99_000)}"] }`)).toEqual([]);
});

it.each([
  ['txt', '!'.repeat(2_100_000)],
  ['dot', `digraph { a [${'b '.repeat(510_000)}] }`],
  ['mermaid', 'graph TD\n'.repeat(21_000)],
  ['graphml', `<graphml>${'<graph/>'.repeat(21_000)}</graphml>`],
  ['vcg', 'graph: {}'.repeat(21_000)],
  ['json', '{"version":1}'.repeat(21_000)],
])('refuses more parts than memory would hold: %s', (_, input) => {
  expect(errors(input)).toEqual([expect.stringContaining('too many parts')]);
});
