import type { ElementKind } from '../element.js';

/** The canonical name and value pairs that an attribute stands for. So far, only the name's spelling is settled. */
export function checkedAttribute(_kind: ElementKind, name: string, value: string): [string, string][] {
  return [[name.toLowerCase(), value]];
}
