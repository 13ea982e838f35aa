import { columnsOf } from '../../model/columns.js';
import type { Endpoint } from '../../model/edge.js';
import type { Graph } from '../../model/graph.js';
import type { LayoutOptions } from '../options.js';
import type { Layout } from '../types.js';
import { type Bundle, Cuts } from './cuts.js';
import { DESTINATION, type Excerpt, excerptOf, shortName } from './excerpt.js';
import type { Connector, Panel } from './types.js';
import { type Unit, unitsOf } from './units.js';

export type Layouter = (graph: Graph, options: LayoutOptions) => Layout;

interface Draft {
  readonly excerpt: Excerpt;
  readonly layout: Layout;
  /** How many of the waiting units it takes. */
  readonly units: number;
  readonly size: number;
}

/** A graph of at most this many nodes is worth the search for the fullest panels. */
const SMALL = 150;
/** Panels stay small enough to lay out at once, and to take in. */
const MOST_MEMBERS = 120;

/**
 * Cuts a graph into panels that fit `options.width` and `options.height`, a row of title included.
 * Only a panel of one node can be too large. Panels are filled one after the other, and each starts from the size of
 * the one before, so the work is a few times that of laying out every node once.
 */
export function cutIntoPanels(graph: Graph, options: LayoutOptions, layouter: Layouter): Panel[] {
  const isSmall = graph.nodes.size <= SMALL;
  const panelOptions: LayoutOptions = {
    ...options,
    height: options.height && Math.max(options.height - 1, 1),
    effort: isSmall && options.effort === 'best' ? 'normal' : 'fast',
    onWarning: undefined,
    onProgress: undefined,
  };
  const cuts = new Cuts();
  /** The next unit is the last. */
  const waiting = unitsOf(graph).reverse();
  const draft = (units: number): Draft => {
    const members = waiting.slice(-units).reverse().flatMap(membersOf);
    const excerpt = excerptOf(graph, members, cuts);
    return { excerpt, layout: layouter(excerpt.graph, panelOptions), units, size: members.length };
  };

  const drafts: Draft[] = [];
  let guess = isSmall ? Math.ceil(graph.nodes.size / 2) : 16;
  while (waiting.length) {
    const next = fillPanel(waiting, guess, isSmall, draft);
    waiting.length -= next.units;
    cuts.settle(next.excerpt.ends, next.excerpt.marks.keys());
    drafts.push(next);
    guess = Math.min(Math.max(Math.ceil(next.size * 1.25), guess >> 1), MOST_MEMBERS);
  }
  return finish(drafts, options.width ?? Number.POSITIVE_INFINITY);
}

function membersOf(unit: Unit): Endpoint[] {
  return unit.members;
}

/** The fullest panel that it finds. A unit that does not fit by itself is taken apart. */
function fillPanel(waiting: Unit[], guess: number, searches: boolean, draft: (units: number) => Draft): Draft {
  let best: Draft | undefined;
  let tooMany = Number.POSITIVE_INFINITY;
  let units = unitsWithin(waiting, guess);
  for (;;) {
    const tried = draft(units);
    if (!tried.layout.score.overflow) best = tried;
    else tooMany = units;
    if (best) {
      units = Math.min((best.units + tooMany) / 2, 2 * best.units, waiting.length) | 0;
      if (!searches || units === best.units) return best;
    } else if (units > 1) units = Math.floor(units * 0.6);
    else {
      const { parts } = waiting[waiting.length - 1];
      if (!parts.length) return tried;
      waiting.pop();
      for (const part of parts.toReversed()) waiting.push(part);
      tooMany = Math.max(parts.length, 2);
      units = Math.min(unitsWithin(waiting, guess), tooMany - 1);
    }
  }
}

/** How many of the next units hold at most `size` members; at least one. */
function unitsWithin(waiting: readonly Unit[], size: number): number {
  let units = 0;
  for (let room = size; units < waiting.length; units++) {
    room -= waiting[waiting.length - 1 - units].members.length;
    if (room < 0) break;
  }
  return Math.max(units, 1);
}

function finish(drafts: readonly Draft[], width: number): Panel[] {
  const homes = new Map<Bundle, number>();
  const visited = new Map<Bundle, number[]>();
  drafts.forEach(({ excerpt }, index) => {
    for (const bundle of excerpt.marks.keys()) {
      if (excerpt.ends.has(bundle.anchor)) homes.set(bundle, index + 1);
      else if (!visited.get(bundle)?.push(index + 1)) visited.set(bundle, [index + 1]);
    }
  });
  return drafts.map(({ excerpt, layout }, index) => {
    const { nodes, edges, groups, marks, ends } = excerpt;
    const connectors = Array.from(marks, ([bundle, mark]) => ({
      ...mark,
      panels: (ends.has(bundle.anchor) ? visited.get(bundle) : [homes.get(bundle)]) as number[],
    })).sort((a, b) => a.number - b.number);
    const title = titleOf(excerpt, index + 1, drafts.length, width);
    return { number: index + 1, title, layout: withDestinations(layout, connectors), nodes, edges, groups, connectors };
  });
}

function titleOf({ nodes, groups }: Excerpt, number: number, count: number, width: number): string {
  const around = groups.findLast((group) => nodes.every((node) => node.group?.isWithin(group)));
  const subject = around ?? nodes[0];
  const name = subject && shortName(subject, 40);
  const counted = `Panel ${number} of ${count}`;
  const others = !around && nodes.length > 1 ? ` and ${nodes.length - 1} more` : '';
  const titles = [...(name ? [`${counted}: ${name}${others}`] : []), counted, `${number}/${count}`];
  return titles.find((title) => columnsOf(title) <= width) ?? String(number);
}

/** Writes where each connector leads into the room that was kept for it. */
function withDestinations(layout: Layout, connectors: readonly Connector[]): Layout {
  const byNode = new Map(connectors.map((connector) => [connector.node, connector.panels]));
  const nodes = layout.nodes.map((box) => {
    const panels = byNode.get(box.node);
    if (!panels || !box.label) return box;
    const texts = panels.length > 1 ? [`panels ${panels.join()}`, `${panels.length} panels`] : [`panel ${panels[0]}`];
    const text = texts.find(({ length }) => length <= DESTINATION.length) ?? '';
    box.node.store('label', (box.node.get('label') as string).slice(0, -DESTINATION.length) + text);
    const lines = box.label.lines.with(-1, { text, width: text.length, align: 'left' });
    return { ...box, label: { ...box.label, lines } };
  });
  return { ...layout, nodes };
}
