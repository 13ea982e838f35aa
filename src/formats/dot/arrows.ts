import type { Arrows } from '../../model/edge.js';
import { type DotAttributes, unmarked } from './document.js';
import type { Look } from './look.js';

interface Head {
  readonly shape?: string;
  readonly style?: string;
}

const OLD_NAMES: ReadonlyMap<string, string> = new Map([
  ['ediamond', 'odiamond'],
  ['open', 'vee'],
  ['halfopen', 'lvee'],
  ['empty', 'onormal'],
  ['invempty', 'oinv'],
]);

/** The nearest head that we have to the first piece of a Graphviz arrow. A normal one is our usual one. */
function readHead(value: string | undefined): Head | undefined {
  if (value === undefined) return {};
  const name = unmarked(value).trim().toLowerCase();
  const [, hollow, piece] =
    /^(?:none)*(o?)[lr]?(box|crow|i?curve|diamond|dot|inv|none|normal|tee|vee)/.exec(OLD_NAMES.get(name) ?? name) ?? [];
  if (piece === 'none') return undefined;
  if (piece === undefined || piece === 'normal') return hollow ? { style: 'closed' } : {};
  if (piece === 'vee' || piece === 'curve') return { style: 'open' };
  if (piece === 'crow' || piece === 'icurve') return { shape: 'inv', style: 'open' };
  return piece === 'tee' ? { shape: 'line' } : { shape: piece, style: hollow ? 'closed' : 'filled' };
}

function writeHead({ shape = 'triangle', style }: Head): string | undefined {
  if (shape === 'triangle') return style === 'closed' ? 'empty' : style === 'open' ? 'vee' : undefined;
  if (shape === 'line' || shape === 'cross' || shape === 'x') return 'tee';
  if (shape === 'inv' && style === 'open') return 'crow';
  return style === 'filled' ? shape : `o${shape}`;
}

function arrowsOf(hasTail: boolean, hasHead: boolean): Arrows {
  return hasTail ? (hasHead ? 'both' : 'back') : hasHead ? 'forward' : 'none';
}

export function readArrows(dot: DotAttributes, look: Look, isDirected: boolean): void {
  const written = dot.get('dir') ?? '';
  const dir = /^(?:forward|back|both|none)$/.test(written) ? written : isDirected ? 'forward' : 'none';
  const head = dir === 'forward' || dir === 'both' ? readHead(dot.get('arrowhead')) : undefined;
  const tail = dir === 'back' || dir === 'both' ? readHead(dot.get('arrowtail')) : undefined;
  look.arrows = arrowsOf(tail !== undefined, head !== undefined);
  look.put('arrowshape', head?.shape);
  look.put('arrowstyle', head?.style);
  // In the model, a tail that says nothing looks as the head does.
  if (!tail) return;
  look.put('tailarrowshape', tail.shape ?? (head?.shape && 'triangle'));
  look.put('tailarrowstyle', tail.style ?? (head?.style && 'filled'));
}

export function writeArrows(look: Look, dot: Map<string, string>, isDirected: boolean): void {
  const head = { shape: look.get('arrowshape'), style: look.get('arrowstyle') };
  const tail = { shape: look.get('tailarrowshape') ?? head.shape, style: look.get('tailarrowstyle') ?? head.style };
  const hasHead = (look.arrows === 'forward' || look.arrows === 'both') && head.style !== 'none';
  const hasTail = (look.arrows === 'back' || look.arrows === 'both') && tail.style !== 'none';
  const dir = arrowsOf(hasTail, hasHead);
  if (dir !== (isDirected ? 'forward' : 'none')) dot.set('dir', dir);
  const [arrowhead, arrowtail] = [hasHead && writeHead(head), hasTail && writeHead(tail)];
  if (arrowhead) dot.set('arrowhead', arrowhead);
  if (arrowtail) dot.set('arrowtail', arrowtail);
}
