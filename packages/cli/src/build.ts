import { failure, openSchema } from '@sdlkit/core/internal';
import {
  Dependencies,
  displayPath,
  fileText,
  formFor,
  readText,
  realPath,
  statOf,
  writeText,
} from '@sdlkit/project';
import { readCall, UsageError } from './arguments.ts';
import type { Call } from './arguments.ts';
import { showDiff } from './text-diff.ts';
import { BUILD_FLAGS } from './flags.ts';
import { planJobs } from './jobs.ts';
import { summarize } from './summary.ts';
import { output, progress, say, showDiagnostics } from './terminal.ts';
import { watch } from './watch.ts';

export async function runBuild(args: string[]): Promise<boolean> {
  const call = readCall(args, [...BUILD_FLAGS, 'check', 'watch']);
  if (!call.flags.watch) return buildAll(call, new Dependencies(), new Set());
  if (call.flags.check || call.positionals.includes('-')) {
    throw new UsageError('--watch goes with neither --check nor stdin.');
  }
  return watch((dependencies, written) => buildAll(call, dependencies, written));
}

async function buildAll(
  call: Call,
  dependencies: Dependencies,
  written: Set<string>,
): Promise<boolean> {
  const jobs = await planJobs(call, dependencies, { eachOutput: true });
  if (call.flags.check && jobs.some(({ target }) => target === undefined)) {
    throw new UsageError(
      '--check needs a file to compare with. Give -o, or list "outputs" in the config.',
    );
  }

  // Everything is built before anything is written, so a failure leaves every output as it was.
  const shown = new Set<string>();
  const results = jobs.map(({ files, options, target }) => {
    const title = target === undefined ? 'stdout' : displayPath(target);
    if (target !== undefined && dependencies.files.has(realPath(target))) {
      throw failure(
        'output-is-input',
        'This file is an input of the build, and would be lost. Write to another file.',
        { file: title },
      );
    }
    progress(`Building ${title}...`);
    const whole = openSchema(files, options);
    if (!whole.hasTypes && !whole.hasOperations) {
      throw failure(
        'empty-input',
        'The sources hold no definitions, so there is nothing to build.',
        { file: files[0]?.name ?? title },
      );
    }
    showDiagnostics(
      whole.warnings.filter(({ message }) => !shown.has(message) && shown.add(message)),
    );
    const form = formFor(target ?? '', options);
    const { code, removed } = whole.build(form);
    const text = fileText(target ?? '', form, code);
    return {
      target,
      title,
      text,
      summary: (note: string) => summarize(title + note, files, text, removed),
    };
  });

  let isFresh = true;
  for (const { target, title, text, summary } of results) {
    if (target === undefined) {
      output(process.stdout.isTTY && !text.endsWith('\n') ? `${text}\n` : text);
      say(summary(''));
    } else if (call.flags.check) {
      const saved = statOf(target) && readText(target).text;
      if (saved !== undefined && saved !== text) await showDiff(title, saved, text);
      say(
        saved === text
          ? `${title} is up to date.`
          : `${title} is ${saved === undefined ? 'missing' : 'stale'}. Run the build without --check.`,
      );
      isFresh &&= saved === text;
    } else {
      written.add(target);
      say(summary(writeText(target, text) ? '' : ' (unchanged)'));
    }
  }
  return isFresh;
}
