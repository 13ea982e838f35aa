import type { Span } from '../shared/problems.js';

export type Predicate =
  | { readonly kind: 'and' | 'or'; readonly parts: readonly Predicate[] }
  | { readonly kind: 'not'; readonly part: Predicate }
  | { readonly kind: 'holds'; readonly left: Operand }
  | { readonly kind: 'compare'; readonly left: Operand; readonly operator: Comparator; readonly right: Operand }
  | { readonly kind: 'in'; readonly left: Operand; readonly list: readonly Operand[] }
  | { readonly kind: 'contains'; readonly left: Operand; readonly right: Operand }
  | { readonly kind: 'match'; readonly left: Operand; readonly pattern: Text; readonly flags: string };

export type Comparator = '==' | '!=' | '<' | '<=' | '>' | '>=';

/** A value as written, or the name of one. */
export interface Operand extends Text {
  readonly kind: 'literal' | 'name';
}

export interface Text extends Span {
  readonly text: string;
}

/** `edge: role == "spouse" -> color=blue, style=dashed` */
export interface RuleSyntax {
  readonly target: Text;
  /** The predicate, and where it stands. */
  readonly when?: Span & { readonly predicate: Predicate };
  readonly settings: readonly { readonly name: Text; readonly value: Text }[];
}
