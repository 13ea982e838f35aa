import type { EdgePath, Point } from '../../layout/types.js';
import type { Edge } from '../../model/edge.js';
import { ACROSS, EAST, NORTH, opposite, SOUTH, WEST } from './arms.js';
import type { Brush, EdgePreset } from './brush.js';
import { lookUp, type Stroke } from './glyphs.js';
import { distance, headingOf, type LineDrawer, moved } from './lines.js';

/** An end of an edge. At a point or a `shape: edge` node it is moved, or loses its gap, before the edge is drawn. */
export interface End {
  /** A border cell, which the line does not enter. */
  at: Point;
  /** The way in which the line leaves that cell. */
  readonly heading: number;
  readonly hasArrow: boolean;
  /** Whether a blank column parts a horizontal line from the border. */
  hasGap: boolean;
}

export interface Route {
  readonly path: EdgePath;
  readonly start: End;
  readonly end: End;
}

const PRESETS: Record<EdgePreset, Record<string, string>> = {
  thin: {},
  thick: { solid: 'bold', dashed: 'bold-dash' },
  double: { solid: 'double', dashed: 'double-dash' },
};
const HEADINGS = [NORTH, EAST, SOUTH, WEST];
/** A multiple of the length of every pattern. */
const PERIOD = 6;

export function routeOf({ charset }: Brush, path: EdgePath): Route {
  const { points } = path;
  const end = (at: Point, next: Point, hasArrow: boolean): End => {
    const heading = headingOf(at, next);
    return { at, heading, hasArrow, hasGap: (heading & ACROSS) !== 0 && !charset.linesTouch };
  };
  return {
    path,
    start: end(points[0], points[1], path.hasStartArrow),
    end: end(points[points.length - 1], points[points.length - 2], path.hasEndArrow),
  };
}

export function strokeOf({ charset, edgePreset }: Brush, style = 'solid'): Stroke {
  return lookUp(charset.edges, lookUp(PRESETS[edgePreset ?? 'thin'], style) ?? style) ?? charset.edges.solid;
}

export function drawEdge(brush: Brush, drawer: LineDrawer, route: Route): void {
  const { path, start, end } = route;
  const points = path.points.with(0, start.at);
  points[points.length - 1] = end.at;
  // Where the line is too short for both, its arrowhead counts for more than the gap.
  const room = (from: Point, to: Point): boolean => distance(from, to) > (points.length > 2 ? 2 : 3);
  start.hasGap &&= room(points[0], points[1]);
  end.hasGap &&= room(points[points.length - 1], points[points.length - 2]);
  if (brush.pens) brush.canvas.pen = brush.pens.line(path.edge);
  drawer.polyline(points, strokeOf(brush, path.edge.get('style')), gapOf(start), gapOf(end), patternShift(route));
}

/** Arrowheads come after all lines, which may share their cells. */
export function drawArrowheads(brush: Brush, { path, start, end }: Route): void {
  if (brush.pens) brush.canvas.pen = brush.pens.line(path.edge);
  if (start.hasArrow) drawArrowhead(brush, start, arrowheadOf(brush, path.edge, 'tail'));
  if (end.hasArrow) drawArrowhead(brush, end, arrowheadOf(brush, path.edge, ''));
}

function gapOf(end: End): number {
  return end.hasGap ? 2 : 1;
}

/** Graph::Easy starts the pattern of a straight arrow afresh, and takes that of other lines from the column. */
function patternShift({ path, start, end }: Route): number {
  if (path.points.length > 2 || start.hasArrow === end.hasArrow) return start.hasArrow && end.hasArrow ? 0 : PERIOD - 1;
  const left = start.heading === EAST ? start : end;
  return PERIOD - ((left.at.x + gapOf(left)) % PERIOD) + (left.hasArrow ? 1 : 0);
}

function drawArrowhead({ canvas }: Brush, end: End, glyphs: string | undefined): void {
  if (!glyphs) return;
  const { x, y } = moved(end.at, end.heading, gapOf(end));
  canvas.put(x, y, glyphs.charCodeAt(HEADINGS.indexOf(opposite(end.heading))));
}

function arrowheadOf({ charset, arrowStyle }: Brush, edge: Edge, prefix: 'tail' | ''): string | undefined {
  const shape = (prefix && edge.get('tailarrowshape')) || edge.get('arrowshape') || 'triangle';
  let style = (prefix && edge.get('tailarrowstyle')) || edge.get('arrowstyle') || 'open';
  if (style === 'none') return undefined;
  if (arrowStyle && shape === 'triangle' && style === 'open') {
    if (arrowStyle === 'ascii') return '^>v<';
    if (arrowStyle === 'unicode' && charset.arrowheads.triangle.filled) return '↑→↓←';
    style = arrowStyle;
  }
  const heads = lookUp(charset.arrowheads, shape) ?? charset.arrowheads.triangle;
  return lookUp(heads, style) ?? heads.open;
}
