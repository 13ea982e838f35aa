// The ways to place nodes, by the names that `--layout` takes.
import { drawChain, findChain } from './chain.js';
import type { Pair } from './geometry.js';
import type { Figure } from './grid/shapes.js';
import { drawInLayers, leastSizeInLayers } from './layered/layered.js';
import { coreOfMesh } from './mesh.js';
import { asColumn } from './problem/column.js';
import { isAside } from './problem/links.js';
import { asTree, byDistance, inParts, inTwoParts } from './problem/parts.js';
import type { Problem } from './problem/types.js';
import { type Candidate, judge } from './score/score.js';
import { FLOW_WEIGHT, GRID_BUDGET, GRID_SHARE_OF_LAYERS, WEIGHTS } from './tuning.js';
import type { Work } from './work.js';

const grid = (): typeof import('./grid/search.js') => require('./grid/search.js');
const mesh = (): typeof import('./grid/mesh.js') => require('./grid/mesh.js');
const planar = (): typeof import('./planar/planar.js') => require('./planar/planar.js');

export interface Placer {
  /** Why it cannot draw this graph, if it cannot. `auto` then does. */
  refusal?(whole: Problem): string | undefined;
  /** Adds ranks or an order of its own. */
  prepare?(whole: Problem): Problem;
  /** Whether it draws unconnected pieces together. Otherwise it gets them one by one. */
  readonly drawsWhole?: boolean;
  /** Columns and rows that the drawing will take at least, if that is much quicker to tell than to draw it. */
  leastSize?(problem: Problem, work: Work): Pair;
  draw(problem: Problem, work: Work): Candidate;
}

const LAYERED: Placer = { refusal: ifPinned, leastSize: leastSizeOf, draw: orAsChain(drawInLayers) };

export const STRATEGIES = {
  auto: {
    prepare: (whole) =>
      whole.links.some((link) => link.branch && !isAside(link)) && !isPinned(whole) ? asTree(whole) : whole,
    leastSize: leastSizeOf,
    draw: orAsChain(drawByHints),
  },
  layered: LAYERED,
  grid: { refusal: ifTooLarge, draw: orAsChain((problem, work) => grid().drawOnGrid(problem, work)) },
  tree: { ...LAYERED, prepare: asTree },
  bfs: { ...LAYERED, prepare: byDistance },
  bipartite: { ...LAYERED, prepare: inTwoParts },
  multipartite: { ...LAYERED, prepare: inParts },
  circular: figure('circular'),
  shell: figure('shell'),
  spiral: figure('spiral'),
  stress: figure('stress'),
  planar: { draw: orAsChain((problem, work) => planar().withoutCrossings(problem, drawByHints(problem, work), work)) },
  vertical: { ...figure('column'), prepare: asColumn, draw: (...given) => grid().drawColumn(...given) },
  random: figure('random'),
} satisfies Record<string, Placer>;

/** A sequence is no drawing of boxes and routes, so `layout.ts` turns to it before any placer. */
export type Strategy = keyof typeof STRATEGIES | 'sequence';

function figure(name: Figure): Placer {
  return {
    refusal: (whole) => ifPinned(whole) ?? ifTooLarge(whole),
    drawsWhole: true,
    draw: (problem, work) => grid().drawFigure(problem, name, work),
  };
}

function isPinned({ bodies }: Problem): boolean {
  return bodies.some((body) => body.pin);
}

function ifPinned(whole: Problem): string | undefined {
  return isPinned(whole) ? '`origin` and `offset` place the nodes' : undefined;
}

function ifTooLarge({ bodies, links }: Problem): string | undefined {
  const { mostItems } = GRID_BUDGET;
  return bodies.length + links.length > mostItems
    ? `it takes at most ${mostItems} nodes and edges together`
    : undefined;
}

/** Whether a node or an edge turns the flow. The grid can follow that where layers cannot. */
function isSteered({ links, flow }: Problem): boolean {
  return links.some(({ flowWeight, heading }) => flowWeight >= FLOW_WEIGHT.hint && heading !== flow);
}

function drawByHints(problem: Problem, work: Work): Candidate {
  if (isPinned(problem)) return grid().drawOnGrid(problem, work);
  const core = coreOfMesh(problem, work);
  if (core) return mesh().drawMesh(problem, core, work);
  const layered = drawInLayers(problem, work);
  const isOrdered = problem.rankSets.length || problem.bodies.some((body) => body.sortKey !== undefined || body.isRoot);
  if (!isSteered(problem) || isOrdered) return layered;
  const packed = grid().drawOnGrid(problem, work);
  // Layers set the boxes of a rank flush, which the score takes for skew. To fit, labels are wrapped before ranks go.
  const costOf = ({ score: { total, skew, overflow } }: Candidate): number =>
    total - WEIGHTS.skew * skew - (problem.foldsChains ? 0 : WEIGHTS.overflow * overflow);
  return costOf(packed) < GRID_SHARE_OF_LAYERS * costOf(layered) ? packed : layered;
}

function leastSizeOf(problem: Problem, work: Work): Pair {
  return isPinned(problem) || isSteered(problem) || findChain(problem) || coreOfMesh(problem, work)
    ? [0, 0]
    : leastSizeInLayers(problem, work);
}

/** A plain chain has one natural drawing, whatever the strategy. */
function orAsChain(draw: Placer['draw']): Placer['draw'] {
  return (problem, work) => {
    const chain = findChain(problem);
    if (!chain) return draw(problem, work);
    const straight = judge(problem, drawChain(problem, chain));
    return (problem.foldsChains && straight.score.overflow && grid().foldChain(problem, work)) || straight;
  };
}
