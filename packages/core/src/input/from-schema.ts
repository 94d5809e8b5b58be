import {
  isEnumType,
  isInputObjectType,
  isListType,
  isNonNullType,
  isObjectType,
  isScalarType,
  isSpecifiedDirective,
  isUnionType,
  Kind,
} from 'graphql';
import type {
  ConstDirectiveNode,
  DefinitionNode,
  DirectiveDefinitionNode,
  DocumentNode,
  GraphQLArgument,
  GraphQLDirective,
  GraphQLInputField,
  GraphQLNamedType,
  GraphQLSchema,
  GraphQLType,
  InputValueDefinitionNode,
  NamedTypeNode,
  NameNode,
  OperationTypeDefinitionNode,
  OperationTypeNode,
  StringValueNode,
  TypeDefinitionNode,
  TypeNode,
} from 'graphql';
import { BUILT_IN_DIRECTIVES, isBuiltInType, ROOT_NAMES } from '../syntax/built-ins.ts';
import { nameNode } from '../syntax/nodes.ts';
import type { SystemNode } from '../syntax/nodes.ts';
import { triviaOf, withTrivia } from '../syntax/trivia.ts';
import { directiveUsesOf } from './directive-uses.ts';
import type { Annotated } from './directive-uses.ts';
import { defaultLiteralOf } from './literals.ts';

/** A schema object as a document, with its directive uses. `printSchema` would drop them. */
export function documentFromSchema(schema: GraphQLSchema): DocumentNode {
  const directives = schema
    .getDirectives()
    .filter((directive) => directive.astNode ?? !isBuiltInDirective(directive));
  const types = Object.values(schema.getTypeMap()).filter((type) => !isBuiltInType(type.name));
  return {
    kind: Kind.DOCUMENT,
    definitions: [
      ...schemaDefinition(schema),
      ...directives.map((directive) => directiveDefinition(directive, schema)),
      ...types.map((type) => typeDefinition(type, schema)),
    ],
  };
}

export function typeDefinition(type: GraphQLNamedType, schema: GraphQLSchema): TypeDefinitionNode {
  const head = headOf(type, schema);
  if (isScalarType(type)) return { kind: Kind.SCALAR_TYPE_DEFINITION, ...head };
  if (isUnionType(type)) {
    return { kind: Kind.UNION_TYPE_DEFINITION, ...head, types: type.getTypes().map(namedType) };
  }
  if (isEnumType(type)) {
    const values = type
      .getValues()
      .map((value) => ({ kind: Kind.ENUM_VALUE_DEFINITION, ...headOf(value, schema) }) as const);
    return { kind: Kind.ENUM_TYPE_DEFINITION, ...head, values };
  }
  if (isInputObjectType(type)) {
    const fields = Object.values(type.getFields()).map((field) => inputValue(field, schema));
    return { kind: Kind.INPUT_OBJECT_TYPE_DEFINITION, ...head, fields };
  }
  return {
    kind: isObjectType(type) ? Kind.OBJECT_TYPE_DEFINITION : Kind.INTERFACE_TYPE_DEFINITION,
    ...head,
    interfaces: type.getInterfaces().map(namedType),
    fields: Object.values(type.getFields()).map((field) => ({
      kind: Kind.FIELD_DEFINITION,
      ...headOf(field, schema),
      arguments: field.args.map((arg) => inputValue(arg, schema)),
      type: typeReference(field.type),
    })),
  };
}

function isBuiltInDirective(directive: GraphQLDirective): boolean {
  return isSpecifiedDirective(directive) || BUILT_IN_DIRECTIVES.has(directive.name);
}

/** `schema { }` if the source had one, or if the usual names would not give the same roots. */
function schemaDefinition(schema: GraphQLSchema): DefinitionNode[] {
  const operationTypes: OperationTypeDefinitionNode[] = [];
  let isUsual = true;
  for (const [key, usualName] of Object.entries(ROOT_NAMES)) {
    const operation = key as OperationTypeNode;
    const root = schema.getRootType(operation) ?? undefined;
    if (root !== schema.getType(usualName)) isUsual = false;
    if (root) {
      operationTypes.push({
        kind: Kind.OPERATION_TYPE_DEFINITION,
        operation,
        type: namedType(root),
      });
    }
  }
  const directives = directiveUsesOf(schema, schema);
  if (operationTypes.length > 0 && (!isUsual || schema.astNode || schema.description)) {
    return [{ kind: Kind.SCHEMA_DEFINITION, ...descriptionOf(schema), directives, operationTypes }];
  }
  return directives.length > 0
    ? [{ kind: Kind.SCHEMA_EXTENSION, directives, operationTypes: [] }]
    : [];
}

export function directiveDefinition(
  directive: GraphQLDirective,
  schema: GraphQLSchema,
): DirectiveDefinitionNode {
  return {
    kind: Kind.DIRECTIVE_DEFINITION,
    ...headOf(directive, schema),
    arguments: directive.args.map((arg) => inputValue(arg, schema)),
    repeatable: directive.isRepeatable,
    locations: directive.locations.map(nameNode),
  };
}

function inputValue(
  input: GraphQLArgument | GraphQLInputField,
  schema: GraphQLSchema,
): InputValueDefinitionNode {
  const defaultValue = defaultLiteralOf(input);
  return {
    kind: Kind.INPUT_VALUE_DEFINITION,
    ...headOf(input, schema),
    type: typeReference(input.type),
    ...(defaultValue && { defaultValue }),
  };
}

interface Described {
  readonly description?: string | null | undefined;
  readonly astNode?: SystemNode | null | undefined;
}

interface Head {
  readonly description?: StringValueNode;
  readonly name: NameNode;
  readonly directives: ConstDirectiveNode[];
}

/** Reuses the name node and trivia of the source, so that positions and comments survive. */
function headOf(element: Annotated & Described & { name: string }, schema: GraphQLSchema): Head {
  const { astNode } = element;
  const name = astNode?.name?.value === element.name ? astNode.name : nameNode(element.name);
  const head = { ...descriptionOf(element), name, directives: directiveUsesOf(element, schema) };
  return withTrivia(head, astNode ? triviaOf(astNode) : undefined);
}

function descriptionOf({ description, astNode }: Described): Pick<Head, 'description'> {
  if (typeof description !== 'string') return {};
  if (astNode?.description?.value === description) return { description: astNode.description };
  return { description: { kind: Kind.STRING, value: description, block: true } };
}

function namedType({ name }: GraphQLNamedType): NamedTypeNode {
  return { kind: Kind.NAMED_TYPE, name: nameNode(name) };
}

function typeReference(type: GraphQLType): TypeNode {
  if (isNonNullType(type)) {
    return { kind: Kind.NON_NULL_TYPE, type: typeReference(type.ofType) } as TypeNode;
  }
  return isListType(type)
    ? { kind: Kind.LIST_TYPE, type: typeReference(type.ofType) }
    : namedType(type);
}
