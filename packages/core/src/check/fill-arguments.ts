// Relay makes a copy of a fragment for each set of values that it is spread with. Only those
// copies show whether two fields can be merged:
//
//   query ($n: Int) { pic(size: $n) ...F @arguments(s: $n) }    fragment F … { pic(size: $s) }
import type {
  ArgumentNode,
  DirectiveNode,
  ExecutableDefinitionNode,
  FragmentDefinitionNode,
  FragmentSpreadNode,
  SelectionNode,
  ValueNode,
} from 'graphql';
import { Kind } from '../syntax/kinds.ts';
import { argumentOf, findDirective, NONE } from '../syntax/nodes.ts';
import { printMinified } from '../syntax/spelling/minify.ts';
import type { Signature } from './fragment-arguments.ts';
import { isFragment } from './fragments.ts';
import { numbered, renamed } from './names.ts';
import { mapSelections, spreadsIn } from './selections.ts';

type Values = ReadonlyMap<string, ValueNode>;

const NULL: ValueNode = { kind: Kind.NULL };

/** The definitions with such copies in place of the fragments that have variables. */
export function fillArguments(
  definitions: readonly ExecutableDefinitionNode[],
  signatures: ReadonlyMap<string, Signature>,
): readonly ExecutableDefinitionNode[] {
  if (signatures.size === 0) return definitions;
  const fragments = new Map(definitions.filter(isFragment).map((node) => [node.name.value, node]));
  const copyNames = new Map<string, string>();
  const copies: FragmentDefinitionNode[] = [];
  const inProgress = new Set<string>();

  const fill = <T extends ExecutableDefinitionNode>(node: T, values: Values): T =>
    mapSelections(node, (selection) => {
      if (isSwitchedOff(selection, values)) return undefined;
      if (selection.kind === Kind.FRAGMENT_SPREAD) return spreadOfCopy(selection, values);
      if (selection.kind !== Kind.FIELD || !selection.arguments?.length) return selection;
      return { ...selection, arguments: fillList(selection.arguments, values) };
    });

  const spreadOfCopy = (spread: FragmentSpreadNode, outer: Values): SelectionNode | undefined => {
    const name = spread.name.value;
    const fragment = fragments.get(name);
    const signature = signatures.get(name);
    if (fragment === undefined || signature === undefined) return spread;
    // Another rule reports a cycle.
    if (inProgress.has(name)) return undefined;
    const values = valuesOf(
      signature,
      findDirective(spread.directives, signature.directive),
      outer,
    );
    const key = [name, ...[...values.values()].map((value) => printMinified(value))].join('\n');
    let copyName = copyNames.get(key);
    if (copyName === undefined) {
      copyName = numbered(name, copyNames.size + fragments.size);
      copyNames.set(key, copyName);
      inProgress.add(name);
      copies.push(renamed(fill(fragment, values), copyName));
      inProgress.delete(name);
    }
    return renamed(spread, copyName);
  };

  const spread = new Set(definitions.flatMap(spreadsIn));
  const isReplaced = (node: ExecutableDefinitionNode): boolean =>
    isFragment(node) && signatures.has(node.name.value) && spread.has(node.name.value);
  const filled = definitions
    .filter((node) => !isReplaced(node))
    .map((node) => fill(node, new Map()));
  return [...filled, ...copies];
}

function valuesOf(
  { parameters }: Signature,
  use: DirectiveNode | undefined,
  outer: Values,
): Values {
  const values = new Map<string, ValueNode>();
  for (const { name, defaultValue, isProvided } of parameters.values()) {
    if (isProvided) continue;
    const given = use && argumentOf(use, name);
    values.set(name, given ? fillValue(given, outer) : (defaultValue ?? NULL));
  }
  return values;
}

/** A variable without a value leaves its argument out. An argument of `null` counts as the same. */
function fillList(given: readonly ArgumentNode[], values: Values): ArgumentNode[] {
  return given
    .map((node) => ({ ...node, value: fillValue(node.value, values) }))
    .filter(({ value }) => value.kind !== Kind.NULL);
}

function fillValue(value: ValueNode, values: Values): ValueNode {
  switch (value.kind) {
    case Kind.VARIABLE:
      return values.get(value.name.value) ?? value;
    case Kind.LIST:
      return { ...value, values: value.values.map((item) => fillValue(item, values)) };
    case Kind.OBJECT:
      return {
        ...value,
        fields: value.fields.map((field) => ({ ...field, value: fillValue(field.value, values) })),
      };
    default:
      return value;
  }
}

/** Relay drops `a @include(if: $wanted)` from a copy in which `$wanted` is `false`. */
function isSwitchedOff({ directives = NONE }: SelectionNode, values: Values): boolean {
  return directives.some((use) => {
    const condition = argumentOf(use, 'if');
    const value = condition?.kind === Kind.VARIABLE ? values.get(condition.name.value) : undefined;
    return value?.kind === Kind.BOOLEAN && use.name.value === (value.value ? 'skip' : 'include');
  });
}
