import type { NamedTypeNode } from 'graphql';
import { isBuiltInType } from '../syntax/built-ins.ts';
import type { Schema } from '../merge/definitions.ts';
import { Kind } from '../syntax/kinds.ts';
import { asDefinition, isExtension, namedTypeOf } from '../syntax/nodes.ts';
import type { SystemDefinition, SystemNode } from '../syntax/nodes.ts';
import { forEachElement } from '../syntax/walk.ts';

export interface Completed {
  /** One definition for each name, with no extensions of types. */
  readonly definitions: Map<string, SystemDefinition>;
  /** The names that had only extensions, and those that had nothing. */
  readonly promoted: ReadonlySet<string>;
  readonly invented: ReadonlySet<string>;
}

/**
 * Makes a partial schema whole, for the steps that need every type defined. An extension without
 * a base becomes the definition. An unknown type becomes a scalar, unless its place says otherwise.
 */
export function completeSchema(schema: Schema): Completed {
  const definitions = new Map(schema.definitions);
  const promoted = new Set<string>();
  const invented = new Set<string>();
  for (const [identity, node] of definitions) {
    if (identity === '' || !isExtension(node)) continue;
    if (identity.startsWith('@')) definitions.delete(identity);
    else definitions.set(identity, asDefinition(node));
    promoted.add(identity);
  }

  const invent = ({ name }: NamedTypeNode, kind: Kind): void => {
    const isOpen =
      !definitions.has(name.value) ||
      (invented.has(name.value) && kind !== Kind.SCALAR_TYPE_DEFINITION);
    if (!isOpen || isBuiltInType(name.value)) return;
    definitions.set(name.value, { kind, name } as SystemDefinition);
    invented.add(name.value);
  };
  forEachElement(schema.document, (node) => {
    if ('type' in node) return invent(namedTypeOf(node.type), Kind.SCALAR_TYPE_DEFINITION);
    const { interfaces, types, operationTypes } = node as SystemNode;
    interfaces?.forEach((type) => invent(type, Kind.INTERFACE_TYPE_DEFINITION));
    types?.forEach((type) => invent(type, Kind.OBJECT_TYPE_DEFINITION));
    operationTypes?.forEach(({ type }) => invent(type, Kind.OBJECT_TYPE_DEFINITION));
  });
  return { definitions, promoted, invented };
}
