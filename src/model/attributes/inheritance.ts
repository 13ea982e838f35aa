import type { Edge } from '../edge.js';
import type { Element } from '../element.js';
import type { Node } from '../node.js';
import type { Subgraph } from '../subgraph.js';
import { type AttributeDefinition, definitionOf } from './definitions.js';

type Block = ReadonlyMap<string, string>;

/**
 * The value of an attribute that is in effect on an element: its own, its class's (`node.city`), its kind's (`node`),
 * or the default. `inherit` is resolved, except that a graph's `fill` and `background` have nowhere to take it from.
 */
export function effectiveAttribute(element: Element, name: string): string | undefined {
  const definition = definitionOf(name);
  if (!definition) return statedAttribute(element, name) ?? statedAttribute(element, name.toLowerCase());
  const value = derivedAttribute(element, definition.name) ?? statedAttribute(element, definition.name);
  if (value === undefined) {
    const fallback = defaultOf(element, definition);
    return fallback === 'inherit' ? inherited(element, definition, false) : fallback;
  }
  const isText = definition.keepsCase && definition.default !== 'inherit';
  return value === 'inherit' && !isText ? inherited(element, definition, true) : value;
}

/** What the element or one of its classes says, by canonical name: neither inherited nor a default. */
export function statedAttribute(element: Element, name: string): string | undefined {
  const { attributes } = element;
  const own = attributes.size ? valueIn(attributes, name) : undefined;
  const { classes } = element.graph;
  if (own !== undefined || classes.size === 0) return own;
  const className = classOf(element);
  if (className) {
    const value = valueIn(classes.get(`${element.kind}.${className}`), name);
    if (value !== undefined) return value;
    const shared = valueIn(classes.get(`.${className}`), name);
    // What is said of all nodes or groups does not make the anonymous ones visible.
    if (shared !== undefined || className === 'anon') return shared;
  }
  return valueIn(classes.get(element.kind), name);
}

/** The name of the element's class in lower case, or the empty string. */
export function classOf(element: Element): string {
  const name =
    element.attributes.get('class') ??
    classFromGroup(element) ??
    ((element as Node).isAnonymous ? 'anon' : element.graph.classes.get(element.kind)?.get('class'));
  return name ? name.toLowerCase() : '';
}

function classFromGroup(element: Element): string | undefined {
  if (element.kind !== 'node' && element.kind !== 'edge') return undefined;
  const group = groupAround(element);
  return (group && statedAttribute(group, element.kind === 'node' ? 'nodeclass' : 'edgeclass')) || undefined;
}

/** An edge between two nodes of one group is in that group, wherever it was written. */
function groupAround(element: Element): Subgraph | undefined {
  // A graph's `group` is its method for finding one.
  if (element.kind === 'graph') return undefined;
  if (element.kind !== 'edge') return (element as Node).group;
  const { from, to, group } = element as Edge;
  return from.group && from.group === to.group ? from.group : group;
}

function valueIn(block: Block | undefined, name: string): string | undefined {
  if (!block?.size) return undefined;
  const value = block.get(name);
  if (value !== undefined || (name !== 'columns' && name !== 'rows')) return value;
  return block.get('size')?.split(',')[name === 'columns' ? 0 : 1]?.trim();
}

/** Attributes that are not stored, but follow from others or from the model. */
function derivedAttribute(element: Element, name: string): string | undefined {
  switch (name) {
    case 'class':
      return classOf(element);
    case 'size':
      return element.kind === 'node' ? `${element.get('columns')},${element.get('rows')}` : undefined;
    case 'border':
      return borderOf(element);
    case 'group':
      return element.kind === 'edge' ? undefined : (element as Node).group?.name;
    case 'basename':
      return (element as Node).part?.basename;
    case 'type':
      return element === element.graph && !element.graph.isDirected ? 'undirected' : undefined;
    default:
      return undefined;
  }
}

function borderOf(element: Element): string | undefined {
  const style = element.get('borderstyle');
  if (style === undefined || style === 'none') return style;
  return `${style} ${element.get('borderwidth')?.replace(/\d$/, '$&px')} ${element.get('bordercolor')}`;
}

function defaultOf(element: Element, { kinds, defaults, default: general }: AttributeDefinition): string | undefined {
  if (!kinds.includes(element.kind)) return undefined;
  if (!defaults) return general;
  const isPlainAnonymous = (element as Node).isAnonymous && classOf(element) === 'anon';
  return (isPlainAnonymous ? defaults[`${element.kind}.anon`] : undefined) ?? defaults[element.kind] ?? general;
}

/**
 * As in Graph::Easy, a group's `textwrap`, `colorscheme` and so on are for its own label, and only its flow and
 * its fill reach what is inside. A value that says `inherit` outright takes any attribute from the groups around,
 * but in a class such as `node.city` it looks at `node` first.
 */
function inherited(element: Element, definition: AttributeDefinition, isExplicit: boolean): string | undefined {
  const { name } = definition;
  if (element.kind === 'graph') return defaultOf(element, definition);
  const around = groupAround(element);
  if (name === 'background' && around && !(isExplicit && ofBaseClass(element, name))) return around.get('fill');
  const value = isExplicit || name === 'flow' ? statedAround(element, name) : undefined;
  return value ?? element.graph.get(name) ?? definition.default;
}

/** What `inherit` finds short of the graph: in the base class, or in the nearest group that says something. */
export function statedAround(element: Element, name: string): string | undefined {
  let value = ofBaseClass(element, name);
  for (let group = groupAround(element); value === undefined && group; group = group.group) {
    value = statedAttribute(group, name);
    if (value === 'inherit') value = undefined;
  }
  return value;
}

function ofBaseClass(element: Element, name: string): string | undefined {
  const value = /^(?:anon)?$/.test(classOf(element))
    ? undefined
    : valueIn(element.graph.classes.get(element.kind), name);
  return value === 'inherit' ? undefined : value;
}
