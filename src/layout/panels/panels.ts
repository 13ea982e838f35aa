import { columnsOf } from '../../model/columns.js';
import type { Graph } from '../../model/graph.js';
import type { LayoutOptions } from '../options.js';
import type { Layout } from '../types.js';
import type { Bundle } from './cuts.js';
import { Cutter, type Layouter } from './cutter.js';
import { DESTINATION, type Excerpt, shortName } from './excerpt.js';
import type { Connector, Panel } from './types.js';

/**
 * Cuts a graph into panels that fit `options.width` and `options.height`, a row of title included.
 * Only a panel of one node can be too large.
 */
export function cutIntoPanels(graph: Graph, options: LayoutOptions, layouter: Layouter): Panel[] {
  const drafts = new Cutter(graph, options, layouter).cutAll();
  const width = options.width ?? Number.POSITIVE_INFINITY;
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
    if (!panels || box.label?.lines.at(-1)?.text !== DESTINATION) return box;
    const texts = panels.length > 1 ? [`panels ${panels.join()}`, `${panels.length} panels`] : [`panel ${panels[0]}`];
    const text = texts.find(({ length }) => length <= DESTINATION.length) ?? '';
    box.node.store('label', (box.node.get('label') as string).slice(0, -DESTINATION.length) + text);
    const lines = box.label.lines.with(-1, { text, width: text.length, align: 'left' });
    return { ...box, label: { ...box.label, lines } };
  });
  return { ...layout, nodes };
}
