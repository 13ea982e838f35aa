import { tred } from '../../src/index.js';
import { note } from '../io/messages.js';
import type { Tool } from '../tool.js';
import { respellHelp, verboseOption } from './shared.js';

export const tredTool: Tool<{ report?: boolean }> = {
  name: 'tred',
  summary: 'remove the edges that other edges imply',
  details: 'A graph with cycles has several such reductions: one is written, with a warning.',
  examples: [['easygraph tred deps.dot --as boxart', 'draw only the direct dependencies']],
  options: () => [verboseOption('count the removed edges on stderr')],
  respell: respellHelp,
  run(session, files, { report }): number {
    const graphs = session.read(files).map((graph) => {
      const reduced = tred(graph, { onWarning: session.warn });
      if (report) note(`removed ${graph.edges.size - reduced.edges.size} of ${graph.edges.size} edges`);
      return reduced;
    });
    session.write(graphs);
    return 0;
  },
};
