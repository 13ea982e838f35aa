import type { EdgeLabel, EdgePath, Point } from '../../layout/types.js';
import type { Edge } from '../../model/edge.js';
import { fontOf } from '../../model/graphic/font.js';
import { type Area, boundsOf, CELL_HEIGHT, CELL_WIDTH } from '../../model/graphic/geometry.js';
import type { Alignment } from '../../model/label.js';
import { type ArrowLook, addArrow } from './arrows.js';
import { plateOf } from './boxes.js';
import { letteringOf, paragraphIn, within } from './captions.js';
import { meet, type Target } from './ends.js';
import { cellArea, cellCentre, inset } from './grid.js';
import { blend, colorOr, legible, PALETTE, strokeOf, textColor } from './paint.js';
import type { Caption, Drawing, Figure, Stroke } from './types.js';

export interface EdgeContext {
  readonly backdrop: string;
  readonly start: Target | undefined;
  readonly end: Target | undefined;
  /** Whether it runs into its target on a trunk that it shares. */
  readonly sharesEnd: boolean;
}

const BEND_RADIUS = 8;
/** From a line to its label. */
const LABEL_GAP = { x: 5, y: 2 };

export function drawEdge(path: EdgePath, context: EdgeContext): Drawing {
  const { edge } = path;
  const { backdrop } = context;
  const style = edge.get('style') ?? 'solid';
  const color = colorOr(edge, 'color', legible(backdrop, PALETTE.line, PALETTE.lightLine));
  const stroke = color ? strokeOf(style, color, backdrop) : undefined;
  const figures = stroke && style !== 'invisible' && path.points.length > 1 ? drawLine(path, stroke, context) : [];

  const background = colorOr(edge, 'background', undefined);
  const ink = colorOr(edge, 'labelcolor', undefined) ?? textColor(edge, blend(background, backdrop), PALETTE.quietText);
  const captions = path.labels.flatMap((label): Caption[] => {
    const lettering = letteringOf(label, fontOf(edge), within(cellArea(label)));
    const { area, side } = besideLine(label, path.points, lettering.height, (stroke?.width ?? 1) / 2);
    if (background) figures.unshift(plateOf(inset(area, -2, 0), background));
    return paragraphIn(area, side, lettering, ink);
  });
  return { figures, captions };
}

function drawLine(path: EdgePath, stroke: Stroke, { start, end, sharesEnd }: EdgeContext): Figure[] {
  const heads: Figure[] = [];
  let points = meet(path.points.map(cellCentre), end);
  const head = path.hasEndArrow && arrowOf(path.edge, '');
  if (head) points = addArrow(points, head, stroke, heads);
  points = meet(points.reverse(), start);
  const tail = path.hasStartArrow && arrowOf(path.edge, 'tail');
  if (tail) points = addArrow(points, tail, stroke, heads);
  // Lines on one trunk start at the end that they share, or the dashes of one would fill the gaps of another.
  if (!sharesEnd) points.reverse();
  return [{ role: 'line', geometry: { kind: 'line', points, bendRadius: BEND_RADIUS }, stroke }, ...heads];
}

function arrowOf(edge: Edge, end: '' | 'tail'): ArrowLook | undefined {
  const style = edge.get(`${end}arrowstyle`) || edge.get('arrowstyle') || 'open';
  const shape = edge.get(`${end}arrowshape`) || edge.get('arrowshape') || 'triangle';
  return style === 'none' ? undefined : { shape, style, fill: colorOr(edge, 'fill', undefined) };
}

/** On the grid a label is as far from its own line as from the next one, so it moves up close to its own. */
function besideLine(
  label: EdgeLabel,
  points: readonly Point[],
  height: number,
  clearance: number,
): { area: Area; side: Alignment } {
  const cells = cellArea(label);
  const area = { ...cells, y: cells.y + (cells.height - height) / 2, height };
  const stretches = points.slice(1).map((point, index) => boundsOf([points[index], point]));
  const [right, bottom] = [label.x + label.width, label.y + label.height];
  const runsAlong = (y: number): boolean =>
    stretches.some((s) => !s.height && s.y === y && s.x < right - 1 && s.x + s.width > label.x);
  const runsDown = (x: number): boolean =>
    stretches.some((s) => !s.width && s.x === x && s.y < bottom && s.y + s.height >= label.y);

  const toRow = CELL_HEIGHT / 2 - LABEL_GAP.y - clearance;
  if (runsAlong(bottom)) return { area: { ...area, y: cells.y + cells.height - height + toRow }, side: 'center' };
  if (runsAlong(label.y - 1)) return { area: { ...area, y: cells.y - toRow }, side: 'center' };
  for (const columns of [1, 2]) {
    const toColumn = (columns - 0.5) * CELL_WIDTH - LABEL_GAP.x - clearance;
    if (runsDown(label.x - columns)) return { area: { ...area, x: area.x - toColumn }, side: 'left' };
    if (runsDown(right - 1 + columns)) return { area: { ...area, x: area.x + toColumn }, side: 'right' };
  }
  return { area, side: 'center' };
}
