import type { WarningListener } from '../model/diagnostics.js';

const ENTITIES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
  '\n': '&#10;',
  '\t': ' ',
};

// XML cannot hold control characters, lone surrogates, U+FFFE or U+FFFF, not even as references.
// biome-ignore lint/suspicious/noControlCharactersInRegex: these are what must be found
const SPECIAL = /[&<>"'\0-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]/gu;

const SAFE_SCHEMES = /^(?:https?|ftps?|sftp|mailto|tel|sms|file|news|irc|ircs|xmpp|ssh|git|geo|doi|urn)$/i;
const IMAGE_DATA = /^data:image\/(?:png|jpeg|gif|webp|avif|svg\+xml)[;,]/i;

/** Text as the content of an element or of a quoted attribute, in XML and in HTML. */
export function escapeMarkup(text: string): string {
  return text.replace(SPECIAL, (character) => ENTITIES[character] ?? '');
}

/**
 * The address, not yet escaped, if it is relative or has a scheme that runs no code. Any other is dropped with a warning.
 * A picture may also be a `data:image/...` address.
 */
export function safeLink(
  address: string | undefined,
  warn?: WarningListener,
  use: 'link' | 'image' = 'link',
): string | undefined {
  if (!address) return undefined;
  // Browsers and escapeMarkup skip these characters, so they must not hide a scheme.
  // biome-ignore lint/suspicious/noControlCharactersInRegex: these are what must be found
  const cleaned = address.replace(/[\0-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]/gu, '').trim();
  const scheme = /^([a-z][a-z\d+.-]*):/i.exec(cleaned)?.[1];
  if (!scheme || SAFE_SCHEMES.test(scheme) || (use === 'image' && IMAGE_DATA.test(cleaned)))
    return cleaned || undefined;
  warn?.({
    severity: 'warning',
    message: `dropped a \`${scheme.toLowerCase().slice(0, 40)}:\` ${use}, since it could run code`,
    hint: 'use http, https, mailto or a relative address',
  });
  return undefined;
}

export type Attributes = Readonly<Record<string, string | number | undefined>>;

/** ` name="value"` for each value that is given: text is escaped, and numbers are rounded. */
function attributeList(attributes: Attributes): string {
  let list = '';
  for (const name in attributes) {
    const value = attributes[name];
    if (value !== undefined && value !== '')
      list += ` ${name}="${typeof value === 'number' ? rounded(value) : escapeMarkup(value)}"`;
  }
  return list;
}

/** An element around `content`, which is markup already. Without content it closes itself, as SVG's elements may. */
export function tag(name: string, attributes: Attributes, content?: string): string {
  const start = `<${name}${attributeList(attributes)}`;
  return content === undefined ? `${start}/>` : `${start}>${content}</${name}>`;
}

/** A length to a hundredth of a pixel. */
export function rounded(value: number): number {
  return Math.round(value * 100) / 100 || 0;
}
