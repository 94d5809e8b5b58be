import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import type { Compilation } from '@sdlkit/core';
import { planOf, tallyRemovals } from '@sdlkit/core/internal';
import type { Tally } from '@sdlkit/core/internal';
import { displayPath } from '@sdlkit/project';
import type { Settings } from '@sdlkit/project';
import type { Job } from './jobs.ts';
import { count, paint } from './terminal.ts';

const MAX_REASONS = 6;

/** Sizes before and after, the settings that were used, and what went, by the selector that began it. */
export async function summarize(job: Job, text: string, schema: Compilation): Promise<string> {
  // Another thread compresses the text in the meantime. With one large buffer, it needs no help from this one.
  const bytes = Buffer.from(text);
  const gzipped = promisify(gzip)(bytes, { chunkSize: bytes.length + 1024 });
  const plan = planOf(schema);
  const details = [
    ...describeSettings(job.settings),
    ...describeStripped(schema),
    ...(plan ? describeRemovals(tallyRemovals(plan.removals)) : []),
  ];
  const sizes = `${size(job.size)} -> ${size(bytes.length)} (${size((await gzipped).length)} gzipped)`;
  return [sizes, ...details].join('\n');
}

/** A glob is meant for the server's own directives, and takes `@deprecated` from clients too. */
function describeStripped({ stripped }: Compilation): string[] {
  const glob = stripped.find(({ name }) => name === 'deprecated')?.selector;
  if (!glob?.includes('*')) return [];
  return [`  "${glob}" strips @deprecated too. To keep it, add "!deprecated" to the list.`];
}

function describeRemovals({ counts, groups }: Tally): string[] {
  if (groups.length === 0) return [];
  const tally = Object.entries(counts).flatMap(([kind, n]) => (n > 0 ? count(n, kind) : []));
  const lines = [`  Removed ${tally.join(', ')}:`];
  for (const { reason, direct, followers } of groups.slice(0, MAX_REASONS)) {
    const first = direct.slice(0, 3).map(({ coordinate }) => coordinate);
    let names = first.join(', ');
    if (direct.length > 3) names += ` and ${direct.length - 3} more`;
    if (followers > 0) names += paint('dim', ` (+${followers} that followed)`);
    lines.push(`    ${reason}: ${names}`);
  }
  if (groups.length > MAX_REASONS) {
    lines.push(paint('dim', `    ... and ${count(groups.length - MAX_REASONS, 'more selector')}`));
  }
  return lines;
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

function size(bytes: number): string {
  if (bytes < 1000) return `${bytes} B`;
  return bytes < 1e6 ? `${(bytes / 1e3).toFixed(1)} KB` : `${(bytes / 1e6).toFixed(2)} MB`;
}
