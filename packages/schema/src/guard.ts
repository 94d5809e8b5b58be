import { getRootTypeNames } from '@graphql-tools/utils';
import { checkOptions } from '@sdlkit/core/internal';
import { getNullableType, GraphQLError, isInterfaceType, isObjectType } from 'graphql';
import type { GraphQLSchema } from 'graphql';
import { copySchema } from './copy/copy-schema.ts';
import { objectFieldsOf, ownTypes } from './directives/elements.ts';
import { noteEnforced } from './directives/enforced.ts';
import { marksOn } from './directives/marks.ts';
import { resolverToWrap } from './grafast.ts';
import { BOOLEAN, checkSchema, DIRECTIVE_NAME, FUNCTION, isRecord } from './options.ts';
import { whenReady } from './resolvers.ts';
import { matchServiceSdl } from './subgraph/service.ts';

/** The options of `guardFields`. */
export interface GuardOptions<Context = Record<string, unknown>> {
  /** The directive that opens a field to everyone. Default: `'public'`. */
  directive?: string | undefined;
  /** Whether this request may read the other fields. Default: `context.user`, awaited, is set. */
  allow?: ((context: Context) => boolean | PromiseLike<boolean>) | undefined;
  /** What a denied field fails with. A function is given the field, such as `User.email`. */
  error?: string | Error | ((coordinate: string) => string | Error) | undefined;
  /** `false` keeps guarded fields non-null, so that a denial nulls their parent. Default: true. */
  nullable?: boolean | undefined;
}

const RULES = {
  directive: DIRECTIVE_NAME,
  allow: FUNCTION,
  error: {
    expected: 'a message, an Error or a function',
    accepts: (value: unknown) =>
      typeof value === 'string' || value instanceof Error || FUNCTION.accepts(value),
  },
  nullable: BOOLEAN,
};

/**
 * Denies every field that is not marked, other than those of the root types.
 *
 * @example
 * guardFields(schema, { allow: (context: Context) => context.role === 'staff' });
 */
export function guardFields<Context = Record<string, unknown>>(
  schema: GraphQLSchema,
  options: GuardOptions<Context> = {},
): GraphQLSchema {
  checkSchema(schema, 'guardFields');
  checkOptions(options, RULES);
  const {
    directive = 'public',
    allow = hasUser,
    error = 'Not authorized.',
    nullable = true,
  } = options;
  const roots = getRootTypeNames(schema);

  const isGuarded = (typeName: string, fieldName: string): boolean => {
    const { onField, onType } = marksOn(schema, typeName, fieldName, directive);
    return !roots.has(typeName) && onField.length + onType.length === 0;
  };
  const deny = (coordinate: string): never => {
    const cause = typeof error === 'function' ? error(coordinate) : error;
    throw cause instanceof Error
      ? cause
      : new GraphQLError(cause, { extensions: { code: 'FORBIDDEN' } });
  };

  const copy = copySchema(schema);
  noteEnforced(copy, schema, directive);
  for (const each of objectFieldsOf(copy)) {
    const { coordinate, parent, field } = each;
    if (!isGuarded(parent.name, field.name)) continue;
    const resolve = resolverToWrap(each);
    field.resolve = (source, args, context, info) =>
      whenReady(allow(context as Context), (isAllowed) =>
        isAllowed ? resolve(source, args, context, info) : deny(coordinate),
      );
  }
  if (nullable) {
    makeNullable(copy, isGuarded);
    matchServiceSdl(copy, schema);
  }
  return copy;
}

function makeNullable(
  copy: GraphQLSchema,
  isGuarded: (typeName: string, fieldName: string) => boolean,
): void {
  for (const type of ownTypes(copy)) {
    if (!isObjectType(type) && !isInterfaceType(type)) continue;
    // An interface may not promise more than its implementers keep.
    const answering = isObjectType(type) ? [type] : copy.getPossibleTypes(type);
    for (const field of Object.values(type.getFields())) {
      if (!answering.some(({ name }) => isGuarded(name, field.name))) continue;
      field.type = getNullableType(field.type);
    }
  }
}

/** A promise or a function that gives the user is there for every request, so it is no proof. */
function hasUser(context: unknown): boolean | Promise<boolean> {
  return (
    isRecord(context) &&
    whenReady(context.user, (user) => Boolean(user) && typeof user !== 'function')
  );
}
