import { quoted } from '../shared/problems.js';
import { matchAt, withoutComments } from './free-text.js';
import type { Arrow, LineStyle } from './syntax.js';

/** An edge as it was written. One with a `fault` stands in for what was meant, so that the parser can go on. */
export interface ScannedArrow extends Arrow {
  readonly end: number;
  readonly fault?: { readonly message: string; readonly hint: string };
}

const LONGEST_RESCAN = 200;

/** `< name:` or `< >`. No edge starts like that. */
export const ANGLE_OPENING = /<(?=\s*(?:#.*\n\s*)*(?:[a-z][\w-]*\s*:|>))/iy;

/** What may follow an edge that has no `>`. */
const AFTER_OPEN_END = /\s*(?:[[({#),]|$)|\s*<(?=\s*[a-z][\w-]*\s*:)/iy;

/** Reads the edge at `start`, if there is one. */
export function scanArrow(source: string, start: number): ScannedArrow | undefined {
  const hasLeftHead = source[start] === '<';
  const lineStart = hasLeftHead ? start + 1 : start;
  const lineEnd = endOfLine(source, lineStart);
  if (lineEnd === lineStart) return undefined;
  const line = source.slice(lineStart, lineEnd);
  if (source[lineEnd] === '>') return { heads: hasLeftHead ? 'both' : 'right', style: styleOf(line), end: lineEnd + 1 };
  const pattern = line.trimEnd();
  const end = lineStart + pattern.length;
  const isComplete = matchAt(AFTER_OPEN_END, source, end) !== '' || end === source.length;
  const open: ScannedArrow = { heads: hasLeftHead ? 'left' : 'none', style: styleOfOpenLine(pattern), end };
  // Graph::Easy reads `-- (a) -->` as a label, not as a group between two edges.
  const mayHaveLabel = !isComplete || matchAt(/[ \t]+\([^()[\]{}\n]*\)[^()[\]{}\n<>]*[-=.~] ?>/y, source, end) !== '';
  const labelled = mayHaveLabel ? scanLabelled(source, lineStart, hasLeftHead) : undefined;
  if (labelled && !(labelled.fault && isComplete)) return labelled;
  if (pattern.length > 1 || hasLeftHead) return open;
  const hint = `write \`${pattern}${pattern}\` for an edge without heads, or \`${pattern}>\``;
  return { ...open, fault: { message: `${quoted(pattern)} is not an edge`, hint } };
}

/** A line is made of `-`, `=`, `.` and `~`, with a single blank allowed after `-` and `=`. */
function endOfLine(source: string, start: number): number {
  let offset = start;
  for (; offset < source.length; offset++) {
    const character = source[offset];
    if (character === ' ' ? offset === start || !'-='.includes(source[offset - 1]) : !'-=.~'.includes(character)) break;
  }
  return offset;
}

/** The last piece of a line decides. */
function styleOf(line: string): LineStyle {
  if (line.endsWith('..-')) return 'dot-dot-dash';
  if (line.endsWith('.-')) return 'dot-dash';
  if (line.endsWith('- ')) return 'dashed';
  if (line.endsWith('= ')) return 'double-dash';
  return line.endsWith('=') ? 'double' : line.endsWith('.') ? 'dotted' : line.endsWith('~') ? 'wave' : 'solid';
}

/** Without a `>` after it, the blank that makes a line dashed only shows in its middle. `<-.` mirrors `.->`. */
function styleOfOpenLine(line: string): LineStyle {
  if (/[-=] [-=]$/.test(line)) return styleOf(`${line} `);
  return styleOf(/^-\.\.?$/.test(line) ? `${line.slice(1)}-` : line);
}

/** `-- label -->`, `<-- label -->` or `<-- label --`. */
function scanLabelled(source: string, lineStart: number, hasLeftHead: boolean): ScannedArrow | undefined {
  const stop = endOfLabelled(source, lineStart);
  const hasRightHead = source[stop] === '>';
  const raw = source.slice(lineStart, stop);
  const text = withoutComments(hasRightHead ? raw : raw.replace(/\s#\s.*/g, '').trimEnd());
  const end = hasRightHead ? stop + 1 : lineStart + raw.trimEnd().length;
  const parts = splitAtLabel(text);
  const heads = hasRightHead ? (hasLeftHead ? 'both' : 'right') : 'left';
  if (parts && (hasLeftHead || hasRightHead))
    return { heads, style: (hasRightHead ? styleOf : styleOfOpenLine)(parts.line), label: parts.label, end };
  // A long stretch that is no label becomes one fault, or each dash in it would start the search again.
  if (!hasRightHead && !/[-=.~]$/.test(text) && raw.length < LONGEST_RESCAN) return undefined;
  const hint = parts
    ? 'only an edge with a head takes its label inline; write `-- { label: text; }`'
    : 'a label has the same line and a blank on both sides, as in `-- text -->`';
  const written = source.slice(hasLeftHead ? lineStart - 1 : lineStart, end);
  return { heads, style: 'solid', end, fault: { message: `${quoted(written)} is not an edge`, hint } };
}

/** The place of the closing `>`, or else of whatever follows the edge. */
function endOfLabelled(source: string, start: number): number {
  let closesLine = false;
  let hasText = false;
  for (let offset = start; offset < source.length; offset++) {
    const character = source[offset];
    if (character === '[' || character === '{') return offset;
    if (character === '>' && /(?:[.~]|[-=] ?)$/.test(source.slice(offset - 2, offset)) && closesLine) return offset;
    if (character === '<' && matchAt(ANGLE_OPENING, source, offset) && closesLine) return offset;
    if (character === '(' && hasText && closesLine && source[start - 1] === '<' && isTargetGroup(source, offset))
      return offset;
    if (/\s/.test(character)) continue;
    closesLine = '-=.~'.includes(character);
    hasText ||= !closesLine;
    if (character === '\\') offset++;
  }
  return source.length;
}

/** In `<-- a -- ( b )`, as opposed to `<-- a - (b) --`: the line before the bracket has two characters or more. */
function isTargetGroup(source: string, bracket: number): boolean {
  return /[-=.~] ?[-=.~]\s*$/.test(source.slice(Math.max(0, bracket - 40), bracket));
}

/** Finds the closing line and the label in `-- label --`. The opening line may be longer or shorter than the closing. */
function splitAtLabel(text: string): { line: string; label: string } | undefined {
  const words = text.trimEnd().split(/\s+/);
  const isLine = (word: string): boolean => /^[-=.~]+$/.test(word);
  const last = words.length - 1;
  if (last < 1 || !isLine(words[0]) || !isLine(words[last]) || styleOf(words[0]) !== styleOf(words[last]))
    return undefined;
  // The dashed `- - label - - >` has several words of line on each side.
  let count = 1;
  while (2 * count + 2 < words.length && /^[-=]$/.test(words[0]) && words[count] === words[0]) {
    if (words[last - count] !== words[0]) break;
    count++;
  }
  const line = words.slice(-count).join(' ') + (text.endsWith(' ') ? ' ' : '');
  return { line, label: words.slice(count, -count).join(' ') };
}
