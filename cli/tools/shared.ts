import { InvalidArgumentError, Option } from 'commander';
import { type Element, GraphError, setDotAttributes } from '../../src/index.js';

export type Setting = readonly [name: string, value: string];

/** Graphviz's programs show their usage for `-?`. */
export function respellHelp(args: string[]): string[] {
  return args.map((arg) => (arg === '-?' ? '--help' : arg));
}

export function verboseOption(summary: string): Option {
  return new Option('-v, --report', summary);
}

/** A repeatable `name=value`. */
export function settingOption(flags: string, summary: string): Option {
  return new Option(flags, summary).argParser((text: string, earlier: Setting[] = []): Setting[] => {
    const [, name, value] = /^([^=]+)=(.*)$/s.exec(text) ?? [];
    if (name === undefined) throw new InvalidArgumentError('Use name=value.');
    return [...earlier, [name, value]];
  });
}

/** Names mean what they mean to Graphviz. Those it lacks are Graph::Easy's, or else kept as custom ones. */
export function applySettings(element: Element, settings: readonly Setting[] = []): void {
  for (const [name, value] of settings) {
    try {
      setDotAttributes(element, { [name]: value }, { check: true });
    } catch (error) {
      if (!(error instanceof GraphError)) throw error;
      const isOurs = name.startsWith('x-') || element.get(name) !== undefined;
      if (isOurs) element.set({ [name]: value });
      else setDotAttributes(element, { [name]: value });
    }
  }
}
