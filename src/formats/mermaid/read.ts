import { parseFlowchart } from '../../../grammar/mermaid/parser.js';
import type { Statement } from '../../../grammar/mermaid/syntax.js';
import { quoted } from '../../../grammar/shared/problems.js';
import type { Graph } from '../../model/graph.js';
import { OTHER_MERMAID_DIAGRAMS } from '../detect.js';
import { PARTS_A_GRAPH, Reporter } from '../shared/reporter.js';
import type { ReadContext, Reader } from '../types.js';
import { GraphBuilder } from './build.js';
import { Chart } from './chart.js';

/** Reads Mermaid flowcharts. Each `flowchart` line starts a graph. */
export const readMermaid: Reader = (text: string, context: ReadContext): Graph[] => {
  const reporter = new Reporter(text, context);
  const charts: Chart[] = [];
  let preamble: Statement[] = [];
  let afterPreamble = 0;
  parseFlowchart(text, {
    statement(statement) {
      const { kind, word } = statement;
      const chart = charts.at(-1);
      if (kind === 'header') {
        reporter.countParts(PARTS_A_GRAPH, word);
        charts.push(new Chart(word, preamble, reporter));
        preamble = [];
      } else if (kind === 'frontMatter' || kind === 'directive') {
        reporter.countParts(1, word);
        preamble.push(statement);
      } else if (chart) chart.add(statement);
      else if (kind !== 'comment') refuseStart(text, afterPreamble, reporter);
      afterPreamble = word.offset + word.length;
    },
    problem: (problem) =>
      charts.length > 0 ? reporter.syntaxErrors([problem]) : refuseStart(text, afterPreamble, reporter),
  });
  if (charts.length === 0) refuseStart(text, afterPreamble, reporter);
  for (const chart of charts) chart.finish();
  reporter.finish();
  return charts.map((chart) => new GraphBuilder(chart, reporter).build());
};

function refuseStart(text: string, from: number, reporter: Reporter): void {
  const rest = text.slice(from).trimStart();
  const offset = rest ? text.length - rest.length : from;
  const other = new RegExp(OTHER_MERMAID_DIAGRAMS).exec(rest)?.[0];
  const [header, keyword, direction] = /^((?:flowchart|graph)[ \t]+)(\S+)/i.exec(rest) ?? [];
  if (other)
    reporter.error(
      { offset, length: other.length },
      `this is a Mermaid ${quoted(other)}; of Mermaid's diagrams, only flowcharts are read`,
    );
  else if (header)
    reporter.error(
      { offset: offset + keyword.length, length: direction.length },
      `${quoted(direction)} is no direction`,
      'use TB, TD, BT, LR or RL',
    );
  else
    reporter.error(
      { offset, length: 1 },
      'a Mermaid flowchart begins with `flowchart` and a direction, such as `flowchart LR`',
    );
  reporter.finish();
}
