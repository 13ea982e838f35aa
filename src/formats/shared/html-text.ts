import { decodeEntities } from './entities.js';

// Only tags of HTML go, so that the `<String>` of `List<String>` stays.
const INLINE_TAG =
  /<\/?(?:[abiusq]|abbr|big|body|center|cite|code|del|em|font|html|img|ins|kbd|mark|ol|pre|small|span|strike|strong|su[bp]|table|tbody|thead|tt|ul|var)(?:[\s/][^<>]*)?>/gi;
const BLOCK_TAG = /<\/?(?:div|h[1-6]|hr|li|p|tr)(?:[\s/][^<>]*)?>/gi;
const BREAK_TAG = /<\/?br(?:[\s/][^<>]*)?>/gi;

/** The lines that a piece of HTML shows. */
export function htmlToText(html: string): string {
  const lines = html
    .replace(INLINE_TAG, '')
    .replace(/<\/?t[dh](?:\s[^<>]*)?>/gi, ' ')
    .split(BLOCK_TAG)
    .map((block) => block.trim())
    .filter((block) => block !== '')
    .flatMap((block) => block.split(BREAK_TAG))
    .map((line) => line.trim().replace(/\s+/g, (blanks) => (blanks.includes('\n') ? '\n' : blanks)));
  return decodeEntities(lines.join('\n'));
}
