import type { ExecutableDefinitionNode } from 'graphql';
import type { Locatable, Reporter } from '../../diagnostics/reporter.ts';
import type { Definition, Element, Removable } from '../graph.ts';
import { isRemoved } from '../removals.ts';
import type { Removals } from '../removals.ts';
import { describeRemoval } from '../report.ts';
import { withoutClientParts } from './client.ts';
import { visitOperations } from './usage.ts';

/** Reports each place where operations from outside the input use something that is removed. */
export function checkOperations(
  { removals }: { removals: Removals },
  definitions: readonly ExecutableDefinitionNode[],
  reporter: Reporter,
): void {
  for (const { item, node } of findUsage(removals, withoutClientParts(definitions)).refused) {
    refuse(removals, item, node, reporter);
  }
}

/** Reports the first use of each removed element, and returns all that the operations use. */
export function checkUsage(
  removals: Removals,
  definitions: readonly ExecutableDefinitionNode[],
  reporter: Reporter,
  { reportsUnknown }: { reportsUnknown: boolean },
): ReadonlySet<Element> {
  const { used, refused, unknown } = findUsage(removals, definitions);
  for (const { message, node } of reportsUnknown ? unknown : []) {
    reporter.error('invalid-operation', message, node);
  }
  const reported = new Set<Removable>();
  for (const { item, node } of refused) {
    if (!reported.has(item)) refuse(removals, item, node, reporter);
    reported.add(item);
  }
  return used;
}

interface Usage {
  readonly used: Set<Element>;
  readonly refused: { readonly item: Removable; readonly node: Locatable }[];
  readonly unknown: { readonly message: string; readonly node: Locatable }[];
}

function findUsage(removals: Removals, definitions: readonly ExecutableDefinitionNode[]): Usage {
  const usage: Usage = { used: new Set(), refused: [], unknown: [] };
  const lostByPair = new Map<string, Removable | undefined>();
  visitOperations(removals.graph, definitions, {
    use(item, node) {
      const { parent } = item;
      // One error for a removed type is enough. Its members need none.
      const isImplied = parent && usage.used.has(parent) && isRemoved(removals, parent);
      if (isRemoved(removals, item) && !isImplied) usage.refused.push({ item, node });
      usage.used.add(item);
    },
    spread(parent, condition, node) {
      if (parent === condition || isRemoved(removals, parent) || isRemoved(removals, condition)) {
        return;
      }
      const pair = `${parent.name} ${condition.name}`;
      if (!lostByPair.has(pair)) lostByPair.set(pair, lostOverlap(removals, parent, condition));
      const item = lostByPair.get(pair);
      if (item) usage.refused.push({ item, node });
    },
    unknown: (message, node) => usage.unknown.push({ message, node }),
  });
  return usage;
}

function refuse(removals: Removals, item: Removable, node: Locatable, reporter: Reporter): void {
  const message = `An operation uses "${item.coordinate}", which the filter removes (${describeRemoval(removals, item)}). Keep it, or change the operation.`;
  reporter.error('operation-uses-removed', message, node);
}

/** A fragment applies only where its type and the selection's have an object type in common. */
function lostOverlap(removals: Removals, a: Definition, b: Definition): Removable | undefined {
  const narrow = b.kind === 'type' ? b : a;
  const candidates =
    narrow.kind === 'type'
      ? [narrow]
      : [...narrow.unionMembers, ...narrow.implementations.map(({ type }) => type)];
  let lost: Removable | undefined;
  for (const type of candidates) {
    const [inA, inB] = [membershipOf(type, a), membershipOf(type, b)];
    if (type.kind !== 'type' || inA === undefined || inB === undefined) continue;
    const gone = [type, inA, inB].find((item) => isRemoved(removals, item));
    if (gone === undefined) return undefined;
    lost ??= gone;
  }
  return lost;
}

/** What makes `type` a possible type of `parent`, if it is one. */
function membershipOf(type: Definition, parent: Definition): Removable | undefined {
  if (type === parent || type.unions.includes(parent)) return type;
  return type.interfaces.find((each) => each.interface === parent);
}
