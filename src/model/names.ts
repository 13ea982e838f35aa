import type { Node } from './node.js';
import type { Subgraph } from './subgraph.js';

/** The form under which a name is looked up: names that differ only in Unicode normalisation are one name. */
export function nameKey(name: string): string {
  if (typeof name !== 'string') throw new TypeError(`a name must be a string, not \`${String(name)}\``);
  // Text below U+0300 is already normal, and the test costs less than normalising.
  return /[\u0300-\uffff]/.test(name) ? name.normalize() : name;
}

/** Finds a graph's nodes and subgraphs by name. */
export class NameTable {
  private readonly nodes: Map<string, Node> = new Map();
  // DOT allows several clusters of one name.
  private readonly subgraphs: Map<string, Set<Subgraph>> = new Map();
  private madeUpCount = 0;

  node(name: string): Node | undefined {
    return this.nodes.get(nameKey(name));
  }

  subgraph(kind: Subgraph['kind'], name: string, parent?: Subgraph): Subgraph | undefined {
    const [first] = this.subgraphs.get(subgraphKey(kind, name, parent)) ?? [];
    return first;
  }

  add(element: Node | Subgraph): void {
    if (element.kind === 'node') this.nodes.set(nameKey(element.name), element);
    else {
      const key = subgraphKey(element.kind, element.name, element.parent);
      this.subgraphs.set(key, (this.subgraphs.get(key) ?? new Set<Subgraph>()).add(element));
    }
  }

  delete(element: Node | Subgraph): void {
    if (element.kind === 'node') this.nodes.delete(nameKey(element.name));
    else this.subgraphs.get(subgraphKey(element.kind, element.name, element.parent))?.delete(element);
  }

  /** A name for something anonymous. */
  madeUp(serial: number): string {
    // Graph::Easy numbers all elements together, and its files may refer to anonymous ones by that number.
    this.madeUpCount = Math.max(this.madeUpCount, serial);
    let name: string;
    do name = `#${this.madeUpCount++}`;
    while (this.nodes.has(name) || this.subgraph('group', name));
    return name;
  }
}

/** A group's name counts throughout the graph, that of another subgraph within its parent. */
function subgraphKey(kind: Subgraph['kind'], name: string, parent?: Subgraph): string {
  return `${kind === 'group' ? kind : (parent?.serial ?? 'top')} ${nameKey(name)}`;
}
