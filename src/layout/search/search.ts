// Finds the best drawing of one component that its share of the work allows.
import { drawChain, findChain } from '../chain.js';
import { boundsOf } from '../drawing/drawing.js';
import { axisOf } from '../geometry.js';
import { cheapest } from '../numbers.js';
import type { Strategy } from '../options.js';
import { FLOW_WEIGHT } from '../problem/links.js';
import { isFigure } from '../problem/strategies.js';
import type { Problem } from '../problem/types.js';
import type { Work } from '../work.js';
import { type Candidate, Workshop } from './candidate.js';
import { figureCandidate, foldedChain, gridCandidate, MOST_ANNEALED } from './grids.js';
import { layeredCandidates } from './layers.js';
import { polish, rerouteAll } from './polish.js';

export interface Brief {
  readonly strategy: Strategy;
  /** The steps that the search may take. What a whole drawing needs is done whatever this says. */
  readonly budget: number;
  /** Whether a chain is to look as Graph::Easy draws it. */
  readonly isClassic: boolean;
  /** Whether long chains and broad layers are to be folded into the room. */
  readonly folds: boolean;
}

/** About what it takes, for each body and link, to compact a drawing and reroute its worst lines. */
const STEPS_TO_REFINE = 4000;
/** The same for a thorough ordering of the layers. */
const STEPS_TO_SIFT = 1200;
/** The same for one candidate from the grid, with time to polish it. */
const STEPS_ON_GRID = 90_000;
/** Layers show the flow better than the score can tell, so the grid has to win by this much. */
const GRID_HANDICAP = 1.08;
/** A tidy tree gives way only if it is this many columns wide, and another drawing wins by this much. */
const WIDE_TREE = 100;
const TREE_HANDICAP = 1.5;
const LONGEST_FOLDED_CHAIN = 1000;

export function solve(problem: Problem, brief: Brief, work: Work): Candidate {
  const workshop = new Workshop(problem, work);
  const chain = isFigure(brief.strategy) ? undefined : findChain(problem);
  if (!chain) return workshop.deliver(new Search(workshop, brief).run());
  const straight = workshop.judge(drawChain(problem, chain, brief.isClassic));
  const mayFold =
    brief.folds && problem.room[axisOf(problem.flow)] < Infinity && chain.links.length < LONGEST_FOLDED_CHAIN;
  return mayFold && chain.links.length && straight.score.overflow ? workshop.deliver(foldedChain(workshop)) : straight;
}

class Search {
  private readonly problem: Problem;
  private readonly work: Work;
  private readonly start: number;
  private readonly size: number;
  /** Whether the budget goes beyond the first whole drawing. */
  private readonly refines: boolean;
  private readonly affordsGrid: boolean;

  constructor(
    private readonly workshop: Workshop,
    private readonly brief: Brief,
  ) {
    this.problem = workshop.problem;
    this.work = workshop.work;
    this.start = this.work.steps;
    this.size = this.problem.bodies.length + this.problem.links.length;
    this.refines = STEPS_TO_REFINE * this.size < brief.budget;
    this.affordsGrid = this.problem.bodies.length <= MOST_ANNEALED && STEPS_ON_GRID * this.size < brief.budget;
  }

  run(): Candidate {
    const { problem, brief } = this;
    const { strategy } = brief;
    if (strategy === 'grid' || problem.bodies.some((body) => body.pin)) return this.polished(this.onGrid(undefined));
    if (isFigure(strategy)) return this.polished(figureCandidate(this.workshop, strategy));
    const mayUseGrid = strategy === 'auto' && !isOrdered(problem);
    const drafts = this.inLayers(mayUseGrid && this.affordsGrid);
    const [draft] = drafts;
    const isTree = (strategy === 'tree' && problem.links.length < problem.bodies.length) || isPlainTree(problem);
    if (!isTree || draft.score.crossings || (brief.folds && draft.score.overflow))
      return this.improved(drafts, mayUseGrid);
    // Rerouting would save a tree a bend here and there, and spoil its symmetry.
    const { lo, hi } = boundsOf(draft.drawing);
    if (!mayUseGrid || !this.affordsGrid || hi[0] - lo[0] < WIDE_TREE) return draft;
    const rival = this.improved(drafts, mayUseGrid);
    return draft.score.total <= TREE_HANDICAP * rival.score.total ? draft : rival;
  }

  private improved(drafts: readonly Candidate[], mayUseGrid: boolean): Candidate {
    const share = this.affordsGrid || drafts.length > 1 ? 0.6 : 0.9;
    const layered = best(drafts.map((draft) => this.rerouted(draft, share)));
    const isSteered = this.problem.links.some((link) => link.flowWeight >= FLOW_WEIGHT.hint);
    const isWorthIt = isSteered || (this.affordsGrid && this.work.isBelow(this.upTo(0.6)));
    return this.polished(mayUseGrid && isWorthIt ? this.onGrid(layered) : layered);
  }

  private upTo(share: number): number {
    return this.start + share * this.brief.budget;
  }

  private inLayers(sharesBudget: boolean): Candidate[] {
    const { size, refines, brief } = this;
    const limit = this.upTo(sharesBudget ? 0.1 : 0.3);
    const drawn = refines ? Math.min(Math.ceil(brief.budget / (35 * STEPS_TO_REFINE * size)), brief.folds ? 4 : 3) : 1;
    return layeredCandidates(this.workshop, {
      limit,
      trials: 2 * size,
      drawn,
      sifts: STEPS_TO_SIFT * size < brief.budget,
      refines,
      folds: brief.folds,
    });
  }

  private onGrid(rival: Candidate | undefined): Candidate {
    const found: Candidate[] = [];
    const isRigid = this.problem.bodies.every((body) => body.pin && body.pin.root === this.problem.bodies[0].pin?.root);
    const trials = isRigid || this.problem.bodies.length > MOST_ANNEALED ? 1 : this.problem.bodies.length;
    for (let trial = 0; trial === 0 || (trial < trials && this.work.isBelow(this.upTo(0.65))); trial++)
      found.push(this.rerouted(gridCandidate(this.workshop, trial), 0.8));
    const winner = best(found);
    return rival && rival.score.total <= GRID_HANDICAP * winner.score.total ? rival : winner;
  }

  private rerouted(candidate: Candidate, share: number): Candidate {
    const limit = this.upTo(share);
    return this.refines && this.work.isBelow(limit) ? rerouteAll(this.workshop, candidate, limit) : candidate;
  }

  private polished(candidate: Candidate): Candidate {
    const { strategy } = this.brief;
    const movesNodes = (strategy === 'auto' || strategy === 'grid') && !isOrdered(this.problem);
    return this.refines ? polish(this.workshop, candidate, this.upTo(1), 2 * this.size, movesNodes) : candidate;
  }
}

/** Whether the user has a say in the layers, or in the order within them. */
function isOrdered({ rankSets, bodies }: Problem): boolean {
  return rankSets.length > 0 || bodies.some((body) => body.sortKey !== undefined || body.isRoot);
}

function best(candidates: readonly Candidate[]): Candidate {
  return cheapest(candidates, ({ score }) => score.total);
}

/** Whether all links lead away from one root, or all toward one, on trunks that they may share. */
function isPlainTree({ bodies, links, frames }: Problem): boolean {
  if (frames.length || links.length !== bodies.length - 1 || bodies.some((body) => body.cells.length > 1)) return false;
  const isPlain = links.every(({ isSteered, ends }) => !isSteered && ends.every((end) => end.side === undefined));
  const isEndOfOne = (end: number): boolean => new Set(links.map(({ ends }) => ends[end].body)).size === links.length;
  return (
    isPlain &&
    new Set(links.map(({ ends }) => ends[0].trunk)).size === 1 &&
    links[0].ends[0].trunk !== undefined &&
    (isEndOfOne(0) || isEndOfOne(1))
  );
}
