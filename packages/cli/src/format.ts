import { SdlkitError } from '@sdlkit/core';
import type { FormatOptions } from '@sdlkit/core';
import { FORMAT_RULES, formatFile } from '@sdlkit/core/internal';
import {
  Dependencies,
  displayPath,
  loadProjects,
  outputPaths,
  pickOptions,
  readText,
  realPath,
  writeText,
} from '@sdlkit/project';
import type { Project } from '@sdlkit/project';
import { readCall, UsageError } from './arguments.ts';
import type { Call } from './arguments.ts';
import { showDiff } from './text-diff.ts';
import { readStdin, STDIN } from './stdin.ts';
import { clearProgress, count, output, progress, say, showDiagnostics } from './terminal.ts';
import { findTargets } from './walk.ts';

export async function runFormat(args: string[]): Promise<boolean> {
  const call = readCall(args, 'format');
  const { positionals, flags } = call;
  if (flags.write && flags.check) throw new UsageError('Give --write or --check, not both.');
  const usesStdin =
    positionals.includes('-') || (positionals.length === 0 && !flags.write && !flags.check);
  if (usesStdin && (flags.write || positionals.length > 1)) {
    throw new UsageError('"-" reads stdin. It goes with neither --write nor other files.');
  }
  if (positionals.length === 0 && usesStdin && process.stdin.isTTY) {
    throw new UsageError(
      'Name files or folders, or add --write or --check to take the current folder.',
    );
  }

  const projects = await loadProjects(call.options, process.cwd(), new Dependencies());
  const paths = usesStdin ? [undefined] : await findPaths(positionals, projects);
  let changed = 0;
  let failed = 0;
  for (const [index, path] of paths.entries()) {
    const name = path === undefined ? STDIN : displayPath(path);
    if (paths.length > 1) progress(`${index + 1}/${paths.length} ${name}`);
    try {
      const { text } = path === undefined ? await readStdin() : readText(path);
      const formatted = formatFile({ name, body: text }, styleFor(path, projects, call));
      if (!flags.write && !flags.check) output(formatted);
      else if (formatted === text) continue;
      else if (flags.check) await showDiff(name, text, formatted);
      else if (path !== undefined && writeText(path, formatted)) say(name);
      changed++;
    } catch (error) {
      if (!(error instanceof SdlkitError)) throw error;
      showDiagnostics(error.diagnostics);
      failed++;
    }
  }

  clearProgress();
  const total = count(paths.length, 'file');
  const failures = failed > 0 ? ` ${count(failed, 'file')} had errors.` : '';
  if (flags.write) say(`Formatted ${changed} of ${total}.${failures}`);
  if (flags.check) {
    say(
      changed > 0
        ? `Not formatted: ${changed} of ${total}. Run "sdlkit format --write".${failures}`
        : `Checked ${total}.${failures}`,
    );
  }
  return failed === 0 && !(flags.check && changed > 0);
}

/** What `sdlkit build` writes is left alone, or each command would undo the other. */
async function findPaths(
  patterns: readonly string[],
  projects: readonly Project[],
): Promise<string[]> {
  const { files, named } = await findTargets(patterns.length > 0 ? patterns : ['.']);
  const outputs = outputPaths(projects);
  return files.filter((path) => named.has(path) || !outputs.has(realPath(path)));
}

function styleFor(
  path: string | undefined,
  projects: readonly Project[],
  call: Call,
): FormatOptions {
  const project = projects.find((each) => path !== undefined && each.owns(path)) ?? projects[0];
  const {
    comments: _,
    descriptions,
    ...layout
  } = pickOptions<FormatOptions>(project?.options ?? {}, FORMAT_RULES);
  // A config that drops comments or descriptions from what is shipped must not drop them from the source.
  return {
    ...layout,
    ...(descriptions && { descriptions }),
    ...pickOptions<FormatOptions>(call.options, FORMAT_RULES),
  };
}
