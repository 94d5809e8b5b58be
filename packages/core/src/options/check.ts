import { errorAt, SdlkitError } from '../diagnostics/diagnostic.ts';
import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import { closest, didYouMean } from '../diagnostics/suggest.ts';
import { isRecord } from './rules.ts';
import type { OptionRules } from './rules.ts';

const AWAIT_IT = 'Put "await" before the call that makes it.';

/** Throws with every unknown option and every wrong value. `file` is where they were written. */
export function checkOptions(options: unknown, rules: OptionRules, file?: string): void {
  const problems = findAllProblems(options, rules);
  if (problems.length === 0) return;
  throw new SdlkitError(file ? problems.map((problem) => ({ ...problem, file })) : problems);
}

export function describe(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.slice(0, 60));
  if (typeof value === 'function') return 'a function';
  if (isPromise(value)) return 'a promise';
  if (!Array.isArray(value)) return isRecord(value) ? 'an object' : String(value);
  const items = value.slice(0, 5).map((item) => (Array.isArray(item) ? '[...]' : describe(item)));
  return `[${items.join(', ')}]`;
}

function findAllProblems(options: unknown, rules: OptionRules): Diagnostic[] {
  if (isPromise(options)) return [invalid(`The options are a promise. ${AWAIT_IT}`)];
  return isRecord(options)
    ? findProblems(options, rules, '')
    : [invalid(`The options must be an object, not ${describe(options)}.`)];
}

function findProblems(
  options: Record<string, unknown>,
  rules: OptionRules,
  path: string,
): Diagnostic[] {
  return Object.entries(options).flatMap(([key, value]): Diagnostic[] => {
    const rule = Object.hasOwn(rules, key) ? rules[key] : undefined;
    if (rule === undefined) return [unknownOption(key, rules, path)];
    if (value === undefined) return [];
    if (isPromise(value)) return [invalid(`Option "${path}${key}" is a promise. ${AWAIT_IT}`)];
    if (rule.accepts(value)) {
      if (!isRecord(value)) return [];
      if (rule.entries) return findEntryProblems(value, rule.entries, key);
      return rule.nested ? findProblems(value, rule.nested, `${path}${key}.`) : [];
    }
    const guess = typeof value === 'string' ? closest(value, rule.choices ?? []) : undefined;
    const cause = `Option "${path}${key}" must be ${rule.expected}, not ${describe(value)}.`;
    return [invalid(cause + didYouMean(guess))];
  });
}

/** In YAML, an entry with nothing under it is null. */
function findEntryProblems(
  entries: Record<string, unknown>,
  rules: OptionRules,
  parent: string,
): Diagnostic[] {
  return Object.entries(entries).flatMap(([name, options]) =>
    findAllProblems(options ?? {}, rules).map((problem) => ({
      ...problem,
      message: `In "${name}" of "${parent}": ${problem.message}`,
    })),
  );
}

function unknownOption(key: string, rules: OptionRules, path: string): Diagnostic {
  const names = Object.keys(rules);
  const misplaced = names.find((name) => Object.hasOwn(rules[name]?.nested ?? {}, key));
  const guess = misplaced ? `${misplaced}.${key}` : closest(key, names);
  const advice = guess ? didYouMean(path + guess) : ` The options are: ${names.join(', ')}.`;
  const message = `Unknown option "${path}${key}".${advice}`;
  return errorAt('unknown-option', message);
}

/** A promise has no keys of its own, so it would pass for options that hide nothing. */
function isPromise(value: unknown): boolean {
  return isRecord(value) && typeof value.then === 'function';
}

function invalid(message: string): Diagnostic {
  return errorAt('invalid-option', message);
}
