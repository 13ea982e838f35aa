// Every weight and budget of the layouter. Within one table, only the ratios matter.
import type { Score } from './types.js';

export type Effort = 'fast' | 'normal' | 'best';

/** What one of each part of the score costs. */
export const WEIGHTS: Readonly<Omit<Score, 'total'>> = {
  crossings: 30,
  frameCrossings: 4,
  bends: 3,
  skew: 8,
  length: 0.85,
  area: 0.015,
  frameArea: 0.01,
  stretch: 0.7,
  againstFlow: 32,
  acrossFlow: 8,
  brokenHints: 200,
  overflow: 1000,
};

/** How much the heading of a link matters. */
export const FLOW_WEIGHT = {
  undirected: 0.25,
  closing: 0.35,
  plain: 1,
  fan: 1.5,
  path: 2,
  group: 3,
  hint: 30,
} as const;

/** Ranking: what it costs that each of these is one rank longer. `early` breaks ties toward the first rank. */
export const RANK_WEIGHT = { early: 1, closing: 50, link: 100, frame: 150, steered: 400, onlyParent: 6400 } as const;

/** Ordering: what it costs to cross each of these. Passing through a foreign frame crosses two borders. */
export const ORDER_WEIGHT = { line: 1, border: 0.75, flat: 1, siblings: 2 ** -20, inversion: 2 ** -30 } as const;

/** Positioning: what each cell costs by which one of these is missed. */
export const POSITION_WEIGHT = {
  nudge: 1,
  frame: 3,
  length: 4,
  /** Less than `length`, or a node would leave its siblings to be near the lane of its stub. */
  stub: 3,
  sharedCentre: 3,
  partCentre: 14,
  centre: 40,
  chain: 100,
  lane: 60,
  hint: 120,
  room: 600,
  extent: 5,
} as const;

/** In a flow across the page, centring is worth only this share: it costs rows, which are twice as dear. */
export const CENTRING_ACROSS = 0.33;

/** With more links than nodes by so many, a graph is a tangle, and the weights of its families fall to `least`. */
export const CROWD = { links: 10, least: 0.25 } as const;

/** Compaction: what each cell costs by which one of these is missed. */
export const COMPACTION_WEIGHT = {
  line: 4,
  jog: 32,
  lonePort: 14,
  mainPort: 24,
  tip: 48,
  hub: 10,
  extent: 6,
  port: 1,
  label: 1,
  frame: 3,
  nearby: 20,
  inLine: 40,
  tie: 100,
  size: 300,
  hint: 900,
} as const;

/** The steps for each strand in one search for fewer crossings. Past `fullUpTo` strands, they fall to `leastEach`. */
export const ORDER_BUDGET = {
  fast: { stepsEach: 1500, fullUpTo: 100, leastEach: 500, mostBlocksOrderedTwice: 0 },
  normal: { stepsEach: 20_000, fullUpTo: 230, leastEach: 500, mostBlocksOrderedTwice: 120 },
  best: { stepsEach: 100_000, fullUpTo: 600, leastEach: 20_000, mostBlocksOrderedTwice: 2000 },
} as const;

/** The best effort draws a piece again up to `most` times, until so many `links` are drawn. */
export const BEST_TRIALS = { most: 12, links: 1500 } as const;

/**
 * How that search spends them. A heat is the most crossings that a move may add by chance. Beyond `mostMirrored`
 * strands, orders with the same crossings are not compared with the written one.
 */
export const ORDER_SEARCH = {
  shareOfRestarts: 0.5,
  sweeps: 4,
  heat: 1.5,
  plateauHeat: 0.6,
  stepsToHang: 3000,
  mostMirrored: 150,
  /** Looking for detours takes square time in the lines of one node. */
  mostBlocksTidied: 600,
  passingABlock: 10,
} as const;

/** The rounds of balancing, by the most blocks for which each number holds. */
export const BALANCE_ROUNDS = [
  { blocks: 150, rounds: 8, inTree: 12 },
  { blocks: 600, rounds: 3, inTree: 8 },
  { blocks: Infinity, rounds: 1, inTree: 4 },
];

/** Up to so many blocks, a picture is balanced again to take out jogs. It may grow by so many cells for each. */
export const JOGS = { mostBlocks: 150, growth: 4 } as const;

export const GRID_BUDGET = {
  steps: { fast: 0, normal: 11e6, best: 300e6 },
  /** At normal effort, a graph of more nodes and edges than this gets fewer steps, down to `leastNormal`. */
  quickSize: 120,
  leastNormal: 1.6e6,
  /** About what it takes, for each body and link, to compact a drawing and reroute its worst lines. */
  stepsToRefine: 4000,
  /** The lines of a figure run through one another's windows, so routing them takes cubic time. */
  mostItems: 600,
  /** The most bodies whose placement is searched; the cost of a move grows with their number. */
  mostAnnealed: 70,
  movesABody: 500,
  /** Trials take turns: one keeps the outline of the first placement, the next starts afresh. */
  heats: [15, 45],
  longestFolded: 1000,
} as const;

/** Where hints turn the flow, the grid must cost less than this share of the layers, which keep the written order. */
export const GRID_SHARE_OF_LAYERS = 0.8;

/** What makes a graph of bare lines a mesh, and how many placements of it are compared. */
export const MESH = {
  mostLinks: 40,
  mostNeighbours: 5,
  shareOnCycles: 0.5,
  /** In layers, its long lines would pass at least so many ranks for each node on a cycle. */
  ranksPassedANode: 1 / 3,
  movesABody: 300,
  stepsToPolish: { fast: 0, normal: 2e6, best: 50e6 },
  trials: { fast: 1, normal: 8, best: 64 },
} as const;

export const PLANAR_BUDGET = {
  /** The most embeddings that are drawn and compared. */
  trials: 24,
  /** A line that must not cross may have to search the whole picture, which takes cubic time in all. */
  mostItemsRerouted: 600,
  /** For leading all lines round nodes that must stay in place. */
  stepsToThread: { fast: 150e6, normal: 150e6, best: 600e6 },
  /** Up to so many links, some trials leave the nodes in their usual places although they are free. */
  mostLinksTriedInPlace: 40,
  /** So many crossing lines of the usual drawing are offered another way. */
  mostMended: 12,
} as const;

/** About the bytes of heap that a layout holds: for each node, group and edge, and more of them in layers. */
export const LAYOUT_BYTES = { item: 1800, inLayers: 1900, passing: 120 } as const;

/** Beyond this many nodes and edges, a fit draws one more picture at most, and at the least effort. */
export const FIT_BUDGET = { mostItemsTriedInFull: 300 } as const;
