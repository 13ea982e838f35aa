import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { layout } from '../../src/index.js';
import { Arrangement } from '../../src/layout/layered/order/arrangement.js';
import { interleave } from '../../src/layout/layered/order/interleave.js';
import { orderBlocks } from '../../src/layout/layered/order/order.js';
import { Sifter } from '../../src/layout/layered/order/sifting.js';
import { strandsOf } from '../../src/layout/layered/order/strands.js';
import { orderAsWritten } from '../../src/layout/layered/order/written.js';
import { Work } from '../../src/layout/work.js';
import { allPairs, dependencies } from '../bench/graphs.js';
import { bearing, boxOf, checked, pathOf } from './helpers.js';
import { blocksOf, nameOf } from './phases.js';

function ordered(statements: string, seed = 1) {
  const graph = blocksOf(statements);
  const crossings = orderBlocks(graph, new Work(seed));
  return { crossings, rows: graph.layers.map((row) => row.map(({ body }) => nameOf(body) ?? '').join('')).join(' ') };
}

describe('the order', () => {
  it('is the written one where that has no crossing, whatever the seed', () => {
    for (const seed of [1, 2, 3])
      expect(ordered('r -> {c a b}; a -> {z y}; b -> y', seed)).toEqual({ crossings: 0, rows: 'r cab zy' });
  });

  it('keeps a leaf in its place beside a cycle', () =>
    expect(ordered('a -> b; a -> c -> a; a -> d').rows).toBe('a bcd'));

  it('keeps a labelled leaf in its place between two cycles', () => {
    const result = checked('digraph { edge [label=x]; s -> r -> a -> r; r -> b; r -> c -> s }');
    expect([bearing(result, 'a', 'b'), bearing(result, 'b', 'c')]).toEqual(['east', 'east']);
  });

  it('leaves the written one just enough to lose a crossing', () =>
    expect(ordered('r -> {a b c d}; a -> x; b -> y; c -> x; d -> z')).toEqual({ crossings: 0, rows: 'r acbd xyz' }));

  it('keeps the members of a group together', () =>
    expect(ordered('r -> {a b c}; subgraph cluster_g { a c }').rows).toBe('r acb'));

  it('untangles a ladder whose edges come in any order', () => {
    const edges = Array.from({ length: 12 }, (_, i) => [`t${i} -> b${i}`, `t${i} -> b${i + 1}`]).flat();
    fc.assert(
      fc.property(
        fc.shuffledSubarray(edges, { minLength: edges.length }),
        (mixed) => ordered(mixed.join(';')).crossings === 0,
      ),
      { seed: 1, numRuns: 10 },
    );
  });

  it('takes a line back around the outside', () => {
    const result = checked('digraph { a -> {b c}; b -> d -> a; c -> e }');
    expect(Math.min(...pathOf(result, 'd', 'a').map(({ x }) => x))).toBeLessThan(
      Math.min(...result.nodes.map(({ x }) => x)),
    );
    expect(bearing(result, 'b', 'c')).toBe('east');
  });

  it.each([
    [30, 4],
    [100, 24],
    [400, 145],
  ])('leaves dependency graphs of %i nodes at most %i crossings on average', (nodes, most) => {
    const crossings = [1, 2, 3, 4, 5].map((seed) => layout(dependencies(nodes, seed)).score.crossings);
    expect(crossings.reduce((sum, count) => sum + count) / 5).toBeLessThanOrEqual(most);
  });
});

describe('the best effort', () => {
  it('leaves no more crossings than the normal one, and on the whole fewer', () => {
    const gains = [1, 2, 3].map((seed) => {
      const graph = dependencies(30, seed);
      return layout(graph).score.crossings - layout(graph, { effort: 'best' }).score.crossings;
    });
    expect(Math.min(...gains)).toBeGreaterThanOrEqual(0);
    expect(Math.max(...gains)).toBeGreaterThan(0);
  });

  it('draws a dense graph that would be too large with a lane for each line', () =>
    expect(layout(allPairs(100), { effort: 'best' }).edges).toHaveLength(4950));
});

it('sifting knows by how much it has changed the crossings', () => {
  const edge = fc.tuple(fc.nat(9), fc.nat(9)).map(([from, to]) => `n${from} -> n${to}`);
  const property = fc.property(fc.array(edge, { minLength: 8, maxLength: 20 }), (edges) => {
    const graph = blocksOf(`subgraph cluster_g { n1 n2 n3 } ${edges.join(';')}`);
    orderAsWritten(graph);
    const strands = strandsOf(graph);
    const arrangement = new Arrangement(strands, graph.layers.length);
    const sifter = new Sifter(arrangement, new Work(1));
    for (const strand of strands.core.filter(({ frame }) => !frame)) {
      const expected = arrangement.crossings() + sifter.sift([strand], 768);
      expect(arrangement.crossings()).toBe(expected);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 40 });
});

describe('a long line', () => {
  const passes = (source: string, from: string, to: string, name: string) => {
    const result = checked(source, { look: 'modern' });
    const { x } = boxOf(result, name);
    return pathOf(result, from, to).some((point) => point.x > x) ? 'right' : 'left';
  };

  it('goes down the side of the way that it skips', () => {
    expect(passes('digraph { u -> a -> {i b}; i -> v; u -> v }', 'u', 'v', 'b')).toBe('left');
    expect(passes('digraph { more -> take -> work -> more; more -> end }', 'work', 'more', 'end')).toBe('left');
  });

  it('does not go round a dead end', () =>
    expect(passes('digraph { top -> {a b leaf}; b -> c; top -> c }', 'top', 'c', 'leaf')).toBe('left'));

  it('goes round nodes that a line ties together', () =>
    expect(checked('digraph { top -> {a b}; a -> c; top -> c; {rank=same; a -> b} }').score.crossings).toBe(0));
});

it('a side branch stays before the path that was written after it, when the order is searched', () =>
  expect(bearing(checked('digraph { t -> k -> done; k -> r -> w -> t; r -> fail }'), 'done', 'r')).toBe('east'));

describe('interleaving', () => {
  it('gives each strand a key of its own and keeps every layer, even where lines cross', () => {
    const graph = blocksOf('{a b c} -> {k l m} -> {x y z}');
    orderAsWritten(graph);
    fc.assert(
      fc.property(fc.uniqueArray(fc.nat(1000), { minLength: 9, maxLength: 9 }), (keys) => {
        const arrangement = new Arrangement(strandsOf(graph), graph.layers.length);
        const { strands, layers, spacing } = arrangement;
        for (const [i, strand] of strands.entries()) strand.key = keys[i];
        const rows = () => layers.map((row) => row.toSorted((a, b) => a.key - b.key).map(({ index }) => index));
        const before = rows();
        interleave(arrangement);
        expect(rows()).toEqual(before);
        expect(strands.map(({ key }) => key / spacing).sort()).toEqual([...keys.keys()]);
      }),
      { seed: 1 },
    );
  });
});
