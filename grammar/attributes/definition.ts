/** What schema.json says about one attribute, as far as the program needs it. */
export interface AttributeDefinition {
  readonly name: string;
  readonly kinds: readonly string[];
  readonly aliases?: readonly string[];
  readonly default?: string;
  /** Overrides `default` for a kind, or for `node.anon` and `group.anon`. */
  readonly defaults?: Readonly<Record<string, string>>;
  /** All allowed values, where they can be listed. */
  readonly keywords?: readonly string[];
  /** Else, a description of them. */
  readonly expected?: string;
  readonly example?: string;
  readonly format?: string;
  readonly keepsCase?: boolean;
  /** For an attribute that Graph::Easy lacks, the custom attribute that stands for it there. */
  readonly extension?: string;
}
