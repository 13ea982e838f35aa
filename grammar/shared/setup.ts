import { type IMultiModeLexerDefinition, type IParserConfig, Lexer, type TokenType } from 'chevrotain';
import { plainMessages } from './problems.js';

// Chevrotain's checks of a grammar take longer than reading a small file, and only a change of the grammar can fail them.
let validatesGrammars = false;

/** Has Chevrotain check each lexer and parser that is built from now on. The test set-up calls this. */
export function validateGrammars(): void {
  validatesGrammars = true;
}

/** A lexer whose tokens carry `startOffset` and `image` only; lines are worked out when there is something to report. */
export function createLexer(tokens: TokenType[] | IMultiModeLexerDefinition): Lexer {
  return new Lexer(tokens, { positionTracking: 'onlyOffset', skipValidations: !validatesGrammars });
}

/** The settings of all our parsers. Give each token a `label`, such as "`]`" or "a name": messages are made of them. */
export function parserConfig(overrides: IParserConfig = {}): IParserConfig {
  return { skipValidations: !validatesGrammars, maxLookahead: 2, errorMessageProvider: plainMessages, ...overrides };
}
