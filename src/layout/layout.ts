// From a Graph to a Layout. docs/layout.md describes the stages.
import type { Diagnostic } from '../model/diagnostics.js';
import type { Graph } from '../model/graph.js';
import { checkLimit, limitsWith } from '../model/limits.js';
import { assemble } from './assemble.js';
import { type Attempt, fitted } from './fit.js';
import { type Heading, SIDES } from './geometry.js';
import { measureLabel } from './measure/measure.js';
import { total } from './numbers.js';
import type { Effort, LayoutOptions, Strategy } from './options.js';
import { buildProblem, measureOptions } from './problem/build.js';
import { splitComponents } from './problem/components.js';
import { pageFlow } from './problem/hints.js';
import { isFigure, withStrategy } from './problem/strategies.js';
import type { Problem } from './problem/types.js';
import { solve } from './search/search.js';
import type { Layout } from './types.js';
import { Work } from './work.js';

/** The steps that the search may take. */
const BUDGET: Record<Effort, number> = { fast: 0, normal: 11e6, best: 300e6 };
/** At normal effort, a graph of more nodes and edges than this gets less than the whole budget. */
const QUICK_SIZE = 120;
const LEAST_NORMAL = 1.6e6;
/** The lines of a figure run through one another's windows, so routing them takes cubic time. */
const MOST_IN_A_FIGURE = 600;

export function layout(graph: Graph, given: LayoutOptions = {}): Layout {
  // Every attempt at a fit meets the same faults.
  const warned = new Set<string>();
  const onWarning = (warning: Diagnostic): void => {
    if (warned.size < warned.add(warning.message).size) given.onWarning?.(warning);
  };
  const options = { ...given, onWarning };
  const work = new Work(options.seed ?? 1, Date.now() + 1000 * (options.timeout ?? Infinity), options.onProgress);
  options.onProgress?.(0);
  const flow = options.flow ? (SIDES.indexOf(options.flow) as Heading) : pageFlow(graph.get('flow'));
  // How many attempts a fit will take is not known, so each stands for a share of what is left.
  const shareEach = options.width === undefined && options.height === undefined ? 1 : 0.35;
  const result = fitted(graph, flow, options, (attempt) => {
    work.beginAttempt(shareEach);
    return layOut(graph, options, attempt, work);
  });
  checkLimit(limitsWith(options.limits), 'area', result.width * result.height);
  return result;
}

function layOut(graph: Graph, options: LayoutOptions, attempt: Attempt, work: Work): Layout {
  const whole = buildProblem(graph, options, attempt);
  const strategy = strategyFor(whole, options);
  const parts = isFigure(strategy) && whole.bodies.length ? [whole] : splitComponents(withStrategy(whole, strategy));
  const hasBoxes = options.nodeStyle === undefined || options.nodeStyle === 'box' || options.nodeStyle === 'rounded';
  const isClassic =
    parts.length === 1 &&
    hasBoxes &&
    options.medium !== 'graphic' &&
    !attempt.isTight &&
    whole.bodies.every(({ span }) => span[0] * span[1] === 1);
  const wholeSize = total(parts, sizeOf);
  const solved = parts.map((problem) => {
    const share = sizeOf(problem) / wholeSize;
    const budget = budgetFor(wholeSize, options.effort ?? 'normal') * attempt.effort * share;
    work.begin(share, budget);
    return { problem, ...solve(problem, { strategy, budget, isClassic, folds: attempt.folds }, work) };
  });
  return assemble(graph, solved, measureLabel(graph, measureOptions(options, options.width ?? Infinity)), options);
}

/** The base takes longer as a graph grows, so the search gives way, and the wait stays about the same. */
function budgetFor(size: number, effort: Effort): number {
  const share = Math.min(QUICK_SIZE / size, 1);
  return effort === 'normal' ? Math.max(BUDGET.normal * share * share * share, LEAST_NORMAL) : BUDGET[effort];
}

/** A lone node takes next to no work. */
function sizeOf({ bodies, links }: Problem): number {
  return links.length + (bodies.length > 1 ? bodies.length : 0.01);
}

function strategyFor(problem: Problem, { strategy = 'auto', onWarning }: LayoutOptions): Strategy {
  if (strategy === 'auto') return problem.links.some((link) => link.branch) ? 'tree' : strategy;
  const refuse = (reason: string): Strategy => {
    onWarning?.({ severity: 'warning', message: `the ${strategy} layout is not used: ${reason}` });
    return 'auto';
  };
  if (strategy !== 'grid' && problem.bodies.some((body) => body.pin))
    return refuse('`origin` and `offset` place the nodes');
  const isTooLarge =
    (isFigure(strategy) || strategy === 'grid') && problem.bodies.length + problem.links.length > MOST_IN_A_FIGURE;
  return isTooLarge ? refuse(`it takes at most ${MOST_IN_A_FIGURE} nodes and edges together`) : strategy;
}
