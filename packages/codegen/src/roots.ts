// codegen's merge turns the first `extend type Query` into `type Query`, if nothing else defines it.

import type { Source } from '@sdlkit/core';
import { asDefinition, indexDefinitions, isExtension, rootTypeNames } from '@sdlkit/core/internal';
import { Kind } from 'graphql';
import type { DefinitionNode } from 'graphql';
import { documentOf } from './sources.ts';

/** `definitions` are those of all the sources. A source that is not changed is given back as it is. */
export function defineRoots(
  sources: readonly Source[],
  definitions: readonly DefinitionNode[],
): readonly Source[] {
  const index = indexDefinitions({ kind: Kind.DOCUMENT, definitions });
  const roots = [...rootTypeNames(index).values()].flatMap((name) => index.get(name) ?? []);
  const missing = new Set(roots.filter(isExtension).map(({ name }) => name?.value));

  return sources.map((source) => {
    const count = missing.size;
    if (count === 0) return source;
    const document = documentOf(source);
    const defined = document.definitions.map((node) => {
      const isFirst = node.kind === Kind.OBJECT_TYPE_EXTENSION && missing.delete(node.name.value);
      return isFirst ? asDefinition(node) : node;
    });
    if (missing.size === count) return source;
    const { name, diagnostics, incomplete } = source;
    return { name, diagnostics, incomplete, document: { ...document, definitions: defined } };
  });
}
