import type { Source, SourceFile, SourceNotes } from '@sdlkit/core';

interface Origin {
  /** The real, absolute path. A URL and inline SDL have none. */
  readonly path?: string | undefined;
  /** The bytes that were read for it. */
  readonly size: number;
}

/** A source as `compile` takes it, and where it came from. */
export type LoadedSource = Source & Origin;

export type LoadedText = SourceFile & SourceNotes & Origin;
