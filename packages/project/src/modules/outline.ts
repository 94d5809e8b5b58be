import { compile } from '@sdlkit/core';
import { isTypeDefinitionNode, isTypeExtensionNode, specifiedScalarTypes, visit } from 'graphql';
import type { Sources } from './whole-schema.ts';

/** How some files relate to a larger schema. */
export interface Outline {
  readonly definesQuery: boolean;
  /** They extend a type that they do not define, and have no `Query` of their own. */
  readonly isClientSchema: boolean;
  /** The types that they extend and do not define. */
  readonly onlyExtended: readonly string[];
  /** They use a type that they neither define nor extend. */
  readonly refersToOthers: boolean;
}

/** Throws if the files have errors. */
export function outlineOf(files: Sources): Outline {
  const document = compile(files).document();
  const { definitions } = document;
  const defined = new Set(definitions.filter(isTypeDefinitionNode).map(({ name }) => name.value));
  const extended = definitions.filter(isTypeExtensionNode).map(({ name }) => name.value);
  const known = new Set([...defined, ...extended, ...specifiedScalarTypes.map(({ name }) => name)]);
  let refersToOthers = false;
  visit(document, { NamedType: ({ name }) => void (refersToOthers ||= !known.has(name.value)) });

  const definesQuery = defined.has('Query');
  const onlyExtended = extended.filter((name) => !defined.has(name));
  const isClientSchema = !definesQuery && onlyExtended.length > 0;
  return { definesQuery, isClientSchema, onlyExtended, refersToOthers };
}
