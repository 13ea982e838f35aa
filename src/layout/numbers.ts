/** The distinct values in ascending order. */
export function sortedDistinct(values: ArrayLike<number>): Float64Array {
  const sorted = new Float64Array(values).sort();
  let count = 0;
  for (let i = 0; i < sorted.length; i++) if (i === 0 || sorted[i] !== sorted[count - 1]) sorted[count++] = sorted[i];
  return count === sorted.length ? sorted : sorted.slice(0, count);
}

/** The first index whose value is at least `value`. */
export function firstAtLeast(sorted: ArrayLike<number>, value: number): number {
  let lo = 0;
  let hi = sorted.length;
  while (lo < hi) {
    const middle = (lo + hi) >> 1;
    if (sorted[middle] < value) lo = middle + 1;
    else hi = middle;
  }
  return lo;
}

/** The first index at which `holds` is true, in a list where it is true from some index on. */
export function firstWhere<T>(items: readonly T[], holds: (item: T) => boolean): number {
  let lo = 0;
  let hi = items.length;
  while (lo < hi) {
    const middle = (lo + hi) >> 1;
    if (holds(items[middle])) hi = middle;
    else lo = middle + 1;
  }
  return lo;
}

// These take arrays by index: most of a run is over before V8 has optimised it, and until then iterators are slow.
function listOf<T>(items: Iterable<T>): readonly T[] {
  return Array.isArray(items) ? items : [...items];
}

export function largest<T>(items: Iterable<T>, measure: (item: T) => number, least = 0): number {
  const list = listOf(items);
  let most = least;
  for (let i = 0; i < list.length; i++) most = Math.max(most, measure(list[i]));
  return most;
}

export function smallest<T>(items: Iterable<T>, measure: (item: T) => number, most = Infinity): number {
  const list = listOf(items);
  let least = most;
  for (let i = 0; i < list.length; i++) least = Math.min(least, measure(list[i]));
  return least;
}

export function total<T>(items: Iterable<T>, measure: (item: T) => number): number {
  const list = listOf(items);
  let sum = 0;
  for (let i = 0; i < list.length; i++) sum += measure(list[i]);
  return sum;
}

/** `list` with `item` at its end. Most lists here stay at one or two items, for which `push` would reserve seventeen. */
export function appended<T>(list: T[], item: T): T[] {
  if (list.length < 2) return list.length ? [list[0], item] : [item];
  list.push(item);
  return list;
}

/** Where each of a row of columns or rows begins, and last, where the row ends. */
export function startsOf(sizes: readonly number[], first = 0): number[] {
  const starts = [first];
  for (let i = 0; i < sizes.length; i++) starts.push(starts[i] + sizes[i]);
  return starts;
}

/** The first item of the lowest cost. */
export function cheapest<T>(items: readonly T[], costOf: (item: T) => number): T {
  let best = items[0];
  let least = Infinity;
  for (const item of items) {
    const cost = costOf(item);
    if (cost >= least) continue;
    best = item;
    least = cost;
  }
  return best;
}

export function groupBy<T, Key>(items: Iterable<T>, keyOf: (item: T) => Key): Map<Key, T[]> {
  const groups = new Map<Key, T[]>();
  const list = listOf(items);
  for (let i = 0; i < list.length; i++) {
    const item = list[i];
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

/** Counts of items by position, with quick sums over a range (a Fenwick tree). */
export class Tally {
  private readonly sums: number[];

  constructor(private readonly size: number) {
    this.sums = new Array<number>(size + 1).fill(0);
  }

  add(position: number, amount: number): void {
    for (let i = position + 1; i <= this.size; i += i & -i) this.sums[i] += amount;
  }

  /** How many items stand before `position`. */
  before(position: number): number {
    let sum = 0;
    for (let i = position; i > 0; i -= i & -i) sum += this.sums[i];
    return sum;
  }
}

/** Disjoint sets of the numbers below a size. A set is known by its lowest member. */
export class Partition {
  private readonly parent: Int32Array;

  constructor(size: number) {
    this.parent = new Int32Array(size);
    for (let i = 0; i < size; i++) this.parent[i] = i;
  }

  find(member: number): number {
    const { parent } = this;
    let at = member;
    while (parent[at] !== at) {
      parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  }

  join(a: number, b: number): void {
    const first = this.find(a);
    const second = this.find(b);
    this.parent[Math.max(first, second)] = Math.min(first, second);
  }
}

/** How many pairs of values are in the wrong order. With `weights`, a pair counts as the product of its two. */
export function countInversions(values: readonly number[], weights?: readonly number[]): number {
  const sorted = sortedDistinct(values);
  const seen = new Tally(sorted.length);
  let [all, inversions] = [0, 0];
  for (let i = 0; i < values.length; i++) {
    const position = firstAtLeast(sorted, values[i]);
    const weight = weights ? weights[i] : 1;
    inversions += weight * (all - seen.before(position + 1));
    seen.add(position, weight);
    all += weight;
  }
  return inversions;
}
