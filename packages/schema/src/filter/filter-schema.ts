import type { FilterOptions, SelectorElement } from '@sdlkit/core';
import { checkOptions, failure, OPTIONS } from '@sdlkit/core/internal';
import {
  isEnumType,
  isInputObjectType,
  isInterfaceType,
  isObjectType,
  isSchema,
  isSpecifiedDirective,
} from 'graphql';
import type {
  GraphQLArgumentConfig,
  GraphQLDirective,
  GraphQLEnumValueConfig,
  GraphQLInputFieldConfig,
  GraphQLNamedType,
  GraphQLSchema,
} from 'graphql';
import { ownTypes } from '../directives/elements.ts';
import { checkSchema, FUNCTION } from '../options.ts';
import { isPromise } from '../resolvers.ts';
import type { FieldConfig } from '../resolvers.ts';
import { applyAudience, WARNING_RULES } from './apply-filter.ts';
import type { ApplyFilterOptions } from './apply-filter.ts';

type Root = 'Query' | 'Mutation' | 'Subscription';
type MemberFilter<Config, Owner = string> =
  | ((owner: Owner, name: string, config: Config) => boolean)
  | undefined;

/** The options of `filterSchema`. Each function returns true to keep. */
export interface FilterSchemaOptions extends ApplyFilterOptions {
  /** The schema to filter. It is not changed. */
  schema: GraphQLSchema;
  /** For types. Not asked about the query root or the built-in scalars. */
  typeFilter?: ((typeName: string, type: GraphQLNamedType) => boolean) | undefined;
  /** For every kind of field that has no filter of its own. */
  fieldFilter?: MemberFilter<FieldConfig>;
  /** For the fields of the root types. It gets `'Query'`, `'Mutation'` or `'Subscription'` first. */
  rootFieldFilter?: MemberFilter<FieldConfig, Root>;
  /** For the fields of object types other than the root types. */
  objectFieldFilter?: MemberFilter<FieldConfig>;
  /** For the fields of interfaces. */
  interfaceFieldFilter?: MemberFilter<FieldConfig>;
  /** For the fields of input types. */
  inputFieldFilter?: MemberFilter<GraphQLInputFieldConfig>;
  /** The name that @graphql-tools/utils has for `inputFieldFilter`. */
  inputObjectFieldFilter?: MemberFilter<GraphQLInputFieldConfig>;
  /** For enum values. */
  enumValueFilter?: MemberFilter<GraphQLEnumValueConfig>;
  /** For the arguments of fields. A field goes with its required argument. */
  argumentFilter?:
    | ((
        typeName: string,
        fieldName: string,
        argName: string,
        config: GraphQLArgumentConfig,
      ) => boolean)
    | undefined;
  /** A directive that goes takes its uses along, and leaves what carried them. */
  directiveFilter?: ((directiveName: string, directive: GraphQLDirective) => boolean) | undefined;
  /** What to do with Relay's types around a rejected type. Default: `'warn'`. */
  wrappers?: FilterOptions['wrappers'];
}

const FILTERS = [
  'type',
  'field',
  'rootField',
  'objectField',
  'interfaceField',
  'inputField',
  'inputObjectField',
  'enumValue',
  'argument',
  'directive',
];
const RULES = {
  ...WARNING_RULES,
  schema: { expected: 'a GraphQLSchema', accepts: isSchema },
  wrappers: OPTIONS.filter.wrappers,
  ...Object.fromEntries(FILTERS.map((kind) => [`${kind}Filter`, FUNCTION])),
};

/**
 * Removes what the functions reject, and whatever cannot stay without it, so the result is valid.
 *
 * @example
 * filterSchema({ schema, fieldFilter: (type, name, field) => !field.deprecationReason });
 */
export function filterSchema(options: FilterSchemaOptions): GraphQLSchema {
  checkOptions(options, RULES);
  const { schema, directiveFilter, wrappers, onWarning, failOnWarnings, lookAhead } = options;
  checkSchema(schema, 'filterSchema');
  const rejected = new Set(ownTypes(schema).flatMap((type) => [...rejectedIn(type, options)]));
  const stripDirectives = schema
    .getDirectives()
    .filter(
      (directive) =>
        !isSpecifiedDirective(directive) &&
        directiveFilter &&
        rejects(directiveFilter(directive.name, directive)),
    )
    .map(({ name }) => name);
  const exclude = [({ coordinate }: SelectorElement): boolean => rejected.has(coordinate)];
  const filter = { exclude, stripDirectives, wrappers, prune: false, unmatched: 'ignore' } as const;
  const settings = { onWarning, failOnWarnings, lookAhead };
  // The functions were asked about the fields of an interface's types too, and have kept them.
  return applyAudience(schema, { filter }, settings, ['mark-on-interface']);
}

function* rejectedIn(type: GraphQLNamedType, options: FilterSchemaOptions): Generator<string> {
  const { schema, typeFilter, argumentFilter } = options;
  if (typeFilter && type !== schema.getQueryType() && rejects(typeFilter(type.name, type))) {
    yield type.name;
    return;
  }
  const members = isEnumType(type)
    ? type.toConfig().values
    : 'getFields' in type
      ? type.toConfig().fields
      : {};
  const keeps = memberFilterFor(type, options);
  for (const [name, config] of Object.entries(members) as [string, FieldConfig][]) {
    if (keeps && rejects(keeps(type.name, name, config as never))) yield `${type.name}.${name}`;
    for (const [argName, argument] of Object.entries(config.args ?? {})) {
      if (argumentFilter && rejects(argumentFilter(type.name, name, argName, argument))) {
        yield `${type.name}.${name}(${argName}:)`;
      }
    }
  }
}

/** A promise is truthy, so an async function would keep everything. */
function rejects(answer: unknown): boolean {
  if (!isPromise(answer)) return !answer;
  const advice = 'Remove "async", and load what it needs first.';
  throw failure('invalid-option', `A function of filterSchema returned a promise. ${advice}`);
}

function memberFilterFor(
  type: GraphQLNamedType,
  options: FilterSchemaOptions,
): MemberFilter<never> {
  const { schema, fieldFilter, rootFieldFilter } = options;
  if (isInputObjectType(type)) {
    return options.inputFieldFilter ?? options.inputObjectFieldFilter ?? fieldFilter;
  }
  if (isInterfaceType(type)) return options.interfaceFieldFilter ?? fieldFilter;
  if (!isObjectType(type)) return options.enumValueFilter;
  const root = (['Query', 'Mutation', 'Subscription'] as const).find(
    (name) => schema[`get${name}Type`]() === type,
  );
  if (root === undefined) return options.objectFieldFilter ?? fieldFilter;
  return rootFieldFilter ? (_, name, config) => rootFieldFilter(root, name, config) : fieldFilter;
}
