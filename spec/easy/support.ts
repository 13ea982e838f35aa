import { readEasy } from '../../src/formats/easy/read.js';
import { writeEasy } from '../../src/formats/easy/write.js';
import { GraphError } from '../../src/model/diagnostics.js';
import { DEFAULT_LIMITS } from '../../src/model/limits.js';

export function read(text, { strict = true, limits = {}, warnings = [] } = {}) {
  return readEasy(text, { strict, limits: { ...DEFAULT_LIMITS, ...limits }, warn: (w) => warnings.push(w) })[0];
}

export function write(graph, { brackets = 'curly', warnings = [] } = {}) {
  return writeEasy(graph, { brackets, warn: (w) => warnings.push(w) });
}

export const names = (graph) => [...graph.nodes].map((node) => node.name);
export const own = (element) => Object.fromEntries(element.attributes);

const SIGNS = { forward: '>', back: '<', both: '<>', none: '-' };
export const edges = (graph) => [...graph.edges].map((edge) => `${edge.from.name}${SIGNS[edge.arrows]}${edge.to.name}`);

export const described = ({ place, message, hint }) =>
  `${place ? `${place.line}:${place.column} ` : ''}${message}${hint ? ` (${hint})` : ''}`;

/** The diagnostics that `action` throws, one line each. */
export function errorsOf(action) {
  try {
    action();
  } catch (error) {
    if (error instanceof GraphError) return error.diagnostics.map(described);
    throw error;
  }
  return [];
}
