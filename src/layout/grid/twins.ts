// Twins have the same lines to the same neighbours, so the score cannot tell in which order they should stand.
import { groupBy } from '../numbers.js';
import type { Body, Problem } from '../problem/types.js';
import type { Places } from './levels.js';

export function twinsOf({ bodies, links }: Problem): Body[][] {
  const lines = bodies.map((): string[] => []);
  for (const { ends, heading } of links)
    ends.forEach(({ body, side }, end) => {
      const far = ends[1 - end];
      lines[body?.index ?? -1]?.push(
        [end, heading, side, far.side, far.slot, far.cells[0]?.index, far.frame?.index].join(),
      );
    });
  const loose = bodies.filter(({ pin }) => !pin);
  const alike = groupBy(loose, ({ index, frame }) => `${frame?.index} ${lines[index].sort().join(' ')}`);
  return [...alike.values()].filter((twins) => twins.length > 1);
}

/** Deals each set of twins back into its own places, in reading order. */
export function withTwinsInOrder(problem: Problem, places: Places): Places {
  const dealt = [...places];
  for (const twins of twinsOf(problem)) {
    const own = twins.map(({ index }) => places[index]).sort((a, b) => a[1] - b[1] || a[0] - b[0]);
    for (const [i, { index }] of twins.entries()) dealt[index] = own[i];
  }
  return dealt;
}
