// Four arms are a crossing or a fork, and two `+` that touch are one line or two. The reading that gives proper edges wins.
import type { Reporter } from '../shared/reporter.js';
import { CROSS, EAST, has, isAcross, opposite, SOUTH } from './compass.js';
import { glyphAt, isJunction, isThick } from './glyphs.js';
import { takeHead } from './heads.js';
import type { Contact } from './linker.js';
import { type Net, type NetTracer, rootOf } from './nets.js';
import type { Cell } from './sheet.js';
import type { End, Wires } from './wires.js';

/** The cost of a line that has no head, or two. It is proper, but rarer than an arrow. */
const RARE = 1;
/** How often the lines of a picture may be traced in the search, which keeps it linear. */
const PASSES = 30;
const LEAST_WORK = 1_000_000;

export function resolveJunctions(
  wires: Wires,
  contacts: readonly Contact[],
  tracer: NetTracer,
  reporter: Reporter,
): void {
  const { sheet, crossings } = wires;
  const fourWays: Cell[] = [];
  let inkCount = 0;
  // Our classic box art, like Graph::Easy's, has these heads, and a sign of its own for a fork.
  let isClassic = false;
  for (let cell = 1; cell < sheet.size; cell++) {
    if (!wires.ink[cell]) continue;
    inkCount++;
    isClassic ||= '∧∨•'.includes(sheet.glyph(cell)) && wires.ink[cell] === 1;
    crossings[cell] = +(sheet.glyph(cell) !== '•');
    if (wires.isCrossing(cell)) fourWays.push(cell);
  }
  for (const end of wires.allEnds()) if (end.figure?.kind === 'bare' && !end.marks.length) takeHead(wires, end);
  if (isClassic) return;

  const growsFromBorders = linesGrowFromBorders(wires);
  const mostWork = tracer.work + PASSES * inkCount + LEAST_WORK;
  const netsAt = (cells: readonly Cell[]): Net[] => {
    const nets = cells.flatMap((cell) =>
      (wires.isCrossing(cell) ? [EAST, SOUTH] : [EAST]).map((way) => tracer.trace(cell, way)),
    );
    return nets.filter((net, index) => !nets.slice(0, index).some((other) => other.ends.includes(net.ends[0])));
  };
  const unsure = new Map<Cell, string>();

  /** Keeps a change if the nets around it cost less, or if `isLikely` when they only become a little more usual. */
  const attempt = (cells: readonly Cell[], flip: () => void, isLikely: (nets: Net[]) => boolean): boolean => {
    if (tracer.work > mostWork) {
      unsure.set(cells[0], 'the lines that meet here are too tangled to be told apart');
      return false;
    }
    const before = netsAt(cells);
    const isContact = cells.length > 1;
    if (!costOf(before) && !isContact) return false;
    const crossingsOf = (): number => cells.filter((cell) => wires.isCrossing(cell)).length;
    const crossedBefore = crossingsOf();
    flip();
    const after = netsAt(cells);
    const gain = costOf(before) - costOf(after);
    unsure.delete(cells[0]);
    const saving = isContact && gain === 0 ? lengthOf(wires, before) - lengthOf(wires, after) : 0;
    // Lines may run in neighbouring rows, but never in neighbouring columns.
    const isClose =
      Math.abs(gain) === RARE && cells[1] !== cells[0] + 1 && (gain > 0 ? before : after).some(isRareButLikely);
    if (saving || (isContact && (isClose || (gain <= 0 && before.some(hasLoopInTrunk)))))
      unsure.set(cells[0], 'these lines may join or only touch; the likelier reading is taken');
    // Down the page, a line that runs on through a bar is likelier than one that ends there right above another's start.
    const passes = saving && leadDown(after) ? crossingsOf() - crossedBefore : 0;
    if ((passes || saving) > 0) return true;
    if (gain > RARE || (gain > 0 && isLikely(before))) return true;
    flip();
    if (gain > 0) unsure.set(cells[0], 'lines may cross or join here; they are read as crossing');
    return false;
  };

  const tryContacts = (): boolean => {
    let hasChanged = false;
    for (const [cell, side] of contacts) {
      const flip = (): void => (has(wires.links[cell], side) ? wires.unlink(cell, side) : wires.link(cell, side));
      if (attempt([cell, sheet.step(cell, side)], flip, () => true)) hasChanged = true;
    }
    return hasChanged;
  };

  let doubtful = fourWays;
  if (growsFromBorders) {
    // One false contact would make all the forks of two nets look like crossings.
    for (let cell = 1; cell < sheet.size; cell++) if (!isThick(sheet.glyph(cell))) crossings[cell] = 0;
    tryContacts();
    doubtful = keepForks(wires, fourWays, tracer);
  }
  for (let round = 0, hasChanged = true; hasChanged && round < 4; round++) {
    hasChanged = tryContacts();
    for (const cell of doubtful) {
      const flip = (): void => {
        crossings[cell] ^= 1;
      };
      const isLikely = (nets: Net[]): boolean =>
        (growsFromBorders && '+┼'.includes(sheet.glyph(cell))) || isFork(wires, nets);
      if (wires.used(cell) === CROSS && attempt([cell], flip, isLikely)) hasChanged = true;
    }
  }
  for (const [cell, message] of unsure)
    reporter.warning(
      sheet.span(cell),
      message,
      'draw a crossing as `--|--`, and a fork as two junctions of three arms',
    );
}

/** Whether any line grows out of a junction in a border, as in the modern look. */
export function linesGrowFromBorders(wires: Wires): boolean {
  const { sheet } = wires;
  return wires.allEnds().some(({ figure, target, gap, marks }) => {
    if (!figure || figure.kind === 'bare' || figure.fields || figure.cluster || gap || marks.length) return false;
    return isJunction(glyphAt(sheet, target)) && !isThick(sheet.glyph(target));
  });
}

/** Leaves the four-way cells of a net forks if that gives proper edges. Gives the others, which become crossings. */
function keepForks(wires: Wires, fourWays: readonly Cell[], tracer: NetTracer): Cell[] {
  const pending = new Set(fourWays.filter((cell) => !isThick(wires.sheet.glyph(cell))));
  const doubtful = fourWays.filter((cell) => !pending.has(cell));
  for (const first of pending) {
    const net = tracer.trace(first, EAST);
    const own = net.cells.filter((cell) => pending.delete(cell));
    if (costOf([net]) > RARE) for (const cell of own) doubtful.push(cell);
  }
  for (const cell of doubtful) wires.crossings[cell] = 1;
  return doubtful;
}

/** How unlike an edge, or edges with one source or one target, these nets are. */
function costOf(nets: readonly Net[]): number {
  let cost = 0;
  for (const { ends, hasCycle } of nets) {
    const placed = ends.filter(({ figure }) => figure);
    const heads = placed.filter(({ marks }) => marks.length).length;
    const fewer = Math.min(heads, placed.length - heads);
    cost += (hasCycle ? 5 : 0) + 4 * (ends.length - placed.length);
    // Parallel edges never share a trunk, nor does a loop.
    if (placed.length > 2) cost += 2 * (placed.length - new Set(placed.map(({ figure }) => figure)).size);
    if (fewer > 1) cost += 3 * fewer;
    else if (fewer === 0) cost += placed.length < 3 || (!heads && rootOf(placed)) ? RARE : 5;
  }
  return cost;
}

/** A line with no head or two that leads on to another rank. One that turns back to its own is rather the bar of a fork. */
function isRareButLikely({ ends: [first, second, third] }: Net): boolean {
  return (
    second && !third && !first.marks.length === !second.marks.length && first.direction === opposite(second.direction)
  );
}

/** Whether most ends of these nets are upright. */
function leadDown(nets: readonly Net[]): boolean {
  const ends = nets.flatMap((net) => net.ends);
  return 2 * ends.filter(({ direction }) => isAcross(direction)).length < ends.length;
}

function hasLoopInTrunk({ ends }: Net): boolean {
  const sources = new Set(ends.map(({ figure, marks }) => !marks.length && figure));
  return ends.length > 2 && ends.some(({ figure, marks }) => marks.length && figure && sources.has(figure));
}

/** How far the edges of these nets reach in all, from the end that each trunk has alone. A column counts half. */
function lengthOf({ sheet }: Wires, nets: readonly Net[]): number {
  let length = 0;
  for (const { ends } of nets) {
    const tails = ends.filter(({ marks }) => !marks.length);
    const root = tails.length === 1 ? tails[0] : (ends.find(({ marks }) => marks.length) ?? ends[0]);
    for (const { cell } of ends)
      length += Math.abs(sheet.x(cell) - sheet.x(root.cell)) / 2 + Math.abs(sheet.y(cell) - sheet.y(root.cell));
  }
  return length;
}

/** Whether a line with two like ends is the bar of a fork: both turn the way of the stem, and stop level with it. */
function isFork({ sheet }: Wires, nets: readonly Net[]): boolean {
  const level = ({ target, direction }: End): number => (isAcross(direction) ? sheet.x(target) : sheet.y(target));
  return nets.some((bar, index) => {
    const [first, second] = bar.ends;
    if (bar.ends.length !== 2 || first.direction !== second.direction) return false;
    const isLike = (end: End): boolean =>
      end.direction === first.direction && !end.marks.length === !first.marks.length && level(end) === level(first);
    const stem = nets[1 - index]?.ends ?? [];
    return isLike(second) && stem.some(isLike) && stem.some((end) => end.direction === opposite(first.direction));
  });
}
