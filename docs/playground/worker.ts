import { type Diagnostic, GraphError, parse, render } from '../../src/index.js';
import type { Job, Result } from './job.js';

const SEARCH_SECONDS = 5;

function count(size: number, noun: string): string {
  return `${size} ${noun}${size === 1 ? '' : 's'}`;
}

function run(job: Job): Result {
  const { source, view, seed } = job;
  const diagnostics: Diagnostic[] = [];
  const onWarning = (warning: Diagnostic): void => void diagnostics.push(warning);
  if (!source.trim()) return { job, output: '', summary: 'Type a graph, or pick an example', diagnostics };
  try {
    const graph = parse(source, { onWarning });
    const output = render(graph, { as: view.as, seed, timeout: SEARCH_SECONDS, onWarning });
    const summary = `${count(graph.nodes.size, 'node')}, ${count(graph.edges.size, 'edge')}, seed ${seed}`;
    return { job, output, summary, diagnostics };
  } catch (error) {
    const errors: readonly Diagnostic[] =
      error instanceof GraphError ? error.diagnostics : [{ severity: 'error', message: `internal error: ${error}` }];
    const summary = count(errors.filter(({ severity }) => severity === 'error').length, 'error');
    return { job, summary, diagnostics: [...errors, ...diagnostics] };
  }
}

self.onmessage = ({ data }: MessageEvent<Job>): void => self.postMessage(run(data));
