// Turns nets into edges.
import type { Reporter } from '../shared/reporter.js';
import { ACROSS, DOWN, sizeOf } from './compass.js';
import type { TextRow } from './contents.js';
import { type Figure, pointAt } from './figures.js';
import { takeHead } from './heads.js';
import { isPlainHead } from './marks.js';
import { type Net, type NetTracer, rootOf } from './nets.js';
import type { Cell } from './sheet.js';
import { BROKEN, edgeStyle, traitsOf } from './styles.js';
import type { End, Wires } from './wires.js';

export interface PlacedEnd extends End {
  figure: Figure;
}

export interface DrawnEdge {
  readonly from: PlacedEnd;
  readonly to: PlacedEnd;
  readonly style: string;
  readonly labels: DrawnLabel[];
}

export interface DrawnLabel {
  readonly rows: readonly TextRow[];
  /** The cell of the line at which it stands. */
  readonly cell: Cell;
  readonly isInset: boolean;
}

/** Line that the same edges run along: those from `first` up to `end` of a net's. */
export interface Stretch {
  readonly edges: readonly (readonly DrawnEdge[])[];
  readonly first: number;
  readonly end: number;
}

/** The most edges that a trunk with several sources and several targets may stand for, for each of its ends. */
const MOST_PAIRS_AN_END = 4;
const ONLY_GRAPHS = 'give each edge a line from box to box; sequence diagrams cannot be read';

export class EdgeReader {
  readonly edges: DrawnEdge[] = [];
  /** The nodes that stand for junctions. */
  readonly hubs: Figure[] = [];
  private readonly stretches: Stretch[] = [];
  private readonly numbers: Int32Array;

  constructor(
    private readonly wires: Wires,
    private readonly tracer: NetTracer,
    private readonly reporter: Reporter,
  ) {
    this.numbers = new Int32Array(wires.sheet.size);
    for (const net of tracer.all()) this.read(net);
  }

  stretchAt(cell: Cell): Stretch | undefined {
    return this.numbers[cell] ? this.stretches[this.numbers[cell] - 1] : undefined;
  }

  private read(net: Net): void {
    const { wires, reporter } = this;
    const ends = net.ends.filter((end): end is PlacedEnd => end.figure !== undefined);
    const loose = net.ends.filter((end) => !end.figure);
    if (!ends.length)
      reporter.warning(
        wires.sheet.span(loose.at(-1)?.cell ?? net.cells[0]),
        'this line joins nothing',
        'it is left out',
      );
    else
      for (const { cell } of loose)
        reporter.warning(wires.sheet.span(cell), 'this line ends nowhere', 'it is left out');
    if (ends.length === 1 && !loose.length)
      reporter.warning(wires.sheet.span(ends[0].cell), 'this line only leads to itself', 'it is left out');
    if (ends.length < 2) return;
    const hasMidwayHead = net.cells.some((cell) => wires.isMidwayHead(cell));
    this.dropFalseMarks(ends);
    if (hasMidwayHead) this.orient(ends);
    const [heads, tails] = [ends.filter((end) => end.marks.length), ends.filter((end) => !end.marks.length)];
    const junction = net.cells.find((cell) => sizeOf(wires.used(cell)) > 2 && !wires.isCrossing(cell)) ?? net.cells[0];
    const doubt = (message: string, hint?: string): void => reporter.warning(wires.sheet.span(junction), message, hint);

    if (net.hasCycle) doubt('these lines form a ring, which is read as if it were cut open', ONLY_GRAPHS);
    const nodes = ends.filter(({ figure }) => !figure.fields).map(({ figure }) => figure);
    if (ends.length > 2 && new Set(nodes).size < nodes.length)
      doubt('this junction is ambiguous: it joins two lines of one node, which may only touch or cross');
    if (tails.length === 1 || ends.length === 2) this.join(tails[0] ?? heads[0], (root, end) => [[root, end]]);
    else if (heads.length === 1) this.join(heads[0], (root, end) => [[end, root]]);
    else if (heads.length && tails.length && heads.length * tails.length <= MOST_PAIRS_AN_END * ends.length) {
      doubt(
        `this junction is ambiguous: each of its ${tails.length} sources is joined to each of its ${heads.length} targets`,
      );
      this.join(tails[0], (_, end) => (end.marks.length ? tails.map((tail) => [tail, end]) : []));
    } else if (!(heads.length && tails.length) && rootOf(ends))
      this.join(rootOf(ends) as PlacedEnd, (root, end) => [[root, end]]);
    else {
      doubt(
        `this junction is ambiguous: its ${ends.length} lines are joined at a node of the shape \`point\``,
        ONLY_GRAPHS,
      );
      const hub = this.hubAt(junction);
      const spoke = (end: PlacedEnd): [PlacedEnd, PlacedEnd] =>
        end.marks.length ? [hub, end] : [end, heads.length ? { ...hub, marks: heads[0].marks } : hub];
      this.join(hub, (_, end) => [spoke(end)]);
    }
  }

  /** People begin a line with `+`, which beside an arrow's head is no mark. */
  private dropFalseMarks(ends: readonly PlacedEnd[]): void {
    if (ends.some(({ marks }) => marks.length === 1 && isPlainHead(marks[0])))
      for (const end of ends) if (end.marks.length === 1 && this.wires.sheet.glyph(end.cell) === '+') end.marks = [];
  }

  /** Gives the ends the heads that stand somewhere along their lines, as in `--->---`. */
  private orient(ends: readonly PlacedEnd[]): void {
    const tails = new Set<End>();
    for (const end of ends) if (!end.marks.length && takeHead(this.wires, end) === 'away') tails.add(end);
    if (tails.size && ends.every((end) => !end.marks.length))
      for (const end of ends) if (!tails.has(end)) end.marks = ['open'];
  }

  private hubAt(cell: Cell): PlacedEnd {
    const figure = pointAt(this.wires.sheet, cell, '·');
    this.hubs.push(figure);
    return { cell, direction: 0, figure, target: cell, gap: 0, marks: [] };
  }

  /** Makes the edges that `pairsOf` gives for each end but the root, and notes which of them run along each cell. */
  private join(
    root: PlacedEnd,
    pairsOf: (root: PlacedEnd, end: PlacedEnd) => (readonly [PlacedEnd, PlacedEnd])[],
  ): void {
    const { cells, parents, ends, endCells } = this.tracer.trace(root.cell, root.direction);
    const traits = new Array<number>(cells.length);
    cells.forEach((cell, index) => {
      traits[index] = (traits[parents[index]] ?? 0) | this.traitsAt(cell);
    });
    const edges: DrawnEdge[][] = [];
    const firsts = new Array<number>(cells.length).fill(ends.length);
    const lasts = new Array<number>(cells.length).fill(-1);
    ends.forEach((end, number) => {
      if (end === root || !end.figure) return;
      const index = endCells[number];
      const style = edgeStyle(traits[index]);
      const own = pairsOf(root, end as PlacedEnd).map(([from, to]): DrawnEdge => ({ from, to, style, labels: [] }));
      for (const edge of own) this.reporter.checkLimit('edges', this.edges.push(edge), this.wires.sheet.span(end.cell));
      firsts[index] = Math.min(firsts[index], edges.length);
      lasts[index] = edges.push(own) - 1;
    });
    // The ends beyond a cell follow one another, since the cells are in depth-first order.
    for (let index = cells.length - 1; index >= 0; index--) {
      const [first, end, parent] = [firsts[index], lasts[index] + 1, parents[index]];
      if (first >= end) continue;
      const latest = this.stretches.at(-1);
      if (latest?.edges !== edges || latest.first !== first || latest.end !== end)
        this.stretches.push({ edges, first, end });
      if (!this.wires.isCrossing(cells[index])) this.numbers[cells[index]] = this.stretches.length;
      if (parent >= 0)
        [firsts[parent], lasts[parent]] = [Math.min(firsts[parent], first), Math.max(lasts[parent], end - 1)];
    }
  }

  /** Corners and crossings say nothing of the style. */
  private traitsAt(cell: Cell): number {
    const { wires } = this;
    const { sheet } = wires;
    const used = wires.used(cell);
    const isStraight = (used === ACROSS || used === DOWN) && wires.ink[cell] === 1;
    const before = wires.used(cell - 1) === ACROSS ? sheet.glyph(cell - 1) : '';
    return (
      (isStraight ? traitsOf(sheet.glyph(cell), before) : 0) | (wires.broken[cell] && sizeOf(used) < 4 ? BROKEN : 0)
    );
  }
}
