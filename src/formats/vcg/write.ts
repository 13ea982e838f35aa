import { resolveColor } from '../../model/color.js';
import type { Edge } from '../../model/edge.js';
import type { Element } from '../../model/element.js';
import type { Graph } from '../../model/graph.js';
import { plainText } from '../../model/label.js';
import type { Node } from '../../model/node.js';
import type { Subgraph } from '../../model/subgraph.js';
import { compassFlow, Losses, nestedOrder, shownText, statedAttributes, take, uniqueIds } from '../shared/exporting.js';
import type { WriteContext, Writer } from '../types.js';
import { isEdge } from './blocks.js';
import { CORRESPONDENCES, type Correspondence, GDL_WORDS, PALETTE, quoteString } from './vocabulary.js';

type Dialect = 'VCG' | 'GDL';

const COLOR_MAP_SIZE = 256;

export const writeVcg: Writer = (graph: Graph, context: WriteContext): string => write(graph, 'VCG', context);

export const writeGdl: Writer = (graph: Graph, context: WriteContext): string => write(graph, 'GDL', context);

function write(graph: Graph, dialect: Dialect, { warn }: WriteContext): string {
  const losses = new Losses(graph);
  const text = new VcgWriter(graph, dialect, losses).write();
  losses.report(dialect, warn);
  return text;
}

class VcgWriter {
  private readonly titles: Map<Node | Subgraph, string>;
  /** The name or number of each colour. */
  private readonly colors: Map<string, string> = new Map(PALETTE.map(([name, color]) => [color, name]));
  private readonly colorEntries: string[] = [];

  constructor(
    private readonly graph: Graph,
    private readonly dialect: Dialect,
    private readonly losses: Losses,
  ) {
    this.titles = uniqueIds(graph, ({ isAnonymous }) => !isAnonymous);
  }

  write(): string {
    const { graph } = this;
    const attributes = statedAttributes(graph).set('flow', graph.get('flow') ?? 'east');
    attributes.delete('type');
    if (graph.isStrict) this.losses.add('strictness');
    const hasEdgeLabels = [...graph.edges].some((edge) => edge.get('label'));
    if (hasEdgeLabels && !attributes.has('x-vcg-display_edge_labels'))
      attributes.set('x-vcg-display_edge_labels', 'yes');
    const head = this.settings(graph, attributes);
    if (graph.name) head.unshift(`title: ${quoteString(graph.name)}`);
    const body: string[] = [];
    for (const { kind, element, depth } of nestedOrder(graph)) {
      const indent = '  '.repeat(depth + 1);
      body.push(indent + (kind === 'close' ? '}' : this.vertex(element)));
    }
    for (const edge of graph.edges) body.push(`  ${this.edge(edge)}`);
    return ['graph: {', ...[...this.colorEntries, ...head].map((line) => `  ${line}`), ...body, '}', ''].join('\n');
  }

  private vertex(vertex: Node | Subgraph): string {
    const title = this.titles.get(vertex) as string;
    const attributes = statedAttributes(vertex);
    if (title !== vertex.name)
      this.losses.add(vertex.isAnonymous ? 'that an element has no name' : 'the names of groups that others have too');
    if (attributes.has('label') || shownText(vertex) !== title) attributes.set('label', '');
    if (vertex.kind !== 'node' && !attributes.has('x-vcg-status') && this.dialect === 'GDL')
      attributes.set('x-vcg-status', 'boxed');
    const settings = [`title: ${quoteString(title)}`, ...this.settings(vertex, attributes)].join(' ');
    return vertex.kind === 'node' ? `node: { ${settings} }` : `graph: { ${settings}`;
  }

  private edge(edge: Edge): string {
    const attributes = statedAttributes(edge);
    const kept = take(attributes, 'x-vcg-kind') ?? '';
    const suffix = this.dialect === 'VCG' ? 'name' : '';
    const [source, target] = [edge.from, edge.to].map((end) => quoteString(this.titles.get(end) as string));
    const settings = [`source${suffix}: ${source}`, `target${suffix}: ${target}`];
    const style = take(attributes, 'arrowstyle');
    const arrows = style === 'none' ? 'none' : edge.arrows;
    const head = style === 'filled' || style === 'closed' ? 'solid' : 'line';
    if (arrows === 'none' || arrows === 'back') settings.push('arrowstyle: none');
    else if (style) settings.push(`arrowstyle: ${head}`);
    if (arrows === 'both' || arrows === 'back') settings.push(`backarrowstyle: ${head}`);
    if (attributes.get('style') === 'bold') {
      attributes.delete('style');
      if (!attributes.has('x-vcg-thickness')) settings.push('thickness: 4');
    }
    if (edge.fromPort !== undefined || edge.toPort !== undefined) this.losses.add('ports');
    if (edge.fromFrame || edge.toFrame) this.losses.add('`lhead` and `ltail`');
    return `${isEdge(kept) ? kept : 'edge'}: { ${[...settings, ...this.settings(edge, attributes)].join(' ')} }`;
  }

  private settings(element: Element, attributes: Map<string, string>): string[] {
    const settings: string[] = [];
    for (const correspondence of CORRESPONDENCES[element.kind as keyof typeof CORRESPONDENCES]) {
      const ours = attributes.get(correspondence.ours);
      const value = ours === undefined ? undefined : this.translate(element, correspondence, ours);
      if (value === undefined) continue;
      settings.push(`${correspondence.theirs}: ${value}`);
      attributes.delete(correspondence.ours);
    }
    for (const [name, value] of attributes) {
      const [, setting, index] = /^x-vcg-([a-z_]\w*(?:-[a-z]\w*)?)(?:-(\d+))?$/.exec(name) ?? [];
      if (!setting || /^(?:title|(?:source|target)(?:name)?|no_nearedges)$/.test(setting)) continue;
      const isWord = /^(?:[a-z_]+|-?\d+(?:\.\d+)?)$/.test(value) && !/name|info/.test(setting);
      settings.push(`${setting.replace('-', '.')}${index ? ` ${index}` : ''}: ${isWord ? value : quoteString(value)}`);
      attributes.delete(name);
    }
    for (const name of ['class', 'group', 'nodeclass', 'edgeclass', 'colorscheme', 'output']) attributes.delete(name);
    this.losses.addAttributes(attributes.keys());
    return settings;
  }

  private translate(element: Element, { ours, values, isGdlOnly }: Correspondence, value: string): string | undefined {
    if (isGdlOnly && this.dialect === 'VCG') return undefined;
    if (ours === 'label') return quoteString(shownText(element));
    if (values === 'text') return quoteString(plainText(value, element));
    if (values === 'plain') return /^\d+(?=px$|$)/.exec(value)?.[0];
    if (values === 'color') return this.color(resolveColor(element, ours));
    const word = values.find(([, candidate]) => candidate === (ours === 'flow' ? compassFlow(value) : value))?.[0];
    if (word && (this.dialect === 'GDL' || !GDL_WORDS.test(word))) return word;
    if (value !== 'circle') return undefined;
    this.losses.add('the shape `circle`');
    return 'ellipse';
  }

  private color(color: string | undefined): string | undefined {
    const opaque = color?.slice(0, 7);
    if (!opaque) return undefined;
    if (!this.colors.has(opaque) && this.colors.size < COLOR_MAP_SIZE) {
      const channels = [1, 3, 5].map((at) => Number.parseInt(opaque.slice(at, at + 2), 16));
      this.colorEntries.push(`colorentry ${this.colors.size}: ${channels.join(' ')}`);
      this.colors.set(opaque, String(this.colors.size));
    }
    return this.colors.get(opaque);
  }
}
