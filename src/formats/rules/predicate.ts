import { type Parsed, parsePredicate } from '../../../grammar/rules/parser.js';
import type { Comparator, Operand, Predicate } from '../../../grammar/rules/syntax.js';
import { quoted, type SyntaxProblem } from '../../../grammar/shared/problems.js';
import { definitionOf } from '../../model/attributes/definitions.js';
import { GraphError, type WarningListener } from '../../model/diagnostics.js';
import type { Edge } from '../../model/edge.js';
import type { Element, ElementKind } from '../../model/element.js';
import { DEFAULT_LIMITS } from '../../model/limits.js';
import { didYouMean } from '../../model/suggest.js';
import { Reporter } from '../shared/reporter.js';
import { compilePattern } from './pattern.js';
import { type Property, property, propertyNames } from './properties.js';

/** A predicate, ready to run. */
export interface Condition {
  test(element: Element): boolean;
  /** The names that it looks up. */
  readonly names: ReadonlySet<string>;
}

export const QUOTING_HINT = 'plain text goes in quotes';

/** An error at a place in a predicate or rule. */
export function errorIn(text: string, problem: SyntaxProblem): GraphError {
  const place = new Reporter(text, { strict: true, limits: DEFAULT_LIMITS, warn: () => {} }).place(problem);
  return new GraphError([{ severity: 'error', message: problem.message, hint: problem.hint, place }]);
}

export function syntaxOf<Syntax>(text: string, parsed: Parsed<Syntax>): Syntax {
  if ('problem' in parsed) throw errorIn(text, parsed.problem);
  return parsed.syntax;
}

/** Reads a predicate, or throws a GraphError. `predicate` is for one that has been parsed as a part of `text`. */
export function readCondition(text: string, predicate: Predicate = syntaxOf(text, parsePredicate(text))): Condition {
  const names = new Set<string>();
  const value = (operand: Operand): Property => {
    if (operand.kind === 'literal') return () => operand.text;
    names.add(operand.text);
    return property(operand.text);
  };
  const compile = (part: Predicate): Condition['test'] => {
    switch (part.kind) {
      case 'and':
      case 'or': {
        const tests = part.parts.map(compile);
        return (element) => tests[part.kind === 'and' ? 'every' : 'some']((test) => test(element));
      }
      case 'not': {
        const test = compile(part.part);
        return (element) => !test(element);
      }
      case 'holds':
        return testing(value(part.left), (left) => !/^(|0|false)$/i.test(left));
      case 'compare': {
        const [left, right] = [value(part.left), value(part.right)];
        return (element) => compare(left(element), part.operator, right(element));
      }
      case 'in': {
        const list = part.list.map(value);
        return testing(value(part.left), (left, element) => list.some((item) => compare(left, '==', item(element))));
      }
      case 'contains': {
        const right = value(part.right);
        return testing(value(part.left), (left, element) => right(element)?.includes(left) ?? false);
      }
      case 'match':
        try {
          return testing(value(part.left), compilePattern(part.pattern.text, part.flags));
        } catch (error) {
          throw error instanceof GraphError ? errorIn(text, { ...part.pattern, message: error.message }) : error;
        }
    }
  };
  return { test: compile(predicate), names };
}

/** No test holds of a value that is missing. */
function testing(value: Property, test: (value: string, element: Element) => boolean): Condition['test'] {
  return (element) => {
    const found = value(element);
    return found !== undefined && test(found, element);
  };
}

function isNumber(text: string): boolean {
  return /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(text);
}

/** As numbers if both are, else as text. A number is neither less nor more than a word. */
function compare(left: string | undefined, operator: Comparator, right: string | undefined): boolean {
  if (left === undefined || right === undefined || isNumber(left) !== isNumber(right)) return operator === '!=';
  const [a, b] = isNumber(left) ? [Number(left), Number(right)] : [left, right];
  switch (operator) {
    case '==':
      return a === b;
    case '!=':
      return a !== b;
    case '<':
      return a < b;
    case '<=':
      return a <= b;
    case '>':
      return a > b;
    case '>=':
      return a >= b;
  }
}

/** A name that no element has is mostly a slip, or text without its quotes, and would silently match nothing. */
export function warnOfUnknownNames(
  names: Iterable<string>,
  kind: ElementKind,
  elements: readonly Element[],
  warn: WarningListener | undefined,
  otherHint?: string,
): void {
  if (!warn || elements.length === 0) return;
  for (const name of names) {
    const value = property(name);
    if (definitionOf(name)?.kinds.includes(kind) || elements.some((element) => value(element) !== undefined)) continue;
    const [, side, rest] = (kind === 'edge' && /^(from|to)\.(.+)$/.exec(name)) || [];
    const ends = side ? (elements as Edge[]).map((edge) => edge[side as 'from' | 'to']) : undefined;
    const guess = ends
      ? didYouMean(rest, propertyNames('node', ends))
      : didYouMean(name, propertyNames(kind, elements));
    const hint = guess?.includes(`\`${rest ?? name}\``) ? undefined : guess;
    warn({ severity: 'warning', message: `no ${kind} has ${quoted(name)}`, hint: hint ?? otherHint });
  }
}
