import type { Layout } from '../../layout/types.js';
import type { WarningListener } from '../../model/diagnostics.js';
import type { Endpoint } from '../../model/edge.js';
import type { Element } from '../../model/element.js';
import type { Graph } from '../../model/graph.js';
import { labelLines } from '../../model/label.js';
import { linkOf, tooltipOf } from '../../model/links.js';
import { safeLink } from '../markup.js';
import { withCore } from './paint.js';
import type { Drawing, Item } from './types.js';

const MOST_EDGES_TOLD = 30;

/** Text as part of a class name or an id. */
function token(text: string): string {
  return text.replace(/[^\w\u00a1-\uffff-]/g, '_');
}

export function gidOf(graph: Graph): string {
  return token(graph.get('gid') ?? '');
}

/** Gives drawings their elements' classes, links and tooltips, and ids that occur once in a picture. */
export function itemMaker(
  graph: Graph,
  warn: WarningListener | undefined,
): (element: Element, drawing: Drawing) => Item {
  const prefix = `eg${gidOf(graph)}-`;
  const usedIds = new Set<string>();
  return (element, drawing) => {
    const className = element.get('class');
    const id = token(element.get('id') ?? '');
    const isNew = id !== '' && !usedIds.has(id);
    usedIds.add(id);
    return {
      classes: `eg-${element.kind}${className ? ` eg-class-${token(className)}` : ''}`,
      id: isNew ? prefix + id : undefined,
      link: safeLink(linkOf(element), warn),
      tooltip: tooltipOf(element),
      comment: element.get('comment'),
      drawing: { ...drawing, figures: drawing.figures.flatMap(withCore) },
    };
  };
}

function spoken(element: Element): string {
  return labelLines(element)
    .map(({ text }) => text)
    .join(' ');
}

export function titleOf({ graph }: Layout): string {
  return tooltipOf(graph) || spoken(graph) || graph.name || 'Diagram';
}

/** What a screen reader says in place of the picture. */
export function describe({ nodes, edges }: Layout): string {
  const count = (length: number, noun: string): string => `${length} ${noun}${length === 1 ? '' : 's'}`;
  const name = (end: Endpoint): string => spoken(end) || (end.isAnonymous ? `an unnamed ${end.kind}` : end.name);
  const visible = edges.filter(({ edge }) => edge.get('style') !== 'invisible');
  const told = visible.slice(0, MOST_EDGES_TOLD).map(({ edge, hasStartArrow, hasEndArrow }) => {
    const [from, to] = hasStartArrow && !hasEndArrow ? [edge.to, edge.from] : [edge.from, edge.to];
    const joint = hasStartArrow !== hasEndArrow ? 'to' : hasEndArrow ? 'to and from' : 'with';
    const label = spoken(edge);
    return `${name(from)} ${joint} ${name(to)}${label && ` (${label})`}`;
  });
  if (visible.length > told.length) told.push(`and ${visible.length - told.length} more`);
  return `${count(nodes.length, 'node')} and ${count(visible.length, 'edge')}${told.length ? `: ${told.join('; ')}` : ''}.`;
}
