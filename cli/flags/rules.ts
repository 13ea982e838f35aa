import { InvalidArgumentError, Option } from 'commander';
import {
  applyStyleRules,
  type Diagnostic,
  type Graph,
  GraphError,
  identify,
  labelNodes,
  parseStyleRules,
  type StyleRule,
} from '../../src/index.js';
import { EXIT, Failure, TextFailure } from '../failure.js';
import { readFile } from '../io/files.js';
import { report } from '../io/messages.js';
import type { FlagGroup } from './group.js';
import { nonEmpty, wholeNumber } from './values.js';

interface RuleFlags {
  readonly styleRule?: StyleRule[];
  readonly styleRulesFile?: StyleRule[];
  readonly nodeLabelLines?: string[];
  readonly nodeLabelSep?: string;
  readonly nodeLabelMaxLines?: number;
}

export const ruleFlags: FlagGroup<RuleFlags> = {
  title: 'Style rules',
  options: (): Option[] => [
    new Option('--style-rule <rule>', `such as 'edge: role == "spouse" -> color=blue'; may be repeated`).argParser(
      (text: string, earlier: StyleRule[] = []): StyleRule[] => [
        ...earlier,
        ...placingErrors('--style-rule', text, EXIT.badUsage, () => parseStyleRules(text)),
      ],
    ),
    new Option('--style-rules-file <file>', 'rules in JSON, applied first; may be repeated').argParser(
      (path: string, earlier: StyleRule[] = []): StyleRule[] => [...earlier, ...readRules(nonEmpty(path))],
    ),
    new Option('--node-label-lines <names>', 'label nodes with these attributes, one a line: name,born+died').argParser(
      (text: string): string[] => {
        if (/[^\s,+]/.test(text)) return text.split(',');
        throw new InvalidArgumentError('It names no attribute.');
      },
    ),
    new Option('--node-label-sep <text>', 'what stands between attributes joined by + (default: a blank)'),
    new Option('--node-label-max-lines <count>', 'the most lines of such a label').argParser(wholeNumber(1)),
  ],
  transform(graph: Graph, flags: RuleFlags): Graph {
    const { nodeLabelLines, nodeLabelSep: separator, nodeLabelMaxLines: maxLines } = flags;
    const rules = [...(flags.styleRulesFile ?? []), ...(flags.styleRule ?? [])];
    const styled = rules.length > 0 ? applyStyleRules(graph, rules, { onWarning: report }) : graph;
    return nodeLabelLines ? labelNodes(styled, nodeLabelLines, { separator, maxLines, onWarning: report }) : styled;
  },
};

/** Runs `read` on text that is not the input, so that its errors are shown against that text. */
export function placingErrors<Result>(file: string, text: string, status: number, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    throw error instanceof GraphError ? new TextFailure(error.diagnostics, { file, text }, status) : error;
  }
}

function readRules(file: string): StyleRule[] {
  const bytes = readFile(file);
  const { text } = placingErrors(file, '', EXIT.badInput, () => identify(bytes, { from: 'json' }));
  if (!/^\s*[[{]/.test(text)) throw new Failure(`${file} is not JSON`, 'a rules file is `{ "rules": [ ... ] }`');
  const onWarning = (warning: Diagnostic): void => report(warning, { file, text });
  return placingErrors(file, text, EXIT.badInput, () => parseStyleRules(text, { onWarning }));
}
