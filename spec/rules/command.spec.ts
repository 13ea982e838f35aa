import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { easygraph } from '../cli/command.js';

const GRAPH = '[a] { x-team: ops } -> [b] -> [c]';
const folder = mkdtempSync(join(tmpdir(), 'easygraph-rules-'));
afterAll(() => rmSync(folder, { recursive: true }));

function rulesFile(name, data) {
  writeFileSync(join(folder, name), data);
  return join(folder, name);
}

test('rules of a file, however it is encoded, come before those of the command line', () => {
  const json = '\ufeff{"rules": ["node: team -> fill=red, color=red"]}';
  const args = [
    '--style-rule',
    'node: team -> fill=blue',
    '--style-rules-file',
    rulesFile('a.json', Buffer.from(json, 'utf16le')),
  ];
  const { out } = easygraph([...args, '--node-label-lines', 'team', '--as', 'txt'], GRAPH);
  expect(out).toContain('[ a ] { color: red; fill: blue; label: ops; x-team: ops; }');
});

test('a bad rule is bad usage, and is shown with its place', () => {
  const { status, err } = easygraph(['--style-rule', 'node -> fil=red'], GRAPH);
  expect([status, err]).toEqual([2, expect.stringMatching(/^--style-rule:1:9: error.*node -> fil=red.*`fill`/s)]);
});

test('a bad rules file is bad input', () => {
  const { status, err } = easygraph(['--style-rules-file', rulesFile('b.json', '{"rules": 1}')], GRAPH);
  expect([status, err]).toEqual([1, expect.stringContaining('b.json: error: `rules` must be array')]);
});

test('select writes the format that it read, or a line for each match', () => {
  expect(easygraph(['select', '--around', 'b', '--downstream'], GRAPH).out).toBe('[ b ] --> [ c ]\n');
  const args = ['select', '--nodes', 'not team', '--nodes', 'outdegree or false', '--print', '{name}:{degree}'];
  expect(easygraph(args, GRAPH).out).toBe('b:2\n');
});

test('select refuses a depth without a centre', () => {
  expect(easygraph(['select', '--depth', '2'], GRAPH).status).toBe(2);
});
