import type { GroupBox, NodeBox, NodeStyle, Rect, TextBlock, TextLine } from '../../layout/types.js';
import { columnsOf } from '../../model/columns.js';
import type { Element } from '../../model/element.js';
import type { Field } from '../../model/field.js';
import type { NodeForm } from '../../model/node-form.js';
import { ACROSS, DOWN, EAST, LIGHT, NORTH, SOUTH, WEST } from './arms.js';
import type { Brush } from './brush.js';
import type { Canvas } from './canvas.js';
import { lookUp, type Stroke } from './glyphs.js';

const BRACKETS: Partial<Record<NodeStyle, string>> = { square: '[]', round: '()', diamond: '<>', minimal: '' };

/** The column in which a line of a block starts. */
export function startOf(block: TextBlock, { width, align }: TextLine): number {
  const spare = block.width - width;
  return block.x + (align === 'left' ? 0 : align === 'right' ? spare : spare >> 1);
}

export function drawLabel({ canvas, charset, pens }: Brush, owner: Element, label?: TextBlock, field?: Field): void {
  if (!label) return;
  if (pens) canvas.pen = pens.text(owner, field);
  label.lines.forEach((line, row) => {
    const { text, width, spans } = line;
    let x = startOf(label, line);
    canvas.write(x, label.y + row, charset.disarm?.(text) ?? text);
    if (!pens || !spans) return;
    const lineEnd = x + width;
    const { pen } = canvas;
    for (const span of spans) {
      const columns = Math.min(columnsOf(span.text), lineEnd - x);
      canvas.pen = pens.text(owner, field, span.styles);
      canvas.tint({ x, y: label.y + row, width: columns, height: 1 });
      x += columns;
    }
    canvas.pen = pen;
  });
}

/** A frame has no arms, so that a line which passes it replaces its glyph and makes no junction. */
export function drawFrame(brush: Brush, box: GroupBox): void {
  const stroke = lookUp(brush.charset.borders, box.group.get('borderstyle'));
  if (brush.pens) brush.canvas.pen = brush.pens.border(box.group);
  if (stroke) drawBorder(brush.canvas, box, { ...stroke, weight: 0 });
}

/** Draws a node that is a box, a record or a bare label. */
export function drawNode(brush: Brush, box: NodeBox, form: NodeForm, nodeStyle: NodeStyle): void {
  const { canvas, pens } = brush;
  const { node } = box;
  const brackets = node.part || form === 'fields' ? undefined : BRACKETS[nodeStyle];
  if (pens) {
    canvas.pen = pens.inside(node);
    if (brackets !== undefined) canvas.tint(box);
    else if (form === 'box' || form === 'fields') canvas.tint(within(box));
    for (const cell of box.fields) {
      canvas.pen = pens.inside(node, cell.field);
      canvas.tint(within(cell));
    }
    canvas.pen = pens.border(node);
  }
  if (brackets === undefined && (form === 'box' || form === 'fields')) drawBox(brush, box, nodeStyle);
  else if (brackets && form === 'box')
    for (let y = box.y; y < box.y + box.height; y++) {
      canvas.write(box.x, y, brackets[0]);
      canvas.write(box.x + box.width - 1, y, brackets[1]);
    }
  drawLabel(brush, node, box.label);
  for (const { label, field } of box.fields) drawLabel(brush, node, label, field);
}

function within({ x, y, width, height }: Rect): Rect {
  return { x: x + 1, y: y + 1, width: width - 2, height: height - 2 };
}

function drawBox({ canvas, charset }: Brush, box: NodeBox, nodeStyle: NodeStyle): void {
  const stroke = lookUp(charset.borders, box.node.get('borderstyle'));
  if (!stroke) return;
  const isRounded = nodeStyle === 'rounded' || box.node.get('shape') === 'rounded';
  const corners = isRounded && (stroke.weight === LIGHT ? charset.rounded.light : charset.rounded.other);
  drawBorder(canvas, box, corners ? { ...stroke, corners } : stroke);
  for (const cell of box.fields) drawBorder(canvas, cell, stroke);
}

function drawBorder(canvas: Canvas, { x, y, width, height }: Rect, stroke: Stroke): void {
  const { across, down, corners, weight, bottom = across, right = down } = stroke;
  const junction = stroke.junction?.charCodeAt(0) ?? 0;
  const lastX = x + width - 1;
  const lastY = y + height - 1;
  // Graph::Easy starts a pattern a cell later where a neighbour has drawn the border before it.
  const lag = canvas.armsAt(x, y + 1) ? across.length - 1 : 0;
  for (let step = 0; step < width - 2; step++) {
    const phase = (step + lag) % across.length;
    canvas.join(x + 1 + step, y, ACROSS * weight, across.charCodeAt(phase), junction);
    canvas.join(x + 1 + step, lastY, ACROSS * weight, bottom.charCodeAt(phase), junction);
  }
  for (let step = 0; step < height - 2; step++) {
    const phase = step % down.length;
    canvas.join(x, y + 1 + step, DOWN * weight, down.charCodeAt(phase), junction);
    canvas.join(lastX, y + 1 + step, DOWN * weight, right.charCodeAt(phase), junction);
  }
  canvas.join(x, y, (EAST + SOUTH) * weight, corners.charCodeAt(0), junction);
  canvas.join(lastX, y, (WEST + SOUTH) * weight, corners.charCodeAt(1), junction);
  canvas.join(x, lastY, (EAST + NORTH) * weight, corners.charCodeAt(2), junction);
  canvas.join(lastX, lastY, (WEST + NORTH) * weight, corners.charCodeAt(3), junction);
}
