// The one checker of what every layout promises, whatever made it. It works cell by cell and shares no code with the layouter.
import type { EdgePath, Layout, Point, Rect } from '../../src/index.js';

const right = (rect: Rect) => rect.x + rect.width - 1;
const bottom = (rect: Rect) => rect.y + rect.height - 1;
const holds = (rect: Rect, { x, y }: Point) => x >= rect.x && x <= right(rect) && y >= rect.y && y <= bottom(rect);
const isOnBorder = (rect: Rect, p: Point) =>
  holds(rect, p) && (p.x === rect.x || p.x === right(rect) || p.y === rect.y || p.y === bottom(rect));
const isInside = (inner: Rect, outer: Rect) =>
  inner.x > outer.x && inner.y > outer.y && right(inner) < right(outer) && bottom(inner) < bottom(outer);
const meet = (a: Rect, b: Rect) => a.x <= right(b) && b.x <= right(a) && a.y <= bottom(b) && b.y <= bottom(a);
const keyOf = ({ x, y }: Point) => `${x},${y}`;
const nameOf = ({ edge }: EdgePath) => `${edge.from.name} -> ${edge.to.name}`;
const labelName = (path: EdgePath, { role }: { role: string }) => `the ${role} of ${nameOf(path)}`;
const UPRIGHT = 'NS';
const LEVEL = 'EW';

function* cellsOf(rect: Rect) {
  for (let y = rect.y; y <= bottom(rect); y++) for (let x = rect.x; x <= right(rect); x++) yield { x, y };
}

/** Each cell of a path between its two borders, with the sides by which the line leaves it. */
function stepsOf({ points }: EdgePath) {
  const cells = [points[0]];
  for (const to of points.slice(1))
    for (let at = cells[cells.length - 1]; at.x !== to.x || at.y !== to.y; cells.push(at))
      at = { x: at.x + Math.sign(to.x - at.x), y: at.y + Math.sign(to.y - at.y) };
  const toward = (from: Point, to: Point) => (to.x > from.x ? 'E' : to.x < from.x ? 'W' : to.y > from.y ? 'S' : 'N');
  return cells
    .slice(1, -1)
    .map((cell, i) => ({ ...cell, arms: [toward(cell, cells[i]), toward(cell, cells[i + 2])].sort().join('') }));
}

/** What is wrong with a layout, in words. */
export function faultsOf(layout: Layout, medium = 'text'): string[] {
  const faults: string[] = [];
  const owners = new Map<string, string>();
  const claim = (rect: Rect, name: string, sharer?: string) => {
    if (![rect.x, rect.y, rect.width, rect.height].every(Number.isInteger))
      return void faults.push(`${name} is off the grid`);
    if (rect.x < 0 || rect.y < 0 || right(rect) >= layout.width || bottom(rect) >= layout.height)
      faults.push(`${name} is outside the picture`);
    for (const cell of cellsOf(rect)) {
      const owner = sharer !== undefined && isOnBorder(rect, cell) ? sharer : name;
      const other = owners.get(keyOf(cell));
      if (other !== undefined && (other !== sharer || owner !== sharer))
        return void faults.push(`${name} overlaps ${other}`);
      owners.set(keyOf(cell), owner);
    }
  };
  const { graph, nodes, groups, edges } = layout;
  if (nodes.length !== graph.nodes.size || edges.length !== graph.edges.size || groups.length !== graph.groups.length)
    faults.push('something is missing');
  if (layout.label) claim(layout.label, "the graph's label");
  for (const box of nodes) {
    claim(box, `node ${box.node.name}`, box.node.part && `autosplit ${box.node.part.basename}`);
    if (box.outsideLabel) claim(box.outsideLabel, `the xlabel of ${box.node.name}`);
    for (const { label, rect } of [
      { label: box.label, rect: box as Rect },
      ...box.fields.map((field) => ({ label: field.label, rect: field })),
    ])
      if (label && (label.height > rect.height || label.lines.some((line) => line.width > rect.width)))
        faults.push(`the label of ${box.node.name} does not fit`);
  }
  for (const { label, group } of groups) if (label) claim(label, `the title of ${group.name}`);
  for (const path of edges) for (const label of path.labels) claim(label, labelName(path, label));
  faults.push(...frameFaults(layout, owners));
  for (const path of edges) faults.push(...pathFaults(layout, path));
  return faults.length ? faults : lineFaults(layout, owners, medium);
}

function* frameFaults({ nodes, groups }: Layout, owners: Map<string, string>) {
  for (const frame of groups) {
    const { group, label } = frame;
    if (label && !isInside(label, frame)) yield `the title of ${group.name} is not inside it`;
    for (const cell of cellsOf(frame))
      if (isOnBorder(frame, cell) && owners.has(keyOf(cell)))
        yield `${owners.get(keyOf(cell))} is on the frame of ${group.name}`;
    for (const box of nodes)
      if (box.node.group?.isWithin(group) ? !isInside(box, frame) : meet(box, frame))
        yield `${box.node.name} is on the wrong side of ${group.name}`;
    for (const other of groups) {
      if (group.isWithin(other.group)) continue;
      if (other.group.isWithin(group) ? !isInside(other, frame) : meet(other, frame))
        yield `${other.group.name} and ${group.name} do not nest`;
    }
  }
}

function* pathFaults({ nodes, groups }: Layout, path: EdgePath) {
  const { edge, points } = path;
  for (const [i, to] of points.entries()) {
    const from = points[i - 1];
    if (!Number.isInteger(to.x + to.y) || (from && (from.x === to.x) === (from.y === to.y)))
      yield `${nameOf(path)} is not orthogonal`;
  }
  for (const [end, frame, point] of [
    [edge.from, edge.fromFrame, points[0]],
    [edge.to, edge.toFrame, points[points.length - 1]],
  ] as const) {
    const boxes = [
      ...nodes.filter((box) => box.node === end),
      ...groups.filter(({ group }) => group === end || group === frame),
    ];
    if (!boxes.some((box) => isOnBorder(box, point))) yield `${nameOf(path)} does not reach ${end.name}`;
  }
}

function lineFaults(layout: Layout, owners: Map<string, string>, medium: string) {
  // In an image, rounded corners tell a fork from a crossing.
  const isPlusACrossing = layout.look === 'classic' && medium === 'text';
  const faults: string[] = [];
  const steps = new Map(layout.edges.map((path) => [path, stepsOf(path)]));
  const users = new Map<string, { path: EdgePath; arms: string }[]>();
  for (const [path, cells] of steps)
    for (const cell of cells) {
      const isOwnLabel = layout.look === 'modern' && path.labels.some((label) => holds(label, cell));
      if (owners.has(keyOf(cell)) && !isOwnLabel) faults.push(`${nameOf(path)} runs over ${owners.get(keyOf(cell))}`);
      if (!holds({ x: 0, y: 0, ...layout }, cell)) faults.push(`${nameOf(path)} leaves the picture`);
      for (const frame of layout.groups.filter((box) => isOnBorder(box, cell))) {
        const [isSide, isEnd] = [
          cell.x === frame.x || cell.x === right(frame),
          cell.y === frame.y || cell.y === bottom(frame),
        ];
        if (isSide === isEnd || cell.arms !== (isSide ? LEVEL : UPRIGHT))
          faults.push(`${nameOf(path)} runs along the frame of ${frame.group.name}`);
      }
      users.set(keyOf(cell), [...(users.get(keyOf(cell)) ?? []), { path, arms: cell.arms }]);
    }
  const sharesEnd = new Map<EdgePath, Set<number>>();
  for (const [place, here] of users) {
    const isCrossing = here.every(({ arms }) => arms === UPRIGHT || arms === LEVEL);
    if (isPlusACrossing && !isCrossing && new Set(here.flatMap(({ arms }) => [...arms])).size === 4)
      faults.push(`the junction at ${place} looks like a crossing`);
    for (const a of here)
      for (const b of here) {
        if (a.path === b.path || (isCrossing && a.arms !== b.arms) || isAskedFor(a.path, b.path)) continue;
        const end = sharedEnd(a.path, b.path);
        if (end === undefined) faults.push(`${nameOf(a.path)} and ${nameOf(b.path)} run together at ${place}`);
        else sharesEnd.set(a.path, (sharesEnd.get(a.path) ?? new Set()).add(end));
      }
  }
  for (const [path, ends] of sharesEnd) if (ends.size > 1) faults.push(`${nameOf(path)} shares both its ends`);
  for (const [path, cells] of steps)
    faults.push(...endFaults(layout, path, cells, users), ...labelFaults(path, cells, users));
  return faults;
}

type Steps = ReturnType<typeof stepsOf>;
type Users = Map<string, { path: EdgePath; arms: string }[]>;

/** Numbered ports, `autojoin`, and opposite edges that were merged. */
function isAskedFor(a: EdgePath, b: EdgePath) {
  const wantsJoint = ({ edge }: EdgePath) =>
    /,|always|equals/.test(['start', 'end', 'autojoin', 'autosplit'].map((name) => edge.get(name)).join(' '));
  const isMerged =
    a.edge.from === b.edge.to && a.edge.to === b.edge.from && a.edge.arrows === 'forward' && a.hasStartArrow;
  return (wantsJoint(a) && wantsJoint(b)) || isMerged;
}

/** The one end at which two lines may truthfully be a trunk. */
function sharedEnd(a: EdgePath, b: EdgePath) {
  const isAlike =
    a.hasEndArrow !== a.hasStartArrow && a.edge.arrows === b.edge.arrows && a.edge.get('style') === b.edge.get('style');
  const isParallel =
    a.edge.from === b.edge.from &&
    a.edge.to === b.edge.to &&
    a.edge.fromPort === b.edge.fromPort &&
    a.edge.toPort === b.edge.toPort;
  return isAlike && !isParallel
    ? [0, -1].find((end) => keyOf(a.points.at(end) as Point) === keyOf(b.points.at(end) as Point))
    : undefined;
}

function* endFaults({ groups, look }: Layout, path: EdgePath, cells: Steps, users: Users) {
  for (const [hasArrow, inward, [border, next]] of [
    [path.hasStartArrow, cells, path.points],
    [path.hasEndArrow, cells.toReversed(), path.points.toReversed()],
  ] as const) {
    const isLevel = border.y === next.y;
    const reserved = Number(isLevel && look === 'classic') + Number(hasArrow);
    if (inward.length <= reserved) yield `${nameOf(path)} has no piece of line`;
    for (const cell of inward.slice(0, reserved)) {
      const isPlain = users.get(keyOf(cell))?.every(({ arms }) => arms === (isLevel ? LEVEL : UPRIGHT));
      if (!isPlain || groups.some((frame) => isOnBorder(frame, cell))) yield `an end of ${nameOf(path)} is not clear`;
    }
  }
}

function* labelFaults(path: EdgePath, cells: Steps, users: Users) {
  const own = cells.filter((cell) =>
    users.get(keyOf(cell))?.every((user) => user.path === path || isAskedFor(user.path, path)),
  );
  for (const label of path.labels) {
    // In its line, a label has a blank and a plain piece of that line on each side, before any arrowhead.
    const plain = own.filter(
      (cell) => cell !== cells[path.hasStartArrow ? 0 : -1] && cell !== cells[cells.length - Number(path.hasEndArrow)],
    );
    const taken = { ...label, x: label.x - 2, width: label.width + 4 };
    if (
      cells.some((cell) => holds(label, cell)) &&
      plain.filter((cell) => holds(taken, cell) && cell.arms === LEVEL).length < taken.width
    )
      yield `${labelName(path, label)} has no room in its line`;
    const around = { x: label.x - 2, y: label.y - 1, width: label.width + 4, height: label.height + 2 };
    if (!own.some((cell) => holds(around, cell)))
      yield `the ${label.role} of ${nameOf(path)} is not beside its own line`;
  }
}
