// Text as Graph::Easy spells it. Each decoder has its encoder next to it, and the original reads what they write.

function collapse(text: string): string {
  return /\s/.test(text) ? text.replace(/\s+/g, ' ') : text;
}

/** A name or an inline label. Backslashes that protect no punctuation stay, since they are the escapes of labels. */
export function decodeName(text: string): string {
  const name = collapse(text.trim());
  return name.includes('\\') ? name.replace(/\\([[\](){}<>=.#-])/g, '$1') : name;
}

export function decodeNodeName(text: string): string {
  const name = decodeName(text);
  return name.includes('\\') ? name.replaceAll('\\|', '|') : name;
}

/** Whether brackets can hold this name so that it is read back unchanged. */
export function isSpellable(name: string, kind: 'node' | 'group'): boolean {
  // biome-ignore lint/suspicious/noControlCharactersInRegex: these are what must be found
  if (/^$|^ | $| {2}|[^\S ]|[\0-\x1f\x7f-\x9f]|\\[[\]#|]/.test(name)) return false;
  // Graph::Easy has no way to escape these in the name of a group.
  return kind === 'node' || !/[[()]|^(Group )?#\d+$/.test(name);
}

/** The nearest name that is spellable. */
export function spellableName(name: string, kind: 'node' | 'group'): string {
  // biome-ignore lint/suspicious/noControlCharactersInRegex: these are what must be found
  const plain = collapse(name.replace(/[\0-\x1f\x7f-\x9f]/g, ' ')).trim();
  const safe = plain.replace(/\\+(?=[[\]#|])/g, '');
  return safe.replace(kind === 'node' ? /^#(?=\d+$)/ : /[[\]()]|#(?=\d+$)/g, '_') || '_';
}

export function encodeNodeName(name: string): string {
  return encodeText(name).replaceAll('|', '\\|');
}

/** For the name of a group or the text of a part. Punctuation after a backslash would take it for its escape. */
export function encodeText(text: string): string {
  return text.replace(/[[\]#]|(?<=\\)[(){}<>=.-]/g, '\\$&');
}

/** Whether a label can stand inside its edge, as in `-- label -->`. */
export function isInlineLabel(label: string): boolean {
  return isSpellable(label, 'node') && !/[[{<>#]|\\[^\w\\]|^[-=.~(),]|[-=.~\\]$/.test(label);
}

/** Whether quotes enclose the value. Like Graph::Easy, this does not ask that they match. */
export function isQuoted(value: string): boolean {
  return /^["'].*["']$/s.test(value.trim());
}

/** The attributes whose values people read. */
export const SHOWN_TEXT = /^(?:title|label|(?:x-dot-)?(?:head|tail|x)label)$/i;

/** Only `%XX` of ASCII is decoded, so that the UTF-8 sequences in an address stay as they are. */
export function decodeValue(text: string): string {
  const value = collapse(text.trim() || text);
  const bare = isQuoted(value) ? value.slice(1, -1) : value;
  return bare.replace(/\\([[\](){}<>=.#"';\\-])|%([0-7][\da-f])/gi, (_, character?: string, code = '') =>
    character === undefined ? String.fromCharCode(Number.parseInt(code, 16)) : character,
  );
}

// biome-ignore lint/suspicious/noControlCharactersInRegex: these are what must be found
const NEEDS_CODE = /\\\\\|?|\\(?![\w|])|(?<!\\)\||[}\0-\x1f\x7f]|%(?=[0-7][\da-fA-F])|^["']|^ | $|(?<= ) /g;

export function encodeValue(value: string, brackets: 'curly' | 'angle'): string {
  const plain = value.replace(/[^\S\0- ]/g, ' ');
  if (plain === '' || plain === ' ') return `"${plain}"`;
  const coded = plain.replace(NEEDS_CODE, percentCoded);
  const escaped = coded.replace(/;|#/g, '\\$&').replace(/^\\(?=#[\da-f]{3}\w*$)/i, '');
  return brackets === 'angle' ? escaped.replace(/(?<=^| )>/g, '\\>') : escaped;
}

function percentCoded(text: string): string {
  return Array.from(text, (character) => `%${character.charCodeAt(0).toString(16).padStart(2, '0')}`).join('');
}

/** Graph::Easy's custom names are lower-case words between hyphens. Any other character becomes `_u41_`. */
export function encodeCustomName(name: string): string {
  const coded = name.slice(2).replace(/[^a-z\d_-]|^-|-$|(?<=-)-|_(?=u[\da-f]{2,4}(?![a-z\d]))/g, (character) => {
    return `_u${character.charCodeAt(0).toString(16).padStart(2, '0')}_`;
  });
  return `x-${coded}`;
}

export function decodeCustomName(name: string): string {
  return name.replace(/_u([\da-f]{2,4})_/g, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)));
}
