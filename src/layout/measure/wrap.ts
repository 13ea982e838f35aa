import { columnsOf, graphemes, isNarrow } from '../../metrics/text/columns.js';
import type { Alignment, LabelLine } from '../../model/label.js';
import { largest } from '../numbers.js';
import type { TextLine } from '../types.js';

/** Text that is never broken, with the blanks before it. */
interface Word {
  text: string;
  width: number;
  blanks: number;
}

// East Asian typesetting starts no line with a closing mark, and ends none with an opening one.
const CLOSING = '、。，．：；！？）」』】〕〉》ー々ぁぃぅぇぉっゃゅょァィゥェォッャュョ,.:;!?)]';
const OPENING = '（「『【〔〈《([';
const INDENT = '  ';
/** A path or a qualified name of more columns than this may break: after a slash, or failing that, after `.` or `::`. */
export const LONG_NAME = 24;
const NAME_JOINTS = [/(?<=[^/]\/)(?=\w)/, /(?<=[a-z](?:\.|::))(?=[a-z])/i];
const HANGUL = /[\u1100-\u11ff\uac00-\ud7af]/;

/** Graph::Easy's `textwrap`: the label is filled anew, whatever its own line breaks, and may break after a hyphen. */
export function refill(lines: readonly LabelLine[], textwrap: string, align: Alignment): TextLine[] {
  const text = lines.map((line) => line.text.trimStart()).join(' ');
  const columns = textwrap === 'auto' ? Math.floor(1.4 * Math.sqrt(columnsOf(text))) : Number(textwrap);
  // The original counts the blank or the hyphen at which a line breaks.
  const roomFor = (word: string): number => (word.endsWith('-') ? columns : columns - 1);
  return fill(wordsOf(text, /( *)(-*[^ -]+-*|-+)/g), roomFor, align);
}

/** As `breakLine`, for an entry of a list. Its further lines are indented, lest they be taken for entries of their own. */
export function breakEntry(line: TextLine, columns: number, breaksNames = false): TextLine[] {
  if (line.width <= columns) return [line];
  return breakLine(line, columns - INDENT.length, breaksNames).map((part, index) =>
    index ? { ...part, text: INDENT + part.text, width: INDENT.length + part.width } : part,
  );
}

/** Breaks a line that is over `columns` wide into as few lines as it can, of about equal width. */
export function breakLine(line: TextLine, columns: number, breaksNames = false): TextLine[] {
  if (line.width <= columns) return [line];
  let words = wordsOf(line.text, /( *)([^ ]+)/g);
  for (const joints of breaksNames ? NAME_JOINTS : [])
    words = words.flatMap((word) => (word.width > Math.max(columns, LONG_NAME) ? splitName(word, joints) : word));
  // The indentation goes with the first word.
  const [first] = words;
  if (first) words[0] = { text: ' '.repeat(first.blanks) + first.text, width: first.blanks + first.width, blanks: 0 };
  // A word that cannot be broken widens the box anyway, and the other lines may as well use the room.
  let low = largest(words, (word) => word.width, 1);
  let high = Math.max(low, Math.floor(columns));
  const fewest = fill(words, () => high, line.align).length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (fill(words, () => middle, line.align).length > fewest) low = middle + 1;
    else high = middle;
  }
  return fill(words, () => high, line.align);
}

function wordsOf(text: string, pattern: RegExp): Word[] {
  return [...text.matchAll(pattern)].flatMap(([, blanks, word]) =>
    isNarrow(word) ? [{ text: word, width: word.length, blanks: blanks.length }] : splitUnspaced(word, blanks.length),
  );
}

function splitName({ text, blanks }: Word, joints: RegExp): Word[] {
  return text.split(joints).map((part, i) => ({ text: part, width: columnsOf(part), blanks: i ? 0 : blanks }));
}

/** Chinese and Japanese are written without blanks, and may break between any two wide characters. */
function splitUnspaced(text: string, blanks: number): Word[] {
  const words: Word[] = [{ text: '', width: 0, blanks }];
  let previous = '';
  let wasWide = false;
  for (const grapheme of graphemes(text)) {
    const isWide = grapheme.width === 2 && grapheme.text >= '\u2e80' && !HANGUL.test(grapheme.text);
    const mayBreak = (isWide || wasWide) && !CLOSING.includes(grapheme.text) && !OPENING.includes(previous);
    if (mayBreak) words.push({ text: '', width: 0, blanks: 0 });
    const word = words[words.length - 1];
    word.text += grapheme.text;
    word.width += grapheme.width;
    previous = grapheme.text;
    wasWide = isWide;
  }
  return words;
}

function fill(words: readonly Word[], roomFor: (word: string) => number, align: Alignment): TextLine[] {
  const lines: { text: string; width: number; align: Alignment }[] = [];
  for (const { text, width, blanks } of words) {
    const line = lines.at(-1);
    if (line && line.width + blanks + width <= roomFor(text)) {
      line.text += ' '.repeat(blanks) + text;
      line.width += blanks + width;
    } else lines.push({ text, width, align });
  }
  return lines;
}
