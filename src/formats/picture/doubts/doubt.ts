import { quoted, type Span } from '../../../../grammar/shared/problems.js';
import type { TextRow } from '../contents.js';
import type { Sheet } from '../sheet.js';

/** A place that has a second reading. */
export interface Doubt {
  readonly span: Span;
  readonly message: string;
  readonly hint?: string;
}

export function doubtText(sheet: Sheet, { left, right, y, text }: TextRow, reading: string, hint?: string): Doubt {
  const span = sheet.span(sheet.at(left, y), sheet.at(right, y));
  return { span, message: `${quoted(text)} is read as ${reading}`, hint };
}
