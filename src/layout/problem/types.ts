// What the layouter needs to know of a graph: sizes and hints, with every attribute already looked up.
import type { Edge } from '../../model/edge.js';
import type { Alignment } from '../../model/label.js';
import type { Limits } from '../../model/limits.js';
import type { Node } from '../../model/node.js';
import type { Subgraph } from '../../model/subgraph.js';
import type { Box, Heading, Pair } from '../geometry.js';
import type { MeasuredNode, MeasuredText } from '../measure/types.js';
import type { EdgeLabel, FieldBox, Look } from '../types.js';

/** A rectangle at which lines can end: a node, a part of an autosplit, or a field of a record. */
export interface Cell {
  index: number;
  readonly body: Body;
  readonly node: Node;
  readonly measured: MeasuredNode;
  readonly field: FieldBox | undefined;
  /** Its place within the body, at the least size. */
  readonly box: Box;
  /** Of its node. */
  readonly shape: string;
  /** Whether it is drawn as a diamond, a circle or the like, which lines should meet in the middle of a side. */
  readonly isTapered: boolean;
  readonly outsideLabel: MeasuredText | undefined;
}

/** What is placed as one piece: a node, a record, or an autosplit. One without cells holds an empty group open. */
export interface Body {
  index: number;
  cells: Cell[];
  /** From one border to the opposite one. */
  size: Pair;
  readonly frame: Frame | undefined;
  /** Columns and rows on the grid of `offset` and `size`. */
  span: Pair;
  /** The place that `origin` and `offset` give it on the grid of all that are pinned to the same root. */
  pin: { readonly root: Body; readonly at: Pair } | undefined;
  isRoot: boolean;
  /** Its place in the order that the user asked for within a layer. */
  sortKey: number | undefined;
}

export interface Frame {
  index: number;
  readonly group: Subgraph;
  readonly parent: Frame | undefined;
  readonly depth: number;
  readonly title: MeasuredText | undefined;
  /** Its own, or that of the frame or graph around it. */
  readonly flow: Heading;
  readonly titleSide: Heading;
  readonly titleAlignment: Alignment;
}

export interface LinkEnd {
  /** Either `body` or `frame` is there. */
  readonly body: Body | undefined;
  readonly frame: Frame | undefined;
  /** The cells of the body at which the line may end. */
  readonly cells: readonly Cell[];
  readonly side: Heading | undefined;
  /** The port's number: lower ones stand further north or west. */
  readonly slot: number | undefined;
  /** Lines with the same joint at the same cells must share their end. */
  readonly joint: string | undefined;
  /** Lines with the same trunk at the same cells may share their end. */
  trunk: string | undefined;
  readonly hasArrow: boolean;
  /** The columns, or the rows, that its arrowhead takes. */
  readonly marks: Readonly<Pair>;
  /** For a field that is walled in: where it lies in its body. */
  readonly inner: Box | undefined;
}

export interface LinkLabel {
  readonly role: EdgeLabel['role'];
  readonly text: MeasuredText;
}

export interface Link {
  index: number;
  readonly edge: Edge;
  /** The opposite edge, if the two are drawn as one line. */
  readonly twin: Edge | undefined;
  readonly ends: readonly [LinkEnd, LinkEnd];
  /** The one in the middle comes first. */
  readonly labels: readonly LinkLabel[];
  /** Where the second end should lie, seen from the first. */
  readonly heading: Heading;
  /** Whether a hint, or a group's own flow, gives it that heading. */
  readonly isSteered: boolean;
  /** How much `heading` matters: 1 for a plain arrow, more for a hint, 0 not at all. */
  flowWeight: number;
  /** Whether the longest way through its two ends takes this link. Such links should line their nodes up. */
  isMain: boolean;
  /** `side`: whether, in a tree, it leads to a left child (-1), a right one (1), or neither. */
  readonly branch: number;
  readonly minlen: number;
  /** Whether the link has a say in the layers of its ends. */
  readonly ranks: boolean;
}

/** Bodies that share a layer. Those with a `position` stand in its order; infinite ones are the first and last. */
export interface RankSet {
  readonly bodies: readonly Body[];
  readonly position: number | undefined;
  /** Whether no other body may be in that first or last layer. */
  readonly isExclusive: boolean;
}

/** Least distances from a border, along x and along y. */
export interface Spacing {
  /** To the next box. */
  readonly node: Readonly<Pair>;
  /** To the box at the other end of a straight line. */
  readonly straight: Readonly<Pair>;
  /** To the first bend or crossing of a line that has no arrowhead here. */
  readonly tail: Readonly<Pair>;
  /** The same for a line that has one. */
  readonly head: Readonly<Pair>;
  /** To a line that passes by. */
  readonly passing: Readonly<Pair>;
  /** From a label to a line or label that it has nothing to do with. */
  readonly text: Readonly<Pair>;
}

export interface Problem {
  readonly bodies: readonly Body[];
  readonly cells: readonly Cell[];
  /** Outermost first. */
  readonly frames: readonly Frame[];
  readonly links: readonly Link[];
  readonly rankSets: readonly RankSet[];
  readonly flow: Heading;
  readonly look: Look;
  /** Whether it is for SVG or HTML, where a figure need not keep to rows and columns. */
  readonly isGraphic: boolean;
  /** Whether a fork to both sides of a straight line can be told from a crossing, as in all but classic text. */
  readonly forksBothWays: boolean;
  readonly spacing: Spacing;
  readonly limits: Limits;
  /** Tells the user of what a strategy could not do. */
  warn(message: string, hint?: string): void;
  /** About the memory that the whole graph and its problem take. */
  readonly bytesHeld: number;
  /** The columns and rows to fit in; infinite unless asked for. */
  readonly room: Readonly<Pair>;
  /** The breadth at which a fan is set as a comb, and that at which a rank is staggered; infinite unless it must fit. */
  readonly combsAt: number;
  readonly staggersAt: number;
  /** Whether a long line may step aside in every layer, which is narrower and less calm. */
  readonly bendsLanes: boolean;
  /** Whether a chain that is too long winds back and forth. */
  readonly foldsChains: boolean;
  /** Whether the graph, if it is just one chain, is to be Graph::Easy's cell for cell. */
  readonly mimicsGraphEasy: boolean;
}
