import type { Element } from './element.js';
import type { Node } from './node.js';

export type Alignment = 'left' | 'center' | 'right';

/** A line of a label as the reader sees it: no escapes and no control characters. */
export interface LabelLine {
  readonly text: string;
  readonly align: Alignment;
}

/** Plain text as the value of a `label`: backslashes are doubled and line ends become `\n`. */
export function escapeLabel(text: string): string {
  return text.replaceAll('\\', '\\\\').replace(/\r\n?|\n/g, '\\n');
}

/** The lines of `label`, a value with escapes that belongs to `element`. */
export function splitLabel(label: string, element: Element): LabelLine[] {
  const align = (element.get('align') ?? 'center') as Alignment;
  return label === '' ? [] : label.split('\\n').map((text) => ({ text: text.trim(), align }));
}

/** The lines that an element shows: its label or, for a node or a group, its name. */
export function labelLines(element: Element): LabelLine[] {
  const named = element as Node;
  const hasName = (element.kind === 'node' || element.kind === 'group') && !named.isAnonymous;
  return splitLabel(element.get('label') ?? (hasName ? named.name : ''), element);
}
