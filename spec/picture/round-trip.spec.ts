import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { GraphError, parse, render } from '../../src/index.js';
import { own } from '../formats/support.js';
import { randomGraphs } from './random-graphs.js';
import { meaningOf, read } from './support.js';

const WAYS = ['boxart', 'ascii'].flatMap((as) => ['modern', 'classic'].map((look) => ({ as, look })));
const PREFIXES = ['', '// ', ' * ', '# ', '    -- '];

/** Each kind of node, and the least share of its pictures that is read rightly and without a warning. */
const KINDS = [
  ['boxes', {}, 0.95],
  ['cylinders', { shape: 'cylinder' }, 0.95],
  ['stars', { shape: 'point' }, 0.85],
  ['dots', { shape: 'point', pointshape: 'dot' }, 0.7],
  ['bare words', { shape: 'none' }, 0.7],
];

describe.each(WAYS)('$as in the $look look', (way) => {
  it.each(KINDS)(
    'a random graph with %s, drawn and read back, is the same graph, or there is a warning',
    (_, look, share) => {
      let [runs, quiet] = [0, 0];
      fc.assert(
        fc.property(randomGraphs(look), fc.constantFrom(...PREFIXES), (graph, prefix) => {
          const picture = render(graph, way).replace(/^(?=.)/gm, prefix);
          const { nodes, edges, warnings } = read(picture);
          runs++;
          if (warnings.length) return;
          quiet++;
          expect({ nodes, edges }, `\n${picture}`).toEqual(meaningOf(graph));
        }),
        { seed: 3, numRuns: 60 },
      );
      expect(quiet / runs).toBeGreaterThanOrEqual(share);
    },
    60_000,
  );

  const redrawn = (source, flow) => {
    const picture = render(source, { ...way, flow });
    const { graph, warnings } = read(picture, {});
    expect(warnings).toEqual([]);
    expect(render(graph, way)).toBe(picture);
  };
  const STYLES = 'solid dotted dashed dot-dash dot-dot-dash double double-dash bold bold-dash wave broad wide';
  const SHAPES = 'rounded circle ellipse diamond hexagon octagon house invhouse parallelogram trapezium point none';

  describe.each(['east', 'south'])('flowing %s, the picture is drawn again from what is read of', (flow) => {
    it('each shape', () => {
      for (const shape of SHAPES.split(' ')) redrawn(`[ a ] -> [ Bonn ] { shape: ${shape}; } -> [ c ]`, flow);
      for (const shape of ['([x y])', '[[x y]]', '[(x y)]', '{ }']) redrawn(`flowchart\na --> b${shape} --> c`, flow);
    });
    it('each style of border and of line', () => {
      for (const style of STYLES.split(' ')) {
        redrawn(`[ a ] -> [ Bonn ] { borderstyle: ${style}; } -> [ c ]`, flow);
        redrawn(`[ a ] -> { style: ${style}; } [ b ]`, flow);
      }
    });
    it('each kind of end', () => {
      for (const arrow of ['--', '<->', '-- go -->', '.. go ..>']) redrawn(`[ a ] ${arrow} [ b ]`, flow);
      for (const shape of ['box', 'dot', 'diamond'])
        redrawn(`[ a ] -> { arrowshape: ${shape}; arrowstyle: closed; } [ b ]`, flow);
      redrawn('[ a ] -> { arrowshape: line; } [ b ]', flow);
    });
  });

  it('a fork right under a start mark, and a start mark right under a title, keep their edges', () => {
    const source =
      'stateDiagram\n[*] --> First\n[*] --> Second\nstate First {\n[*] --> one\n}\nstate Second {\n[*] --> two\n}';
    const { edges, warnings } = read(render(source, way));
    const ends = edges.map((edge) => edge.replace(/^(?:o|point) -> /, 'start -> ')).sort();
    expect(ends).toEqual(['start -> (First)', 'start -> (Second)', 'start -> one', 'start -> two']);
    expect(warnings).toEqual([]);
  });

  it('a labelled edge to a node without a border is read, or there is a warning', () => {
    const { edges, warnings } = read(render('[ a ] -- save --> [ file ] { shape: none; }', way));
    if (way.as === 'boxart' || !warnings.length) expect(edges).toEqual(['a -> file: save']);
    else expect(warnings).toEqual([expect.stringContaining('may hold a piece of line')]);
  });

  it.each(['south', 'west', 'north'])('the flow is read: %s', (flow) => {
    expect(own(read(render('[ a ] -> [ b ], [ c ]', { ...way, flow })).graph)).toEqual({ flow });
  });

  it('the colours of a terminal are no part of the picture', () => {
    const picture = render('[ a ] { color: red; } -> { color: blue; } [ b ]', { ...way, color: 'truecolor' });
    expect(picture).toContain('\x1b[');
    expect(read(picture, {})).toMatchObject({ edges: ['a -> b'], warnings: [] });
  });
});

it('any jumble of signs gives a graph or a GraphError, and each warning has a place', () => {
  const row = fc.string({
    unit: fc.constantFrom(..."++--||    <>v^/\\.'#=:a東\t()┌┐└┘─│┼▶"),
    size: 'medium',
    maxLength: 16,
  });
  fc.assert(
    fc.property(fc.array(row, { maxLength: 10 }), (rows) => {
      const picture = ['+---+', '| a |', '+---+', '', ''].map((box, y) => box + (rows[y] ?? '')).concat(rows.slice(5));
      const onWarning = ({ place }) => expect(place.line).toBeLessThanOrEqual(picture.length);
      try {
        render(parse(picture.join('\n'), { from: 'picture', onWarning }), { as: 'txt' });
      } catch (error) {
        if (!(error instanceof GraphError)) throw error;
      }
    }),
    { seed: 1, numRuns: 1000 },
  );
}, 60_000);
