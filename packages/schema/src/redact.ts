import { MapperKind, mapSchema } from '@graphql-tools/utils';
import { checkOptions, closest, didYouMean, failure, isRecord } from '@sdlkit/core/internal';
import { getNamedType, GraphQLError, isScalarType } from 'graphql';
import type { GraphQLScalarType, GraphQLSchema } from 'graphql';
import { DIRECTIVE_NAME, FUNCTION, marksOn } from './directives/marks.ts';
import { getSchemaDirectiveNames } from './directives/search.ts';
import { maskData, maskOf, MASKS } from './masks.ts';
import type { Mask } from './masks.ts';
import { mapLeaves, resolverOf, whenReady } from './resolvers.ts';
import type { FieldConfig } from './resolvers.ts';

export interface RedactOptions<Context = Record<string, unknown>> {
  /** The directive whose `find` argument names a rule. Default: `'redact'`. */
  directive?: string | undefined;
  /** Whether to redact for this request. Default: always. */
  when?: ((context: Context) => boolean | PromiseLike<boolean>) | undefined;
  /** More rules, by name: a pattern whose matches become `*`, or a function of the text. */
  rules?: Readonly<Record<string, RegExp | ((text: string) => string)>> | undefined;
}

const RULES = {
  directive: DIRECTIVE_NAME,
  when: FUNCTION,
  rules: {
    expected: 'an object of regular expressions or functions',
    accepts: (value: unknown) =>
      isRecord(value) &&
      Object.values(value).every((rule) => rule instanceof RegExp || FUNCTION.accepts(rule)),
  },
};

/**
 * Masks text in the fields marked `@redact(find: "email")` or `@redact(find: "phone")`.
 *
 * @example
 * redactFields(schema, { when: (context: Context) => !context.staff, rules: { card: /\d{16}/ } });
 */
export function redactFields<Context = Record<string, unknown>>(
  schema: GraphQLSchema,
  options: RedactOptions<Context> = {},
): GraphQLSchema {
  checkOptions(options, RULES);
  const { directive = 'redact', when = () => true, rules } = options;
  if (options.directive) checkKnown(schema, directive.replace('@', ''));
  const masks = new Map(
    Object.entries({ ...MASKS, ...rules }).map(([name, rule]) => [name, maskOf(rule)]),
  );

  return mapSchema(schema, {
    [MapperKind.OBJECT_FIELD]: (field: FieldConfig, fieldName, typeName): FieldConfig => {
      const coordinate = `${typeName}.${fieldName}`;
      const { onField, onType } = marksOn(schema, typeName, fieldName, directive);
      const chosen = [...onField, ...onType]
        .flatMap(({ args }) => args.find)
        .map((find) => findMask(masks, find, coordinate));
      const type = getNamedType(field.type);
      if (onField.length > 0 && !isScalarType(type)) {
        throw failure(
          'invalid-redaction',
          `"${coordinate}" is marked for redaction, but ${type.name} is not a scalar. Mark the fields that hold the text.`,
        );
      }
      if (chosen.length === 0 || !isScalarType(type)) return field;

      const mask: Mask = (text) => chosen.reduce((result, each) => each(result), text);
      const resolve = resolverOf(field);
      return {
        ...field,
        resolve: (source, args, context, info) =>
          whenReady(when(context as Context), (isWanted) => {
            const result = resolve(source, args, context, info);
            return isWanted
              ? mapLeaves(result, field.type, (leaf) => redactLeaf(leaf, type, mask))
              : result;
          }),
      };
    },
  });
}

/** Looks at what would be sent: a number or an object may well be serialized as text. */
function redactLeaf(leaf: unknown, type: GraphQLScalarType, mask: Mask): unknown {
  let sent: unknown;
  try {
    sent = type.serialize(leaf);
  } catch {
    // The scalar's own error would quote the value.
    return new GraphQLError(`${type.name} cannot represent this value.`);
  }
  const masked = maskData(sent, mask);
  return masked === sent ? leaf : masked;
}

function findMask(masks: ReadonlyMap<string, Mask>, find: unknown, coordinate: string): Mask {
  const mask = masks.get(String(find));
  if (mask) return mask;
  const advice =
    didYouMean(closest(String(find), masks.keys())) ||
    ` There are: ${[...masks.keys()].join(', ')}. Add more with "rules".`;
  const cause =
    find === undefined
      ? 'has no "find" argument'
      : `asks to find "${find}", but there is no such rule`;
  throw failure('invalid-redaction', `The redaction of "${coordinate}" ${cause}.${advice}`);
}

/** A typo in the directive's name would redact nothing. */
function checkKnown(schema: GraphQLSchema, name: string): void {
  const known = [
    ...schema.getDirectives().map((each) => each.name),
    ...getSchemaDirectiveNames(schema),
  ];
  if (known.includes(name)) return;
  throw failure(
    'invalid-redaction',
    `The schema has no directive "@${name}".${didYouMean(closest(name, known))}`,
  );
}
