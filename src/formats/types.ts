import type { WarningListener } from '../model/diagnostics.js';
import type { Graph } from '../model/graph.js';
import type { Limits } from '../model/limits.js';

export interface ReadContext {
  /** When false, a bad attribute is a warning rather than an error. */
  readonly strict: boolean;
  readonly limits: Limits;
  readonly warn: WarningListener;
}

export interface WriteContext {
  /** How Graph::Easy text encloses attributes. */
  readonly brackets: 'curly' | 'angle';
  /** Hears once of each kind of thing that the format cannot say. */
  readonly warn: WarningListener;
}

/** Gives the graphs in decoded text whose lines end in `\n`, or throws a GraphError. */
export type Reader = (text: string, context: ReadContext) => Graph[];

export type Writer = (graph: Graph, context: WriteContext) => string;
