import { defineCommand, EXAMPLES, SUMMARY, TOOL_HEADING } from '../command.js';
import type { Tool } from '../tool.js';
import { TOOLS } from '../tools/index.js';
import { exitSection, formatSection, optionSections, type Section, sentence } from './sections.js';

const DESCRIPTION = [
  'easygraph reads a graph from the input file or the standard input, detects its format, and writes a picture ' +
    'or another graph language to the output file or the standard output. ' +
    "The format is that of --as, else that of the output file's ending, else the graph's output attribute, else ascii.",
  'Command lines written for graph-easy work: options may stand anywhere and take one dash or two, ' +
    'and --X, --as_X and --from_X name a format X.',
  'A tool reads any format and writes the same one unless --as names another. It has all the options of drawing.',
];

/** The man page, in roff. */
export function manPage(version: string): string {
  const lines = [
    `.TH EASYGRAPH 1 "" "easygraph ${version}" "User Commands"`,
    '.SH NAME',
    escaped(`easygraph - ${SUMMARY}`),
    '.SH SYNOPSIS',
    [undefined, ...TOOLS].map(synopsis).join('\n.br\n'),
    '.SH DESCRIPTION',
    DESCRIPTION.map(escaped).join('\n.PP\n'),
    '.SH EXAMPLES',
    ...items(EXAMPLES),
    '.SH OPTIONS',
    ...optionSections().flatMap(({ title, rows }) => [`.SS ${title}`, ...items(rows)]),
    '.SH TOOLS',
    ...TOOLS.flatMap(toolPart),
    ...[formatSection(), exitSection()].flatMap(({ title, rows }) => [`.SH ${title.toUpperCase()}`, ...items(rows)]),
    '.SH SEE ALSO',
    '.BR dot (1),',
    '.BR graph\\-easy (1)',
  ];
  return `${lines.join('\n')}\n`;
}

function synopsis(tool: Tool | undefined): string {
  const command = defineCommand(tool);
  return `.B ${command.name()}\n${escaped(command.usage())}`;
}

function toolPart(tool: Tool): string[] {
  const own = optionSections(tool).find(({ title }) => title === TOOL_HEADING)?.rows ?? [];
  const text = `${sentence(tool.summary)} ${tool.details ?? ''}`.trim();
  return [`.SS ${tool.name}`, escaped(text), ...items([...own, ...tool.examples])];
}

function items(rows: Section['rows']): string[] {
  return rows.flatMap(([term, meaning]) => ['.TP', `\\fB${escaped(term)}\\fR`, escaped(meaning)]);
}

function escaped(text: string): string {
  const names: Readonly<Record<string, string>> = { '\\': '\\e', '-': '\\-', "'": '\\(aq', '`': '\\(ga' };
  return text.replace(/[\\'`-]/g, (character) => names[character]).replace(/^\./gm, '\\&.');
}
