import { describe, expect, it } from 'vitest';
import { art, expectEdges, read } from './support.js';

describe('borders', () => {
  it.each([
    ['▛▀▀▀▜', '▌ b ▐', '▙▄▄▄▟'],
    ['/---\\', '| b |', '+---+'],
  ])('stay apart from the box right above them: %s', (...rows) => {
    expect(read(['+---+', '| a |', '+---+', ...rows].join('\n')).nodes).toEqual(['a', 'b']);
  });

  it('that are bold have no divider in the `H` of their text', () => {
    expect(read('############\n# the Hall #\n############').nodes).toEqual(['the Hall']);
  });

  it('of a cylinder are not those of a loop on top', () => {
    const picture = art`
        ┌───┐
        │   ▼
      ╭─┴─────╮
      │╰─────╯│
      │  db   │
      ╰───────╯
    `;
    expectEdges(picture, 'db -> db');
  });

  it('with dividers and no text give a record a plain name', () => {
    const { graph } = read('+---+\n|   |\n+---+\n|   |\n+---+');
    expect([...graph.nodes].map(({ name }) => name)).toEqual(['box']);
  });

  it('that are double let a line grow out of a `#`', () => {
    const picture = art`
      #=======#
      H   a   H
      #===#===#
        +-+-+
        v   v
        b   c
    `;
    expectEdges(picture, 'a -> b', 'a -> c');
  });
});

describe('thick lines', () => {
  it.each(['#', '█'])('run through a frame: `%s`', (sign) => {
    const picture = art`
      +-----------+
      | Cloud     |
      |   +---+   |
      |   | a |   |
      |   +---+   |
      +-----?-----+
            ?
            v
          +---+
          | b |
          +---+
    `;
    expectEdges(picture.replaceAll('?', sign), 'a -> b');
  });

  it('go on behind a label, whatever box is near', () => {
    const picture = art`
      ┌───┐         ┌───┐
      │ a │◀██ no ██┥ b │
      └───┘         └───┘
              ┌───┐
              │ c │
              └───┘
    `;
    expectEdges(picture, 'b -> a: no');
  });
});
