import { print } from 'graphql';
import type {
  FieldDefinitionNode,
  InputValueDefinitionNode,
  NamedTypeNode,
  TypeNode,
} from 'graphql';
import { DEFAULT_DEPRECATION_REASON } from '../syntax/built-ins.ts';
import { rootTypeNames } from '../merge/definitions.ts';
import type { Schema } from '../merge/definitions.ts';
import { groupBy } from '../syntax/group-by.ts';
import { Kind } from '../syntax/kinds.ts';
import {
  argumentOf,
  findDirective,
  isRepeatable,
  keywordOf,
  NONE,
  stringOf,
} from '../syntax/nodes.ts';
import type { Keyword, SystemNode } from '../syntax/nodes.ts';
import { completeSchema } from '../transform/complete.ts';
import { printMinified } from '../syntax/spelling/minify.ts';
import { standardDefinitions } from './standard.ts';

export interface IntrospectionOptions {
  readonly descriptions: boolean;
  /** Leave out all that `buildClientSchema` and urql's Graphcache do without. */
  readonly lean: boolean;
}

type Json = Record<string, unknown>;

const TYPE_KINDS: Partial<Record<Keyword, string>> = {
  scalar: 'SCALAR',
  type: 'OBJECT',
  interface: 'INTERFACE',
  union: 'UNION',
  enum: 'ENUM',
  input: 'INPUT_OBJECT',
};

/**
 * The result of the introspection query, straight from the document. Going through a
 * `GraphQLSchema` is slower, needs a complete schema, and fails on a default such as `JSON = {}`.
 */
export function introspect(schema: Schema, options: IntrospectionOptions): Json {
  return new Introspector(schema, options).schema();
}

class Introspector {
  readonly #definitions: Map<string, SystemNode>;
  readonly #roots: Map<string, string>;
  readonly #implementers: Map<string, { type: SystemNode }[]>;
  readonly #options: IntrospectionOptions;

  constructor(schema: Schema, options: IntrospectionOptions) {
    const { definitions } = completeSchema(schema);
    this.#options = options;
    this.#roots = rootTypeNames(definitions);
    this.#definitions = definitions;
    for (const [identity, node] of standardDefinitions(schema.document, options.lean)) {
      if (!definitions.has(identity)) this.#definitions.set(identity, node);
    }
    const objects = [...definitions.values()].filter((node) => keywordOf(node) === 'type');
    const links = objects.flatMap((type) =>
      (type.interfaces ?? NONE).map(({ name }) => ({ type, name })),
    );
    this.#implementers = groupBy(links, ({ name }) => name.value);
  }

  schema(): Json {
    const nodes = [...this.#definitions.values()];
    const root = (operation: string): Json | null => {
      const name = this.#roots.get(operation);
      return name === undefined ? null : this.#object({ name, kind: this.#full('OBJECT') });
    };
    return {
      __schema: this.#object({
        description: this.#description(this.#definitions.get('')),
        queryType: root('query'),
        mutationType: root('mutation'),
        subscriptionType: root('subscription'),
        types: nodes.filter((node) => TYPE_KINDS[keywordOf(node)]).map((node) => this.#type(node)),
        directives: nodes
          .filter((node) => keywordOf(node) === 'directive')
          .map((node) => this.#directive(node)),
      }),
    };
  }

  #type(node: SystemNode): Json {
    const keyword = keywordOf(node);
    const name = node.name?.value ?? '';
    const hasFields = keyword === 'type' || keyword === 'interface';
    const fields = node.fields ?? NONE;
    // Both clients work out an interface's possible types for themselves.
    const implementers = (): Json[] =>
      (this.#implementers.get(name) ?? NONE).map(({ type }) => this.#named(type));
    return this.#object({
      kind: TYPE_KINDS[keyword],
      name,
      description: this.#description(node),
      specifiedByURL:
        stringOf(argumentOf(findDirective(node.directives, 'specifiedBy'), 'url')) ?? null,
      isOneOf: keyword === 'input' ? findDirective(node.directives, 'oneOf') !== undefined : null,
      fields: hasFields ? fields.map((field) => this.#field(field as FieldDefinitionNode)) : null,
      inputFields:
        keyword === 'input' ? this.#inputs(fields as readonly InputValueDefinitionNode[]) : null,
      interfaces: hasFields ? (node.interfaces ?? NONE).map((type) => this.#named(type)) : null,
      enumValues:
        keyword === 'enum' ? (node.values ?? NONE).map((value) => this.#member(value, {})) : null,
      possibleTypes:
        keyword === 'union'
          ? (node.types ?? NONE).map((type) => this.#named(type))
          : keyword === 'interface' && !this.#options.lean
            ? implementers()
            : null,
    });
  }

  #directive(node: SystemNode): Json {
    return this.#object({
      name: node.name?.value,
      description: this.#description(node),
      isRepeatable: isRepeatable(node),
      locations: node.locations?.map(({ value }) => value),
      args: this.#inputs(node.arguments),
    });
  }

  #field(node: FieldDefinitionNode): Json {
    return this.#member(node, {
      args: this.#inputs(node.arguments),
      type: this.#reference(node.type),
    });
  }

  #inputs(nodes: readonly InputValueDefinitionNode[] = NONE): Json[] {
    const printValue = this.#options.lean ? printMinified : print;
    return nodes.map((node) =>
      this.#member(node, {
        type: this.#reference(node.type),
        defaultValue: node.defaultValue ? printValue(node.defaultValue) : null,
      }),
    );
  }

  #member(node: SystemNode, own: Json): Json {
    const deprecated = findDirective(node.directives, 'deprecated');
    return this.#object({
      name: node.name?.value,
      description: this.#description(node),
      ...own,
      isDeprecated: this.#full(deprecated !== undefined),
      deprecationReason: deprecated
        ? (stringOf(argumentOf(deprecated, 'reason')) ?? DEFAULT_DEPRECATION_REASON)
        : null,
    });
  }

  #reference(type: TypeNode): Json {
    if (type.kind === Kind.NAMED_TYPE) return this.#named(type);
    const kind = type.kind === Kind.LIST_TYPE ? 'LIST' : 'NON_NULL';
    return this.#object({ kind, name: null, ofType: this.#reference(type.type) });
  }

  #named(type: NamedTypeNode | SystemNode): Json {
    const name = type.name?.value ?? '';
    if (this.#options.lean) return { name };
    const definition = this.#definitions.get(name);
    return { kind: definition && TYPE_KINDS[keywordOf(definition)], name, ofType: null };
  }

  #description(node: SystemNode | undefined): string | null | undefined {
    return this.#options.descriptions ? (node?.description?.value ?? null) : undefined;
  }

  #full<T>(value: T): T | undefined {
    return this.#options.lean ? undefined : value;
  }

  #object(json: Json): Json {
    if (!this.#options.lean) return json;
    for (const key in json) if (json[key] === null || json[key] === false) json[key] = undefined;
    return json;
  }
}
