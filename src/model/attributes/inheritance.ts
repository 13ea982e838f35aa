import type { Element } from '../element.js';

/** The value of an attribute that is in effect on an element. So far: its own value, or its kind's class block. */
export function effectiveAttribute(element: Element, name: string): string | undefined {
  return element.attributes.get(name) ?? element.graph.classes.get(element.kind)?.get(name);
}
