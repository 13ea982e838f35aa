import type { WarningListener } from '../../model/diagnostics.js';
import type { Element } from '../../model/element.js';
import { linkOf, tooltipOf } from '../../model/links.js';
import { escapeMarkup, safeLink, tag } from '../markup.js';
import type { Ink } from './palette.js';
import type { Markup } from './print.js';

type Anchor = Pick<Ink, 'link' | 'title'>;

/** Gives an element's link and tooltip, and warns once of a link that it drops. */
export function anchorFinder(warn: WarningListener | undefined): (element: Element) => Anchor {
  const known = new Map<Element, Anchor>();
  return (element) => {
    const anchor = known.get(element) ?? { link: safeLink(linkOf(element), warn), title: tooltipOf(element) };
    known.set(element, anchor);
    return anchor;
  };
}

export function htmlMarkup(inks: readonly Ink[]): Markup {
  const styles = inks.map(styleOf);
  return (text, pen) => {
    const { link, title } = inks[pen];
    const style = styles[pen];
    if (link) return tag('a', { href: link, title, style }, escapeMarkup(text));
    return style || title ? tag('span', { title, style }, escapeMarkup(text)) : escapeMarkup(text);
  };
}

/** A browser drops the line end after `<pre>`, so a picture's own blank first row stays. */
export function preformatted(picture: string): string {
  // At any other line height the vertical lines of box art have gaps.
  return `<pre class="easygraph" style="line-height:normal">\n${picture}</pre>\n`;
}

function styleOf({ color, background, styles = [] }: Ink): string {
  const lines = styles.filter((style) => style !== 'bold' && style !== 'italic');
  return [
    color && `color:${color}`,
    background && `background:${background}`,
    styles.includes('bold') && 'font-weight:bold',
    styles.includes('italic') && 'font-style:italic',
    lines.length && `text-decoration:${lines.join(' ')}`,
  ]
    .filter(Boolean)
    .join(';');
}
