import type { NodeBox, Point, Rect } from '../../layout/types.js';
import { parseColor } from '../../model/color.js';
import { blockCaptions } from './captions.js';
import { borderArea, cellCentre } from './grid.js';
import { blend, PALETTE, textColor } from './paint.js';
import type { BoxGeometry, Drawing, Figure, Stroke } from './types.js';

/** A record or table. `inside` is the colour behind cells that have no fill of their own. */
export function drawFields(
  box: NodeBox,
  frame: BoxGeometry,
  fill: string | undefined,
  stroke: Stroke | undefined,
  inside: string,
): Drawing {
  const { node } = box;
  const colorOf = (name: string | undefined): string | undefined => (name ? parseColor(name, node) : undefined);
  const fills: Figure[] = [];
  const captions = box.fields.flatMap((cell) => {
    const own = colorOf(cell.field.fill);
    if (own) fills.push({ role: 'field', geometry: cellGeometry(cell, box, frame.radii[0]), fill: own });
    const color = colorOf(cell.field.color) ?? textColor(node, blend(own, inside));
    return blockCaptions(node, cell.label, color, borderArea(cell));
  });

  // Without a border, faint lines still tell the cells apart.
  const thin = { color: stroke?.color ?? PALETTE.groupBorder, width: 1 };
  const dividers = dividersOf(box).map(
    (ends): Figure => ({
      role: 'divider',
      geometry: { kind: 'line', points: ends.map(cellCentre), bendRadius: 0 },
      stroke: thin,
    }),
  );
  const shape: Figure = { role: 'shape', geometry: frame, fill, stroke: stroke ?? thin };
  // The border goes over the cells' fills.
  const body = fills.length ? [{ ...shape, stroke: undefined }, ...fills, { ...shape, fill: undefined }] : [shape];
  return { figures: [...body, ...dividers], captions };
}

/** A cell is round at the corners that it shares with the whole node. */
function cellGeometry(cell: Rect, box: Rect, radius: number): BoxGeometry {
  const [north, west] = [cell.y === box.y, cell.x === box.x];
  const [south, east] = [cell.y + cell.height === box.y + box.height, cell.x + cell.width === box.x + box.width];
  const round = (isShared: boolean): number => (isShared ? radius : 0);
  const radii = [round(north && west), round(north && east), round(south && east), round(south && west)] as const;
  return { kind: 'box', area: borderArea(cell), radii };
}

/** The ends of the inner lines. All four sides of a cell count, since a table may have holes. */
function dividersOf(box: NodeBox): [Point, Point][] {
  const lines: [Point, Point][] = [];
  for (const [across, along, depth, length] of [
    ['x', 'y', 'width', 'height'],
    ['y', 'x', 'height', 'width'],
  ] as const) {
    const sides = box.fields
      .flatMap((cell) =>
        [cell[across], cell[across] + cell[depth] - 1].map((at) => ({
          at,
          from: cell[along],
          to: cell[along] + cell[length] - 1,
        })),
      )
      .filter(({ at }) => at > box[across] && at < box[across] + box[depth] - 1)
      .sort((a, b) => a.at - b.at || a.from - b.from);
    const point = (at: number, offset: number): Point => (across === 'x' ? { x: at, y: offset } : { x: offset, y: at });
    let end: Point | undefined;
    for (const { at, from, to } of sides) {
      if (end?.[across] === at && from <= end[along]) end[along] = Math.max(end[along], to);
      else {
        end = point(at, to);
        lines.push([point(at, from), end]);
      }
    }
  }
  return lines;
}
