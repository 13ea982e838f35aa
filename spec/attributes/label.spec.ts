import { expect, test } from 'vitest';
import { Graph } from '../../src/model/graph.js';
import { escapeLabel, labelLines } from '../../src/model/label.js';
import { linkOf, tooltipOf } from '../../src/model/links.js';
import { read } from '../easy/support.js';

const linesOf = (attributes) => labelLines(new Graph().addNode('n').set(attributes));
const texts = (element) => labelLines(element).map((line) => line.text);

test('an escape aligns the line that it starts', () => {
  expect(
    linesOf({ label: 'a\\l b \\rc\\n\\cd\\n', align: 'right' }).map(({ text, align }) => `${align}:${text}`),
  ).toEqual(['right:a', 'left:b', 'right:c', 'right:', 'center:d']);
});

test('escaped text comes back as it was', () => {
  const text = 'C:\\new\\N \\| x\nsecond\\';
  expect(linesOf({ label: escapeLabel(text) }).map((line) => line.text)).toEqual(text.split('\n'));
});

test('names are filled in, once', () => {
  const graph = read('graph { label: g\\G } [a\\N] { label: \\N \\G \\T \\L } -> { label: \\E \\T \\H } [b]');
  expect([...graph.nodes, ...graph.edges].flatMap(texts)).toEqual(['a\\N g\\G \\T \\L', 'b', 'a\\N->b a\\N b']);
});

test('a label cannot be blown up by filling in', () => {
  const node = new Graph().addNode('x'.repeat(1000)).set({ label: '\\N'.repeat(1000) });
  expect(() => labelLines(node)).toThrow('labelLength');
});

test('control characters are harmless', () => {
  expect(linesOf({ label: 'a\x1b[2J\tb\u202ec\x9b' })[0].text).toBe('a\ufffd[2J bc\ufffd');
  expect(linesOf({ label: 'E<155>', format: 'pod' })[0].text).toBe('\ufffd');
});

test('parts show their text, and anonymous nodes nothing', () => {
  expect([...read('[a \\| b | c] []').nodes].map(texts)).toEqual([['a | b'], ['c'], []]);
});

test('autolabel leaves out the middle', () => {
  const graph = read('graph { autolabel: name, 10 } [abcdefghij] [abcdefghijk] [😀😀😀😀😀😀😀😀😀😀😀]');
  expect([...graph.nodes].flatMap(texts)).toEqual(['abcdefghij', 'ab ... jk', '😀😀 ... 😀😀']);
});

test('pod gives plain text and styled spans', () => {
  const lines = linesOf({ format: 'pod', label: 'a B<b I<E<lt>\\nc>> >' });
  expect(lines.map((line) => line.text)).toEqual(['a b <', 'c >']);
  expect(lines.flatMap((line) => line.spans).map(({ text, styles }) => `${styles}:${text}`)).toEqual([
    ':a ',
    'bold:b ',
    'bold,italic:<',
    'bold,italic:c',
    ': ',
    ':>',
  ]);
});

test.each([
  ['', undefined, undefined],
  ['link: Page; title: \\N is \\L', '/wiki/index.php/Page', 'n is L'],
  ['link: https://example.org/; autotitle: link', 'https://example.org/', 'https://example.org/'],
  ['autolink: label; linkbase: b/; autotitle: name', 'b/L', 'n'],
  ['autolink: title; title: T; autotitle: label', '/wiki/index.php/T', 'T'],
])('link and tooltip of { %s }', (attributes, link, tooltip) => {
  const node = read(`[n] { label: L; ${attributes} }`).node('n');
  expect([linkOf(node), tooltipOf(node)]).toEqual([link, tooltip]);
});
