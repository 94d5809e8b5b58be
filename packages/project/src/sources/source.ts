import type { Diagnostic, Source, SourceFile, SourceNotes } from '@sdlkit/core';
import { realPath } from '../files/paths.ts';
import { displayPath } from '../files/read.ts';

interface Origin {
  /** The real, absolute path. A URL and inline SDL have none. */
  readonly path?: string | undefined;
  /** The bytes that were read for it. */
  readonly size: number;
  /** Set for a persisted document, which is one entry of a JSON file. */
  readonly entry?: ManifestEntry | undefined;
}

/** The id of a persisted document, and the place of that id in its file. */
export interface ManifestEntry {
  readonly id: string;
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

/** A source as `compile` takes it, and where it came from. */
export type LoadedSource = Source & Origin;

export type LoadedText = SourceFile & SourceNotes & Origin;

/** A source without text, which carries what there is to say about a file. */
export function noticeSource(path: string, diagnostics: readonly Diagnostic[]): LoadedText {
  return { name: displayPath(path), path: realPath(path), body: '', size: 0, diagnostics };
}
