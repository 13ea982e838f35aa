import { expect, it } from 'vitest';
import { assignRanks } from '../../src/layout/layered/rank.js';
import { Work } from '../../src/layout/work.js';
import { bearing, checked } from './helpers.js';
import { nameOf, problemOf } from './phases.js';

function ranksOf(statements: string, combsAt?: number) {
  const problem = problemOf(statements, combsAt);
  const rows: string[] = [];
  assignRanks(problem, new Work(1)).ranks.forEach((rank, i) => {
    rows[rank] = (rows[rank] ?? '') + nameOf(problem.bodies[i]);
  });
  return rows.join(' ');
}

it.each([
  ['a source stands right before its target', 'a -> b -> c -> d; s -> d', 'a b cs d'],
  [
    'siblings stay in line, however many lines pull one of them on',
    'a -> {b c}; c -> d -> e -> {x y}; b -> {x y}',
    'a bc d e xy',
  ],
  ['of equally short rankings, the earliest is taken', 'a -> b -> c -> d; {a s} -> m -> d', 'as bm c d'],
  ['the edge that closes a cycle is the one that goes back', 'a -> b -> c -> a; c -> d', 'a b c d'],
  [
    'a ring of edges both ways is entered by both its halves',
    's -> a -> b -> c -> d -> a -> d -> c -> b -> a',
    's a bd c',
  ],
  ['a way round that leads only forward keeps its order', 'a -> b -> c -> d -> c; a -> d', 'a b c d'],
  [
    '`rank` and `constraint` have their say',
    'a -> b -> c; a -> d; {rank=same; c d} c -> a [constraint=false]',
    'a b cd',
  ],
  [
    'a group goes behind the one that leads to it',
    'subgraph cluster_1 { a -> b } subgraph cluster_2 { x -> y } a -> x',
    'a b x y',
  ],
  [
    'groups that lead to each other stand side by side',
    'subgraph cluster_1 { a -> b } subgraph cluster_2 { x -> y } a -> y; x -> b',
    'ax by',
  ],
])('%s', (_, statements, ranks) => expect(ranksOf(statements)).toBe(ranks));

it('a comb gives each branch its own ranks', () => {
  expect(ranksOf('r -> {a b c}; b -> x', 10)).toBe('r a b x c');
  expect(ranksOf('{a b c} -> r', 10)).toBe('a b c r');
});

it('groups stay side by side if the line between them would pass a rank in each', () => {
  const result = checked('digraph { subgraph cluster_c { c1 -> c2 } subgraph cluster_a { a1 -> a2 } c1 -> a2 }');
  expect(bearing(result, 'c1', 'a1')).toBe('east');
});
