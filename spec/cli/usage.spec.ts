import { spawnSync } from 'node:child_process';
import { describe, expect, it } from 'vitest';
import { defineCommand } from '../../cli/command.js';
import { completionScript } from '../../cli/help/completion.js';
import { fullHelp, shortHelp } from '../../cli/help/help.js';
import { manPage } from '../../cli/help/man.js';
import { visibleOptions } from '../../cli/help/sections.js';
import { respell } from '../../cli/spellings.js';
import { TOOLS } from '../../cli/tools/index.js';
import { parse, render } from '../../src/index.js';
import { easygraph } from './command.js';

const GRAPH = '[ Bonn ] --> [ Berlin ]\n';

describe('spellings', () => {
  const respelt = (line, isTool = false) => respell(line.split(' '), defineCommand().options, isTool).join(' ');

  it.each([
    ['-as boxart -from=dot', '--as boxart --from=dot'],
    ['--as_boxart -as_dot --from_graphviz', '--as=boxart --as=dot --from=graphviz'],
    ['--svg -png --graphviz', '--as=svg --as=png --as=graphviz'],
    ['--AS=txt --Verbose', '--as=txt --verbose'],
    ['--box --out x -time=5 -o=y --ps', '--as=boxart --output x --timeout=5 --output=y --as=ps'],
    ['--output -svg - -- -html', '--output -svg - -- -html'],
    ['-? --hpad 2', '--help --padding 2'],
  ])('reads %s as %s', (line, wanted) => {
    expect(respelt(line)).toBe(wanted);
  });

  it("leaves a tool's one-dash arguments alone", () => {
    expect(respelt('-X#1-2 -array_c3 -s -Gsize=3 --boxart', true)).toBe('-X#1-2 -array_c3 -s -Gsize=3 --as=boxart');
  });
});

describe('bad usage', () => {
  it.each([
    ['--sead 3', /unknown option '--sead'\n.*did you mean --seed\?/],
    ['-outptu x', /unknown option '--outptu'/],
    ['--as jpeg2000', /Use one of ascii, boxart/],
    ['--from svg', /Use one of txt, dot/],
    ['--seed 1.5', /whole number/],
    ['--output', /argument missing/],
    ['-v', /ambiguous[\s\S]*--verbose/],
    ['a b c', /3 file names/],
  ])('%s ends with status 2', (line, message) => {
    expect(easygraph(line.split(' '), GRAPH)).toMatchObject({
      status: 2,
      out: '',
      err: expect.stringMatching(message),
    });
  });
});

describe('flags', () => {
  it('makes attribute errors warnings with --no-strict', () => {
    const input = '[ A ]\n[ B ] { colour: red; }';
    expect(easygraph([], input)).toMatchObject({
      status: 1,
      out: '',
      err: expect.stringMatching(/^<stdin>:2:9: error:/),
    });
    const { status, out, err } = easygraph(['--no-strict'], input);
    expect([status, out.includes('| B |'), err.startsWith('<stdin>:2:9: warning:')]).toEqual([0, true, true]);
  });

  it('prints the counts, the seed and the score to stderr with --stats', () => {
    expect(easygraph(['--stats', '--seed', '7'], GRAPH).err).toMatch(
      /2 nodes, 1 edge[\s\S]*seed: 7\nscore: [\d.]+ \(crossings 0,/,
    );
    expect(easygraph(['--stats', '--parse'], GRAPH)).toEqual({
      status: 0,
      out: '',
      err: 'graph: 2 nodes, 1 edge and 0 groups (simple, directed)\n',
    });
  });

  it("follows the graph's output attribute unless told otherwise", () => {
    const input = `graph { output: graphviz; } ${GRAPH}`;
    expect(easygraph([], input).out).toMatch(/^digraph/);
    expect(easygraph(['--ascii'], input).out).toContain('| Bonn |');
  });

  it.each([
    ['--flow down --padding 3 --uniform', { flow: 'south', padding: 3, uniformWidth: true }],
    ['--layout kamada-kawai --seed 5 --effort fast', { strategy: 'stress', seed: 5, effort: 'fast' }],
    ['--node-spacing 6 --layer-spacing 9 --node-style round', { nodeSpacing: 6, layerSpacing: 9, nodeStyle: 'round' }],
    [
      '--node-order alpha --node-order-reverse --merge-opposite',
      { nodeOrder: 'alpha', reverseNodeOrder: true, mergeOpposite: true },
    ],
    ['--as txt --brackets angle', { as: 'txt', brackets: 'angle' }],
  ])('passes %s on to the library', (line, options) => {
    const input = '[ hub ] --> [ b ], [ a ], [ a longer name ] { fill: red; } [ a ] --> [ hub ]';
    expect(easygraph(line.split(' '), input).out).toBe(render(parse(input), options));
  });
});

describe('help', () => {
  it('fits a terminal of 80 by 24, with examples before options and no old spellings', () => {
    expect(shortHelp().split('\n').length).toBeLessThanOrEqual(24);
    expect(shortHelp()).toMatch(/\| easygraph[\s\S]*Options:/);
    expect(fullHelp()).not.toContain('--as_');
    const lines = [undefined, ...TOOLS].flatMap((tool) => (shortHelp(tool) + fullHelp(tool)).split('\n'));
    expect(lines.filter((line) => line.length > 80)).toEqual([]);
  });

  it('names every flag in the man page and in each completion script', () => {
    const texts = [manPage('1').replaceAll('\\-', '-'), ...['bash', 'zsh', 'fish'].map(completionScript)];
    const flags = [undefined, ...TOOLS].flatMap(visibleOptions).flatMap(({ long }) => long?.slice(2) ?? []);
    for (const text of texts) expect(flags.filter((flag) => !text.includes(flag))).toEqual([]);
  });

  it.each([
    ['--se', '--seed'],
    ['--effort b', 'best'],
    ['--effort = f', 'fast'],
    ['ccom', 'ccomps'],
  ])('completes %s to %s in bash', (line, wanted) => {
    const call = `COMP_WORDS=(easygraph ${line}); COMP_CWORD=${line.split(' ').length}; _easygraph; echo $COMPREPLY`;
    expect(spawnSync('bash', ['-c', completionScript('bash') + call], { encoding: 'utf8' }).stdout).toBe(`${wanted}\n`);
  });
});
