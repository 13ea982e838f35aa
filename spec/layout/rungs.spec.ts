// Lines between neighbours in a rank are drawn by the layers themselves, which leaves the rest in balance.
import { describe, expect, it } from 'vitest';
import { boxOf, checked, FLOWS, pathOf } from './helpers.js';

describe.each(FLOWS)('with the flow %s', (flow) => {
  const start = flow === 'east' || flow === 'west' ? 'x' : 'y';

  it.each(['', '[label="write-ahead log"]', '[dir=both]', '[dir=none]', '[dir=back, label=x]'])(
    'a line within a rank is straight: %s',
    (attributes) => {
      for (const options of [{ look: 'classic' }, { look: 'modern' }, { medium: 'graphic' }]) {
        const source = `digraph { lb -> {one two}; {rank=same; one -> two ${attributes}} one -> d1; two -> d2 }`;
        expect(pathOf(checked(source, { flow, ...options }), 'one', 'two')).toHaveLength(2);
      }
    },
  );

  it('the ranks before it stay in line, and keep their one fork', () => {
    const result = checked('digraph { {a b c} -> d -> e; {rank=same; e -> f} }', { flow, look: 'modern' });
    expect(new Set([...'abc'].map((name) => boxOf(result, name)[start])).size).toBe(1);
    const [first, last] = [pathOf(result, 'a', 'd'), pathOf(result, 'c', 'd')];
    expect(first[1][start]).toBe(last[1][start]);
  });

  it.each([
    ['a second line', 'a -> b; b -> a'],
    ['a loop on each side', 'a -> b -> c; b -> b'],
    ['a node in between', 'a -> b -> c; a -> c'],
    ['a diamond beside a box', 'a [shape=diamond, label="one\\ntwo"]; a -> b [label="x\\ny"]'],
  ])('the router takes over with %s', (_, statements) => {
    const { edges } = checked(`digraph { r -> a; {rank=same; ${statements}} }`, { flow, look: 'modern' });
    expect(edges.every(({ points }) => points.length > 1)).toBe(true);
  });
});
