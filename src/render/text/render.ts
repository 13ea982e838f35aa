import type { Layout } from '../../layout/types.js';
import type { ArrowStyle, EdgePreset } from './brush.js';
import { asciiCharset, boxartCharset } from './glyphs.js';
import { paint } from './paint.js';
import { print } from './print.js';

export interface TextOptions {
  /** Default: `ascii`. */
  charset?: 'ascii' | 'boxart';
  /** The weight of solid and dashed edges. Default: `thin`. */
  edgePreset?: EdgePreset;
  /** The look of the arrowheads that the graph leaves plain. */
  arrowStyle?: ArrowStyle;
}

/** A layout as ASCII art or box art. */
export function renderText(layout: Layout, { charset, edgePreset, arrowStyle }: TextOptions = {}): string {
  const glyphs = charset === 'boxart' ? boxartCharset() : asciiCharset();
  return print(paint(layout, { charset: glyphs, pens: undefined, edgePreset, arrowStyle }));
}
