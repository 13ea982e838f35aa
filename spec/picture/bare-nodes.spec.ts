import { describe, expect, it } from 'vitest';
import { own } from '../formats/support.js';
import { art, expectEdges, read } from './support.js';

describe('points', () => {
  it('take the lines that merge behind their heads', () => {
    const picture = art`
      ┌───┐
      │ a ├─▶─┬─●
      └───┘   │
      ┌───┐   │
      │ b ├─▶─┘
      └───┘
    `;
    expect(expectEdges(picture, 'a -> point', 'b -> point').nodes).toEqual(['a', 'b', 'point']);
  });

  it.each([
    ['*', {}],
    ['#', { pointshape: 'square' }],
  ])('stand in the corner of a line between two heads: `%s`', (sign, attributes) => {
    const picture = art`
      +---+
      | a |<--+
      +---+   |
        ^     |
        +-----?
    `;
    const { graph } = expectEdges(picture.replace('?', sign), 'point -> a', 'point -> a');
    expect(own(graph.node('point'))).toEqual({ shape: 'point', ...attributes });
  });

  it('are the dots in a solid line', () => {
    const picture = art`
      ┌───┐
      │ a ├───▶·
      └─┬─┘    ▲
        └──────┘
    `;
    expectEdges(picture, 'a -> point', 'a -> point');
  });

  it.each([
    ['*', 'point'],
    ['.', 'point'],
    ['X', 'X'],
  ])('have loops, which are no boxes: `%s`', (sign, name) => {
    expectEdges(`+-+\n| v\n| |\n+-${sign}`, `${name} -> ${name}`);
  });

  it('have loops without a head', () => {
    expectEdges('+-+\n| |\n| |\n+-*', 'point -- point');
  });

  it('leave the text in their loop a label', () => {
    expectEdges('┌─ no ─┐\n│      │\n★──────┘', 'point -- point: no');
  });

  it('need no line, and are no part of a title', () => {
    const picture = art`
      + - - - - - - +
      ' Cloud       '
      '   *     *-----> b
      + - - - - - - +
    `;
    expect(expectEdges(picture, 'point -> b').nodes).toEqual(['Cloud/point', 'Cloud/point', 'b']);
  });

  it('are not the corners of a wavy line', () => {
    expectEdges('  *~~~*\n  v   v\n+-------+\n|   a   |\n+-------+', 'a <-> a');
  });
});

describe('words without a border', () => {
  it('are one node with their fillers', () => {
    const picture = art`
      ┌───┐
      │   ├───▶ ·········
      │ a ├───▶ · x + y ·
      │   ├───▶ ·········
      └───┘
    `;
    expectEdges(picture, 'a -> x + y', 'a -> x + y', 'a -> x + y');
  });

  it('keep their rows together beside fillers', () => {
    const picture = art`
                  ┌───┐
       two  · ───▶│ b │
      lines · ───▶│   │
                  └───┘
    `;
    expectEdges(picture, 'two lines -> b', 'two lines -> b');
  });

  it('keep a remark in parentheses', () => {
    expectEdges('a ---> balancer\nb ---> (nginx)', 'a -> balancer (nginx)', 'b -> balancer (nginx)');
  });

  it('may be a `v` between fillers', () => {
    expect(read('   a\n   |\n.. v .. ---> b').nodes).toEqual(['a', 'b', 'v']);
  });

  it('are several nodes in a list', () => {
    const picture = art`
              +-----+
      in1 --->| mux |
      in2 --->|     |
              +-----+
    `;
    expectEdges(picture, 'in1 -> mux', 'in2 -> mux');
  });

  it('form a tree with single slants', () => {
    expectEdges('    root\n   /    \\\nleft    right', 'left -- root', 'right -- root');
  });

  it('leave a label to a line whose head is round a corner', () => {
    expectEdges('a ── yes ──┐\n           ▼\n           b', 'a -> b: yes');
  });
});
