import type { Annotated } from '@sdlkit/core/internal';
import {
  GraphQLDirective,
  GraphQLEnumType,
  GraphQLInputObjectType,
  GraphQLInterfaceType,
  GraphQLObjectType,
  GraphQLScalarType,
  GraphQLUnionType,
  isEnumType,
  isInputObjectType,
  isInterfaceType,
  isObjectType,
  isUnionType,
} from 'graphql';
import type {
  GraphQLArgumentConfig,
  GraphQLNamedType,
  GraphQLSchema,
  NamedTypeNode,
} from 'graphql';
import type { FieldConfig } from '../resolvers.ts';
import { HiddenDefaults } from './defaults.ts';
import { keptMembers, hasName, matchNode } from './nodes.ts';
import type { Kept, SystemNode } from './nodes.ts';
import { hideEnumValues, hideTypes } from './results.ts';
import { filterServiceSdl, isServiceSdl } from './service.ts';

/** Copies types with only what the filter kept. The copies still refer to the old types. */
export class Narrower {
  readonly #schema: GraphQLSchema;
  readonly #kept: Kept;
  readonly #defaults: HiddenDefaults;

  constructor(schema: GraphQLSchema, kept: Kept) {
    this.#schema = schema;
    this.#kept = kept;
    this.#defaults = new HiddenDefaults(schema, kept);
  }

  type(type: GraphQLNamedType): GraphQLNamedType {
    const node = this.#kept.get(type.name);
    if (isObjectType(type)) {
      const config = matchNode(type.toConfig(), node);
      const isSubscription = type === this.#schema.getSubscriptionType();
      const fields = narrowMembers(config.fields, node, (field, own) => {
        const name = own.name?.value ?? '';
        if (isServiceSdl(this.#schema, type, name)) {
          return filterServiceSdl(this.#field(field, own), this.#schema, this.#kept);
        }
        const args = type.getFields()[name]?.args ?? [];
        const restoring = this.#defaults.restoreFor(field, args, own, isSubscription);
        return this.#field(hideEnumValues(restoring, this.#kept), own);
      });
      return new GraphQLObjectType({
        ...config,
        fields,
        interfaces: named(config.interfaces, node?.interfaces),
      });
    }
    if (isInterfaceType(type)) {
      const config = matchNode(type.toConfig(), node);
      return new GraphQLInterfaceType({
        ...config,
        fields: narrowMembers(config.fields, node, (field, own) => this.#field(field, own)),
        interfaces: named(config.interfaces, node?.interfaces),
        resolveType: hideTypes(type, this.#schema, this.#kept),
      });
    }
    if (isUnionType(type)) {
      const config = matchNode(type.toConfig(), node);
      return new GraphQLUnionType({
        ...config,
        types: named(config.types, node?.types),
        resolveType: hideTypes(type, this.#schema, this.#kept),
      });
    }
    if (isInputObjectType(type)) {
      const config = matchNode(type.toConfig(), node);
      return new GraphQLInputObjectType({ ...config, fields: this.#inputs(config.fields, node) });
    }
    if (isEnumType(type)) {
      const config = matchNode(type.toConfig(), node);
      return new GraphQLEnumType({ ...config, values: narrowMembers(config.values, node) });
    }
    return new GraphQLScalarType(matchNode(type.toConfig(), node));
  }

  directive(directive: GraphQLDirective): GraphQLDirective {
    const node = this.#kept.get(`@${directive.name}`);
    const config = matchNode(directive.toConfig(), node);
    return new GraphQLDirective({ ...config, args: this.#inputs(config.args, node) });
  }

  #field(field: FieldConfig, node: SystemNode): FieldConfig {
    return { ...field, args: this.#inputs(field.args ?? {}, node) };
  }

  #inputs<T extends GraphQLArgumentConfig>(
    inputs: Readonly<Record<string, T>>,
    node: SystemNode | undefined,
  ): Record<string, T> {
    return narrowMembers(inputs, node, (input, own) => this.#defaults.publish(input, own));
  }
}

function narrowMembers<T extends Annotated>(
  members: Readonly<Record<string, T>>,
  owner: SystemNode | undefined,
  narrow: (member: T, node: SystemNode) => T = (same) => same,
): Record<string, T> {
  const entries = [...keptMembers(owner)].map(([name, node]) => [
    name,
    narrow(matchNode(members[name] as T, node), node),
  ]);
  return Object.fromEntries(entries);
}

function named<T extends GraphQLNamedType>(
  types: readonly T[],
  nodes: readonly NamedTypeNode[] | undefined,
): T[] {
  return types.filter(({ name }) => hasName(nodes, name));
}
