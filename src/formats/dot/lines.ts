// DOT's escaped strings. There `\l` aligns the line that it ends; in the model, the line that it starts.
import type { Edge } from '../../model/edge.js';
import type { Element } from '../../model/element.js';
import { type Alignment, escapeLabel, type LabelLine } from '../../model/label.js';
import { checkLimit, type Limits } from '../../model/limits.js';
import type { Node } from '../../model/node.js';
import { decodeEntities, protectEntities } from '../shared/entities.js';

/** A label in the model's terms: the value, and the `align` that its first line needs. */
export interface Text {
  readonly label: string;
  readonly align?: Alignment;
}

/** Puts in what `\N`, `\G`, `\E`, `\T`, `\H` and `\L` stand for. Other escapes stay. */
export function substitute(text: string, element: Element, limits: Limits, label?: string): string {
  if (!text.includes('\\')) return text;
  let length = text.length;
  return text.replace(/\\([\\NGETHL])/g, (sequence: string, letter: string): string => {
    const value = (letter === 'L' ? label : nameFor(letter, element)) ?? sequence;
    length += value.length - sequence.length;
    checkLimit(limits, 'labelLength', length);
    return value;
  });
}

function nameFor(letter: string, element: Element): string | undefined {
  const { name } = element as Node;
  if (letter === 'G') return element.kind === 'group' ? name : element.graph.name;
  if (letter === 'N') return element.kind === 'node' ? name : undefined;
  if (element.kind !== 'edge') return letter === 'E' ? '' : undefined;
  const { from, to } = element as Edge;
  if (letter === 'E') return `${from.name}${element.graph.isDirected ? '->' : '--'}${to.name}`;
  return letter === 'T' ? from.name : letter === 'H' ? to.name : undefined;
}

export function readLines(text: string): LabelLine[] {
  const lines: LabelLine[] = [];
  let line = '';
  for (const [piece, escaped] of text.matchAll(/[^\\\n]+|\n|\\([\s\S]?)/g)) {
    if (piece === '\n' || escaped === 'n' || escaped === 'l' || escaped === 'r') {
      lines.push({
        text: decodeEntities(line),
        align: escaped === 'l' ? 'left' : escaped === 'r' ? 'right' : 'center',
      });
      line = '';
    } else line += escaped ?? piece;
  }
  if (line) lines.push({ text: decodeEntities(line), align: 'center' });
  return lines;
}

/** Lines as the model writes them. Where none is left or right aligned, the element's own alignment holds. */
export function textOf(lines: readonly LabelLine[]): Text {
  const usual = lines[0]?.align ?? 'center';
  const label = lines
    .map(({ text, align }, index) => (index === 0 ? '' : align === usual ? '\\n' : `\\${align[0]}`) + escapeLabel(text))
    .join('');
  return usual === 'center' ? { label } : { label, align: usual };
}

/** Lines as DOT writes them. Those aligned as `usual` are left to Graphviz, which centres them. */
export function writeLines(
  lines: readonly LabelLine[],
  usual: Alignment,
  escapeMore?: (text: string) => string,
): string {
  return lines
    .map(({ text, align }, index) => {
      const end = align === usual || align === 'center' ? '\\n' : `\\${align[0]}`;
      const escaped = protectEntities(text.replaceAll('\\', '\\\\'));
      const needsEnd = index < lines.length - 1 || end !== '\\n' || (text === '' && index > 0);
      return (escapeMore?.(escaped) ?? escaped) + (needsEnd ? end : '');
    })
    .join('');
}
