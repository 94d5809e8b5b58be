import {
  GraphQLSchema,
  introspectionTypes,
  specifiedDirectives,
  specifiedScalarTypes,
} from 'graphql';
import type { DocumentNode } from 'graphql';
import { BUILT_IN_DIRECTIVES } from '../syntax/built-ins.ts';
import { Kind } from '../syntax/kinds.ts';
import { identityOf, namedTypeOf, nameNode } from '../syntax/nodes.ts';
import type { SystemDefinition } from '../syntax/nodes.ts';
import { forEachElement } from '../syntax/walk.ts';
import { directiveDefinition, typeDefinition } from '../input/from-schema.ts';

/**
 * What every schema has without saying so. The bare list is what a client needs to validate
 * operations: the scalars in use and the built-in directives, without descriptions.
 */
export function standardDefinitions(
  document: DocumentNode,
  bare: boolean,
): Map<string, SystemDefinition> {
  // The built-in directives use these two.
  const used = new Set(['Boolean', 'String']);
  forEachElement(document, (node) => {
    if ('type' in node) used.add(namedTypeOf(node.type).name.value);
  });
  const scalars = specifiedScalarTypes.filter(({ name }) => used.has(name));
  const empty = new GraphQLSchema({});
  const nodes: SystemDefinition[] = bare
    ? [
        ...scalars.map(
          ({ name }) => ({ kind: Kind.SCALAR_TYPE_DEFINITION, name: nameNode(name) }) as const,
        ),
        ...BUILT_IN_DIRECTIVES.values(),
      ]
    : [
        ...[...scalars, ...introspectionTypes].map((type) => typeDefinition(type, empty)),
        ...specifiedDirectives.map((directive) => directiveDefinition(directive, empty)),
      ];
  return new Map(nodes.map((node) => [identityOf(node), node]));
}
