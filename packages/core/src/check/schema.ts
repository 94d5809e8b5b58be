import { buildASTSchema, isInputObjectType, isInterfaceType, isObjectType } from 'graphql';
import type {
  DirectiveDefinitionNode,
  DocumentNode,
  GraphQLArgument,
  GraphQLInputField,
  GraphQLSchema,
} from 'graphql';
import { failure, messageOf } from '../diagnostics/diagnostic.ts';
import { indexSchema } from '../merge/definitions.ts';
import { Kind } from '../syntax/kinds.ts';
import type { SystemDefinition } from '../syntax/nodes.ts';
import { completeSchema } from '../transform/complete.ts';

/** A document as a schema object. A type that it uses and does not define becomes an empty stand-in. */
export function schemaOf(document: DocumentNode): GraphQLSchema {
  const { definitions } = completeSchema(indexSchema(document));
  return build([...definitions.values()], { assumeValidSDL: true });
}

/** A schema for validating operations. The faults of the schema itself are reported elsewhere. */
export function schemaForOperations(
  definitions: readonly (SystemDefinition | DirectiveDefinitionNode)[],
): GraphQLSchema {
  const schema = build(definitions, { assumeValid: true });
  // graphql 16 drops a default that does not fit its type, and then demands a value of each query.
  for (const input of inputsOf(schema)) {
    if (input.astNode?.defaultValue && !('default' in input)) input.defaultValue ??= null;
  }
  return schema;
}

function build(
  definitions: DocumentNode['definitions'],
  options: Parameters<typeof buildASTSchema>[1],
): GraphQLSchema {
  try {
    return buildASTSchema({ kind: Kind.DOCUMENT, definitions }, options);
  } catch (error) {
    if (error instanceof RangeError) throw error;
    throw failure('invalid-schema', `graphql-js cannot build the schema: ${messageOf(error)}`);
  }
}

function* inputsOf(schema: GraphQLSchema): Iterable<GraphQLArgument | GraphQLInputField> {
  for (const directive of schema.getDirectives()) yield* directive.args;
  for (const type of Object.values(schema.getTypeMap())) {
    if (isInputObjectType(type)) yield* Object.values(type.getFields());
    if (!isObjectType(type) && !isInterfaceType(type)) continue;
    for (const field of Object.values(type.getFields())) yield* field.args;
  }
}
