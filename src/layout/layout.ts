import type { Graph } from '../model/graph.js';
import { checkLimit, DEFAULT_LIMITS } from '../model/limits.js';
import { assemble } from './assemble.js';
import { type Heading, SIDES } from './geometry.js';
import { measureLabel } from './measure/measure.js';
import { total } from './numbers.js';
import type { Effort, LayoutOptions } from './options.js';
import { buildProblem, measureOptions } from './problem/build.js';
import { splitComponents } from './problem/components.js';
import { pageFlow } from './problem/hints.js';
import { solve } from './search/search.js';
import type { Layout } from './types.js';
import { Work } from './work.js';

const BUDGET: Record<Effort, number> = { fast: 1e6, normal: 16e6, best: 300e6 };

export function layout(graph: Graph, options: LayoutOptions = {}): Layout {
  const flow = options.flow ? (SIDES.indexOf(options.flow) as Heading) : pageFlow(graph.get('flow'));
  const work = new Work(options.seed ?? 1, Date.now() + 1000 * (options.timeout ?? Infinity));
  const parts = splitComponents(
    buildProblem(graph, options, { flow, isTight: false, wrapNodesAt: Infinity, wrapOthersAt: Infinity }),
  );
  const links = total(parts, (part) => part.links.length + part.bodies.length);
  const isClassic =
    parts.length === 1 && options.medium !== 'graphic' && ['box', 'rounded'].includes(options.nodeStyle ?? 'box');
  const solved = parts.map((problem) => {
    const budget = (BUDGET[options.effort ?? 'normal'] * (problem.links.length + problem.bodies.length)) / links;
    return {
      problem,
      ...solve(problem, { strategy: options.strategy ?? 'auto', budget, isClassic, folds: false }, work),
    };
  });
  const result = assemble(graph, solved, measureLabel(graph, measureOptions(options, Infinity)), options);
  checkLimit({ ...DEFAULT_LIMITS, ...options.limits }, 'area', result.width * result.height);
  return result;
}
