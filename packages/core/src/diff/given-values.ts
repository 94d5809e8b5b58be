// The calls whose values a stricter input may refuse. The value of a variable is not known, so a
// variable of an input type counts for every change in that type.
import type {
  ExecutableDefinitionNode,
  TypeNode,
  ValueNode,
  VariableDefinitionNode,
  VariableNode,
} from 'graphql';
import type { Element, Member } from '../filter/graph.ts';
import { Kind } from '../syntax/kinds.ts';
import { NONE } from '../syntax/nodes.ts';
import type { Hit, Usage } from './usage.ts';
import { fits } from './values.ts';

type Executable = ExecutableDefinitionNode;

/** The calls of `owner` that may give no value for its input `name`. */
export function findOmissions(usage: Usage, owner: Element, name: string): Hit[] {
  const calls = (usage.calls.get(owner) ?? NONE).flatMap((call): Hit | [] => {
    const value = call.given.find((input) => input.name.value === name)?.value;
    if (value === undefined) return call;
    if (value.kind !== Kind.VARIABLE) return [];
    return { ...call, onlyIn: (operation) => mayLackValue(value, operation) };
  });
  return [...calls, ...(usage.variables.get(owner) ?? NONE)];
}

/** The values for `input` that may have a null where `type` allows none. */
export function findNulls(usage: Usage, { parent, name }: Member, type: TypeNode): Hit[] {
  const values = (usage.calls.get(parent) ?? NONE).flatMap(({ definition, given }): Hit | [] => {
    const node = given.find((input) => input.name.value === name);
    if (node === undefined) return [];
    return { definition, node, onlyIn: (operation) => !fitsValue(node.value, type, operation) };
  });
  return [...values, ...(usage.variables.get(parent) ?? NONE)];
}

/** The values of an input type that `@oneOf` may refuse. */
export function findCombinations(usage: Usage, input: Element): Hit[] {
  const values = (usage.calls.get(input) ?? NONE).map((call): Hit => {
    const [first, second] = call.given;
    if (first === undefined || second !== undefined) return call;
    return { ...call, onlyIn: (operation) => mayBeNull(first.value, operation) };
  });
  return [...values, ...(usage.variables.get(input) ?? NONE)];
}

/** The value is known to be right for a type that differs from `type` only in its `!`. */
function fitsValue(value: ValueNode, type: TypeNode, operation: Executable): boolean {
  if (value.kind === Kind.VARIABLE) {
    const declared = declarationOf(value, operation);
    return declared !== undefined && fits(declared.type, type);
  }
  if (value.kind === Kind.NULL) return type.kind !== Kind.NON_NULL_TYPE;
  const nullable = type.kind === Kind.NON_NULL_TYPE ? type.type : type;
  if (nullable.kind !== Kind.LIST_TYPE || value.kind !== Kind.LIST) return true;
  return value.values.every((item) => fitsValue(item, nullable.type, operation));
}

function mayBeNull(value: ValueNode, operation: Executable): boolean {
  if (value.kind !== Kind.VARIABLE) return value.kind === Kind.NULL;
  return declarationOf(value, operation)?.type.kind !== Kind.NON_NULL_TYPE;
}

function mayLackValue(variable: VariableNode, operation: Executable): boolean {
  const defaultValue = declarationOf(variable, operation)?.defaultValue;
  const hasDefault = defaultValue !== undefined && defaultValue.kind !== Kind.NULL;
  return !hasDefault && mayBeNull(variable, operation);
}

/** A fragment that no operation spreads declares none. */
function declarationOf(
  { name }: VariableNode,
  { variableDefinitions }: Executable,
): VariableDefinitionNode | undefined {
  return variableDefinitions?.find(({ variable }) => variable.name.value === name.value);
}
