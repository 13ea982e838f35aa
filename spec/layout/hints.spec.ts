import { describe, expect, it } from 'vitest';
import { layout, parse } from '../../src/index.js';
import { bearing, boxOf, checked, FLOWS, pathOf, sidesOf } from './helpers.js';

const RING = '[ a ] -> [ b ] -> [ c ] -> [ a ]';

describe.each(FLOWS)('with the flow %s', (flow) => {
  const turned = (quarters: number) => FLOWS[(FLOWS.indexOf(flow) + quarters) % 4];
  const draw = (text: string) => checked(`graph { flow: ${flow}; } ${text}`);

  it('a chain and a tree follow it', () => {
    expect(bearing(draw('[ a ] -> [ b ]'), 'a', 'b')).toBe(flow);
    const tree = draw('[ r ] -> [ a ], [ b ], [ c ]');
    for (const child of 'abc') expect(bearing(tree, 'r', child)).toContain(flow);
  });

  it('a node and an edge turn it', () => {
    const result = draw('[ a ] -> [ b ] { flow: right; } -> [ c ] -> { flow: left; } [ d ]');
    expect([bearing(result, 'a', 'b'), bearing(result, 'b', 'c'), bearing(result, 'c', 'd')]).toEqual([
      flow,
      turned(1),
      flow,
    ]);
  });

  it('a steered edge lines its nodes up, though a bend would be cheaper', () => {
    const result = draw(`[ a ] -> [ b ] -> [ c ] [ a ] -> { flow: ${turned(3)}; } [ c ]`);
    expect(bearing(result, 'a', 'c')).toBe(turned(3));
  });

  it('a group has a flow of its own', () => {
    const result = draw(`( G [ a ] -> [ b ] -> [ c ] ) { flow: ${turned(1)}; } [ s ] -> [ a ]`);
    expect([bearing(result, 'a', 'b'), bearing(result, 'b', 'c')]).toEqual([turned(1), turned(1)]);
  });

  it('a group with a flow of its own has ranks of its own', () => {
    const result = draw(`( G [ a ] -> [ b ], [ c ] ) { flow: ${turned(1)}; } [ s ] -> ( G )`);
    for (const child of 'bc') expect(bearing(result, 'a', child)).toContain(turned(1));
    expect(bearing(result, 's', 'G')).toBe(flow);
  });

  it('lines leave and enter by the asked sides', () => {
    const result = draw(`${RING} [ a ] -> { start: left; end: south; } [ d ]`);
    expect(sidesOf(result, 'a', 'd')).toEqual([turned(3), 'south']);
  });

  it('one numbered port is a joint, and different ones keep their order', () => {
    const result = draw(
      '[ a ] -> { start: north, 1; } [ b ], [ c ] [ a ] -> { start: north, 0; } [ d ] [ a ] -> { start: north, -1; } [ e ]',
    );
    const [b, c, d, e] = [...'bcde'].map((to) => pathOf(result, 'a', to)[0]);
    expect(b).toEqual(c);
    expect(d.x).toBeLessThan(b.x);
    expect(b.x).toBeLessThan(e.x);
  });

  it('offsets hold, also inside a group and across its frame', () => {
    const result = draw(`( G ${RING} [ b ] { origin: a; offset: 0,-2; } ) [ d ] { origin: a; offset: -2,0; } -> [ c ]`);
    expect([bearing(result, 'a', 'b'), bearing(result, 'a', 'd')]).toEqual(['north', 'west']);
  });

  it('nodes of one rank stand side by side', () => {
    const result = draw('[ a ] -> [ b ] -> [ c ] { rank: 2; } [ a ] -> [ d ] { rank: 2; }');
    expect([turned(1), turned(3)]).toContain(bearing(result, 'c', 'd'));
  });

  it('rank 0 is the first layer', () => {
    const result = draw('[ a ] -> [ b ] -> [ c ] -> [ d ] { rank: 0; } -> [ e ]');
    expect([turned(1), turned(3)]).toContain(bearing(result, 'a', 'd'));
  });

  it('the root comes first', () => {
    const result = draw(`graph { root: c; } ${RING}`);
    expect([bearing(result, 'c', 'a'), bearing(result, 'c', 'b')].join()).toMatch(new RegExp(`${flow}.*,.*${flow}`));
  });

  it('minlen lengthens a line', () => {
    const result = draw('[ a ] -> [ b ] -> { minlen: 4; } [ c ] [ b ] -> [ d ] [ a ] -> [ d ]');
    const reach = (from: string, to: string) => {
      const points = pathOf(result, from, to);
      return Math.abs(points[0].x - (points.at(-1)?.x ?? 0)) / 2 + Math.abs(points[0].y - (points.at(-1)?.y ?? 0));
    };
    expect(reach('b', 'c')).toBeGreaterThanOrEqual(7);
  });

  it('the labels of the ends keep to their ends', () => {
    const result = draw('[ a ] -> { taillabel: T; label: middle; headlabel: H; } [ b ]');
    const [start] = pathOf(result, 'a', 'b');
    const [level, sign] = [flow === 'east' || flow === 'west', flow === 'east' || flow === 'south' ? 1 : -1];
    const along = ({ x, y }: { x: number; y: number }) => sign * (level ? x - start.x : y - start.y);
    const roles = result.edges[0].labels.toSorted((a, b) => along(a) - along(b)).map(({ role }) => role);
    expect(roles).toEqual(['taillabel', 'label', 'headlabel']);
  });

  it('edges end at frames', () => {
    const result = draw('( G [ a ] -> [ b ] ) -> ( H [ c ] ) -> [ d ]');
    expect(bearing(result, 'G', 'H')).toContain(flow);
  });
});

describe('hints', () => {
  it('count an offset from the far side of a large node', () => {
    const result = checked(
      '[ a ] { size: 3,1; } [ b ] { origin: a; offset: 1,0; } [ c ] { origin: a; offset: 0,2; } [ d ] { origin: c; offset: 2,0; }',
    );
    expect([bearing(result, 'a', 'b'), bearing(result, 'a', 'c'), bearing(result, 'a', 'd')]).toEqual([
      'east',
      'south',
      'south',
    ]);
  });

  it('keep an arrowhead clear where a line leaves by the same port', () => {
    checked(
      'graph { flow: south; } [ b ] -> { end: south, 0; } [ a ] -> { start: south, 0; } [ b ] { shape: point; }',
      { nodeStyle: 'square' },
    );
  });

  it('take no more room for a huge offset than for one of two', () => {
    const text = (offset: number) =>
      `[ q ] -> [ n0 ] ${Array.from({ length: 20 }, (_, i) => `[ n${i + 1} ] { origin: n${i}; offset: ${offset},${offset}; }`).join(' ')}`;
    expect(checked(text(1000)).score).toEqual(checked(text(2)).score);
  });

  it('keep a node in line with its origin, though another way for a line would be shorter', () => {
    const text = 'graph { flow: west; } [ a ] -> [ b ] -> [ c ] { origin: b; offset: 1,0; } -> [ d ]';
    for (const seed of [1, 2, 3]) expect(bearing(checked(text, { seed }), 'b', 'c')).toBe('east');
  });

  it('place a node under one part of an autosplit', () => {
    expect(bearing(checked('[ a | b | c ] [ x ] { origin: abc.2; offset: 0,2; }'), 'abc.2', 'x')).toBe('south');
  });

  it('open an autosplit whose middle part has an edge', () => {
    const result = checked('[ a | b | c || d | e | f || g | h | i ] { basename: t; } [ x ] -> [ t.4 ]');
    expect(['t.1', 't.3', 't.5', 't.7'].map((part) => bearing(result, 't.4', part))).toEqual([
      'north',
      'west',
      'east',
      'south',
    ]);
  });

  it('join or part edges as `autojoin` and `autosplit` say', () => {
    const ends = (text: string) => new Set(checked(text).edges.map(({ points }) => JSON.stringify(points.at(-1)))).size;
    expect(ends('edge { autojoin: always; } [ a ] -> [ z ] [ b ] ..> [ z ] [ c ] ==> [ z ]')).toBe(1);
    expect(ends('edge { autojoin: equals; } [ a ] -> [ z ] [ b ] -> [ z ] [ c ] ==> [ z ]')).toBe(2);
    expect(ends('edge { autojoin: never; } [ a ], [ b ], [ c ] -> [ z ]')).toBe(3);
    const { edges } = checked('edge { autosplit: never; } [ z ] -> [ a ], [ b ], [ c ]');
    expect(new Set(edges.map(({ points }) => JSON.stringify(points[0]))).size).toBe(3);
  });

  it("obey DOT's ranks and `constraint`", () => {
    const result = checked(
      'digraph { a -> b -> c -> d; a -> e; a -> f; { rank=same; c; e } { rank=sink; f } d -> a [constraint=false] }',
    );
    expect(bearing(result, 'c', 'e')).toMatch(/^(east|west)$/);
    expect(bearing(result, 'd', 'f')).toContain('south');
    expect(bearing(result, 'a', 'd')).toContain('south');
  });

  it('aim at the field that a port names', () => {
    const result = checked(
      'digraph { r [shape=record label="<x> one | <y> two | <z> three"]; r:z -> a; r:x -> b; c -> r:y }',
    );
    const [x, y, z] = result.nodes[0].fields;
    for (const [field, point] of [
      [z, pathOf(result, 'r', 'a')[0]],
      [x, pathOf(result, 'r', 'b')[0]],
      [y, pathOf(result, 'c', 'r').at(-1)],
    ] as const) {
      expect(point?.x).toBeGreaterThanOrEqual(field.x);
      expect(point?.x).toBeLessThan(field.x + field.width);
    }
  });

  it('keep a line to a whole record off its ports', () => {
    const result = checked(
      'digraph { r [shape=record label="{test the value|{<t> T|<f> F}}"]; r:t -> a -> r; r:f -> b }',
    );
    const [whole] = result.nodes[0].fields;
    expect(pathOf(result, 'a', 'r').at(-1)?.y).toBeLessThan(whole.y + whole.height - 1);
  });

  it('make a node with `size` larger', () => {
    const result = checked('[ a ] { size: 3,2; } -> [ b ]');
    expect(boxOf(result, 'a').width).toBeGreaterThan(boxOf(result, 'b').width);
    expect(boxOf(result, 'a').height).toBeGreaterThan(boxOf(result, 'b').height);
  });

  it.each([
    [
      '[ a ] { origin: b; offset: 1,0; } [ b ] { origin: a; offset: 1,0; }',
      /circle: "a" has the origin "b", "b" has the origin "a"/,
    ],
    ['[ a ] [ b ], [ c ] { origin: a; offset: 2,0; }', /put "b" and "c" in the same place/],
  ])('that contradict each other are refused: %s', (text, message) => {
    expect(() => layout(parse(text))).toThrow(message);
  });

  it('that say too little are ignored with one warning', () => {
    const warnings: string[] = [];
    checked('[ a ] -> [ a long name ] { origin: a; }', {
      width: 12,
      onWarning: ({ message }) => warnings.push(message),
    });
    expect(warnings).toEqual(['the origin "a" of "a long name" is ignored: it has no `offset`']);
  });
});

describe('where a hint turns the flow', () => {
  const source = `[ queue ] - next job in the queue -> [ planner ] -> { flow: south; } [ dispatcher ]
    [ dispatcher ] -> { start: front, 0; } [ worker 1 ], [ worker number 2 ], [ worker 3 ]`;

  it.each([{}, { strategy: 'grid' }, { width: 60 }])('siblings stand in the written order: %o', (options) => {
    const result = checked(source, { look: 'modern', ...options });
    const places = ['worker 1', 'worker number 2', 'worker 3'].map((name) => boxOf(result, name));
    expect(places).toEqual(places.toSorted((a, b) => a.y - b.y || a.x - b.x));
  });

  it('siblings stand in line', () => {
    const result = checked(source, { look: 'modern' });
    expect(new Set(['worker 1', 'worker number 2', 'worker 3'].map((name) => boxOf(result, name).x)).size).toBe(1);
  });
});
