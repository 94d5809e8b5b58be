// Core warns that `@key(fields: "ssn")` still names a hidden `ssn`. A server drops that key, so there
// the warning is wrong. Core is asked again, about a schema without the directives that we drop.
import { compile } from '@sdlkit/core';
import type { BuildOptions, Diagnostic } from '@sdlkit/core';
import { documentFromSchema } from '@sdlkit/core/internal';
import { Kind } from 'graphql';
import type { DocumentNode, GraphQLSchema } from 'graphql';
import type { Kept, SystemNode } from '../filter/nodes.ts';
import { withoutBrokenUses } from './composable.ts';
import { allowEntryPoints } from './entry-points.ts';
import { namesIn, withoutRemovedImports } from './links.ts';

export function withoutDroppedMentions(
  diagnostics: readonly Diagnostic[],
  schema: GraphQLSchema,
  kept: Kept,
  { filter, descriptions }: BuildOptions,
): readonly Diagnostic[] {
  if (filter === undefined || !diagnostics.some(isMention)) return diagnostics;

  const before = documentFromSchema(schema).definitions as readonly SystemNode[];
  const after = [...kept.values()];
  const mended = withoutBrokenUses(before, before, after);
  const definitions = withoutRemovedImports(mended, namesIn(before), namesIn(after));
  const again = compile({ kind: Kind.DOCUMENT, definitions } as DocumentNode, {
    filter: { ...allowEntryPoints(schema, filter), unmatched: 'ignore' },
    descriptions,
  }).diagnostics;

  // After an error, core has not looked for mentions.
  if (again.some(({ severity }) => severity === 'error')) return diagnostics;
  return [...diagnostics.filter((each) => !isMention(each)), ...again.filter(isMention)];
}

function isMention({ code }: Diagnostic): boolean {
  return code === 'removed-name-mentioned';
}
