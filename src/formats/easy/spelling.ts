import type { Endpoint } from '../../model/edge.js';
import type { Graph } from '../../model/graph.js';
import { nameKey } from '../../model/names.js';
import { isSpellable, spellableName } from './escapes.js';

/** The names under which nodes and groups are written. */
export class Spelling {
  private readonly standIns: Map<Endpoint, string> = new Map();
  private readonly numbers: Map<Endpoint, number> = new Map();
  /** How many nodes, edges and groups a reader has made at this point of the text. */
  private made = 0;

  constructor(graph: Graph) {
    const { groups } = graph;
    const hasAnonymous = [...graph.nodes, ...groups].some((end) => end.isAnonymous);
    for (const ends of [graph.nodes, groups]) this.chooseStandIns([...ends], hasAnonymous);
  }

  /** Graph::Easy lets a file refer to an anonymous node as `#3`, counting all that was made before it. */
  nameOf(end: Endpoint): string {
    if (!end.isAnonymous) return this.standIns.get(end) ?? end.name;
    return `${end.kind === 'node' ? '' : 'Group '}#${this.numbers.get(end)}`;
  }

  hasStandIn(end: Endpoint): boolean {
    return this.standIns.has(end);
  }

  isKnown(end: Endpoint): boolean {
    return this.numbers.has(end);
  }

  noteMention(end: Endpoint): void {
    if (!this.numbers.has(end)) this.numbers.set(end, this.made++);
  }

  noteEdge(): void {
    this.made++;
  }

  private chooseStandIns(ends: readonly Endpoint[], reservesNumbers: boolean): void {
    const taken = new Set<string>();
    const awkward = ends.filter((end) => {
      if (end.isAnonymous) return false;
      const isFine =
        isSpellable(end.name, end.kind === 'node' ? 'node' : 'group') &&
        !(reservesNumbers && /^#\d+$/.test(end.name)) &&
        !taken.has(nameKey(end.name));
      if (isFine) taken.add(nameKey(end.name));
      return !isFine;
    });
    // By name, so that the choice does not depend on the order, which a trip through the text may change.
    let clashes = 1;
    for (const end of awkward.sort((a, b) => (a.name < b.name ? -1 : Number(a.name > b.name)))) {
      const stem = spellableName(end.name, end.kind === 'node' ? 'node' : 'group');
      let name = stem;
      while (taken.has(nameKey(name))) name = `${stem} ${++clashes}`;
      taken.add(nameKey(name));
      this.standIns.set(end, name);
    }
  }
}
