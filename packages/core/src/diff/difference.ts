import type { TypeNode } from 'graphql';
import type { Definition, Element, Member } from '../filter/graph.ts';
import type { Change, ChangeCode } from './change.ts';

/** What comparing two versions finds. It does not know yet what operations can reach. */
export interface Difference {
  readonly change: Change['change'];
  readonly code: ChangeCode;
  readonly coordinate: string;
  /** Completes a sentence that starts with the coordinate, such as "is now deprecated". */
  readonly text: string;
  /** The whole of a new reason. `text` may have only its start. */
  readonly deprecationReason?: string;
  /** The element of the old schema that changes. For a new member, that is its parent. */
  readonly subject: Element | undefined;
  /** The second type of the old schema that is involved, such as the member that a union loses. */
  readonly otherType?: Definition | undefined;
  /** For a new possible type: the old interfaces or unions as which a client can get it. */
  readonly returnedAs?: readonly Definition[];
  /** What the change is, if operations can reach its subject, or one of `returnedAs`. */
  readonly risk?: 'breaking' | 'dangerous' | undefined;
  /** What an operation must do to be broken. Default: it uses the subject. */
  readonly triggers?: readonly Trigger[];
  /** The coordinates whose removal by the filter would explain a change. */
  readonly lost?: readonly string[];
  /** It is about a directive that only the schema uses. */
  readonly isAboutMark?: boolean;
}

/** How an element itself differs, apart from its members. */
export type Detail = Omit<Difference, 'change' | 'coordinate' | 'subject'> &
  Partial<Pick<Difference, 'subject'>>;

/** Something that an operation does with the old schema. */
export type Trigger =
  | { readonly kind: 'uses'; readonly element: Element }
  /** It uses a field, directive or input object, and may give no value for the input `name`. */
  | { readonly kind: 'omits'; readonly owner: Element; readonly name: string }
  /** It may give `input` a null where `type` allows none. */
  | { readonly kind: 'nulls'; readonly input: Member; readonly type: TypeNode }
  /** It may give an input object anything but one field that is not null. */
  | { readonly kind: 'combines'; readonly input: Element }
  /** It has a fragment that applies to `type` because that is a possible type of `abstract`. */
  | { readonly kind: 'spreads'; readonly type: Definition; readonly abstract: Definition }
  /** It selects `field` and one of the `others` under the same response key. */
  | { readonly kind: 'merges'; readonly field: Element; readonly others: readonly Element[] }
  | { readonly kind: 'places'; readonly directive: Element; readonly location: string }
  | { readonly kind: 'repeats'; readonly directive: Element };

export function breakingIf(condition: boolean): Difference['risk'] {
  return condition ? 'breaking' : undefined;
}

export function dangerousIf(condition: boolean): Difference['risk'] {
  return condition ? 'dangerous' : undefined;
}

/** What only one of two lists has, sorted. */
export function changesIn(
  before: readonly string[],
  after: readonly string[],
): { added: string[]; removed: string[] } {
  const [old, now] = [new Set(before), new Set(after)];
  return {
    added: [...now].filter((item) => !old.has(item)).sort(),
    removed: [...old].filter((item) => !now.has(item)).sort(),
  };
}
