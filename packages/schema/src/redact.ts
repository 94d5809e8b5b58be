import { checkOptions, closest, didYouMean, failure } from '@sdlkit/core/internal';
import { getNamedType, isEnumType, isScalarType, isUnionType } from 'graphql';
import type { GraphQLNamedType, GraphQLSchema } from 'graphql';
import { copySchema } from './copy/copy-schema.ts';
import { objectFieldsOf, ownTypes } from './directives/elements.ts';
import { noteEnforced } from './directives/enforced.ts';
import { marksOn, usesOn } from './directives/marks.ts';
import type { DirectiveUsage } from './directives/read.ts';
import { getSchemaDirectiveNames } from './directives/search.ts';
import { resolverToWrap } from './grafast.ts';
import { maskOf, MASKS } from './masks.ts';
import type { Mask } from './masks.ts';
import { checkSchema, DIRECTIVE_NAME, FUNCTION, isRecord } from './options.ts';
import { mapLeaves, whenReady } from './resolvers.ts';
import { acceptSerialized, serializeMasked } from './serialize.ts';

/** The options of `redactFields`. */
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
 * Masks text in the fields marked `@redact(find: "email")` or `@redact(find: "phone")`. A mark on
 * a scalar type covers every field of that type.
 *
 * @example
 * redactFields(schema, { when: (context: Context) => !context.staff, rules: { card: /\d{16}/ } });
 */
export function redactFields<Context = Record<string, unknown>>(
  schema: GraphQLSchema,
  options: RedactOptions<Context> = {},
): GraphQLSchema {
  checkSchema(schema, 'redactFields');
  checkOptions(options, RULES);
  const { directive = 'redact', when = () => true, rules } = options;
  if (options.directive) checkKnown(schema, directive.replace('@', ''));
  const masks = new Map(
    Object.entries({ ...MASKS, ...rules }).map(([name, rule]) => [name, maskOf(rule)]),
  );

  const masksFor = (uses: readonly DirectiveUsage[], coordinate: string): Mask[] =>
    uses.flatMap(({ args }) => args.find).map((find) => findMask(masks, find, coordinate));
  const scalarMasks = new Map<string, Mask[]>();
  for (const type of Object.values(schema.getTypeMap())) {
    const uses = usesOn(schema, type, directive);
    if (isScalarType(type)) scalarMasks.set(type.name, masksFor(uses, type.name));
    else if (uses.length > 0 && (isEnumType(type) || isUnionType(type))) refuse(type.name, type);
  }

  const copy = copySchema(schema);
  noteEnforced(copy, schema, directive);
  ownTypes(copy).filter(isScalarType).forEach(acceptSerialized);
  for (const each of objectFieldsOf(copy)) {
    const { coordinate, parent, field } = each;
    const { onField, onType } = marksOn(schema, parent.name, field.name, directive);
    const type = getNamedType(field.type);
    // A rule that several marks ask for runs once.
    const chosen = [
      ...new Set([
        ...masksFor([...onField, ...onType], coordinate),
        ...(scalarMasks.get(type.name) ?? []),
      ]),
    ];
    if (onField.length > 0 && !isScalarType(type)) refuse(coordinate, type);
    if (chosen.length === 0 || !isScalarType(type)) continue;

    const mask: Mask = (text) => chosen.reduce((result, next) => next(result), text);
    const resolve = resolverToWrap(each);
    field.resolve = (source, args, context, info) =>
      whenReady(when(context as Context), (isWanted) => {
        const result = resolve(source, args, context, info);
        return isWanted
          ? mapLeaves(result, field.type, (leaf) => serializeMasked(leaf, type, mask))
          : result;
      });
  }
  return copy;
}

function refuse(coordinate: string, type: GraphQLNamedType): never {
  throw failure(
    'invalid-redaction',
    `"${coordinate}" is marked for redaction, but ${type.name} is not a scalar. Mark the fields that hold the text.`,
  );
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
