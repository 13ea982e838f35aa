import type { Diagnostic } from '../../src/index.js';
import { Compiler } from './compiler.js';
import { Editor, explain } from './editor.js';
import { fromFragment, type Job, type Result, toFragment } from './job.js';
import { Preview } from './preview.js';
import { createTabs } from './tabs.js';
import { VIEWS } from './views.js';

/** The files of docs/gallery, put in by the build. */
declare const EXAMPLES: readonly { title: string; source: string }[];

/** Browsers refuse to change the address many times a second. */
const ADDRESS_DELAY = 400;

function element<T extends HTMLElement = HTMLButtonElement>(id: string): T {
  return document.getElementById(id) as T;
}

const pane = element('output');
const status = element('status');
const examples = element<HTMLSelectElement>('examples');
const preview = new Preview(pane);
const compiler = new Compiler(show);
const editor = new Editor(element('editor'), () => update({ source: editor.text }));
const markTab = createTabs(element('tabs'), pane, (view) => update({ view }));

let job: Job = { source: '', view: VIEWS[0], seed: 1 };
let latest: Result | undefined;
let addressTimer: ReturnType<typeof setTimeout> | undefined;

function update(change: Partial<Job>): void {
  job = { ...job, ...change };
  markTab(job.view);
  pane.ariaBusy = 'true';
  compiler.submit(job);
  clearTimeout(addressTimer);
  addressTimer = setTimeout(() => {
    saveAddress();
    if (pane.ariaBusy === 'true') status.textContent = 'Laying out…';
  }, ADDRESS_DELAY);
}

function load(next: Job): void {
  job = next;
  editor.text = next.source;
  update({});
}

function saveAddress(): void {
  history.replaceState(null, '', toFragment(job));
}

/** While the source has errors, the last good picture stays, dimmed. */
function show(result: Result): void {
  const { output, summary, diagnostics } = result;
  const { view } = result.job;
  latest = result;
  if (output !== undefined) preview.show(output, view);
  pane.classList.toggle('stale', output === undefined);
  pane.ariaBusy = 'false';
  status.textContent = summary;
  editor.underline(diagnostics);
  element('problems').replaceChildren(...diagnostics.map(problemRow));
  for (const id of ['copy', 'download']) element(id).disabled = !output;
  for (const id of ['fit', 'reseed']) element(id).disabled = !view.isPicture;
}

function problemRow(diagnostic: Diagnostic): HTMLElement {
  const { place, severity } = diagnostic;
  const button = document.createElement('button');
  button.className = severity;
  button.textContent = `${place ? `${place.line}:${place.column} ` : ''}${severity}: ${explain(diagnostic)}`;
  button.addEventListener('click', () => editor.goTo(place));
  const row = document.createElement('li');
  row.append(button);
  return row;
}

async function copy(text: string, what: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    status.textContent = `Copied ${what}`;
  } catch {
    status.textContent = 'The browser did not allow copying';
  }
}

function download({ output = '', job: { view } }: Result): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([output], { type: 'application/octet-stream' }));
  link.download = view.file;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

examples.append(...EXAMPLES.map(({ title, source }) => new Option(title, source)));
examples.addEventListener('change', () => load({ ...job, source: examples.value, seed: 1 }));
element('editor').addEventListener('input', () => {
  examples.value = '';
});
element('reseed').addEventListener('click', () => update({ seed: job.seed + 1 }));
element('fit').addEventListener('click', () => {
  element('fit').ariaPressed = String(preview.toggleFit());
});
element('copy').addEventListener('click', () => copy(latest?.output ?? '', `the ${job.view.title} output`));
element('download').addEventListener('click', () => latest && download(latest));
element('share').addEventListener('click', () => {
  saveAddress();
  copy(location.href, 'a link to this graph');
});
window.addEventListener('hashchange', () => load(fromFragment(location.hash) ?? job));

load(fromFragment(location.hash) ?? { ...job, source: EXAMPLES[0].source });
