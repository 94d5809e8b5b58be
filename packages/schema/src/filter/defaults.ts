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
  GraphQLInputType,
  GraphQLObjectType,
  GraphQLSchema,
  ValueNode,
} from 'graphql';
import type { Field } from '../directives/elements.ts';
import { isRecord } from '../options.ts';
import type { Resolver } from '../resolvers.ts';
import { LostInputs } from './lost-inputs.ts';
import type { Input } from './lost-inputs.ts';
import { keptFieldsOf } from './nodes.ts';
import type { Kept, SystemNode } from './nodes.ts';

type Values = Record<string, unknown>;

/** The defaults that were given to resolvers. A schema that is filtered twice meets them again. */
const restoredDefaults = new WeakSet<object>();

/** Keeps from clients, and gives to resolvers, the defaults that the filter took out. */
export class HiddenDefaults {
  readonly #lost: LostInputs;

  constructor(schema: GraphQLSchema, kept: Kept) {
    this.#lost = new LostInputs(schema, kept, losesDefault);
  }

  /** `args` are those of the whole schema, and `owner` is what is left of their field or directive. */
  areIn(args: readonly Input[], owner: SystemNode | undefined): boolean {
    return this.#lost.isInArguments(args, owner);
  }

  /** An argument or input field with the default that clients may see. */
  publish<T extends GraphQLArgumentConfig>(input: T, node: SystemNode): T {
    const literal = node.defaultValue;
    if (literal === undefined) return { ...input, defaultValue: undefined, default: undefined };
    // graphql 16 holds a default with the defaults of its own fields filled in.
    return this.#lost.isInTypeOf(input)
      ? { ...input, defaultValue: writtenPart(input.defaultValue, literal, input.type) }
      : input;
  }

  /** Gives the resolvers of `copy` the arguments that they would get from the whole schema. */
  restoreIn(
    copy: GraphQLSchema,
    whole: GraphQLSchema,
    kept: Kept,
    { mayAddResolvers }: { mayAddResolvers: boolean },
  ): void {
    for (const { parent, field, node } of keptFieldsOf(whole, kept)) {
      if (!this.areIn(field.args, node)) continue;
      const own = (copy.getType(parent.name) as GraphQLObjectType).getFields()[field.name] as Field;
      if (own.resolve || mayAddResolvers) own.resolve = this.#wrap(field.args, own.resolve);
      if (parent !== whole.getSubscriptionType()) continue;
      if (own.subscribe || mayAddResolvers) own.subscribe = this.#wrap(field.args, own.subscribe);
    }
  }

  #wrap(args: readonly Input[], resolve: Resolver = defaultFieldResolver): Resolver {
    return (source, given, context, info) => {
      const served = info?.parentType?.getFields()[info.fieldName]?.args ?? [];
      return resolve(source, this.#restore(given, args, served), context, info);
    };
  }

  /** `inputs` are those of the whole schema, and `served` those of the schema that is executed. */
  #restore(given: Values, inputs: readonly Input[], served: readonly Input[]): Values {
    const values: Values = Object.create(Object.getPrototypeOf(given));
    for (const input of inputs) {
      const sent = Object.hasOwn(given, input.name) ? given[input.name] : undefined;
      const own = served.find(({ name }) => name === input.name);
      if (sent === undefined || (this.#lost.isInTypeOf(input) && isDefault(sent, own))) {
        // A default reaches the resolver as it is. Only what a client sends is completed.
        const value = defaultOf(input);
        if (typeof value === 'object' && value !== null) restoredDefaults.add(value);
        if (value !== undefined) values[input.name] = value;
      } else values[input.name] = this.#restoreValue(sent, input, own);
    }
    return Object.assign(values, { ...given, ...values });
  }

  #restoreValue(value: unknown, input: Input, served: Input | undefined): unknown {
    if (!this.#lost.isInTypeOf(input)) return value;
    if (Array.isArray(value)) return value.map((item) => this.#restoreValue(item, input, served));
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

export function losesDefault(input: Input, node: SystemNode | undefined): boolean {
  return !node?.defaultValue && defaultOf(input) !== undefined;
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
