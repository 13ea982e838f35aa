import type { Element } from '../element.js';
import type { Node } from '../node.js';
import type { Subgraph } from '../subgraph.js';

/** Gives an element a checked attribute. `group` is not stored: it moves the element, out of all groups if empty. */
export function assignAttribute(element: Element, name: string, value: string): void {
  if (name !== 'group') {
    element.store(name, value);
    return;
  }
  const group = value === '' ? undefined : element.graph.addGroup(value);
  if (element.kind === 'node') moveNode(element as Node, group);
  else if ((element as Subgraph).parent !== group) (element as Subgraph).moveTo(group);
}

/** Takes a node out of the groups it is drawn in, and puts it in another. */
export function moveNode(node: Node, group: Subgraph | undefined): void {
  if (node.group === group) return;
  while (node.group) node.group.exclude(node);
  group?.include(node);
}
