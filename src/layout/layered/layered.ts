// The base that cannot fail: layers, an order in each, places, and as many tracks between them as the lines need.
import { across, axisOf } from '../geometry.js';
import type { Problem } from '../problem/types.js';
import type { Work } from '../work.js';
import { LayerDrawer, type LayeredDrawing } from './draw.js';
import { buildLayeredGraph, type LayeredGraph } from './graph.js';
import { type OrderStyle, orderLayers } from './order.js';
import { placePins } from './pins.js';
import { positionVertices } from './position.js';

export interface OrderedLayers {
  readonly graph: LayeredGraph;
  readonly crossings: number;
}

export function orderedLayers(problem: Problem, ranks: Int32Array, style: OrderStyle, work: Work): OrderedLayers {
  const graph = buildLayeredGraph(problem, ranks);
  work.steps += 400 * problem.links.length;
  return { graph, crossings: orderLayers(graph, style, work) };
}

export function drawLayers(problem: Problem, graph: LayeredGraph, refines: boolean, work: Work): LayeredDrawing {
  const axis = across(axisOf(problem.flow));
  placePins(graph, axis);
  const isBalanced = axis === 0 && (refines || problem.links.length < problem.bodies.length);
  const frameSides = positionVertices(problem, graph, axis, isBalanced, work);
  if (!refines) work.report(0.75);
  work.steps += 500 * problem.links.length;
  return new LayerDrawer(problem, graph, frameSides).draw(refines);
}
