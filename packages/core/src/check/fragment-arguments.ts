// A fragment can have variables of its own, and a spread gives their values:
//
//   Relay        fragment F on User @argumentDefinitions(size: { type: "Int!" })   ...F @arguments(size: 1)
//   Houdini      fragment F on User @arguments(size: { type: "Int!" })             ...F @with(size: 1)
//   graphql 17   fragment F($size: Int!) on User                                   ...F(size: 1)
//
// graphql-js can check the values of a directive. So each such fragment gets a directive of its own,
// whose arguments are the fragment's variables, and each spread becomes a use of that directive.
import type {
  ArgumentNode,
  ASTNode,
  DirectiveDefinitionNode,
  DirectiveNode,
  ExecutableDefinitionNode,
  FragmentDefinitionNode,
  FragmentSpreadNode,
  InputValueDefinitionNode,
  TypeNode,
  ValueNode,
  VariableNode,
} from 'graphql';
import type { Locatable } from '../diagnostics/reporter.ts';
import { Kind } from '../syntax/kinds.ts';
import { forEachChild, fragmentArgumentsOf, nameNode, NONE, stringOf } from '../syntax/nodes.ts';
import { tryParse } from '../syntax/parse.ts';
import { printType } from '../syntax/spelling/types.ts';
import { isFragment } from './fragments.ts';
import { numbered } from './names.ts';
import { mapSelections } from './selections.ts';

/** A variable of a fragment. */
export interface Parameter {
  readonly name: string;
  readonly type: TypeNode;
  readonly defaultValue: ValueNode | undefined;
  /** Relay takes its value from a module, and not from the spread. */
  readonly isProvided: boolean;
  /** Where it is declared. */
  readonly node: ASTNode;
}

export interface Signature {
  /** The name of the directive that holds the values of a spread. */
  readonly directive: string;
  readonly parameters: ReadonlyMap<string, Parameter>;
}

export interface WithArguments {
  readonly definitions: readonly ExecutableDefinitionNode[];
  /** By the name of the fragment. */
  readonly signatures: ReadonlyMap<string, Signature>;
  /** The variables that mean a fragment's own, and not one of the operation. */
  readonly locals: ReadonlyMap<VariableNode, Parameter>;
}

type Report = (message: string, node: Locatable) => void;

const DECLARING = new Set(['argumentDefinitions', 'arguments']);
const PASSING = new Set(['arguments', 'with']);
const UNCHECKED = 'uncheckedArguments_DEPRECATED';

/**
 * `isServers` knows the directives that the schema defines with arguments. Such a definition may
 * only be there for an editor, so it does not count where a fragment has variables.
 */
export function readFragmentArguments(
  written: readonly ExecutableDefinitionNode[],
  isServers: (directive: string) => boolean,
  report: Report,
): WithArguments {
  const isDeclaring = ({ name, arguments: given = NONE }: DirectiveNode): boolean => {
    const hasObjects = given.every(({ value }) => value.kind === Kind.OBJECT);
    return DECLARING.has(name.value) && (hasObjects || !isServers(name.value));
  };
  const signatures = new Map<string, Signature>();
  const locals = new Map<VariableNode, Parameter>();
  const known = new Set(written.filter(isFragment).map(({ name }) => name.value));

  const declared = written.map((node) => {
    if (!isFragment(node)) return node;
    const declaring = (node.directives ?? NONE).filter(isDeclaring);
    const parameters = readParameters(node, declaring, report);
    if (parameters.size === 0) return node;
    signatures.set(node.name.value, {
      directive: numbered('arguments', signatures.size),
      parameters,
    });
    const directives = (node.directives ?? NONE).filter((use) => !declaring.includes(use));
    const fragment = { ...node, directives, variableDefinitions: NONE };
    addLocals(fragment, parameters, locals);
    return fragment;
  });

  const definitions = declared.map((node) =>
    mapSelections(node, (selection) => {
      if (selection.kind !== Kind.FRAGMENT_SPREAD || !known.has(selection.name.value)) {
        return selection;
      }
      const signature = signatures.get(selection.name.value);
      const passing = (selection.directives ?? NONE).filter(
        ({ name }) => PASSING.has(name.value) && (signature || !isServers(name.value)),
      );
      return withSignature(selection, passing, signature, report);
    }),
  );
  return { definitions, signatures, locals };
}

/** The definition of the directive that stands for a signature. */
export function directiveOf({ directive, parameters }: Signature): DirectiveDefinitionNode {
  const inputs = [...parameters.values()].map(
    ({ name, type, defaultValue }): InputValueDefinitionNode => ({
      kind: Kind.INPUT_VALUE_DEFINITION,
      name: nameNode(name),
      type,
      ...(defaultValue && {
        defaultValue: defaultValue as InputValueDefinitionNode['defaultValue'] & {},
      }),
    }),
  );
  return {
    kind: Kind.DIRECTIVE_DEFINITION,
    name: nameNode(directive),
    arguments: inputs,
    repeatable: false,
    locations: [nameNode('FRAGMENT_SPREAD')],
  };
}

function readParameters(
  fragment: FragmentDefinitionNode,
  declaring: readonly DirectiveNode[],
  report: Report,
): Map<string, Parameter> {
  const parameters = new Map<string, Parameter>();
  for (const node of fragment.variableDefinitions ?? NONE) {
    const { variable, type, defaultValue } = node;
    const name = variable.name.value;
    parameters.set(name, { name, type, defaultValue, isProvided: false, node });
  }
  for (const node of declaring.flatMap((use) => use.arguments ?? NONE)) {
    const fields = node.value.kind === Kind.OBJECT ? node.value.fields : NONE;
    const values = new Map(fields.map((field) => [field.name.value, field.value]));
    const name = node.name.value;
    const type = parseType(values.get('type'));
    if (type === undefined) {
      report(`The fragment's argument "${name}" needs a type, as in { type: "Int" }.`, node);
      continue;
    }
    const defaultValue = values.get('defaultValue') ?? values.get('default');
    parameters.set(name, { name, type, defaultValue, isProvided: values.has('provider'), node });
  }
  return parameters;
}

/** Relay also takes a name without quotes. */
function parseType(value: ValueNode | undefined): TypeNode | undefined {
  const text = value?.kind === Kind.ENUM ? value.value : stringOf(value);
  if (text === undefined || !/^[\w\s[\]!]+$/.test(text)) return undefined;
  const [operation] = tryParse(`query ($a: ${text}) { a }`)?.definitions ?? NONE;
  const isOperation = operation?.kind === Kind.OPERATION_DEFINITION;
  return isOperation ? operation.variableDefinitions?.[0]?.type : undefined;
}

function addLocals(
  node: ASTNode,
  parameters: Signature['parameters'],
  locals: Map<VariableNode, Parameter>,
): void {
  const parameter = node.kind === Kind.VARIABLE && parameters.get(node.name.value);
  if (parameter) locals.set(node, parameter);
  else forEachChild(node, (child) => addLocals(child, parameters, locals));
}

/** The spread with its values in the signature's directive. Values that have no place are reported. */
function withSignature(
  spread: FragmentSpreadNode,
  passing: readonly DirectiveNode[],
  signature: Signature | undefined,
  report: Report,
): FragmentSpreadNode {
  const given = [
    ...(fragmentArgumentsOf(spread) ?? NONE),
    ...passing.flatMap((use) => use.arguments ?? NONE),
  ].map((node): ArgumentNode => ({ ...node, kind: Kind.ARGUMENT }));
  if (signature === undefined && given.length === 0) return spread;

  const fragment = spread.name.value;
  const isDeclared = ({ name }: ArgumentNode): boolean =>
    signature?.parameters.has(name.value) === true;
  for (const node of given.filter((each) => !isDeclared(each))) {
    report(`Fragment "${fragment}" has no argument "${node.name.value}".`, node);
  }
  if (signature === undefined) return spread;

  const others = (spread.directives ?? NONE).filter((use) => !passing.includes(use));
  const unchecked = others.find(({ name }) => name.value === UNCHECKED)?.arguments ?? NONE;
  const names = new Set([...given, ...unchecked].map(({ name }) => name.value));
  for (const { name, type, defaultValue, isProvided } of signature.parameters.values()) {
    if (type.kind !== Kind.NON_NULL_TYPE || defaultValue || isProvided || names.has(name)) continue;
    report(
      `Fragment "${fragment}" needs the argument "${name}" of type "${printType(type)}".`,
      spread,
    );
  }
  const use: DirectiveNode = {
    kind: Kind.DIRECTIVE,
    name: nameNode(signature.directive),
    arguments: given.filter(isDeclared),
  };
  return { ...spread, arguments: undefined, directives: [use, ...others] } as FragmentSpreadNode;
}
