import { getArgumentValues } from '@graphql-tools/utils';
import {
  defaultFieldResolver,
  getNamedType,
  isInputObjectType,
  isRequiredArgument,
  Kind,
} from 'graphql';
import type {
  GraphQLArgument,
  GraphQLArgumentConfig,
  GraphQLField,
  GraphQLInputField,
  GraphQLInputType,
  GraphQLSchema,
  ValueNode,
} from 'graphql';
import { isRecord } from '../options.ts';
import type { FieldConfig, Resolver } from '../resolvers.ts';
import { keptMembers } from './nodes.ts';
import type { Kept, SystemNode } from './nodes.ts';

type Input = GraphQLArgument | GraphQLInputField;
type Values = Record<string, unknown>;

/** The defaults that were given to resolvers. A schema that is filtered twice meets them again. */
const restoredDefaults = new WeakSet<object>();

/** Keeps from clients, and gives to resolvers, the defaults that the filter took out. */
export class HiddenDefaults {
  /** The input types whose values lack a default, at any depth. */
  readonly #lacking = new Set<string>();

  constructor(schema: GraphQLSchema, kept: Kept) {
    const types = Object.values(schema.getTypeMap()).filter(isInputObjectType);
    const holders = new Map(types.map(({ name }) => [name, [] as string[]]));
    for (const type of types) {
      const fields = Object.values(type.getFields());
      for (const field of fields) holders.get(getNamedType(field.type).name)?.push(type.name);
      if (losesDefault(fields, kept.get(type.name))) this.#lacking.add(type.name);
    }
    for (const name of this.#lacking) {
      for (const holder of holders.get(name) ?? []) this.#lacking.add(holder);
    }
  }

  /** An argument or input field with the default that clients may see. */
  publish<T extends GraphQLArgumentConfig>(input: T, node: SystemNode): T {
    const literal = node.defaultValue;
    if (literal === undefined) return { ...input, defaultValue: undefined, default: undefined };
    // graphql 16 holds a default with the defaults of its own fields filled in.
    return this.#lacks(input)
      ? { ...input, defaultValue: writtenPart(input.defaultValue, literal, input.type) }
      : input;
  }

  /** A field whose resolvers get the arguments that they would get from the whole schema. */
  restoreFor(
    field: FieldConfig,
    args: readonly Input[],
    node: SystemNode,
    isSubscription: boolean,
  ): FieldConfig {
    if (!losesDefault(args, node) && !args.some((arg) => this.#lacks(arg))) return field;
    const wrap =
      (resolve: Resolver = defaultFieldResolver): Resolver =>
      (source, given, context, info) => {
        const served = info?.parentType?.getFields()[info.fieldName]?.args ?? [];
        return resolve(source, this.#restore(given, args, served), context, info);
      };
    return {
      ...field,
      resolve: wrap(field.resolve),
      ...(isSubscription && { subscribe: wrap(field.subscribe) }),
    };
  }

  #lacks({ type }: { type: GraphQLInputType }): boolean {
    return this.#lacking.has(getNamedType(type).name);
  }

  /** `inputs` are those of the whole schema, and `served` those of the schema that is executed. */
  #restore(given: Values, inputs: readonly Input[], served: readonly Input[]): Values {
    const values: Values = Object.create(Object.getPrototypeOf(given));
    for (const input of inputs) {
      const sent = Object.hasOwn(given, input.name) ? given[input.name] : undefined;
      const own = served.find(({ name }) => name === input.name);
      if (sent === undefined || (this.#lacks(input) && isDefault(sent, own))) {
        // A default reaches the resolver as it is. Only what a client sends is completed.
        const value = defaultOf(input);
        if (typeof value === 'object' && value !== null) restoredDefaults.add(value);
        if (value !== undefined) values[input.name] = value;
      } else values[input.name] = this.#restoreIn(sent, input, own);
    }
    return Object.assign(values, { ...given, ...values });
  }

  #restoreIn(value: unknown, input: Input, served: Input | undefined): unknown {
    if (!this.#lacks(input)) return value;
    if (Array.isArray(value)) return value.map((item) => this.#restoreIn(item, input, served));
    return isRecord(value) ? this.#restore(value, fieldsOf(input), fieldsOf(served)) : value;
  }
}

/** graphql-js passes on a default itself and not a copy, which tells it from an equal value. */
function isDefault(value: unknown, served: Input | undefined): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return value === served?.defaultValue || restoredDefaults.has(value);
}

function fieldsOf(input: Input | undefined): Input[] {
  const type = getNamedType(input?.type);
  return isInputObjectType(type) ? Object.values(type.getFields()) : [];
}

function losesDefault(inputs: readonly Input[], owner: SystemNode | undefined): boolean {
  const nodes = keptMembers(owner);
  return inputs.some(
    (input) => !nodes.get(input.name)?.defaultValue && defaultOf(input) !== undefined,
  );
}

/** graphql 16 and 17 store defaults differently. Asking what a call without arguments gets works on both. */
function defaultOf(input: Input): unknown {
  if (isRequiredArgument(input as GraphQLArgument)) return undefined;
  const field = { args: [input] } as unknown as GraphQLField<unknown, unknown>;
  const values = getArgumentValues(field, {
    kind: Kind.FIELD,
    name: { kind: Kind.NAME, value: '' },
  });
  return Object.hasOwn(values, input.name) ? values[input.name] : undefined;
}

/** The part of a value that its literal spells out. */
function writtenPart(value: unknown, literal: ValueNode, inputType: GraphQLInputType): unknown {
  const type = getNamedType(inputType);
  if (!isInputObjectType(type)) return value;
  if (Array.isArray(value)) {
    return value.map((item, index) =>
      writtenPart(item, (literal.kind === Kind.LIST && literal.values[index]) || literal, type),
    );
  }
  if (!isRecord(value) || literal.kind !== Kind.OBJECT) return value;
  const fields = type.getFields();
  return Object.fromEntries(
    literal.fields.map(({ name: { value: key }, value: inner }) => [
      key,
      writtenPart(value[key], inner, fields[key]?.type ?? type),
    ]),
  );
}
