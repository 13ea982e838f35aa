import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { layout, parse, render } from '../../src/index.js';
import { bearing, boxOf, checked, FLOWS, pathOf } from '../layout/helpers.js';
import { faultsOf } from '../layout/invariants.js';
import { CONSTRUCTS, sourceOf } from './constructs.js';
import { diagrams, KINDS } from './random.js';

const MODERN = { look: 'modern' } as const;
const laidOut = (kind, statements, options = {}) => checked(sourceOf(kind, statements), { ...MODERN, ...options });
const drawn = (kind, statements, options = {}) =>
  render(parse(sourceOf(kind, statements)), { as: 'boxart', ...MODERN, ...options });
const middleOf = ({ x, width }) => x + (width - 1) / 2;

describe.each(KINDS)('%s diagrams', (kind) => {
  const constructs = Object.values(CONSTRUCTS[kind]).map((statements) => sourceOf(kind, statements));
  const sources = [...constructs, ...diagrams(kind, Number(process.env.RUNS ?? 20))];

  it.each([{ look: 'classic' }, MODERN, { ...MODERN, width: 60 }])('keep the invariants with %j', (options) => {
    for (const source of sources) expect(faultsOf(layout(parse(source), options)), source).toEqual([]);
  });

  it('keep them in SVG', () => {
    for (const source of sources)
      expect(faultsOf(layout(parse(source), { medium: 'graphic' }), 'graphic'), source).toEqual([]);
  });

  it('look as they did', () => {
    const source = readFileSync(new URL(`../../fixtures/diagrams/${kind}.mmd`, import.meta.url));
    return expect(render(parse(source), { as: 'boxart', ...MODERN })).toMatchFileSnapshot(
      `../../fixtures/diagrams/${kind}.boxart`,
    );
  });
});

describe('a composite state', () => {
  const RUN = 'state run {\n[*] --> a\n}\n';

  it('stays between what leads to it and what follows, though both are in a cycle with it', () => {
    const result = laidOut('state', `${RUN}[*] --> idle\nidle --> run\nrun --> idle\nrun --> bad\nbad --> idle`);
    const tops = ['root_start', 'idle', 'run', 'bad'].map((name) => boxOf(result, name).y);
    expect(tops).toEqual(tops.toSorted((a, b) => a - b));
  });

  it('has a line back straight beside the line that it answers', () => {
    const result = laidOut('state', `${RUN}off --> run : power on\nrun --> off : power off`);
    expect([pathOf(result, 'off', 'run').length, pathOf(result, 'run', 'off').length]).toEqual([2, 2]);
  });

  it.each([
    ['left', 'west'],
    ['right', 'east'],
  ])('has its %s note beside it', (side, heading) => {
    const result = laidOut('state', `${RUN}[*] --> run\nnote ${side} of run : text`);
    expect([bearing(result, 'run', 'note'), pathOf(result, 'run', 'note').length]).toEqual([heading, 2]);
  });
});

describe('marks', () => {
  it('take one row', () =>
    expect(drawn('state', '[*] --> a\na --> [*]').replaceAll(' ', '').split('\n')).toEqual([
      ...'●│▼',
      '╭───╮',
      '│a│',
      '╰─┬─╯',
      ...'│▼◉',
      '',
    ]));

  it('show a choice as a diamond in the classic look too', () =>
    expect(drawn('state', 'state c <<choice>>', { as: 'ascii', look: 'classic' })).toBe(' /-\\\n<   >\n \\-/\n'));

  it.each(FLOWS)('lead straight from a fork to a join, flowing %s', (flow) => {
    const branches = ['a', 'b', 'c'].map((name) => `f --> ${name}\n${name} --> j`).join('\n');
    const result = laidOut('state', `state f <<fork>>\nstate j <<join>>\n${branches}\nb : B\nb : one\nb : two`, {
      flow,
    });
    expect(result.edges.map(({ points }) => points.length)).toEqual([2, 2, 2, 2, 2, 2]);
  });
});

describe('a class', () => {
  const FAMILY = 'P : int n\nP <|-- A\nP <|-- B\nP <|-- C';

  it('stands midway above its children', () => {
    const result = laidOut('class', 'P : int n\nA --|> P\nB --|> P');
    const [parent, a, b] = ['P', 'A', 'B'].map((name) => middleOf(boxOf(result, name)));
    expect(Math.abs(2 * parent - a - b)).toBeLessThanOrEqual(2);
    expect(bearing(result, 'P', 'A')).toMatch(/^south/);
  });

  it('stands above a child that refers to it', () =>
    expect(bearing(laidOut('class', 'Child --> Parent\nParent <|-- Child'), 'Parent', 'Child')).toBe('south'));

  it.each(['modern', 'classic'])('has one triangle for all its children in the %s look', (look) =>
    expect(drawn('class', 'P <|-- A\nP <|-- B\nP <|-- C', { look }).match(/△/g)).toHaveLength(1),
  );

  it('has one bar for them in SVG', () => {
    const result = layout(parse(sourceOf('class', FAMILY)), { medium: 'graphic' });
    expect(pathOf(result, 'P', 'A')[1]).toEqual(pathOf(result, 'P', 'C')[1]);
  });

  it('has its note on the outside, where a state has it on the side that was asked for', () => {
    expect(bearing(laidOut('class', `${FAMILY}\nnote for A "text"`), 'A', 'note')).toBe('west');
    expect(bearing(laidOut('state', 'p --> a\np --> b\nnote right of a : text'), 'a', 'note')).toBe('east');
  });

  it.each(FLOWS)('has each cardinality nearest to its own end, on loops too, flowing %s', (flow) => {
    const statements = 'A : int n\nA "1" --> "0..1" A : next\nB "*" -- "2" B\nA "1" *-- "many" B : holds';
    for (const look of ['modern', 'classic'])
      for (const { points, labels } of laidOut('class', statements, { flow, look }).edges) {
        const distance = (role, point) => {
          const label = labels.find((one) => one.role === role);
          return Math.abs(middleOf(label) - point.x) + 2 * Math.abs(label.y - point.y);
        };
        const [tail, head] = [points[0], points.at(-1)];
        expect(distance('taillabel', tail)).toBeLessThan(distance('taillabel', head));
        expect(distance('headlabel', head)).toBeLessThan(distance('headlabel', tail));
      }
  });

  it('indents the rest of a member that has to wrap', () =>
    expect(drawn('class', 'A : +send(Letter letter, Address to)\nA : +stop()', { width: 26 })).toMatch(
      /│ \+send\(.*\n│ {3}\w.* to\) +│\n│ \+stop/,
    ));
});

describe('an entity', () => {
  it.each(['boxart', 'ascii'].flatMap((as) => FLOWS.map((flow) => [as, flow])))(
    'shows four cardinalities that differ in %s, flowing %s',
    (as, flow) => {
      for (const look of ['modern', 'classic']) {
        const pictures = ['||', 'o|', '|{', 'o{'].map((end) => drawn('er', `A ||--${end} B : x`, { as, flow, look }));
        expect(new Set(pictures).size).toBe(4);
      }
    },
  );

  it('has two relationships with another side by side, whichever way they are written', () => {
    const result = laidOut('er', 'STAFF }o--|| TEAM : "works in"\nTEAM |o--|| STAFF : "is led by"');
    expect(result.edges.map(({ points }) => points.length)).toEqual([2, 2]);
  });

  it('moves a line off the middle of its side to keep it straight', () => {
    const table = (name) => `${name} {\nvarchar(200) a_long_name\n}`;
    const result = laidOut('er', `${[...'ABC'].map(table).join('\n')}\nA ||--o{ C : x\nB ||--o{ C : y`);
    expect(result.edges.map(({ points }) => points.length)).toEqual([2, 2]);
  });

  it('takes no line at or beside the border between two columns', () => {
    const result = laidOut('er', 'A {\nvarchar(20) its_name\n}\nA ||--o{ B : x');
    const seam = result.nodes[0].fields[2].x;
    expect(Math.abs(pathOf(result, 'A', 'B')[0].x - seam)).toBeGreaterThan(1);
  });
});
