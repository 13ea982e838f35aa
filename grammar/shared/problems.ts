import type { ILexingError, IParserErrorMessageProvider, IRecognitionException, IToken, TokenType } from 'chevrotain';

/** A stretch of the text, in UTF-16 units from its start. */
export interface Span {
  readonly offset: number;
  readonly length: number;
}

/** Something wrong with the text, as plain data. */
export interface SyntaxProblem extends Span {
  readonly message: string;
  readonly hint?: string;
}

const LONGEST_QUOTE = 40;

/** The user's text as a message shows it: in backticks, on one line, shortened, with control characters spelt out. */
export function quoted(text: string): string {
  const short = text.length > LONGEST_QUOTE ? `${[...text.slice(0, LONGEST_QUOTE)].slice(0, -3).join('')}...` : text;
  const visible = short.replace(/\s+/g, ' ').replace(
    // biome-ignore lint/suspicious/noControlCharactersInRegex: these are what must not reach a terminal
    /[\u0000-\u001f\u007f-\u009f\u202a-\u202e\u2066-\u2069]/g,
    (control) => `\\u${control.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  return `\`${visible}\``;
}

/** "a, b or c" */
export function alternatives(choices: readonly string[]): string {
  return choices.length < 2 ? choices.join('') : `${choices.slice(0, -1).join(', ')} or ${choices.at(-1)}`;
}

export function spanOf(token: IToken): Span {
  return { offset: token.startOffset, length: token.image.length };
}

function isEnd(token: IToken | undefined): boolean {
  return !token || token.tokenType.name === 'EOF';
}

function describe(token: IToken | undefined): string {
  if (!token || isEnd(token)) return 'the end of the input';
  return token.image.trim() === '' && token.image.includes('\n') ? 'the end of the line' : quoted(token.image);
}

function expectation(expected: readonly (TokenType | undefined)[], actual: IToken | undefined): string {
  const labels = new Set(expected.flatMap((type) => (type ? [type.LABEL ?? type.name] : [])));
  return `expected ${alternatives([...labels])}, but found ${describe(actual)}`;
}

/** Replaces Chevrotain's messages, which are written for the authors of grammars. */
export const plainMessages: IParserErrorMessageProvider = {
  buildMismatchTokenMessage: ({ expected, actual }) => expectation([expected], actual),
  buildNotAllInputParsedMessage: ({ firstRedundant }) => `unexpected ${describe(firstRedundant)}`,
  buildNoViableAltMessage: ({ expectedPathsPerAlt, actual, customUserDescription }) =>
    customUserDescription
      ? `expected ${customUserDescription}, but found ${describe(actual[0])}`
      : expectation(
          expectedPathsPerAlt.flat().map((path) => path[0]),
          actual[0],
        ),
  buildEarlyExitMessage: ({ expectedIterationPaths, actual, customUserDescription }) =>
    customUserDescription
      ? `expected ${customUserDescription}, but found ${describe(actual[0])}`
      : expectation(
          expectedIterationPaths.map((path) => path[0]),
          actual[0],
        ),
};

export function lexerProblems(errors: readonly ILexingError[], text: string): SyntaxProblem[] {
  return errors.map(({ offset, length }) => ({
    offset,
    length,
    message: `unexpected ${quoted(text.slice(offset, offset + length))}`,
  }));
}

/** An error at the end of the input is placed just after the last thing written. */
export function parserProblems(errors: readonly IRecognitionException[], text: string): SyntaxProblem[] {
  return errors.map(({ token, message }) =>
    isEnd(token) ? { offset: text.trimEnd().length, length: 1, message } : { ...spanOf(token), message },
  );
}
