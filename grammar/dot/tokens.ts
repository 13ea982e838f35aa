import { createToken, type IToken, Lexer, type TokenType } from 'chevrotain';
import { lazy } from '../shared/lazy.js';
import { createLexer } from '../shared/setup.js';

type Punctuation = 'Arrow' | 'Dashes' | 'Equals' | 'Colon' | 'Comma' | 'Semicolon' | 'Plus';
type Bracket = 'OpenBrace' | 'CloseBrace' | 'OpenBracket' | 'CloseBracket';
type Keyword = 'Strict' | 'Graph' | 'Digraph' | 'Subgraph' | 'Node' | 'Edge';
type Name = 'Word' | 'Numeral' | 'Quoted' | 'Html';
type Category = 'Bare' | 'Enclosed' | 'Operator' | 'Keyword';
type Irregular = 'EqualsColor' | 'Unclosed' | 'Stray';
export type DotTokens = Record<Punctuation | Bracket | Keyword | Name | Category | Irregular, TokenType>;

export const dotVocabulary: () => { tokens: DotTokens; lexer: Lexer } = lazy(() => {
  const category = (name: string, label: string): TokenType => createToken({ name, label, pattern: Lexer.NA });
  const Bare = category('Bare', 'a name');
  const Enclosed = category('Enclosed', 'a quoted string');
  const Operator = category('Operator', '`->`');
  const Keyword = category('Keyword', 'a keyword');
  const Word = createToken({ name: 'Word', pattern: /[A-Za-z_\u0080-\uffff][\w\u0080-\uffff]*/, categories: Bare });
  const keyword = (name: string): TokenType =>
    createToken({
      name,
      label: `\`${name.toLowerCase()}\``,
      pattern: new RegExp(name, 'i'),
      longer_alt: Word,
      categories: Keyword,
    });
  const mark = (name: string, pattern: string, categories: TokenType[] = []): TokenType =>
    createToken({ name, label: `\`${pattern}\``, pattern, categories });
  const enclosed = (name: string, opener: string, end: (text: string, start: number) => number): TokenType =>
    createToken({
      name,
      categories: Enclosed,
      line_breaks: true,
      start_chars_hint: [opener],
      pattern: (text, start): [string] | null => {
        const last = text[start] === opener ? end(text, start) : -1;
        return last < 0 ? null : [text.slice(start, last + 1)];
      },
    });

  const skipped = [/[ \t\n\r\f\v]+/, /(?:\/\/|#)[^\n]*/, /\/\*[\s\S]*?\*\//].map((pattern, index) =>
    createToken({ name: `Skipped${index}`, pattern, group: Lexer.SKIPPED }),
  );
  const matched = {
    Arrow: mark('Arrow', '->', [Operator]),
    Dashes: mark('Dashes', '--', [Operator]),
    // Graph::Easy reads `color=#ff0000`, where Graphviz sees a comment and then an error.
    EqualsColor: createToken({ name: 'EqualsColor', label: '`=`', pattern: /=[ \t]*#[\dA-Fa-f]{3,8}\b/ }),
    Equals: mark('Equals', '='),
    Colon: mark('Colon', ':'),
    Comma: mark('Comma', ','),
    Semicolon: mark('Semicolon', ';'),
    Plus: mark('Plus', '+'),
    OpenBrace: mark('OpenBrace', '{'),
    CloseBrace: mark('CloseBrace', '}'),
    OpenBracket: mark('OpenBracket', '['),
    CloseBracket: mark('CloseBracket', ']'),
    Strict: keyword('Strict'),
    Graph: keyword('Graph'),
    Digraph: keyword('Digraph'),
    Subgraph: keyword('Subgraph'),
    Node: keyword('Node'),
    Edge: keyword('Edge'),
    Word,
    Numeral: createToken({ name: 'Numeral', pattern: /-?(?:\.\d+|\d+(?:\.\d*)?)/, categories: Bare }),
    Quoted: enclosed('Quoted', '"', endOfQuoted),
    Html: enclosed('Html', '<', endOfHtml),
    // With these two every text is a row of tokens, and the parser reports what is out of place.
    Unclosed: createToken({ name: 'Unclosed', pattern: /(?:["<]|\/\*)[\s\S]*/ }),
    // biome-ignore lint/suspicious/noControlCharactersInRegex: any character that starts nothing else
    Stray: createToken({ name: 'Stray', pattern: /[\u0000-\u007f]/, line_breaks: true }),
  };
  return {
    tokens: { ...matched, Bare, Enclosed, Operator, Keyword },
    lexer: createLexer([...skipped, ...Object.values(matched)]),
  };
});

function endOfQuoted(text: string, start: number): number {
  for (let at = start + 1; at < text.length; at++) {
    if (text[at] === '"') return at;
    if (text[at] === '\\') at++;
  }
  return -1;
}

function endOfHtml(text: string, start: number): number {
  for (let at = start, depth = 0; at < text.length; at++) {
    if (text[at] === '<') depth++;
    else if (text[at] === '>' && --depth === 0) return at;
  }
  return -1;
}

const PIECE = 1 << 16;
/** A cut may have changed this many tokens before it, as it does in `-.5`. */
const UNSURE = 2;

/** The tokens of a text, a batch at a time: those of a whole large file would take many times its size. */
export function* tokenBatches(text: string): Generator<IToken[], undefined> {
  const { lexer } = dotVocabulary();
  for (let start = 0, length = PIECE; ; ) {
    const { tokens } = lexer.tokenize(text.slice(start, start + length));
    for (const token of tokens) token.startOffset += start;
    if (start + length >= text.length) {
      yield tokens;
      return;
    }
    if (tokens.length <= UNSURE) length *= 2;
    else {
      start = tokens.splice(-UNSURE)[0].startOffset;
      length = PIECE;
      yield tokens;
    }
  }
}
