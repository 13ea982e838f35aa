import { isHtml, unmarked } from './document.js';

const KEYWORD = /^(?:strict|graph|digraph|subgraph|node|edge)$/i;
const BARE = /^(?:[A-Za-z_]\w*|-?(?:\.\d+|\d+(?:\.\d*)?))$/;
/** A backslash that would escape a quote, a line end or the closing quote: a quoted string cannot hold it. */
const LONE_BACKSLASH = /\\\\|\\(?=["\n]|$)/g;
/** Graphviz's scanner takes 16 kB at a time, and a character has up to three bytes for each of its units. */
const LONGEST_PIECE = 5000;

function withPairedBackslashes(text: string): string {
  return text.includes('\\') ? text.replace(LONE_BACKSLASH, '\\\\') : text;
}

function isBalanced(markup: string): boolean {
  let depth = 0;
  for (const character of markup) {
    if (character === '<') depth++;
    else if (character === '>' && --depth < 0) return false;
  }
  return depth === 0;
}

/** The nearest name that DOT can hold: the name itself, unless it has a carriage return or worse. */
export function writableName(name: string): string {
  if (!/[\\\r\0]/.test(name)) return name;
  const text = name.replace(/\r\n?/g, '\n').replaceAll('\0', '');
  return isBalanced(text) ? text : withPairedBackslashes(text);
}

/** A name as DOT text. One that quotes cannot hold is written as an HTML string, which Graphviz takes as it is. */
export function quoteName(name: string): string {
  const text = writableName(name);
  return withPairedBackslashes(text) === text ? quote(text) : `<${text}>`;
}

export function quoteValue(value: string): string {
  const text = unmarked(value).replaceAll('\0', '');
  return isHtml(value) && isBalanced(text) ? `<${text}>` : quote(withPairedBackslashes(text));
}

function quote(text: string): string {
  if (text.length <= LONGEST_PIECE) {
    return BARE.test(text) && !KEYWORD.test(text) ? text : `"${text.replaceAll('"', '\\"')}"`;
  }
  // A piece ends neither within an escape nor within a surrogate pair.
  const pieces = text.match(new RegExp(`(?:\\\\.|.){1,${LONGEST_PIECE / 2}}`, 'gsu')) ?? [];
  return pieces.map((piece) => `"${piece.replaceAll('"', '\\"')}"`).join(' + ');
}
