import { compile } from '@sdlkit/core';
import type { BuildOptions, Diagnostic, Source } from '@sdlkit/core';
import { isTypeExtensionNode, Kind } from 'graphql';
import type { DocumentNode } from 'graphql';

/** A file of types is a part of a schema, and is not to blame for the missing query root. */
const QUERY_ROOT: Source = { name: 'Query', body: 'type Query { id: ID }' };

/**
 * What `strict` would refuse, as warnings. A schema that extends or uses a type which it does not
 * define is incomplete, and cannot be judged.
 */
export function checkSpecification(
  sources: readonly Source[],
  { filter }: BuildOptions,
): Diagnostic[] {
  const options = filter?.preset ? { filter: { preset: filter.preset } } : {};
  const schema = compile(sources, { ...options, mergeExtensions: true });
  if (
    schema.diagnostics.some(({ severity, code }) => severity === 'error' || code === 'unknown-type')
  ) {
    return [];
  }
  const document = schema.document();
  if (document.definitions.some(isTypeExtensionNode)) return [];

  return compile(needsQueryRoot(document) ? [...sources, QUERY_ROOT] : sources, {
    ...options,
    strict: true,
  })
    .diagnostics.filter(({ code }) => code === 'invalid-schema')
    .map((diagnostic) => ({ ...diagnostic, severity: 'warning' }));
}

function needsQueryRoot({ definitions }: DocumentNode): boolean {
  return !definitions.some(
    (node) =>
      node.kind === Kind.SCHEMA_DEFINITION ||
      (node.kind === Kind.SCHEMA_EXTENSION &&
        node.operationTypes?.some(({ operation }) => operation === 'query')) ||
      ('name' in node && node.name?.value === 'Query'),
  );
}
