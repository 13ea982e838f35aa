import { expect } from 'vitest';
import { parse } from '../../src/index.js';
import { shown } from '../formats/support.js';

/** A picture as it is written in a test: without the first line end and the common indentation. */
export function art({ raw: [text] }) {
  const lines = text.replaceAll('\\`', '`').split('\n').slice(1, -1);
  const indent = Math.min(...lines.filter((line) => line.trim()).map((line) => line.search(/\S/)));
  return `${lines.map((line) => line.slice(indent)).join('\n')}\n`;
}

const isPoint = (element) => element.kind === 'node' && element.get('shape') === 'point';
const textOf = (element) => (isPoint(element) ? 'point' : shown(element).replace(/\s+/g, ' ').trim());

/** `a`, or `outer/inner/a` for a node in groups. */
function pathOf(node) {
  const path = [textOf(node)];
  for (let group = node.group; group; group = group.group) path.unshift(textOf(group));
  return path.join('/');
}

/** `a -> b: label`. An edge that looks the same both ways has its ends in alphabetical order. */
function lineOf(edge) {
  const ends = [edge.from, edge.to].map((end) => (end.kind === 'node' ? textOf(end) : `(${textOf(end)})`));
  if (edge.arrows === 'back') ends.reverse();
  else if (edge.arrows !== 'forward') ends.sort();
  const label = textOf(edge);
  return ends.join({ both: ' <-> ', none: ' -- ' }[edge.arrows] ?? ' -> ') + (label && `: ${label}`);
}

/** What a picture of the graph says, in an order that does not depend on the picture. */
export const meaningOf = (graph) => ({
  nodes: [...graph.nodes].map(pathOf).sort(),
  edges: [...graph.edges].map(lineOf).sort(),
});

export function expectEdges(picture, ...edges) {
  const found = read(picture);
  expect({ edges: found.edges, warnings: found.warnings }).toEqual({ edges: edges.sort(), warnings: [] });
  return found;
}

/** The graph of a picture, its meaning, and the warnings as `line:column message`. */
export function read(picture, options = { from: 'picture' }) {
  const warnings = [];
  const onWarning = ({ place, message }) => warnings.push(`${place?.line}:${place?.column} ${message}`);
  const graph = parse(picture, { ...options, onWarning });
  return { graph, warnings, ...meaningOf(graph) };
}
