import { Option } from 'commander';
import { DEFAULT_LIMITS, type UnflattenOptions, unflatten } from '../../src/index.js';
import { wholeNumber } from '../flags/values.js';
import type { Tool } from '../tool.js';
import { respellHelp } from './shared.js';

export const unflattenTool: Tool<UnflattenOptions> = {
  name: 'unflatten',
  summary: 'spread leaves and lone nodes over several layers',
  examples: [['easygraph unflatten -l 3 -c 4 wide.dot --as boxart', 'draw a wide graph narrower']],
  options: () => [
    new Option('-l, --stagger <length>', 'stagger the lengths of edges to leaves from 1 to this').argParser(
      wholeNumber(0, DEFAULT_LIMITS.span),
    ),
    new Option('-f, --fan-out', 'with -l, also stagger nodes that have one edge in and one out'),
    new Option('-c, --chain <length>', 'chain lone nodes by up to this many invisible edges').argParser(wholeNumber(0)),
  ],
  respell: respellHelp,
  run(session, files, { stagger, fanOut, chain }): number {
    if (fanOut && !stagger) session.warn({ severity: 'warning', message: '-f does nothing without -l' });
    session.write(session.read(files).map((graph) => unflatten(graph, { stagger, fanOut, chain })));
    return 0;
  },
};
