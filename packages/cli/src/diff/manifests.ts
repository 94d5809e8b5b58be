import type { AffectedOperation } from '@sdlkit/core';
import type { Finding } from '@sdlkit/core/internal';
import type { LoadedSource } from '@sdlkit/project';

/** A persisted document is a string in a JSON file. Its place is that of its id in that file. */
export function placeInManifests(
  findings: readonly Finding[],
  documents: readonly LoadedSource[],
): Finding[] {
  const entries = new Map(documents.map(({ name, entry }) => [name, entry]));
  const place = (operation: AffectedOperation): AffectedOperation => {
    const entry = entries.get(operation.file ?? '');
    if (entry === undefined) return operation;
    const { file, line, column } = entry;
    return { ...operation, ...entry, use: { file, line, column } };
  };
  return findings.map((finding) =>
    finding.operations ? { ...finding, operations: finding.operations.map(place) } : finding,
  );
}
