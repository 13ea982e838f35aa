// `origin` and `offset`: bodies that are pinned to one another get places on a grid of their own.
import { GraphError, type WarningListener } from '../../model/diagnostics.js';
import type { Graph } from '../../model/graph.js';
import type { Node } from '../../model/node.js';
import { AXES, type Axis, type Pair } from '../geometry.js';
import { firstAtLeast, groupBy, sortedDistinct } from '../numbers.js';
import type { Bodies } from './bodies.js';
import { offsetOf } from './hints.js';
import type { Body, Cell } from './types.js';

interface Anchor {
  readonly node: Node;
  readonly origin: Cell;
  readonly offset: Pair;
}

export function pinBodies(graph: Graph, { bodies, cellsOf }: Bodies, warn: WarningListener): void {
  const anchors = new Map<Body, Anchor>();
  const firstParts = new Map<string, Cell>();
  for (const body of bodies) {
    const anchor = body.cells.length ? anchorOf(body.cells[0]) : undefined;
    if (anchor) anchors.set(body, anchor);
  }
  for (const body of anchors.keys()) pinChain(body, anchors);
  for (const pinned of groupBy(
    bodies.filter((body) => body.pin),
    (body) => body.pin?.root,
  ).values())
    for (const axis of AXES) closeUp(pinned, axis);
  refuseCollisions(bodies);

  function anchorOf(cell: Cell): Anchor | undefined {
    const { node } = cell;
    if (node.part) {
      const first = firstParts.get(node.part.basename);
      if (first) return { node, origin: first, offset: partOffset(first.node, node) };
      firstParts.set(node.part.basename, cell);
    }
    const name = node.get('origin');
    if (!name) return undefined;
    const originNode = graph.node(name);
    const origin = originNode && cellsOf.get(originNode)?.[0];
    const offset = offsetOf(node);
    // A class block that pins all nodes to one of them does not mean that one.
    if (origin?.body === cell.body && !node.attributes.has('origin')) return undefined;
    if (origin && (offset[0] || offset[1])) return { node, origin, offset };
    const cause = origin ? 'it has no `offset`' : 'there is no such node';
    warn({ severity: 'warning', message: `the origin "${name}" of "${node.name}" is ignored: ${cause}` });
    return undefined;
  }
}

function partOffset({ part: from }: Node, { part: to }: Node): Pair {
  return [(to?.column ?? 0) - (from?.column ?? 0), (to?.row ?? 0) - (from?.row ?? 0)];
}

/** The first column and row that a cell takes within its body, and how many it takes. */
export function gridPlaceOf({ node, body }: Cell): { at: Pair; span: Pair } {
  if (!node.part || body.cells.length === 1 || node.fields) return { at: [0, 0], span: body.span };
  return { at: [node.part.column, node.part.row], span: [1, 1] };
}

function pinChain(last: Body, anchors: ReadonlyMap<Body, Anchor>): void {
  const chain = new Set<Body>();
  for (let body = last; !body.pin; ) {
    const anchor = anchors.get(body);
    if (chain.has(body)) throw circleError([...chain].slice([...chain].indexOf(body)), anchors);
    if (anchor) chain.add(body);
    else body.pin = { root: body, at: [0, 0] };
    body = anchor?.origin.body ?? body;
  }
  for (const body of [...chain].reverse()) {
    const { origin, offset } = anchors.get(body) as Anchor;
    const { root, at } = origin.body.pin as NonNullable<Body['pin']>;
    const within = gridPlaceOf(origin);
    const own = gridPlaceOf(body.cells[0]);
    // An offset counts from the near side of the origin to the near side of the node.
    const place = (axis: 0 | 1): number => {
      const reach = offset[axis] > 0 ? within.span[axis] - 1 : offset[axis] < 0 ? 1 - own.span[axis] : 0;
      return at[axis] + within.at[axis] + offset[axis] + reach;
    };
    body.pin = { root, at: [place(0), place(1)] };
  }
}

/** One column or row in which nothing begins or ends is drawn like a thousand, so the grid keeps just one. */
function closeUp(pinned: readonly Body[], axis: Axis): void {
  const startOf = (body: Body): number => body.pin?.at[axis] ?? 0;
  const used = sortedDistinct(
    pinned.flatMap((body) =>
      body.cells.flatMap((cell) => {
        const { at, span } = gridPlaceOf(cell);
        return [startOf(body) + at[axis], startOf(body) + at[axis] + span[axis] - 1];
      }),
    ),
  );
  const closed = [0];
  for (let i = 1; i < used.length; i++) closed.push(closed[i - 1] + Math.min(used[i] - used[i - 1], 2));
  for (const body of pinned) {
    const [first, last] = [startOf(body), startOf(body) + body.span[axis] - 1].map(
      (at) => closed[firstAtLeast(used, at)],
    );
    body.span[axis] = last - first + 1;
    if (body.pin) body.pin.at[axis] = first;
  }
}

function circleError(circle: readonly Body[], anchors: ReadonlyMap<Body, Anchor>): GraphError {
  const steps = circle.slice(0, 8).map((body) => {
    const { node, origin } = anchors.get(body) as Anchor;
    return `"${node.name}" has the origin "${origin.node.name}"`;
  });
  const message = `origins form a circle: ${steps.join(', ')}${circle.length > steps.length ? ', ...' : ''}`;
  return new GraphError([{ severity: 'error', message, hint: 'take the `origin` off one of them' }]);
}

function refuseCollisions(bodies: readonly Body[]): void {
  const taken = new Map<string, Node>();
  for (const { pin, cells } of bodies) {
    if (!pin) continue;
    for (const cell of cells[0].field ? cells.slice(0, 1) : cells) {
      const { at, span } = gridPlaceOf(cell);
      for (let i = 0; i < span[0] * span[1]; i++) {
        const key = [
          pin.root.index,
          pin.at[0] + at[0] + (i % span[0]),
          pin.at[1] + at[1] + Math.floor(i / span[0]),
        ].join();
        const other = taken.get(key);
        if (other) {
          const message = `\`origin\` and \`offset\` put "${other.name}" and "${cell.node.name}" in the same place`;
          throw new GraphError([{ severity: 'error', message, hint: 'change the `offset` of one of them' }]);
        }
        taken.set(key, cell.node);
      }
    }
  }
}
