import { describe, expect, it } from 'vitest';
import { render } from '../../src/index.js';
import { errors, own } from '../formats/support.js';
import { art, expectEdges, read } from './support.js';

describe('boxes that are drawn by hand', () => {
  it.each([
    ['pluses', ['+-----+', '|', '+-----+'], {}],
    ['dots and ticks', ['.-----.', '|', "'-----'"], { shape: 'rounded' }],
    ['commas', [',-----.', '|', "`-----'"], { shape: 'rounded' }],
    ['slashes', ['/-----\\', '|', '\\-----/'], { shape: 'octagon' }],
    ['underscores', [' _____', '|', '|_____|'], {}],
    ['no corners', ['-------', '|', '-------'], {}],
    ['stars', ['*******', '*', '*******'], {}],
    ['hashes', ['#######', '#', '#######'], { borderstyle: 'bold' }],
    ['double lines', ['╔═════╗', '║', '╚═════╝'], { borderstyle: 'double' }],
    ['round corners', ['╭─────╮', '│', '╰─────╯'], { shape: 'rounded' }],
  ])('with %s', (_, [top, wall, bottom], attributes) => {
    const picture = `${top.padEnd(12)}+---+\n${wall} box ${wall}---->| b |\n${bottom}     +---+\n`;
    expect(own(expectEdges(picture, 'box -> b').graph.node('box'))).toEqual(attributes);
  });

  it('as a table between the feet of crows', () => {
    const picture = art`
                  +-----------+
      +---+       |   ORDER   |      +---+
      |   |       +-----+-----+      |   |
      | a | ++-o{ | int | id  | ++-{ | b |
      |   |       | str | to  |      |   |
      +---+       +-----+-----+      +---+
    `;
    expect(read(picture).nodes).toContainEqual(expect.stringContaining('ORDER'));
  });

  it('with walls that are out of line', () => {
    const picture = art`
      +------+     +---+
      | 東京都  |--->| b |
      +------+     +---+
    `;
    expect(read(picture).nodes).toEqual(['b', '東京都']);
  });

  it('as diamonds, with or without a sign at the tip', () => {
    const { graph } = expectEdges(
      art`
        +---+          ^
        | a |         / \
        +---+        /   \
          |      +->< two >
          v      |   \   /
         / \     |    \ /
        /   \    |     v
       < one >---+     | yes
        \   /          v
         \ /         +---+
                     | b |
                     +---+
      `,
      'a -> one',
      'one -> two',
      'two -> b: yes',
    );
    expect([own(graph.node('one')), own(graph.node('two'))]).toEqual([{ shape: 'diamond' }, { shape: 'diamond' }]);
  });

  it('as bare words, or in brackets', () => {
    const picture = art`
      client --> (proxy) --> [server]
                    |
                    v
                  cache
    `;
    const { graph } = expectEdges(picture, 'client -> proxy', 'proxy -> server', 'proxy -> cache');
    expect(['client', 'proxy', 'server'].map((name) => own(graph.node(name)).shape)).toEqual([
      'none',
      'rounded',
      undefined,
    ]);
  });

  it('with the same text are different nodes', () => {
    const { graph } = expectEdges('+---+   +---+\n| a |-->| a |\n+---+   +---+', 'a -> a');
    expect([...graph.nodes].map(({ name }) => name)).toEqual(['a', 'a 2']);
  });

  it('with dividers are records', () => {
    const { graph } = read('+----+------+\n| id | name |\n+----+------+');
    expect(graph.node('id').fields.rows).toEqual([[{ label: 'id' }, { label: 'name' }]]);
  });

  it('keep a `+` of their text that stands between two junctions', () => {
    const picture = art`
      +---+---+
      | x + y |
      +---+---+
    `;
    expect(read(picture).nodes).toEqual(['x + y']);
  });

  it.each([
    ['in the first row', '+---------------+\n| VPC           |'],
    ['in the lid', '+-- VPC --------+\n|               |'],
  ])('around others are groups, with the title %s', (_, top) => {
    const picture = `${top}\n${art`
      | +---+   +---+ |   +---+
      | | a |-->| b |-|-->| c |
      | +---+   +---+ |   +---+
      +---------------+
    `}`;
    expect(expectEdges(picture, 'a -> b', 'b -> c').nodes).toEqual(['VPC/a', 'VPC/b', 'c']);
  });
});

describe('lines that are drawn by hand', () => {
  it.each([
    ['┬', '┼', 'api -> s3'],
    ['─', '│', 'api -> s3'],
    ['┬', '─', 'api -> s3'],
    ['─', '┬', '(pod) -> s3'],
  ])('out of a box with %s, through its frame right behind with %s', (inBox, inFrame, edge) => {
    const picture = art`
      ┌───────────┐
      │ pod       │
      │  ┌─────┐  │
      │  │ api │  │
      │  └──1──┘  │
      └─────2─────┘
            │
            ▼
          ┌────┐
          │ s3 │
          └────┘
    `;
    expectEdges(picture.replace('1', inBox).replace('2', inFrame), edge);
  });

  it('to the end mark of a state diagram', () => {
    const { graph } = read('┌───┐\n│ a ├───▶◉\n└───┘\n');
    expect(own(graph.node('point'))).toEqual({ shape: 'point', pointshape: 'circle', borderstyle: 'double' });
  });

  it.each([
    ['------->', 'a -> b', {}],
    [' -----> ', 'a -> b', {}],
    ['   ->   ', 'a -> b', {}],
    ['<-------', 'b -> a', {}],
    ['<------>', 'a <-> b', {}],
    ['--------', 'a -- b', {}],
    ['--->----', 'a -> b', {}],
    ['───────►', 'a -> b', {}],
    ['=======>', 'a -> b', { style: 'double' }],
    ['.......>', 'a -> b', { style: 'dotted' }],
    [' - - - >', 'a -> b', { style: 'dashed' }],
    ['~~~~~~~>', 'a -> b', { style: 'wave' }],
    ['--yes-->', 'a -> b: yes', { label: 'yes' }],
    ['- yes ->', 'a -> b: yes', { label: 'yes' }],
    ['-------o', 'a -> b', { arrowshape: 'dot', arrowstyle: 'closed' }],
  ])('`%s`', (line, edge, attributes) => {
    const { graph } = expectEdges(`+---+        +---+\n| a |${line}| b |\n+---+        +---+`, edge);
    expect(own([...graph.edges][0])).toEqual(attributes);
  });

  it('with labels above, below, beside and within them', () => {
    const picture = art`
      +---+  request   +---+
      | a |----------->| b |
      |   |<-----------|   |
      +---+  response  +---+
        |                |
       save              | 1. first
        |                | 2. second
        V                v
      +---+            +---+
      | c |            | d |
      +---+            +---+
    `;
    expectEdges(picture, 'a -> b: request', 'b -> a: response', 'a -> c: save', 'b -> d: 1. first 2. second');
  });

  it('that fork, with their heads in the borders', () => {
    const picture = art`
            +---+
            | a |
            +-+-+
              |
        +-----+-----+
        |     |     |
      +-v-+ +-v-+ +-v-+
      | b | | c | | d |
      +---+ +---+ +---+
    `;
    expectEdges(picture, 'a -> b', 'a -> c', 'a -> d');
  });

  it('that branch without a sign for the junction', () => {
    const picture = art`
      +---+
      | a |
      +---+   +---+
        |---->| b |
        |     +---+
        |     +---+
        \`---->| c |
              +---+
    `;
    expectEdges(picture, 'a -> b', 'a -> c');
  });

  it.each(['+', '|', '-', ')'])('that cross in `%s`', (sign) => {
    const picture = art`
            +---+
            | b |
            +---+
      +---+   |    +---+
      | a |---?--->| c |
      +---+   |    +---+
              v
            +---+
            | d |
            +---+
    `;
    expectEdges(picture.replace('?', sign), 'a -> c', 'b -> d');
  });

  it('that slant', () => {
    const picture = art`
         +---+
         | a |
         +---+
          / \
         /   \
      +---+ +---+
      | b | | c |
      +---+ +---+
         \   /
          \ /
         +---+
         | d |
         +---+
    `;
    expectEdges(picture, 'a -- b', 'a -- c', 'b -- d', 'c -- d');
  });

  it('with large heads, and with a head for a corner', () => {
    const picture = art`
      +-------------------+
      |         a         |
      +-------------------+
        |     |    ||   |
       \|/   \ /   \/   |    +---+
      +---+ +---+ +---+ |    | e |
      | b | | c | | d | |    +---+
      +---+ +---+ +---+ +------^
    `;
    expectEdges(picture, 'a -> b', 'a -> c', 'a -> d', 'a -> e');
  });
});

describe('lines that run close together', () => {
  it('make no box of the label between them', () => {
    const picture = art`
       +-----+
       |  a  |
       +-----+
         | ^
      +--+ +---+
      | go     |
      |        |
      +--+ +---+
         v |
       +-----+
       |  b  |
       +-----+
    `;
    expectEdges(picture, 'a -> b: go', 'b -> a');
  });

  it('leave a label to the line that it stands beside, not to one that turns below it', () => {
    const picture = art`
      +---+     +---+
      | a |     | b |
      +---+     +---+
        |         |
        | save    |
        | +-------+
        v v
      +-----+
      |  c  |
      +-----+
    `;
    expectEdges(picture, 'a -> c: save', 'b -> c');
  });

  it('leave a label to the line beside it, not to one that it rests on', () => {
    const picture = art`
      +---+     +---+
      | b |     | c |
      +---+     +---+
        ^         ^
        |   retry |
        +---------+
                  |
                +---+
                | a |
                +---+
    `;
    expectEdges(picture, 'a -> b', 'a -> c: retry');
  });

  it('leave a label to its loop, though a title stands above it', () => {
    const picture = art`
      + - - - - - - +
      ' Data centre '
      '    HTTP     '
      '   +---+     '
      '   v   |     '
      ' +-------+   '
      ' |   a   |   '
      ' +-------+   '
      + - - - - - - +
    `;
    expect(expectEdges(picture, 'a -> a: HTTP').nodes).toEqual(['Data centre/a']);
  });

  it('do not hide a frame that they run along', () => {
    const picture = art`
      + - - - - - +
      ' Outer     '
      '   +---+   '
      '   | a |   '
      '   +---+   '
      ' + - - - + '
      ' ' In    ' '
      ' ' +---+ ' '  +---+
      ' ' | b |----->| c |
      ' ' +---+ ' '  +---+
      ' '   +----------^
      ' + - - - + '
      + - - - - - +
    `;
    expect(expectEdges(picture, 'b -> c', 'b -> c').nodes).toEqual(['Outer/In/b', 'Outer/a', 'c']);
  });

  it('stay apart where a corner touches a fork', () => {
    const picture = art`
              +---+   +---+
              | a |   | b |
              +-+-+   +-+-+
        +-------+       |
        |       +-------+-------+
        v       v       v       v
      +---+   +---+   +---+   +---+
      | c |   | d |   | e |   | f |
      +---+   +---+   +---+   +---+
    `;
    expectEdges(picture, 'a -> c', 'b -> d', 'b -> e', 'b -> f');
  });
});

describe('what cannot be placed is a warning with line and column', () => {
  it('a line that ends nowhere, and stray text', () => {
    const picture = art`
      # +---+   +---+
      # | a |-->| b |--->
      # +---+   +---+
      # 東京          later
    `;
    expect(read(picture)).toMatchObject({
      edges: ['a -> b'],
      warnings: [
        '2:19 this line ends nowhere',
        '4:3 the text `東京` belongs to no box or line',
        '4:15 the text `later` belongs to no box or line',
      ],
    });
  });

  it('a junction of several sources and several targets', () => {
    const picture = art`
      +---+       +---+
      | a |--+--->| c |
      +---+  |    +---+
      +---+  |    +---+
      | b |--+--->| d |
      +---+       +---+
    `;
    expect(read(picture)).toMatchObject({
      edges: ['a -> c', 'a -> d', 'b -> c', 'b -> d'],
      warnings: ['2:8 this junction is ambiguous: each of its 2 sources is joined to each of its 2 targets'],
    });
  });

  it('two junctions that may be one line or two, which are read as gives the shorter edges', () => {
    const picture = art`
                  +---+
              +-> | b |
              |   +---+
      +---+   |   +---+      +---+
      | a | --+-> | c | ---> | d |
      |   | <-+   +---+      +---+
      +---+   |                |
              +----------------+
    `;
    expect(read(picture)).toMatchObject({
      edges: ['a -> b', 'a -> c', 'c -> d', 'd -> a'],
      warnings: ['5:9 these lines may join or only touch; the likelier reading is taken'],
    });
  });

  it('a crossing right above a junction', () => {
    const picture = art`
      +---+  +---+  +---+  +---+
      | a |  | b |  | c |  | d |
      +---+  +---+  +---+  +---+
        |      |      |      |
        +-+----+------+      |
          |    +-------------+
          v    |
        +---+  |
        | x |  |
        +---+  v
             +---+
             | y |
             +---+
    `;
    const { edges, warnings } = read(picture);
    expect(edges.toSorted()).toEqual(['a -> x', 'b -> y', 'c -> x', 'd -> y']);
    expect(warnings).toEqual(['5:10 these lines may join or only touch; the likelier reading is taken']);
  });

  it('a label between two lines', () => {
    const picture = art`
      +----------+
      |    a     |
      +----------+
        | save |
        v      v
      +---+  +---+
      | b |  | c |
      +---+  +---+
    `;
    expect(read(picture)).toMatchObject({
      edges: ['a -> b: save', 'a -> c'],
      warnings: ['4:5 the text `save` stands between two lines; it is given to the one left of it'],
    });
  });

  it('the lifelines of a sequence diagram', () => {
    const picture = art`
      +---+    +---+
      | a |    | b |
      +---+    +---+
        |------->|
        |        |
        |<-------|
    `;
    expect(read(picture).warnings).toContainEqual(expect.stringMatching(/^\d+:\d+ these lines form a ring/));
  });

  it.each(['classic', 'modern'])('a sequence diagram of our own, in the %s look', (look) => {
    const source = 'sequenceDiagram\nactor a\na->>+b: order\nalt yes\nb->>c: pay\nend\nb-->>-a: done';
    for (const as of ['ascii', 'boxart'])
      expect(read(render(source, { as, look })).warnings).toContainEqual(expect.stringContaining('sequence diagram'));
  });

  it('a picture without anything to read is an error', () => {
    expect(errors('nothing here', { from: 'picture' }).join()).toContain('the picture has no boxes');
  });
});
