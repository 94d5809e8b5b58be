import type { Annotated } from '@sdlkit/core/internal';
import {
  isEnumType,
  isInputObjectType,
  isScalarType,
  isSpecifiedDirective,
  isUnionType,
} from 'graphql';
import type {
  GraphQLArgumentConfig,
  GraphQLDirective,
  GraphQLDirectiveConfig,
  GraphQLNamedType,
  GraphQLSchema,
  GraphQLSchemaConfig,
  NamedTypeNode,
} from 'graphql';
import type { SchemaParts, TypeConfig } from '../copy/copy-schema.ts';
import { isOwnType } from '../directives/elements.ts';
import type { HiddenDefaults } from './defaults.ts';
import { keptMembers, matchNode } from './nodes.ts';
import type { Kept, SystemNode } from './nodes.ts';

/** The parts of a schema that the filter kept, in the order of the filtered document. */
export class Narrower implements SchemaParts {
  readonly #schema: GraphQLSchema;
  readonly #kept: Kept;
  readonly #defaults: HiddenDefaults;

  constructor(schema: GraphQLSchema, kept: Kept, defaults: HiddenDefaults) {
    this.#schema = schema;
    this.#kept = kept;
    this.#defaults = defaults;
  }

  schemaConfig(): GraphQLSchemaConfig {
    const config = matchNode(this.#schema.toConfig(), this.#kept.get(''));
    const ifKept = <Type extends GraphQLNamedType>(root: Type | null | undefined) =>
      root && this.#kept.has(root.name) ? root : undefined;
    return {
      ...config,
      query: ifKept(config.query),
      mutation: ifKept(config.mutation),
      subscription: ifKept(config.subscription),
      types: [...this.#kept.keys()]
        .flatMap((name) => this.#schema.getType(name) ?? [])
        .filter(isOwnType),
      directives: this.#directives(),
    };
  }

  typeConfig(type: GraphQLNamedType): TypeConfig {
    const node = this.#kept.get(type.name);
    if (isScalarType(type)) return matchNode(type.toConfig(), node);
    if (isUnionType(type)) {
      return { ...matchNode(type.toConfig(), node), types: this.#named(node?.types) };
    }
    if (isEnumType(type)) {
      const config = matchNode(type.toConfig(), node);
      return { ...config, values: narrowMembers(config.values, node) };
    }
    if (isInputObjectType(type)) {
      const config = matchNode(type.toConfig(), node);
      return { ...config, fields: this.#inputs(config.fields, node) };
    }
    const config = matchNode(type.toConfig(), node);
    const fields = narrowMembers(config.fields, node, (field, own) => ({
      ...field,
      args: this.#inputs(field.args ?? {}, own),
    }));
    return { ...config, fields, interfaces: this.#named(node?.interfaces) };
  }

  directiveConfig(directive: GraphQLDirective): GraphQLDirectiveConfig {
    const node = this.#kept.get(`@${directive.name}`);
    if (node === undefined) return directive.toConfig();
    const config = matchNode(directive.toConfig(), node);
    return { ...config, args: this.#inputs(config.args, node) };
  }

  /** The built-in directives always stay, each in its place. */
  #directives(): GraphQLDirective[] {
    const custom = [...this.#kept.keys()]
      .filter((key) => key.startsWith('@'))
      .flatMap((key) => this.#schema.getDirective(key.slice(1)) ?? [])
      .filter((directive) => !isSpecifiedDirective(directive));
    return this.#schema.getDirectives().flatMap((directive) => {
      if (isSpecifiedDirective(directive)) return directive;
      return this.#kept.has(`@${directive.name}`) ? custom.splice(0, 1) : [];
    });
  }

  #named<Type extends GraphQLNamedType>(nodes: readonly NamedTypeNode[] = []): Type[] {
    return nodes.map(({ name }) => this.#schema.getType(name.value) as Type);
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
