import { failure } from '@sdlkit/core/internal';
import { isSchema } from 'graphql';
import { isPromise } from './resolvers.ts';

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

export function checkSchema(schema: unknown, caller: string): void {
  if (isSchema(schema)) return;
  const advice = isPromise(schema) ? 'It got a promise. Add "await".' : 'For SDL, use build().';
  throw failure('invalid-input', `${caller} needs a GraphQLSchema. ${advice}`);
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
