import {
  type Area,
  areaAround,
  boundsOf,
  CELL_HEIGHT,
  centreOf,
  cornersOf,
  type Extent,
  ellipsePoints,
  holds,
  rotate,
  type Vector,
} from './geometry.js';

/** A node's convex outline, clockwise, and the middle of its text. */
export interface Outline {
  readonly points: readonly Vector[];
  readonly textCentre: Vector;
}

interface Shape {
  /** The corners of the shape whose bounds run from 0, 0 to `width`, `height`. */
  corners(width: number, height: number): Vector[];
  /** Where the middle of the text stands, from the top. Default: half the height. */
  textAt?(height: number, textHeight: number): number;
  /** Pointed shapes look squashed below this. */
  readonly leastHeight?: number;
}

/** Heights go up by two rows, so that a shape's middle is always on a row, where an edge can meet it. */
const HEIGHT_STEP = 2 * CELL_HEIGHT;
const TALL = 2 * HEIGHT_STEP;
const ELLIPSE_CORNERS = 64;
const WIDEST = 1e7;

function shapeNamed(name: string): Shape | undefined {
  switch (name) {
    case 'circle':
    case 'ellipse':
      return { corners: (width, height) => ellipsePoints({ x: 0, y: 0, width, height }, ELLIPSE_CORNERS) };
    case 'diamond':
      return { corners: (w, h) => pairs(w / 2, 0, w, h / 2, w / 2, h, 0, h / 2), leastHeight: TALL };
    case 'triangle':
      return {
        corners: (w, h) => pairs(w / 2, 0, w, h, 0, h),
        textAt: (h, text) => h * 0.92 - text / 2,
        leastHeight: TALL,
      };
    case 'hexagon':
      return slanted((w, h, s) => pairs(s, 0, w - s, 0, w, h / 2, w - s, h, s, h, 0, h / 2));
    case 'octagon':
      return slanted((w, h, s) => pairs(s, 0, w - s, 0, w, s, w, h - s, w - s, h, s, h, 0, h - s, 0, s));
    case 'parallelogram':
      return slanted((w, h, s) => pairs(s, 0, w, 0, w - s, h, 0, h));
    case 'trapezium':
      return slanted((w, h, s) => pairs(s, 0, w - s, 0, w, h, 0, h));
    case 'house':
      return {
        corners: (w, h) => pairs(w / 2, 0, w, h * 0.36, w, h, 0, h, 0, h * 0.36),
        textAt: (h, text) => Math.min(h * 0.64, h - text / 2 - 4),
        leastHeight: TALL,
      };
    case 'pentagon':
      return regular(5);
    case 'septagon':
      return regular(7);
    case 'invhouse':
    case 'invtrapezium':
    case 'invtriangle':
      return upsideDown(shapeNamed(name.slice(3)) as Shape);
    default:
      return undefined;
  }
}

function pairs(...coordinates: number[]): Vector[] {
  return Array.from({ length: coordinates.length / 2 }, (_, i) => ({
    x: coordinates[2 * i],
    y: coordinates[2 * i + 1],
  }));
}

/** The slant keeps its angle however long the label is. */
function slanted(corners: (width: number, height: number, slant: number) => Vector[]): Shape {
  return { corners: (width, height) => corners(width, height, Math.min(width, height) * 0.3) };
}

function regular(sides: number): Shape {
  const unit = ellipsePoints({ x: 0, y: 0, width: 1, height: 1 }, sides);
  return {
    corners: (width, height) => unit.map(mapping(boundsOf(unit), { x: 0, y: 0, width, height })),
    textAt: (height) => height * 0.53,
    leastHeight: TALL,
  };
}

function upsideDown({ corners, textAt, leastHeight }: Shape): Shape {
  return {
    corners: (width, height) => corners(width, height).map(({ x, y }) => ({ x: width - x, y: height - y })),
    textAt: textAt && ((height, text) => height - textAt(height, text)),
    leastHeight,
  };
}

function mapping(from: Area, to: Area): (point: Vector) => Vector {
  return ({ x, y }) => ({
    x: to.x + ((x - from.x) * to.width) / from.width,
    y: to.y + ((y - from.y) * to.height) / from.height,
  });
}

/** Whether a node is anything but an upright box, whose size the character grid gives. */
export function hasOutline(name: string, angle: number): boolean {
  return shapeNamed(name) !== undefined || (angle % 180 !== 0 && (name === 'rect' || name === 'rounded'));
}

/** The shape at a size, turned about upright text. */
function build(name: string, angle: number, text: Extent, { width, height }: Extent): Outline {
  const shape = shapeNamed(name);
  const points = shape?.corners(width, height) ?? cornersOf({ x: 0, y: 0, width, height });
  const textHeight = angle
    ? boundsOf(cornersOf({ x: 0, y: 0, ...text }).map((p) => rotate(p, angle))).height
    : text.height;
  const textCentre = { x: width / 2, y: shape?.textAt?.(height, textHeight) ?? height / 2 };
  return angle
    ? { points: points.map((point) => rotate(point, angle)), textCentre: rotate(textCentre, angle) }
    : { points, textCentre };
}

export function holdsText({ points, textCentre }: Outline, text: Extent): boolean {
  return cornersOf(areaAround(textCentre, text)).every((corner) => holds(points, corner));
}

/** The most compact size, before turning, at which the shape holds the text. */
function snugSize(name: string, angle: number, text: Extent): Extent {
  if (name === 'circle') {
    const diameter = Math.max(Math.ceil(Math.hypot(text.width, text.height) / HEIGHT_STEP), 1) * HEIGHT_STEP;
    return { width: diameter, height: diameter };
  }
  // Ellipses are DOT's default, so large graphs have thousands.
  const fits = (width: number, height: number): boolean =>
    name === 'ellipse' && !angle
      ? Math.hypot(text.width / width, text.height / height) < 0.99
      : holdsText(build(name, angle, text, { width, height }), text);
  let best = { width: WIDEST, height: 0 };
  const cost = ({ width, height }: Extent): number => width + 1.3 * height;
  let height = (text.width && shapeNamed(name)?.leastHeight) || HEIGHT_STEP;
  for (; cost({ width: 0, height }) < cost(best); height += HEIGHT_STEP * Math.ceil(height / (10 * HEIGHT_STEP))) {
    if (!fits(WIDEST, height)) continue;
    let [narrow, wide] = [Math.round(height * (name === 'ellipse' ? 1.25 : 1)) - 1, WIDEST];
    while (wide - narrow > 1) {
      const width = Math.min(2 * narrow, Math.floor((narrow + wide) / 2));
      if (fits(width, height)) wide = width;
      else narrow = width;
    }
    if (cost({ width: wide, height }) < cost(best)) best = { width: wide, height };
  }
  return best;
}

/** The least bounds of a shape around text. */
export function outlineSize(name: string, angle: number, text: Extent): Extent {
  const size = snugSize(name, angle, text);
  return angle && name !== 'circle' ? boundsOf(build(name, angle, text, size).points) : size;
}

/** The shape in its place. It fills `area`, unless stretching would spoil it: a circle, or a slanting shape. */
export function outlineIn(name: string, angle: number, text: Extent, area: Area): Outline {
  const turn = name === 'circle' ? 0 : angle;
  const full = build(name, turn, text, name === 'circle' ? { width: 1, height: 1 } : area);
  // A slant grows with the height and may cut into the text, which the snug shape, stretched, never does.
  const isFull = name === 'circle' || (!turn && holdsText(full, text));
  const { points, textCentre } = isFull ? full : build(name, turn, text, snugSize(name, turn, text));
  const bounds = boundsOf(points);
  const scale = Math.min(area.width / bounds.width, area.height / bounds.height);
  const keepsProportions = name === 'circle' || turn % 90 !== 0;
  const place = mapping(
    bounds,
    keepsProportions
      ? areaAround(centreOf(area), { width: bounds.width * scale, height: bounds.height * scale })
      : area,
  );
  return { points: points.map(place), textCentre: place(textCentre) };
}
