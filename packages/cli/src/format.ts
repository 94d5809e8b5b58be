import { SdlkitError } from '@sdlkit/core';
import { readText, statOf, writeFiles } from '@sdlkit/project';
import { readCall, UsageError } from './arguments.ts';
import type { Call } from './arguments.ts';
import { LEAVE_ALONE } from './format/formatter.ts';
import { refuseEmbedded, TargetFinder } from './format/targets.ts';
import type { Target } from './format/targets.ts';
import { tuneForShortRun } from './short-run.ts';
import { readStdin } from './stdin.ts';
import { clearProgress, count, output, progress, say, showDiagnostics } from './terminal.ts';
import { showDiff } from './text-diff.ts';

const LINE_END_NAMES = { '\n': 'LF', '\r\n': 'CRLF', '\r': 'CR' };

export async function runFormat(args: string[]): Promise<boolean> {
  const call = readCall(args, 'format');
  const { flags } = call;
  if (flags.write && flags.check) throw new UsageError('Give --write or --check, not both.');
  const finder = new TargetFinder(call);
  const targets = usesStdin(call) ? [await finder.stdin()] : await finder.files();
  showDiagnostics(finder.warnings);
  tuneForShortRun(targets.map(({ path }) => (path && statOf(path)?.size) || 0));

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
        ? `Not formatted: ${changed} of ${total}. ${howToMend(call)}${failures}`
        : `Checked ${total}.${failures}`,
    );
  }
  return failed === 0 && !(flags.check && changed > 0);
}

/** Prints, compares or writes one file. Returns whether formatting changes it. */
async function formatTarget({ name, path, formatter }: Target, { flags }: Call): Promise<boolean> {
  if (formatter !== LEAVE_ALONE) refuseEmbedded(name);
  const { text, style, mixesLineEnds } = path === undefined ? await readStdin() : readText(path);
  const { text: formatted, lineEnd: required } = formatter({ name, text, lineEnd: style.lineEnd });
  const lineEnd = required ?? style.lineEnd;
  const changesText = formatted !== text;
  const hasOtherLineEnds = mixesLineEnds || lineEnd !== style.lineEnd;
  const changesLineEnds = required !== undefined && hasOtherLineEnds && formatted !== '';

  if (flags.check) {
    if (changesText) await showDiff(name, text, formatted);
    if (changesLineEnds) output(`${name}: Every line must end in ${LINE_END_NAMES[lineEnd]}.\n`);
  } else if (!flags.write) {
    // With --stdin-filepath, an editor puts this in the place of the file's text.
    const showsLineEnds = required !== undefined || flags['stdin-filepath'] !== undefined;
    output(showsLineEnds ? formatted.replaceAll('\n', lineEnd) : formatted);
  } else if (path !== undefined && (changesText || changesLineEnds)) {
    await writeFiles([{ path, text: formatted, style: { ...style, lineEnd } }]);
    say(name);
  }
  return changesText || changesLineEnds;
}

/** A plain `--write` would lose flags such as `--style`, and give another layout. */
function howToMend({ options }: Call): string {
  return Object.keys(options).length > 0
    ? 'Run this again with --write in place of --check.'
    : 'Run "sdlkit format --write".';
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
