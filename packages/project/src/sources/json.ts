import type { Source } from '@sdlkit/core';
import { failure } from '@sdlkit/core/internal';
import type { DocumentNode, IntrospectionQuery } from 'graphql';
import { findJsonProblem } from '../files/json-syntax.ts';
import { isRecord, messageOf } from '../values.ts';

/** Introspection at the size limit has about a million objects. Each takes far more memory than `{}`. */
const MAX_VALUES = 12_000_000;
const VALUES_PER_OBJECT = 4;

/** An introspection result, with or without `data`, or a `DocumentNode`. */
export function sourceFromJson(name: string, text: string): Source {
  const json = parseJson(name, text);
  const source = sourceFromValue(name, json);
  if (source) return source;
  const errors = errorsIn(json);
  const message =
    errors.length > 0
      ? `This is a failed introspection query: ${errors.slice(0, 3).join(' ')}`
      : 'This JSON has no "__schema". Save the result of an introspection query.';
  throw failure('invalid-introspection', message, { file: name });
}

export function parseJson(name: string, text: string): unknown {
  checkJsonSize(name, text);
  try {
    return JSON.parse(text);
  } catch (error) {
    const { cause = messageOf(error), ...place } = findJsonProblem(text) ?? {};
    const message = `This is not valid JSON: ${cause}.`;
    throw failure('invalid-introspection', message, { file: name, ...place });
  }
}

export function sourceFromValue(name: string, value: unknown): Source | undefined {
  const data = isRecord(value) && isRecord(value.data) ? value.data : value;
  if (!isRecord(data)) return undefined;
  if (isRecord(data.__schema)) {
    return { name, introspection: data as unknown as IntrospectionQuery };
  }
  return data.kind === 'Document' && Array.isArray(data.definitions)
    ? { name, document: data as unknown as DocumentNode }
    : undefined;
}

export function checkJsonSize(name: string, text: string): void {
  let values = 0;
  for (const mark of ['{', '[', ',']) {
    for (let at = -1; (at = text.indexOf(mark, at + 1)) !== -1;) {
      values += mark === ',' ? 1 : VALUES_PER_OBJECT;
      if (values <= MAX_VALUES) continue;
      const message =
        'This JSON holds more values than one run takes. Split it, or save it as SDL.';
      throw failure('too-large', message, { file: name });
    }
  }
}

/** The messages of a GraphQL reply's `errors`. */
export function errorsIn(reply: unknown): string[] {
  return isRecord(reply) && Array.isArray(reply.errors)
    ? reply.errors.map((error) => String(isRecord(error) ? error.message : error))
    : [];
}
