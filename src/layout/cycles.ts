// Puts vertices in a row along which most arcs point forward. The rest will be drawn against the flow.
import { appended } from './numbers.js';
import type { Random } from './random.js';

export interface Arc {
  readonly from: number;
  readonly to: number;
  readonly weight: number;
}

export function arcsBy<T extends Arc>(count: number, arcs: readonly T[], end: 'from' | 'to'): T[][] {
  const lists: T[][] = [];
  for (let vertex = 0; vertex < count; vertex++) lists.push([]);
  for (let i = 0; i < arcs.length; i++) {
    const vertex = end === 'from' ? arcs[i].from : arcs[i].to;
    lists[vertex] = appended(lists[vertex], arcs[i]);
  }
  return lists;
}

/**
 * Each vertex's place in the reverse postorder of a depth-first search from `roots`, then from the sources, then
 * from the rest. This keeps to the story of the input: what closes a cycle is what goes back.
 */
export function depthFirstOrder(
  count: number,
  arcs: readonly Arc[],
  roots: readonly number[],
  random?: Random,
): number[] {
  const outgoing = arcsBy(count, random ? random.shuffled(arcs) : arcs, 'from');
  const isEntered = new Uint8Array(count);
  for (const arc of arcs) isEntered[arc.to] = 1;
  const all = [...isEntered.keys()];
  const nextArc = new Int32Array(count).fill(-1);
  const places = new Array<number>(count).fill(0);
  let place = count;
  for (const root of [...roots, ...all.filter((vertex) => !isEntered[vertex]), ...all]) {
    if (!place) break;
    if (nextArc[root] >= 0) continue;
    nextArc[root] = 0;
    for (const path = [root]; path.length; ) {
      const vertex = path[path.length - 1];
      const arc = outgoing[vertex][nextArc[vertex]++];
      if (!arc) places[path.pop() as number] = --place;
      else if (nextArc[arc.to] < 0) {
        nextArc[arc.to] = 0;
        path.push(arc.to);
      }
    }
  }
  return places;
}

/**
 * As `depthFirstOrder`, but a ring whose arcs run both ways is entered by both its halves. They then stand side by
 * side, where the search would go all the way round, and leave two long lines from its first vertex to its last.
 */
export function storyOrder(count: number, arcs: readonly Arc[], roots: readonly number[]): number[] {
  const places = depthFirstOrder(count, arcs, roots);
  if (arcs.every(({ from, to }) => places[from] < places[to])) return places;
  const pairs = new Set(arcs.map(({ from, to }) => from * count + to));
  const mutual = arcs.filter(({ from, to }) => pairs.has(to * count + from));
  const outgoing = arcsBy(count, mutual, 'from');
  const distances = new Int32Array(count);
  for (const { from: entrance } of mutual.sort((a, b) => places[a.from] - places[b.from])) {
    if (distances[entrance]) continue;
    distances[entrance] = 1;
    const queue = [entrance];
    for (const vertex of queue)
      for (const { to } of outgoing[vertex]) {
        if (!distances[to]) queue.push(to);
        distances[to] ||= distances[vertex] + 1;
      }
  }
  const returning = new Set(mutual.filter(({ from, to }) => distances[to] < distances[from]));
  if ([...returning].every(({ from, to }) => places[to] < places[from])) return places;
  const onward = arcs.filter((arc) => !returning.has(arc));
  return depthFirstOrder(count, onward, roots);
}

/**
 * Takes sinks to the end and sources to the front, and else the vertex that most arcs leave and fewest enter (Eades,
 * Lin and Smyth 1993). In a large tangle, a depth-first search would make one very long path instead.
 */
export function greedyOrder(count: number, arcs: readonly Arc[]): number[] {
  const [outgoing, incoming] = [arcsBy(count, arcs, 'from'), arcsBy(count, arcs, 'to')];
  const [leaving, entering] = [outgoing, incoming].map((lists) => lists.map((list) => list.length));
  const limit = 64;
  const bucketOf = (vertex: number): number =>
    !leaving[vertex] || !entering[vertex]
      ? 2 * limit + 1
      : limit + Math.max(Math.min(leaving[vertex] - entering[vertex], limit), -limit);
  // Queues rather than stacks keep the order shallow. A vertex that has moved on leaves a stale entry behind.
  const buckets = Array.from({ length: 2 * limit + 2 }, () => ({ queue: [] as number[], next: 0 }));
  for (let vertex = 0; vertex < count; vertex++) buckets[bucketOf(vertex)].queue.push(vertex);
  const places = new Array<number>(count).fill(-1);
  for (let first = 0, last = count - 1; first <= last; ) {
    const index = buckets.findLastIndex(({ queue, next }) => next < queue.length);
    const vertex = buckets[index].queue[buckets[index].next++];
    if (places[vertex] >= 0 || bucketOf(vertex) !== index) continue;
    places[vertex] = leaving[vertex] ? first++ : last--;
    for (const { to } of outgoing[vertex]) entering[to]--;
    for (const { from } of incoming[vertex]) leaving[from]--;
    for (const other of [...outgoing[vertex].map(({ to }) => to), ...incoming[vertex].map(({ from }) => from)])
      if (places[other] < 0) buckets[bucketOf(other)].queue.push(other);
  }
  return places;
}

/** Moves each vertex in turn to the place where the least weight points backward, until none gains. */
export function siftOrder(places: number[], arcs: readonly Arc[]): void {
  const [outgoing, incoming] = [arcsBy(places.length, arcs, 'from'), arcsBy(places.length, arcs, 'to')];
  for (let round = 0, hasMoved = true; round < 4 && hasMoved; round++) {
    hasMoved = false;
    for (let vertex = 0; vertex < places.length; vertex++) {
      const passes = [
        ...outgoing[vertex].map((arc) => ({ at: places[arc.to], change: arc.weight })),
        ...incoming[vertex].map((arc) => ({ at: places[arc.from], change: -arc.weight })),
      ].sort((a, b) => a.at - b.at);
      let [cost, least, current] = [0, 0, 0];
      let best = (passes[0]?.at ?? 0) - 0.5;
      passes.forEach(({ at, change }, i) => {
        cost += change;
        const next = passes[i + 1]?.at ?? at + 1;
        if (at < places[vertex]) current = cost;
        if (next > at && cost < least) [least, best] = [cost, (at + next) / 2];
      });
      if (least >= current) continue;
      places[vertex] = best;
      hasMoved = true;
    }
  }
}
