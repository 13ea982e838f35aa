// Links between two layers: which of them the layers can draw, and which share a trunk.
import { type Heading, turn } from '../geometry.js';
import { groupBy } from '../numbers.js';
import { isOutermost } from '../problem/bodies.js';
import { commonFrame, frameAround } from '../problem/frames.js';
import type { Body, Cell, Frame, Link, LinkEnd } from '../problem/types.js';
import { hasJoint } from '../route/doors.js';
import { exitOf } from './rings.js';

/** A link between two layers, seen from the upper one. */
export interface Descent {
  readonly link: Link;
  readonly isReversed: boolean;
  readonly bodies: readonly [Body, Body];
  readonly cells: readonly (readonly Cell[])[];
  readonly frame: Frame | undefined;
  isDrawn: boolean;
  /** The links with which it shares its upper (0) or lower (1) end. */
  bundle: Bundle | undefined;
}

export interface Bundle {
  readonly end: number;
}

export function descentOf(
  link: Link,
  from: Body,
  to: Body,
  isReversed: boolean,
  flow: Heading,
  usesRings: boolean,
): Descent {
  const ends = isReversed ? link.ends.toReversed() : link.ends;
  const facing = (end: LinkEnd, side: Heading): readonly Cell[] => {
    if (usesRings && end.body && (exitOf(end, side)?.side ?? side) !== side)
      return end.body.cells.filter((cell) => isOutermost(cell, side));
    if (end.side !== undefined && end.side !== side) return [];
    return end.body?.cells.length === 1 ? end.cells : end.cells.filter((cell) => isOutermost(cell, side));
  };
  const cells = [facing(ends[0], flow), facing(ends[1], turn(flow, 2))];
  const isDrawn = ends.some((end) => end.joint === undefined) && cells[0].length > 0 && cells[1].length > 0;
  return {
    link,
    isReversed,
    bodies: isReversed ? [to, from] : [from, to],
    cells: isDrawn ? cells : ends.map((end) => end.cells),
    frame: commonFrame(frameAround(ends[0]), frameAround(ends[1])),
    isDrawn,
    bundle: undefined,
  };
}

export function linkEnd({ link, isReversed }: Descent, end: number): LinkEnd {
  return link.ends[isReversed ? 1 - end : end];
}

/** Links that must share an end become a bundle. Those that do not fit into it are left to the router. */
export function bundleJoints(descents: readonly Descent[]): void {
  const ends = descents
    .filter(({ isDrawn, link }) => isDrawn && hasJoint(link))
    .map((descent) => ({ descent, end: linkEnd(descent, 0).joint === undefined ? 1 : 0 }));
  const jointOf = ({ descent, end }: (typeof ends)[number]): string =>
    `${linkEnd(descent, end).cells[0].index} ${linkEnd(descent, end).joint}`;
  for (const members of groupBy(ends, jointOf).values()) {
    const [first] = members;
    const shared: Bundle = { end: first.end };
    for (const { descent, end } of members) {
      if (end === first.end && descent.frame === first.descent.frame) descent.bundle = shared;
      else descent.isDrawn = false;
    }
  }
}

/** Gives the largest fans their trunks first. A link is on one trunk at most, and parallel links on different ones. */
export function bundleFans(descents: readonly Descent[]): void {
  const fans: { end: number; members: Descent[] }[] = [];
  for (const end of [0, 1]) {
    const sharing = descents.filter(
      (descent) => descent.isDrawn && !hasJoint(descent.link) && linkEnd(descent, end).trunk !== undefined,
    );
    for (const atCell of groupBy(sharing, (descent) => linkEnd(descent, end).cells[0]).values()) {
      if (atCell.length < 2) continue;
      const kindOf = (descent: Descent): string =>
        `${descent.isReversed} ${linkEnd(descent, end).cells.length} ${descent.frame?.index} ${linkEnd(descent, end).trunk}`;
      for (const members of groupBy(atCell, kindOf).values()) if (members.length > 1) fans.push({ end, members });
    }
  }
  fans.sort((a, b) => b.members.length - a.members.length);
  for (const { end, members } of fans) {
    const free = members.filter((descent) => !descent.bundle);
    if (free.length < 2) continue;
    const distinct = [...groupBy(free, (descent) => linkEnd(descent, 1 - end).cells[0].node).values()].map(
      ([first]) => first,
    );
    const shared: Bundle = { end };
    if (distinct.length > 1) for (const descent of distinct) descent.bundle = shared;
  }
}
