import type { FieldBox, Look, NodeStyle, Rect, Size, TextBlock, TextLine } from '../types.js';

export interface MeasureOptions {
  readonly medium: 'text' | 'graphic';
  readonly nodeStyle: NodeStyle;
  readonly look: Look;
  readonly padding: number;
  readonly verticalPadding?: number;
  /** Lines of more columns than this are broken at blanks, on top of what `textwrap` asks for. */
  readonly wrapAt: number;
  /** Whether long paths and qualified names are then broken too, between their parts. */
  readonly breaksNames?: boolean;
}

/** Text that has a size but no place yet. */
export interface MeasuredText extends Size {
  readonly lines: readonly TextLine[];
}

/** The least size of a node's box, border included. The layouter may make the box larger. */
export interface MeasuredNode extends Size {
  /** What stands inside the box, once the box has its place and size. */
  fill(box: Rect): { label: TextBlock | undefined; fields: FieldBox[] };
  /** The cell that a port names, within `box`. */
  port(name: string, box: Rect): Rect | undefined;
}
