import { healTypes, mapSchema, rewireTypes } from '@graphql-tools/utils';
import { failure } from '@sdlkit/core/internal';
import { isSpecifiedDirective } from 'graphql';
import type { GraphQLNamedType, GraphQLSchema } from 'graphql';
import { mendMapped } from './copy/additions.ts';
import { schemaFrom } from './schema-from.ts';

/**
 * A copy in which every reference leads to the type of that name in the schema's type map. Use it
 * after you have replaced or renamed a type in place. Unlike the function of this name in
 * `@graphql-tools/utils`, it does not change the schema that it is given, so use its result.
 *
 * @example
 * schema.getType('User').name = 'Account';
 * const healed = healSchema(schema);
 */
export function healSchema(schema: GraphQLSchema): GraphQLSchema {
  const byName = new Map<string, GraphQLNamedType>();
  const renamed = new Map<string, string>();
  for (const [key, type] of Object.entries(schema.getTypeMap())) {
    if (!type) continue;
    if ((byName.get(type.name) ?? type) !== type) {
      throw failure('duplicate-type', `Two types are named "${type.name}". Rename one of them.`);
    }
    byName.set(type.name, type);
    if (key !== type.name) renamed.set(key, type.name);
  }
  // A name that another type has taken now means that type.
  for (const name of byName.keys()) renamed.delete(name);
  if (renamed.size === 0 && [...byName].every(([name, type]) => schema.getType(name) === type)) {
    return mendMapped(mapSchema(schema), schema);
  }

  const { typeMap, directives } = rewireTypes(Object.fromEntries(byName), schema.getDirectives());
  // The copies look up their references when first asked, which must be before the map changes.
  for (const type of Object.values(typeMap)) type.toConfig();
  // `healTypes` leads references that still have the old name to the type under that key.
  for (const [oldName, name] of renamed) {
    typeMap[oldName] = typeMap[name] as GraphQLNamedType;
    delete typeMap[name];
  }
  healTypes(
    typeMap,
    directives.filter((directive) => !isSpecifiedDirective(directive)),
  );
  const inOrder = { ...Object.fromEntries(byName), ...typeMap };
  return mendMapped(schemaFrom(schema.toConfig(), inOrder, directives, renamed), schema);
}
