/** One entry of `sdlkit diff --json`. */
export interface Change {
  readonly change: 'exposed' | 'removed' | 'changed';
  readonly coordinate: string;
  readonly breaking: boolean;
  readonly message: string;
  readonly output?: string;
}

/** A change before its cause is known. */
export interface Difference {
  readonly change: Change['change'];
  readonly coordinate: string;
  readonly breaking: boolean;
  /** Completes a sentence that starts with the coordinate, such as "is now deprecated". */
  readonly text: string;
  /** For a change: the coordinates whose removal by the filter would explain it. */
  readonly lost?: readonly string[];
  /** Only the documentation differs. */
  readonly isMinor?: boolean;
}

/** A difference with its cause, as the reports show it. */
export interface Finding extends Difference {
  /** A sentence, or nothing. */
  readonly cause: string;
}

/** What differs in one output, or in the one schema of `--against`. */
export interface Comparison {
  readonly output: string | undefined;
  readonly audience: string | undefined;
  /** The ref, file or URL that it was compared with. */
  readonly base: string;
  /** The output is not at the base, so all that it has is exposed. */
  readonly isNew: boolean;
  readonly findings: readonly Finding[];
}

export function toChanges({ findings, output }: Comparison): Change[] {
  return findings.map((finding) => ({
    change: finding.change,
    coordinate: finding.coordinate,
    breaking: finding.breaking,
    message: `${finding.coordinate} ${describe(finding)}`,
    ...(output !== undefined && { output }),
  }));
}

/** All of the message but the coordinate. */
export function describe({ text, cause }: Finding): string {
  return `${text}. ${cause}`.trimEnd();
}
