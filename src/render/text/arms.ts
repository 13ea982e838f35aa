/**
 * The lines that leave a cell, in one byte: two bits a direction, which hold the line's weight.
 * So `(EAST + SOUTH) * HEAVY` is `┏`.
 */
export const NORTH = 1;
export const EAST = 4;
export const SOUTH = 16;
export const WEST = 64;
export const ACROSS = EAST + WEST;
export const DOWN = NORTH + SOUTH;

export const LIGHT = 1;
export const HEAVY = 2;
export const DOUBLE = 3;

/** In the order of every string of corners and junctions. */
const SHAPES = [
  EAST + SOUTH,
  WEST + SOUTH,
  EAST + NORTH,
  WEST + NORTH,
  DOWN + EAST,
  DOWN + WEST,
  ACROSS + SOUTH,
  ACROSS + NORTH,
  ACROSS + DOWN,
];

/** By the weight across, then by the weight down. Unicode does not mix heavy and double lines. */
const JUNCTIONS = [
  ['┌┐└┘├┤┬┴┼', '┎┒┖┚┠┨┰┸╂', '╓╖╙╜╟╢╥╨╫'],
  ['┍┑┕┙┝┥┯┷┿', '┏┓┗┛┣┫┳┻╋', '╓╖╙╜╟╢╥╨╫'],
  ['╒╕╘╛╞╡╤╧╪', '╒╕╘╛╞╡╤╧╪', '╔╗╚╝╠╣╦╩╬'],
];

/** The arms without their weights. */
export function shapeOf(arms: number): number {
  return (arms | (arms >> 1)) & (ACROSS + DOWN);
}

export function isStraight(arms: number): boolean {
  const shape = shapeOf(arms);
  return !(shape & ACROSS) || !(shape & DOWN);
}

/** Which of `┌┐└┘` has this shape. */
export function cornerIndex(shape: number): number {
  return SHAPES.indexOf(shape);
}

export function opposite(direction: number): number {
  return direction < SOUTH ? direction << 4 : direction >> 4;
}

/** The arms of both; where both have one, that of `first`. */
export function mergeArms(first: number, second: number): number {
  return first | (second & ~(shapeOf(first) * 3));
}

export function junctionGlyph(arms: number): number {
  const across = Math.max((arms >> 2) & 3, (arms >> 6) & 3);
  const down = Math.max(arms & 3, (arms >> 4) & 3);
  return JUNCTIONS[across - 1][down - 1].charCodeAt(SHAPES.indexOf(shapeOf(arms)));
}
