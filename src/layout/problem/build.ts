import type { Graph } from '../../model/graph.js';
import { limitsWith } from '../../model/limits.js';
import { bytesOf, checkMemory } from '../../model/memory.js';
import { across, axisOf, type Heading, type Pair } from '../geometry.js';
import type { MeasureOptions } from '../measure/types.js';
import type { LayoutOptions } from '../options.js';
import { LAYOUT_BYTES } from '../tuning.js';
import type { Look } from '../types.js';
import { buildBodies } from './bodies.js';
import { buildFrames } from './frames.js';
import { buildLinks } from './links.js';
import { pinBodies } from './pins.js';
import { assignSortKeys, buildRankSets, markRoots } from './ranks.js';
import { TIGHT_SPACING, USUAL_SPACING } from './spacing.js';
import { weighLinks } from './story.js';
import type { Problem, Spacing } from './types.js';

/** The ways in which a picture gives in when it must fit. */
export interface Concessions extends Pick<Problem, 'combsAt' | 'staggersAt' | 'bendsLanes' | 'foldsChains'> {
  readonly flow: Heading;
  /** Whether gaps are narrow and the search minds the room. */
  readonly isTight: boolean;
  /** The columns at which the labels of nodes are wrapped. */
  readonly wrapNodesAt: number;
  /** Whether those labels also break between the parts of long names. */
  readonly breaksNames: boolean;
  /** The same for edges and groups, whose labels are harder to follow once wrapped. */
  readonly wrapOthersAt: number;
}

export function measureOptions(options: LayoutOptions, wrapAt: number): MeasureOptions {
  const { medium = 'text', nodeStyle = 'box', look = 'classic', padding = 1, verticalPadding } = options;
  return { medium, nodeStyle, look, padding, verticalPadding, wrapAt };
}

export function buildProblem(graph: Graph, options: LayoutOptions, concessions: Concessions): Problem {
  const { flow, wrapNodesAt, wrapOthersAt, breaksNames } = concessions;
  const items = graph.nodes.size + graph.edges.size + graph.groups.length;
  const bytesHeld = graph.bytesBeside + bytesOf(graph) + LAYOUT_BYTES.item * items;
  checkMemory('laying this graph out', bytesHeld);
  const measure = measureOptions(options, wrapOthersAt);
  const frames = buildFrames(graph, flow, measure);
  const built = buildBodies(
    graph,
    frames,
    { ...measure, wrapAt: wrapNodesAt, breaksNames },
    options.uniformWidth ?? false,
  );
  const { bodies, cellsOf } = built;
  pinBodies(graph, built, options.onWarning ?? (() => {}));
  markRoots(graph, built);
  assignSortKeys(bodies, options);
  const cells = bodies.flatMap((body) => body.cells);
  for (const [index, cell] of cells.entries()) cell.index = index;
  const links = buildLinks({ graph, flow, cellsOf, frames, measure, mergesOpposite: options.mergeOpposite ?? false });
  weighLinks(links, bodies.length);
  const look = measure.medium === 'text' ? measure.look : 'classic';
  return {
    bodies,
    cells,
    frames: [...frames.values()],
    links,
    rankSets: buildRankSets(graph, built),
    flow,
    limits: limitsWith(options.limits),
    warn: (message, hint) => options.onWarning?.({ severity: 'warning', message, hint }),
    bytesHeld,
    look,
    isGraphic: measure.medium === 'graphic',
    forksBothWays: measure.medium === 'graphic' || look === 'modern',
    spacing: spacingFor(options, look, concessions),
    combsAt: concessions.combsAt,
    staggersAt: concessions.staggersAt,
    bendsLanes: concessions.bendsLanes,
    foldsChains: concessions.foldsChains,
    mimicsGraphEasy:
      measure.medium === 'text' &&
      look === 'classic' &&
      (measure.nodeStyle === 'box' || measure.nodeStyle === 'rounded') &&
      !concessions.isTight &&
      // Graph::Easy has no state, class or ER diagrams to be like.
      !graph.attributes.has('x-mermaid-diagram') &&
      bodies.every(({ span }) => span[0] * span[1] === 1),
    room: concessions.isTight ? [options.width ?? Infinity, options.height ?? Infinity] : [Infinity, Infinity],
  };
}

function spacingFor({ nodeSpacing, layerSpacing }: LayoutOptions, look: Look, { flow, isTight }: Concessions): Spacing {
  const base = (isTight ? TIGHT_SPACING : USUAL_SPACING)[look];
  const along = axisOf(flow);
  const node: Pair = [...base.node];
  const straight: Pair = [...base.straight];
  if (nodeSpacing !== undefined)
    node[across(along)] = Math.max(nodeSpacing + 1, TIGHT_SPACING[look].node[across(along)]);
  if (layerSpacing !== undefined) straight[along] = Math.max(layerSpacing + 1, TIGHT_SPACING[look].straight[along]);
  return { ...base, node, straight };
}
