import { gzipSync } from 'node:zlib';
import type { Compilation, Removal } from '@sdlkit/core';
import { groupBy } from '@sdlkit/core/internal';
import { displayPath } from '@sdlkit/project';
import type { Settings } from '@sdlkit/project';
import type { Job } from './jobs.ts';
import { count, paint } from './terminal.ts';

const MAX_REASONS = 6;
/** What the tally calls each kind. An `implements` or a default is no element, and is not counted. */
const NOUNS: Partial<Record<Removal['kind'], string>> = {
  type: 'type',
  field: 'member',
  inputField: 'member',
  enumValue: 'member',
  argument: 'argument',
  directive: 'directive',
};

/** Sizes before and after, the settings that were used, and what went, by the selector that began it. */
export function summarize(
  title: string,
  job: Job,
  text: string,
  { removed, stripped }: Pick<Compilation, 'removed' | 'stripped'>,
): string {
  const sizes = `${size(job.size)} -> ${size(Buffer.byteLength(text))} (${size(gzipSync(text).length)} gzipped)`;
  const lines = [`${paint('bold', title)}: ${sizes}`, ...describeSettings(job.settings)];
  // A glob is meant for the server's own directives, and takes this one from clients too.
  const glob = stripped.find(({ name }) => name === 'deprecated')?.selector;
  if (glob?.includes('*')) {
    lines.push(`  "${glob}" strips @deprecated too. To keep it, add "!deprecated" to the list.`);
  }

  const elements = removed.filter((each) => NOUNS[each.kind]);
  if (elements.length === 0) return lines.join('\n');
  const kinds = groupBy(elements, (each) => NOUNS[each.kind]);
  const tally = ['type', 'member', 'argument', 'directive'].flatMap((kind) =>
    kinds.has(kind) ? count(kinds.get(kind)?.length ?? 0, kind) : [],
  );
  lines.push(`  Removed ${tally.join(', ')}:`);

  const origins = originsOf(removed);
  const reasons = [...groupBy(elements, ({ coordinate }) => origins.get(coordinate))].toSorted(
    ([, a], [, b]) => b.length - a.length,
  );
  for (const [reason, group] of reasons.slice(0, MAX_REASONS)) {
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
  if (reasons.length > MAX_REASONS) {
    lines.push(paint('dim', `    ... and ${count(reasons.length - MAX_REASONS, 'more selector')}`));
  }
  return lines.join('\n');
}

function describeSettings({ project, audience }: Settings): string[] {
  if (project === undefined) return [];
  const parts = [
    displayPath(project.config),
    project.name !== 'default' && `project "${project.name}"`,
    audience !== undefined && `audience "${audience}"`,
    !project.isConfigured && 'which has no "extensions.sdlkit"',
  ];
  return [`  Config: ${parts.filter(Boolean).join(', ')}`];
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

function size(bytes: number): string {
  if (bytes < 1000) return `${bytes} B`;
  return bytes < 1e6 ? `${(bytes / 1e3).toFixed(1)} KB` : `${(bytes / 1e6).toFixed(2)} MB`;
}
