// Graphs of bare lines that are mostly cycles are drawn on the grid, in places that only their structure decides.
import { expect, it } from 'vitest';
import type { Layout } from '../../src/index.js';
import { bearing, boxOf, checked } from './helpers.js';

const ROADS = 'A -- B -- C -- D -- A; B -- D; D -- E -- F -- A';

/** Whether one box lies before another, after it or level with it, across the page and down. */
function order(result: Layout, from: string, to: string): number[] {
  const [a, b] = [boxOf(result, from), boxOf(result, to)];
  return [
    Number(b.x >= a.x + a.width) - Number(a.x >= b.x + b.width),
    Number(b.y >= a.y + a.height) - Number(a.y >= b.y + b.height),
  ];
}

it('a ring of four is a square that begins at the top left', () => {
  const result = checked('graph { a -- b -- c -- d -- a }');
  expect([bearing(result, 'a', 'b'), bearing(result, 'b', 'c'), bearing(result, 'c', 'd')]).toEqual([
    'east',
    'south',
    'west',
  ]);
  expect(result.score.bends).toBe(0);
});

it('a cube has no crossing', () =>
  expect(checked('graph { a--b--c--d--a; e--f--g--h--e; a--e; b--f; c--g; d--h }').score.crossings).toBe(0));

it.each([
  ['a longer label', `graph { ${ROADS}; B [label="a much longer label"] }`, {}],
  ['one more leaf', `graph { ${ROADS}; E -- new }`, {}],
  ['the modern look', `graph { ${ROADS} }`, { look: 'modern' }],
  ['the sizes of an image', `graph { ${ROADS} }`, { medium: 'graphic' }],
])('no node passes another with %s', (_, source, options) => {
  const [before, after] = [checked(`graph { ${ROADS} }`), checked(source, options)];
  const pairs = [...'ABCDEF'].flatMap((from) => [...'ABCDEF'].map((to) => [from, to]));
  const passed = pairs.filter(([from, to]) =>
    order(before, from, to).some((sign, axis) => sign * order(after, from, to)[axis] < 0),
  );
  expect(passed).toEqual([]);
});

it.each([
  ['arrows', 'digraph { a -> b -> c -> d -> a }', {}],
  ['`layered`', 'graph { a -- b -- c -- d -- a }', { strategy: 'layered' }],
  ['a rank', 'graph { {rank=min; a} a -- b -- c -- d -- a }', {}],
  ['more trees than cycles', 'graph { a -- b -- c -- d -- a; a -- {e f}; c -- {g h i} }', {}],
])('with %s, a ring stays in ranks', (_, source, options) => {
  const result = checked(source, options);
  expect(new Set([...'abcd'].map((name) => boxOf(result, name).y)).size).toBe(4);
});

it('lines that all lead to the next rank stay in ranks', () => {
  const result = checked('graph { a -- {b c} -- d }');
  expect([bearing(result, 'b', 'c'), boxOf(result, 'a').x]).toEqual(['east', boxOf(result, 'd').x]);
});
