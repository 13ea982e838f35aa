// A short line has a lane where it passes a layer of labels. Beside the frame of its target, that lane makes it step
// aside twice and run along the border. If the line turns at its source anyway, it may as well enter the frame there.
import { isWithin } from '../problem/frames.js';
import { type Block, FLANKS, type Flank, indexIn, type LayeredGraph, LOWER, lanesOf, type Path } from './graph.js';

/** A lane passes only borders that are next to it, so it crosses no more lines than before. */
export function enterFramesEarly({ paths, layers, borders }: LayeredGraph): void {
  if (!borders.length) return;
  const entering = paths
    .filter(turnsOnlyAtSource)
    .map((path) => ({ lane: lanesOf(path)[0], target: path.ports[LOWER].block }))
    .filter(({ lane, target }) => lane.first === lane.last && target.kind === 'node');
  for (const flank of FLANKS)
    for (const { lane, target } of entering.sort((a, b) => (b.lane.key - a.lane.key) * flank))
      while (passBorder(layers[lane.first], lane, flank, target));
}

function turnsOnlyAtSource({ isShort, isReversed, trunk, hops, ports: [start, end] }: Path): boolean {
  if (!isShort || isReversed || trunk || hops.length !== 2 || start.stub || end.stub) return false;
  return end.hops.length === 1 && (start.hops.length > 1 || start.block.frame !== hops[0].ports[LOWER].block.frame);
}

/** Returns whether the lane has entered one more frame around its target. */
function passBorder(row: Block[], lane: Block, flank: Flank, target: Block): boolean {
  const at = indexIn(row, lane);
  const border = row[at + flank];
  const frame = border?.kind === 'border' ? border.frame : undefined;
  if (!frame || frame.parent !== lane.frame || !isWithin(target.frame, frame)) return false;
  lane.frame = frame;
  lane.key = (border.key + row[at + 2 * flank].key) / 2;
  [row[at], row[at + flank]] = [border, lane];
  return true;
}
