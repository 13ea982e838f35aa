// Runs the program on the standard input with everyday graphs, and prints the bytecode of all that this has compiled.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Script } from 'node:vm';

const script = new Script(readFileSync(0, 'latin1'), { filename: 'easygraph.js' });
const program = script.runInThisContext()(createRequire(import.meta.url));

const manyEdges = Array.from({ length: 150 }, (_, at) => `[ n${(at * at) % (at + 7)} ] -> [ n${at + 1} ]`).join('\n');
const RUNS = [
  ['[ A ] --> [ B ]', 'ascii'],
  ['graph { flow: south; } ( G [ A ] { fill: red; } -- x --> [ B ], [ C ] ) [ C ] ..> [ D ] ==> [ A ]', 'boxart'],
  ['digraph { node [shape=box]; a -> b [label="x"]; a -> c; subgraph cluster_g { c -> d } }', 'boxart'],
  [manyEdges, 'boxart'],
];

const folder = mkdtempSync(join(tmpdir(), 'easygraph-'));
try {
  for (const [text, format] of RUNS) {
    writeFileSync(join(folder, 'input'), text);
    program.run([join(folder, 'input'), join(folder, 'output'), `--${format}`]);
  }
} finally {
  rmSync(folder, { recursive: true });
}
process.stdout.write(script.createCachedData());
