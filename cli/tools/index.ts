import type { Tool } from '../tool.js';

/** The subcommands, in the order of the help. */
export const TOOLS: readonly Tool[] = [];
