import { CommanderError } from 'commander';
import { GraphError } from '../src/index.js';
import { type AboutFlags, defineCommand } from './command.js';
import { EXIT, Failure, TextFailure, UsageFailure } from './failure.js';
import type { CommonFlags } from './flags/common.js';
import { answer } from './help/about.js';
import { shortHelp } from './help/help.js';
import { STANDARD_STREAM, writeFile } from './io/files.js';
import { endProgress, note, report } from './io/messages.js';
import { NoInput, Session } from './session.js';
import { respell } from './spellings.js';
import type { Tool } from './tool.js';
import { TOOLS } from './tools/index.js';

/** Runs a command line and gives its exit status. */
export function run(args: string[]): number {
  const tool = TOOLS.find(({ name }) => name === args[0]);
  let session: Session | undefined;
  try {
    const command = defineCommand(tool);
    const given = tool ? (tool.respell?.(args.slice(1)) ?? args.slice(1)) : args;
    command.parse(respell(given, command.options, tool !== undefined), { from: 'user' });
    const flags = command.opts<CommonFlags & AboutFlags>();
    const about = answer(flags, tool);
    if (about !== undefined) {
      writeFile(STANDARD_STREAM, about);
      return 0;
    }
    session = new Session(tool ? flags : withFileArguments(flags, command.args), tool ? 'input format' : 'picture');
    if (tool) return tool.run(session, command.args, flags);
    session.write(session.read([]));
    return 0;
  } catch (error) {
    const status = explain(error, session, tool);
    return tool?.errorStatus ?? status;
  } finally {
    endProgress();
  }
}

/** As with graph-easy, a file argument overrides its flag. */
function withFileArguments(flags: CommonFlags, files: readonly string[]): CommonFlags {
  if (files.length > 2) {
    const hint = 'name one input and at most one output; `easygraph pack` joins several inputs';
    throw new UsageFailure(`there are ${files.length} file names`, hint);
  }
  const [input = flags.input, output = flags.output] = files;
  for (const [name, path] of Object.entries({ input, output })) {
    const overridden = flags[name as 'input' | 'output'] ?? path;
    if (path === '') throw new UsageFailure(`the name of the ${name} file is empty`);
    if (overridden !== path) report({ severity: 'warning', message: `the ${name} is ${path}, not ${overridden}` });
  }
  return { ...flags, input, output };
}

function explain(error: unknown, session: Session | undefined, tool: Tool | undefined): number {
  if (error instanceof GraphError) {
    for (const diagnostic of error.diagnostics) report(diagnostic, session?.origin);
    return EXIT.badInput;
  }
  if (error instanceof TextFailure) {
    for (const diagnostic of error.diagnostics) report(diagnostic, error.origin);
    return error.status;
  }
  if (error instanceof NoInput) {
    note(shortHelp(tool).trimEnd());
    return error.status;
  }
  const failure = error instanceof CommanderError ? usageFailure(error, tool) : error;
  if (failure instanceof Failure) {
    report(failure.diagnostic);
    return failure.status;
  }
  const hint = 'this is a fault in easygraph; `--debug 1` shows where';
  report({ severity: 'error', message: `internal error: ${error instanceof Error ? error.message : error}`, hint });
  if (session?.flags.debug && error instanceof Error) note(error.stack ?? '');
  return EXIT.internal;
}

function usageFailure({ message }: CommanderError, tool: Tool | undefined): UsageFailure {
  const [, cause, guess] = /^(?:error: )?(.*?)(?:\n\(D(id you mean .*)\))?$/s.exec(message) as RegExpExecArray;
  return new UsageFailure(cause, guess ? `d${guess}` : `see \`easygraph ${tool ? `${tool.name} ` : ''}--help\``);
}
