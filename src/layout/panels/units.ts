import type { Endpoint } from '../../model/edge.js';
import type { Graph } from '../../model/graph.js';
import type { Node } from '../../model/node.js';
import type { Subgraph } from '../../model/subgraph.js';

/** What stays in one panel unless it is too large for that: a node, a group, or the parts of an autosplit. */
export interface Unit {
  /** Nodes and empty groups. */
  readonly members: Endpoint[];
  /** What it falls apart into. */
  readonly parts: Unit[];
}

/** The graph's outermost units, in an order that keeps neighbours close. */
export function unitsOf(graph: Graph): Unit[] {
  const root: Unit = { members: [], parts: [] };
  const known = new Map<Subgraph | string, Unit>();
  const add = (member: Endpoint): void => {
    const around: (Subgraph | string)[] = [];
    if (member.kind === 'node' && member.part) around.push(`${member.group?.serial} ${member.part.basename}`);
    for (let group = member.group; group; group = group.group) around.push(group);
    let unit = root;
    for (const key of around.reverse()) {
      let inner = known.get(key);
      if (!inner) {
        inner = { members: [], parts: [] };
        known.set(key, inner);
        unit.parts.push(inner);
      }
      inner.members.push(member);
      unit = inner;
    }
    unit.parts.push({ members: [member], parts: [] });
  };
  for (const node of readingOrder(graph)) add(node);
  const parents = new Set(graph.groups.map((group) => group.group));
  for (const group of graph.groups) if (!known.has(group) && !parents.has(group)) add(group);
  return root.parts;
}

/** Depth first, a component at a time, so that a panel holds whole branches. A lone source stays with what it feeds. */
function readingOrder(graph: Graph): Node[] {
  const order = new Set<Node>();
  const isSource = (end: Endpoint): end is Node => end.kind === 'node' && !end.incoming.size;
  const starts = [...graph.nodes].filter(isSource).concat([...graph.nodes]);
  for (const start of starts) {
    const stack = [start];
    const later: Node[] = [];
    for (let node = stack.pop(); node; node = stack.pop() ?? later.pop()) {
      if (order.has(node)) continue;
      for (const { from } of node.incoming) {
        if (from.kind !== 'node' || order.has(from)) continue;
        if (isSource(from) && from.outgoing.size === 1) order.add(from);
        else later.push(from);
      }
      order.add(node);
      for (const { to } of [...node.outgoing].reverse()) if (to.kind === 'node' && !order.has(to)) stack.push(to);
    }
  }
  return [...order];
}
