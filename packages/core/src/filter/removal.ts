/** One thing that the filter removed, and why. */
export interface Removal {
  /** A schema coordinate, or `Boat implements Node`, or `default of Query.boats(order:)`. */
  coordinate: string;
  /** What it is. The codes are stable. */
  kind: RemovalKind;
  /** The rule that removed it. The codes are stable. */
  rule: RemovalRule;
  /** The rule in English, for people. The wording can change. */
  reason: string;
  /** The coordinate whose removal forced this one. It has an entry of its own. */
  cause?: string;
  /** The selector that chose it, such as `@internal`. A function has no text, and is left out. */
  selector?: string;
  /** Where the directive stands, if it was chosen for a directive that it carries. */
  mark?: Place;
  /** The file that defines it, if the source has a name. */
  file?: string;
  /** The line of its name, counted from 1. */
  line?: number;
  /** The column of its name, counted from 1. */
  column?: number;
}

type Place = Pick<Removal, 'file' | 'line' | 'column'>;

/** What a removal is about. `type` is any named type, and `directive` a directive's definition. */
export type RemovalKind =
  | 'type'
  | 'directive'
  | 'field'
  | 'argument'
  | 'inputField'
  | 'enumValue'
  | 'implementation'
  | 'default';

/** Why something was removed. The manual's page on filtering has a line for each code. */
export type RemovalRule =
  // An option asked for it.
  | 'excluded'
  | 'not-included'
  | 'stripped'
  | 'inaccessible'
  | 'federation-plumbing'
  | 'unused'
  | 'outside-slice'
  // It follows from another removal, or from `prune: true`.
  | 'parent-removed'
  | 'type-removed'
  | 'interface-removed'
  | 'required-input-removed'
  | 'default-value-removed'
  | 'emptied'
  | 'no-finite-value'
  | 'interface-fields-removed'
  | 'implementer-lost-member'
  | 'subtype-removed'
  | 'implementer-requires-argument'
  | 'wrapped-type-removed'
  | 'unreachable';

/** A directive that the filter took from elements that stay. */
export interface StrippedDirective {
  /** Its name, without the `@`. */
  name: string;
  /** The name or glob in `stripDirectives` that chose it. If the preset did, there is none. */
  selector?: string;
}

/** Why an element is in the result, or why it is not. */
export type Explanation =
  | {
      /** The filter removed it. */
      readonly kept: false;
      /** The removals that led to this one, from the selector to the element. */
      readonly chain: readonly Removal[];
    }
  | {
      /** It is in the result. */
      readonly kept: true;
      /** Coordinates, from a root to the element. Empty if no root reaches it. */
      readonly path: readonly string[];
      /** The selector of `include` or `from` that picked it, or the type or field that holds it. */
      readonly selector?: string;
      /** Where the directive stands, if that selector picked it for a directive. */
      readonly mark?: Place;
      /** The file that defines it, if the source has a name. */
      readonly file?: string;
      /** The line of its name, counted from 1. */
      readonly line?: number;
      /** The column of its name, counted from 1. */
      readonly column?: number;
    };
