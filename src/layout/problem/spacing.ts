import type { Look } from '../types.js';
import type { Spacing } from './types.js';

export const USUAL_SPACING: Record<Look, Spacing> = {
  classic: { node: [3, 1], straight: [6, 3], tail: [3, 2], head: [4, 2], passing: [3, 2], text: [4, 2] },
  modern: { node: [3, 1], straight: [5, 3], tail: [2, 1], head: [3, 2], passing: [2, 1], text: [4, 2] },
};
export const TIGHT_SPACING: Record<Look, Spacing> = {
  classic: { node: [2, 1], straight: [5, 3], tail: [3, 2], head: [4, 2], passing: [2, 2], text: [3, 2] },
  modern: { node: [2, 1], straight: [4, 3], tail: [2, 1], head: [3, 2], passing: [2, 1], text: [3, 2] },
};
