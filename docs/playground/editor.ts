import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { bracketMatching } from '@codemirror/language';
import { lintKeymap, setDiagnostics } from '@codemirror/lint';
import type { Extension } from '@codemirror/state';
import {
  Decoration,
  type DecorationSet,
  EditorView,
  keymap,
  lineNumbers,
  MatchDecorator,
  ViewPlugin,
  type ViewUpdate,
} from '@codemirror/view';
import type { Diagnostic } from '../../src/index.js';

type Place = NonNullable<Diagnostic['place']>;

// Only a tint that suits all the input languages: the library's parsers decide what the text means.
const TOKENS =
  /(?<comment>^\s*(?:#|\/\/|%%).*)|(?<string>"[^"]*")|(?<arrow><?[-=.~]{1,20}>|<[-=.~]{1,20}|[-=~]{2,20})|(?<attribute>(?<![\w-])[a-z][\w-]{0,30}(?=: |=[^=>]))/g;

function tint(): Extension {
  const decorator = new MatchDecorator({
    regexp: TOKENS,
    decoration: ({ groups = {} }) =>
      Decoration.mark({ class: `token-${Object.keys(groups).find((name) => groups[name])}` }),
  });
  class Tint {
    marks: DecorationSet;

    constructor(view: EditorView) {
      this.marks = decorator.createDeco(view);
    }

    update(update: ViewUpdate): void {
      this.marks = decorator.updateDeco(update, this.marks);
    }
  }
  return ViewPlugin.fromClass(Tint, { decorations: ({ marks }) => marks });
}

export function explain({ message, hint }: Diagnostic): string {
  return hint ? `${message} (${hint})` : message;
}

/** The source pane. Tab leaves it, as it does any other field. */
export class Editor {
  private readonly view: EditorView;

  constructor(parent: HTMLElement, onChange: () => void) {
    this.view = new EditorView({
      parent,
      extensions: [
        lineNumbers(),
        history(),
        bracketMatching(),
        tint(),
        keymap.of([...defaultKeymap, ...historyKeymap, ...lintKeymap]),
        EditorView.lineWrapping,
        EditorView.contentAttributes.of({ 'aria-label': 'Graph source' }),
        EditorView.updateListener.of(({ docChanged }) => docChanged && onChange()),
      ],
    });
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  set text(insert: string) {
    this.view.dispatch({ changes: { from: 0, to: this.view.state.doc.length, insert } });
  }

  underline(diagnostics: readonly Diagnostic[]): void {
    const marks = diagnostics.flatMap((diagnostic) =>
      diagnostic.place
        ? [{ ...this.range(diagnostic.place), severity: diagnostic.severity, message: explain(diagnostic) }]
        : [],
    );
    this.view.dispatch(setDiagnostics(this.view.state, marks));
  }

  goTo(place: Place | undefined): void {
    if (place) this.view.dispatch({ selection: { anchor: this.range(place).from }, scrollIntoView: true });
    this.view.focus();
  }

  private range({ line, column, length }: Place): { from: number; to: number } {
    const { doc } = this.view.state;
    const from = Math.min(doc.line(Math.min(Math.max(line, 1), doc.lines)).from + column - 1, doc.length);
    return { from, to: Math.min(from + length, doc.length) };
  }
}
