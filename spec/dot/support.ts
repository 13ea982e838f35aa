import { parse, render } from '../../src/index.js';

export const read = (statements, options = {}) => parse(`digraph { ${statements} }`, options);

/** The DOT of a graph on one line, without its header and outer braces. */
export const body = (graph, onWarning?) =>
  render(graph, { as: 'dot', onWarning }).replace(/^.*\n/, '').replace(/\s+/g, ' ').slice(0, -2).trim();

export const names = (elements) => [...elements].map(({ name }) => name);

export const firstEdge = (graph) => [...graph.edges][0];
