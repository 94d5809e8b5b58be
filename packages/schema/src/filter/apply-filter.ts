import { rewireTypes } from '@graphql-tools/utils';
import { printDiagnostic } from '@sdlkit/core';
import type { Diagnostic, FilterOptions } from '@sdlkit/core';
import { checkOptions, failure } from '@sdlkit/core/internal';
import { isSchema, isSpecifiedDirective } from 'graphql';
import type { GraphQLSchema } from 'graphql';
import { ownTypes } from '../directives/elements.ts';
import { FUNCTION, isRecord } from '../options.ts';
import { schemaFrom } from '../schema-from.ts';
import { filterWithEntryPoints } from './entry-points.ts';
import { Narrower } from './narrow.ts';
import { matchNode } from './nodes.ts';

/** The options of `applyFilter`. */
export interface ApplyFilterOptions {
  /** Gets warnings such as a hidden name left in a description. Default: `console.warn`. */
  onWarning?: ((warning: Diagnostic) => void) | undefined;
}

/**
 * A schema that answers only for what the filter keeps, with its resolvers and all else intact.
 * A federation subgraph stays one, and answers `_service { sdl }` with the filtered schema. Throws
 * an `SdlkitError` if the filter is missing or names something that the schema does not have.
 *
 * @example
 * const { filter } = await loadOptions({ audience: 'public' }); // from 'sdlkit/config'
 * const publicSchema = applyFilter(schema, filter);
 */
export function applyFilter(
  schema: GraphQLSchema,
  filter: FilterOptions,
  options: ApplyFilterOptions = {},
): GraphQLSchema {
  checkArguments(schema, filter);
  checkOptions(options, { onWarning: FUNCTION });
  const { onWarning = warn } = options;
  // Core decides. The rest makes the live schema match the document that it gives.
  const { kept, warnings } = filterWithEntryPoints(schema, filter);
  // Code-first schemas often mark fields with directives that they never define.
  for (const warning of warnings) {
    if (warning.code !== 'unknown-directive') onWarning(warning);
  }
  const narrower = new Narrower(schema, kept);

  const types = ownTypes(schema).filter(({ name }) => kept.has(name));
  const { typeMap, directives } = rewireTypes(
    Object.fromEntries(types.map((type) => [type.name, narrower.type(type)])),
    schema.getDirectives().flatMap((directive) => {
      if (isSpecifiedDirective(directive)) return directive;
      return kept.has(`@${directive.name}`) ? narrower.directive(directive) : [];
    }),
  );
  return schemaFrom(matchNode(schema.toConfig(), kept.get('')), typeMap, directives);
}

/** A filter that got lost on its way here must not be taken for one that hides nothing. */
function checkArguments(schema: unknown, filter: unknown): void {
  if (!isSchema(schema)) {
    throw failure('invalid-input', 'applyFilter needs a GraphQLSchema. For SDL, use build().');
  }
  const advice = adviceFor(filter);
  if (advice) throw failure('invalid-option', `applyFilter needs a filter. ${advice}`);
}

function adviceFor(filter: unknown): string | undefined {
  if (!isRecord(filter)) {
    return 'Pass one such as { exclude: ["@internal"] }, or {} to hide nothing.';
  }
  if (typeof filter.then === 'function') return 'It got a promise. Add "await".';
  return 'filter' in filter ? 'It got the options of a build. Pass their "filter".' : undefined;
}

function warn(warning: Diagnostic): void {
  console.warn(`sdlkit: ${printDiagnostic(warning)}`);
}
