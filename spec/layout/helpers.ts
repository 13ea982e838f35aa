import { expect } from 'vitest';
import { type Graph, type Layout, type LayoutOptions, layout, parse, type Rect } from '../../src/index.js';
import { faultsOf } from './invariants.js';

export const FLOWS = ['east', 'south', 'west', 'north'] as const;

/** Lays a graph out, and holds the result against the invariants. */
export function checked(source: string | Graph, options: LayoutOptions = {}): Layout {
  const result = layout(typeof source === 'string' ? parse(source) : source, options);
  expect(faultsOf(result, options.medium)).toEqual([]);
  return result;
}

export function boxOf({ nodes, groups }: Layout, name: string): Rect {
  const box = nodes.find(({ node }) => node.name === name) ?? groups.find(({ group }) => group.name === name);
  if (!box) throw new Error(`no box for ${name}`);
  return box;
}

export function pathOf({ edges }: Layout, from: string, to: string) {
  const path = edges.find(({ edge }) => edge.from.name === from && edge.to.name === to);
  if (!path) throw new Error(`no path from ${from} to ${to}`);
  return path.points;
}

/** Where one box lies wholly beyond another: `south`, `northeast`, ... */
export function bearing(result: Layout, from: string, to: string): string {
  const [a, b] = [boxOf(result, from), boxOf(result, to)];
  const upDown = b.y >= a.y + a.height ? 'south' : a.y >= b.y + b.height ? 'north' : '';
  return upDown + (b.x >= a.x + a.width ? 'east' : a.x >= b.x + b.width ? 'west' : '');
}

/** The sides by which a line leaves its first box and enters its last. */
export function sidesOf(result: Layout, from: string, to: string): string[] {
  const points = pathOf(result, from, to);
  return [points, points.toReversed()].map(([a, b]) =>
    b.x > a.x ? 'east' : b.x < a.x ? 'west' : b.y > a.y ? 'south' : 'north',
  );
}
