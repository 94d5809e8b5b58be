import type { DirectiveNode } from 'graphql';
import type { Locatable } from '../../diagnostics/reporter.ts';
import type { Element } from '../graph.ts';

/** An element that a selector picked. */
export interface Match {
  readonly element: Element;
  /** `name` means that the selector spells out the type: `Plan.FREE` or `Plan.*`, but not `*.FREE`. */
  readonly by: 'name' | 'glob' | 'directive' | 'function';
  /** Its text. A function has none. */
  readonly selector?: string | undefined;
  /** The directive use that it was picked for. */
  readonly mark?: DirectiveNode | undefined;
}

/** What a list of selectors picked. */
export interface Selection {
  /** An element that several selectors pick is listed for each of them. */
  readonly matches: readonly Match[];
  /** What a `!` took out, and no other group picked. */
  readonly negated: ReadonlySet<Element>;
  readonly negations: readonly Negation[];
}

/** A `!` selector that matches something. */
export interface Negation {
  readonly selector: string;
  readonly matched: readonly Element[];
  /** Those of them that its group had picked. */
  readonly takenBack: readonly Element[];
}

/** What one selector found. */
export interface Found {
  readonly matches: readonly Match[];
  readonly miss?: Miss | undefined;
}

/** Why a selector found nothing. */
export interface Miss {
  /** A glob or a value may just have no match today. An unknown name is a mistake. */
  readonly warnOnly: boolean;
  /** Sentences to append to the message. */
  readonly advice: string;
  readonly place?: Locatable | undefined;
}
