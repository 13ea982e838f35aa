import { parseEasy } from '../../../grammar/easy/parser.js';
import type { Statement } from '../../../grammar/easy/syntax.js';
import { GraphError } from '../../model/diagnostics.js';
import { Graph } from '../../model/graph.js';
import { Reporter } from '../shared/reporter.js';
import type { Reader } from '../types.js';
import { Builder } from './builder.js';
import { decodeValue } from './escapes.js';
import { EXTRA, restoreExtras } from './extras.js';

export const readEasy: Reader = (text, context): Graph[] => {
  const reporter = new Reporter(text, context);
  let graph: Graph;
  try {
    const statements = parseEasy(text, reporter);
    graph = new Graph({
      directed: graphSetting(statements, 'type') !== 'undirected',
      strict: graphSetting(statements, EXTRA.strict) === 'true',
    });
    new Builder(graph, reporter).build(statements);
  } catch (error) {
    // Only a `depth` limit raised far above its default lets the stack run out.
    throw error instanceof RangeError ? new GraphError('the nesting is too deep to read') : error;
  }
  reporter.finish();
  if (/x-easygraph-/i.test(text)) restoreExtras(graph, context.limits);
  return [graph];
};

/** Looks ahead for an attribute of the graph that must be known before the graph is made. */
function graphSetting(statements: readonly Statement[], wanted: string): string | undefined {
  const attribute = statements
    .filter((statement) => statement.kind === 'class')
    .filter(({ selectors }) => selectors.some(({ text }) => text.toLowerCase() === 'graph'))
    .flatMap(({ attributes }) => attributes)
    .findLast(({ name }) => name.text.toLowerCase() === wanted);
  return attribute && decodeValue(attribute.value.text).toLowerCase();
}
