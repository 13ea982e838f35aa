import { describe, expect, test } from 'vitest';
import { layout, parse, render, renderHtmlFragment } from '../../src/index.js';
import { buildScene } from '../../src/render/scene/scene.js';

const LINES = 'solid dotted dashed dot-dash dot-dot-dash double double-dash wave bold bold-dash broad wide'.split(' ');
const HEADS = 'triangle box dot inv line diamond cross x'.split(' ');
const POINTS = 'star square dot circle cross diamond x invisible'.split(' ');
const SHAPES =
  `rect rounded circle diamond ellipse hexagon house invhouse invtrapezium invtriangle octagon parallelogram
  pentagon septagon trapezium triangle none edge img point invisible`.split(/\s+/);

const svg = (source) => render(source, { as: 'svg' });
const drawings = (source, kind) =>
  buildScene(layout(parse(source), { medium: 'graphic' }), undefined)
    .items.filter(({ classes }) => classes.startsWith(`eg-${kind}`))
    .map(({ drawing }) => drawing);

describe.each(['svg', 'html'])('in %s, each has a look of its own', (as) => {
  test.each([
    ['line styles', [...LINES, 'invisible'].map((style) => `[ a ] -> { style: ${style}; } [ b ]`)],
    ['borders', [...LINES, 'none'].map((style) => `[ a ] { borderstyle: ${style}; }`)],
    ['arrow shapes', HEADS.map((shape) => `[ a ] -> { arrowshape: ${shape}; } [ b ]`)],
    ['arrow styles', ['none', 'open', 'closed', 'filled'].map((style) => `[ a ] -> { arrowstyle: ${style}; } [ b ]`)],
    ['points', POINTS.map((shape) => `[ a ] { shape: point; pointshape: ${shape}; }`)],
    ['shapes', SHAPES.map((shape) => `[ label ] { shape: ${shape}; }`)],
    ['pod codes', [...'BIUOSC'].map((code) => `[ ${code}<a> ] { format: pod; }`)],
    ['angles', [0, 30, 90, 180].map((angle) => `[ a ] { shape: house; rotate: ${angle}; }`)],
  ])('%s', (_, sources) => {
    const pictures = sources.map((source) => render(source, { as }));
    expect(new Set(pictures).size).toBe(sources.length);
    expect(pictures.join('')).not.toMatch(/NaN|undefined|Infinity/);
  });
});

test('an SVG has a viewBox, a title and a description', () => {
  const picture = svg('graph { label: Trains; } [ Bonn ] -- ICE --> [ Berlin ]');
  expect(picture).toMatch(/^<svg [^>]*width="(\d+)" height="(\d+)" viewBox="0 0 \1 \2" role="img"/);
  expect(picture).toContain('<title>Trains</title>\n<desc>2 nodes and 1 edge: Bonn to Berlin (ICE).</desc>');
});

test('links and tooltips follow autolink and autotitle', () => {
  const source =
    'graph { linkbase: https://example.com/; } node { autolink: name; autotitle: label; } [ a ] { label: A; }';
  expect(svg(source)).toContain('<a class="eg-node" href="https://example.com/a"><title>A</title>');
  expect(renderHtmlFragment(source).html).toContain('<a class="eg-node" href="https://example.com/a" title="A">');
});

test('an id occurs once, and carries the gid', () => {
  expect(svg('graph { gid: 7; } node { id: x; } [ a ] -> [ b ]').match(/ id="[^"]*"/g)).toEqual([' id="eg7-x"']);
});

test('the page holds the fragment and its CSS, and names no other file', () => {
  const { html, css } = renderHtmlFragment('[ a ] ~~> [ b ]');
  const page = render('[ a ] ~~> [ b ]', { as: 'html' });
  expect(page).toContain(html);
  expect(page).toContain(css);
  expect(page).not.toMatch(/url\(|src=|href=|<svg|<script/);
});

test('text turns light on a dark fill, unless it has a colour', () => {
  const nodes = drawings('node { fill: navy; } [ a ] -> [ b ] { color: black; } -> [ c ] { fill: yellow; }', 'node');
  expect(nodes.map(({ captions }) => captions[0].color)).toEqual(['#f8fafc', '#000000', '#1c2536']);
});

test('a transparent canvas is not painted', () => {
  expect(svg('[ a ]')).toMatch(/eg-canvas[^>]*fill=/);
  expect(svg('graph { fill: transparent; } [ a ]')).not.toMatch(/eg-canvas[^>]*fill=/);
});

test('a label stands close above its line', () => {
  const [{ figures, captions }] = drawings('[ a ] -- go --> [ b ]', 'edge');
  const gap = figures[0].geometry.points[0].y - captions[0].y;
  expect(gap).toBeGreaterThan(7);
  expect(gap).toBeLessThan(13);
});

test('a record has a divider between each two cells', () => {
  const [{ figures, captions }] = drawings('digraph { a [shape=record label="x|y|z"] }', 'node');
  expect(figures.map(({ role }) => role)).toEqual(['shape', 'divider', 'divider']);
  expect(captions.map(({ runs }) => runs[0].text)).toEqual(['x', 'y', 'z']);
});

test('the cells around a hole in a table have all their sides', () => {
  const rows = '<tr><td>a</td><td rowspan="2">b</td></tr><tr></tr>';
  const [{ figures }] = drawings(
    `digraph { t [shape=box label=<<table>${rows}<tr><td>c</td><td>d</td></tr></table>>] }`,
    'node',
  );
  const upright = figures.filter(({ role, geometry: { points } }) => role === 'divider' && points[0].x === points[1].x);
  expect(upright.map(({ geometry: { points } }) => points[1].y - points[0].y)).toEqual([
    figures[0].geometry.area.height,
  ]);
});

test("a graph's link is on its label, not on its canvas", () => {
  expect(svg('graph { label: T; link: https://example.com/; } [ a ]')).toMatch(/<a [^>]*><text [^>]*>T<\/text><\/a>/);
});

test('a generic font gets no fallback, which fontconfig would prefer to it', () => {
  expect(svg('[ a ] { font: serif; }')).toContain('font-family="serif"');
});

test('wrapped text keeps its pod styles', () => {
  const [{ captions }] = drawings('[ plain B<bold words> ] { format: pod; textwrap: 7; }', 'node');
  expect(captions.map(({ runs }) => runs[0].isBold)).toEqual([false, true, true]);
});

test("a point's xlabel stands near the point, not its box", () => {
  const [{ figures, captions }] = drawings('digraph { a [shape=point xlabel=start] }', 'node');
  const gap = captions[0].x - figures[0].geometry.area.x;
  expect(gap).toBeGreaterThan(10);
  expect(gap).toBeLessThan(20);
});
