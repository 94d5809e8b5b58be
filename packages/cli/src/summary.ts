import { gzipSync } from 'node:zlib';
import type { Removal, SourceFile } from '@sdlkit/core';
import { groupBy } from '@sdlkit/core/internal';
import { count, paint } from './terminal.ts';

const MOST_REASONS = 6;

/** Sizes before and after, and what went, by the selector that began it. */
export function summarize(
  title: string,
  files: readonly SourceFile[],
  text: string,
  removed: readonly Removal[],
): string {
  const before = files.reduce((sum, { body }) => sum + Buffer.byteLength(body), 0);
  const sizes = `${size(before)} -> ${size(Buffer.byteLength(text))} (${size(gzipSync(text).length)} gzipped)`;
  const lines = [`${paint('bold', title)}: ${sizes}`];

  const elements = removed.filter(({ coordinate }) => !coordinate.includes(' '));
  if (elements.length === 0) return lines.join('\n');
  const kinds = groupBy(elements, ({ coordinate }) => kindOf(coordinate));
  const tally = ['type', 'member', 'argument', 'directive'].flatMap((kind) =>
    kinds.has(kind) ? count(kinds.get(kind)?.length ?? 0, kind) : [],
  );
  lines.push(`  Removed ${tally.join(', ')}:`);

  const origins = originsOf(removed);
  const reasons = [...groupBy(elements, ({ coordinate }) => origins.get(coordinate))].toSorted(
    ([, a], [, b]) => b.length - a.length,
  );
  for (const [reason, group] of reasons.slice(0, MOST_REASONS)) {
    const direct = group
      .filter(({ cause }) => cause === undefined)
      .map(({ coordinate }) => coordinate);
    const names =
      direct.slice(0, 3).join(', ') + (direct.length > 3 ? ` and ${direct.length - 3} more` : '');
    const followers = group.length - direct.length;
    lines.push(
      `    ${reason}: ${names}${followers > 0 ? paint('dim', ` (+${followers} that followed)`) : ''}`,
    );
  }
  if (reasons.length > MOST_REASONS) {
    lines.push(
      paint('dim', `    ... and ${count(reasons.length - MOST_REASONS, 'more selector')}`),
    );
  }
  return lines.join('\n');
}

/** The reason at the start of each removal's chain of causes. */
function originsOf(removed: readonly Removal[]): Map<string, string> {
  const effects = groupBy(removed, ({ cause }) => cause);
  const origins = new Map(
    (effects.get(undefined) ?? []).map(({ coordinate, reason }) => [coordinate, reason]),
  );
  for (const [coordinate, reason] of origins) {
    for (const effect of effects.get(coordinate) ?? []) origins.set(effect.coordinate, reason);
  }
  return origins;
}

function kindOf(coordinate: string): string {
  if (coordinate.includes('(')) return 'argument';
  return coordinate.startsWith('@') ? 'directive' : coordinate.includes('.') ? 'member' : 'type';
}

function size(bytes: number): string {
  if (bytes < 1000) return `${bytes} B`;
  return bytes < 1e6 ? `${(bytes / 1e3).toFixed(1)} KB` : `${(bytes / 1e6).toFixed(2)} MB`;
}
