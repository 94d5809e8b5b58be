import { getArgumentValues } from '@graphql-tools/utils';
import { isRecord } from '@sdlkit/core/internal';
import type { SystemNode } from '@sdlkit/core/internal';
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
  InputValueDefinitionNode,
  ValueNode,
} from 'graphql';
import type { FieldConfig, Resolver } from '../resolvers.ts';
import { keptMembers } from './nodes.ts';
import type { Kept } from './nodes.ts';

type Input = GraphQLArgument | GraphQLInputField;
type Values = Record<string, unknown>;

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
    const literal = (node as InputValueDefinitionNode).defaultValue;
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
      (source, given, context, info) =>
        resolve(source, this.#restore(given, args), context, info);
    return {
      ...field,
      resolve: wrap(field.resolve),
      ...(isSubscription && { subscribe: wrap(field.subscribe) }),
    };
  }

  #lacks({ type }: { type: GraphQLInputType }): boolean {
    return this.#lacking.has(getNamedType(type).name);
  }

  #restore(given: Values, inputs: readonly Input[]): Values {
    const values: Values = Object.assign(Object.create(Object.getPrototypeOf(given)), given);
    for (const input of inputs) {
      const value = Object.hasOwn(given, input.name)
        ? this.#restoreIn(given[input.name], input)
        : defaultOf(input);
      if (value !== undefined) values[input.name] = value;
    }
    return values;
  }

  #restoreIn(value: unknown, input: Input): unknown {
    const type = getNamedType(input.type);
    if (!this.#lacks(input) || !isInputObjectType(type)) return value;
    if (Array.isArray(value)) return value.map((item) => this.#restoreIn(item, input));
    return isRecord(value) ? this.#restore(value, Object.values(type.getFields())) : value;
  }
}

function losesDefault(inputs: readonly Input[], owner: SystemNode | undefined): boolean {
  const nodes = keptMembers(owner) as Map<string, InputValueDefinitionNode>;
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
