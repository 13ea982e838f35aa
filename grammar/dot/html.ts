import { createToken, Lexer, type TokenType } from 'chevrotain';
import { lazy } from '../shared/lazy.js';
import { createLexer } from '../shared/setup.js';

export interface HtmlTag {
  /** In lower case, as the attributes' names are. */
  readonly name: string;
  readonly isClosing: boolean;
  readonly attributes: ReadonlyMap<string, string>;
}

const vocabulary: () => { Tag: TokenType; lexer: Lexer } = lazy(() => {
  const Comment = createToken({ name: 'Comment', pattern: /<!--[\s\S]*?(?:-->|(?![\s\S]))/, group: Lexer.SKIPPED });
  const Tag = createToken({ name: 'Tag', pattern: /<\/?[A-Za-z][^<>]*>/, line_breaks: true });
  const Text = createToken({ name: 'Text', pattern: /[^<]+|</, line_breaks: true });
  return { Tag, lexer: createLexer([Comment, Tag, Text]) };
});

/** The tags and texts of an HTML-like label. They need not nest properly: a label is never refused. */
export function scanHtml(label: string): (HtmlTag | string)[] {
  const { Tag, lexer } = vocabulary();
  return lexer.tokenize(label).tokens.map(({ image, tokenType }) => (tokenType === Tag ? tagOf(image) : image));
}

function tagOf(image: string): HtmlTag {
  const [[, name], ...pairs] = image.matchAll(/([\w-]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s/>]+)))?/g);
  return {
    name: name.toLowerCase(),
    isClosing: image[1] === '/',
    attributes: new Map(pairs.map((pair) => [pair[1].toLowerCase(), pair[2] ?? pair[3] ?? pair[4] ?? ''])),
  };
}
