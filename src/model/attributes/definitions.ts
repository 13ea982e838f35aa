import type { AttributeDefinition } from '../../../grammar/attributes/definition.js';
import { attributeDefinitions } from '../../../grammar/attributes/generated/table.js';
import type { AttributeName, ElementKind } from '../element.js';

export type { AttributeDefinition };

let byName: Map<string, AttributeDefinition> | undefined;

function table(): Map<string, AttributeDefinition> {
  byName ??= new Map(
    attributeDefinitions().flatMap((definition) =>
      [definition.name, ...(definition.aliases ?? [])].map((name) => [name, definition] as const),
    ),
  );
  return byName;
}

/** The attribute of that name or alias, in any letter case. Custom attributes have no definition. */
export function definitionOf(name: string): AttributeDefinition | undefined {
  return byName?.get(name) ?? table().get(name.toLowerCase());
}

/** The canonical names of the attributes that a kind of element takes. */
export function attributeNames(kind: ElementKind): string[] {
  return [...new Set(table().values())].filter(({ kinds }) => kinds.includes(kind)).map(({ name }) => name);
}

/** The value of an attribute that nothing sets. It may be `inherit`. */
export function defaultValue(kind: ElementKind, name: AttributeName): string | undefined {
  const definition = definitionOf(name);
  return definition?.kinds.includes(kind) ? (definition.defaults?.[kind] ?? definition.default) : undefined;
}
