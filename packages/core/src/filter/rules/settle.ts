import { ownerOf } from '../graph.ts';
import type { Implementation, Removable } from '../graph.ts';
import { isRemoved } from '../removals.ts';
import type { Decision, Removals } from '../removals.ts';
import { removeAll } from './cascade.ts';
import { findLostInterface, findUnmetMembers, implementationsAffectedBy } from './interfaces.ts';
import { findEndlessInputs } from './one-of.ts';
import { findStaying, findUnreachable } from './prune.ts';
import type { Pruning, Staying } from './prune.ts';

/**
 * Finding the types that stay takes a pass over the schema. Real schemas need a few passes. A limit
 * keeps the time linear for any schema. Past it, the output is valid but may lose more than it must.
 */
const MAX_PASSES = 64;

/**
 * Carries out what the options ask for, and applies the rules until nothing changes. Pruning comes
 * last. It can take members from an orphan, so the other rules run again after it.
 */
export function removeAndSettle(
  removals: Removals,
  requested: readonly Decision[],
  pruning: Pruning,
  findWrappersToRemove: (removed: readonly Removable[]) => Decision[],
): void {
  const toRecheck = new Set<Implementation>();
  let staying: Staying = new Set();
  let decisions = requested;
  let passes = 0;
  let prunings = 0;
  let isPruned = false;
  // Each round decides on one state of the schema, so the order of definitions cannot matter.
  do {
    const removed = removeAll(removals, decisions);
    // Most often pruning takes nothing from the types that stay, and then no rule has more to do.
    if (isPruned && !removed.some((item) => staying.has(ownerOf(item)))) return;
    isPruned = false;
    for (const each of implementationsAffectedBy(removals, removed)) toRecheck.add(each);
    // Wrappers go first, so that an interface such as `Edge` loses no field for their sake.
    decisions = findWrappersToRemove(removed);
    if (decisions.length > 0) continue;
    const isFresh = passes++ < MAX_PASSES;
    if (isFresh) staying = findStaying(removals, pruning);

    // Only a type that stays has a say in what its interface keeps.
    const current = [...toRecheck].filter(
      (each) => !isRemoved(removals, each) && staying.has(each.type),
    );
    decisions = current.flatMap((each) => findLostInterface(removals, each));
    if (decisions.length > 0) continue;
    toRecheck.clear();
    decisions = current.flatMap((each) => findUnmetMembers(removals, each));
    if (decisions.length > 0) continue;
    decisions = findEndlessInputs(removals);
    if (decisions.length > 0) continue;

    if (!isFresh) {
      staying = findStaying(removals, prunings < MAX_PASSES ? pruning : { ...pruning, spared: [] });
    }
    prunings++;
    isPruned = true;
    decisions = findUnreachable(removals, pruning, staying);
  } while (decisions.length > 0);
}
