import type { Option } from 'commander';
import type { SHELLS } from '../command.js';
import type { Tool } from '../tool.js';
import { TOOLS } from '../tools/index.js';
import { visibleOptions } from './sections.js';

export function completionScript(shell: (typeof SHELLS)[number]): string {
  return `${{ bash, zsh, fish }[shell]().join('\n')}\n`;
}

function spellings({ short, long }: Option): string[] {
  return [short, long].filter((flag) => flag !== undefined);
}

function takesPath({ flags }: Option): boolean {
  return /<(file|folder|dir|program)>/i.test(flags);
}

function quoted(text: string): string {
  return `'${text.replaceAll("'", "'\\''")}'`;
}

/** The tools come first, since the last case, drawing, takes whatever is left. */
function cases(body: (options: Option[], tool: Tool | undefined) => string[]): string[] {
  return [...TOOLS, undefined].flatMap((tool) => [
    `    ${tool?.name ?? '*'})`,
    ...body(visibleOptions(tool), tool).map((line) => `      ${line}`),
    '      ;;',
  ]);
}

function bash(): string[] {
  const valueCase = (option: Option): string =>
    `  ${spellings(option).join('|')}) ${takesPath(option) ? 'return' : `words=${quoted(option.argChoices?.join(' ') ?? '')}`} ;;`;
  return [
    '_easygraph() {',
    `  local word=\${COMP_WORDS[COMP_CWORD]} before=\${COMP_WORDS[COMP_CWORD-1]} words=`,
    '  # Bash splits --flag=value into three words.',
    `  if [[ $word == = ]]; then word=; elif [[ $before == = ]]; then before=\${COMP_WORDS[COMP_CWORD-2]}; fi`,
    `  case \${COMP_WORDS[1]} in`,
    ...cases((options) => [
      'case $before in',
      ...options.filter((option) => option.required).map(valueCase),
      `  *) [[ $word == -* ]] && words=${quoted(options.flatMap(spellings).join(' '))} ;;`,
      'esac',
    ]),
    '  esac',
    '  COMPREPLY=($(compgen -W "$words" -- "$word"))',
    '  if [[ $COMP_CWORD == 1 && $word != -* ]]; then',
    '    local line',
    `    while IFS= read -r line; do COMPREPLY+=("$line"); done < <(compgen -f -W ${quoted(TOOLS.map(({ name }) => name).join(' '))} -- "$word")`,
    '  fi',
    '}',
    'complete -o default -o filenames -F _easygraph easygraph',
  ];
}

function zsh(): string[] {
  const specs = (option: Option): string[] => {
    const action = takesPath(option) ? '_files' : option.argChoices ? `(${option.argChoices.join(' ')})` : ' ';
    const help = `[${option.description.replace(/[[\]:\\]/g, '\\$&')}]`;
    return spellings(option).map((flag) =>
      quoted(option.required ? `*${flag}${flag === option.long ? '=' : '+'}${help}:value:${action}` : flag + help),
    );
  };
  const first = `1: :{_alternative "tools:tool:(${TOOLS.map(({ name }) => name).join(' ')})" files:file:_files}`;
  return [
    '#compdef easygraph',
    '_easygraph() {',
    '  case $words[2] in',
    ...cases((options, tool) => [
      '_arguments \\',
      ...options.flatMap(specs).map((spec) => `  ${spec} \\`),
      `  ${quoted(tool ? `1:tool:(${tool.name})` : first)} '*:file:_files'`,
    ]),
    '  esac',
    '}',
    'if [[ $funcstack[1] == _easygraph ]]; then _easygraph "$@"; else compdef _easygraph easygraph; fi',
  ];
}

function fish(): string[] {
  const line = (option: Option, condition: string): string => {
    const choices = option.argChoices ? ` -a ${quoted(option.argChoices.join(' '))}` : '';
    const value = option.required ? (takesPath(option) ? ' -r' : ` -x${choices}`) : '';
    const names = spellings(option).map((flag) => flag.replace(/^--?/, (dashes) => (dashes === '-' ? '-s ' : '-l ')));
    return `complete -c easygraph -n ${quoted(condition)} ${names.join(' ')}${value} -d ${quoted(option.description)}`;
  };
  const seen = (tools: readonly Tool[]): string =>
    `__fish_seen_subcommand_from ${tools.map(({ name }) => name).join(' ')}`;
  return [
    ...visibleOptions().map((option) => line(option, `not ${seen(TOOLS)}`)),
    ...TOOLS.flatMap((tool) => [
      `complete -c easygraph -n __fish_use_subcommand -a ${tool.name} -d ${quoted(tool.summary)}`,
      ...visibleOptions(tool).map((option) => line(option, seen([tool]))),
    ]),
  ];
}
