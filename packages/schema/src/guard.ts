import { getRootTypeNames, MapperKind, mapSchema } from '@graphql-tools/utils';
import { checkOptions } from '@sdlkit/core/internal';
import { getNullableType, GraphQLError } from 'graphql';
import type { GraphQLInterfaceType, GraphQLSchema } from 'graphql';
import { marksOn } from './directives/marks.ts';
import { DIRECTIVE_NAME, FUNCTION, isRecord } from './options.ts';
import { resolverOf, whenReady } from './resolvers.ts';
import type { FieldConfig } from './resolvers.ts';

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
  nullable: { expected: 'true or false', accepts: (value: unknown) => typeof value === 'boolean' },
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
  const loosen = (field: FieldConfig): FieldConfig =>
    nullable ? { ...field, type: getNullableType(field.type) } : field;
  const deny = (coordinate: string): never => {
    const cause = typeof error === 'function' ? error(coordinate) : error;
    throw cause instanceof Error
      ? cause
      : new GraphQLError(cause, { extensions: { code: 'FORBIDDEN' } });
  };

  return mapSchema(schema, {
    [MapperKind.OBJECT_FIELD]: (field: FieldConfig, fieldName, typeName): FieldConfig => {
      if (!isGuarded(typeName, fieldName)) return field;
      const resolve = resolverOf(field);
      return {
        ...loosen(field),
        resolve: (source, args, context, info) =>
          whenReady(allow(context as Context), (isAllowed) =>
            isAllowed ? resolve(source, args, context, info) : deny(`${typeName}.${fieldName}`),
          ),
      };
    },
    // An interface may not promise more than its implementers keep.
    [MapperKind.INTERFACE_FIELD]: (field: FieldConfig, fieldName, typeName) => {
      const implementers = schema.getPossibleTypes(
        schema.getType(typeName) as GraphQLInterfaceType,
      );
      return implementers.some(({ name }) => isGuarded(name, fieldName)) ? loosen(field) : field;
    },
  });
}

/** A promise or a function that gives the user is there for every request, so it is no proof. */
function hasUser(context: unknown): boolean | Promise<boolean> {
  return (
    isRecord(context) &&
    whenReady(context.user, (user) => Boolean(user) && typeof user !== 'function')
  );
}
