import type { ConstValueNode, DocumentNode, InputValueDefinitionNode } from 'graphql';
import { failure } from '../diagnostics/diagnostic.ts';
import { Kind } from '../syntax/kinds.ts';
import type { SystemNode } from '../syntax/nodes.ts';
import { isName } from './literals.ts';

/**
 * A schema object can have a default that SDL cannot spell, such as `{ 'content-type': 'x' }`.
 * A running server is fine with it, so it is an error only in a document that is to be printed.
 */
export function checkLiterals({ definitions }: DocumentNode): void {
  for (const definition of definitions as readonly SystemNode[]) {
    const type = definition.name?.value;
    for (const argument of definition.arguments ?? []) {
      check(argument, `@${type}(${argument.name.value}:)`);
    }
    for (const field of definition.fields ?? []) {
      const coordinate = `${type}.${field.name.value}`;
      if (field.kind === Kind.INPUT_VALUE_DEFINITION) check(field, coordinate);
      for (const argument of (field.kind === Kind.FIELD_DEFINITION && field.arguments) || []) {
        check(argument, `${coordinate}(${argument.name.value}:)`);
      }
    }
  }
}

function check({ defaultValue }: InputValueDefinitionNode, coordinate: string): void {
  const problem = defaultValue && problemIn(defaultValue);
  if (!problem) return;
  throw failure(
    'default-without-literal',
    `The default of ${coordinate} cannot be written in GraphQL: ${problem}. Change it, or apply it in the resolver.`,
  );
}

function problemIn(value: ConstValueNode): string | undefined {
  switch (value.kind) {
    case Kind.LIST:
      return value.values.map(problemIn).find(Boolean);
    case Kind.OBJECT:
      return value.fields
        .map((field) =>
          isName(field.name.value)
            ? problemIn(field.value)
            : `the key ${JSON.stringify(field.name.value)} is not a GraphQL name`,
        )
        .find(Boolean);
    case Kind.FLOAT:
      return /^-?\d/.test(value.value) ? undefined : `it holds ${value.value}`;
    case Kind.ENUM:
      return isName(value.value) ? undefined : `it holds ${value.value}`;
    default:
      return undefined;
  }
}
