import { isSchema } from 'graphql';
import type { DocumentNode } from 'graphql';
import { isRecord } from '../options/rules.ts';
import { BUILT_IN_DIRECTIVES } from '../syntax/built-ins.ts';
import { forEachElement } from '../syntax/walk.ts';

export function isIntrospectionResult(value: unknown): boolean {
  return isRecord(value) && isRecord((isRecord(value.data) ? value.data : value).__schema);
}

/**
 * Whether an input came from introspection, and so has lost its directive uses. `buildClientSchema`
 * gives a field that is not deprecated the reason `null`. SDL and code leave it undefined.
 */
export function isIntrospected(input: unknown, document: DocumentNode | undefined): boolean {
  if (!isSchema(input) || document === undefined) return isIntrospectionResult(input);
  const fields = Object.values(input.getQueryType()?.getFields() ?? {});
  const isFromClient =
    fields.some(({ deprecationReason }) => deprecationReason === null) &&
    fields.every(({ astNode, deprecationReason }) => !astNode && deprecationReason !== undefined);
  return isFromClient && !usesCustomDirective(document);
}

function usesCustomDirective(document: DocumentNode): boolean {
  let uses = false;
  forEachElement(document, ({ directives }) => {
    if (directives?.some(({ name }) => !BUILT_IN_DIRECTIVES.has(name.value))) uses = true;
  });
  return uses;
}
