import type { Edge } from '../../model/edge.js';
import type { Element } from '../../model/element.js';
import type { Graph } from '../../model/graph.js';
import { escapeLabel, labelOf } from '../../model/label.js';
import type { Node } from '../../model/node.js';
import type { Subgraph } from '../../model/subgraph.js';
import { Losses, nestedOrder, shownText, statedAttributes, take, uniqueIds, visibleJson } from '../shared/exporting.js';
import type { WriteContext, Writer } from '../types.js';
import { ATTRIBUTE_KEY, KEY_DECLARATION, PROPERTY_KEY } from './data.js';

type Scope = 'graph' | 'node' | 'edge';
type Properties = Record<string, string | undefined>;

const NOT_XML =
  // biome-ignore lint/suspicious/noControlCharactersInRegex: XML has no way to say these
  /[\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]|[\ud800-\udbff](?![\udc00-\udfff])|(?<![\ud800-\udbff])[\udc00-\udfff]/g;

export const writeGraphml: Writer = (graph: Graph, { warn }: WriteContext): string => {
  const losses = new Losses(graph);
  const text = new GraphmlWriter(graph, losses).write();
  losses.report('GraphML', warn);
  return text;
};

class GraphmlWriter {
  private readonly body: string[] = [];
  private readonly keys: Map<string, string> = new Map();
  private readonly ids: Map<Node | Subgraph, string>;
  private readonly ports: Map<Element, Set<string>> = new Map();
  private readonly edgeDefault: string;

  constructor(
    private readonly graph: Graph,
    private readonly losses: Losses,
  ) {
    this.ids = uniqueIds(graph, ({ name, isAnonymous }) => !isAnonymous && name !== '' && name.search(NOT_XML) < 0);
    this.edgeDefault = `edgedefault="${graph.isDirected ? 'directed' : 'undirected'}"`;
    for (const { from, to, fromPort, toPort } of graph.edges) {
      if (fromPort !== undefined) this.ports.set(from, (this.ports.get(from) ?? new Set<string>()).add(fromPort));
      if (toPort !== undefined) this.ports.set(to, (this.ports.get(to) ?? new Set<string>()).add(toPort));
    }
  }

  write(): string {
    const { graph, body } = this;
    const hasId = graph.name.search(NOT_XML) < 0;
    body.push(`  <graph${this.xmlAttributes({ id: (hasId && graph.name) || undefined })} ${this.edgeDefault}>`);
    const properties = {
      name: hasId ? undefined : visibleJson(graph.name),
      strict: graph.isStrict ? 'true' : undefined,
    };
    for (const line of this.data('graph', graph, statedAttributes(graph), properties)) body.push(`    ${line}`);
    for (const { kind, element, depth } of nestedOrder(graph)) {
      const indent = '    '.repeat(depth + 1);
      if (kind === 'close') body.push(`${indent}  </graph>`, `${indent}</node>`);
      else this.writeVertex(element, indent);
    }
    for (const edge of graph.edges) this.writeEdge(edge);
    const head = ['<?xml version="1.0" encoding="UTF-8"?>', '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">'];
    return [...head, ...this.keys.values(), ...body, '  </graph>', '</graphml>', ''].join('\n');
  }

  private writeVertex(vertex: Node | Subgraph, indent: string): void {
    const id = this.ids.get(vertex) as string;
    const name = vertex.isAnonymous || id === vertex.name ? undefined : visibleJson(vertex.name);
    const contents = this.data('node', vertex, statedAttributes(vertex), {
      name,
      anonymous: vertex.isAnonymous ? 'true' : undefined,
    });
    for (const port of this.ports.get(vertex) ?? []) contents.push(`<port${this.xmlAttributes({ name: port })}/>`);
    if (vertex.kind === 'node') this.writeElement('node', { id }, contents, indent);
    else {
      this.body.push(`${indent}<node${this.xmlAttributes({ id })}>`);
      for (const line of contents) this.body.push(`${indent}  ${line}`);
      this.body.push(`${indent}  <graph${this.xmlAttributes({ id: `${id}:` })} ${this.edgeDefault}>`);
    }
  }

  private writeEdge(edge: Edge): void {
    const { arrows, key, fromFrame, toFrame, group } = edge;
    const attributes = statedAttributes(edge);
    const isDirected = arrows !== 'none';
    const xml = {
      id: take(attributes, 'x-graphml-id'),
      source: this.ids.get(edge.from),
      target: this.ids.get(edge.to),
      sourceport: edge.fromPort,
      targetport: edge.toPort,
      directed: isDirected === this.graph.isDirected ? undefined : String(isDirected),
    };
    const properties = {
      arrows: arrows === 'both' || arrows === 'back' ? arrows : undefined,
      key,
      fromFrame: fromFrame && this.ids.get(fromFrame),
      toFrame: toFrame && this.ids.get(toFrame),
      group: group && this.ids.get(group),
    };
    this.writeElement('edge', xml, this.data('edge', edge, attributes, properties), '    ');
  }

  private writeElement(tag: string, attributes: Properties, contents: readonly string[], indent: string): void {
    const start = `${indent}<${tag}${this.xmlAttributes(attributes)}`;
    this.body.push(
      contents.length === 0
        ? `${start}/>`
        : `${start}>\n${indent}  ${contents.join(`\n${indent}  `)}\n${indent}</${tag}>`,
    );
  }

  private data(scope: Scope, element: Element, attributes: Map<string, string>, properties: Properties): string[] {
    const lines: string[] = [];
    const add = (prefix: string, name: string, value: string, declaration = `string ${name}`): void => {
      lines.push(`<data key="${this.key(prefix, scope, name, declaration)}">${this.escape(value)}</data>`);
    };
    // Other programs get the label as plain text; the form with our escapes goes beside it when it says more.
    const label = take(attributes, 'label') ?? nameWithEscapes(element);
    const hasCells = (element as Node).fields ?? (element as Node).part;
    const text = label !== undefined || hasCells ? shownText(element).trim() : '';
    if (text !== '') add('', 'label', text);
    if (label !== undefined && !hasCells && (text === '' || escapeLabel(text) !== label))
      add(ATTRIBUTE_KEY, 'label', label, 'string easygraph.label');
    attributes.delete('group');
    for (const [name, value] of attributes) {
      const slug = name.startsWith('x-graphml-') ? name.slice('x-graphml-'.length) : undefined;
      if (slug) add('', slug, value, this.graph.attributes.get(KEY_DECLARATION + slug));
      else if (!name.startsWith(KEY_DECLARATION)) add(ATTRIBUTE_KEY, name, value);
    }
    for (const [name, value] of Object.entries(properties))
      if (value !== undefined) add(PROPERTY_KEY, name, value, `string easygraph.${name}`);
    return lines;
  }

  /** The id of a key, which is declared on first use. */
  private key(prefix: string, scope: Scope, name: string, declaration: string): string {
    const id = `${prefix}${scope}.${name.replace(/[^\w-]/g, (sign) => `_${sign.charCodeAt(0)}_`)}`;
    if (!this.keys.has(id)) {
      const [, type = 'string', spelling = name] =
        /^(boolean|int|long|float|double|string) (.*)/s.exec(declaration) ?? [];
      this.keys.set(id, `  <key${this.xmlAttributes({ id, for: scope, 'attr.name': spelling, 'attr.type': type })}/>`);
    }
    return id;
  }

  private xmlAttributes(attributes: Properties): string {
    let text = '';
    for (const [name, value] of Object.entries(attributes))
      if (value !== undefined) text += ` ${name}="${this.escape(value)}"`;
    return text;
  }

  private escape(text: string): string {
    if (/^[\w .:-]*$/.test(text)) return text;
    const legal = text.replace(NOT_XML, '\ufffd');
    if (legal !== text) this.losses.add('control characters');
    return legal.replace(/[&<>"\t\n\r\x7f-\xa0\u2000-\u200a\u2028\u2029\u202f]/g, (sign) => {
      const named = ['&amp;', '&lt;', '&gt;', '&quot;']['&<>"'.indexOf(sign)];
      return named ?? `&#${sign.charCodeAt(0)};`;
    });
  }
}

/** An id has no escapes, so a name that is shown with some must be said as a label. */
function nameWithEscapes(element: Element): string | undefined {
  const label = labelOf(element);
  return label.includes('\\') ? label : undefined;
}
