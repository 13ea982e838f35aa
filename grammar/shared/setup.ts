import {
  type ILexingResult,
  type IMultiModeLexerDefinition,
  type IParserConfig,
  Lexer,
  type TokenType,
} from 'chevrotain';
import { lazy } from './lazy.js';
import { plainMessages } from './problems.js';

/** The characters of input from which it pays to index a lexer's patterns by their first character. */
const WORTH_INDEXING = 10_000;

// Chevrotain's checks of a grammar take longer than reading a small file, and only a change of the grammar can fail them.
let validatesGrammars = false;

/** Has Chevrotain check each lexer and parser that is built from now on. The test set-up calls this. */
export function validateGrammars(): void {
  validatesGrammars = true;
}

/** A lexer whose tokens carry `startOffset` and `image` only; lines are worked out when there is something to report. */
export function createLexer(tokens: TokenType[] | IMultiModeLexerDefinition): Lexer {
  const build = (safeMode: boolean): Lexer =>
    new Lexer(tokens, { positionTracking: 'onlyOffset', skipValidations: !validatesGrammars, safeMode });
  const lexer = build(true);
  const tokenizePlainly = lexer.tokenize.bind(lexer);
  const indexed = lazy(() => build(false));
  let seen = 0;
  lexer.tokenize = (text, mode): ILexingResult => {
    seen += text.length;
    return seen > WORTH_INDEXING ? indexed().tokenize(text, mode) : tokenizePlainly(text, mode);
  };
  return lexer;
}

/** The settings of all our parsers. Give each token a `label`, such as "`]`" or "a name": messages are made of them. */
export function parserConfig(overrides: IParserConfig = {}): IParserConfig {
  return { skipValidations: !validatesGrammars, maxLookahead: 2, errorMessageProvider: plainMessages, ...overrides };
}
