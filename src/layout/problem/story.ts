// What a reader expects of the links, given the order in which the input tells them.
import { type Arc, arcsBy, storyOrder } from '../cycles.js';
import { groupBy } from '../numbers.js';
import { FLOW_WEIGHT } from '../tuning.js';
import type { Link } from './types.js';

interface LinkArc extends Arc {
  readonly link: Link;
}

/** Lightens the links that close cycles, and marks those of the main paths. */
export function weighLinks(links: readonly Link[], bodyCount: number): void {
  markLoneSteered(links);
  const arcs: LinkArc[] = [];
  for (const link of links) {
    const from = link.ends[0].body;
    const to = link.ends[1].body;
    const counts = link.flowWeight >= FLOW_WEIGHT.plain && !link.isSteered;
    if (counts && from && to && from !== to) arcs.push({ from: from.index, to: to.index, weight: 1, link });
  }
  if (arcs.length < 2) return;
  const places = storyOrder(bodyCount, arcs, []);
  // Of the links of a cycle, the one that the input reaches last is the one that should go back.
  for (const { from, to, link } of arcs) {
    if (places[from] < places[to]) continue;
    link.flowWeight = FLOW_WEIGHT.closing;
    // On a trunk with links that go forward, it would be taken for one of them.
    for (const end of link.ends) end.trunk &&= `${end.trunk} closing`;
  }
  const forward = arcs
    .filter(({ from, to }) => places[from] < places[to])
    .sort((a, b) => places[a.from] - places[b.from]);
  const [behind, ahead] = [new Int32Array(bodyCount), new Int32Array(bodyCount)];
  for (const { from, to } of forward) behind[to] = Math.max(behind[to], behind[from] + 1);
  for (const { from, to } of forward.toReversed()) ahead[from] = Math.max(ahead[from], ahead[to] + 1);
  const leadsOn = new Set(arcsBy(bodyCount, forward, 'from').map((out) => soleLongest(out, ({ to }) => ahead[to])));
  for (const incoming of arcsBy(bodyCount, forward, 'to')) {
    const arc = soleLongest(incoming, ({ from }) => behind[from]);
    if (!arc || !leadsOn.has(arc)) continue;
    arc.link.isMain = true;
    arc.link.flowWeight = FLOW_WEIGHT.path;
  }
}

/** A hint that sends just one link that way asks for its ends to be in line. */
function markLoneSteered(links: readonly Link[]): void {
  const steered = links.filter(
    ({ isSteered, ends }) => isSteered && ends[0].body && ends[1].body && ends[0].body !== ends[1].body,
  );
  const [leaving, entering] = [0, 1].map((end) =>
    groupBy(steered, ({ ends, heading }) => `${ends[end].cells[0].index} ${heading}`),
  );
  const alone = new Set([...leaving.values()].filter((same) => same.length === 1).flat());
  for (const [link, other] of entering.values()) link.isMain = !other && alone.has(link);
}

function soleLongest(arcs: readonly LinkArc[], lengthOf: (arc: Arc) => number): LinkArc | undefined {
  let longest: LinkArc | undefined;
  let most = -1;
  for (const arc of arcs) {
    const length = lengthOf(arc);
    if (length >= most) longest = length > most ? arc : undefined;
    most = Math.max(most, length);
  }
  return longest;
}
