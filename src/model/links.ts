import type { Element } from './element.js';
import { labelOf, plainText } from './label.js';
import type { Node } from './node.js';

/** Where an element links to, by `link`, `autolink` and `linkbase`. Whether that is safe is for the caller to judge. */
export function linkOf(element: Element): string | undefined {
  const source = element.get('link') || automatic(element, element.get('autolink'));
  if (!source) return undefined;
  const link = plainText(source, element).replaceAll('\n', ' ');
  const isAbsolute = /^([a-z][a-z\d+.-]*:\/\/|(mailto|tel|javascript|vbscript):|\/|#)/i.test(link);
  return isAbsolute ? link : (element.get('linkbase') ?? '') + link;
}

/** An element's tooltip as plain text, by `title` and `autotitle`. */
export function tooltipOf(element: Element): string | undefined {
  const title = element.get('title');
  const autotitle = element.get('autotitle');
  if (!title && autotitle === 'link') return linkOf(element);
  const source = title || automatic(element, autotitle);
  return (source && plainText(source, element)) || undefined;
}

function automatic(element: Element, source: string | undefined): string | undefined {
  if (source === 'title') return element.get('title');
  if (source === 'label' || (source === 'name' && element.kind === 'edge')) return labelOf(element);
  return source === 'name' && !(element as Node).isAnonymous ? (element as Node).name : undefined;
}
