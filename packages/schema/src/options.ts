/** What `checkOptions` needs to know of one option. */
interface Rule {
  readonly expected: string;
  readonly accepts: (value: unknown) => boolean;
}

export const BOOLEAN: Rule = {
  expected: 'true or false',
  accepts: (value) => typeof value === 'boolean',
};

export const DIRECTIVE_NAME: Rule = {
  expected: 'the name of a directive',
  accepts: (value) => typeof value === 'string' && /^@?\w+$/.test(value),
};

export const FUNCTION: Rule = {
  expected: 'a function',
  accepts: (value) => typeof value === 'function',
};

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
