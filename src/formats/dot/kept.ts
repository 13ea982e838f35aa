// DOT attributes that the model does not hold as they were written are kept as `x-dot-NAME`, or `x-dot-NAME-html`
// for an HTML string. An empty value says that the attribute was not set. Graph::Easy allows few characters in a
// name, so any other is spelt as its code between dashes.
import { definitionOf } from '../../model/attributes/definitions.js';
import { type DotAttributes, html, isHtml, unmarked } from './document.js';

const PREFIX = 'x-dot-';
/** Other formats' custom attributes pass through DOT under their own names. */
const CUSTOM = /^x-(?!dot-)[a-z\d_]+(?:-[a-z\d_]+)*$/;

/** The model's name and value for a DOT attribute that is kept. */
export function keptForm(name: string, value: string): [name: string, value: string] {
  if (CUSTOM.test(name) && !isHtml(value)) return [name, value];
  const spelt = /^\w+$/.test(name) ? name : `as${name.replace(/\w+|\W/g, (piece) => `-${pieceName(piece)}`)}-spelt`;
  if (isHtml(value)) return [`${PREFIX}${spelt}-html`, unmarked(value)];
  // Graph::Easy text already spells our own `headlabel` as `x-dot-headlabel`.
  return [`${PREFIX}${spelt}${definitionOf(name)?.extension ? '-text' : ''}`, value];
}

function pieceName(piece: string): string {
  return /\w/.test(piece) ? `_${piece}` : piece.charCodeAt(0).toString(16);
}

/** The kept attributes among an element's, by their DOT names. */
export function keptIn(attributes: ReadonlyMap<string, string>): DotAttributes {
  const kept = new Map<string, string>();
  for (const [name, value] of attributes) {
    if (!name.startsWith('x-')) continue;
    const [, spelt, suffix] = /^x-dot-(.+?)(-html|-text)?$/s.exec(name) ?? [];
    kept.set(spelt === undefined ? name : dotName(spelt), suffix === '-html' ? html(value) : value);
  }
  return kept;
}

function dotName(spelt: string): string {
  const pieces = /^as((?:-\w+)*)-spelt$/.exec(spelt)?.[1].split('-').slice(1);
  const read = (piece: string): string =>
    piece[0] === '_' ? piece.slice(1) : String.fromCharCode(Number.parseInt(piece, 16));
  return pieces?.map(read).join('') ?? spelt;
}
