// Gives the remaining text its meaning: the title of a group, the label of an edge, or that of the graph.
import { quoted } from '../../../grammar/shared/problems.js';
import type { Reporter } from '../shared/reporter.js';
import type { Inset } from './bare.js';
import { ACROSS, type Direction, DOWN, DX, DY, EAST, isAcross, NORTH, SOUTH, WEST } from './compass.js';
import type { DrawnEdge, DrawnLabel, EdgeReader, Stretch } from './edges.js';
import type { Figure, Figures } from './figures.js';
import type { Area } from './outline.js';
import { areAligned, areaOf, type Phrase, type Phrases } from './phrases.js';
import { isPointSign } from './points.js';
import type { Cell } from './sheet.js';
import type { Wires } from './wires.js';

/** A line near a text, and how ill they go together. */
interface Candidate {
  readonly stretch: Stretch;
  readonly cell: Cell;
  readonly cost: number;
  /** Whether more than a blank or two lies between them, or a frame. */
  readonly isFar: boolean;
  /** The way from the text to the line. */
  readonly side: Direction;
}

/** How far a label may be from its line, in rows. A column counts half. */
const REACH = 3;
/** A label stands beside its line rather than above or below it, and to the right rather than to the left. */
const HABITS: readonly (readonly [toLine: Direction, cost: number])[] = [
  [WEST, 0],
  [EAST, 0.1],
  [SOUTH, 0.2],
  [NORTH, 0.3],
];
/** A line that leads by no more than this does so by habit alone. */
const LEAST_LEAD = 0.25;
const MOST_EDGES_A_LABEL = 100;
const PLACES: readonly string[] = ['above', 'right of', 'below', 'left of'];

function isLabelled({ edges, first }: Stretch): boolean {
  return edges[first][0]?.labels.length > 0;
}

export class Labeller {
  constructor(
    private readonly wires: Wires,
    private readonly figures: Figures,
    private readonly phrases: Phrases,
    private readonly lines: EdgeReader,
    private readonly reporter: Reporter,
  ) {}

  /** Gives the text that belongs to nothing in the picture. */
  run(insets: readonly Inset[]): Phrase[][] {
    const stray: Phrase[][] = [];
    for (const { rows, from } of insets) {
      const { cell, direction } = from;
      const stretch = this.lines.stretchAt(cell) ?? this.lines.stretchAt(this.wires.next(cell, direction));
      if (!stretch || !this.attach(stretch, { rows, cell, isInset: true })) stray.push([...rows]);
    }
    this.findTitles();
    const blocks: { rows: Phrase[]; candidates: Candidate[] }[] = [];
    for (const phrase of this.phrases.all) {
      if (phrase.isPlaced) continue;
      const rows = this.phrases.take(phrase, (next, last) => this.continues(next, last));
      blocks.push({ rows, candidates: this.candidatesFor(areaOf(rows)) });
    }
    // Those with the least choice come first, since a line that has a label is less likely to have another.
    const margin = ([best, next]: readonly Candidate[]): number => Math.min((next?.cost ?? 99) - (best?.cost ?? 0), 9);
    const isFar = ([best]: readonly Candidate[]): boolean => best?.isFar ?? true;
    blocks.sort((a, b) => +isFar(a.candidates) - +isFar(b.candidates) || margin(b.candidates) - margin(a.candidates));
    const labels = blocks.filter(({ rows, candidates }) => {
      const costOf = ({ stretch, cost }: Candidate): number => cost + (isLabelled(stretch) ? 0.75 : 0);
      const [best] = candidates.sort((a, b) => costOf(a) - costOf(b));
      const isOwn = best && !(best.isFar && isLabelled(best.stretch));
      if (isOwn && this.attach(best.stretch, { rows, cell: best.cell, isInset: false })) return true;
      stray.push(rows);
      return false;
    });
    for (const { rows, candidates } of labels) this.reportDoubt(rows[0], candidates);
    return stray.sort(([a], [b]) => a.y - b.y || a.left - b.left);
  }

  /** Warns of a label that is far from its line, or as near to the line of another edge, which has none. */
  private reportDoubt({ text, left, right, y }: Phrase, [best, next]: readonly Candidate[]): void {
    const isBeside = next && isAcross(best.side) && !isAcross(next.side) && best.cost < next.cost;
    const isTie = next && !isBeside && next.cost - best.cost <= LEAST_LEAD && !isLabelled(next.stretch);
    if (!isTie && !best.isFar) return;
    const { sheet } = this.wires;
    const side = PLACES[best.side >> 1];
    this.reporter.warning(
      sheet.span(sheet.at(left, y), sheet.at(right, y)),
      `the text ${quoted(text)} stands ${isTie ? 'between two lines' : 'apart from all lines'}; it is given to the one ${side} it`,
      'move it nearer to its line',
    );
  }

  private attach({ edges, first, end }: Stretch, label: DrawnLabel): boolean {
    const own: DrawnEdge[] = end - first > MOST_EDGES_A_LABEL ? [] : edges.slice(first, end).flat();
    for (const edge of own) edge.labels.push(label);
    this.reporter.countParts(own.length);
    return own.length > 0;
  }

  /** Whether a row is the next line of a label, rather than the label of another edge. */
  private continues(next: Phrase, last: Phrase): boolean {
    const [above] = this.candidatesFor(areaOf([last]));
    const [below] = this.candidatesFor(areaOf([next]));
    if (above?.stretch === below?.stretch) return true;
    const isBesideLine = (candidate: Candidate | undefined, { y }: Phrase): boolean =>
      candidate !== undefined && candidate.cost < 1.25 && this.wires.sheet.y(candidate.cell) >= y;
    return (
      areAligned(next, last) && !(isBesideLine(above, last) && isBesideLine(below, next) && next.left !== last.left)
    );
  }

  /** A title stands in the first rows of its frame, or else in the last. Of several texts it is the least like a label. */
  private findTitles(): void {
    const titles = new Map<Figure, { phrase: Phrase; cost: number }>();
    for (const phrase of this.phrases.all) {
      const { frame, y, left } = phrase;
      if (!frame || phrase.isPlaced || frame.rows.length || isPointSign(phrase.text)) continue;
      const row = y === frame.top + 1 ? 0 : y === frame.top + 2 ? 4 : y === frame.bottom - 1 ? 3 : undefined;
      const isByLine = (this.candidatesFor(areaOf([phrase]))[0]?.cost ?? 9) < 1.5;
      if (row === undefined || (row > 0 && isByLine && left !== frame.left + 2)) continue;
      const cost = row + (isByLine ? 2 : 0) + (left === frame.left + 2 ? 0 : 1);
      if (cost < (titles.get(frame)?.cost ?? Infinity)) titles.set(frame, { phrase, cost });
    }
    for (const [frame, { phrase }] of titles) {
      const isLabel = (row: Phrase): boolean => (this.candidatesFor(areaOf([row]))[0]?.cost ?? 9) < 1.5;
      const restsOnLine = (row: Phrase): boolean =>
        this.candidatesFor(areaOf([row])).some(({ cell, cost }) => cost < 1.25 && this.wires.sheet.y(cell) > row.y);
      frame.rows = this.phrases.take(
        phrase,
        (next, last) =>
          areAligned(next, last) &&
          !isPointSign(next.text) &&
          !(next.left === frame.left + 2 ? restsOnLine(next) : isLabel(next)),
      );
      frame.isTitleBelow = phrase.y === frame.bottom - 1 && frame.rows[0].y > frame.top + 1;
    }
  }

  /** The lines that can be seen from a text, each once, the likeliest first. */
  private candidatesFor({ left, right, top, bottom }: Area): Candidate[] {
    const found = new Map<Stretch, Candidate>();
    for (const [side, habit] of HABITS) {
      const [from, to] = isAcross(side) ? [top, bottom] : [left - 1, right + 1];
      for (let along = from; along <= to; along++) {
        const x = isAcross(side) ? (side === EAST ? right : left) : along;
        const y = isAcross(side) ? along : side === SOUTH ? bottom : top;
        const seen = this.look(x, y, side);
        if (!seen) continue;
        const isOverhung = !isAcross(side) && seen.cost >= 1 && !this.runsAlong(seen, x - left, right - x);
        const cost = seen.cost + habit + (x < left || x > right ? 0.5 : isOverhung ? 0.4 : 0);
        if (cost < (found.get(seen.stretch)?.cost ?? Infinity)) found.set(seen.stretch, { ...seen, cost });
      }
    }
    return [...found.values()].sort((a, b) => a.cost - b.cost);
  }

  /** Whether a line runs straight past both ends of a text, which are so many columns from one of its cells. */
  private runsAlong({ cell, stretch }: Candidate, before: number, after: number): boolean {
    const { wires } = this;
    const isStraight = (end: Cell): boolean =>
      (wires.used(end) === ACROSS && this.lines.stretchAt(end) === stretch) ||
      wires.isCrossing(end) ||
      (wires.sheet.isBlank(end) && wires.broken[end - 1] > 0);
    return isStraight(wires.sheet.step(cell, WEST, before)) && isStraight(wires.sheet.step(cell, EAST, after));
  }

  private look(x: number, y: number, side: Direction): Candidate | undefined {
    const { wires } = this;
    let isFramed = false;
    for (let steps = 1; steps <= (isAcross(side) ? 2 * REACH : REACH - 1); steps++) {
      const cell = wires.sheet.at(x + DX[side] * steps, y + DY[side] * steps);
      const stretch = this.lines.stretchAt(cell);
      if (stretch) {
        const runsPast = wires.used(cell) === (isAcross(side) ? DOWN : ACROSS);
        const isShared = stretch.end - stretch.first > 1;
        const distance = isAcross(side) ? Math.max(steps / 2, 1) : steps;
        const { from, to } = stretch.edges[stretch.first][0] ?? {};
        const isFar = isFramed || steps > (isAcross(side) ? 3 : 1);
        // A small loop is nearly all corners, and has its label at its far end.
        const isLoop = distance === 1 && from && from.figure === to?.figure;
        if (isLoop)
          return { stretch, cell, cost: [from, to].some(({ direction }) => direction === side) ? 0.5 : 1, isFar, side };
        return { stretch, cell, cost: distance + (runsPast ? 0 : 0.35) + (isShared ? 0.6 : 0), isFar, side };
      }
      if ((this.figures.borderAt(cell)?.kind ?? 'frame') !== 'frame' || this.phrases.at(cell)) break;
      isFramed ||= this.figures.borderAt(cell) !== undefined;
    }
    return undefined;
  }
}
