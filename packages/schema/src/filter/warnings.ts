// For all that stays, a filtered schema answers as the whole one does. These are the cases in which
// we cannot make sure of that, because the server reads the schema itself.
import { getRootTypeNames } from '@graphql-tools/utils';
import type { Compilation, Diagnostic } from '@sdlkit/core';
import { directiveUsesOf, warningAt } from '@sdlkit/core/internal';
import { getNamedType, isLeafType } from 'graphql';
import type { GraphQLSchema } from 'graphql';
import { additionsOf } from '../copy/additions.ts';
import { findInheritedStores } from '../copy/state.ts';
import type { ObjectField } from '../directives/elements.ts';
import { enforcedIn } from '../directives/enforced.ts';
import { appliesItself, hasPlan } from '../grafast.ts';
import { readSpecNames } from '../subgraph/links.ts';
import { losesDefault } from './defaults.ts';
import type { HiddenDefaults } from './defaults.ts';
import { LostInputs } from './lost-inputs.ts';
import { keptFieldsOf } from './nodes.ts';
import type { Kept, KeptField } from './nodes.ts';

export interface FilterResult {
  /** The schema that the caller gave. */
  readonly whole: GraphQLSchema;
  /** The schema after the transforms, and before the filter. */
  readonly schema: GraphQLSchema;
  readonly kept: Kept;
  readonly compiled: Compilation;
  readonly defaults: HiddenDefaults;
}

/** Federation's directives that a server's own plugins enforce too. The others are for the router. */
const FEDERATION_GUARDS = new Set([
  'authenticated',
  'requiresScopes',
  'policy',
  'cost',
  'listSize',
]);

/** These only label an element. Without `@public`, the mark of `guardFields`, it is not more open. */
const LABELS = new Set(['deprecated', 'specifiedBy', 'tag', 'public']);

const MAX_LISTED = 5;

export function findServerWarnings(
  result: FilterResult,
  { lookAhead = true }: { lookAhead?: boolean | undefined },
): Diagnostic[] {
  const fields = keptFieldsOf(result.schema, result.kept);
  const planned = fields.filter(({ field }) => hasPlan(field));
  const unplanned = fields.filter(({ field }) => !hasPlan(field));
  return [
    ...warnOfStrippedGuards(result),
    ...warnOfDirectiveDefaults(result),
    ...(lookAhead ? warnOfLookAhead(result, unplanned) : []),
    ...warnOfPlans(result, planned),
    ...warnOfSharedCaches(result),
  ];
}

function warnOfStrippedGuards({ whole, schema, compiled }: FilterResult): Diagnostic[] {
  const specNameOf = readSpecNames(directiveUsesOf(schema, schema));
  const isPlumbing = (name: string): boolean =>
    compiled.removed.some(
      ({ coordinate, rule }) => coordinate === `@${name}` && rule === 'federation-plumbing',
    );
  return compiled.stripped.flatMap(({ name, selector }) => {
    const isDeliberate = selector !== undefined && !selector.includes('*');
    if (isDeliberate || LABELS.has(specNameOf(name))) return [];
    if (enforcedIn(whole).includes(name)) return [];
    const isFederations = selector === undefined || isPlumbing(name);
    if (isFederations && !FEDERATION_GUARDS.has(specNameOf(name))) return [];

    const cause = isFederations
      ? 'The federation preset'
      : `"${selector}" in filter.stripDirectives`;
    const cure = isFederations
      ? 'Enforce it in the resolvers before you filter, and then'
      : `Add "!${name}" to keep it. If it may go,`;
    const message = `${cause} takes "@${name}" from elements that stay, so a plugin that reads it from the schema no longer acts on it. ${cure} name "${name}" in filter.stripDirectives.`;
    return warningAt('guard-stripped', message);
  });
}

function warnOfDirectiveDefaults({ schema, kept, defaults }: FilterResult): Diagnostic[] {
  return schema.getDirectives().flatMap(({ name, args }) => {
    const node = kept.get(`@${name}`);
    if (node === undefined || !defaults.areIn(args, node)) return [];
    const message = `The filter hides a default of "@${name}", so a plugin that reads this directive from the schema no longer gets that value. Keep the default, or name "${name}" in filter.stripDirectives if no plugin reads it.`;
    return warningAt('hidden-default', message);
  });
}

function warnOfLookAhead(
  { schema, defaults }: FilterResult,
  fields: readonly KeptField[],
): Diagnostic[] {
  const roots = getRootTypeNames(schema);
  const returned = new Set(fields.map(({ field }) => getNamedType(field.type).name));
  // Such a field has no resolver above it, and no selection below it.
  const standsAlone = ({ parent, field }: ObjectField): boolean =>
    roots.has(parent.name) && !returned.has(parent.name) && isLeafType(getNamedType(field.type));
  const affected = fields.filter(
    (each) => defaults.areIn(each.field.args, each.node) && !standsAlone(each),
  );
  if (affected.length === 0) return [];
  const message = `The filter hides a default in the arguments of ${listFields(affected)}. A field's own resolver still gets it, but code that looks ahead through "info" does not. Give that code the default too, if there is any, and then pass { lookAhead: false }.`;
  return [warningAt('hidden-default', message)];
}

function warnOfPlans({ schema, kept }: FilterResult, fields: readonly KeptField[]): Diagnostic[] {
  if (fields.length === 0) return [];
  const lost = new LostInputs(
    schema,
    kept,
    (input, node) => losesDefault(input, node) || (node === undefined && !appliesItself(input)),
  );
  const affected = fields.filter(({ field, node }) => lost.isInArguments(field.args, node));
  if (affected.length === 0) return [];
  const message = `The filter hides an argument, an input field or a default of ${listFields(affected)}. A Grafast plan gets only what is left, so one that reads the rest fails or gives another result. Keep those inputs, or hide the whole field.`;
  return [warningAt('grafast-plan', message)];
}

function warnOfSharedCaches({ schema }: FilterResult): Diagnostic[] {
  const state = { ...additionsOf(schema), extensions: schema.extensions };
  return findInheritedStores(state, 'schema').map((path) => {
    const message = `The filtered schema gets the entries of ${path}. If that is a cache, it can give one audience the results of another. Create it after the filter, for each audience.`;
    return warningAt('shared-cache', message);
  });
}

function listFields(fields: readonly ObjectField[]): string {
  const listed = fields.slice(0, MAX_LISTED).map(({ coordinate }) => `"${coordinate}"`);
  const more = fields.length > MAX_LISTED ? ` and ${fields.length - MAX_LISTED} more` : '';
  return listed.join(', ') + more;
}
