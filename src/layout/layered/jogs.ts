// A linear programme weighs how far a line steps aside, not whether it does. So it leaves steps of a cell or two,
// and steps in lines that bend elsewhere anyway, which a person would straighten.
import { cheapest, largest, smallest, total } from '../numbers.js';
import { JOGS } from '../tuning.js';
import type { Work } from '../work.js';
import type { Family } from './families.js';
import { type Hop, type LayeredGraph, type Path, placeOf } from './graph.js';
import { balance } from './position.js';
import { slidePorts } from './slide.js';

/** Balances, and once more with the jogs held straight, if that leaves fewer. Returns what slides the ports back. */
export function balanceWithoutJogs(graph: LayeredGraph, families: readonly Family[], work: Work): () => void {
  const { blocks, hops, paths } = graph;
  balance(graph, families, [], work);
  const slideBack = slidePorts(graph);
  const jogs = blocks.length > JOGS.mostBlocks ? [] : paths.flatMap((path) => needlessJogsOf(graph, path));
  if (!jogs.length) return slideBack;

  const costOf = (): number =>
    JOGS.growth * total(hops, (hop) => Number(stepOf(hop) !== 0)) +
    largest(blocks, ({ place }) => place, -Infinity) -
    smallest(blocks, ({ place }) => place);
  const [cost, places] = [costOf(), blocks.map(({ place }) => place)];
  slideBack();
  balance(graph, families, jogs, work);
  slidePorts(graph);
  if (costOf() <= cost) return slideBack;
  slideBack();
  for (const block of blocks) block.place = places[block.index];
  return slidePorts(graph);
}

function stepOf({ ports: [upper, lower] }: Hop): number {
  return placeOf(lower) - placeOf(upper);
}

/** The branches of a fork are not among them, as they bend for the sake of balance. */
function needlessJogsOf({ across }: LayeredGraph, { hops, ports }: Path): Hop[] {
  const isAlone = (hop: Hop): boolean =>
    hop.ports.every((port) =>
      port.hops.every((one) => one === hop || one.channel !== hop.channel || one.ports[0] === one.ports[1]),
    );
  const bent = hops.filter((hop) => stepOf(hop) !== 0);
  const jogs = bent.filter(isAlone);
  const slight = jogs.filter((hop) => Math.abs(stepOf(hop)) <= JOGS.slight[across]);
  const bendsAnyway = bent.length > 1 || ports.some(({ stub }) => stub);
  return slight.length || !jogs.length || !bendsAnyway ? slight : [cheapest(jogs, (hop) => Math.abs(stepOf(hop)))];
}
