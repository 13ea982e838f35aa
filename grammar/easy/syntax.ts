// What the parser makes of Graph::Easy text. Texts are without comments and line ends, but still hold their escapes.
import type { Span } from '../shared/problems.js';

export type Statement = Chain | ClassBlock;

/** `[ a ], [ b ] -> [ c ] -> ( d )`. A lone node is a chain without links. */
export interface Chain {
  readonly kind: 'chain';
  readonly first: readonly EndSyntax[];
  readonly links: readonly Link[];
}

export interface Link extends Span {
  readonly arrow: Arrow;
  readonly attributes: readonly AttributeSyntax[];
  readonly targets: readonly EndSyntax[];
}

export type LineStyle = 'solid' | 'double' | 'dotted' | 'wave' | 'dashed' | 'double-dash' | 'dot-dash' | 'dot-dot-dash';

export interface Arrow {
  readonly heads: 'none' | 'left' | 'right' | 'both';
  readonly style: LineStyle;
  readonly label?: string;
}

export type EndSyntax = NodeSyntax | GroupSyntax;

export interface NodeSyntax extends Span {
  readonly kind: 'node';
  /** All between the brackets: the blanks tell a gap in an autosplit from an empty part. */
  readonly text: string;
  readonly attributes: readonly AttributeSyntax[];
}

export interface GroupSyntax extends Span {
  readonly kind: 'group';
  readonly text: string;
  readonly body: readonly Statement[];
  readonly attributes: readonly AttributeSyntax[];
}

/** `node.city, .red { ... }` */
export interface ClassBlock {
  readonly kind: 'class';
  readonly selectors: readonly Word[];
  readonly attributes: readonly AttributeSyntax[];
}

export interface AttributeSyntax {
  readonly name: Word;
  readonly value: Word;
  /** What looks like further attributes, on a later line of the value: `fill:` or `{ fill:`. */
  readonly swallowed?: string;
}

export interface Word extends Span {
  readonly text: string;
}
