// The escapes of labels:
//   \n         a new line;  \l \r \c  a new line that is aligned left, right or centre (in DOT they end such a line)
//   \\ \|      a backslash, a bar
//   \N \G      the element's name, the graph's label
//   \E \T \H   on an edge: `tail->head`, and the names of its two ends
//   \L         in a title or link: the label
// Any other backslash stands for itself.
import type { Edge, Endpoint } from './edge.js';
import type { Element } from './element.js';
import type { Field } from './field.js';
import { type LabelSpan, podSpans } from './label-pod.js';
import { checkLimit, DEFAULT_LIMITS } from './limits.js';
import type { Node } from './node.js';

export type { LabelSpan, SpanStyle } from './label-pod.js';
export type Alignment = 'left' | 'center' | 'right';

/** A line of a label as the reader sees it: no escapes and no control characters. */
export interface LabelLine {
  readonly text: string;
  readonly align: Alignment;
  /** With `format: pod`, `text` in styled pieces. */
  readonly spans?: readonly LabelSpan[];
}

const BREAKS: Readonly<Record<string, Alignment>> = { l: 'left', r: 'right', c: 'center' };
// Controls could steer a terminal, and the bidirectional overrides could make a line read as something else.
// biome-ignore lint/suspicious/noControlCharactersInRegex: these are what must be found
const HARMFUL = /[\0-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g;

/** Plain text as the value of a `label`: backslashes are doubled and line ends become `\n`. */
export function escapeLabel(text: string): string {
  return text.replaceAll('\\', '\\\\').replace(/\r\n?|\n/g, '\\n');
}

/** Text that is safe to print on one line: blank controls become a space, and the others U+FFFD. */
export function harmless(text: string): string {
  return text.replace(HARMFUL, (control) => (/\s/.test(control) ? ' ' : control > '\u2029' ? '' : '\ufffd'));
}

/** The lines of `label`, a value with escapes that belongs to `element`. Blank lines at its end are dropped. */
export function splitLabel(label: string, element: Element, usual?: Alignment): LabelLine[] {
  if (label === '') return [];
  const align = usual ?? ((element.get('align') ?? 'center') as Alignment);
  const lines = breakLines(substitute(label, element, false), align);
  while (lines.at(-1)?.text === '') lines.pop();
  if (element.get('format') !== 'pod') return lines;
  return podSpans(lines.map((line) => line.text)).map((pieces, index) => {
    const spans = pieces.map((span) => ({ ...span, text: harmless(span.text) }));
    return { text: spans.map((span) => span.text).join(''), align: lines[index].align, spans };
  });
}

/** The lines of a cell of a record or table. */
export function fieldLines(field: Field, node: Element): LabelLine[] {
  return splitLabel(field.label ?? '', node, field.align);
}

/** The lines that an element shows: its label or, for a node or a group, its name, shortened as `autolabel` asks. */
export function labelLines(element: Element): LabelLine[] {
  const label = labelOf(element);
  if (label === '') return [];
  const autolabel = element.kind === 'graph' ? '' : element.get('autolabel');
  return splitLabel(autolabel ? shortened(label, Number(/\d+/.exec(autolabel)?.[0])) : label, element);
}

/** What an element shows, with its escapes still in it. */
export function labelOf(element: Element): string {
  const label = element.get('label');
  if (label !== undefined) return label;
  return element.kind === 'node' || element.kind === 'group' ? nameAsLabel(element as Endpoint) : '';
}

/** A value with escapes, such as a title or link of `element`, as plain text whose lines end in `\n`. */
export function plainText(value: string, element: Element): string {
  return breakLines(substitute(value, element, true), 'center')
    .map((line) => line.text)
    .join('\n');
}

function nameAsLabel(end: Endpoint): string {
  return (end as Node).part?.text ?? (end.isAnonymous ? '' : end.name);
}

/** Fills in `\N` and its kin. What is filled in is not searched again, so nothing can refer to itself. */
function substitute(value: string, element: Element, knowsLabel: boolean): string {
  if (!value.includes('\\')) return value;
  let added = 0;
  return value.replace(/\\([\\NGETHL])/g, (whole, letter: string) => {
    const text = letter === '\\' ? undefined : substitution(letter, element, knowsLabel);
    if (text === undefined) return whole;
    added += text.length;
    checkLimit(DEFAULT_LIMITS, 'labelLength', added);
    return text;
  });
}

function substitution(letter: string, element: Element, knowsLabel: boolean): string | undefined {
  const { graph } = element;
  if (letter === 'L') return knowsLabel ? substitute(labelOf(element), element, false) : undefined;
  if (letter === 'G') return (element === graph && !knowsLabel ? undefined : graph.get('label')) ?? graph.name;
  if (element.kind !== 'edge') return letter === 'N' ? nameAsLabel(element as Endpoint) : undefined;
  const { from, to } = element as Edge;
  if (letter === 'E') return `${nameAsLabel(from)}${graph.isDirected ? '->' : '--'}${nameAsLabel(to)}`;
  return letter === 'N' ? '' : nameAsLabel(letter === 'T' ? from : to);
}

function breakLines(value: string, usual: Alignment): LabelLine[] {
  if (!/[\\\n\r]/.test(value)) return [lineOf(value, usual)];
  const lines: LabelLine[] = [];
  let text = '';
  let align = usual;
  // Pieces at odd places are escapes or line ends.
  for (const [index, piece] of value.split(/(\\[\\|nlrc]|\r\n?|\n)/).entries()) {
    if (index % 2 === 0) text += piece;
    else if (piece === '\\\\' || piece === '\\|') text += piece[1];
    else {
      lines.push(lineOf(text, align));
      text = '';
      align = BREAKS[piece[1]] ?? usual;
    }
  }
  lines.push(lineOf(text, align));
  return lines;
}

/** Blanks around a line are dropped, but a left-aligned one keeps its indentation. One blank only sets off an escape. */
function lineOf(raw: string, align: Alignment): LabelLine {
  const text = harmless(raw).trim();
  if (align !== 'left' || !text) return { text, align };
  const indent = raw.slice(0, raw.length - raw.trimStart().length).replaceAll('\t', '    ').length;
  return { text: indent > 1 ? ' '.repeat(indent) + text : text, align };
}

function shortened(label: string, length: number): string {
  if (!(label.length > length)) return label;
  // Neither an escape nor a letter and its accents is cut in two.
  const characters = label.match(/\\[\\|nlrcNGETH]|.[\u0300-\u036f\ufe0f]*/gsu) ?? [];
  const kept = Math.max(1, (length >> 1) - 3);
  if (characters.length <= length) return label;
  return `${characters.slice(0, kept).join('')} ... ${characters.slice(-kept).join('')}`;
}
