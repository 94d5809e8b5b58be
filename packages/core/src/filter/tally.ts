// What a filter removed, in numbers. Listing each removal with its place takes many times as long.

import type { Removable } from './graph.ts';
import { decisionOn } from './removals.ts';
import type { Decision, Removals } from './removals.ts';

/** A member is a field, an input field or an enum value. */
export type TalliedKind = 'type' | 'member' | 'argument' | 'directive';

export interface Tally {
  readonly counts: Readonly<Record<TalliedKind, number>>;
  /** The largest comes first. */
  readonly groups: readonly TallyGroup[];
}

/** The elements whose chain of causes starts with one reason. */
export interface TallyGroup {
  readonly reason: string;
  /** Those that went for this reason itself. */
  readonly direct: Pick<Removable, 'coordinate'>[];
  /** How many went because those did. */
  followers: number;
}

export function tallyRemovals(removals: Removals): Tally {
  const counts = { type: 0, member: 0, argument: 0, directive: 0 };
  const groups = new Map<string, TallyGroup>();
  const firstReasons: (string | undefined)[] = Array.from({ length: removals.graph.size });
  for (const decision of removals.decisions) {
    const kind = talliedKindOf(decision.item);
    if (kind === undefined) continue;
    counts[kind]++;
    const reason = firstReasonOf(decision, removals, firstReasons);
    let group = groups.get(reason);
    if (group === undefined) groups.set(reason, (group = { reason, direct: [], followers: 0 }));
    if (decision.cause) group.followers++;
    else group.direct.push(decision.item);
  }
  const sizeOf = ({ direct, followers }: TallyGroup): number => direct.length + followers;
  return { counts, groups: [...groups.values()].sort((a, b) => sizeOf(b) - sizeOf(a)) };
}

/** `known` holds the answers by id, so that a long chain is walked only once. */
function firstReasonOf(
  decision: Decision,
  removals: Removals,
  known: (string | undefined)[],
): string {
  const walked: number[] = [];
  let at = decision;
  while (known[at.item.id] === undefined) {
    const earlier = at.cause && decisionOn(removals, at.cause);
    if (earlier === undefined) break;
    walked.push(at.item.id);
    at = earlier;
  }
  const reason = known[at.item.id] ?? at.reason;
  for (const id of walked) known[id] = reason;
  return reason;
}

/** An `implements` or a default is no element, and is not counted. */
function talliedKindOf({ kind }: Removable): TalliedKind | undefined {
  switch (kind) {
    case 'implementation':
    case 'default':
      return undefined;
    case 'field':
    case 'inputField':
    case 'enumValue':
      return 'member';
    case 'argument':
    case 'directive':
      return kind;
    default:
      return 'type';
  }
}
