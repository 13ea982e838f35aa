// Builds the layered graph from a ranking: a block for each body, two for each frame, and lanes for the links that
// pass layers. It leaves the blocks in no order.
import { across, axisOf, type Pair, signOf, turn } from '../geometry.js';
import { appended, total } from '../numbers.js';
import { commonFrame, frameAround } from '../problem/frames.js';
import { isAtEnd, labelOf } from '../problem/links.js';
import type { Frame, Problem } from '../problem/types.js';
import { addAside } from './asides.js';
import { bundleCourses, type Course, cellsFacing, planCourses, type Sharing } from './courses.js';
import {
  type Block,
  type End,
  type Hop,
  type LayeredGraph,
  LOWER,
  linkEnd,
  newBlock,
  newPort,
  otherEnd,
  type Path,
  type Port,
  type Trunk,
  UPPER,
} from './graph.js';
import { frameExtents, type LayerPlan, planLayers } from './layers.js';
import type { Ranking } from './rank.js';

/** Some layers that a line passes within one frame. */
interface Passage {
  readonly frame: Frame | undefined;
  first: number;
  last: number;
}

export function buildBlocks(problem: Problem, ranking: Ranking, sharing: Sharing): LayeredGraph {
  const extents = frameExtents(problem, ranking);
  const courses = planCourses(problem, ranking, extents);
  bundleCourses(courses, ranking, sharing);
  const plan = planLayers(problem, ranking, extents, courses);
  const along = axisOf(problem.flow);
  const layers = Array.from({ length: plan.count }, (): Block[] => []);
  const graph: LayeredGraph = {
    problem,
    along,
    across: across(along),
    blocks: [],
    layers,
    nodes: [],
    borders: [],
    paths: [],
    hops: [],
    flat: [],
    rungs: [],
    endLabels: total(problem.links, ({ labels }) => labels.length && labels.filter(isAtEnd).length),
    isSketch: false,
    crampedTitles: new Set(),
  };
  for (const body of problem.bodies) {
    const layer = plan.ofRank[ranking.ranks[body.index]];
    const node = newBlock(graph, 'node', body.frame, layer, layer, body);
    node.depth = body.size[along];
    node.breadth = body.size[graph.across];
    graph.nodes.push(node);
  }
  for (const frame of problem.frames) {
    const border = (): Block => newBlock(graph, 'border', frame, ...plan.ofFrame[frame.index]);
    graph.borders.push([border(), border()]);
  }
  // The longest course of a trunk lays its lanes.
  const lengthOf = ({ ranks }: Course): number => ranks[1] - ranks[0];
  const builder = new PathBuilder(graph, plan);
  const shared = courses.filter(({ trunk }) => trunk).sort((a, b) => lengthOf(b) - lengthOf(a));
  const sharedPaths = new Map(shared.map((course) => [course, builder.path(course)]));
  for (const course of courses) graph.paths.push(sharedPaths.get(course) ?? builder.path(course));
  for (const link of problem.links) {
    const { ends, heading } = link;
    const from = ends[0].body && graph.nodes[ends[0].body.index];
    const to = ends[1].body && graph.nodes[ends[1].body.index];
    if (addAside(graph, link) || !from || !to || from === to || from.first !== to.first) continue;
    graph.flat.push({ link, ends: axisOf(heading) !== along && signOf(heading) < 0 ? [to, from] : [from, to] });
  }
  return graph;
}

/** The one port that a lane has for the hops of which it is that end. */
export function portOfLane(lane: Block, end: End): Port {
  if (!lane.ports[end].length) lane.ports[end] = [newPort(lane)];
  return lane.ports[end][0];
}

class PathBuilder {
  private readonly trunks = new Map<Trunk, Map<Frame | undefined, Trunk>>();

  constructor(
    private readonly graph: LayeredGraph,
    private readonly plan: LayerPlan,
  ) {}

  /** A path is built from the end that it shares. */
  path(course: Course): Path {
    const { link, isReversed, isDrawn, ranks } = course;
    const near = course.trunk?.end ?? UPPER;
    const far = otherEnd(near);
    const ends = [this.blockAt(course, UPPER), this.blockAt(course, LOWER)];
    const text = labelOf(link);
    const labelLayer = text && this.plan.ofLabel(course);

    // The layers up to the label, or else all of them, may be the trunk's.
    const range: Pair = [ends[UPPER].last + 1, ends[LOWER].first - 1];
    const shareable: Pair = [range[0], range[1]];
    if (labelLayer !== undefined) shareable[far] = labelLayer + (far === LOWER ? -1 : 1);
    const first = course.trunk && this.passages(course, ends, shareable).at(-near);
    const trunk = course.trunk && !course.isTooth ? this.trunkThrough(first, course) : course.trunk;
    const last = isReversed ? this.graph.problem.links.length : 0;
    // A trunk comes just before its first link, so that a comb has all its teeth on one side.
    let written = last + (trunk ? trunk.written - 0.5 : 0);
    const hops: Hop[] = [];
    const start =
      (first && first.frame === trunk?.lanes[0]?.frame && trunk?.port) || this.portAt(course, ends[near], near);
    let port = start;
    const onward = far === LOWER ? 1 : -1;
    /** The first layer that has no lane yet. */
    let next = range[near];
    const hopTo = (target: Port): Hop => {
      const ports: Hop['ports'] = near === UPPER ? [port, target] : [target, port];
      const hop: Hop = { ports, channel: next - (far === LOWER ? 1 : 0), isDrawn, written, corners: undefined };
      port.hops = appended(port.hops, hop);
      target.hops = appended(target.hops, hop);
      this.graph.hops.push(hop);
      return hop;
    };
    const addLane = ({ frame, first, last }: Passage): Block => {
      const lane = newBlock(this.graph, 'lane', frame, first, last);
      hops.push(hopTo(portOfLane(lane, far)));
      port = portOfLane(lane, near);
      next = (far === LOWER ? last : first) + onward;
      return lane;
    };
    const passagesOf = (layers: Pair): Passage[] => {
      const passages = this.passages(course, ends, layers);
      return far === LOWER ? passages : passages.reverse();
    };
    if (trunk && !trunk.lanes.length) {
      for (const passage of passagesOf(shareable)) trunk.lanes.push(addLane(passage));
      trunk.hops.push(...hops);
      if (hops.length) trunk.port = start;
    } else if (trunk)
      for (const [i, { frame, first, last }] of passagesOf(shareable).entries()) {
        const lane = trunk.lanes[i];
        if (!lane || lane.frame !== frame || (far === LOWER ? lane.first : lane.last) !== next) break;
        hops.push(trunk.hops[i]);
        port = portOfLane(lane, near);
        next = (far === LOWER ? Math.min(last, lane.last) : Math.max(first, lane.first)) + onward;
      }
    written = last + link.index;
    range[near] = next;
    if (range[0] <= range[1])
      for (const passage of passagesOf(range)) {
        const lane = addLane(passage);
        if (text && labelLayer !== undefined && lane.first <= labelLayer && labelLayer <= lane.last)
          lane.label = { link, text, layer: labelLayer, flank: this.graph.across === 0 ? 1 : -1 };
      }
    const finish = this.portAt(course, ends[far], far);
    hops.push(hopTo(finish));

    const path: Path = {
      link,
      isReversed,
      isDrawn,
      isShort: ranks[1] - ranks[0] === 1,
      isTooth: course.isTooth,
      ports: near === UPPER ? [start, finish] : [finish, start],
      // A copy has no spare room.
      hops: near === UPPER ? hops.slice() : hops.toReversed(),
      trunk,
      sharedEnd: trunk?.end,
    };
    start.paths = appended(start.paths, path);
    finish.paths = [path];
    return path;
  }

  /** Lines of one fan that reach their shared end through different frames get a trunk in each. */
  private trunkThrough(passage: Passage | undefined, course: Course): Trunk {
    const whole = course.trunk as Trunk;
    // A line too short to lay a lane takes the latest trunk, which is that of the next longer one.
    if (!passage) return [...(this.trunks.get(whole)?.values() ?? [])].at(-1) ?? whole;
    const { frame } = passage;
    const parts = this.trunks.get(whole) ?? new Map<Frame | undefined, Trunk>([[frame, whole]]);
    const part = parts.get(frame) ?? {
      end: whole.end,
      lanes: [],
      hops: [],
      port: undefined,
      written: course.link.index,
    };
    this.trunks.set(whole, parts.set(frame, part));
    return part;
  }

  private blockAt(course: Course, end: End): Block {
    const { body, frame } = linkEnd(course, end);
    if (body) return this.graph.nodes[body.index];
    const layer = this.plan.ofFrame[(frame as Frame).index][otherEnd(end)];
    return newBlock(this.graph, 'anchor', frame, layer, layer);
  }

  private portAt(course: Course, block: Block, end: End): Port {
    const { problem, across: axis } = this.graph;
    const at = linkEnd(course, end);
    const cells = course.isDrawn ? cellsFacing(at, turn(problem.flow, 2 * end)) : at.cells;
    let lean = 0;
    if (at.side !== undefined && axisOf(at.side) === axis) lean = signOf(at.side) / 2;
    else if (at.body && cells.length < at.body.cells.length)
      lean = (cells[0].box.lo[axis] + cells[cells.length - 1].box.hi[axis]) / 2 / at.body.size[axis] - 0.5;
    const port = newPort(block, cells, lean);
    if (course.isDrawn) block.ports[end] = appended(block.ports[end], port);
    return port;
  }

  /** A line enters a frame where it begins and leaves where it ends, if it can. One that closes a cycle stays outside. */
  private passages(course: Course, ends: readonly Block[], { 0: first, 1: last }: Pair): Passage[] {
    if (first > last) return [];
    const from = frameAround(linkEnd(course, UPPER));
    const to = frameAround(linkEnd(course, LOWER));
    const around = commonFrame(from, to);
    const { bendsLanes } = this.graph.problem;
    if ((course.isReversed || from === to) && !bendsLanes) return [{ frame: around, first, last }];
    const { ofFrame } = this.plan;
    const [upper, lower] = ends;
    const frameAt = (layer: number): Frame | undefined => {
      for (let frame = to; frame && frame !== around && ofFrame[frame.index][0] > upper.last; frame = frame.parent)
        if (ofFrame[frame.index][0] <= layer) return frame;
      for (let frame = from; frame && frame !== around && ofFrame[frame.index][1] < lower.first; frame = frame.parent)
        if (ofFrame[frame.index][1] >= layer) return frame;
      return around;
    };
    const passages: Passage[] = [];
    for (let layer = first; layer <= last; layer++) {
      const frame = course.isReversed ? around : frameAt(layer);
      if (layer > first && !bendsLanes && passages[passages.length - 1].frame === frame)
        passages[passages.length - 1].last = layer;
      else passages.push({ frame, first: layer, last: layer });
    }
    return passages;
  }
}
