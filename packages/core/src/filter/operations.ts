import type { ExecutableDefinitionNode } from 'graphql';
import type { Reporter } from '../diagnostics/reporter.ts';
import type { Cut } from './cut.ts';
import type { Definition, Element, Removable } from './graph.ts';
import { visitOperations } from './usage.ts';

/**
 * Reports where operations use something that the filter removed, and returns all that they use.
 * Operations that merely stand in the schema's own files are not asked to be complete.
 */
export function checkOperations(
  cut: Cut,
  definitions: readonly ExecutableDefinitionNode[],
  reporter: Reporter,
  { complete }: { complete: boolean },
): Set<Element> {
  const used = new Set<Element>();
  const checked = new Set<string>();
  const refuse = (item: Removable, node: Parameters<Reporter['positionOf']>[0]): void => {
    const message = `An operation uses "${item.coordinate}", which the filter removes (${cut.explain(item)}). Keep it, or change the operation.`;
    reporter.error('operation-uses-removed', message, node);
  };
  visitOperations(cut.graph, definitions, {
    use(element, node) {
      // The members of something removed would only repeat the news.
      const isNews =
        !used.has(element) &&
        !(element.parent && used.has(element.parent) && cut.has(element.parent));
      if (isNews && cut.has(element)) refuse(element, node);
      used.add(element);
    },
    spread(parent, condition, node) {
      const pair = `${parent.name} ${condition.name}`;
      if (parent === condition || checked.has(pair) || cut.has(parent) || cut.has(condition)) {
        return;
      }
      checked.add(pair);
      const lost = lostOverlap(cut, parent, condition);
      if (lost) refuse(lost, node);
    },
    unknown(message, node) {
      if (complete) reporter.error('invalid-operation', message, node);
    },
  });
  return used;
}

/** A fragment applies only where its type and the selection's have an object type in common. */
function lostOverlap(cut: Cut, a: Definition, b: Definition): Removable | undefined {
  const inB = possibleTypes(b);
  let lost: Removable | undefined;
  for (const [type, proof] of possibleTypes(a)) {
    const other = inB.get(type);
    if (other === undefined) continue;
    const gone = [type, proof, other].find((item) => cut.has(item));
    if (gone === undefined) return undefined;
    lost ??= gone;
  }
  return lost;
}

/** Each possible type, with what makes it one. */
function possibleTypes(type: Definition): Map<Definition, Removable> {
  if (type.kind === 'type') return new Map([[type, type]]);
  if (type.kind === 'union') return new Map(type.unionMembers.map((member) => [member, member]));
  return new Map(
    type.implementers.filter((link) => link.type.kind === 'type').map((link) => [link.type, link]),
  );
}
