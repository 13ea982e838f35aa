// Regular expressions that cannot hang: JavaScript's own backtrack, so `(a+)+$` takes ages on a line of a's.
// These follow all paths at once (Thompson 1968), in time proportional to the text times the pattern.
import { type Atom, type Disjunction, RegExpParser, type Term } from '@chevrotain/regexp-to-ast';
import { GraphError } from '../../model/diagnostics.js';

const MAX_STATES = 2000;

/** Takes a character, or leads on to several states without taking one, perhaps only at some places. */
interface State {
  readonly takes?: (code: number) => boolean;
  readonly holdsAt?: (text: string, index: number) => boolean;
  readonly next: State[];
  seenAt: number;
}

/** A test whether a pattern in JavaScript's syntax matches somewhere in a text. Throws a GraphError for a bad one. */
export function compilePattern(source: string, flags: string): (text: string) => boolean {
  if (!/^i?$/.test(flags)) throw new GraphError('the only flag of a regular expression is `i`');
  const automaton = new Automaton(syntaxOf(source), flags === 'i');
  return (text) => automaton.matches(text);
}

function syntaxOf(source: string): Disjunction {
  let escaped: string;
  try {
    escaped = new RegExp(source).source;
  } catch (error) {
    const cause = (error as Error).message.split(': ').at(-1)?.toLowerCase();
    throw new GraphError(`this is not a regular expression: ${cause}`);
  }
  try {
    if (/(?<!\\)(\\\\)*\\[pPk]/.test(escaped)) throw new SyntaxError('read as a plain letter without the `u` flag');
    return new RegExpParser().pattern(`/${escaped}/`).value;
  } catch {
    throw new GraphError('this regular expression uses syntax that is not supported');
  }
}

class Automaton {
  private stateCount = 0;
  private step = 0;
  private readonly final: State = this.state({}, []);
  private readonly start: State;

  constructor(
    syntax: Disjunction,
    private readonly ignoresCase: boolean,
  ) {
    this.start = this.disjunction(syntax, this.final);
  }

  matches(text: string): boolean {
    let pending: State[] = [];
    for (let index = 0; index <= text.length; index++) {
      const advanced: State[] = [];
      this.step++;
      // A match may begin anywhere.
      for (let state: State | undefined = this.start; state; state = pending.pop()) {
        if (state.seenAt === this.step) continue;
        state.seenAt = this.step;
        if (state === this.final) return true;
        if (!state.takes) {
          if (state.holdsAt?.(text, index) ?? true) pending.push(...state.next);
        } else if (index < text.length && state.takes(text.charCodeAt(index))) advanced.push(state.next[0]);
      }
      pending = advanced;
    }
    return false;
  }

  private state(test: Pick<State, 'takes' | 'holdsAt'>, next: State[]): State {
    if (++this.stateCount > MAX_STATES) throw new GraphError('this regular expression is too large');
    return { takes: test.takes, holdsAt: test.holdsAt, next, seenAt: 0 };
  }

  // Each of these builds backwards: it gets the state that follows, and gives the one to enter by.
  private disjunction({ value }: Disjunction, next: State): State {
    const entries = value.map(({ value: terms }) => terms.reduceRight((rest, term) => this.term(term, rest), next));
    return this.state({}, entries);
  }

  private term(term: Term, next: State): State {
    switch (term.type) {
      case 'StartAnchor':
        return this.state({ holdsAt: (_, index) => index === 0 }, [next]);
      case 'EndAnchor':
        return this.state({ holdsAt: (text, index) => index === text.length }, [next]);
      case 'WordBoundary':
      case 'NonWordBoundary':
        return this.state({ holdsAt: (text, index) => isBoundary(text, index) === (term.type === 'WordBoundary') }, [
          next,
        ]);
      case 'Character':
      case 'Set':
      case 'Group':
        return this.repetition(term, next);
      default:
        throw new GraphError('a regular expression here can neither look around nor refer back');
    }
  }

  private repetition(atom: Exclude<Atom, { type: 'GroupBackReference' }>, next: State): State {
    const { atLeast, atMost } = atom.quantifier ?? { atLeast: 1, atMost: 1 };
    const once = (after: State): State =>
      atom.type === 'Group'
        ? this.disjunction(atom.value, after)
        : this.state({ takes: this.characterTest(atom) }, [after]);
    let entry = next;
    if (atMost === Number.POSITIVE_INFINITY) {
      entry = this.state({}, [next]);
      entry.next.push(once(entry));
    } else for (let count = atLeast; count < atMost; count++) entry = this.state({}, [once(entry), next]);
    for (let count = 0; count < atLeast; count++) entry = once(entry);
    return entry;
  }

  private characterTest(atom: Extract<Atom, { type: 'Character' | 'Set' }>): (code: number) => boolean {
    const members = atom.type === 'Set' ? atom.value : [atom.value];
    const has = (code: number): boolean =>
      members.some((member) =>
        typeof member === 'number' ? member === code : member.from <= code && code <= member.to,
      );
    const hasInAnyCase = (code: number): boolean => {
      const character = String.fromCharCode(code);
      return [character, character.toLowerCase(), character.toUpperCase()].some(
        (variant) => variant.length === 1 && has(variant.charCodeAt(0)),
      );
    };
    const test = this.ignoresCase ? hasInAnyCase : has;
    return atom.type === 'Set' && atom.complement ? (code) => !test(code) : test;
  }
}

function isBoundary(text: string, index: number): boolean {
  return /\w/.test(text[index - 1] ?? '') !== /\w/.test(text[index] ?? '');
}
