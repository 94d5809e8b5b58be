import { printDiagnostic, SdlkitError } from '@sdlkit/core';
import type { BuildOptions, Diagnostic, FilterOptions } from '@sdlkit/core';
import { checkOptions, escalate, failure, OPTIONS, transformSchema } from '@sdlkit/core/internal';
import type { OptionRules } from '@sdlkit/core/internal';
import type { GraphQLSchema } from 'graphql';
import { mendMapped } from '../copy/additions.ts';
import { copySchema } from '../copy/copy-schema.ts';
import { usesGrafast } from '../grafast.ts';
import { BOOLEAN, checkSchema, FUNCTION, isRecord } from '../options.ts';
import { isPromise } from '../resolvers.ts';
import { keepSubgraphComposable } from '../subgraph/composable.ts';
import { refuseDroppedKeys } from '../subgraph/entities.ts';
import { filterWithEntryPoints, isSubgraph } from '../subgraph/entry-points.ts';
import { withoutDroppedMentions } from '../subgraph/mentions.ts';
import { matchServiceSdl } from '../subgraph/service.ts';
import { HiddenDefaults } from './defaults.ts';
import { Narrower } from './narrow.ts';
import { hideResults } from './results.ts';
import { shareNodes } from './shared-nodes.ts';
import { findServerWarnings } from './warnings.ts';

/** What `applyFilter` and `applyOptions` do about warnings. */
export interface ApplyFilterOptions {
  /** Gets warnings such as a hidden name left in a description. Default: `console.warn`. */
  onWarning?: ((warning: Diagnostic) => void) | undefined;
  /** Throw an `SdlkitError` if there is any warning. */
  failOnWarnings?: boolean | undefined;
  /**
   * `false` says that resolvers take arguments only from their own `args`, and never look ahead
   * through `info`. Then a hidden default needs no warning. Default: true.
   */
  lookAhead?: boolean | undefined;
}

export const WARNING_RULES: OptionRules = {
  onWarning: FUNCTION,
  failOnWarnings: BOOLEAN,
  lookAhead: BOOLEAN,
};

/**
 * Code-first schemas often mark fields with directives that they never define. And a live input type
 * keeps `isOneOf` when its directive is stripped.
 */
const ONLY_FOR_FILES = ['unknown-directive', 'one-of-stripped'];

/**
 * The schema of one audience, with its resolvers and all else intact. It applies each option that
 * changes what a client sees: `transforms`, `filter`, `descriptions: false`, `sort` and `normalize`.
 * Throws an `SdlkitError` if the options are missing, or at a warning under `strict` or `failOnWarnings`.
 *
 * @example
 * const audiences = await loadAudiences(); // from 'sdlkit/config'
 * const publicSchema = applyOptions(schema, audiences.public);
 */
export function applyOptions(
  schema: GraphQLSchema,
  options: BuildOptions,
  settings: ApplyFilterOptions = {},
): GraphQLSchema {
  checkSchema(schema, 'applyOptions');
  // Options that got lost on their way here must not be taken for ones that hide nothing.
  if (!isRecord(options as unknown)) {
    const advice = 'Check the name of the audience, or pass {} to change nothing.';
    throw failure('invalid-option', `applyOptions needs the options of an audience. ${advice}`);
  }
  checkOptions(options, OPTIONS.build);
  return applyAudience(schema, options, settings);
}

/**
 * A schema that answers only for what the filter keeps, with its resolvers and all else intact.
 * Throws an `SdlkitError` if the filter is missing or names something that the schema does not have.
 * For an audience of the config, use `applyOptions`, which applies its other options too.
 *
 * @example
 * const publicSchema = applyFilter(schema, { exclude: ['@internal'] });
 */
export function applyFilter(
  schema: GraphQLSchema,
  filter: FilterOptions,
  options: ApplyFilterOptions = {},
): GraphQLSchema {
  checkSchema(schema, 'applyFilter');
  const advice = adviceFor(filter);
  if (advice) throw failure('invalid-option', `applyFilter needs a filter. ${advice}`);
  return applyAudience(schema, { filter }, options);
}

/**
 * Core decides what stays. The rest makes a copy of the live schema match the document that it gives.
 * `expected` are the codes of warnings that do not apply to the caller.
 */
export function applyAudience(
  whole: GraphQLSchema,
  options: BuildOptions,
  settings: ApplyFilterOptions,
  expected: readonly string[] = [],
): GraphQLSchema {
  checkOptions(settings, WARNING_RULES);
  const { transforms = [], filter, descriptions, sort, normalize } = options;
  // A transform may change its schema in place, and other audiences use the same one.
  const schema = transforms.length > 0 ? transformSchema(copySchema(whole), transforms) : whole;
  const filtered = filterWithEntryPoints(schema, { filter, descriptions, sort, normalize });
  const kept = isSubgraph(schema) ? keepSubgraphComposable(schema, filtered.kept) : filtered.kept;
  const defaults = new HiddenDefaults(schema, kept);

  const { compiled } = filtered;
  const diagnostics = isSubgraph(schema)
    ? withoutDroppedMentions(compiled.diagnostics, schema, kept, options)
    : compiled.diagnostics;
  const ignored = new Set([...ONLY_FOR_FILES, ...expected]);
  const warnings = [
    ...diagnostics.filter(({ code }) => !ignored.has(code)),
    ...findServerWarnings({ whole, schema, kept, compiled, defaults }, settings),
  ];
  report(warnings, options, settings);

  const copy = copySchema(schema, new Narrower(schema, shareNodes(kept, whole), defaults));
  // Most transforms call `mapSchema`.
  if (schema !== whole) mendMapped(copy, whole);
  const mayAddResolvers = !usesGrafast(schema);
  defaults.restoreIn(copy, schema, kept, { mayAddResolvers });
  hideResults(copy, schema, { mayAddResolvers });
  refuseDroppedKeys(copy, schema);
  matchServiceSdl(copy, whole);
  return copy;
}

function report(
  warnings: readonly Diagnostic[],
  { strict, failOnWarnings }: BuildOptions,
  settings: ApplyFilterOptions,
): void {
  const policy = { strict, failOnWarnings: failOnWarnings || settings.failOnWarnings };
  const errors = escalate(warnings, policy).filter(({ severity }) => severity === 'error');
  if (errors.length > 0) throw new SdlkitError(errors);
  const { onWarning = warn } = settings;
  for (const warning of warnings) onWarning(warning);
}

function warn(warning: Diagnostic): void {
  console.warn(`sdlkit: ${printDiagnostic(warning)}`);
}

/** A filter that got lost on its way here must not be taken for one that hides nothing. */
function adviceFor(filter: unknown): string | undefined {
  if (!isRecord(filter)) {
    return 'Pass one such as { exclude: ["@internal"] }, or {} to hide nothing.';
  }
  if (isPromise(filter)) return 'It got a promise. Add "await".';
  if (!('filter' in filter)) return undefined;
  return 'It got the options of a build. Pass their "filter", or give them to applyOptions.';
}
