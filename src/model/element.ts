import { effectiveAttribute } from './attributes/inheritance.js';
import { checkedAttribute } from './attributes/validation.js';
import type { Graph } from './graph.js';

export type ElementKind = 'graph' | 'node' | 'edge' | 'group' | 'subgraph';
export type AttributeValues = Readonly<Record<string, string | number>>;

const NO_ATTRIBUTES: ReadonlyMap<string, string> = new Map();

/** Anything that carries attributes: a graph, a subgraph or group, a node, an edge. */
export abstract class Element {
  abstract readonly kind: ElementKind;
  abstract readonly graph: Graph;
  // Most elements of a large graph have no attributes of their own.
  private own: Map<string, string> | undefined;

  /** The attributes set on this very element, by canonical name, in the order in which they were set. */
  get attributes(): ReadonlyMap<string, string> {
    return this.own ?? NO_ATTRIBUTES;
  }

  /** The value in effect: the element's own, else its class's, else an inherited one, else the default. */
  get(name: string): string | undefined {
    return effectiveAttribute(this, name);
  }

  /** Sets attributes after validating them. Aliases and any letter case are understood. */
  set(attributes: AttributeValues): this {
    for (const [name, value] of Object.entries(attributes))
      for (const pair of checkedAttribute(this.kind, name, String(value))) this.store(...pair);
    return this;
  }

  unset(name: string): this {
    this.own?.delete(name);
    return this;
  }

  /** @internal For readers, which have a canonical name and a valid value in hand. */
  store(name: string, value: string): void {
    this.own ??= new Map();
    this.own.set(name, value);
  }
}
