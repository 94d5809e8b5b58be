import { build } from '@sdlkit/core';
import type { SourceFile } from '@sdlkit/core';
import { failure, isRecord, messageOf } from '@sdlkit/core/internal';
import { buildClientSchema, Kind } from 'graphql';
import type { DocumentNode, IntrospectionQuery } from 'graphql';

/** An introspection result, with or without `data`, or a `DocumentNode`, as SDL. */
export function sdlFromJson({ name, body }: SourceFile): SourceFile {
  const refuse = (cause: string): Error => failure('invalid-introspection', cause, { file: name });
  let json: unknown;
  try {
    json = JSON.parse(body);
  } catch (error) {
    throw refuse(`This is not valid JSON: ${messageOf(error)}.`);
  }
  const data = isRecord(json) && isRecord(json.data) ? json.data : json;
  if (!isRecord(data) || !(isRecord(data.__schema) || data.kind === Kind.DOCUMENT)) {
    const errors = errorsIn(json);
    throw refuse(
      errors
        ? `This is a failed introspection query: ${errors}`
        : 'This JSON has no "__schema". Save the result of an introspection query.',
    );
  }
  try {
    const input = data.__schema
      ? buildClientSchema(data as unknown as IntrospectionQuery)
      : (data as unknown as DocumentNode);
    return { name, body: build(input).code };
  } catch (error) {
    throw refuse(`This JSON does not describe a schema: ${messageOf(error).slice(0, 300)}`);
  }
}

/** The messages of a GraphQL reply's `errors`. */
export function errorsIn(reply: unknown): string | undefined {
  if (!isRecord(reply) || !Array.isArray(reply.errors) || reply.errors.length === 0) {
    return undefined;
  }
  return reply.errors
    .slice(0, 3)
    .map((error) => String(isRecord(error) ? error.message : error))
    .join(' ');
}
