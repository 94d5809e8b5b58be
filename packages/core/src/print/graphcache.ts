import type { NamedTypeNode, TypeNode } from 'graphql';
import { keywordOf, NONE } from '../syntax/nodes.ts';
import type { SystemNode } from '../syntax/nodes.ts';

/**
 * The part of an introspection result that urql's Graphcache reads. It asks only which fields an
 * object type has, which of them may be null, and which types a fragment applies to. So there are
 * no arguments, leaf types or input types here, and a field does not even name its type.
 *
 * `definitions` are those of a complete schema, with the extensions merged in. `roots` are the
 * names of the root types, by operation.
 */
export function graphcacheSchemaOf(
  definitions: ReadonlyMap<string, SystemNode>,
  roots: ReadonlyMap<string, string>,
): object {
  return {
    __schema: {
      ...Object.fromEntries([...roots].map(([operation, name]) => [`${operation}Type`, { name }])),
      types: [...definitions].flatMap(([name, node]) => describeType(name, node) ?? []),
    },
  };
}

function describeType(name: string, node: SystemNode): object | undefined {
  switch (keywordOf(node)) {
    case 'type':
      return {
        kind: 'OBJECT',
        name,
        fields: (node.fields ?? NONE).map((field) => ({
          name: field.name.value,
          type: wrappersOf(field.type),
        })),
        interfaces: namesOf(node.interfaces),
      };
    case 'interface':
      // The list must be there, but fields are only ever looked up on object types.
      return { kind: 'INTERFACE', name, fields: NONE };
    case 'union':
      return { kind: 'UNION', name, possibleTypes: namesOf(node.types) };
    default:
      return undefined;
  }
}

function wrappersOf(type: TypeNode): object {
  if (type.kind === 'NamedType') return {};
  return { kind: type.kind === 'ListType' ? 'LIST' : 'NON_NULL', ofType: wrappersOf(type.type) };
}

function namesOf(types: readonly NamedTypeNode[] | undefined): object[] | undefined {
  return types?.length ? types.map(({ name }) => ({ name: name.value })) : undefined;
}
