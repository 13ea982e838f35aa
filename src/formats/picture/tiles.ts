// Boxes that lack four free corners: they share walls, as the parts of an autosplit do, or a line leaves a corner.
import { type Direction, EAST, flanksOf, has, NORTH, opposite, SIDES, SOUTH, sizeOf, WEST } from './compass.js';
import { glyphAt, isJunction, isLetter, isThick } from './glyphs.js';
import type { Area } from './outline.js';
import type { Cell, Sheet } from './sheet.js';

interface Tile extends Area {
  readonly corners: readonly Cell[];
}

/** Rectangles of line with text in them, among the cells that no outline owns. Those that share corners come together. */
export function findTiles(sheet: Sheet, owners: Int32Array): Area[][] {
  const linksTo = (cell: Cell, side: Direction): boolean => {
    const next = sheet.step(cell, side);
    const [own, other] = [glyphAt(sheet, cell), glyphAt(sheet, next)];
    return !owners[next] && other.kind !== 'head' && has(own.arms, side) && has(other.arms, opposite(side));
  };
  const isCorner = (cell: Cell): boolean => isJunction(glyphAt(sheet, cell)) && !isThick(sheet.glyph(cell));
  const armCount = (cell: Cell): number =>
    sizeOf(SIDES.reduce((arms, side) => arms | (+linksTo(cell, side) << side), 0));

  /** Walks clockwise, and takes the first turn to the right each time. */
  const tileAt = (start: Cell): Tile | undefined => {
    const corners: Cell[] = [];
    let cell = start;
    for (const side of [EAST, SOUTH, WEST, NORTH]) {
      const turn = flanksOf(side)[side === EAST || side === NORTH ? 1 : 0];
      do {
        if (!linksTo(cell, side)) return undefined;
        cell = sheet.step(cell, side);
      } while (!isCorner(cell) || !linksTo(cell, turn));
      corners.push(cell);
    }
    if (cell !== start) return undefined;
    return {
      left: sheet.x(start),
      top: sheet.y(start),
      right: sheet.x(corners[1]),
      bottom: sheet.y(corners[1]),
      corners,
    };
  };

  const byCorner = new Map<Cell, Tile[]>();
  const [tiles, empty]: Tile[][] = [[], []];
  const add = (tile: Tile): void => {
    tiles.push(tile);
    for (const corner of tile.corners) byCorner.set(corner, [...(byCorner.get(corner) ?? []), tile]);
  };
  for (let cell = 1; cell < sheet.size; cell++) {
    if (owners[cell] || !isCorner(cell) || !linksTo(cell, SOUTH)) continue;
    const tile = tileAt(cell);
    const content = tile && contentOf(sheet, tile, owners);
    if (tile && content === 'text') add(tile);
    else if (tile && content === 'nothing') empty.push(tile);
  }
  // An empty one is a box only in the midst of others.
  for (const tile of empty.filter(({ corners }) => corners.filter((cell) => byCorner.has(cell)).length > 2)) add(tile);

  const seen = new Set<Tile>();
  const clusters: Tile[][] = [];
  for (const first of tiles) {
    if (seen.has(first)) continue;
    const cluster = new Set([first]);
    for (const tile of cluster) {
      seen.add(tile);
      for (const corner of tile.corners) for (const other of byCorner.get(corner) ?? []) cluster.add(other);
    }
    // Lines that cross can enclose a label too, but never without a crossing at a corner.
    const counts = [...cluster].flatMap((tile) => tile.corners.map(armCount));
    const freeCorners = counts.filter((count) => count === 2).length;
    if (cluster.size > 1 ? freeCorners >= 3 : freeCorners >= 2 && !counts.includes(4)) clusters.push([...cluster]);
  }
  return clusters;
}

/** Stops at the first line or box inside, so tiles within tiles cost no more than their borders. */
function contentOf(sheet: Sheet, { left, right, top, bottom }: Area, owners: Int32Array): 'text' | 'lines' | 'nothing' {
  let [hasText, isBlank] = [false, true];
  for (let y = top + 1; y < bottom; y++)
    for (let x = left + 1; x < right; x++) {
      const cell = sheet.at(x, y);
      const glyph = glyphAt(sheet, cell);
      const isCorner = isJunction(glyph) && has(glyphAt(sheet, sheet.at(x, y + 1)).arms, NORTH);
      if (owners[cell] || isCorner || '|│'.includes(sheet.glyph(cell))) return 'lines';
      hasText ||= isLetter(sheet.code(cell));
      isBlank &&= glyph.kind === 'blank';
    }
  return hasText ? 'text' : isBlank ? 'nothing' : 'lines';
}
