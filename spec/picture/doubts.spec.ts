import { describe, expect, it } from 'vitest';
import { art, expectEdges, read } from './support.js';

const expectWarnings = (picture, ...starts) =>
  expect(read(picture).warnings).toEqual(starts.map((start) => expect.stringContaining(start)));

describe('a text with a second reading gets a warning', () => {
  it('in an upright line, with the room of a rank', () => {
    const picture = '┌───┐\n│ a │\n└─┬─┘\n  │\n  │\n yes\n  │\n  ▼\n┌───┐\n│ b │\n└───┘';
    expectWarnings(picture, '6:2 `yes` is read as a label, but may be a node');
    expectEdges(picture.replace('  │\n', ''), 'a -> b: yes');
  });

  it('in a level line, only if other nodes are bare', () => {
    const picture = art`
      ┌───┐             ┌───┐
      │ a ├──── yes ───▶│ b │
      └───┘             └───┘
    `;
    expectEdges(picture, 'a -> b: yes');
    expectWarnings(picture.replace('b │', 'b ├───▶ c'), '2:11 `yes` is read as a label, but may be a node');
  });

  it('in a line without a head, among bare words with arrows', () => {
    expectEdges('a -- b -- c', 'a -- b', 'b -- c');
    expectWarnings('a -- b -- c --> d', '1:6 `b` is read as a node, but may be the label');
  });

  it('far from its line', () => {
    const picture = '+---+\n| a |\n+---+\n  |     note\n  v\n+---+\n| b |\n+---+';
    expectWarnings(picture, '4:9 the text `note` stands apart from all lines');
    expectEdges(picture.replace('     note', ' note'), 'a -> b: note');
  });

  it.each([
    ['a bare node', '+---+\n| a |--- go -> b\n+---+', '2:10 `go -> b` is read as the text of a node'],
    ['a box', '+-------+\n| ----- |\n+-------+', '2:3 `-----` is read as the text of a node'],
    ['a label', '+---+\n| a |<--- b - go ---- c\n+---+', '2:11 `b - go` is read as a label'],
    [
      'a caption',
      '  b <- c - d\n\n+----------+\n|    a     |\n+----------+',
      '1:3 the text `b <- c - d` belongs to no',
    ],
  ])('with a piece of line in %s', (_, picture, warning) => expectWarnings(picture, warning));

  it('under another, with a line to each', () => {
    const picture = art`
      +---+
      | a |---> one
      +---+  +> two
             |
             b
    `;
    expectWarnings(picture, '3:11 `two` is read as a node of its own, but may be the second line of `one`');
  });

  it('in a dashed box that has room for more', () => {
    expectWarnings("+ - - - +\n' Cloud '\n'       '\n+ - - - +", '2:3 `Cloud` is read as a node, but may be an empty');
    expectEdges("+ - - - +\n' Cloud '\n+ - - - +");
  });
});

describe('a line with a second reading gets a warning', () => {
  it.each([
    ['a star', '+---+\n| a |---*---> b\n+---+   |\n        v\n        c', '2:9 this `*` is read as a part'],
    ['a diamond', '+---+         +---+\n| a |---<>--->| b |\n+---+         +---+', '2:9 this `<>` is read as a part'],
    [
      'a dot and a `+` for corners',
      '+---+\n| a |<--.\n+---+   |\n  |     |\n  +-----+',
      '2:9 this `.` is read as a part',
    ],
    ['a `v` and another head', 'a\n^\n|\nv\n|\n|\nb', '4:1 this `v` is read as an arrowhead'],
  ])('with %s', (_, picture, warning) => expectWarnings(picture, warning));

  it('that ends close by a point', () => {
    const picture = art`
      ┌───┐
      │ a │
      └─┬─┘
        │    ┌───┐
      ●─┴───▶│ b │
             └───┘
    `;
    expectWarnings(picture, '5:3 this line is read as ending at the point beside it');
  });

  it.each([
    ['a box', '┌───┐\n│ a │\n└─┬─┘\n┌─┴─┐\n│ b │\n└───┘'],
    ['a point', '┌───┐\n│ a │\n└─┬─┘\n●─┴───▶ b'],
  ])('that has no length, between a box and %s', (_, picture) =>
    expectWarnings(picture, '3:3 this line has no length'),
  );

  it('that joins an arrow near a point with spokes', () => {
    const picture = art`
      ┌─┐     a
      │ ▼     │
      │ │     │
      └─●─────┴───▶ b
    `;
    expectWarnings(picture, '4:9 this line is read as joining an arrow');
  });

  it('that shares a trunk with a loop', () => {
    const picture = art`
      +---+
      | a |<--+
      |   |---+--> b
      +---+
    `;
    expectWarnings(picture, '3:9 this junction is ambiguous: it joins two lines of one node');
  });

  it('that touches another in the next row', () => {
    const picture = art`
            a
            ^
            |
      +-----+
      |     +-----+
      v     |     v
      b     c     d
    `;
    expectWarnings(picture, '4:7 these lines may join or only touch');
  });

  it('that ends at the frame around it', () => {
    const picture = art`
      +-----------+
      | Cloud     |
      | +---+     |
      | | a |---->|
      | +---+     |
      +-----------+
    `;
    expectWarnings(picture, '4:12 this line is read as ending at a group');
  });

  it('whose last corner is short of a box', () => {
    expectWarnings(
      '+---+\n| a |--+\n+---+\n     +---+\n     | b |\n     +---+',
      '2:8 this line is read as ending at the box',
    );
  });

  it('that hugs a bold border, where others grow from theirs', () => {
    const picture = art`
      +---+   #####
      | a |   # c #
      +-+-+   #####
        +-------+
                v
                b
    `;
    expectWarnings(picture, '4:11 this line is read as passing the box that it touches');
  });

  it('that only leads to itself', () => {
    expectWarnings('┌───┐\n│ a ├──┬──┐\n└───┘  └──┘', '2:6 this line only leads to itself');
  });

  it('that closes a box around its label', () => {
    const picture = art`
      +---+
      | a |----+--------+
      +---+    |  HTTP  |
               +--------+---> c
    `;
    expectWarnings(picture, '2:10 this is read as a box');
  });
});
