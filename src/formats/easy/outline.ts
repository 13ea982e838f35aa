// What the writer declares before the edges, and in which order. Read back, the text gives the same outline.
import type { Edge, Endpoint } from '../../model/edge.js';
import type { Graph } from '../../model/graph.js';
import type { Node } from '../../model/node.js';
import type { Subgraph } from '../../model/subgraph.js';
import { isSpellable } from './escapes.js';

export interface Outline {
  /** The parts of each whole autosplit, under every one of them. */
  readonly autosplits: ReadonlyMap<Node, readonly Node[]>;
  /** Autosplits whose parts are in different groups, which must be made before any of the groups. */
  readonly scattered: readonly (readonly Node[])[];
  /** What is declared directly in each group, or at the top level. */
  readonly contents: ReadonlyMap<Subgraph | undefined, readonly Endpoint[]>;
  /** Groups and anonymous nodes that are written where their edges are, as in `( [ a ] ) --> [ ] --> [ b ]`. */
  readonly inline: ReadonlySet<Endpoint>;
}

/** The ends of an edge from left to right. */
export function writtenEnds({ from, to, arrows }: Edge): [Endpoint, Endpoint] {
  return arrows === 'back' ? [to, from] : [from, to];
}

/** `saysMore` tells whether there is more to write about a node than its name. */
export function outlineOf(graph: Graph, saysMore: (node: Node) => boolean): Outline {
  const autosplits = wholeAutosplits(graph);
  const inline = inlineEnds(graph);
  const scattered = [...new Set(autosplits.values())].filter((parts) =>
    parts.some(({ group }) => group !== parts[0].group),
  );
  const contents = new Map<Subgraph | undefined, Endpoint[]>([[undefined, []]]);
  const enter = (first: Endpoint): void => {
    for (let end: Endpoint | undefined = first; end && !inline.has(end); end = end.group) {
      const siblings = contents.get(end.group);
      if (siblings) return void siblings.push(end);
      contents.set(end.group, [end]);
    }
  };
  const firstMention = new Map<Endpoint, number>();
  for (const edge of graph.edges)
    for (const end of writtenEnds(edge)) if (!firstMention.has(end)) firstMention.set(end, firstMention.size);
  // A reader meets some members of an inline group in the edges before it.
  const metEarly = [...inline].flatMap((end) => {
    const turn = (member: Endpoint): number => firstMention.get(member) ?? Number.POSITIVE_INFINITY;
    return end.kind === 'node'
      ? []
      : [...end.nodes].filter((node) => turn(node) < turn(end)).sort((a, b) => turn(a) - turn(b));
  });
  const nodes = new Set([...scattered.flat(), ...metEarly]);
  for (const node of graph.nodes)
    if (!nodes.has(node)) for (const part of autosplits.get(node) ?? [node]) nodes.add(part);
  for (const node of nodes) enter(node);

  // The edges can introduce the last nodes, if they meet them in the right order.
  const top = contents.get(undefined) ?? [];
  for (let next = Number.POSITIVE_INFINITY, last = top.at(-1); last?.kind === 'node'; last = top.at(-1)) {
    const mention = firstMention.get(last) ?? next;
    if (mention >= next || last.isAnonymous || last.part || saysMore(last)) break;
    next = mention;
    top.pop();
  }

  for (const group of graph.groups) {
    if (contents.has(group) || inline.has(group)) continue;
    contents.set(group, []);
    enter(group);
  }
  return { autosplits, scattered, contents, inline };
}

/** Tools may have deleted or renamed parts. What is left of such an autosplit is written as plain nodes. */
function wholeAutosplits(graph: Graph): Map<Node, Node[]> {
  const families = new Map<string, Node[]>();
  for (const node of graph.nodes) {
    if (!node.part) continue;
    const family = families.get(node.part.basename) ?? [];
    family.push(node);
    families.set(node.part.basename, family);
  }
  const autosplits = new Map<Node, Node[]>();
  for (const parts of families.values()) {
    parts.sort(({ part: a }, { part: b }) => (a && b ? a.row - b.row || a.column - b.column : 0));
    if (parts.length > 1 && parts.every(isInPlace)) for (const part of parts) autosplits.set(part, parts);
  }
  return autosplits;
}

function isInPlace({ name, part }: Node, index: number, parts: readonly Node[]): boolean {
  if (!part || name !== `${part.basename}.${index}` || !isSpellable(name, 'node')) return false;
  if (part.text !== '' && (/(?<!\\)\|/.test(part.text) || !isSpellable(part.text.replaceAll('\\|', '_'), 'node')))
    return false;
  const { row, column } = parts[index - 1]?.part ?? { row: 0, column: -1 };
  return part.row === row ? part.column === column + 1 : index > 0 && part.row === row + 1 && part.column === 0;
}

/** Those that one mention serves: they have one edge, or one that arrives and the very next one that leaves. */
function inlineEnds(graph: Graph): Set<Endpoint> {
  const mentions = new Map<Endpoint, number>();
  const mayBeInline = (end: Endpoint): boolean => end.isAnonymous || end.kind === 'group';
  let previous: Endpoint | undefined;
  for (const edge of graph.edges) {
    const [left, right] = writtenEnds(edge);
    if (mayBeInline(left) && left !== previous) mentions.set(left, (mentions.get(left) ?? 0) + 1);
    if (mayBeInline(right)) mentions.set(right, (mentions.get(right) ?? 0) + 1);
    previous = right;
  }
  if (mentions.size === 0) return new Set();
  const origins = new Set(Array.from(graph.nodes, (node) => node.attributes.get('origin')));
  const isMovable = (end: Endpoint): boolean => {
    // A class must be set after the `nodeclass` that would overrule it.
    if (end.kind === 'node')
      return !origins.has(end.name) && !(end.attributes.has('class') && end.group?.attributes.has('nodeclass'));
    const inside = [...end.subgraphs];
    for (const subgraph of inside) for (const child of subgraph.subgraphs) inside.push(child);
    const isPlain = (node: Node): boolean => !node.isAnonymous && !node.part;
    return !inside.some((subgraph) => mentions.has(subgraph)) && [...end.nodes].every(isPlain);
  };
  const candidates = [...mentions.keys()].filter((end) => end.kind === 'node' || !end.group);
  return new Set(candidates.filter((end) => mentions.get(end) === 1 && isMovable(end)));
}
