// Draws the lines without crossings between nodes that must stay where they are (Pach and Wenger 2001). A forest
// cuts nothing off, so it goes first. If each further line then leaves its nodes between the same neighbours as in a
// planar embedding, its ends lie in one face, and there is a way for it, however long.
import type { Drawing, Route } from '../drawing/drawing.js';
import type { Finisher } from '../finish/finisher.js';
import { type Box, cover, distance, emptyBox, type Pair, STEP_LENGTH } from '../geometry.js';
import { cheapest, Partition, total } from '../numbers.js';
import type { Link, Problem } from '../problem/types.js';
import type { Random } from '../random.js';
import { hasJoint, mayCoincide } from '../route/doors.js';
import type { DoorFilter } from '../route/router.js';
import { PLANAR_BUDGET, ROUTE_BUDGET } from '../tuning.js';
import { type Embedding, embed } from './planarity.js';
import { bodiesOf, type Skeleton } from './skeleton.js';

/**
 * `bare` has no lines. Only a link that names a side, a port or a joint can be forced to cross another. Nothing comes
 * back if the lines wind so much that the work runs out.
 */
export function thread({ problem, router, work }: Finisher, skeleton: Skeleton, bare: Drawing): Drawing | undefined {
  const centres = centresOf(problem, bare);
  const rotations = likeliestEmbedding(skeleton, centres, work.random).map((around, body) =>
    around.flatMap((other) =>
      body < other ? skeleton.between(body, other) : skeleton.between(body, other).toReversed(),
    ),
  );
  const admits: DoorFilter = ({ routes }, link, which) => {
    const body = bodiesOf(link)[which];
    const around = rotations[body]?.filter((other) => other === link || routes[other.index]) ?? [];
    const at = around.indexOf(link);
    if (hasJoint(link)) return () => true;
    if (at < 0 || around.length < 3) return (door) => !door.shared;
    const [from, to] = [at - 1, (at + 1) % around.length].map((i) => {
      const other = around.at(i) as Link;
      const { points } = routes[other.index] as Route;
      return bearing(centres[body], points.at(bodiesOf(other)[0] === body ? 0 : -1) as Pair);
    });
    const turned = (angle: number): number => (angle - from + 4) % 4;
    return ({ shared, point }) => !shared && turned(bearing(centres[body], point)) < (turned(to) || 4);
  };
  const limit = work.steps + PLANAR_BUDGET.stepsToThread[work.effort];
  const drawing = router.reroute(bare, forestFirst(problem, centres), ROUTE_BUDGET.far, limit, { admits });
  return drawing.routes.includes(undefined) ? undefined : drawing;
}

function centresOf({ bodies }: Problem, { boxes }: Drawing): Pair[] {
  return bodies.map(({ cells }) => {
    const bounds: Box = emptyBox();
    for (const { index } of cells) cover(bounds, boxes[index].lo, boxes[index].hi);
    return [(bounds.lo[0] + bounds.hi[0]) / 2, (bounds.lo[1] + bounds.hi[1]) / 2];
  });
}

/** From 0 to 4, clockwise. Unlike a true angle it is the same on every machine. */
function bearing(from: Pair, to: Pair): number {
  const [dx, dy] = [(to[0] - from[0]) * STEP_LENGTH[0], to[1] - from[1]];
  const slope = dx / (Math.abs(dx) + Math.abs(dy) || 1);
  return dy < 0 ? 1 + slope : 3 - slope;
}

function likeliestEmbedding({ count, edges }: Skeleton, centres: readonly Pair[], random: Random): Embedding {
  const embeddings = Array.from(
    { length: PLANAR_BUDGET.embeddingsThreaded },
    () => embed(count, random.shuffled(edges)) as Embedding,
  );
  const turnsAround = (around: readonly number[], body: number): number => {
    const angles = around.map((other) => bearing(centres[body], centres[other]));
    return angles.filter((angle, i) => angle < (angles.at(i - 1) as number)).length;
  };
  return cheapest(
    embeddings.flatMap((one) => [one, one.map((around) => around.toReversed())]),
    (one) => total(one.entries(), ([body, around]) => turnsAround(around, body)),
  );
}

/** The shortest forest, with the links that end at a frame; then the rest, the shortest first; and last the loops. */
function forestFirst({ links, bodies }: Problem, centres: readonly Pair[]): Link[] {
  const lengthOf = (link: Link): number => {
    const [from, to] = bodiesOf(link);
    return from < 0 || to < 0 ? Number.MAX_VALUE : distance(centres[from], centres[to]);
  };
  const trees = new Partition(bodies.length);
  const stages: Link[][] = [[], [], []];
  for (const link of links.toSorted((a, b) => lengthOf(a) - lengthOf(b))) {
    const [from, to] = bodiesOf(link);
    if (mayCoincide(...link.ends) || (from >= 0 && from === to)) stages[2].push(link);
    else if (from < 0 || to < 0) stages[0].push(link);
    else {
      stages[trees.find(from) === trees.find(to) ? 1 : 0].push(link);
      trees.join(from, to);
    }
  }
  return stages.flat();
}
