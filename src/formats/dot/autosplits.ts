import { statedAttribute } from '../../model/attributes/inheritance.js';
import { resolveColor } from '../../model/color.js';
import type { Field } from '../../model/field.js';
import type { Graph } from '../../model/graph.js';
import { labelOf } from '../../model/label.js';
import type { AutosplitPart, Node } from '../../model/node.js';

/** The parts of an autosplit as one node with cells. */
export interface Autosplit {
  readonly basename: string;
  readonly parts: readonly Node[];
  readonly fields: Field;
  /** The cell of each part. */
  readonly ports: ReadonlyMap<Node, string>;
}

export function findAutosplits(graph: Graph): Map<Node, Autosplit> {
  const partsByName = new Map<string, Node[]>();
  for (const node of graph.nodes) {
    if (!node.part) continue;
    if (!partsByName.has(node.part.basename)) partsByName.set(node.part.basename, []);
    partsByName.get(node.part.basename)?.push(node);
  }
  const autosplits = new Map<Node, Autosplit>();
  for (const [basename, parts] of partsByName) {
    const ports = new Map(parts.map((part, index) => [part, `p${index}`]));
    const autosplit = { basename, parts, ports, fields: fieldsOf(parts, ports) };
    for (const part of parts) autosplits.set(part, autosplit);
  }
  return autosplits;
}

function fieldsOf(parts: readonly Node[], ports: ReadonlyMap<Node, string>): Field {
  // A colour that all parts share is the node's own, and lets it be a record.
  const [hasFills, hasColors] = ['fill', 'color'].map((name) =>
    parts.some((part) => part.get(name) !== parts[0].get(name)),
  );
  const rows = new Map<number, Field[]>();
  const placeOf = (node: Node): AutosplitPart => node.part as AutosplitPart;
  for (const node of parts.toSorted(
    (a, b) => placeOf(a).row - placeOf(b).row || placeOf(a).column - placeOf(b).column,
  )) {
    const { row, isGap } = placeOf(node);
    if (!rows.has(row)) rows.set(row, []);
    const isShown = !isGap && node.get('shape') !== 'invisible';
    rows.get(row)?.push({
      label: isShown ? labelOf(node) : '',
      port: node.incoming.size || node.outgoing.size ? ports.get(node) : undefined,
      align: statedAttribute(node, 'align') as Field['align'],
      fill: hasFills ? resolveColor(node, 'fill') : undefined,
      color: hasColors ? resolveColor(node, 'color') : undefined,
    });
  }
  const cells = [...rows.values()];
  const isGrid = cells.length === 1 || hasFills || hasColors;
  const width = cells.reduce((most, row) => Math.max(most, row.length), 0);
  if (isGrid) for (const row of cells) if (row.length < width) row[row.length - 1].columnSpan = width - row.length + 1;
  return { rows: isGrid ? cells : cells.map((row) => (row.length === 1 ? row : [{ rows: [row] }])) };
}
