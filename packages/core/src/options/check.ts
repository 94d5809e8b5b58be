import { SdlkitError } from '../diagnostics/diagnostic.ts';
import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import { closest, didYouMean } from '../diagnostics/suggest.ts';
import type { BuildOptions, FilterOptions, FormatOptions, SourceFile } from './types.ts';

export interface OptionRule {
  readonly expected: string;
  readonly accepts: (value: unknown) => boolean;
  readonly choices?: readonly string[];
  readonly nested?: OptionRules;
}
export type OptionRules = Readonly<Record<string, OptionRule>>;

export const BOOLEAN: OptionRule = oneOf(true, false);

const SELECTORS = listOf(
  'selectors (strings or functions)',
  (item) => typeof item === 'string' || typeof item === 'function',
);

export const FILTER_RULES: Record<keyof FilterOptions, OptionRule> = {
  exclude: SELECTORS,
  include: SELECTORS,
  stripDirectives: listOf('directive names', (item) => typeof item === 'string'),
  prune: BOOLEAN,
  keep: SELECTORS,
  operations: listOf('strings', (item) => typeof item === 'string' || isSourceFile(item)),
  preset: oneOf('federation'),
  unmatched: oneOf('error', 'warn', 'ignore'),
};

export const FORMAT_RULES: Record<keyof FormatOptions, OptionRule> = {
  indent: {
    expected: 'a whole number from 0 to 16, or "tab"',
    accepts: (value) => value === 'tab' || isWholeNumber(value, 0, 16),
    choices: ['tab'],
  },
  printWidth: {
    expected: 'a whole number above 0',
    accepts: (value) => value === Infinity || isWholeNumber(value, 1),
  },
  descriptions: oneOf('block', 'preserve', false),
  wrapDirectives: BOOLEAN,
  comments: BOOLEAN,
  sort: oneOf(true, false, 'fields', 'definitions'),
};

export const BUILD_RULES: Record<keyof BuildOptions, OptionRule> = {
  ...FORMAT_RULES,
  minify: BOOLEAN,
  normalize: BOOLEAN,
  filter: objectOf(FILTER_RULES),
  transforms: listOf('functions', (item) => typeof item === 'function'),
  output: oneOf('sdl', 'document', 'introspection'),
  strict: BOOLEAN,
  maxBytes: { expected: 'a whole number of bytes', accepts: (value) => isWholeNumber(value, 0) },
};

/** Throws with every unknown option and every wrong value. `file` is where they were written. */
export function checkOptions(options: unknown, rules: OptionRules, file?: string): void {
  const problems = isRecord(options)
    ? findProblems(options, rules, '')
    : [invalid(`The options must be an object, not ${describe(options)}.`)];
  if (problems.length === 0) return;
  throw new SdlkitError(file ? problems.map((problem) => ({ ...problem, file })) : problems);
}

export function objectOf(nested: OptionRules): OptionRule {
  return { expected: 'an object', accepts: isRecord, nested };
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function isSourceFile(value: unknown): value is SourceFile {
  return isRecord(value) && typeof value.name === 'string' && typeof value.body === 'string';
}

export function describe(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.slice(0, 60));
  if (typeof value === 'function') return 'a function';
  if (!Array.isArray(value)) return isRecord(value) ? 'an object' : String(value);
  const items = value.slice(0, 5).map((item) => (Array.isArray(item) ? '[...]' : describe(item)));
  return `[${items.join(', ')}]`;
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
    if (rule.accepts(value)) {
      return rule.nested && isRecord(value)
        ? findProblems(value, rule.nested, `${path}${key}.`)
        : [];
    }
    const guess = typeof value === 'string' ? closest(value, rule.choices ?? []) : undefined;
    const cause = `Option "${path}${key}" must be ${rule.expected}, not ${describe(value)}.`;
    return [invalid(cause + didYouMean(guess))];
  });
}

function unknownOption(key: string, rules: OptionRules, path: string): Diagnostic {
  const names = Object.keys(rules);
  const misplaced = names.find((name) => Object.hasOwn(rules[name]?.nested ?? {}, key));
  const guess = misplaced ? `${misplaced}.${key}` : closest(key, names);
  const advice = guess ? didYouMean(path + guess) : ` The options are: ${names.join(', ')}.`;
  const message = `Unknown option "${path}${key}".${advice}`;
  return { severity: 'error', code: 'unknown-option', message };
}

function invalid(message: string): Diagnostic {
  return { severity: 'error', code: 'invalid-option', message };
}

function oneOf(...values: readonly (string | boolean)[]): OptionRule {
  const words = values.map((value) => JSON.stringify(value));
  return {
    expected:
      words.length > 1 ? `${words.slice(0, -1).join(', ')} or ${words.at(-1)}` : `${words[0]}`,
    accepts: (value) => values.some((choice) => choice === value),
    choices: values.filter((value) => typeof value === 'string'),
  };
}

function listOf(what: string, accepts: (item: unknown) => boolean): OptionRule {
  return {
    expected: `a list of ${what}`,
    accepts: (value) => Array.isArray(value) && value.every(accepts),
  };
}

function isWholeNumber(value: unknown, least: number, most = Infinity): boolean {
  return typeof value === 'number' && Number.isInteger(value) && value >= least && value <= most;
}
