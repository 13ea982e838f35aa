import { columnsOf } from '../../metrics/text/columns.js';
import type { Element } from '../../model/element.js';
import type { Alignment, LabelLine, SpanStyle } from '../../model/label.js';
import { largest } from '../numbers.js';
import type { Rect, TextBlock, TextLine } from '../types.js';
import { measureGraphicText } from './graphic.js';
import type { MeasuredText, MeasureOptions } from './types.js';
import { breakEntry, breakLine, refill } from './wrap.js';

const PLAIN: readonly SpanStyle[] = [];

export const NO_TEXT: MeasuredText = { lines: [], width: 0, height: 0 };

/** Wraps and measures lines that belong to `element`. In a list, each line at the left is an entry. */
export function measureLines(
  plain: readonly LabelLine[],
  element: Element,
  options: MeasureOptions,
  isList = false,
): MeasuredText {
  if (!plain.length) return NO_TEXT;
  const textwrap = element.get('textwrap');
  let lines: TextLine[] =
    textwrap === 'auto' || Number(textwrap) > 0
      ? refill(plain, textwrap as string, (element.get('align') ?? 'center') as Alignment)
      : plain.map(({ text, align }) => ({ text, align, width: columnsOf(text) }));
  if (widest(lines) > options.wrapAt)
    lines = lines.flatMap((line) =>
      (isList && line.align === 'left' ? breakEntry : breakLine)(line, options.wrapAt, options.breaksNames),
    );
  if (plain[0].spans) lines = withSpans(lines, plain);
  if (options.medium === 'graphic') return measureGraphicText(lines, element);
  return { lines, width: widest(lines), height: lines.length };
}

/** Text at half the height of `box`. It spans the box but for `margin` columns a side, so lines align to the box. */
export function placeText(text: MeasuredText, box: Rect, margin: number): TextBlock {
  return {
    x: box.x + margin,
    y: box.y + ((box.height - text.height) >> 1),
    width: box.width - 2 * margin,
    height: text.height,
    lines: text.lines,
  };
}

/** Gives wrapped lines the styles of the lines that they were made from. Wrapping changes nothing but blanks. */
function withSpans(lines: readonly TextLine[], sources: readonly LabelLine[]): TextLine[] {
  const letters = sources
    .flatMap((line) => line.spans ?? [])
    .flatMap(({ text, styles }) => Array.from(text.replaceAll(' ', ''), () => styles));
  let next = 0;
  return lines.map((line) => {
    const spans: { text: string; styles: readonly SpanStyle[] }[] = [];
    for (const character of line.text) {
      const last = spans.at(-1);
      const styles = character !== ' ' ? letters[next++] : last && last.styles === letters[next] ? last.styles : PLAIN;
      if (last?.styles === styles) last.text += character;
      else spans.push({ text: character, styles });
    }
    return { ...line, spans };
  });
}

function widest(lines: readonly TextLine[]): number {
  return largest(lines, (line) => line.width);
}
