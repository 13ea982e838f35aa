import { describe, expect, it } from 'vitest';
import { formatDiagnostic } from '../../src/index.js';

const shown = (text, column, length = 1, more = {}) =>
  formatDiagnostic(
    { severity: 'error', message: 'wrong', place: { line: 2, column, length }, ...more },
    { file: 'f', text: `first\n${text}` },
  ).split('\n');

describe('formatDiagnostic', () => {
  it('gives the place, the cause, the line with a caret and the hint', () => {
    expect(shown('one two', 5, 3, { hint: 'try three' })).toEqual([
      'f:2:5: error: wrong',
      '  2 | one two',
      '    |     ^~~',
      '  hint: try three',
    ]);
  });

  it('counts terminal columns, not characters', () => {
    expect(shown('\t東京e\u0301 x', 7).slice(1)).toEqual(['  2 |  東京e\u0301 x', '    |        ^']);
  });

  it('points past the end of a line, and marks no more than the line', () => {
    expect(shown('ab', 3)[2]).toBe('    |   ^');
    expect(shown('ab\ncd', 1, 5)[2]).toBe('    | ^~');
  });

  it('clips a very long line around the place', () => {
    const [, line, caret] = shown(`${'a'.repeat(100_000)}X${'b'.repeat(100_000)}`, 100_001);
    expect(line).toMatch(/^ {2}2 \| \.{3}a{40}Xb{59}\.{3}$/);
    expect(line[caret.indexOf('^')]).toBe('X');
  });

  it('lets no control character through', () => {
    expect(shown('\x1b[2J\u202e', 1, 1, { message: '\x07\x9b' }).slice(0, 2)).toEqual([
      'f:2:1: error: \ufffd\ufffd',
      '  2 | \ufffd[2J\ufffd',
    ]);
  });
});
