import { describe, expect, it } from 'vitest';
import { colorLevel } from '../../cli/io/terminal.js';
import { pair, Sketch, withoutEscapes } from './sketch.js';

describe('terminal colours', () => {
  it('leaves black and white to the theme', () => {
    const sketch = pair({ color: 'white' }, { color: 'black', fill: 'white' });
    expect(sketch.draw({ color: 'truecolor' })).toBe(sketch.draw());
  });

  it.each([
    ['16', '31'],
    ['256', '38;5;196'],
    ['truecolor', '38;2;255;0;0'],
  ])('comes down to %s', (color, code) => {
    expect(pair({ color: 'red' }).draw({ color })).toContain(`\x1b[${code}m──>\x1b[0m`);
  });

  it.each([
    ['yellow', '\x1b[30;43ma'],
    ['navy', '\x1b[97;44ma'],
  ])('keeps text legible on a %s fill', (fill, text) => {
    expect(pair({}, { fill }).draw({ color: '16' })).toContain(text);
  });

  it('shows text styles, those of pod too', () => {
    expect(pair({}, { textstyle: 'bold underline' }).draw({ color: '16' })).toContain('\x1b[1;4ma\x1b[0m');
    const pod = new Sketch().node('n', 0, 0, { label: 'x I<y>', format: 'pod' });
    expect(pod.draw({ color: '16' })).toContain('x \x1b[3my\x1b[0m');
  });

  const fork = () => {
    const sketch = new Sketch().node('a', 0, 0, { fill: 'gold' }, { height: 6 }).node('倉', 10, 0, { color: 'red' });
    return sketch
      .node('c', 10, 3)
      .edge('a', '倉', '4,1 10,1', { class: 'x' })
      .edge('a', 'c', '4,4 10,4', { class: 'x' });
  };

  it.each([
    ['source', 1],
    ['target', 2],
    ['path', 2],
    ['attr', 1],
  ])('by %s, two edges of a fork have %i colours', (colorEdges, count) => {
    const picture = fork().draw({ color: '256', colorEdges });
    const colors = picture.match(/38;5;\d+m──>/g);
    expect(colors).toHaveLength(2);
    expect(new Set(colors).size).toBe(count);
    expect(withoutEscapes(picture)).toBe(fork().draw());
  });

  it.each([
    ['auto', true, { TERM: 'xterm' }, '16'],
    ['auto', true, { TERM: 'tmux-256color' }, '256'],
    ['auto', true, { TERM: 'xterm', COLORTERM: 'truecolor' }, 'truecolor'],
    ['auto', true, { TERM: 'dumb' }, 'none'],
    ['auto', true, { TERM: 'xterm', NO_COLOR: '1' }, 'none'],
    ['auto', true, { TERM: 'xterm', NO_COLOR: '' }, '16'],
    ['auto', true, { TERM: 'xterm', FORCE_COLOR: '0' }, 'none'],
    ['auto', false, { TERM: 'xterm' }, 'none'],
    ['auto', false, { FORCE_COLOR: '2' }, '256'],
    ['always', false, { NO_COLOR: '1' }, '16'],
    ['never', true, { FORCE_COLOR: '3' }, 'none'],
  ])('%s, terminal %s, %o gives %s', (mode, isTerminal, environment, level) => {
    expect(colorLevel(mode, isTerminal, environment)).toBe(level);
  });
});

describe('text pictures in HTML', () => {
  const html = (attributes, onWarning) => pair({}, attributes).draw({ wrapper: 'html', onWarning });

  it('has live links, tooltips and colours', () => {
    expect(html({ link: 'https://example.org/?a=1&b=2', title: 'say "hi"', color: 'red' })).toContain(
      '<a href="https://example.org/?a=1&amp;b=2" title="say &quot;hi&quot;" style="color:#ff0000">a</a>',
    );
  });

  it('keeps labels and arrows text', () => {
    expect(html({ label: '<' })).toContain('│ &lt; │ ──&gt; │ b │');
  });

  it('drops a link that could run code, and warns once', () => {
    const warnings = [];
    const page = html({ link: 'javascript:alert(1)', format: 'pod' }, (warning) => warnings.push(warning));
    expect(page).not.toMatch(/<a|alert/);
    expect(warnings).toHaveLength(1);
  });
});
