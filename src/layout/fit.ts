// Makes a picture fit the asked width and height, giving up as little as it takes.
import type { Graph } from '../model/graph.js';
import { axisOf, EAST, type Heading, SOUTH } from './geometry.js';
import { LONG_NAME } from './measure/wrap.js';
import { largest } from './numbers.js';
import type { LayoutOptions } from './options.js';
import type { Concessions } from './problem/build.js';
import { FIT_BUDGET } from './tuning.js';
import type { Layout } from './types.js';
import type { Work } from './work.js';

export interface Attempt {
  /** By how many columns and rows the layout will at least be too large. This is much quicker to tell. */
  leastOverflow(): number;
  layOut(): Layout;
}

/** Edge labels and titles of up to this many columns stay on one line, where they are easier to place and to follow. */
const SHORT_LABEL = 30;

export function fitted(
  graph: Graph,
  flow: Heading,
  options: LayoutOptions,
  work: Work,
  attemptWith: (concessions: Concessions) => Attempt,
): Layout {
  const natural: Concessions = {
    flow,
    isTight: false,
    wrapNodesAt: Infinity,
    breaksNames: false,
    wrapOthersAt: Infinity,
    bendsLanes: false,
    foldsChains: false,
    combsAt: Infinity,
    staggersAt: Infinity,
  };
  const { effort = 'normal', width, height } = options;
  // How many attempts a fit will take is not known, so each stands for a share of what is left.
  work.beginAttempt(width === undefined && height === undefined ? 1 : 0.35, effort);
  let closest = attemptWith(natural).layOut();
  if (!closest.score.overflow) return closest;

  const isLarge = graph.nodes.size + graph.edges.size > FIT_BUDGET.mostItemsTriedInFull;
  const tryOut = (attempt: Attempt): void => {
    work.beginAttempt(0.35, isLarge && effort === 'normal' ? 'fast' : effort);
    const result = attempt.layOut();
    if (result.score.overflow < closest.score.overflow) closest = result;
  };
  let hopeless: { attempt: Attempt; overflow: number } | undefined;
  for (const concessions of concessionsFor(natural, closest, options, isLarge)) {
    if (!closest.score.overflow || !work.hasTime) return closest;
    const attempt = attemptWith(concessions);
    const overflow = attempt.leastOverflow();
    if (!overflow) tryOut(attempt);
    if (!overflow && isLarge) return closest;
    if (overflow && !isLarge && overflow < (hopeless?.overflow ?? Infinity)) hopeless = { attempt, overflow };
  }
  if (hopeless && hopeless.overflow < closest.score.overflow && work.hasTime) tryOut(hopeless.attempt);
  return closest;
}

/** The mildest first. Each keeps the ranks and their order, until the last ones stagger them. */
function concessionsFor(natural: Concessions, first: Layout, options: LayoutOptions, isLarge: boolean): Concessions[] {
  const { width = Infinity, height = Infinity } = options;
  const widestNode = largest(first.nodes, (box) => box.width) - 4;
  /** For so many nodes side by side. */
  const wrapped = (count: number): number => {
    const columns = Math.max(Math.floor(width / count) - 4, 6);
    return columns < widestNode && first.width > width ? columns : Infinity;
  };
  const wrapOthersAt = Math.max(Math.floor(width / 3) - 4, Math.min(SHORT_LABEL, width - 8), 6);
  const tight = (flow: Heading, count: number, combs = Infinity, staggers = Infinity): Concessions => {
    const room = axisOf(flow) === 0 ? height : width;
    return {
      flow,
      isTight: true,
      wrapNodesAt: wrapped(count),
      breaksNames: false,
      wrapOthersAt: first.width > width ? wrapOthersAt : Infinity,
      bendsLanes: combs < Infinity && !isLarge,
      foldsChains: combs < Infinity,
      // A comb is as long as it is narrow, so with little room both ways, staggering must do alone.
      combsAt: staggers < Infinity && Math.max(width, height) < Infinity ? Infinity : combs * room,
      staggersAt: staggers * room,
    };
  };
  const flows: Heading[] = [natural.flow, axisOf(natural.flow) === 0 ? SOUTH : EAST];
  const [flow, turned] = flows;
  const all = isLarge
    ? flows.map((one) => tight(one, 3, 0.2, 0.6))
    : [
        ...[1, 3, 5].map((count) => tight(flow, count)),
        ...[1, 0.5, 0.25].map((combs) => tight(flow, 3, combs)),
        { ...natural, flow: turned },
        ...[3, 5].map((count) => tight(turned, count)),
        ...[1, 0.5, 0.25].map((combs) => tight(turned, 3, combs)),
        ...[5, 8].flatMap((count) => flows.map((one) => tight(one, count, 0.15))),
        ...(hasLongNames(first) ? [1, 3, 5] : []).flatMap((count) =>
          flows.map((one) => ({ ...tight(one, count), breaksNames: true })),
        ),
        ...[0.9, 0.75, 0.6, 0.45, 0.3].flatMap((staggers) =>
          flows.map((one) => tight(one, staggers > 0.5 ? 5 : 8, 1, staggers)),
        ),
      ];
  return [...new Map(all.map((concessions) => [JSON.stringify(concessions), concessions])).values()];
}

function hasLongNames({ nodes }: Layout): boolean {
  const lines = nodes.flatMap(({ label }) => label?.lines ?? []);
  return lines.some(({ text }) => text.split(' ').some(({ length }) => length > LONG_NAME));
}
