// What an operation can reach or name. The filter's `Reach` answers another question: it follows
// the schema's own directives, and not the fragments that an operation may write.
import type { OperationTypeNode } from 'graphql';
import { readLinks } from '../filter/federation/links.ts';
import { findEntities } from '../filter/federation/preset.ts';
import { definitionOf, isComplete } from '../filter/graph.ts';
import type { Definition, Element, Graph } from '../filter/graph.ts';
import { isExecutableDirective } from '../filter/rules/prune.ts';
import { isBuiltInType } from '../syntax/built-ins.ts';
import { NONE } from '../syntax/nodes.ts';

/** Whether this is a directive that no operation can write, or an argument of one. */
export function isMark(element: Element): boolean {
  const definition = definitionOf(element);
  return definition.kind === 'directive' && !isExecutableDirective(definition);
}

/** The types and directives at which an operation can begin. */
export function findStarts(graph: Graph, isFederated: boolean): Definition[] {
  const all = [...graph.definitions.values()];
  // The rest of a partial schema may lead to any type.
  const hasQueryRoot = graph.roots.has('query' as OperationTypeNode);
  const isPartial = all.some((type) => !isComplete(type) && !isBuiltInType(type.name));
  if (isPartial || !hasQueryRoot) return all.filter((each) => !isMark(each));

  // Other subgraphs lead to the entities. An API schema no longer says which types those are.
  const entities = isFederated
    ? all.filter(({ kind }) => kind === 'type')
    : (findEntities(graph, readLinks(graph.schemaDirectives)) as Definition[]);
  const directives = [...graph.directives.values()].filter((each) => !isMark(each));
  return [...graph.roots.values(), ...directives, ...entities];
}

/** The definitions that the starts lead to, on paths that pass no `blocked` element. */
export function findReachable(
  starts: readonly Definition[],
  blocked: ReadonlySet<Element> = new Set(),
): Set<Definition> {
  const reached = new Set<Definition>();
  const reach = (type: Definition): void => {
    if (!blocked.has(type)) reached.add(type);
  };
  const reachMembers = ({ members }: Element): void => {
    for (const member of members) {
      if (blocked.has(member) || member.type === undefined) continue;
      reach(member.type);
      reachMembers(member);
    }
  };
  starts.forEach(reach);
  // A worklist: definitions that are added during the loop are visited too.
  for (const definition of reached) {
    reachMembers(definition);
    spreadableIn(definition).forEach(reach);
  }
  return reached;
}

/** A type, and all the types that nested fragments can name in a selection on it. */
export function overlappingTypes(type: Definition): Set<Definition> {
  const types = new Set([type]);
  for (const each of types) {
    for (const other of spreadableIn(each)) types.add(other);
  }
  return types;
}

/** The object types that a value of this type can have. */
export function possibleTypesOf(type: Definition): readonly Definition[] {
  if (type.kind === 'type') return [type];
  if (type.kind === 'union') return type.unionMembers;
  return type.implementations.map((each) => each.type).filter(({ kind }) => kind === 'type');
}

/** An object type leads to its interfaces and unions, and those lead to their object types. */
function spreadableIn(type: Definition): readonly Definition[] {
  if (type.kind === 'type') {
    return [...type.interfaces.map((each) => each.interface), ...type.unions];
  }
  return type.kind === 'interface' || type.kind === 'union' ? possibleTypesOf(type) : NONE;
}
