import type { Position } from '../diagnostics/diagnostic.ts';

/** Every kind of change. A code keeps its meaning in later releases, and new ones may be added. */
export const CHANGE_CODES = [
  'type-added',
  'type-removed',
  'type-kind-changed',
  'field-added',
  'field-removed',
  'field-type-changed',
  'argument-added',
  'required-argument-added',
  'argument-removed',
  'argument-type-changed',
  'input-field-added',
  'required-input-field-added',
  'input-field-removed',
  'input-field-type-changed',
  'default-added',
  'default-changed',
  'default-removed',
  'one-of-added',
  'one-of-removed',
  'enum-value-added',
  'enum-value-removed',
  'union-member-added',
  'union-member-removed',
  'implementation-added',
  'implementation-removed',
  'root-added',
  'root-changed',
  'root-removed',
  'directive-added',
  'directive-removed',
  'directive-location-added',
  'directive-location-removed',
  'repeatable-added',
  'repeatable-removed',
  'directive-use-added',
  'directive-use-removed',
  'deprecation-added',
  'deprecation-changed',
  'deprecation-removed',
  'description-changed',
] as const;

/** What kind of change an entry of `diff` is, such as `field-removed`. */
export type ChangeCode = (typeof CHANGE_CODES)[number];

/** One entry of `diff`. */
export interface Change {
  /** Whether the element is new, is gone, or differs. */
  change: 'exposed' | 'removed' | 'changed';
  /** The element, such as `User.name`. A change of a root has the coordinate `schema`. */
  coordinate: string;
  /** A valid operation can become invalid, or get a result that its old types did not allow. */
  breaking: boolean;
  /** The change and its cause, in English. The wording can change. */
  message: string;
  /** Stable across releases. */
  code: ChangeCode;
  /** Operations stay valid, and can behave differently. No change is both this and `breaking`. */
  dangerous: boolean;
  /** The option `accept` lets it pass. `breaking` and `dangerous` still say what it is. */
  accepted: boolean;
  /** The operations that it affects. Only a breaking change has this, and only with `documents`. */
  operations?: AffectedOperation[];
}

/** An operation that a breaking change affects, and the place where the operation starts. */
export interface AffectedOperation extends Omit<Position, 'frame'> {
  /** A fragment is listed only if no operation spreads it. */
  kind: 'query' | 'mutation' | 'subscription' | 'fragment';
  /** An anonymous operation has none. */
  name?: string;
  /** The id of a persisted document. Only the command sets it. */
  id?: string;
  /** Where it uses the element. That can be in a fragment, and so in another file. */
  use: Omit<Position, 'frame'>;
}

/** A change, with what the command needs to print it in other ways. */
export interface Finding extends Omit<Change, 'message'> {
  /** Completes a sentence that starts with the coordinate, such as "is now deprecated". */
  text: string;
  /** What the filter or the source has to do with it: a sentence, or nothing. */
  cause: string;
  /** The whole of a new reason. `text` may have only its start. */
  deprecationReason: string | undefined;
  /** It is about a directive that only the schema uses. */
  isAboutMark: boolean;
}

export function toChange(finding: Finding): Change {
  const { change, coordinate, breaking, code, dangerous, accepted, operations } = finding;
  const message = `${coordinate} ${describeFinding(finding)}`;
  const entry = { change, coordinate, breaking, message, code, dangerous, accepted };
  return operations ? { ...entry, operations } : entry;
}

/** All of the message but the coordinate. */
export function describeFinding({ text, cause }: Finding): string {
  return `${text}. ${cause}`.trimEnd();
}
