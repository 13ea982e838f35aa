import type { Diagnostic } from '../../src/index.js';
import { VIEWS, type View } from './views.js';

/** All that decides a result, and so all that a link carries. */
export interface Job {
  readonly source: string;
  readonly view: View;
  readonly seed: number;
}

export interface Result {
  readonly job: Job;
  /** Missing if the source has errors. */
  readonly output?: string;
  readonly summary: string;
  readonly diagnostics: readonly Diagnostic[];
}

export function toFragment({ source, view, seed }: Job): string {
  return `#${new URLSearchParams({ as: view.as, seed: String(seed), source })}`;
}

export function fromFragment(fragment: string): Job | undefined {
  const fields = new URLSearchParams(fragment.slice(1));
  const source = fields.get('source');
  if (source === null) return undefined;
  const seed = Number(fields.get('seed') ?? 1);
  return {
    source,
    view: VIEWS.find(({ as }) => as === fields.get('as')) ?? VIEWS[0],
    seed: Number.isSafeInteger(seed) && seed >= 0 ? seed : 1,
  };
}
