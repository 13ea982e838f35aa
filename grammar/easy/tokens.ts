import { createToken, type IToken, type ITokenConfig, Lexer, type TokenType } from 'chevrotain';
import { lazy } from '../shared/lazy.js';
import { createLexer } from '../shared/setup.js';
import { ANGLE_OPENING, scanArrow } from './arrows.js';
import { matchAt, scanGroupName, scanNodeName, scanValue } from './free-text.js';

type TokenName =
  | 'Node'
  | 'GroupOpen'
  | 'GroupClose'
  | 'Arrow'
  | 'Comma'
  | 'Selector'
  | 'BlockOpen'
  | 'BlockClose'
  | 'Name'
  | 'Value'
  | 'Semicolon'
  | 'Stray';

export interface Vocabulary {
  readonly tokens: Readonly<Record<TokenName, TokenType>>;
  readonly all: TokenType[];
  readonly lexer: Lexer;
  /** A lexer that calls `watch` before each token, which may throw to end the reading. */
  watchedLexer(watch: (earlier: readonly IToken[]) => void): Lexer;
}

type Scanner = (source: string, offset: number) => { readonly end: number } | undefined;

/** A token that a function finds. What the function returns becomes its payload. */
function scanned(
  name: string,
  starts: string,
  scanner: Scanner,
  closer = '',
  more: Partial<ITokenConfig> = {},
): TokenType {
  const pattern = (source: string, offset: number): RegExpExecArray | null => {
    const payload = starts.includes(source[offset]) ? scanner(source, offset) : undefined;
    if (!payload) return null;
    const match = [source.slice(offset, payload.end + closer.length)] as RegExpExecArray & { payload: unknown };
    match.payload = payload;
    return match;
  };
  return createToken({ name, pattern, line_breaks: true, start_chars_hint: [...starts], ...more });
}

/** Every character belongs to some token, so all errors are the parser's, which knows what was expected. */
export const vocabulary: () => Vocabulary = lazy(() => {
  const category = (name: string): TokenType => createToken({ name, pattern: Lexer.NA });
  const [Node, GroupOpen, GroupClose] = ['Node', 'GroupOpen', 'GroupClose'].map(category);
  const [BlockOpen, BlockClose, Value] = ['BlockOpen', 'BlockClose', 'Value'].map(category);
  const skipped = [
    createToken({ name: 'Blank', pattern: /\s+/, group: Lexer.SKIPPED }),
    createToken({ name: 'Comment', pattern: /#[^\n]*/, group: Lexer.SKIPPED }),
  ];
  // Where an attribute's name should be, these show that the block was left open. They end it.
  const brackets = (suffix: string, more: Partial<ITokenConfig>): TokenType[] => [
    scanned(`Node${suffix}`, '[', (source, at) => scanNodeName(source, at + 1), ']', { categories: Node, ...more }),
    scanned(`GroupOpen${suffix}`, '(', (source, at) => scanGroupName(source, at + 1), '', {
      categories: GroupOpen,
      ...more,
    }),
    createToken({ name: `GroupClose${suffix}`, pattern: ')', categories: GroupClose, ...more }),
  ];
  const value = (name: string, isAngle: boolean): TokenType =>
    scanned(name, ':', (source, at) => scanValue(source, at + 1, isAngle), '', { categories: Value });
  const closer = (name: string, pattern: string): TokenType =>
    createToken({ name, pattern, categories: BlockClose, pop_mode: true });

  const Arrow = scanned('Arrow', '<-=.~', scanArrow);
  const Comma = createToken({ name: 'Comma', pattern: ',' });
  const Selector = createToken({
    name: 'Selector',
    pattern: /\.?[\w\u00c0-\uffff][\w.\u00c0-\uffff-]{0,200}(?=\s*[{<,#])(?!\s*<[-=.~])/,
  });
  const Name = createToken({ name: 'Name', pattern: /[\w\u00c0-\uffff-]+/ });
  const Semicolon = createToken({ name: 'Semicolon', pattern: ';' });
  const Stray = createToken({ name: 'Stray', pattern: /[\w\u0080-\uffff]+|[\0-\x7f]/, line_breaks: true });
  const inBlock = [...skipped, Name, Semicolon, ...brackets('InBlock', { pop_mode: true })];
  const angleOpening: Scanner = (source, at) => (matchAt(ANGLE_OPENING, source, at) ? { end: at + 1 } : undefined);
  const modes = {
    graph: [
      ...skipped,
      ...brackets('InGraph', {}),
      createToken({ name: 'CurlyOpen', pattern: '{', categories: BlockOpen, push_mode: 'curly' }),
      scanned('AngleOpen', '<', angleOpening, '', { categories: BlockOpen, push_mode: 'angle' }),
      Selector,
      Arrow,
      Comma,
      Stray,
    ],
    curly: [...inBlock, value('CurlyValue', false), closer('CurlyClose', '}'), Stray],
    angle: [...inBlock, value('AngleValue', true), closer('AngleClose', '>'), Stray],
  };
  const tokens = {
    Node,
    GroupOpen,
    GroupClose,
    Arrow,
    Comma,
    Selector,
    BlockOpen,
    BlockClose,
    Name,
    Value,
    Semicolon,
    Stray,
  };
  return {
    tokens,
    all: [...new Set([...Object.values(tokens), ...Object.values(modes).flat()])],
    lexer: createLexer({ modes, defaultMode: 'graph' }),
    watchedLexer(watch) {
      const pattern = (_source: string, _offset: number, earlier: IToken[]): null => {
        watch(earlier);
        return null;
      };
      const Watch = createToken({ name: 'Watch', pattern, line_breaks: false });
      const watched = Object.entries(modes).map(([mode, types]) => [mode, [Watch, ...types]]);
      return createLexer({ modes: Object.fromEntries(watched), defaultMode: 'graph' });
    },
  };
});
