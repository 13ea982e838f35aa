// Within this folder a colour is an X11 name, `#rrggbb`, `#rrggbbaa` or `transparent`: what both sides can read.
import { colorToHex, resolveColor } from '../../model/color.js';
import type { Element } from '../../model/element.js';

export const COLOR_ATTRIBUTES: ReadonlySet<string> = new Set([
  'color',
  'bordercolor',
  'fill',
  'background',
  'labelcolor',
]);

/** Names of CSS that older releases of Graphviz lack. */
const CSS_ONLY =
  /^(?:aqua|dark(?:blue|cyan|gr[ae]y|magenta|red)|fuchsia|lightgreen|lime|olive|rebeccapurple|silver|teal)$/;

/** The first colour of a DOT colour list, or nothing if it is none that we know. */
export function readColor(list: string | undefined, scheme: string | undefined): string | undefined {
  if (list === undefined) return undefined;
  const color = list.split(/[:;]/, 1)[0].trim().toLowerCase();
  if (color[0] === '#') return colorToHex(color);
  if (/^[\d.]+(?:[\s,]+[\d.]+){2,3}$/.test(color)) {
    const parts = color.split(/[\s,]+/).map((part) => Math.min(Number.parseFloat(part), 1).toFixed(4));
    return colorToHex(`hsv(${parts.join(',')})`);
  }
  const [, ownScheme, name] = /^(?:\/?(\w*)\/)?(\w+)$/.exec(color.replaceAll(' ', '')) ?? [];
  if (!name) return undefined;
  if (name === 'transparent' || name === 'invis' || name === 'none') return 'transparent';
  const inEffect = (ownScheme || scheme || 'x11').toLowerCase();
  if (/^\d+$/.test(name)) return inEffect === 'x11' ? undefined : colorToHex(`${inEffect}/${name}`);
  return nameOrHex(name, colorToHex(name, inEffect));
}

/** The colour that an element states for an attribute. */
export function colorOf(element: Element, attribute: string): string {
  const hex = resolveColor(element, attribute);
  return nameOrHex(element.get(attribute) ?? '', hex) ?? 'transparent';
}

/** A colour as the value of an attribute of `element`, whose scheme may give the name another meaning. */
export function colorFor(element: Element, color: string): string {
  const scheme = element.get('colorscheme');
  return scheme === 'x11' || colorToHex(color, scheme) === hexOf(color) ? color : (hexOf(color) ?? color);
}

export function hexOf(color: string | undefined): string | undefined {
  return color === undefined || color === 'transparent' ? undefined : colorToHex(color, 'x11');
}

function nameOrHex(name: string, hex: string | undefined): string | undefined {
  return hex && /^[a-z]+\d*$/.test(name) && !CSS_ONLY.test(name) && hexOf(name) === hex ? name : hex;
}
