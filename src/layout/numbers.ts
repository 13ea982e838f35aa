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

export function largest<T>(items: Iterable<T>, measure: (item: T) => number, least = 0): number {
  let most = least;
  for (const item of items) most = Math.max(most, measure(item));
  return most;
}

export function total<T>(items: Iterable<T>, measure: (item: T) => number): number {
  let sum = 0;
  for (const item of items) sum += measure(item);
  return sum;
}

/** The first item of the lowest cost. */
export function cheapest<T>(items: readonly T[], costOf: (item: T) => number): T {
  let best = items[0];
  let least = Infinity;
  for (const item of items) {
    const cost = costOf(item);
    if (cost < least) [best, least] = [item, cost];
  }
  return best;
}

export function groupBy<T, Key>(items: Iterable<T>, keyOf: (item: T) => Key): Map<Key, T[]> {
  const groups = new Map<Key, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

/** Counts of items by position, with quick sums over a range (a Fenwick tree). */
export class Tally {
  private readonly sums: Int32Array;

  constructor(private size: number) {
    this.sums = new Int32Array(size + 1);
  }

  /** Empties the positions below `size`. */
  clear(size: number): void {
    this.sums.fill(0, 0, size + 1);
    this.size = size;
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
    const [first, second] = [this.find(a), this.find(b)];
    this.parent[Math.max(first, second)] = Math.min(first, second);
  }
}
