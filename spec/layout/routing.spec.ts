import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { render } from '../../src/index.js';
import { routeChannel } from '../../src/layout/layered/channel.js';
import { boxOf, checked, pathOf, sidesOf } from './helpers.js';

function routed(ends: number[][], mayForkBothWays = false) {
  const wires = ends.map(([top, bottom]) => ({
    top,
    bottom,
    result: { corners: undefined as readonly number[][] | undefined },
  }));
  const depth = routeChannel(wires, [1, 2], mayForkBothWays);
  return { depth, corners: wires.map(({ result }) => result.corners) };
}

describe('a channel', () => {
  it('lays bars that do not overlap on one track', () =>
    expect(
      routed([
        [0, 4],
        [10, 14],
        [10, 20],
      ]).depth,
    ).toBe(0));

  it('turns the line that is further ahead first, so that two do not cross', () =>
    expect(
      routed([
        [0, 10],
        [4, 14],
      ]).corners.map((corners) => corners?.[0][0]),
    ).toEqual([1, 0]));

  it('forks both ways at one point only where that does not look like a crossing', () => {
    const fan = [
      [5, 0],
      [5, 5],
      [5, 10],
    ];
    expect([routed(fan).depth, routed(fan, true).depth]).toEqual([1, 0]);
  });

  it('never lets two lines run together, however they are shuffled', () => {
    const places = [0, 2, 4, 6, 8, 10];
    const property = fc.property(fc.shuffledSubarray(places, { minLength: 6 }), (bottoms) => {
      const { depth, corners } = routed(places.map((top, i) => [top, bottoms[i]]));
      const steps = corners.flatMap((turns, i) => {
        const points = [[-1, places[i]], ...(turns ?? []), [depth + 1, bottoms[i]]];
        return points.slice(1).flatMap(([row, column], k) => {
          const [from, at] = points[k];
          return Array.from({ length: row - from }, (_, step) => `${from + step} ${at} ${column}`);
        });
      });
      expect(new Set(steps).size).toBe(steps.length);
    });
    fc.assert(property, { seed: 1, numRuns: 100 });
  });
});

describe('a line', () => {
  it('that closes a cycle goes from flank to flank', () => {
    const result = checked('digraph { ask -> go [label=yes]; ask -> wait [label=no]; wait -> ask }');
    expect(sidesOf(result, 'wait', 'ask')).toEqual(['east', 'east']);
  });

  it('between two nodes in a row runs straight back', () =>
    expect(pathOf(checked('digraph { a -> b -> a }'), 'b', 'a')).toHaveLength(2));

  it('uses a flank rather than make its box taller', () => {
    const result = checked('[ a ] -- [ b ] [ a ] -- [ c ] [ a ] -- [ d ]');
    expect(boxOf(result, 'a').height).toBe(3);
  });

  it('joins the trunk that passes its node, with its label beside the decision', () => {
    const result = checked('digraph { a -> b -> c -> d -> e; {a b c} -> e [label=no] }');
    for (const name of 'abc') {
      const [label] = result.edges.filter(({ edge }) => edge.from.name === name).flatMap(({ labels }) => labels);
      expect(label.y).toBe(boxOf(result, name).y);
    }
    expect(new Set([...'abc'].map((name) => pathOf(result, name, 'e')[1].x)).size).toBe(1);
  });

  it('has a straight piece for all the marks of its end', () => {
    const [from, turn] = pathOf(checked('digraph { a -> {b c} [arrowhead=teeteeodot] }'), 'a', 'b').toReversed();
    expect(from.y - turn.y).toBe(4);
  });

  it('to an inner field comes down beside the text of the field above', () => {
    const text = 'digraph { r [shape=record label="x|{b|{c|<p> wide one|e}|f}|y"]; s -> r:p }';
    expect(render(text, { as: 'boxart' })).not.toContain('*');
  });

  it('keeps its arrowhead off the frame around its target', () =>
    void checked('[ a ] -> ( Inner ) ( Outer ( Inner [ b ] ) )'));
});

describe('in the modern look', () => {
  it('a label stands in a level line', () =>
    expect(render('[ a ] -- yes --> [ b ] [ a ] -- no --> [ c ]', { as: 'boxart', look: 'modern' })).toMatch(
      /┌─ yes ─▶/,
    ));

  it('three branches leave at one point', () =>
    expect(render('digraph { a -> {b c d} }', { as: 'boxart', look: 'modern' })).toMatch(/┌─+┼─+┐/));

  it('such a fork is no crossing', () =>
    expect(checked('digraph { a -> {b c d} -> e }', { look: 'modern' }).score.crossings).toBe(0));

  it('the labelled branches of a decision take three rows', () => {
    const result = checked('digraph { a -> b [label=yes]; a -> c [label=no] }', { look: 'modern' });
    expect(boxOf(result, 'b').y - boxOf(result, 'a').y).toBe(6);
  });
});

describe('a line and its answer', () => {
  it.each([
    ['ellipses', 'ellipse', { medium: 'graphic' }],
    ['circles', 'circle', { medium: 'graphic' }],
    ['circles in text', 'circle', { look: 'modern' }],
  ])('run side by side between %s', (_, shape, options) => {
    const { edges } = checked(`digraph { node [shape=${shape}]; a -> b -> a; b -> c -> b }`, options);
    expect(edges.map(({ points }) => points.length)).toEqual([2, 2, 2, 2]);
  });

  it('meet the lid of a small circle, not its corners', () => {
    const source = 'digraph { node [shape=circle]; a -> b -> a }';
    expect(render(source, { as: 'boxart', look: 'modern' })).toMatch(/'┬──'[\s\S]*\.──┴\./);
  });

  it('go from flank to flank where one end is a decision', () => {
    const result = checked('flowchart TD; push --> review{review}; review -->|rejected| push', { look: 'modern' });
    expect(sidesOf(result, 'review', 'push')).toEqual(['east', 'east']);
  });

  it('share a row with the next answer, across the page', () => {
    const source = 'digraph { rankdir=LR; node [shape=circle]; edge [label=x]; q0 -> q1 -> q2 -> q1 -> q0 }';
    expect(sidesOf(checked(source, { look: 'modern' }), 'q2', 'q1')).toEqual(['south', 'south']);
  });
});

it('an image forks at one point, but a decision sends three branches from its tips', () => {
  const result = checked('flowchart TD; a --> b & c{c} & d; c --> e & f & g', { medium: 'graphic' });
  expect(pathOf(result, 'a', 'b').slice(0, 2)).toEqual(pathOf(result, 'a', 'd').slice(0, 2));
  expect([...'efg'].map((name) => sidesOf(result, 'c', name)[0])).toEqual(['west', 'south', 'east']);
});

it('a labelled line joins a trunk with one step aside', () => {
  const source = `digraph { top -> {"a long first one" "a long second one" c}; c -> d -> store
    edge [label=write]; "a long first one" -> store; "a long second one" -> store }`;
  const result = checked(source, { look: 'modern' });
  const bendsFrom = (name: string) => pathOf(result, name, 'store').length - 2;
  expect([bendsFrom('a long first one'), bendsFrom('a long second one')]).toEqual([1, 3]);
});

it('lines from two groups to one node share a trunk from each', () => {
  const result = checked(
    `digraph { subgraph cluster_a { a1 -> a2; alarm } subgraph cluster_b { b1 -> b2 -> b3 -> b4 }
      a2 -> b1; {a1 a2 b1 b2 b4} -> alarm }`,
    { look: 'modern' },
  );
  const laneOf = (name: string) => pathOf(result, name, 'alarm').at(-4)?.x;
  expect(laneOf('b1')).toBe(laneOf('b2'));
});

describe.each(['TD', 'LR'])('a row of checks with the flow %s', (flow) => {
  const source = `flowchart ${flow}; a{a} -->|no| error; a -->|yes| b{b}; b -->|no| error; b -->|yes| done`;

  it('sends its last exit into the trunk of the others', () => {
    const result = checked(source, { look: 'modern' });
    expect(sidesOf(result, 'b', 'error')).toEqual(sidesOf(result, 'a', 'error'));
    expect(pathOf(result, 'b', 'error').at(-1)).toEqual(pathOf(result, 'a', 'error').at(-1));
    expect(pathOf(result, 'b', 'done')).toHaveLength(2);
  });
});

it('a line that closes a cycle leaves by the flank of a node that has another line', () =>
  expect(sidesOf(checked('digraph { T -> K -> D; K -> R -> W -> T; R -> F }', { look: 'modern' }), 'W', 'T')).toEqual([
    'east',
    'east',
  ]));

it('a line does not step aside by one column', () => {
  const source = `digraph { app -> {ui core net}; ui -> {core widgets}; net -> {core tls}; widgets -> core
    core -> {log alloc}; tls -> {log crypto}; crypto -> alloc }`;
  const [start, corner] = pathOf(checked(source, { look: 'modern' }), 'app', 'core');
  expect(corner.y - start.y).toBeGreaterThan(10);
});

it('a label stands outside, not between a line and its answer', () => {
  const { edges } = checked('digraph { a -> b [label=request]; b -> a }', { look: 'modern' });
  expect(edges.map(({ points }) => points.length)).toEqual([2, 2]);
  expect(edges[0].labels[0].x).toBeLessThan(edges[0].points[0].x);
});

describe('labelled lines run straight into a node', () => {
  it('side by side, with their labels on the outside', () => {
    const source = 'digraph { edge [label=label]; a -> x; a -> y; b -> y; b -> z }';
    const result = checked(source, { look: 'modern' });
    const [left, right] = [pathOf(result, 'a', 'y'), pathOf(result, 'b', 'y')];
    expect([left.length, right.length]).toEqual([4, 4]);
    expect(result.edges[1].labels[0].x).toBeLessThan(left[3].x);
    expect(result.edges[2].labels[0].x).toBeGreaterThan(right[3].x);
  });

  it('and do not go left and back for the sake of a label', () => {
    const source = `digraph { start -> parse [label=timeout]; {start cache db} -> check
      db -> parse [label=ok]; cache -> worker [label=yes] }`;
    const [start, ...rest] = pathOf(checked(source, { look: 'modern' }), 'start', 'parse');
    expect(rest.every(({ x }) => x >= start.x)).toBe(true);
  });
});

it('a line that turns into a flank does not step aside first', () => {
  const source = `digraph { start -> parse [label=error]; parse -> check [label=ok]; start -> cache [label=yes]
    check -> db; cache -> worker [label="next step"]; db -> queue [label=no]; worker -> queue
    db -> "send mail" [label=timeout] }`;
  expect(pathOf(checked(source, { look: 'modern' }), 'worker', 'queue')).toHaveLength(3);
});

describe.each(['TB', 'LR'])('a labelled line into a frame beside its source, with the flow %s', (flow) => {
  it('runs straight out of its source', () => {
    const source = `digraph { rankdir=${flow}; subgraph cluster_g { first; last }
      first -> outside; outside -> last [label=back] }`;
    expect(pathOf(checked(source, { look: 'modern' }), 'outside', 'last').length).toBeLessThanOrEqual(4);
  });

  it('enters on the bar of its fork', () => {
    const source = `digraph { rankdir=${flow}; subgraph cluster_g { first; a; b }
      first -> outside; outside -> a [label=yes]; outside -> b [label=no] }`;
    const result = checked(source, { look: 'modern' });
    expect(['a', 'b'].map((name) => pathOf(result, 'outside', name).length)).toEqual([4, 4]);
  });
});

describe('three branches across the page', () => {
  const firstSides = (source: string, look: 'classic' | 'modern' = 'classic') => {
    const result = checked(source, { look });
    expect(boxOf(result, 'hub').height).toBe(3);
    return ['x', 'y', 'z'].map((name) => sidesOf(result, 'hub', name)[0]);
  };

  it('leave by three sides in the classic look, where a fork would read as a crossing', () =>
    expect(firstSides('[hub] -> [x], [y], [z]')).toEqual(['north', 'east', 'south']));

  it('join by three sides too', () => {
    const result = checked('[x], [y], [z] -> [hub]');
    expect(['x', 'y', 'z'].map((name) => sidesOf(result, name, 'hub')[1])).toEqual(['north', 'west', 'south']);
  });

  it.each([
    ['in the modern look', '[hub] -> [x], [y], [z]', 'modern'],
    ['where a loop takes a flank', '[hub] -> [hub] -> [x], [y], [z]', 'classic'],
    ['where other nodes stand at the flanks', '[r] -> [a], [hub], [b] [hub] -> [x], [y], [z]', 'classic'],
  ] as const)('share a trunk %s', (_, source, look) =>
    expect(firstSides(source, look)).toEqual(['east', 'east', 'east']),
  );
});

describe('a line that answers another', () => {
  it.each(['', 'edge [label=x]'])('goes round the outside of a join {%s}', (defaults) => {
    const result = checked(`digraph { ${defaults} a -> b -> a; b -> c -> b; c -> d -> c; d -> a -> d }`, {
      look: 'modern',
    });
    expect([sidesOf(result, 'c', 'b'), sidesOf(result, 'c', 'd')]).toEqual([
      ['west', 'west'],
      ['east', 'east'],
    ]);
  });

  it('does not part the lines that could share a trunk', () => {
    const result = checked('digraph { a -> b -> a; b -> c -> b; c -> a -> c }', { look: 'modern' });
    expect(pathOf(result, 'a', 'b')[0]).toEqual(pathOf(result, 'a', 'c')[0]);
  });

  it('leaves the boxes in line, whether their widths are even or odd', () => {
    const result = checked('digraph { idle -> ready -> idle }', { look: 'modern' });
    const [idle, ready] = ['idle', 'ready'].map((name) => boxOf(result, name)).map(({ x, width }) => x + width / 2);
    expect(Math.abs(idle - ready)).toBe(0.5);
  });
});
