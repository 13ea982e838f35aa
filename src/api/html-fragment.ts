import type { Layout } from '../layout/types.js';
import { Graph } from '../model/graph.js';
import { type HtmlFragment, renderFragment } from '../render/html/render.js';
import { layout } from './layout.js';
import type { RenderOptions } from './options.js';
import { type Input, parse } from './parse.js';
import { isLayout } from './render.js';

/**
 * Draws a graph with HTML and CSS, for a page of your own. `render` with `as: 'html'` gives a whole page.
 * @example const { html, css } = renderHtmlFragment('[ Bonn ] -> [ Berlin ]')
 */
export function renderHtmlFragment(
  subject: Input | Graph | Layout,
  options: Omit<RenderOptions, 'as'> = {},
): HtmlFragment {
  if (isLayout(subject)) return renderFragment(subject, options);
  const graph = subject instanceof Graph ? subject : parse(subject, options);
  const placed = layout(graph, { ...options, medium: options.medium ?? 'graphic' });
  options.onLayout?.(placed);
  return renderFragment(placed, options);
}
