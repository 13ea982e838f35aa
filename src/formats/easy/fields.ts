// The cells of a record or table as one attribute value: JSON without braces, which would end the attribute block.
// A cell with only a label is that string. Any other is a list of names and values: ["port","p","label","a"].
import { isColor } from '../../model/color.js';
import type { Field } from '../../model/field.js';
import type { Limits } from '../../model/limits.js';

export function encodeFields(field: Field): string {
  return JSON.stringify(flatten(field)).replace(
    /[^\S ]/g,
    (blank) => `\\u${blank.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

function flatten(field: Field): unknown {
  const entries = Object.entries(field).filter(([, value]) => value !== undefined);
  if (entries.length === 1 && field.label !== undefined) return field.label;
  return entries.flatMap(([name, value]) => [
    name,
    name === 'rows' ? field.rows?.map((row) => row.map(flatten)) : value,
  ]);
}

/** Undefined unless the text is what `encodeFields` writes. Properties of later releases are passed over. */
export function decodeFields(text: string, limits: Limits): Field | undefined {
  try {
    return unflatten(JSON.parse(text), limits, 0);
  } catch {
    return undefined;
  }
}

function unflatten(data: unknown, limits: Limits, depth: number): Field {
  if (typeof data === 'string') return { label: data };
  if (!Array.isArray(data) || depth > limits.depth) throw new TypeError('not a cell');
  const field: Field = {};
  for (let index = 0; index < data.length; index += 2) {
    const [name, value]: unknown[] = data.slice(index, index + 2);
    if (name === 'rows')
      field.rows = (value as unknown[][]).map((row) => row.map((cell) => unflatten(cell, limits, depth + 1)));
    else if (typeof value === 'number' && (name === 'rowSpan' || name === 'columnSpan'))
      field[name] = Math.max(1, Math.min(Math.floor(value), limits.span));
    else if (name === 'align' && (value === 'left' || value === 'center' || value === 'right')) field.align = value;
    else if (typeof value === 'string' && (name === 'label' || name === 'port')) field[name] = value;
    else if (typeof value === 'string' && (name === 'fill' || name === 'color') && isColor(value)) field[name] = value;
  }
  return field;
}

/** The cells as one label, for Graph::Easy to show. */
export function fieldsAsLabel({ label, rows }: Field): string {
  if (!rows) return label?.replace(/\s+/g, ' ') ?? '';
  return rows.map((row) => row.map(fieldsAsLabel).join(' \\| ')).join('\\n');
}
