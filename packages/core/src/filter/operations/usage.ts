import type {
  ArgumentNode,
  DirectiveNode,
  ExecutableDefinitionNode,
  NamedTypeNode,
  SelectionSetNode,
  ValueNode,
} from 'graphql';
import { BUILT_IN_DIRECTIVES, isBuiltInType } from '../../syntax/built-ins.ts';
import { Kind } from '../../syntax/kinds.ts';
import { namedTypeOf, NONE } from '../../syntax/nodes.ts';
import type { Locatable } from '../../diagnostics/reporter.ts';
import { didYouMean } from '../../diagnostics/suggest.ts';
import { forEachNamed, isComplete, memberOf } from '../graph.ts';
import type { Definition, Element, Graph } from '../graph.ts';
import { createSuggest } from '../suggestions.ts';

export interface UsageVisitor {
  /** Called before the uses of each operation or fragment. */
  enter?(definition: ExecutableDefinitionNode): void;
  use(element: Element, node: Locatable): void;
  /** A fragment on `condition` stands in a selection on `parent`. */
  spread(parent: Definition, condition: Definition, node: Locatable): void;
  unknown(message: string, node: Locatable): void;
}

/** Visits the elements that a directive use names. */
export function visitDirectiveUse(
  graph: Graph,
  use: DirectiveNode,
  visitor: Pick<UsageVisitor, 'use'>,
): void {
  const directive = graph.directives.get(use.name.value);
  if (directive === undefined) return;
  visitor.use(directive, use);
  for (const { name, value } of use.arguments ?? NONE) {
    const argument = memberOf(directive, name.value);
    if (argument) visitor.use(argument, use);
    forEachNamed(value, argument?.type, (member) => visitor.use(member, use));
  }
}

/** Visits the elements that operations and fragments name. Each definition is walked once. */
export function visitOperations(
  graph: Graph,
  definitions: readonly ExecutableDefinitionNode[],
  visitor: UsageVisitor,
): void {
  const fragments = new Map<string, NamedTypeNode>();
  for (const node of definitions) {
    if (node.kind === Kind.FRAGMENT_DEFINITION) fragments.set(node.name.value, node.typeCondition);
  }

  const suggest = createSuggest();
  const memberNames = (owner: Element) => () => owner.members.map(({ name }) => name);
  const unknown = (
    what: string,
    name: string,
    known: () => Iterable<string>,
    node: Locatable,
  ): undefined => {
    visitor.unknown(`${what} "${name}".${didYouMean(suggest(name, known))}`, node);
  };
  const useType = (reference: NamedTypeNode): Definition | undefined => {
    const name = reference.name.value;
    const type = graph.definitions.get(name);
    if (type) visitor.use(type, reference);
    else if (!isBuiltInType(name)) {
      unknown('The schema has no type', name, () => graph.definitions.keys(), reference);
    }
    return type;
  };
  const useValue = (value: ValueNode, type: Definition | undefined): void =>
    forEachNamed(value, type, (member, node) => visitor.use(member, node));
  const useDirectives = (uses: readonly DirectiveNode[] = NONE): void => {
    for (const use of uses) {
      if (!BUILT_IN_DIRECTIVES.has(use.name.value)) visitDirectiveUse(graph, use, visitor);
    }
  };
  const useArguments = (field: Element, given: readonly ArgumentNode[] = NONE): void => {
    for (const node of given) {
      const argument = memberOf(field, node.name.value);
      if (argument) visitor.use(argument, node);
      else {
        unknown(`"${field.coordinate}" has no argument`, node.name.value, memberNames(field), node);
      }
      useValue(node.value, argument?.type);
    }
  };

  const useSelections = (
    set: SelectionSetNode | undefined,
    parent: Definition | undefined,
  ): void => {
    if (parent === undefined) return;
    for (const node of set?.selections ?? NONE) {
      useDirectives(node.directives);
      if (node.kind === Kind.FIELD) {
        const field = memberOf(parent, node.name.value);
        if (field) {
          visitor.use(field, node);
          useArguments(field, node.arguments);
          useSelections(node.selectionSet, field.type);
          continue;
        }
        if (!node.name.value.startsWith('__') && isComplete(parent)) {
          unknown(`"${parent.name}" has no field`, node.name.value, memberNames(parent), node);
        }
      } else if (node.kind === Kind.INLINE_FRAGMENT) {
        const condition = node.typeCondition ? useType(node.typeCondition) : parent;
        if (condition) visitor.spread(parent, condition, node);
        useSelections(node.selectionSet, condition);
      } else {
        const reference = fragments.get(node.name.value);
        const condition = reference && graph.definitions.get(reference.name.value);
        if (condition) visitor.spread(parent, condition, node);
        if (!reference) {
          unknown(
            'None of the operations defines the fragment',
            node.name.value,
            () => fragments.keys(),
            node,
          );
        }
      }
    }
  };

  for (const node of definitions) {
    visitor.enter?.(node);
    useDirectives(node.directives);
    if (node.kind === Kind.FRAGMENT_DEFINITION) {
      useSelections(node.selectionSet, useType(node.typeCondition));
      continue;
    }
    for (const variable of node.variableDefinitions ?? NONE) {
      const type = useType(namedTypeOf(variable.type));
      if (variable.defaultValue) useValue(variable.defaultValue, type);
      useDirectives(variable.directives);
    }
    const root = graph.roots.get(node.operation);
    if (root) visitor.use(root, node);
    else visitor.unknown(`The schema has no ${node.operation} root.`, node);
    useSelections(node.selectionSet, root);
  }
}
