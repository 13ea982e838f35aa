import { readFileSync } from 'node:fs';
import { GraphError, parse, render } from '../../src/index.js';
import { labelLines } from '../../src/model/label.js';

export const fixture = (name) => readFileSync(new URL(`../../fixtures/formats/${name}`, import.meta.url), 'utf8');

export const own = (element) => Object.fromEntries(element.attributes);

export const shown = (element) =>
  labelLines(element)
    .map(({ text }) => text)
    .join('\n');

const SIGNS = { forward: '->', back: '<-', both: '<->', none: '--' };
const end = (vertex) => (vertex.kind === 'node' ? vertex.name : `(${vertex.name})`);

/** The edges as `a -> b`, with groups in parentheses. */
export const links = (graph) =>
  [...graph.edges].map(({ from, to, arrows }) => `${end(from)} ${SIGNS[arrows]} ${end(to)}`);

/** The errors of an input as `line:column message`. */
export function errors(input, options) {
  try {
    parse(input, options);
  } catch (error) {
    if (!(error instanceof GraphError)) throw error;
    return error.diagnostics.map(({ place, message }) => `${place?.line}:${place?.column} ${message}`);
  }
  return [];
}

export function written(graph, as) {
  const warnings = [];
  return { text: render(graph, { as, onWarning: ({ message }) => warnings.push(message) }), warnings };
}
