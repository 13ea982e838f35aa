/**
 * A cell of a DOT record or an HTML table. It holds either a label or rows of further cells:
 * the record `a|{b|c}` is one row of two cells, the second of which has two rows.
 */
export interface Field {
  /** With the same escapes as the `label` attribute. */
  label?: string;
  rows?: Field[][];
  /** The name by which edges aim at this cell. */
  port?: string;
  rowSpan?: number;
  columnSpan?: number;
  align?: 'left' | 'center' | 'right';
  fill?: string;
  color?: string;
}
