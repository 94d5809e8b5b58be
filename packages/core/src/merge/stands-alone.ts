import type { FieldDefinitionNode } from 'graphql';
import { isBuiltInType } from '../syntax/built-ins.ts';
import { OperationType } from '../syntax/kinds.ts';
import { isExtension, namedTypeOf } from '../syntax/nodes.ts';
import { forEachElement } from '../syntax/walk.ts';
import { rootTypeNames } from './definitions.ts';
import type { Schema } from './definitions.ts';

/**
 * Whether a schema defines its query root. Where parts are expected, it must also define each type
 * that it uses. Elsewhere an unknown type is as likely a scalar that the server provides.
 */
export function standsAlone({ document, definitions }: Schema, mayBePart: boolean): boolean {
  const name = rootTypeNames(definitions).get(OperationType.QUERY);
  const root = name === undefined ? undefined : definitions.get(name);
  if (root === undefined || isExtension(root)) return false;
  if (!mayBePart) return true;

  let definesAll = true;
  forEachElement(document, (node) => {
    const { type } = node as FieldDefinitionNode;
    const used = type ? namedTypeOf(type).name.value : undefined;
    if (used && !definitions.has(used) && !isBuiltInType(used)) definesAll = false;
  });
  return definesAll;
}
