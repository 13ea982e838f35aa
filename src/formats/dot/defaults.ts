import type { DotAttributes } from './document.js';

interface Planned {
  /** The index of the first element that takes the default. */
  readonly start: number;
  readonly name: string;
  readonly value: string;
}

/** These belong in the edge statement itself. */
const NEVER_DEFAULT = /^(?:tailport|headport)$/;

/** The `node [...]` or `edge [...]` statements of one block, which spare its elements from repeating themselves. */
export class Defaults {
  /** What is in force so far. */
  readonly current: Map<string, string>;
  /** The latest first. */
  private readonly planned: Planned[] = [];

  /** An attribute can be a default only from where on every element has it: DOT has no way to unset one. */
  constructor(
    outer: DotAttributes,
    elements: readonly { readonly index: number; readonly attributes: DotAttributes }[],
  ) {
    this.current = new Map(outer);
    for (const name of elements.at(-1)?.attributes.keys() ?? []) {
      if (NEVER_DEFAULT.test(name)) continue;
      const first = elements.findLastIndex(({ attributes }) => !attributes.has(name)) + 1;
      const counts = new Map<string, number>();
      let value = '';
      for (const { attributes } of elements.slice(first)) {
        const own = attributes.get(name) as string;
        counts.set(own, (counts.get(own) ?? 0) + 1);
        if ((counts.get(own) as number) > (counts.get(value) ?? 0)) value = own;
      }
      const count = counts.get(value) as number;
      const isWorthIt = count >= (first || name === 'label' ? 3 : 2) && 2 * count >= elements.length - first;
      if (isWorthIt && value !== outer.get(name)) this.planned.push({ start: elements[first].index, name, value });
    }
    this.planned.reverse().sort((a, b) => b.start - a.start);
  }

  /** Puts in force what is due at an element, and gives it. */
  advanceTo(index: number): [string, string][] {
    const due: [string, string][] = [];
    while (this.planned.length && this.planned[this.planned.length - 1].start <= index) {
      const { name, value } = this.planned.pop() as Planned;
      this.current.set(name, value);
      due.push([name, value]);
    }
    return due;
  }

  /** The attributes that an element must state itself. */
  ownOf({ index, attributes }: { readonly index: number; readonly attributes: DotAttributes }): [string, string][] {
    const defaultOf = (name: string): string | undefined =>
      this.planned.find((plan) => plan.name === name && plan.start <= index)?.value ?? this.current.get(name);
    return [...attributes].filter(([name, value]) => value !== defaultOf(name));
  }

  /** Whether further defaults come in force just after this element. */
  changesAfter(index: number): boolean {
    return this.planned.some(({ start }) => start === index + 1);
  }
}
