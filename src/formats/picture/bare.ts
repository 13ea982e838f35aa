// Text at which lines stop is a label that interrupts its line, or a node without a border.
import { quoted } from '../../../grammar/shared/problems.js';
import { DX, DY, EAST, has, isAcross, opposite, SOUTH } from './compass.js';
import type { TextRow } from './contents.js';
import { type Doubt, doubtText } from './doubts/doubt.js';
import type { Figure, Figures } from './figures.js';
import { glyphAt } from './glyphs.js';
import { nextHead } from './heads.js';
import { reachOf } from './linker.js';
import { headName } from './marks.js';
import { areAligned, areaOf, areCentred, type Phrase, type Phrases } from './phrases.js';
import { isPointSign } from './points.js';
import type { Cell } from './sheet.js';
import type { End, Wires } from './wires.js';

/** A label that stands in a line. */
export interface Inset {
  readonly rows: readonly Phrase[];
  /** The end before it, and the one behind it or else that at the box up to which it reaches. */
  readonly from: End;
  readonly to: End;
}

const BRACKETS: Readonly<Record<string, string>> = { '[]': 'rect', '()': 'rounded', '<>': 'diamond' };
/** The dots that widen a bare label until its lines meet it. */
const FILLER = /^[.·]+(?: +|$)| +[.·]+$/g;

export interface BareText {
  readonly nodes: Figure[];
  readonly insets: Inset[];
  readonly doubts: Doubt[];
}

export function readBareText(wires: Wires, figures: Figures, phrases: Phrases): BareText {
  return new BareTextReader(wires, figures, phrases).run();
}

class BareTextReader {
  private readonly nodes: Figure[];
  private readonly doubts: Doubt[] = [];
  /** The rows that are labels, unless they turn out to be a part of a node. */
  private readonly inLines: Map<Phrase, Inset> = new Map();
  private readonly hasBoxes: boolean;

  constructor(
    private readonly wires: Wires,
    private readonly figures: Figures,
    private readonly phrases: Phrases,
  ) {
    this.nodes = [...figures.points];
    this.hasBoxes = figures.all.length > 0;
  }

  run(): BareText {
    const { wires, nodes, doubts } = this;
    for (const end of wires.allEnds()) if (!end.figure) aim(wires, this.phrases, end);
    this.addFilledNodes();
    // Our classic box art, like Graph::Easy's, has these heads, and every label beside its line.
    if (!wires.sheet.holds('∧∨')) this.findInsets();
    this.addOtherNodes();
    const insets = [...new Set(this.inLines.values())].filter(({ rows }) => rows.every((row) => !row.isPlaced));
    for (const inset of insets) leadThrough(wires, inset);
    return { nodes, insets, doubts };
  }

  /** Fillers show how far a node reaches, and hold its rows together however these are set. */
  private addFilledNodes(): void {
    const { phrases } = this;
    const filled = new Set(phrases.all.filter(({ text }) => text.search(FILLER) >= 0));
    const joins = (next: Phrase, last: Phrase): boolean =>
      !isTitle(next) && (filled.has(next) || filled.has(last) || areAligned(next, last));
    for (const phrase of filled) {
      if (phrase.isPlaced || !phrase.ends.length || !isFiller(phrase)) continue;
      const block = phrases.gather(phrase, joins);
      this.addNode(block, block.every(isFiller) ? block : withoutFiller(block));
    }
  }

  private findInsets(): void {
    const { wires, figures, phrases, inLines, hasBoxes } = this;
    const hasHeads = wires.allEnds().some(({ marks }) => marks.length);
    for (const phrase of phrases.all) {
      if (phrase.isPlaced || inLines.has(phrase) || !phrase.ends.length || isPointSign(phrase.text)) continue;
      const shape = hasBoxes ? undefined : bracketShape(phrase.text);
      if (shape && !(shape === 'rounded' && phrase.ends.every((end) => end.gap === 0))) continue;
      const inset = insetAt(wires, figures, phrases, phrase);
      if (!inset) continue;
      const ends = [inset.from, inset.to];
      // In `a -- b -- c`, all three are nodes.
      if (hasBoxes || figures.points.length || ends.some((end) => leadsToHead(wires, end)))
        for (const row of inset.rows) inLines.set(row, inset);
      else if (hasHeads || !ends.every((end) => farEndOf(wires, end)))
        this.doubts.push(
          doubtText(wires.sheet, phrase, 'a node, but may be the label of its line', 'draw a box around a node'),
        );
    }
  }

  private addOtherNodes(): void {
    const signs = new Set(this.figures.points.map(({ rows }) => rows[0].text));
    for (const phrase of this.phrases.all) {
      const { text, ends } = phrase;
      const shape = bracketShape(text);
      // A sign of ASCII without a line may be anything, unless other points have it.
      const isLonePoint = isPointSign(text) && (text > '\x7f' || signs.has(text));
      if (phrase.isPlaced || this.inLines.has(phrase) || !(ends.length || isLonePoint || (shape && !this.hasBoxes)))
        continue;
      const block = this.phrases.take(phrase, (next, last) => this.continues(next, last) || (isFiller(next) && !shape));
      if (shape && block.length === 1) this.addNode(block, [{ ...phrase, text: text.slice(1, -1).trim() }], shape);
      else this.addNode(block, withoutFiller(block));
    }
  }

  /** Whether two rows are lines of one text. */
  private continues(next: Phrase, last: Phrase): boolean {
    const { wires, inLines } = this;
    const { sheet } = wires;
    const [upper, lower] = next.y < last.y ? [next, last] : [last, next];
    if ([next, last].some(({ text }) => isPointSign(text)) || isTitle(next)) return false;
    if (bracketShape(upper.text)) return false;
    // Under a word, a text in parentheses is a remark.
    if (bracketShape(lower.text)) return bracketShape(lower.text) === 'rounded' && areAligned(next, last);
    const [own, others] = [next, last].map(({ ends }) => ends.filter(({ direction }) => isAcross(direction)));
    const offsets = own.flatMap(({ cell, direction }) =>
      others.filter((other) => other.direction === direction).map((other) => sheet.x(other.cell) - sheet.x(cell)),
    );
    if (!offsets.length) return areAligned(next, last) && !(inLines.has(next) && own.length);
    // Lines stop level with each other at one text, and each close by its word at a list of nodes.
    if (offsets.some((offset) => offset !== 0) || !areCentred(next, last)) return false;
    if (next.left !== last.left && next.right !== last.right) return true;
    const isList = [...next.ends, ...last.ends].every((end) => farEndOf(wires, end)?.figure?.kind === 'box');
    if (this.hasBoxes && !isList && next.y > last.y && !inLines.has(next)) {
      const reading = `a node of its own, but may be the second line of ${quoted(last.text)}`;
      this.doubts.push(doubtText(sheet, next, reading, 'leave a row between two nodes'));
    }
    return false;
  }

  private addNode(block: readonly Phrase[], rows: TextRow[], shape = 'none'): void {
    const node: Figure = { ...areaOf(block), kind: 'bare', shape, border: 'solid', rows, parent: block[0].frame };
    this.nodes.push(node);
    for (const row of block) for (const end of row.ends) end.figure = node;
  }
}

function isFiller({ text }: TextRow): boolean {
  return /^[.· ]+$/.test(text);
}

function withoutFiller(block: readonly Phrase[]): TextRow[] {
  return block.filter((row) => !isFiller(row)).map((row) => ({ ...row, text: row.text.replace(FILLER, '') }));
}

/** Whether a text at which no line stops stands where a frame has its title. */
function isTitle({ frame, ends, left, y }: Phrase): boolean {
  return frame?.rows.length === 0 && ends.length === 0 && y === frame.top + 1 && left === frame.left + 2;
}

function bracketShape(text: string): string | undefined {
  return text.length > 2 && !/[\])>] /.test(text.slice(0, -2)) ? BRACKETS[text[0] + text[text.length - 1]] : undefined;
}

/** Finds the text ahead of an end. An upright line may pass a short word by a column or two. */
function aim({ sheet }: Wires, phrases: Phrases, end: End): void {
  const { cell, direction } = end;
  for (const drift of isAcross(direction) ? [0] : [0, 1, -1, 2, -2])
    for (let gap = 0; gap <= reachOf(direction); gap++) {
      const target = sheet.at(
        sheet.x(cell) + drift + DX[direction] * (gap + 1),
        sheet.y(cell) + DY[direction] * (gap + 1),
      );
      const phrase = phrases.at(target);
      if (phrase) {
        phrase.ends.push(Object.assign(end, { target, gap }));
        return;
      }
      if (!sheet.isBlank(target)) break;
    }
}

/** A text stands in a line if that comes without a head and goes on straight, and no other stops there. */
function insetAt(wires: Wires, figures: Figures, phrases: Phrases, phrase: Phrase): Inset | undefined {
  const { sheet } = wires;
  const [first] = phrase.ends;
  const rows = [phrase];
  if (!isAcross(first.direction))
    for (
      let next = phrases.beside(phrase, 1);
      next && rows.length < 4 && first.direction === SOUTH;
      next = phrases.beside(next, 1)
    )
      rows.push(next);
  const ends = rows.flatMap((row) => row.ends);
  if (ends.length > 2 || ends.some((end) => end.marks.length || end.direction % 2)) return undefined;
  const [, second] = ends;
  if (second) {
    const isStraight =
      second.direction === opposite(first.direction) &&
      (isAcross(first.direction) || sheet.x(first.cell) === sheet.x(second.cell));
    return isStraight ? { rows, from: first, to: second } : undefined;
  }
  // The text reaches up to the box.
  const { left, right, top, bottom } = areaOf(rows);
  const last = isAcross(first.direction)
    ? sheet.at(first.direction === EAST ? right : left, top)
    : sheet.at(sheet.x(first.cell), first.direction === SOUTH ? bottom : top);
  const steps = last && isAcross(first.direction) && sheet.isBlank(sheet.step(last, first.direction)) ? 2 : 1;
  const target = last && sheet.step(last, first.direction, steps);
  const figure = figures.borderAt(target);
  if (figure?.kind !== 'box') return undefined;
  const hasHead = glyphAt(sheet, target).points === first.direction;
  return { rows, from: first, to: { ...first, figure, target, marks: hasHead ? [headName(sheet.glyph(target))] : [] } };
}

function leadThrough(wires: Wires, { rows, from, to }: Inset): void {
  for (const row of rows) row.isPlaced = true;
  if (to.figure) Object.assign(from, to);
  else {
    for (const end of [from, to]) wires.removeEnd(end);
    wires.link(from.cell, from.direction, to.cell);
  }
}

function leadsToHead(wires: Wires, end: End): boolean {
  return (
    straightBehind(wires, end).some((cell) => wires.glyph(cell).kind === 'head') || nextHead(wires, end) !== undefined
  );
}

/** The other end of a line, if that is straight. */
function farEndOf(wires: Wires, end: End): End | undefined {
  return wires.endAt(straightBehind(wires, end).at(-1) as Cell, opposite(end.direction));
}

function straightBehind(wires: Wires, { cell, direction }: End): Cell[] {
  const back = opposite(direction);
  const cells = [cell];
  for (let at = cell; has(wires.links[at], back); cells.push(at)) at = wires.next(at, back);
  return cells;
}
