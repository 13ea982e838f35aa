// Makes a picture fit the asked width and height, giving up as little as it takes.
import type { Graph } from '../model/graph.js';
import { axisOf, EAST, type Heading, SOUTH } from './geometry.js';
import { cheapest } from './numbers.js';
import type { LayoutOptions } from './options.js';
import type { Concessions } from './problem/build.js';
import type { Layout } from './types.js';

export interface Attempt extends Concessions {
  readonly folds: boolean;
  /** Its share of the effort that was asked for. */
  readonly effort: number;
}

/** Beyond this many nodes and edges, only the most promising attempts are made. */
const MANY = 300;
/** Edge labels and titles of up to this many columns stay on one line, where they are easier to place and to follow. */
const SHORT_LABEL = 30;
/** What turning the flow must save to be worth it. */
const TURN_HANDICAP = 1.1;

export function fitted(
  graph: Graph,
  flow: Heading,
  options: LayoutOptions,
  layOut: (attempt: Attempt) => Layout,
): Layout {
  const natural: Attempt = {
    flow,
    isTight: false,
    wrapNodesAt: Infinity,
    wrapOthersAt: Infinity,
    folds: false,
    effort: 1,
  };
  const first = layOut(natural);
  let closest = first;
  for (const stage of first.score.overflow ? stages(graph, natural, first, options) : []) {
    const tried = stage.map((attempt) => ({ attempt, result: layOut(attempt) }));
    const { result } = cheapest(
      tried,
      (one) => one.result.score.total * (one.attempt.flow === flow ? 1 : TURN_HANDICAP),
    );
    if (!result.score.overflow) return result;
    if (result.score.total < closest.score.total) closest = result;
  }
  return closest;
}

/** Sets of attempts, the mildest first. The best of the first set in which one fits is taken. */
function* stages(graph: Graph, natural: Attempt, first: Layout, options: LayoutOptions): Generator<Attempt[]> {
  const width = options.width ?? Infinity;
  const isTooWide = first.width > width;
  const wrapped = (columns: number): number => (isTooWide ? Math.max(Math.floor(width / columns) - 4, 6) : Infinity);
  const isLarge = graph.nodes.size + graph.edges.size > MANY;
  const tight: Attempt = {
    ...natural,
    isTight: true,
    wrapNodesAt: wrapped(3),
    wrapOthersAt: Math.max(wrapped(3), Math.min(SHORT_LABEL, wrapped(1) - 4)),
    effort: 0.4,
  };
  const folded: Attempt = { ...tight, folds: true };
  const turned = (attempt: Attempt): Attempt => ({ ...attempt, flow: axisOf(natural.flow) === 0 ? SOUTH : EAST });
  const bothWays = (attempt: Attempt): Attempt[] => [attempt, turned(attempt)];
  const isChain =
    graph.edges.size === graph.nodes.size - 1 &&
    [...graph.nodes].every((node) => node.outgoing.size < 2 && node.incoming.size < 2);
  if (!isLarge && (!isTooWide || first.width < 1.6 * width)) yield [tight];
  if (isChain) yield [folded];
  const justTurned = turned({ ...natural, effort: 0.4 });
  // A tree is as tidy on its side, and not at all when folded.
  const isForest = graph.edges.size < graph.nodes.size && !graph.groups.length;
  if (isForest) yield [justTurned];
  yield isForest || isLarge ? bothWays(folded) : [...bothWays(folded), justTurned];
  if (isLarge) return;
  yield bothWays({ ...folded, wrapNodesAt: wrapped(5) });
  if (!isTooWide) return;
  yield bothWays({ ...folded, wrapNodesAt: wrapped(8), effort: 1 });
}
