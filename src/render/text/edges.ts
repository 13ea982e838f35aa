import type { EdgePath, Point } from '../../layout/types.js';
import { columnsOf } from '../../metrics/text/columns.js';
import { ARROW_KEYS, CORNER_KEYS, glyphsOf, LINE_KEYS } from '../../model/decorations.js';
import type { Edge } from '../../model/edge.js';
import { type Mark, marksAt } from '../../model/marks.js';
import { ACROSS, EAST } from './arms.js';
import type { Brush, EdgePreset } from './brush.js';
import { lookUp, type Stroke } from './glyphs.js';
import { distance, headingOf, type LineDrawer, moved } from './lines.js';
import { drawMarks } from './marks.js';

/** An end of an edge. At a node that is no plain box it is moved, or loses its gap, before the edge is drawn. */
export interface End {
  /** A border cell, which the line does not enter. */
  at: Point;
  /** The way in which the line leaves that cell. */
  readonly heading: number;
  readonly hasArrow: boolean;
  /** What is still to be drawn on the line, from the node outwards. */
  marks: readonly Mark[];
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
/** A multiple of the length of every pattern. */
const PERIOD = 6;

export function routeOf({ charset }: Brush, path: EdgePath): Route {
  const { points } = path;
  const end = (at: Point, next: Point, hasArrow: boolean, which: 'head' | 'tail'): End => {
    const heading = headingOf(at, next);
    const all = hasArrow ? marksAt(path.edge, which) : [];
    // ditaa has one head, and takes a second one behind it for text.
    const marks = charset.marks ? all : all.filter(({ shape }) => shape !== 'none').slice(0, 1);
    return { at, heading, hasArrow, marks, hasGap: (heading & ACROSS) !== 0 && !charset.linesTouch };
  };
  return {
    path,
    start: end(points[0], points[1], path.hasStartArrow, 'tail'),
    end: end(points[points.length - 1], points[points.length - 2], path.hasEndArrow, 'head'),
  };
}

export function strokeOf({ charset, edgePreset }: Brush, style = 'solid'): Stroke {
  return lookUp(charset.edges, lookUp(PRESETS[edgePreset ?? 'thin'], style) ?? style) ?? charset.edges.solid;
}

/** Gives the character that a style rule has chosen for a key, if the picture can show it. ditaa can show none. */
function ownGlyphs({ charset }: Brush, edge: Edge): ((key: string) => string | undefined) | undefined {
  const glyphs = charset.marks && glyphsOf(edge);
  if (!glyphs) return undefined;
  const allowed = charset.borders.solid.across === '-' ? /[!-~]/ : /[^\s\p{C}]/u;
  return (key) => [glyphs.get(key)].find((glyph) => glyph && allowed.test(glyph) && columnsOf(glyph) === 1);
}

function ownStroke(brush: Brush, edge: Edge): Stroke {
  const usual = strokeOf(brush, edge.get('style'));
  const glyphFor = ownGlyphs(brush, edge);
  if (!glyphFor) return usual;
  const [across = usual.across, down = usual.down] = LINE_KEYS.map(glyphFor);
  return { ...usual, across, down, corners: CORNER_KEYS.map((key, i) => glyphFor(key) ?? usual.corners[i]).join('') };
}

export function drawEdge(brush: Brush, drawer: LineDrawer, route: Route): void {
  const { path, start, end } = route;
  const points = path.points.with(0, start.at);
  points[points.length - 1] = end.at;
  // Where the line is too short for both, its marks count for more than the gaps.
  const marks = (own: End): number => (points.length > 2 ? own.marks.length : start.marks.length + end.marks.length);
  const hasRoom = (own: End, next: Point): boolean =>
    distance(own.at, next) > Math.max(marks(own), 1) + (points.length > 2 ? 1 : 2);
  start.hasGap &&= hasRoom(start, points[1]);
  end.hasGap &&= hasRoom(end, points[points.length - 2]);
  if (brush.pens) brush.canvas.pen = brush.pens.line(path.edge);
  const stroke = ownStroke(brush, path.edge);
  drawer.polyline(points, stroke, gapOf(start), gapOf(end), patternShift(route));
  if (!brush.charset.modern || !stroke.across.includes(' ')) return;
  // A gap of the pattern must not part the line from its box.
  for (const own of [start, end]) {
    const { x, y } = moved(own.at, own.heading, gapOf(own));
    if (brush.canvas.isBlank(x, y)) brush.canvas.write(x, y, stroke.across[0]);
  }
}

/** Marks come after all lines, which may share their cells. */
export function drawEndMarks(brush: Brush, { path, start, end }: Route): void {
  const { points } = path;
  if (brush.pens) brush.canvas.pen = brush.pens.arrow(path.edge);
  const glyphFor = ownGlyphs(brush, path.edge);
  const heads = glyphFor && ARROW_KEYS.map(glyphFor);
  const draw = (own: End, other: End, bend: Point): void => {
    if (!own.marks.length) return;
    let room = distance(own.at, bend) - gapOf(own);
    if (points.length === 2) {
      // The two ends share the line, each by the number of its marks.
      const cells = distance(own.at, other.at) + 1 - gapOf(own) - gapOf(other);
      const share = (cells * own.marks.length) / (own.marks.length + other.marks.length);
      room = Math.floor(share);
    }
    drawMarks(brush, own.marks, moved(own.at, own.heading, gapOf(own)), own.heading, room, heads);
  };
  draw(start, end, points[1]);
  draw(end, start, points[points.length - 2]);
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
