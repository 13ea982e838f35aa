import { createGraphValidator } from '../../../grammar/generated/graph-validator.js';
import { lazy } from '../../../grammar/shared/lazy.js';
import { quoted } from '../../../grammar/shared/problems.js';
import type { Graph } from '../../model/graph.js';
import { Reporter } from '../shared/reporter.js';
import type { ReadContext, Reader } from '../types.js';
import { GraphBuilder } from './build.js';
import { type JsonGraph, VERSION } from './document.js';
import { documentEnd, locate, reportSyntax } from './source.js';

const validator = lazy(() => createGraphValidator().graph);

/** Reads one graph, or several that follow one another. */
export const readJson: Reader = (text: string, context: ReadContext): Graph[] => {
  const reporter = new Reporter(text, context);
  const graphs: Graph[] = [];
  const nextDocument = /\S/g;
  let start = nextDocument.exec(text)?.index ?? 0;
  do {
    nextDocument.lastIndex = documentEnd(text, start, reporter);
    const document = checkedDocument(text, start, nextDocument.lastIndex, reporter);
    const from = start;
    graphs.push(new GraphBuilder(document, reporter, (path) => locate(text, from, path)).build());
    start = nextDocument.exec(text)?.index ?? text.length;
  } while (start < text.length);
  reporter.finish();
  return graphs;
};

function checkedDocument(text: string, start: number, end: number, reporter: Reporter): JsonGraph {
  let data: { version?: unknown } | null = null;
  try {
    data = JSON.parse(text.slice(start, end));
  } catch {
    reportSyntax(text, start, reporter);
    reporter.finish();
  }
  const version = data?.version;
  if (version === undefined)
    reporter.error(
      { offset: start, length: 1 },
      "this JSON is not one of easygraph's graphs: it has no `version`",
      'a graph looks like {"version": 1, "edges": [{"from": "a", "to": "b"}]}',
    );
  else if (typeof version === 'number' && version > VERSION)
    reporter.error(
      locate(text, start, ['version']),
      `this graph has version ${version}, and this easygraph reads up to ${VERSION}`,
      'update easygraph',
    );
  else if (!validator()(data)) {
    const [{ instancePath, params, message }] = validator().errors ?? [];
    const path = instancePath
      .split('/')
      .slice(1)
      .map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~'));
    const unknown = params.additionalProperty;
    const allowed = params.allowedValue === undefined ? params.allowedValues : [params.allowedValue];
    const subject = path.length > 0 ? quoted(path.join('.')) : 'the graph';
    if (unknown !== undefined)
      reporter.error(locate(text, start, [...path, unknown]), `${quoted(unknown)} is no member of ${subject}`);
    else
      reporter.error(locate(text, start, path), `${subject} ${allowed ? `must be ${allowed.join(' or ')}` : message}`);
  }
  reporter.finish();
  return data as JsonGraph;
}
