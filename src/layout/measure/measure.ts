import type { Element } from '../../model/element.js';
import { labelLines, splitLabel } from '../../model/label.js';
import type { Node } from '../../model/node.js';
import type { MeasuredNode, MeasuredText, MeasureOptions } from './types.js';

/** The label of a graph, group or edge, or another text attribute such as `headlabel`; nothing if it is empty. */
export function measureLabel(
  element: Element,
  _options: MeasureOptions,
  attribute = 'label',
): MeasuredText | undefined {
  const plain = attribute === 'label' ? labelLines(element) : splitLabel(element.get(attribute) ?? '', element);
  const lines = plain.map((line) => ({ ...line, width: line.text.length }));
  return lines.length
    ? { lines, width: Math.max(...lines.map((line) => line.width)), height: lines.length }
    : undefined;
}

export function measureNode(node: Node, options: MeasureOptions): MeasuredNode {
  const text = measureLabel(node, options) ?? { lines: [], width: 0, height: 1 };
  return {
    width: text.width + 2 + 2 * options.padding,
    height: text.height + 2,
    fill: (box) => ({
      label: { ...text, x: box.x + ((box.width - text.width) >> 1), y: box.y + ((box.height - text.height) >> 1) },
      fields: [],
    }),
    port: () => undefined,
  };
}
