import { describe, expect, it } from 'vitest';
import { decode } from '../../src/formats/decode.js';
import { detectFormat } from '../../src/formats/detect.js';
import { DEFAULT_LIMITS } from '../../src/model/limits.js';

const CLEAN = '[ Köln ] --> [ Süd ]\n[ b ]\n';
const utf16 = (text) => Buffer.from(text, 'utf16le');
const bytes = (text) => Buffer.from(text, 'latin1');

function decoded(input) {
  const warnings = [];
  return { text: decode(input, { warn: ({ message }) => warnings.push(message) }), warnings };
}

describe('decode', () => {
  it.each([
    ['a byte-order mark', Buffer.from(`\ufeff${CLEAN}`)],
    ['a mark in a string', `\ufeff${CLEAN}`],
    ['marks of joined files', `\ufeff${CLEAN.replace('\n', '\n\ufeff')}`],
    ['UTF-16LE', utf16(`\ufeff${CLEAN}`)],
    ['UTF-16BE', utf16(`\ufeff${CLEAN}`).swap16()],
    ['UTF-16LE without a mark', utf16(CLEAN)],
    ['UTF-16BE without a mark', utf16(CLEAN).swap16()],
    ['UTF-32', new Uint8Array(Uint32Array.from(`\ufeff${CLEAN}`, (c) => c.codePointAt(0)).buffer)],
    ['CRLF', CLEAN.replaceAll('\n', '\r\n')],
    ['CR', CLEAN.replaceAll('\n', '\r')],
    ['no-break spaces', CLEAN.replaceAll(' ', '\u00a0')],
    ['terminal colours', `\x1b[1;32m${CLEAN.replace('-->', '\x1b[0m-->')}`],
    ['a closing Ctrl-Z', `${CLEAN}\x1a`],
  ])('undoes %s', (_, input) => expect(decoded(input)).toEqual({ text: CLEAN, warnings: [] }));

  it('falls back on Windows-1252, and says so', () => {
    const { text, warnings } = decoded(bytes('[ a ]\n[ K\xf6ln \x80 \x96 ]'));
    expect(text).toBe('[ a ]\n[ Köln € – ]');
    expect(warnings).toEqual(['line 2 is not UTF-8, so the input was read as Windows-1252']);
  });

  it('keeps the UTF-8 of a file with a stray byte', () => {
    expect(decode(Buffer.concat([Buffer.from('[ 東京 ] '), bytes('[ \xe9 ]')]))).toBe('[ 東京 ] [ é ]');
  });

  it.each([
    ['digraph { charset=latin1; \xe9 }', 'é'],
    ['digraph { charset="big-5"; \xa4\xa4 }', '中'],
    ['<?xml version="1.0" encoding="windows-1251"?><a>\xc4</a>', 'Д'],
    ['<?xml version="1.0" encoding="ISO-8859-1"?><a>\xc3\xa9</a>', '>é<'],
  ])('obeys the declaration unless the bytes are UTF-8: %s', (input, expected) => {
    expect(decoded(bytes(input))).toEqual({ text: expect.stringContaining(expected), warnings: [] });
  });

  it('keeps no-break spaces that all stand in quotes', () => {
    expect(decode('digraph { "1\u00a0km" }')).toBe('digraph { "1\u00a0km" }');
    expect(decode('digraph\u00a0{ "1\u00a0km" }')).toBe('digraph { "1 km" }');
  });

  it('takes a graph out of Markdown, on its own lines', () => {
    expect(decode('```\n[ a ]\n```\n')).toBe('\n[ a ]\n');
    expect(decode('~~~dot\ndigraph {}')).toBe('\ndigraph {}\n');
    expect(decode('::: tabs\n```dot\ndigraph {}\n```\n:::')).toBe('\n\ndigraph {}\n');
    const page = '# Title\n```sh\nls\n```\n```mermaid\ngraph TD\n```\ntext\n```dot\ngraph {}\n```';
    expect(decoded(page)).toEqual({ text: '\n\n\n\n\ngraph TD\n', warnings: [expect.stringContaining('line 9')] });
  });

  it('leaves a fence inside a label alone', () => {
    for (const text of ['digraph { a [label="\n```dot\nx\n```\n"] }', '[ a\n```\nb ]']) expect(decode(text)).toBe(text);
  });

  it.each([
    [' \n', /empty/],
    ['```\n```', /empty/],
    ['[ a ]\n[ b\0 ]', /line 2 has a NUL/],
    [bytes('\x89PNG\r\n'), /binary.*PNG/],
    [bytes('\x7fELF\x02\x01\0\0\xff'), /binary/],
    [bytes('<?xml version="1.0" encoding="klingon"?>\xff'), /klingon/],
  ])('refuses %j', (input, message) => expect(() => decode(input)).toThrow(message));

  it('refuses input over the limit', () => {
    expect(() => decode(CLEAN, { limits: { ...DEFAULT_LIMITS, inputSize: 5 } })).toThrow(/inputSize/);
  });
});

describe('detectFormat', () => {
  const samples = {
    txt: [
      '[ a ]',
      '[ a\ndigraph ]',
      '# digraph {\n( g )',
      'graph { flow: east; }',
      'graph {\n # note\n label: a -- b; }',
      'graph < flow: east; >',
      'graph, node { color: red; }',
      'graph { } [ a ]',
      'node.graph { fill: red; }',
    ],
    dot: [
      'graph { a -- b }',
      'graph{a:p -- b}',
      'graph { a:"p":n [x=y] }',
      'graph {}',
      'Loading modules\ndigraph {',
      '/* graph TD */ Graph /* c */ G // c\n{ }',
      'graph TD { a }',
      'graph "a b" {',
      'graph\nG\n{',
      '# 1 "x"\nstrict digraph {',
    ],
    mermaid: [
      'graph TD',
      'graph LR;a-->b',
      'graph TD\nA{x}',
      'graph\nA{x} --> B',
      '%%{init: {\n}}%%\n%% c\nflowchart',
      '---\ntitle: x\n---\ngraph TB',
      'sequenceDiagram',
      'stateDiagram-v2',
    ],
    vcg: ['graph: {', '// c\ngraph :\n{'],
    graphml: ['<?xml version="1.0"?>', '\n<graphml>', '<!-- c -->'],
    json: ['{ "version": 1 }'],
  };
  for (const [format, texts] of Object.entries(samples))
    it.each(texts)(`finds ${format} in %j`, (text) => expect(detectFormat(text)).toBe(format));
});
