import type { SourceFile } from './types.ts';

/** The values that an option takes. */
export interface OptionRule {
  /** Completes "The option must be ...". */
  readonly expected: string;
  readonly accepts: (value: unknown) => boolean;
  /** The words among the values, for suggestions. */
  readonly choices?: readonly string[];
  /** For an object of options. */
  readonly nested?: OptionRules;
  /** For an object whose keys the user chooses: the options of each entry. */
  readonly entries?: OptionRules;
  /** The same values in JSON Schema. Undefined if JSON cannot hold them. */
  readonly json?: Readonly<Record<string, unknown>>;
  /** One line, for the help, the JSON Schema and the manual. */
  readonly about?: string;
  readonly default?: unknown;
  readonly flag?: OptionFlag;
}

export type OptionRules = Readonly<Record<string, OptionRule>>;

/** How the command line spells an option. */
export interface OptionFlag {
  /** Default: the option's name, with dashes. */
  readonly name?: string;
  /** What follows the flag, such as `<n>`. In square brackets it is optional. A switch has none. */
  readonly value?: string;
  /** Each use adds one item to a list. */
  readonly repeats?: boolean;
  /** There is also a `--no-` form, which sets `false`. This says what that does. */
  readonly negated?: string;
}

export const BOOLEAN: OptionRule = { ...oneOf(true, false), json: { type: 'boolean' } };

export function oneOf(...values: readonly (string | boolean)[]): OptionRule {
  const words = values.map((value) => JSON.stringify(value));
  return {
    expected:
      words.length > 1 ? `${words.slice(0, -1).join(', ')} or ${words.at(-1)}` : `${words[0]}`,
    accepts: (value) => values.some((choice) => choice === value),
    choices: values.filter((value) => typeof value === 'string'),
    json: { enum: values },
  };
}

export function text(expected: string): OptionRule {
  return {
    expected,
    accepts: (value) => typeof value === 'string' && value !== '',
    json: { type: 'string', minLength: 1 },
  };
}

export function wholeNumber(expected: string, minimum: number, maximum?: number): OptionRule {
  return {
    expected,
    accepts: (value) =>
      typeof value === 'number' &&
      Number.isInteger(value) &&
      value >= minimum &&
      value <= (maximum ?? value),
    json: { type: 'integer', minimum, maximum },
  };
}

/** A list. In JSON, its items are strings. */
export function listOf(items: string, accepts: (item: unknown) => boolean): OptionRule {
  return {
    expected: `a list of ${items}`,
    accepts: (value) => Array.isArray(value) && value.every(accepts),
    json: { type: 'array', items: { type: 'string' } },
  };
}

/** A list whose items may also stand in inner lists. */
export function groupedListOf(items: string, accepts: (item: unknown) => boolean): OptionRule {
  return {
    ...listOf(items, (item) => accepts(item) || (Array.isArray(item) && item.every(accepts))),
    json: { type: 'array', items: { type: ['string', 'array'], items: { type: 'string' } } },
  };
}

export function either(expected: string, ...rules: readonly OptionRule[]): OptionRule {
  return {
    expected,
    accepts: (value) => rules.some((rule) => rule.accepts(value)),
    choices: rules.flatMap((rule) => rule.choices ?? []),
    json: { anyOf: rules.map((rule) => rule.json) },
  };
}

export function objectOf(nested: OptionRules): OptionRule {
  return { expected: 'an object', accepts: isRecord, nested, json: { type: 'object' } };
}

export function entriesOf(expected: string, entries: OptionRules): OptionRule {
  return { expected, accepts: isRecord, entries, json: { type: 'object' } };
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function isSourceFile(value: unknown): value is SourceFile {
  return isRecord(value) && typeof value.name === 'string' && typeof value.body === 'string';
}
