import { EOF, type IOrAlt, type IToken, type ParserMethod, tokenMatcher } from 'chevrotain';
import { lazy } from '../shared/lazy.js';
import { quoted, type Span, spanOf } from '../shared/problems.js';
import { parserConfig } from '../shared/setup.js';
import { StreamingParser } from '../shared/streaming-parser.js';
import type { ScannedArrow } from './arrows.js';
import { matchAt, type Scanned } from './free-text.js';
import type { AttributeSyntax, Chain, ClassBlock, EndSyntax, Link, Statement, Word } from './syntax.js';
import { type Vocabulary, vocabulary } from './tokens.js';

/** Hears of what is wrong. Any of its methods may throw to end the parse. */
export interface Listener {
  error(span: Span, message: string, hint?: string): void;
  warning(span: Span, message: string, hint?: string): void;
  /** The text ends in the middle of something. What came before is whole. */
  stopsEarly(span: Span, message: string, hint?: string): void;
  checkLimit(name: 'depth' | 'edges', value: number, span: Span): void;
  countParts(count: number, span: Span): void;
}

type Rule<Result> = ParserMethod<[], Result>;

const LARGE_TEXT = 2_000_000;
/** The rest of the text, if it is on one line and nothing in it opens or closes. */
const LAST_WORDS = /[^\n[\](){}]{1,200}\s{0,200}$/y;
const HASH_HINT = 'the `#` on this line starts a comment; write `\\#` for the sign';
const NO_ATTRIBUTES: readonly AttributeSyntax[] = [];

/**
 *     statements = ( chain | classBlock )*
 *     classBlock = Selector ( "," Selector )* attributes
 *     chain      = list ( Arrow attributes list )*
 *     list       = end ( "," end )*
 *     end        = ( Node | GroupOpen statements ")" ) attributes
 *     attributes = ( ( "{" | "<" ) ( Name Value | ";" )* ( "}" | ">" ) )*
 *
 * The rules also take the common mistakes and name them, so a parse never fails and finds all errors in one run.
 */
class EasyParser extends StreamingParser {
  private readonly t: Vocabulary['tokens'] = vocabulary().tokens;
  private source = '';
  private listener: Listener | undefined;
  private depth = 0;
  private lastConfusion = -1;
  // Chevrotain runs faster when its alternatives are made only once.
  private statementKinds: IOrAlt<Statement | undefined>[] | undefined;
  private endKinds: IOrAlt<EndSyntax | undefined>[] | undefined;

  constructor() {
    super(vocabulary().all, parserConfig({ maxLookahead: 1 }));
    this.performSelfAnalysis();
  }

  parse(source: string, listener: Listener): Statement[] {
    Object.assign(this, { source, listener, depth: 0, lastConfusion: -1 });
    try {
      this.readFrom(inBatches(tokenize(source, listener)));
      return this.file();
    } finally {
      Object.assign(this, { source: '', listener: undefined });
      this.readFrom(undefined);
    }
  }

  private readonly file: Rule<Statement[]> = this.RULE('file', (): Statement[] => {
    const statements = this.SUBRULE(this.statements);
    this.MANY(() => {
      const bracket = this.CONSUME(this.t.GroupClose);
      this.ACTION(() => this.confusion(bracket, 'this `)` closes no group'));
      const rest = this.SUBRULE2(this.statements);
      this.ACTION(() => {
        for (const statement of rest) statements.push(statement);
      });
    });
    return statements;
  });

  private readonly statements: Rule<Statement[]> = this.RULE('statements', (): Statement[] => {
    const statements: Statement[] = [];
    this.MANY(() => {
      this.statementKinds ??= [
        { ALT: () => this.SUBRULE(this.chain) },
        { ALT: () => this.SUBRULE(this.classBlock) },
        { ALT: () => this.SUBRULE(this.misplaced) },
      ];
      const statement = this.OR(this.statementKinds);
      if (statement) statements.push(statement);
    });
    return statements;
  });

  private readonly classBlock: Rule<ClassBlock> = this.RULE('classBlock', (): ClassBlock => {
    const first = this.CONSUME(this.t.Selector);
    const selectors = [wordOf(first)];
    this.MANY(() => {
      const comma = this.CONSUME(this.t.Comma);
      const selector = this.OPTION(() => this.CONSUME2(this.t.Selector));
      this.ACTION(() => {
        if (selector) selectors.push(wordOf(selector));
        else this.confusion(comma, 'expected a class and its attributes after this `,`');
      });
    });
    const attributes = this.OPTION2(() => this.SUBRULE(this.attributes));
    this.ACTION(() => {
      if (!attributes) this.confusion(first, `unexpected ${quoted(first.image)}`, hintForStray(first.image));
    });
    return { kind: 'class', selectors: attributes ? selectors : [], attributes: attributes ?? NO_ATTRIBUTES };
  });

  private readonly chain: Rule<Chain> = this.RULE('chain', (): Chain => {
    const first = this.SUBRULE(this.list);
    const links: Link[] = [];
    this.MANY(() => {
      const token = this.CONSUME(this.t.Arrow);
      const attributes = this.OPTION(() => this.SUBRULE(this.attributes)) ?? NO_ATTRIBUTES;
      const targets = this.OPTION2(() => this.SUBRULE2(this.list));
      this.ACTION(() => {
        const arrow: ScannedArrow = token.payload;
        if (arrow.fault) this.confusion(token, arrow.fault.message, arrow.fault.hint);
        else if (!targets) this.confusion(token, 'this edge leads nowhere', 'a node or a group must follow it');
        links.push({
          offset: token.startOffset,
          length: token.image.length,
          arrow,
          attributes,
          targets: targets ?? [],
        });
      });
    });
    return { kind: 'chain', first, links };
  });

  private readonly list: Rule<EndSyntax[]> = this.RULE('list', (): EndSyntax[] => {
    const first = this.SUBRULE(this.end);
    const ends = first ? [first] : [];
    this.MANY(() => {
      const comma = this.CONSUME(this.t.Comma);
      const found = this.OPTION(() => [this.SUBRULE2(this.end)]);
      this.ACTION(() => {
        if (!found) this.confusion(comma, 'expected a node after this `,`');
        else if (found[0]) ends.push(found[0]);
      });
    });
    return ends;
  });

  private readonly end: Rule<EndSyntax | undefined> = this.RULE('end', (): EndSyntax | undefined => {
    this.endKinds ??= [
      { ALT: () => this.node() },
      { ALT: () => this.SUBRULE(this.group) },
      { ALT: () => this.SUBRULE(this.stray) },
    ];
    return this.OR(this.endKinds);
  });

  /** Part of `end`: a rule of its own would cost more than all that it does. */
  private node(): EndSyntax {
    const token = this.CONSUME(this.t.Node);
    this.ACTION(() => this.checkNode(token));
    const attributes = this.OPTION(() => this.SUBRULE(this.attributes)) ?? NO_ATTRIBUTES;
    return {
      kind: 'node',
      offset: token.startOffset,
      length: token.image.length,
      text: token.payload?.text,
      attributes,
    };
  }

  private readonly group: Rule<EndSyntax> = this.RULE('group', (): EndSyntax => {
    const token = this.CONSUME(this.t.GroupOpen);
    const span = { offset: token.startOffset, length: token.image.trimEnd().length };
    this.ACTION(() => this.listener?.checkLimit('depth', ++this.depth, span));
    const body = this.SUBRULE(this.statements);
    const closer = this.OPTION(() => this.CONSUME(this.t.GroupClose));
    this.ACTION(() => {
      this.depth--;
      // Graph::Easy lets the end of the file close it.
      if (!closer) this.listener?.warning(span, 'this group is never closed', 'add a `)`');
    });
    const attributes = this.OPTION2(() => this.SUBRULE(this.attributes)) ?? NO_ATTRIBUTES;
    return { kind: 'group', ...span, text: token.payload?.text, body, attributes };
  });

  private readonly attributes: Rule<AttributeSyntax[]> = this.RULE('attributes', (): AttributeSyntax[] => {
    const attributes: AttributeSyntax[] = [];
    this.AT_LEAST_ONE(() => {
      const opener = this.CONSUME(this.t.BlockOpen);
      this.MANY(() => {
        const attribute = this.SUBRULE(this.attribute);
        if (attribute) attributes.push(attribute);
      });
      if (!this.OPTION(() => this.CONSUME(this.t.BlockClose)))
        this.ACTION(() => this.unclosedBlock(opener, attributes));
    });
    return attributes;
  });

  private readonly attribute: Rule<AttributeSyntax | undefined> = this.RULE(
    'attribute',
    (): AttributeSyntax | undefined =>
      this.OR([
        { ALT: () => void this.CONSUME(this.t.Semicolon) },
        {
          ALT: () => {
            const name = this.CONSUME(this.t.Name);
            const value = this.OPTION(() => this.CONSUME(this.t.Value));
            return this.ACTION(() => {
              if (value) this.checkValue(value);
              if (value) return { name: wordOf(name), value: valueWordOf(value), swallowed: swallowedBy(value) };
              this.confusion(name, `expected \`:\` and a value after ${quoted(name.image)}`, 'write `name: value;`');
              return undefined;
            });
          },
        },
        { ALT: () => this.nameless(this.CONSUME2(this.t.Value)) },
        { ALT: () => this.nameless(this.CONSUME(this.t.Stray)) },
      ]),
  );

  /** Text where a node should be. */
  private readonly stray: Rule<undefined> = this.RULE('stray', (): undefined => {
    const token = this.CONSUME(this.t.Stray);
    this.ACTION(() => this.confusion(token, `unexpected ${quoted(token.image)}`, hintForStray(token.image)));
    return undefined;
  });

  /** What can only follow something else. */
  private readonly misplaced: Rule<undefined> = this.RULE('misplaced', (): undefined => {
    const token = this.ACTION(() => this.LA(1));
    this.OR([
      { ALT: () => this.CONSUME(this.t.Arrow) },
      { ALT: () => this.CONSUME(this.t.Comma) },
      { ALT: () => this.SUBRULE(this.attributes) },
    ]);
    this.ACTION(() => {
      if (tokenMatcher(token, this.t.BlockOpen))
        this.listener?.warning(spanOf(token), 'these attributes belong to nothing, and are left out');
      else if (token.image === ',') this.confusion(token, 'expected a node before this `,`');
      else this.confusion(token, 'this edge starts nowhere', 'a node or a group must come before it');
    });
    return undefined;
  });

  private nameless(token: IToken): undefined {
    this.ACTION(() => this.confusion(token, `expected the name of an attribute, but found ${quoted(token.image)}`));
    return undefined;
  }

  private checkNode(token: IToken): void {
    const { text, end }: Scanned = token.payload;
    if (end === this.source.length) this.confusion(token, 'this node is never closed', 'add a `]`');
    else if (/(?:^|[^\\])\[/.test(text) && (token.image.includes('\n') || /[-=.~]>\s*\[/.test(text)))
      this.listener?.warning(spanOf(token), 'this name runs on into the next node', 'is a `]` missing?');
  }

  private checkValue({ image, startOffset, payload }: IToken): void {
    const hash = commentInValue(image);
    // Where the text has kept the `#`, it was no comment.
    if (hash < 0 || payload.text.includes(image.slice(hash, hash + 2))) return;
    const span = { offset: startOffset + hash, length: 1 };
    this.listener?.warning(
      span,
      'this `#` starts a comment, which hides the end of the value',
      'write `\\#` for the sign',
    );
  }

  private unclosedBlock(opener: IToken, attributes: AttributeSyntax[]): void {
    // The last value may have swallowed the rest of the file.
    const last = attributes.at(-1)?.value;
    if (last && last.offset + last.length >= this.source.trimEnd().length) attributes.pop();
    const closer = opener.image === '{' ? 'add a `}`' : 'add a `>` after a blank or a `;`';
    const hint = commentInValue(matchAt(/.*/y, this.source, opener.startOffset)) < 0 ? closer : HASH_HINT;
    this.confusion(opener, `this \`${opener.image}\` is never closed`, hint);
  }

  /** Reports a syntax error, unless the line has one already: the next is mostly an echo of it. */
  private confusion(token: IToken, message: string, hint?: string): void {
    if (token.startOffset <= this.lastConfusion) return;
    this.lastConfusion = token.startOffset + matchAt(/.*/y, this.source, token.startOffset).length;
    // A text of stray words alone has not begun.
    const isAtEnd = tokenMatcher(this.LA(1), EOF) || matchAt(LAST_WORDS, this.source, token.startOffset) !== '';
    const hasBegun = /[[({]/.test(this.source.slice(0, token.startOffset + 1));
    this.listener?.[isAtEnd && hasBegun ? 'stopsEarly' : 'error'](spanOf(token), message, hint);
  }
}

/** All tokens are held at once, so those of a large text are counted as they come. */
function tokenize(source: string, listener: Listener): IToken[] {
  const { lexer, watchedLexer, tokens } = vocabulary();
  if (source.length < LARGE_TEXT) {
    const all = lexer.tokenize(source).tokens;
    listener.countParts(all.length, { offset: 0, length: 1 });
    return all;
  }
  let [seen, arrows] = [0, 0];
  return watchedLexer((earlier) => {
    if (earlier.length === seen) return;
    const token = earlier[seen++];
    if (token.tokenType === tokens.Arrow) listener.checkLimit('edges', ++arrows, spanOf(token));
    listener.countParts(1, spanOf(token));
  }).tokenize(source).tokens;
}

/** Hands the tokens over and lets go of them, so that they and the syntax tree are not both held whole. */
function* inBatches(tokens: IToken[]): Generator<IToken[], undefined> {
  tokens.reverse();
  while (tokens.length > 0) yield tokens.splice(-4096).reverse();
}

function wordOf(token: IToken): Word {
  return { text: token.image, offset: token.startOffset, length: token.image.length };
}

/** The token starts with its colon; the span is of the value alone. */
function valueWordOf(token: IToken): Word {
  const written = token.image.slice(1).trimStart();
  const offset = token.startOffset + token.image.length - written.length;
  return { text: token.payload.text, offset, length: written.trimEnd().length };
}

/** The place of a `#` that has the end of a value after it on its line, or -1. */
function commentInValue(text: string): number {
  const hash = text.search(/(?<![\\:;{])(?<![:;{] )#/);
  return hash >= 0 && /[;}]\s*$/.test(matchAt(/.*/y, text, hash)) ? hash : -1;
}

function swallowedBy({ image }: IToken): string | undefined {
  return image.includes('\n') ? /(?:\n|\{)[ \t]*[a-z-]+[ \t]*:/i.exec(image)?.[0].trim() : undefined;
}

function hintForStray(text: string): string | undefined {
  if (text === ';') return 'statements need no separator';
  if (text === '>' || text === '|') return 'edges are written `-->` or `-- label -->`';
  if (text === '/') return 'a comment starts with `#`';
  if (text === ']') return 'a `]` inside a name is written `\\]`';
  if (text === '}') return 'a `}` inside a value is written `\\}`';
  // Word processors turn `->` and `--` into arrows and dashes.
  if (/^[\u2010-\u2015\u2190-\u21ff\u2212\u27f5-\u27ff]/.test(text))
    return 'an edge is written in ASCII, such as `-->`';
  if (/^(graph|node|edge|group)$/.test(text)) return `attributes follow it in braces: \`${text} { name: value; }\``;
  return /^[\w\u00c0-\uffff]/.test(text) ? `a node is written in brackets: ${quoted(`[ ${text} ]`)}` : undefined;
}

const parser = lazy(() => new EasyParser());

export function parseEasy(source: string, listener: Listener): Statement[] {
  return parser().parse(source, listener);
}
