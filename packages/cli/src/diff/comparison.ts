import type { Finding } from '@sdlkit/core/internal';

/** What differs in one output, or in the one schema of `--against`. */
export interface Comparison {
  readonly output: string | undefined;
  readonly audience: string | undefined;
  /** The ref, file or URL that it was compared with. */
  readonly base: string;
  /** The output is not at the base, so all that it has is exposed. */
  readonly isNew: boolean;
  readonly findings: readonly Finding[];
  /** With `--changelog`: the findings as the audience sees them. */
  readonly changelog: readonly Finding[];
  /** For each selector of `accept` that is text: whether it matches anything. */
  readonly selectors: ReadonlyMap<string, boolean>;
}
