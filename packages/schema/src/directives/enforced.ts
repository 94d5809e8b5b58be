// `guardFields` and `redactFields` build what a mark says into the resolvers. After that, a filter
// can strip the mark without lifting a guard.
import type { GraphQLSchema } from 'graphql';

const enforced = new WeakMap<GraphQLSchema, readonly string[]>();

/** `copy` was made from `original`. The directive's name may have its `@`. */
export function noteEnforced(
  copy: GraphQLSchema,
  original: GraphQLSchema,
  directive: string,
): void {
  enforced.set(copy, [...enforcedIn(original), directive.replace('@', '')]);
}

export function enforcedIn(schema: GraphQLSchema): readonly string[] {
  return enforced.get(schema) ?? [];
}
