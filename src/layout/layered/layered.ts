// The default layout, after Sugiyama et al. 1981. docs/layout.md walks through its phases.
import type { Drawing } from '../drawing/drawing.js';
import { type Pair, PITCH, pairOn } from '../geometry.js';
import { cheapest, largest, total } from '../numbers.js';
import type { Problem } from '../problem/types.js';
import { type Candidate, judge } from '../score/score.js';
import { BEST_TRIALS, WEIGHTS } from '../tuning.js';
import type { Work } from '../work.js';
import { seatAsides } from './asides.js';
import { buildBlocks } from './blocks.js';
import { draw } from './draw.js';
import { enterFramesEarly } from './entries.js';
import { type Family, findFamilies } from './families.js';
import { obeyAskedFlanks, relieveCrowdedFaces, turnLongLines } from './flanks.js';
import { splitForks } from './forks.js';
import type { LayeredGraph } from './graph.js';
import { drawWithInsets } from './insets.js';
import { balanceWithoutJogs } from './jogs.js';
import { turnLabelsOutward } from './label-sides.js';
import { avoidDetours } from './order/detours.js';
import { orderLayers } from './order/lanes.js';
import { flattenMarks, spreadPorts } from './ports.js';
import { placeRoughly } from './position.js';
import { assignRanks } from './rank.js';
import { straightenFlatLinks } from './rungs.js';
import { markSketch, tiesOf } from './sketch.js';
import { addLoops, placeStubs } from './stubs.js';
import { placeTitles } from './titles.js';
import { mergePorts, sortPorts } from './trunks.js';

const finishing = (): typeof import('../finish/finish.js') => require('../finish/finish.js');

/**
 * The ordering can only estimate the crossings, as later phases join and part lines. So the best effort draws several
 * orders and counts. It begins with the normal one, and is never worse than that, even when time runs out.
 */
export function drawInLayers(problem: Problem, work: Work): Candidate {
  if (work.effort !== 'best') return drawOnce(problem, work);
  work.effort = 'normal';
  let best = drawOnce(problem, work);
  work.effort = 'best';
  const trials = Math.min(Math.ceil(BEST_TRIALS.links / problem.links.length), BEST_TRIALS.most);
  for (work.trial = 1; work.trial <= trials && best.score.crossings && work.hasTime; work.trial++)
    best = cheapest(
      [best, drawOnce(problem, work)],
      ({ score }) => score.crossings + WEIGHTS.overflow * score.overflow,
    );
  work.trial = 0;
  return best;
}

function drawOnce(problem: Problem, work: Work): Candidate {
  const { drawing, isSketch } = runPhases(problem, false, work);
  return isSketch ? finishing().finishSketch(problem, drawing, work) : judge(problem, drawing);
}

function runPhases(problem: Problem, isPart: boolean, work: Work): { drawing: Drawing; isSketch: boolean } {
  if (hasInsets(problem))
    return { drawing: drawWithInsets(problem, (part) => runPhases(part, true, work).drawing), isSketch: true };

  const ranking = assignRanks(problem, work);
  const graph = orderLayers(problem, ranking, work);
  avoidDetours(graph);
  seatAsides(graph);
  straightenFlatLinks(graph);
  const families = findFamilies(graph);
  placeRoughly(graph, families, work);

  sortPorts(graph);
  obeyAskedFlanks(graph);
  turnLongLines(graph);
  mergePorts(graph);
  splitForks(graph, families);
  relieveCrowdedFaces(graph);
  enterFramesEarly(graph);
  addLoops(graph);
  turnLabelsOutward(graph);
  const isCrowded = spreadPorts(graph, families);
  flattenMarks(graph);
  markSketch(graph, isPart || isCrowded);
  placeStubs(graph);
  work.report(0.75);

  const drawing = balanceAndDraw(graph, families, work);
  return { drawing: { ...drawing, ties: tiesOf(graph, drawing) }, isSketch: graph.isSketch };
}

function hasInsets({ frames, flow }: Problem): boolean {
  return frames.some((frame) => frame.flow !== flow);
}

/** Where lines leave a title no room, they are led past it. That may cramp the next title, but never the same again. */
function balanceAndDraw(graph: LayeredGraph, families: readonly Family[], work: Work): Drawing {
  for (let attempt = 0; ; attempt++) {
    const slideBack = balanceWithoutJogs(graph, families, work);
    const drawing = draw(graph);
    const { tags, cramped } = placeTitles(graph, drawing);
    if (!cramped.length) return { ...drawing, tags: [...drawing.tags, ...tags] };
    if (attempt > 2) throw new Error(`no room for the title of "${cramped[0].group.name}"`);
    for (const frame of attempt < 2 ? cramped : graph.problem.frames) graph.crampedTitles.add(frame);
    slideBack();
  }
}

/** The broadest layer, and all layers in a row, with the least gaps. */
export function leastSizeInLayers(problem: Problem, work: Work): Pair {
  if (hasInsets(problem)) return [0, 0];
  const { blocks, layers, along, across } = buildBlocks(problem, assignRanks(problem, work), () => 0);
  const breadths = layers.map(() => 1 - PITCH[across]);
  const depths = layers.map(() => 0);
  for (const { kind, first, last, breadth, depth } of blocks) {
    for (let layer = first; layer <= last; layer++) breadths[layer] += breadth + PITCH[across];
    if (kind === 'node') depths[first] = Math.max(depths[first], depth + problem.spacing.node[along]);
  }
  return pairOn(
    along,
    total(depths, (depth) => depth) + 1 - problem.spacing.node[along],
    largest(breadths, (breadth) => breadth),
  );
}
