// Names and values are free text that may run over several lines and have comments in it.

/** Free text, and the place of the character that ended it. */
export interface Scanned {
  readonly text: string;
  readonly end: number;
}

/** The match of a sticky pattern at `offset`, or the empty string. */
export function matchAt(pattern: RegExp, source: string, offset: number): string {
  pattern.lastIndex = offset;
  return pattern.exec(source)?.[0] ?? '';
}

export function lineEnd(source: string, offset: number): number {
  const end = source.indexOf('\n', offset);
  return end < 0 ? source.length : end;
}

/**
 * Reads up to an unescaped character for which `isEnd` holds. As in Graph::Easy, comments and line ends vanish with
 * the blanks before them, so only the indentation of the next line keeps two words apart.
 * At a `#`, `literalUntil` may give an offset up to which none starts a comment.
 */
function scan(
  source: string,
  start: number,
  isEnd: (character: string, offset: number) => boolean,
  literalUntil: (offset: number) => number,
): Scanned {
  let text = '';
  let pieceStart = start;
  let literalEnd = 0;
  let offset = start;
  for (; offset < source.length; offset++) {
    const character = source[offset];
    if (character === '#' && offset >= literalEnd) literalEnd = literalUntil(offset);
    if (character === '\n' || (character === '#' && offset >= literalEnd)) {
      text += source.slice(pieceStart, offset).trimEnd();
      offset = lineEnd(source, offset);
      pieceStart = offset + 1;
    } else if (character === '\\' && source[offset + 1] !== '\n') offset++;
    else if (isEnd(character, offset)) break;
  }
  return { text: text + source.slice(pieceStart, offset), end: Math.min(offset, source.length) };
}

const endsNode = (character: string): boolean => character === ']';
const endsGroupName = (character: string): boolean => character === '[' || character === '(' || character === ')';

/** After `[`. A `#` is part of the name if the node closes on that line, as in `[ C# ]`. */
export function scanNodeName(source: string, start: number): Scanned {
  const text = matchAt(/[^\]\\#\n]*/y, source, start);
  if (endsNode(source[start + text.length])) return { text, end: start + text.length };
  return scan(source, start, endsNode, (hash) => hash + matchAt(/#[^[\]\n]*\]/y, source, hash).length);
}

/** After `(`. */
export function scanGroupName(source: string, start: number): Scanned {
  return scan(source, start, endsGroupName, (hash) => hash);
}

export function withoutComments(text: string): string {
  return scan(
    text,
    0,
    () => false,
    (hash) => (text.includes('\n', hash) ? hash : text.length),
  ).text;
}

/** After the `:` of an attribute, in braces or in angle brackets. */
export function scanValue(source: string, start: number, isAngle: boolean): Scanned {
  const quotedEnd = start + quotedLength(source, start, isAngle);
  const isEnd = (character: string, offset: number): boolean =>
    offset >= quotedEnd &&
    (character === ';' ||
      (isAngle ? character === '>' && (offset === quotedEnd || /\s/.test(source[offset - 1])) : character === '}'));
  return scan(source, start, isEnd, (hash) => {
    if (hash < quotedEnd) return quotedEnd;
    // Not comments: a colour, `Issue #12;` and `page#part;`.
    const isFirst = /:\s*$/.test(source.slice(Math.max(start - 1, hash - 80), hash));
    const literal =
      matchAt(isFirst ? /#[\da-f]{3}/iy : /#(?:[\da-f]{3}|[\da-f]{6})(?=[ \t]+(?:\w+[ \t]*)?[;}])/iy, source, hash) ||
      matchAt(/#[^\s;}]*[ \t]*[;}]|#[^\s;}]+[ \t]+>/y, source, hash) ||
      (/\s/.test(source[hash - 1]) ? '' : matchAt(/#[^\n;}]*[;}]/y, source, hash));
    return hash + literal.length;
  });
}

/** How far a value in double quotes reaches. 0 if it is not one: the quotes must enclose all of it, on one line. */
function quotedLength(source: string, start: number, isAngle: boolean): number {
  let offset = start + matchAt(/\s*"/y, source, start).length;
  if (offset === start) return 0;
  for (; offset < source.length && source[offset] !== '"' && source[offset] !== '\n'; offset++)
    if (source[offset] === '\\') offset++;
  return matchAt(isAngle ? /"\s*[;>#]/y : /"\s*[;}#]/y, source, offset) ? offset + 1 - start : 0;
}
