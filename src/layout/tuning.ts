// The weights and budgets of the layouter. Among the weights of one linear programme, only the ratios matter.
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

/**
 * Ordering: a crossing costs the product of two of these. Passing through a foreign frame crosses two borders.
 * Among places with the same crossings, two `siblings` out of the written order count as so many other pairs.
 */
export const ORDER_WEIGHT = { line: 16, border: 12, flat: 16, siblings: 1024 } as const;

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
  normal: { stepsEach: 20_000, fullUpTo: 290, leastEach: 700, mostBlocksOrderedTwice: 200 },
  best: { stepsEach: 100_000, fullUpTo: 600, leastEach: 20_000, mostBlocksOrderedTwice: 2000 },
} as const;

/** The best effort draws a piece again up to `most` times, until so many `links` are drawn. */
export const BEST_TRIALS = { most: 12, links: 1500 } as const;

/** How that search spends them. A heat is the most that chance adds to the cost of a place. */
export const ORDER_SEARCH = {
  /** Up to so many strands, it starts afresh many times, and compares orders of equal cost with the written one. */
  mostRestarted: 150,
  shareOfRestarts: 0.5,
  /** Of a larger graph's steps, it gets this share once more when its trees have joined it. */
  shareOfTrees: 0.5,
  sweeps: 4,
  heat: 2 * ORDER_WEIGHT.line ** 2,
  plateauHeat: 0.75 * ORDER_WEIGHT.line ** 2,
  stepsToHang: 3000,
  /** Looking for detours takes square time in the lines of one node. */
  mostBlocksTidied: 600,
  passingABlock: 10,
  /** Up to so many segments, crossings are counted pair by pair. */
  mostSegmentsPaired: 60,
} as const;

/** The rounds of balancing, by the most blocks for which each number holds. */
export const BALANCE_ROUNDS = [
  { blocks: 150, rounds: 8, inTree: 12 },
  { blocks: 600, rounds: 3, inTree: 8 },
  { blocks: Infinity, rounds: 1, inTree: 4 },
];

export const JOGS = {
  /** Up to so many blocks, a picture is balanced again to take out jogs. It may grow by so many cells for each. */
  mostBlocks: 150,
  growth: 4,
  /** A lone port leaves the middle of its side to straighten a jog of up to this many columns, or rows. */
  slight: [2, 1],
  /** Sliding takes square time in the ports of one side. */
  mostPortsSlid: 40,
} as const;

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
  /** A node with more links than this seldom finds a better place on its own. */
  mostLinksMoved: 3,
  /** How many members of one column are tied to those of the next. The rest follow, being centred on these. */
  mostTied: 12,
  /** One move seldom saves more than this share of the outlines' cost. */
  outlineGain: 0.25,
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
  /** Of so many embeddings and their mirror images, it takes the one that agrees best with the places. */
  embeddingsThreaded: 24,
  /** The search for an obstruction tests once for each edge. */
  mostEdgesExplained: 1000,
  /** About the edges that the search for sources and sinks at the outside may test. */
  mostEdgesTested: 60_000,
} as const;

/** About the bytes of heap that a layout holds: for each node, group and edge, and more of them in layers. */
export const LAYOUT_BYTES = { item: 1800, inLayers: 1900, passing: 120 } as const;

/** Beyond this many nodes and edges, a fit draws one more picture at most, and at the least effort. */
export const FIT_BUDGET = { mostItemsTriedInFull: 300 } as const;

export const LAYER_BUDGET = {
  /** With more links than this against the flow, the input may tell no story that is worth keeping. */
  mostReversed: 40,
  /** A frame goes wholly behind the one that leads to it, unless they stand side by side for more ranks than this. */
  mostOverlap: 2,
  /** Where lines pass layers less often than this, the picture is built and then measured. */
  manyPassing: 100_000,
  /** With more ports than this too many, the box must grow anyway, and its lines are tidier side by side. */
  mostRelieved: 4,
  /** Finding the outside for each line back takes square time in the ports of one side. */
  mostPortsCompared: 40,
  /** Up to this many wires, each bar looks for the place among the others where it crosses the fewest. */
  fewWires: 400,
} as const;

export const BOX_WEIGHT = {
  /** The stretch of a second row in a one-line node, which is then no longer one. */
  flatRow: 40,
  /** The skew of a line at a port that is not its own. */
  strangePort: 3,
} as const;

export const GRID_WEIGHT = {
  /** A line that would run straight through a body has to go around it. */
  blocked: 2 * WEIGHTS.bends + 6,
  /** A second line at a flank makes its box a row higher, which counts as so much of a crossing. */
  crowding: 0.3,
} as const;

export const PLANAR_WEIGHT = {
  /** More than all other parts of a score together. */
  crossing: 1e9,
  /** Ranks come before short lines here, as they do in layers, so edges that leave the flow count so much more. */
  turn: 3,
} as const;

export const ROUTE_WEIGHT = {
  /** The price of leaving by the side that is so many quarter turns from where the link is heading. */
  turnedSide: [0, 1, 1.5, 1.05],
  /** A shared line costs no ink, but the eye still has to travel it. */
  sharedLength: 0.2,
  /** Taking a narrow lane costs a little, or each line of a row would halve the lane of the one before. */
  narrowLane: 1,
} as const;

export const ROUTE_BUDGET = {
  /** How far around its ends a line looks for a way, in rows. */
  nearby: 5,
  /** How far a line looks when it may have a crossing to get around. */
  far: 15,
  /** The lines of a large sketch are routed in batches of at least so many. */
  leastBatch: 256,
} as const;

export const FINISH_BUDGET = {
  /** With more links than this, a second round of compaction is not worth its time. */
  manyLinks: 100,
  /** Past this many labels times things to avoid, labels go where their line is longest without a look around. */
  mostComparisons: 20_000_000,
} as const;

export const PANEL_BUDGET = {
  /** A graph of at most this many nodes is worth the search for full panels with few connectors. */
  mostNodesSearched: 150,
  /** Panels stay small enough to lay out at once, and to take in. */
  mostNodes: 120,
  mostEdges: 300,
  /** The samples that tell whether a graph outgrows the page, in nodes and edges together. */
  firstSample: 300,
  lastSample: 10_000,
  /** Each sample is so many times the one before, and the whole graph at least so many times the last. */
  sampleGrowth: 3,
} as const;

export const SEQUENCE_BUDGET = {
  mostSweeps: 40,
} as const;
