import { createToken, EmbeddedActionsParser, type Lexer, type TokenType } from 'chevrotain';
import { lazy } from '../shared/lazy.js';
import { createLexer, parserConfig } from '../shared/setup.js';

/** A field of a record label: text with its escapes still in it, or further fields that run the other way. */
export interface RecordField {
  text: string;
  port?: string;
  fields?: RecordField[];
}

type RecordTokens = Record<'Open' | 'Close' | 'Bar' | 'Port' | 'Text', TokenType>;

class RecordParser extends EmbeddedActionsParser {
  private readonly lexer: Lexer;
  private checkDepth: (depth: number) => void = () => {};

  constructor(private readonly t: RecordTokens) {
    super(Object.values(t), parserConfig({ maxLookahead: 1 }));
    this.lexer = createLexer(Object.values(t));
    this.performSelfAnalysis();
  }

  parse(label: string, checkDepth: (depth: number) => void): RecordField[] | undefined {
    const { tokens, errors } = this.lexer.tokenize(label);
    if (errors.length) return undefined;
    this.input = tokens;
    this.checkDepth = checkDepth;
    const fields = this.fields(0);
    return this.errors.length ? undefined : fields;
  }

  private readonly fields = this.RULE('fields', (depth: number): RecordField[] => {
    this.ACTION(() => this.checkDepth(depth));
    const fields = [this.SUBRULE(this.field, { ARGS: [depth] })];
    this.MANY(() => {
      this.CONSUME(this.t.Bar);
      fields.push(this.SUBRULE2(this.field, { ARGS: [depth] }));
    });
    return fields;
  });

  private readonly field = this.RULE('field', (depth: number): RecordField => {
    const field: RecordField = { text: '' };
    this.MANY(() =>
      this.OR([
        { ALT: () => (field.text += this.CONSUME(this.t.Text).image) },
        { ALT: () => (field.port = this.CONSUME(this.t.Port).image.slice(1, -1)) },
        {
          GATE: () => !field.fields,
          ALT: () => {
            this.CONSUME(this.t.Open);
            field.fields = this.SUBRULE(this.fields, { ARGS: [depth + 1] });
            this.CONSUME(this.t.Close);
          },
        },
      ]),
    );
    return field;
  });
}

const parser: () => RecordParser = lazy(
  () =>
    new RecordParser({
      Open: createToken({ name: 'Open', pattern: '{' }),
      Close: createToken({ name: 'Close', pattern: '}' }),
      Bar: createToken({ name: 'Bar', pattern: '|' }),
      Port: createToken({ name: 'Port', pattern: /<(?:[^<>{}|\\]|\\[\s\S])*>/, line_breaks: true }),
      // An angle bracket that is no part of a port is text here, though Graphviz refuses it.
      Text: createToken({ name: 'Text', pattern: /(?:[^<{}|\\]|\\[\s\S]?)+|</, line_breaks: true }),
    }),
);

/** The fields of a record's label, or nothing if its braces do not match. `checkDepth` may throw. */
export function parseRecord(label: string, checkDepth: (depth: number) => void): RecordField[] | undefined {
  return parser().parse(label, checkDepth);
}
