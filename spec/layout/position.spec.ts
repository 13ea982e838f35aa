import { describe, expect, it } from 'vitest';
import type { Layout } from '../../src/index.js';
import { boxOf, checked, FLOWS, pathOf } from './helpers.js';

const middleOf = (result: Layout, name: string) => {
  const { x, width } = boxOf(result, name);
  return x + (width - 1) / 2;
};
const drawn = (statements: string) => checked(`digraph { ${statements} }`);

describe.each(FLOWS)('with the flow %s, a symmetric graph is drawn so', (flow) => {
  it.each([
    'a -> {b c} -> d',
    'a -> {b c d} -> e',
    'a -> {b c d e}',
    '{a b c} -> d -> {e f}',
    'a -> {b c}; b -> {d e}; c -> {f g}',
    '{a b} -> {c d}',
  ])('%s', (statements) => {
    for (const look of ['classic', 'modern'] as const) {
      const { nodes } = checked(`digraph { ${statements} }`, { flow, look });
      const spans = nodes.map(({ x, y, width, height }) =>
        flow === 'north' || flow === 'south' ? { at: y, lo: x, hi: x + width } : { at: x, lo: y, hi: y + height },
      );
      const sum = Math.min(...spans.map(({ lo }) => lo)) + Math.max(...spans.map(({ hi }) => hi));
      const lonely = spans.filter((a) => !spans.some((b) => a.at === b.at && Math.abs(a.lo + b.hi - sum) <= 1));
      expect(lonely).toEqual([]);
    }
  });
});

it('centres each parent of a deep and lopsided tree', () => {
  const levels = [0, 1, 2, 3, 4];
  const result = drawn(levels.map((i) => `n${i} -> {n${i + 1} "leaf${'f'.repeat(3 * i)}"}`).join(';'));
  for (const i of levels) {
    const children = middleOf(result, `n${i + 1}`) + middleOf(result, `leaf${'f'.repeat(3 * i)}`);
    expect(Math.abs(middleOf(result, `n${i}`) - children / 2)).toBeLessThanOrEqual(1);
  }
});

it('keeps a chain straight past a line that skips it', () => {
  const result = drawn('start -> a -> "a longer one" -> end; start -> end');
  for (const name of ['a', 'a longer one', 'end'])
    expect(Math.abs(middleOf(result, name) - middleOf(result, 'start'))).toBeLessThan(1);
});

it('spaces leaves evenly between two broad branches', () => {
  const result = drawn(
    'r -> {a b c d}; a -> "a very long label, really very long"; d -> "another very long label, just as long"',
  );
  const gaps = [...'bcd'].map((name, i) => middleOf(result, name) - middleOf(result, 'abc'[i]));
  expect(Math.max(...gaps) - Math.min(...gaps)).toBeLessThanOrEqual(2);
});

it('does not widen two families that cannot both be even', () =>
  expect(drawn('s -> {a x}; a -> b -> c -> e; x -> y -> z -> e; c -> a; y -> c').width).toBeLessThan(26));

it('does not stretch a frame to meet a line in its middle', () => {
  const result = checked('graph { flow: south; } ( G [ a ] [ b ] [ c ] [ d ] [ e ] ) [ s ] -> [ a ] [ t ] -> ( G )');
  expect(boxOf(result, 'G').width).toBeLessThan(42);
});

it('sets a title flush left, and leads a line past one that has no other room', () => {
  const { groups } = drawn('s -> a; subgraph cluster_g { label="A title of some length"; a }');
  expect(groups[0].label?.x).toBe(groups[0].x + 2);
});

it('keeps the nodes of a frame in its middle when lines widen it', () => {
  const result = checked('graph { flow: south; } ( G [ a ] ) [ a long name ] -> ( G ) [ another one ] -> ( G )');
  expect(Math.abs(middleOf(result, 'a') - middleOf(result, 'G'))).toBeLessThanOrEqual(1);
  expect(boxOf(result, 'G').width).toBeGreaterThan(14);
});

it('sets a parent over the child in its frame, not midway to one outside', () => {
  const result = drawn('subgraph cluster_g { a -> b } a -> "a child outside"');
  expect(middleOf(result, 'a')).toBe(middleOf(result, 'b'));
});

it('bends a line after it has left its frame', () => {
  const result = checked(
    'graph { flow: south; } ( Wide [ a node of some width ] ) -> [ c ] ( G [ b ] ) [ b ] ==> [ c ]',
  );
  const frame = boxOf(result, 'G');
  expect(pathOf(result, 'b', 'c')[1].y).toBeGreaterThanOrEqual(frame.y + frame.height);
});

it('slanted shapes keep a row between their lids', () => {
  const result = checked('flowchart LR; a --> b{b} & c{c}', { look: 'modern' });
  expect(boxOf(result, 'c').y - boxOf(result, 'b').y - boxOf(result, 'b').height).toBe(1);
});

it('a fan is no broader than it must be for a line that passes beside it', () => {
  const result = checked('digraph { r1 -> r2 -> {r3 h1 h2}; r3 -> r4 -> r5 -> {h3 r6}; r6 -> r1 }', { look: 'modern' });
  expect(middleOf(result, 'r6') - middleOf(result, 'h3')).toBeLessThan(12);
});

it('the gaps of a long fan are even, though its hub then misses the middle by half a row', () => {
  const result = checked('flowchart LR; hub --> a & b & c & d', { look: 'modern' });
  expect([...'abcd'].map((name) => boxOf(result, name).y)).toEqual([0, 3, 6, 9]);
});

it('a join stands under the middle of three parents, though the last has another child', () => {
  const result = drawn('{left middle right} -> join; right -> other');
  expect(Math.abs(middleOf(result, 'join') - middleOf(result, 'middle'))).toBeLessThan(1);
});

it('blank space is not mirrored to centre a node over children that long lines lead to', () => {
  const source = `digraph { db -> cache; db -> queue -> {worker auth gateway}; gateway -> billing; cache -> billing
    auth -> ui -> db; gateway -> log; db -> log; log -> search; gateway -> search }`;
  const result = checked(source, { look: 'modern' });
  expect(middleOf(result, 'log') - middleOf(result, 'gateway')).toBeLessThan(10);
});

it('a chain is straight although the line into its frame cannot be', () => {
  const source = `digraph { subgraph cluster_a { build -> check; alarm } subgraph cluster_b { tests -> scan }
    subgraph cluster_c { stage -> "production approval" -> live } check -> tests; scan -> stage
    {build check tests scan "production approval"} -> alarm [label=failure] }`;
  expect(pathOf(checked(source, { look: 'modern' }), 'stage', 'production approval')).toHaveLength(2);
});

it('a title reaches over a lane that turns below it', () => {
  const source =
    'digraph { {s t} -> a; subgraph cluster_g { label="a long title"; a -> b -> c -> a; b -> x } {c x} -> z }';
  const result = checked(source, { look: 'modern' });
  expect(middleOf(result, 'a') - boxOf(result, 'cluster_g').x).toBe('a long title'.length + 3);
});

it('keeps a chain of small boxes straight where another line joins it', () => {
  const result = checked('digraph { a0 -> a1 -> a2; b0 -> b1 -> {a2 b2} }');
  expect(boxOf(result, 'a2').x).toBe(boxOf(result, 'a1').x);
});
