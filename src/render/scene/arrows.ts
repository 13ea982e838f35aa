import { areaAround, direction, step, type Vector } from '../../model/graphic/geometry.js';
import { shorten } from './curves.js';
import type { Figure, Geometry, Stroke } from './types.js';

export interface ArrowLook {
  readonly shape: string;
  readonly style: string;
  /** The inside of a closed or filled head, if it is not the usual one. */
  readonly fill: string | undefined;
}

/** Outlines as pairs of distances, back from the tip and across the line, for a head of size 1. */
interface Head {
  readonly strokes: readonly (readonly number[])[];
  /** How much of the line a solid head replaces. A head that has none is only strokes. */
  readonly depth?: number;
}

const CHEVRON: Head = { strokes: [[6, -3.75, 0, 0, 6, 3.75]] };
const FORK: Head = { strokes: [[0, -4, 7, 0, 0, 4]] };
const HEADS: Readonly<Record<string, Head>> = {
  triangle: { strokes: [[0, 0, 8, 3.5, 8, -3.5]], depth: 8 },
  inv: { strokes: [[0, -3.5, 8, 0, 0, 3.5]], depth: 8 },
  box: { strokes: [[0, -3, 6, -3, 6, 3, 0, 3]], depth: 6 },
  diamond: { strokes: [[0, 0, 5.5, 3.5, 11, 0, 5.5, -3.5]], depth: 11 },
  dot: { strokes: [], depth: 7 },
  line: { strokes: [[2, -4.5, 2, 4.5]] },
  cross: { strokes: [[5, -4.5, 5, 4.5]] },
  x: {
    strokes: [
      [2, -3.5, 9, 3.5],
      [2, 3.5, 9, -3.5],
    ],
  },
};

/** Puts a head on the end of a line, and gives what is left of the line. */
export function addArrow(points: readonly Vector[], look: ArrowLook, line: Stroke, figures: Figure[]): Vector[] {
  const isOpen = look.style === 'open';
  const open = look.shape === 'inv' ? FORK : look.shape === 'triangle' ? CHEVRON : undefined;
  const head = (isOpen && open) || (HEADS[look.shape] ?? CHEVRON);
  const size = 1 + (Math.max(line.width, 1) - 1) * 0.2;
  const stroke = { color: line.color, width: line.core ? 1.5 : Math.min(line.width * 0.6 + 0.65, 3.5) };
  const shaft = shorten(points, stroke.width / 2 + 0.25);
  const tip = shaft[shaft.length - 1];
  const back = direction(tip, shorten(shaft, 6).at(-1) as Vector);
  const place = (pairs: readonly number[]): Vector[] =>
    Array.from({ length: pairs.length / 2 }, (_, i) => step(tip, back, pairs[2 * i] * size, pairs[2 * i + 1] * size));

  if (head.depth === undefined) {
    for (const pairs of head.strokes)
      figures.push({ role: 'arrow', geometry: { kind: 'line', points: place(pairs), bendRadius: 0 }, stroke });
    // A thick line would blunt the point.
    return shorten(shaft, head === CHEVRON ? (line.width - 1) * 0.7 : look.shape === 'line' ? 2 * size : 0);
  }
  const depth = head.depth * size;
  const geometry: Geometry =
    look.shape === 'dot'
      ? { kind: 'ellipse', area: areaAround(step(tip, back, depth / 2), { width: depth, height: depth }) }
      : { kind: 'polygon', points: place(head.strokes[0]) };
  const fill = isOpen ? undefined : (look.fill ?? (look.style === 'filled' ? line.color : undefined));
  figures.push({ role: 'arrow', geometry, fill, stroke });
  return shorten(shaft, depth);
}
