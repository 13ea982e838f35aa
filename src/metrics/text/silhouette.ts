// The outlines of nodes on the character grid, mostly of the modern look. Measuring and drawing both ask here.
import type { Node } from '../../model/node.js';
import { isRoundBox } from '../../model/shapes.js';

export type Silhouette =
  | 'box'
  | 'rounded'
  | 'stadium'
  | 'circle'
  | 'diamond'
  | 'hexagon'
  | 'octagon'
  | 'house'
  | 'invhouse'
  | 'parallelogram'
  | 'trapezium'
  | 'invtrapezium'
  | 'cylinder'
  | 'subroutine'
  | 'document'
  | 'note';

/** Where an outline passes through one row of its box. */
export interface OutlineRow {
  /** The blank cells outside it, on each side. */
  readonly left: number;
  readonly right: number;
  /** Its left and right end, in ASCII: `|` is upright or a square corner, and `o` a round corner. */
  readonly ends: string;
}

const SILHOUETTES: Readonly<Record<string, Silhouette>> = {
  rounded: 'rounded',
  ellipse: 'rounded',
  stadium: 'stadium',
  circle: 'circle',
  diamond: 'diamond',
  hexagon: 'hexagon',
  septagon: 'octagon',
  octagon: 'octagon',
  pentagon: 'house',
  house: 'house',
  invhouse: 'invhouse',
  parallelogram: 'parallelogram',
  triangle: 'trapezium',
  trapezium: 'trapezium',
  invtriangle: 'invtrapezium',
  invtrapezium: 'invtrapezium',
  cylinder: 'cylinder',
  subroutine: 'subroutine',
  document: 'document',
  note: 'note',
};

/** The most columns by which a side slants, however tall the box is. */
export const DEEPEST_SLANT = 4;

/** Records and the parts of an autosplit share their borders, so only their corners can differ from a box's. */
export function silhouetteOf(node: Node): Silhouette {
  const shape = node.get('shape') ?? '';
  if (node.part || node.fields) return isRoundBox(shape) ? 'rounded' : 'box';
  return Object.hasOwn(SILHOUETTES, shape) ? SILHOUETTES[shape] : 'box';
}

/** The classic look has boxes for all shapes, except for a diamond without text, whose shape is all that it says. */
export function hasSilhouette(node: Node, isModern: boolean): boolean {
  return isModern || (node.get('shape') === 'diamond' && node.attributes.get('label') === '');
}

export function hasSlants(shape: Silhouette): boolean {
  return outlineRows(shape, 3, 1).some(({ ends }) => /[/\\]/.test(ends));
}

/** The rows of an outline whose sides slant by at most `depth` columns. */
export function outlineRows(shape: Silhouette, height: number, depth: number): OutlineRow[] {
  return Array.from({ length: height }, (_, row) => outlineRow(shape, row, height - 1, depth));
}

function outlineRow(shape: Silhouette, row: number, last: number, depth: number): OutlineRow {
  const even = (inset: number, ends: string): OutlineRow => ({ left: inset, right: inset, ends });
  const fromLid = Math.min(row, last - row);
  const slants = 2 * row < last ? '/\\' : '\\/';
  const bevel = Math.min(depth, last >> 1);
  const lean = Math.min(depth, last);
  const leaning = Math.round((lean * row) / last);
  switch (shape) {
    case 'rounded':
    case 'cylinder':
      return even(0, fromLid ? '||' : 'oo');
    case 'stadium':
      return fromLid ? even(0, '()') : even(1, 'oo');
    case 'circle': {
      const curve = Math.min(bevel, 2);
      if (fromLid >= curve) return even(0, curve > 1 ? '||' : '()');
      return even(curve - fromLid, fromLid ? slants : row ? "''" : '..');
    }
    case 'diamond':
      return fromLid < bevel ? even(bevel - fromLid, slants) : even(0, fromLid === last >> 1 ? '<>' : '||');
    case 'hexagon': {
      // Its tips lie between two rows.
      const reach = Math.min(depth, (last - 1) >> 1);
      return fromLid <= reach ? even(reach - fromLid, slants) : even(0, '||');
    }
    case 'octagon':
      return even(0, fromLid ? '||' : slants);
    case 'house':
    case 'invhouse':
      return even(0, row === (shape === 'house' ? 0 : last) ? slants : '||');
    case 'parallelogram':
      return { left: lean - leaning, right: leaning, ends: '//' };
    case 'trapezium':
      return even(lean - leaning, '/\\');
    case 'invtrapezium':
      return even(leaning, '\\/');
    default:
      return even(0, '||');
  }
}
