import { describe, expect, it } from 'vitest';
import { Graph, type Layout, layout, parse, render } from '../../src/index.js';
import { bearing, boxOf, checked, sidesOf } from './helpers.js';

const chain = (count: number) => Array.from({ length: count }, (_, i) => `[ step ${i} ]`).join(' -> ');
const star = (count: number) =>
  `graph { flow: south; } [ hub ] -> ${Array.from({ length: count }, (_, i) => `[ leaf ${i} ]`).join(', ')}`;
const namesBy = ({ nodes }: Layout, axis: 'x' | 'y') =>
  nodes.toSorted((a, b) => a[axis] - b[axis]).map(({ node }) => node.name);

describe('a width', () => {
  it('changes nothing that fits', () => {
    expect(checked(chain(3), { width: 80 }).nodes).toMatchObject(checked(chain(3)).nodes.map(({ x, y }) => ({ x, y })));
  });

  it('wraps labels at blanks first', () => {
    const result = checked(
      '[ a rather long label that goes on and on and on ] -> [ another label that is long as well as the first ]',
      { width: 80 },
    );
    expect(result.width).toBeLessThanOrEqual(80);
    expect(result.nodes[0].label?.lines.map(({ text }) => text).join(' ')).toBe(
      'a rather long label that goes on and on and on',
    );
    expect(result.nodes[0].y).toBe(result.nodes[1].y);
  });

  it('wraps only the long labels of edges', () => {
    const result = checked(`[ a ] -- ${'very '.repeat(20)}long --> [ b ] -- rather a short one --> [ c ]`, {
      width: 80,
    });
    expect(result.width).toBeLessThanOrEqual(80);
    expect(result.edges.map(({ labels }) => labels[0].height > 1)).toEqual([true, false]);
  });

  it('keeps a blank between a box and a line that forks right beside it', () => {
    const picture = render(checked('[ source ] -> [ first ], [ second ]', { width: 26 }), { as: 'boxart' });
    expect(picture).toMatch(/│ source │ ─┤/);
  });

  it('folds a long chain', () => {
    const result = checked(chain(20), { width: 60 });
    expect(result.width).toBeLessThanOrEqual(60);
    expect(bearing(result, 'step 0', 'step 1')).toBe('east');
    expect(result.height).toBeLessThan(40);
  });

  it('sets a broad fan as a comb, in the order written', () => {
    const result = checked(star(15), { width: 60 });
    expect(result.width).toBeLessThanOrEqual(60);
    for (let i = 1; i < 15; i++) expect(bearing(result, `leaf ${i - 1}`, `leaf ${i}`)).toBe('south');
    expect(sidesOf(result, 'hub', 'leaf 0')).toEqual(['south', 'west']);
  });

  it.each(['{one two three four} -> hub', 'hub -> {one two three four}'])(
    'lists the teeth of %s down the page when the flow runs up',
    (edges) => {
      const result = checked(`digraph { rankdir=BT; ${edges} }`, { width: 24, look: 'modern' });
      expect([bearing(result, 'one', 'two'), bearing(result, 'three', 'four')]).toEqual(['south', 'south']);
    },
  );

  it.each(['TB', 'BT'])('keeps the teeth of a comb on one side when more leads to them, with the flow %s', (flow) => {
    const source = `digraph { rankdir=${flow}; {one two three four five} -> hub; x -> one; y -> five }`;
    const result = checked(source, { width: 26, look: 'modern' });
    for (const tooth of ['one', 'two', 'three', 'four', 'five']) expect(sidesOf(result, tooth, 'hub')[0]).toBe('west');
  });

  it('sets the teeth of a comb flush, whatever their widths', () => {
    const { nodes } = checked('digraph { {a bb ccc dddd eeeee ffffff} -> hub }', { width: 30, look: 'modern' });
    expect(new Set(nodes.slice(0, -1).map(({ x }) => x)).size).toBe(1);
  });

  it('turns the flow before it staggers a rank', () => {
    const result = checked(`digraph { a -> {${'bcdefghijklmnop'.split('').join(' ')}} -> z }`, { width: 40 });
    expect(new Set(result.nodes.slice(1, -1).map(({ x }) => x)).size).toBe(1);
  });

  it('and a height together fold a wide layer', () => {
    expect(checked(star(15), { width: 70, height: 35 }).score.overflow).toBe(0);
  });

  it('that cannot be met shows in the score', () => {
    expect(checked('[ incomprehensibilities ]', { width: 10 }).score.overflow).toBe(15);
  });
});

describe('strategies', () => {
  it('bipartite and multipartite make a layer of each part', () => {
    const two = checked('[ a ] -> [ x ] -> [ b ] -> [ y ]', { strategy: 'bipartite' });
    expect([...'axby'].map((name) => boxOf(two, name).x > 0)).toEqual([false, true, false, true]);
    const three = checked('[ a ] { x-subset: 2; } -> [ b ] { x-subset: 10; } -> [ c ] { x-subset: 1; }', {
      strategy: 'multipartite',
    });
    expect(namesBy(three, 'x')).toEqual(['c', 'a', 'b']);
  });

  it('tree keeps left and right children on their sides, an only child too', () => {
    const result = checked(
      'graph { flow: south; } [ 5 ] -> { side: right; } [ 8 ] -> { side: left; } [ 7 ] [ 5 ] -> { side: left; } [ 2 ]',
      { strategy: 'tree' },
    );
    const x = (name: string) => boxOf(result, name).x;
    expect([x('2') < x('5'), x('5') < x('8'), x('7') < x('8')]).toEqual([true, true, true]);
  });

  it('circular draws a cycle as a ring', () => {
    expect(checked(`${chain(8)} -> [ step 0 ]`, { strategy: 'circular' }).score).toMatchObject({
      crossings: 0,
      bends: 0,
    });
  });

  it('circular is a true circle in a graphic', () => {
    const { nodes, width, height } = checked(`${chain(10)} -> [ step 0 ]`, { strategy: 'circular', medium: 'graphic' });
    const radii = nodes.map((box) => Math.hypot(box.x + (box.width - width) / 2, 2 * box.y + box.height - height));
    expect(Math.max(...radii) / Math.min(...radii)).toBeLessThan(1.15);
  });

  it('ends its search where the order is prescribed and links cross', () =>
    void checked('[ a ] -> [ c ] -> [ d ] [ b ] -> [ d ] -> [ c ]', { strategy: 'tree' }));

  it('shell and spiral start in the middle', () => {
    const bearings = (result: Layout, middle: string) =>
      new Set(result.nodes.map(({ node }) => bearing(result, middle, node.name))).size;
    expect(bearings(checked(star(8), { strategy: 'shell' }), 'hub')).toBe(9);
    expect(bearings(checked(chain(9), { strategy: 'spiral' }), 'step 0')).toBe(9);
  });

  it('give way to the layers, with a warning, on a large graph', () => {
    const warnings: string[] = [];
    layout(parse(star(400)), {
      strategy: 'stress',
      effort: 'fast',
      onWarning: ({ message }) => warnings.push(message),
    });
    expect(warnings).toEqual([expect.stringContaining('the stress layout is not used')]);
  });
});

describe('the look', () => {
  const fan =
    'graph { flow: south; } [ r ] -> [ n10 ] { x-age: 1; } [ r ] -> [ n9 ] { x-age: 3; } [ r ] -> [ N2 ] { x-age: 2; }';

  it.each([
    [{ nodeOrder: 'preserve' }, 'n10 n9 N2'],
    [{ nodeOrder: 'alpha' }, 'n10 N2 n9'],
    [{ nodeOrder: 'natural' }, 'N2 n9 n10'],
    [{ nodeOrder: 'numeric', nodeOrderBy: 'age', reverseNodeOrder: true }, 'n9 N2 n10'],
  ] as const)('orders a layer by %o', (options, order) => {
    expect(
      namesBy(checked(fan, options), 'x')
        .filter((name) => name !== 'r')
        .join(' '),
    ).toBe(order);
  });

  it('keeps the asked spacing', () => {
    const result = checked(fan, { nodeSpacing: 9, layerSpacing: 6, nodeOrder: 'preserve' });
    const [root, left, middle] = ['r', 'n10', 'n9'].map((name) => boxOf(result, name));
    expect(middle.x - left.x - left.width).toBeGreaterThanOrEqual(9);
    expect(left.y - root.y - root.height).toBe(6);
  });

  it('merges opposite edges only if they say the same', () => {
    const heads = (text: string) =>
      checked(text, { mergeOpposite: true }).edges.filter((path) => path.hasStartArrow).length;
    expect(heads('[ a ] -> [ b ] -> [ a ]')).toBe(2);
    expect(heads('[ a ] -> [ b ] -- back --> [ a ]')).toBe(0);
  });

  it('packs components side by side, or as `packmode` says', () => {
    const lone = '[ a ] [ b ] [ c ] [ d ] [ e ] [ f ]';
    expect(checked(lone).height).toBeLessThan(10);
    const array = checked(`graph { x-dot-packmode: array_ci2; } ${lone}`);
    expect([bearing(array, 'a', 'b'), bearing(array, 'a', 'c')]).toEqual(['south', 'east']);
  });
});

it('refuses a picture of very many long lines before it builds them', () => {
  const graph = new Graph({ directed: false });
  for (let i = 0; i < 3000; i++) graph.addEdge(`n${i}`, `n${i + 1}`);
  for (let i = 0; i < 1500; i++) graph.addEdge(`n${i}`, `n${i + 1500}`);
  expect(() => layout(graph)).toThrow(/the picture is too large/);
});

it('takes the default for a limit that is left undefined', () => {
  expect(checked('[ a ] -> [ b ], [ c ]', { limits: { area: undefined } }).edges).toHaveLength(2);
});

it('lays out a deep graph without recursion', () => {
  const graph = new Graph();
  for (let i = 0; i < 12_000; i++) graph.addEdge(`n${i}`, `n${i + 1}`);
  graph.addEdge('n0', 'leaf');
  expect(layout(graph, { effort: 'fast' }).score.crossings).toBe(0);
});

describe('a long path', () => {
  const names = ['app', 'auth', 'cart', 'mail', 'base'].map((name) => `"example.org/shop/internal/${name}"`);
  const source = `digraph { ${names[0]} -> {${names.slice(1, 4).join(' ')}} -> ${names[4]} }`;
  const linesAt = (width: number) =>
    checked(source, { width }).nodes.flatMap(({ label }) => label?.lines.map(({ text }) => text) ?? []);

  it('stays whole while anything milder makes the picture fit', () => expect(linesAt(110)).toHaveLength(5));

  it('breaks after its slashes before ranks are staggered', () => {
    expect(new Set(checked(source, { width: 70 }).nodes.map(({ y }) => y)).size).toBe(3);
    expect(linesAt(70).slice(0, 2)).toEqual(['example.org/shop/', 'internal/app']);
  });
});
