// What planarity depends on: the bodies, and which of them are joined. Loops and further parallel links change nothing.

import type { Pair } from '../geometry.js';
import { groupBy } from '../numbers.js';
import type { Link, Problem } from '../problem/types.js';
import { PLANAR_BUDGET } from '../tuning.js';
import { embed } from './planarity.js';

export class Skeleton {
  readonly count: number;
  /** In written order. */
  readonly edges: Pair[];
  private readonly links: Map<number, Link[]>;

  constructor(private readonly problem: Problem) {
    this.count = problem.bodies.length;
    const between = problem.links.filter(({ ends: [a, b] }) => a.body && b.body && a.body !== b.body);
    this.links = groupBy(between, (link) => this.keyOf(...bodiesOf(link)));
    this.edges = Array.from(this.links.values(), ([first]) => bodiesOf(first));
  }

  /** The links between two bodies, in either direction. */
  between(a: number, b: number): readonly Link[] {
    return (a < this.count && b < this.count && this.links.get(this.keyOf(a, b))) || [];
  }

  get isPlanar(): boolean {
    return embed(this.count, this.edges) !== undefined;
  }

  /** Names the K5 or the K3,3 that a graph which is not planar has in it (Kuratowski 1930). */
  obstruction(): string | undefined {
    if (this.edges.length > PLANAR_BUDGET.mostEdgesExplained) return undefined;
    let needed = this.edges;
    for (let at = needed.length - 1; at >= 0; at--) {
      const fewer = needed.toSpliced(at, 1);
      if (!embed(this.count, fewer)) needed = fewer;
    }
    const darts = groupBy([...needed, ...needed.map(([a, b]) => [b, a])], ([from]) => from);
    const onward = (vertex: number): number[] => (darts.get(vertex) ?? []).map(([, to]) => to);
    const forks = [...darts.keys()].filter((vertex) => onward(vertex).length > 2).sort((a, b) => a - b);
    if (forks.length === 5) return `separate paths join each of ${this.names(forks)} to each other`;
    const forkBeyond = (first: number): number => {
      let [from, to] = [forks[0], first];
      while (!forks.includes(to)) [from, to] = [to, onward(to).find((next) => next !== from) as number];
      return to;
    };
    const far = onward(forks[0]).map(forkBeyond);
    const [one, other] = [false, true].map((isFar) => this.names(forks.filter((fork) => far.includes(fork) === isFar)));
    return `separate paths join each of ${one} to each of ${other}`;
  }

  private names(bodies: readonly number[]): string {
    const names = bodies.map((body) => `\`${this.problem.bodies[body].cells[0].node.name}\``);
    return `${names.slice(0, -1).join(', ')} and ${names.at(-1)}`;
  }

  private keyOf(a: number, b: number): number {
    return Math.min(a, b) * this.count + Math.max(a, b);
  }
}

export function bodiesOf({ ends }: Link): Pair {
  return [ends[0].body?.index ?? -1, ends[1].body?.index ?? -1];
}
