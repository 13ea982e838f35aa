// A graph in DOT's own terms, with all defaults applied. It stands between the text and the model, both ways.

/** Values by DOT's names. An attribute that is absent is empty to Graphviz. An HTML string is marked by `html`. */
export type DotAttributes = ReadonlyMap<string, string>;

export const NO_ATTRIBUTES: DotAttributes = new Map();

// No decoded text holds a NUL.
const HTML_MARK = '\0';

export function html(markup: string): string {
  return HTML_MARK + markup;
}

export function isHtml(value: string): boolean {
  return value[0] === HTML_MARK;
}

/** A value's text, be it an HTML string or not. */
export function unmarked(value: string): string {
  return isHtml(value) ? value.slice(1) : value;
}

export interface DotNode {
  readonly name: string;
  /** Its place in the graph's `nodes`. */
  readonly index: number;
  attributes: DotAttributes;
}

export interface DotEdge {
  readonly from: DotNode;
  readonly to: DotNode;
  readonly key: string | undefined;
  readonly index: number;
  attributes: DotAttributes;
}

/** A graph or a subgraph. Its attributes include the inherited ones, and its members those of its children. */
export interface DotScope {
  readonly name: string | undefined;
  attributes: DotAttributes;
  readonly nodes: Set<DotNode>;
  readonly edges: Set<DotEdge>;
  readonly children: DotScope[];
}

export interface DotGraph {
  readonly name: string;
  readonly isDirected: boolean;
  readonly isStrict: boolean;
  attributes: DotAttributes;
  readonly nodes: DotNode[];
  readonly edges: DotEdge[];
  readonly children: DotScope[];
}

/** Sets an attribute, or takes it away if the value is empty. A node's empty label is not the same as none. */
export function assign(attributes: Map<string, string>, kind: string, name: string, value: string): void {
  const isNodeLabel = kind === 'node' && name === 'label';
  if (value === (isNodeLabel ? '\\N' : '')) attributes.delete(name);
  else attributes.set(name, value);
}

/** Graphviz's reading of a boolean, or nothing if the value is not one. */
export function booleanOf(value: string | undefined): boolean | undefined {
  if (value === undefined) return undefined;
  if (/^(?:true|yes)$/i.test(value)) return true;
  if (/^(?:false|no)$/i.test(value)) return false;
  return /^\d/.test(value) ? Number.parseInt(value, 10) !== 0 : undefined;
}

export function hasClusterName(name: string | undefined): boolean {
  return /^cluster/i.test(name ?? '');
}
