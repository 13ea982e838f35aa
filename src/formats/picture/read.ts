// Reads a drawing back into a graph. Each phase passes over the picture a fixed number of times.
import { quoted } from '../../../grammar/shared/problems.js';
import { GraphError } from '../../model/diagnostics.js';
import type { Graph } from '../../model/graph.js';
import { storeAll } from '../shared/importing.js';
import { Reporter } from '../shared/reporter.js';
import type { ReadContext } from '../types.js';
import { readBareText } from './bare.js';
import { Builder } from './build.js';
import { labelOf } from './contents.js';
import { endDoubts } from './doubts/ends.js';
import { pointDoubts } from './doubts/points.js';
import { mayHoldLine, textDoubts } from './doubts/texts.js';
import { EdgeReader } from './edges.js';
import { Figures } from './figures.js';
import { rewriteIdioms } from './idioms.js';
import { resolveJunctions } from './junctions.js';
import { Labeller } from './labels.js';
import { findMessage } from './lifelines.js';
import { linkLines } from './linker.js';
import { likelyMargin, markedOnly, withoutDelimiters } from './margin.js';
import { NetTracer } from './nets.js';
import { findOutlines, type Outlines } from './outlines.js';
import { areaOf, dropFalseLines, type Phrase, Phrases } from './phrases.js';
import { Sheet } from './sheet.js';

/** What all the tables of the phases take together. */
const BYTES_A_CELL = 64;

export function readPicture(text: string, context: ReadContext): Graph[] {
  const reporter = new Reporter(text, context);
  const { sheet, outlines } = drawingIn(text, reporter);
  const figures = new Figures(sheet, outlines, reporter);
  const arrow = findMessage(sheet, figures);
  if (arrow)
    reporter.warning(
      sheet.span(arrow),
      'this arrow leads from one line to another, as in a sequence diagram',
      'only lines from box to box can be read, so the edges will be wrong',
    );
  rewriteIdioms(sheet, figures);
  const { wires, contacts } = linkLines(sheet, figures);
  const tracer = new NetTracer(wires);
  dropFalseLines(wires, figures, tracer);
  const phrases = new Phrases(sheet, figures, wires);
  const { nodes, insets, doubts } = readBareText(wires, figures, phrases);
  if (figures.all.length + nodes.length === 0)
    throw new GraphError([
      { severity: 'error', message: 'the picture has no boxes', hint: 'a box has a closed border, as `+--+` draws it' },
    ]);
  resolveJunctions(wires, contacts, tracer, reporter);
  const lines = new EdgeReader(wires, tracer, reporter);
  const stray = new Labeller(wires, figures, phrases, lines, reporter).run(insets);
  for (const { span, message, hint } of [
    ...doubts,
    ...textDoubts(wires, [...figures.all, ...nodes], lines.edges),
    ...endDoubts(wires, figures, lines.edges),
    ...pointDoubts(wires, lines.edges),
  ])
    reporter.warning(span, message, hint);
  const graph = new Builder(sheet, reporter).build([...figures.all, ...nodes, ...lines.hubs], lines.edges);

  const caption = [stray[0], stray.at(-1)].find((rows) => rows && isCaption(sheet, rows) && !rows.some(mayHoldLine));
  for (const rows of stray) {
    const [{ left, right, y, text: words }] = rows;
    const span = sheet.span(sheet.at(left, y), sheet.at(right, y));
    if (rows !== caption)
      reporter.warning(span, `the text ${quoted(words)} belongs to no box or line`, 'it is left out');
    else storeAll(graph, [['label', labelOf(rows)]], reporter, span);
  }
  if (caption && caption[0].y > (figures.all[0] ?? nodes[0]).top) graph.store('labelpos', 'bottom');
  return [graph];
}

/** The picture without the comment that it stands in. A marker is a part of the drawing if a box needs it or lacks it. */
function drawingIn(source: string, reporter: Reporter): { sheet: Sheet; outlines: Outlines } {
  const drawingOf = (text: string): { sheet: Sheet; outlines: Outlines; count: number } => {
    const sheet = new Sheet(text, (cells) => {
      reporter.checkLimit('area', cells, { offset: 0, length: 1 });
      reporter.foresee(BYTES_A_CELL * cells);
    });
    const outlines = findOutlines(sheet);
    return { sheet, outlines, count: outlines.single.length + outlines.clusters.length };
  };
  const text = withoutDelimiters(source);
  const whole = drawingOf(text);
  const margin = likelyMargin(text);
  if (!margin) return whole;
  const lines = text.split('\n');
  const code = lines.findIndex((line, y) => !margin.isMarked[y] && line.trim() !== '');
  const marked = drawingOf(markedOnly(margin));
  if (marked.count < whole.count || (marked.count === 0 && code >= 0)) return whole;
  if (code >= 0) {
    const offset = whole.sheet.span(whole.sheet.at(0, code)).offset + lines[code].search(/\S/);
    reporter.warning({ offset, length: lines[code].trim().length }, 'only the comment is read, not the text around it');
  }
  return marked;
}

/** Whether a text stands centred above or below all the rest, as the label of a graph does. */
function isCaption(sheet: Sheet, rows: readonly Phrase[]): boolean {
  const { left, right, top, bottom } = areaOf(rows);
  const drawn = { left: Infinity, right: 0, top: Infinity, bottom: 0 };
  for (let cell = 1; cell < sheet.size; cell++) {
    const [x, y] = [sheet.x(cell), sheet.y(cell)];
    if (sheet.isBlank(cell) || (y >= top && y <= bottom && x >= left && x <= right)) continue;
    [drawn.left, drawn.right] = [Math.min(drawn.left, x), Math.max(drawn.right, x)];
    [drawn.top, drawn.bottom] = [Math.min(drawn.top, y), y];
  }
  const standsApart = bottom < drawn.top - 1 || top > drawn.bottom + 1;
  return standsApart && Math.abs(left + right - drawn.left - drawn.right) <= 2;
}
