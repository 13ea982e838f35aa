import { Option } from 'commander';
import { prune } from '../../src/index.js';
import { note } from '../io/messages.js';
import type { Tool } from '../tool.js';
import { applySettings, respellHelp, type Setting, settingOption, verboseOption } from './shared.js';

export const pruneTool: Tool<{ node?: string[]; set?: Setting[]; report?: boolean }> = {
  name: 'prune',
  summary: 'cut off what hangs from some nodes',
  details: 'The named nodes stay, and so does every node that can still be reached in another way.',
  examples: [['easygraph prune -n libc -N color=red deps.dot', 'hide what only libc needs, and mark it']],
  options: () => [
    new Option('-n, --node <name>', 'a node to prune; may be repeated').argParser(
      (name: string, earlier: string[] = []): string[] => [...earlier, name],
    ),
    settingOption('-N, --set <name=value>', 'an attribute for the pruned nodes; may be repeated'),
    verboseOption('count the removed nodes on stderr'),
  ],
  respell: respellHelp,
  run(session, files, { node: names = [], set, report }): number {
    const graphs = session.read(files).map((graph) => {
      const pruned = prune(graph, names, { onWarning: session.warn });
      for (const node of names.map((name) => pruned.node(name))) if (node) applySettings(node, set);
      if (report) note(`removed ${graph.nodes.size - pruned.nodes.size} of ${graph.nodes.size} nodes`);
      return pruned;
    });
    session.write(graphs);
    return 0;
  },
};
