// The values of the attributes that steer the layout.
import { statedAttribute } from '../../model/attributes/inheritance.js';
import type { Element } from '../../model/element.js';
import type { Node } from '../../model/node.js';
import { type Axis, EAST, type Heading, NORTH, type Pair, SOUTH, turn, WEST } from '../geometry.js';

const COMPASS: ReadonlyMap<string, Heading> = new Map([
  ['north', NORTH],
  ['up', NORTH],
  ['0', NORTH],
  ['east', EAST],
  ['90', EAST],
  ['south', SOUTH],
  ['down', SOUTH],
  ['180', SOUTH],
  ['west', WEST],
  ['270', WEST],
]);

const QUARTER_TURNS: ReadonlyMap<string, number> = new Map([
  ['front', 0],
  ['forward', 0],
  ['right', 1],
  ['back', 2],
  ['left', 3],
]);

/** The heading that a `flow` or a port's side names, for something that is heading `ahead`. */
export function headingNamed(name: string, ahead: Heading): Heading {
  return COMPASS.get(name) ?? turn(ahead, QUARTER_TURNS.get(name) ?? 0);
}

/** The flow of a graph or group. Here `left` and `right` are those of the page. */
export function pageFlow(name: string | undefined): Heading {
  if (name === 'left') return WEST;
  return name === undefined || name === 'right' ? EAST : headingNamed(name, EAST);
}

/** The element's `flow`, unless it only inherits that of the graph or group around it. */
export function ownFlow(element: Element): string | undefined {
  const flow = statedAttribute(element, 'flow');
  return flow === 'inherit' ? undefined : flow;
}

export function offsetOf(node: Node): Pair {
  const [x, y] = (node.get('offset') ?? '').split(',').map((part) => Number.parseInt(part, 10));
  return [x || 0, y || 0];
}

export function spanOf(node: Node): Pair {
  return [Number(statedAttribute(node, 'columns')) || 1, Number(statedAttribute(node, 'rows')) || 1];
}

/** The cells that `minlen` adds to a line. The first step is Graph::Easy's, which takes no further ones. */
export function minlenExtra(minlen: number, axis: Axis): number {
  return minlen > 1 ? Math.ceil((Math.max(minlen - 1, 2) * (axis === 0 ? 5 : 3)) / 2) : 0;
}

const FAR_END = 1e9;

interface Port {
  readonly side: Heading | undefined;
  readonly slot: number | undefined;
}

export const ANY_PORT: Port = { side: undefined, slot: undefined };

/** A `start` or `end` such as `south` or `front, 0`. Negative numbers count from the far end of the side. */
export function portNamed(value: string, flow: Heading): Port {
  const [side, number] = value.split(',').map((part) => part.trim());
  const slot = number ? Number(number) : undefined;
  return { side: headingNamed(side, flow), slot: slot !== undefined && slot < 0 ? FAR_END + slot : slot };
}
