export type SpanStyle = 'bold' | 'italic' | 'underline' | 'overline' | 'line-through' | 'code';

/** A stretch of a line in one style. */
export interface LabelSpan {
  readonly text: string;
  readonly styles: readonly SpanStyle[];
}

const STYLES: Readonly<Record<string, SpanStyle>> = {
  B: 'bold',
  I: 'italic',
  U: 'underline',
  O: 'overline',
  S: 'line-through',
  C: 'code',
};
const ENTITIES: Readonly<Record<string, string>> = { lt: '<', gt: '>', verbar: '|', sol: '/', amp: '&', quot: '"' };

/** The spans of each line of a label with `format: pod`. A code such as `B<...>` may nest and run over several lines. */
export function podSpans(lines: readonly string[]): LabelSpan[][] {
  // One entry for each open code: all the styles in effect inside it.
  const open: (readonly SpanStyle[])[] = [];
  return lines.map((line) => {
    const spans: LabelSpan[] = [];
    for (const piece of line.split(/(E<\w+>|Z<>|[BIUOSC]<|>)/)) {
      const styles = open.at(-1) ?? [];
      const style = piece.length === 2 && piece[1] === '<' ? STYLES[piece[0]] : undefined;
      if (style) open.push(styles.includes(style) ? styles : [...styles, style]);
      else if (piece === '>' && open.length > 0) open.pop();
      else if (piece !== '' && piece !== 'Z<>') spans.push({ text: entity(piece) ?? piece, styles });
    }
    return spans;
  });
}

function entity(piece: string): string | undefined {
  const name = /^E<(\w+)>$/.exec(piece)?.[1];
  if (name === undefined) return undefined;
  const code = Number(name);
  if (Number.isInteger(code) && code >= 32 && code <= 0x10ffff) return String.fromCodePoint(code);
  return Object.hasOwn(ENTITIES, name) ? ENTITIES[name] : undefined;
}
