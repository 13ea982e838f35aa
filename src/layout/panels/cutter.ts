import type { Graph } from '../../model/graph.js';
import type { LayoutOptions } from '../options.js';
import { PANEL_BUDGET } from '../tuning.js';
import type { Layout } from '../types.js';
import { Cuts } from './cuts.js';
import { type Excerpt, excerptOf } from './excerpt.js';
import { type Unit, unitsOf } from './units.js';

export type Layouter = (graph: Graph, options: LayoutOptions) => Layout;

/** What becomes of the nodes that are left when the time is up: no panels at all, or one last panel for all of them. */
export type WhenLate = 'give up' | 'one panel';

export interface Time {
  /** As `Date.now` counts. */
  readonly deadline: number;
  readonly whenLate: WhenLate;
}

export interface Draft {
  readonly excerpt: Excerpt;
  readonly layout: Layout;
  /** How many of the waiting units it takes. */
  readonly units: number;
}

/**
 * Fills panels one after the other. Each starts from the size of the one before, so in a large graph the work is a
 * few times that of laying out every node once.
 */
export class Cutter {
  private readonly cuts: Cuts = new Cuts();
  /** The next unit is the last. */
  private readonly waiting: Unit[];
  readonly isSmall: boolean;

  constructor(
    private readonly graph: Graph,
    private readonly options: LayoutOptions,
    private readonly layouter: Layouter,
    private readonly time?: Time,
  ) {
    this.waiting = unitsOf(graph).reverse();
    this.isSmall = graph.nodes.size <= PANEL_BUDGET.mostNodesSearched;
  }

  cutAll(): Draft[] {
    const drafts: Draft[] = [];
    let guess = this.isSmall ? Math.ceil(this.graph.nodes.size / 2) : 16;
    let placed = 0;
    while (this.waiting.length) {
      const fullest = this.fill(guess);
      if (!fullest) return this.time?.whenLate === 'one panel' ? [...drafts, this.draft(this.waiting.length)] : [];
      const draft = this.isSmall ? this.withFewerConnectors(fullest) : fullest;
      this.waiting.length -= draft.units;
      this.cuts.settle(draft.excerpt.ends, draft.excerpt.marks.keys());
      drafts.push(draft);
      const size = fullest.excerpt.nodes.length;
      guess = Math.min(Math.max(Math.ceil(size * 1.2), guess >> 1), PANEL_BUDGET.mostNodes);
      placed += draft.excerpt.nodes.length;
      this.options.onProgress?.(placed / Math.max(this.graph.nodes.size, 1));
    }
    return drafts;
  }

  /** The fullest panel that it finds in time. A unit that does not fit by itself is taken apart. */
  private fill(guess: number): Draft | undefined {
    const { waiting } = this;
    let best: Draft | undefined;
    let tooMany = Number.POSITIVE_INFINITY;
    let units = this.unitsWithin(guess);
    while (Date.now() < (this.time?.deadline ?? Number.POSITIVE_INFINITY)) {
      const { members, parts } = waiting[waiting.length - 1];
      const excerpt = members.length > 4 * PANEL_BUDGET.mostNodes ? undefined : this.excerpt(units);
      const isTooDense = units > 1 && (excerpt?.graph.edges.size ?? 0) > PANEL_BUDGET.mostEdges;
      const tried = excerpt && !isTooDense ? { excerpt, layout: this.layOut(excerpt), units } : undefined;
      if (tried && !tried.layout.score.overflow) best = tried;
      else tooMany = units;
      if (best) {
        units = Math.floor(Math.min((best.units + tooMany) / 2, 2 * best.units, waiting.length));
        if (!this.isSmall || units === best.units) return best;
      } else if (units > 1) units = Math.floor(units * 0.65);
      else if (tried && !parts.length) return tried.excerpt.marks.size ? this.draft(1, true) : tried;
      else {
        waiting.pop();
        for (const part of parts.toReversed()) waiting.push(part);
        tooMany = Math.max(parts.length, 2);
        units = Math.min(this.unitsWithin(guess), tooMany - 1);
      }
    }
    return best;
  }

  /** A panel that ends a little sooner may cut far fewer edges. */
  private withFewerConnectors(fullest: Draft): Draft {
    if (fullest.units === this.waiting.length) return fullest;
    const cost = ({ marks, nodes }: Excerpt): number => (marks.size + 2) / Math.max(nodes.length, 1);
    let best = { units: fullest.units, excerpt: fullest.excerpt };
    for (let units = fullest.units - 1; units >= fullest.units * 0.6; units--) {
      const excerpt = this.excerpt(units);
      if (cost(excerpt) < cost(best.excerpt)) best = { units, excerpt };
    }
    const draft = best.units === fullest.units ? fullest : this.draft(best.units);
    return draft.layout.score.overflow ? fullest : draft;
  }

  /** How many of the next units hold at most `size` members; at least one. */
  private unitsWithin(size: number): number {
    let units = 0;
    for (let room = size; units < this.waiting.length; units++) {
      room -= this.waiting[this.waiting.length - 1 - units].members.length;
      if (room < 0) break;
    }
    return Math.max(units, 1);
  }

  private excerpt(units: number, isTerse = false): Excerpt {
    const taken = this.waiting.slice(-units).reverse();
    const members = taken.flatMap((unit) => unit.members);
    return excerptOf(this.graph, members, this.cuts, isTerse);
  }

  private draft(units: number, isTerse = false): Draft {
    const excerpt = this.excerpt(units, isTerse);
    return { excerpt, layout: this.layOut(excerpt), units };
  }

  layOut(excerpt: Excerpt): Layout {
    const { height, effort, strategy = 'auto' } = this.options;
    return this.layouter(excerpt.graph, {
      ...this.options,
      height: height && Math.max(height - 1, 1),
      // There are many panels to try, so each gets less than a whole picture would.
      effort: this.isSmall && effort === 'best' ? 'normal' : 'fast',
      strategy: strategy === 'auto' && !this.isSmall ? 'layered' : strategy,
      onWarning: undefined,
      onProgress: undefined,
    });
  }
}
