import { GraphError, type Place } from './diagnostics.js';

/** Bounds that turn a runaway input into a quick refusal. */
export interface Limits {
  /** Bytes, or characters when the input is a string. */
  inputSize: number;
  /** Nesting of groups, subgraphs, records and tables. */
  depth: number;
  nodes: number;
  edges: number;
  /** Characters in one name or attribute value. */
  labelLength: number;
  /** The largest `size`, `rows`, `columns`, `offset`, `minlen`, `rank` or port number. */
  span: number;
  /** Columns times rows of a picture. */
  area: number;
}

export const DEFAULT_LIMITS: Readonly<Limits> = {
  inputSize: 32_000_000,
  depth: 100,
  nodes: 250_000,
  edges: 500_000,
  labelLength: 100_000,
  span: 1000,
  area: 400_000_000,
};

const WHAT: Record<keyof Limits, string> = {
  inputSize: 'the input is too large',
  depth: 'the nesting is too deep',
  nodes: 'there are too many nodes',
  edges: 'there are too many edges',
  labelLength: 'this text is too long',
  span: 'this size or distance is too large',
  area: 'the picture is too large',
};

/** The defaults, but for the limits that are given a value. */
export function limitsWith(given: Partial<Limits> | undefined): Limits {
  const set = Object.entries(given ?? {}).filter(([, value]) => value !== undefined);
  return { ...DEFAULT_LIMITS, ...Object.fromEntries(set) };
}

export function checkLimit(limits: Limits, name: keyof Limits, value: number, place?: Place): void {
  if (value <= limits[name]) return;
  const message = `${WHAT[name]}: ${value} is over the \`${name}\` limit of ${limits[name]}`;
  throw new GraphError([{ severity: 'error', message, place }]);
}
