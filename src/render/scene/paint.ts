import { resolveColor } from '../../model/color.js';
import type { Element } from '../../model/element.js';
import { borderWidthOf, chosen, lineWidthOf } from '../../model/graphic/settings.js';
import type { Figure, Stroke } from './types.js';

/** The colours of whatever the user left unset. */
export const PALETTE = {
  canvas: '#ffffff',
  text: '#1c2536',
  quietText: '#475369',
  lightText: '#f8fafc',
  line: '#566279',
  lightLine: '#cbd5e1',
  nodeFill: '#f1f5fe',
  nodeBorder: '#7a8fbd',
  groupTint: '#64748b10',
  groupBorder: '#a3aec0',
} as const;

const DASHES: Readonly<Record<string, readonly number[]>> = {
  dotted: [1.5, 2.5],
  dashed: [5, 4],
  'bold-dash': [4, 2.5],
  'double-dash': [6, 3],
  'dot-dash': [7, 3, 1.5, 3],
  'dot-dot-dash': [7, 3, 1.5, 3, 1.5, 3],
};

/** The colour that the user gave, which is none if it is transparent; else `usual`. */
export function colorOr<T extends string | undefined>(
  element: Element,
  name: string,
  usual: T,
): string | T | undefined {
  return chosen(element, name) === undefined ? usual : resolveColor(element, name);
}

/** What the eye sees where `color` lies over the opaque `backdrop`. */
export function blend(color: string | undefined, backdrop: string): string {
  if (color?.length !== 9) return color ?? backdrop;
  const [above, below] = [channels(color), channels(backdrop)];
  const mixed = below.map((value, index) => Math.round(value + ((above[index] - value) * above[3]) / 255));
  return `#${mixed.map((value) => value.toString(16).padStart(2, '0')).join('')}`;
}

function channels(color: string): number[] {
  return (color.match(/\w\w/g) ?? []).map((hex) => Number.parseInt(hex, 16));
}

/** `dark`, unless white has more contrast with the backdrop, by WCAG's relative luminance. */
export function legible(backdrop: string, dark: string, light: string): string {
  if (backdrop === PALETTE.canvas || backdrop === PALETTE.nodeFill) return dark;
  const [red, green, blue] = channels(backdrop).map((value) => (value / 255) ** 2.2);
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue < 0.2 ? light : dark;
}

export function textColor(element: Element, backdrop: string, usual: string = PALETTE.text): string {
  return colorOr(element, 'color', legible(backdrop, usual, PALETTE.lightText)) ?? '#00000000';
}

export function strokeOf(style: string, color: string, backdrop: string, width = lineWidthOf(style)): Stroke {
  const isDouble = style.startsWith('double');
  const scale = isDouble ? 1 : (width + 1) / 2;
  return {
    color,
    width,
    dashes: DASHES[style]?.map((length) => length * scale),
    core: isDouble ? backdrop : undefined,
    isWavy: style === 'wave',
  };
}

export function borderOf(element: Element, usual: string, backdrop: string): Stroke | undefined {
  const width = borderWidthOf(element);
  const color = colorOr(element, 'bordercolor', usual);
  return width && color ? strokeOf(element.get('borderstyle') ?? 'solid', color, backdrop, width) : undefined;
}

/** A double line is a thick one with a thin one, in the colour of what lies behind, along its middle. */
export function withCore(figure: Figure): Figure[] {
  const { geometry, stroke } = figure;
  if (!stroke?.core) return [figure];
  return [
    figure,
    { role: 'core', geometry, stroke: { color: stroke.core, width: stroke.width - 2 * Math.max(1, stroke.width / 5) } },
  ];
}
