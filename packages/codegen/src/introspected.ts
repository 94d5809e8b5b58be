// Introspection does not say where custom directives are used, so a filter must know where it came in.

import { isIntrospectionType, isObjectType } from 'graphql';
import type { GraphQLSchema } from 'graphql';
import { introspectedName } from './sources.ts';
import type { CodegenSource } from './sources.ts';

/** The name of a source of this schema that is an introspection result, if there is one. */
export function introspectedSource(
  schema: GraphQLSchema,
  sources: readonly CodegenSource[],
  patterns: readonly string[],
): string | undefined {
  if (sources.length > 0) return sources.map(introspectedName).find(Boolean);
  // Where one source gave a whole schema, codegen lists none.
  const types = Object.values(schema.getTypeMap())
    .filter(isObjectType)
    .filter((type) => !isIntrospectionType(type));
  if (types.some(({ astNode }) => astNode?.loc)) return undefined;
  if (patterns.length > 0) {
    return patterns.map((location) => introspectedName({ location, schema })).find(Boolean);
  }
  const isFromCode = types
    .flatMap((type) => Object.values(type.getFields()))
    .some(({ resolve, astNode, extensions }) => resolve ?? astNode ?? extensions.directives);
  return isFromCode ? undefined : 'schema';
}
