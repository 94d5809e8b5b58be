import { isSpecifiedDirective, Kind, print } from 'graphql';
import type {
  DirectiveDefinitionNode,
  DocumentNode,
  FieldDefinitionNode,
  GraphQLNamedType,
  GraphQLSchema,
  InputValueDefinitionNode,
  TypeDefinitionNode,
} from 'graphql';
import { isBuiltInType } from '../syntax/built-ins.ts';
import { mergeExtensions } from '../merge/definitions.ts';
import { NONE } from '../syntax/nodes.ts';
import type { SystemNode } from '../syntax/nodes.ts';
import { typeDefinition } from '../input/from-schema.ts';
import { minifyGQLSource } from './minify.ts';
import { sortLikeSchemaTools } from './order.ts';

type Field = FieldDefinitionNode | InputValueDefinitionNode;

/** Lists name what to drop, and functions return true to keep. Nothing cascades. */
export interface AstFromSchemaOptions {
  /** The types to drop, or a function that returns true for those to keep. */
  filterTypes?: readonly string[] | ((type: TypeDefinitionNode) => unknown) | undefined;
  /** Drops definitions only: uses stay. */
  filterDirectives?:
    | readonly string[]
    | ((directive: DirectiveDefinitionNode) => unknown)
    | undefined;
  /** The fields to drop by type, or a function that returns true for those to keep. */
  filterFields?:
    | Readonly<Record<string, readonly string[]>>
    | ((field: Field, type: TypeDefinitionNode) => unknown)
    | undefined;
}

/** The options of `printSDL`. */
export interface PrintSDLOptions extends AstFromSchemaOptions {
  /** Drop all the space that the grammar does not need. */
  minify?: boolean | undefined;
}

/**
 * A schema as sorted SDL with its directive uses, as @autotelic/graphql-schema-tools prints it.
 *
 * @example
 * printSDL(schema, { minify: true, filterFields: { Query: ['_service', '_entities'] } });
 */
export function printSDL(schema: GraphQLSchema, options: PrintSDLOptions = {}): string {
  const text = print(astFromSchema(schema, options));
  return options.minify ? minifyGQLSource(text) : text;
}

/**
 * The document that `printSDL` prints.
 *
 * @example
 * astFromSchema(schema, { filterTypes: (type) => !type.name.value.startsWith('_') });
 */
export function astFromSchema(
  schema: GraphQLSchema,
  options: AstFromSchemaOptions = {},
): DocumentNode {
  const { filterTypes = NONE, filterDirectives = NONE, filterFields = {} } = options;
  const keepsField = (field: Field, type: TypeDefinitionNode): unknown =>
    typeof filterFields === 'function'
      ? filterFields(field, type)
      : !(
          Object.hasOwn(filterFields, type.name.value) &&
          filterFields[type.name.value]?.includes(field.name.value)
        );

  const types = Object.values(schema.getTypeMap())
    .filter((type) => !isBuiltInType(type.name))
    .map((type) => {
      const node = nodeOf(type, schema);
      const { fields } = node as SystemNode;
      return fields
        ? ({
            ...node,
            fields: fields.filter((field) => keepsField(field, node)),
          } as TypeDefinitionNode)
        : node;
    })
    .filter(keeper(filterTypes));
  const directives = schema
    .getDirectives()
    .flatMap((directive) =>
      directive.astNode && !isSpecifiedDirective(directive) ? directive.astNode : NONE,
    )
    .filter(keeper(filterDirectives));
  return { kind: Kind.DOCUMENT, definitions: sortLikeSchemaTools([...types, ...directives]) };
}

/** The type as written, where it was. What code or introspection made is rebuilt from the object. */
function nodeOf(type: GraphQLNamedType, schema: GraphQLSchema): TypeDefinitionNode {
  const rebuilt = typeDefinition(type, schema);
  const written = type.astNode
    ? (mergeExtensions([type.astNode, ...type.extensionASTNodes]) as TypeDefinitionNode)
    : rebuilt;
  if (!('getFields' in type)) return written;
  const live = type.getFields();
  const fields = (rebuilt as SystemNode).fields?.map(
    (field) => live[field.name.value]?.astNode ?? field,
  );
  return { ...written, fields } as TypeDefinitionNode;
}

function keeper<T extends TypeDefinitionNode | DirectiveDefinitionNode>(
  filter: readonly string[] | ((node: T) => unknown),
): (node: T) => unknown {
  return typeof filter === 'function'
    ? (node) => filter(node)
    : (node) => !filter.includes(node.name.value);
}
