import { BREWER_SCHEMES, CSS_COLORS } from '../../grammar/attributes/generated/colors.js';
import { lazy } from '../../grammar/shared/lazy.js';
import { X11_COLORS, X11_SHADES } from './color-x11.js';

function tableOf(entries: string): Map<string, string> {
  return new Map(
    entries
      .trim()
      .split(/\s/)
      .map((entry) => entry.split(':') as [string, string]),
  );
}

const css = lazy(() => tableOf(CSS_COLORS));
const x11 = lazy(() => tableOf(X11_COLORS));
const x11Shades = lazy(() => tableOf(X11_SHADES));
const brewer = lazy(() => tableOf(BREWER_SCHEMES));

export function isColorScheme(name: string): boolean {
  return name === 'w3c' || name === 'x11' || brewer().has(name);
}

export function schemeNames(): string[] {
  return ['w3c', 'x11', ...brewer().keys()];
}

/** The colour names that have no number in them. */
export function colorNames(): string[] {
  return [...css().keys(), ...x11().keys(), 'transparent'];
}

/**
 * Six hex digits for a lower-case name or a number in a scheme. What the scheme lacks is sought in the others:
 * names in x11 and w3c, numbers in `paired12`.
 */
export function namedColor(name: string, scheme: string): string | undefined {
  if (/^\d+$/.test(name)) return nth(brewer().get(scheme), Number(name)) ?? nth(brewer().get('paired12'), Number(name));
  const plain =
    scheme === 'w3c' || scheme === 'svg' ? (css().get(name) ?? x11().get(name)) : (x11().get(name) ?? css().get(name));
  if (plain) return plain;
  const [, stem, number] = /^([a-z]+)(0|[1-9]\d{0,2})$/.exec(name) ?? [];
  if (stem !== 'gray' && stem !== 'grey') return stem && nth(x11Shades().get(stem), Number(number));
  const level = Math.floor(Number(number) * 2.55 + 0.5);
  return level > 255 ? undefined : level.toString(16).padStart(2, '0').repeat(3);
}

/** Counts from 1. */
function nth(colors: string | undefined, number: number): string | undefined {
  return (number > 0 && colors?.slice(6 * number - 6, 6 * number)) || undefined;
}
