// `mapSchema` of @graphql-tools will not do here. It drops what libraries put on a type, shares
// `extensions` with the original, and sends each default through `serialize` and `parseValue`.
import {
  GraphQLDirective,
  GraphQLEnumType,
  GraphQLInputObjectType,
  GraphQLInterfaceType,
  GraphQLList,
  GraphQLNonNull,
  GraphQLObjectType,
  GraphQLScalarType,
  GraphQLSchema,
  GraphQLUnionType,
  isEnumType,
  isInputObjectType,
  isInterfaceType,
  isListType,
  isNonNullType,
  isObjectType,
  isUnionType,
  isWrappingType,
  specifiedDirectives,
} from 'graphql';
import type {
  GraphQLDirectiveConfig,
  GraphQLNamedType,
  GraphQLNullableType,
  GraphQLSchemaConfig,
  GraphQLType,
} from 'graphql';
import { isOwnType } from '../directives/elements.ts';
import { keepAdditions, keepSchemaAdditions } from './additions.ts';
import { copyState } from './state.ts';

type ConfigOf<Type extends GraphQLNamedType> = ReturnType<Type['toConfig']>;
export type TypeConfig = ConfigOf<GraphQLNamedType>;

/** What a copy is made of. Each config still refers to the types of the original. */
export interface SchemaParts {
  schemaConfig(): GraphQLSchemaConfig;
  typeConfig(type: GraphQLNamedType): TypeConfig;
  directiveConfig(directive: GraphQLDirective): GraphQLDirectiveConfig;
}

/** A field, argument, input field or enum value. */
interface MemberConfig {
  readonly type?: GraphQLType;
  readonly args?: Members | undefined;
  readonly extensions?: object | null | undefined;
}
type Members<Config = MemberConfig> = Readonly<Record<string, Config>>;

/**
 * A schema that behaves as this one does. Its types and fields are its own, so the caller may change
 * them in place. Only graphql's built-in types and directives are shared.
 */
export function copySchema(
  schema: GraphQLSchema,
  parts: SchemaParts = allPartsOf(schema),
): GraphQLSchema {
  const config = parts.schemaConfig();
  const copier = new Copier(parts);
  const copy = new GraphQLSchema({
    ...config,
    query: config.query && copier.reference(config.query),
    mutation: config.mutation && copier.reference(config.mutation),
    subscription: config.subscription && copier.reference(config.subscription),
    types: config.types?.map((type) => copier.reference(type)),
    directives: config.directives?.map((directive) => copier.directive(directive)),
    extensions: copyState(config.extensions),
  });
  keepSchemaAdditions(copy, schema);
  for (const type of Object.values(copy.getTypeMap())) {
    keepAdditions(type, schema.getType(type.name));
  }
  for (const directive of copy.getDirectives()) {
    keepAdditions(directive, schema.getDirective(directive.name));
  }
  return copy;
}

function allPartsOf(schema: GraphQLSchema): SchemaParts {
  return {
    schemaConfig: () => schema.toConfig(),
    typeConfig: (type) => type.toConfig(),
    directiveConfig: (directive) => directive.toConfig(),
  };
}

class Copier {
  readonly #parts: SchemaParts;
  /** By their names, such as `User` and `[User!]`. So all fields of one type share its wrappers. */
  readonly #copies = new Map<string, GraphQLType>();

  constructor(parts: SchemaParts) {
    this.#parts = parts;
  }

  reference<Type extends GraphQLType>(type: Type): Type {
    const name = String(type);
    if (!this.#copies.has(name)) this.#copies.set(name, this.#type(type));
    return this.#copies.get(name) as Type;
  }

  directive(directive: GraphQLDirective): GraphQLDirective {
    if (specifiedDirectives.includes(directive)) return directive;
    const config = withOwnExtensions(this.#parts.directiveConfig(directive));
    return new GraphQLDirective({ ...config, args: this.#members(config.args ?? {}) });
  }

  #type(type: GraphQLType): GraphQLType {
    if (isListType(type)) return new GraphQLList(this.reference(type.ofType));
    if (isNonNullType(type)) {
      return new GraphQLNonNull(this.reference(type.ofType as GraphQLNullableType));
    }
    return !isWrappingType(type) && isOwnType(type) ? this.#namedType(type) : type;
  }

  #namedType(type: GraphQLNamedType): GraphQLNamedType {
    const config = withOwnExtensions(this.#parts.typeConfig(type));
    if (isObjectType(type)) {
      return new GraphQLObjectType(this.#withFields(config as ConfigOf<typeof type>));
    }
    if (isInterfaceType(type)) {
      return new GraphQLInterfaceType(this.#withFields(config as ConfigOf<typeof type>));
    }
    if (isUnionType(type)) {
      const { types, ...rest } = config as ConfigOf<typeof type>;
      return new GraphQLUnionType({ ...rest, types: () => this.#references(types) });
    }
    if (isInputObjectType(type)) {
      const { fields, ...rest } = config as ConfigOf<typeof type>;
      return new GraphQLInputObjectType({ ...rest, fields: () => this.#members(fields) });
    }
    if (isEnumType(type)) {
      const { values, ...rest } = config as ConfigOf<typeof type>;
      return new GraphQLEnumType({ ...rest, values: this.#members(values) });
    }
    return new GraphQLScalarType(config as ConfigOf<typeof type>);
  }

  #withFields<Config extends ConfigOf<GraphQLObjectType | GraphQLInterfaceType>>(config: Config) {
    return {
      ...config,
      fields: () => this.#members(config.fields),
      interfaces: () => this.#references(config.interfaces),
    };
  }

  #references<Type extends GraphQLType>(types: readonly Type[]): Type[] {
    return types.map((type) => this.reference(type));
  }

  #members<Config extends MemberConfig>(members: Members<Config>): Members<Config> {
    const entries = Object.entries(members).map(([name, member]) => {
      const type = member.type && this.reference(member.type);
      const args = member.args && this.#members(member.args);
      return [name, { ...withOwnExtensions(member), type, args }];
    });
    return Object.fromEntries(entries);
  }
}

/**
 * graphql wants an object without a prototype, and each member of each copy has one. V8 fits the size
 * of an instance to its contents, so an empty one takes half of `{}`, and far less than `Object.create(null)`.
 */
// oxlint-disable-next-line typescript/no-extraneous-class
class Extensions {}

function withOwnExtensions<Config extends Pick<MemberConfig, 'extensions'>>(
  config: Config,
): Config {
  const extensions = Object.setPrototypeOf(new Extensions(), null);
  return { ...config, extensions: Object.assign(extensions, config.extensions) };
}
