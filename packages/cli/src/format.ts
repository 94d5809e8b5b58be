import { resolve } from 'node:path';
import { format, SdlkitError } from '@sdlkit/core';
import type { FormatOptions } from '@sdlkit/core';
import { failure, OPTIONS } from '@sdlkit/core/internal';
import {
  CODE_FILE,
  displayPath,
  readText,
  realPath,
  SettingsFinder,
  writeFiles,
} from '@sdlkit/project';
import type { Settings } from '@sdlkit/project';
import { readCall, UsageError } from './arguments.ts';
import type { Call } from './arguments.ts';
import { readStdin, STDIN } from './stdin.ts';
import { clearProgress, count, output, progress, say, showDiagnostics } from './terminal.ts';
import { showDiff } from './text-diff.ts';
import { findTargets } from './walk.ts';

interface Target {
  readonly name: string;
  /** Undefined for stdin. */
  readonly path: string | undefined;
  readonly options: FormatOptions;
}

export async function runFormat(args: string[]): Promise<boolean> {
  const call = readCall(args, 'format');
  const { flags } = call;
  if (flags.write && flags.check) throw new UsageError('Give --write or --check, not both.');
  const finder = new SettingsFinder({
    root: process.cwd(),
    options: call.options,
    onlyFormats: true,
  });
  const targets = usesStdin(call)
    ? [await stdinTarget(call, finder)]
    : await fileTargets(call, finder);

  let changed = 0;
  let failed = 0;
  for (const [index, target] of targets.entries()) {
    if (targets.length > 1) progress(`${index + 1}/${targets.length} ${target.name}`);
    try {
      if (await formatTarget(target, call)) changed++;
    } catch (error) {
      if (!(error instanceof SdlkitError)) throw error;
      showDiagnostics(error.diagnostics);
      failed++;
    }
  }

  clearProgress();
  const total = count(targets.length, 'file');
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

/** Prints, compares or writes one file. Returns whether formatting changes it. */
async function formatTarget({ name, path, options }: Target, { flags }: Call): Promise<boolean> {
  refuseEmbedded(name);
  const { text, style } = path === undefined ? await readStdin() : readText(path);
  const formatted = format({ name, body: text }, options);
  if (!flags.write && !flags.check) {
    // An editor puts this in the place of the file's text.
    output(flags['stdin-filepath'] ? formatted.replaceAll('\n', style.lineEnd) : formatted);
  } else if (formatted !== text) {
    if (flags.check) await showDiff(name, text, formatted);
    else if (path !== undefined) {
      await writeFiles([{ path, text: formatted, style }]);
      say(name);
    }
  }
  return formatted !== text;
}

function usesStdin({ positionals, flags }: Call): boolean {
  const isAsked = positionals.includes('-') || flags['stdin-filepath'] !== undefined;
  if (isAsked && (flags.write || positionals.some((each, index) => each !== '-' || index > 0))) {
    const how = positionals.includes('-') ? '"-"' : '--stdin-filepath';
    throw new UsageError(`${how} reads stdin. It goes with neither --write nor other files.`);
  }
  if (isAsked || positionals.length > 0 || flags.write || flags.check) return isAsked;
  if (!process.stdin.isTTY) return true;
  throw new UsageError(
    'Name files or folders, or add --write or --check to take the current folder.',
  );
}

async function stdinTarget(call: Call, finder: SettingsFinder): Promise<Target> {
  const given = call.flags['stdin-filepath'];
  const settings = await finder.find({ sources: given ? [resolve(given)] : [] });
  const name = given ? displayPath(resolve(given)) : STDIN;
  return { name, path: undefined, options: layoutOf(settings, call) };
}

async function fileTargets(call: Call, finder: SettingsFinder): Promise<Target[]> {
  const patterns = call.positionals.length > 0 ? call.positionals : ['.'];
  const { files, named } = await findTargets(patterns).catch((error: unknown) => {
    // A glob of code files finds no GraphQL file.
    for (const pattern of patterns) if (!pattern.startsWith('!')) refuseEmbedded(pattern);
    throw error;
  });
  const targets: Target[] = [];
  for (const path of files) {
    const settings = await finder.find({ sources: [path] });
    // What `sdlkit build` writes is left alone, or each command would undo the other.
    if (!named.has(path) && settings.outputs.has(realPath(path))) continue;
    targets.push({ name: displayPath(path), path, options: layoutOf(settings, call) });
  }
  return targets;
}

function refuseEmbedded(file: string): void {
  if (!CODE_FILE.test(file) && !/\.(?:mdx?|markdown)$/i.test(file)) return;
  throw failure(
    'unsupported-file',
    'sdlkit format takes only GraphQL files. For GraphQL inside code or Markdown, add "sdlkit/prettier" to the plugins of Prettier, and run Prettier.',
    { file },
  );
}

function layoutOf({ project }: Settings, call: Call): FormatOptions {
  const pick = (options: object): FormatOptions =>
    Object.fromEntries(Object.entries(options).filter(([key]) => key in OPTIONS.format));
  const { comments: _, descriptions, ...layout } = pick(project?.options ?? {});
  // A config that drops comments or descriptions from what is shipped must not drop them from the source.
  return { ...layout, ...(descriptions && { descriptions }), ...pick(call.options) };
}
