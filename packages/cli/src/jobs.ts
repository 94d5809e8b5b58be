import { resolve } from 'node:path';
import type { BuildOptions, SourceFile } from '@sdlkit/core';
import {
  isUrl,
  loadProjects,
  loadSources,
  outputPaths,
  outputsOf,
  pointersTo,
  projectFor,
  realPath,
  resolveOptions,
  sdlFromJson,
} from '@sdlkit/project';
import type { Dependencies, Pointer } from '@sdlkit/project';
import { UsageError } from './arguments.ts';
import type { Call } from './arguments.ts';
import { readStdin, STDIN } from './stdin.ts';
import { progress } from './terminal.ts';

/** One schema to build, and where to put it. */
export interface Job {
  readonly files: readonly SourceFile[];
  readonly options: BuildOptions;
  /** Undefined for stdout. */
  readonly target: string | undefined;
}

/**
 * What a call asks for. With neither sources nor `-o`, that is every output of the config. Otherwise
 * it is one job, on top of the config, and of the entry in `outputs` that `-o` names.
 */
export async function planJobs(
  call: Call,
  dependencies: Dependencies,
  { eachOutput }: { eachOutput: boolean },
): Promise<Job[]> {
  const { positionals, flags, options } = call;
  const cwd = process.cwd();
  const all = await loadProjects(options, cwd, dependencies);
  const out = flags.out === undefined || flags.out === '-' ? undefined : resolve(flags.out);
  const outputs = outputPaths(all);
  if (out) outputs.add(realPath(out));

  const writers = all.filter((project) =>
    outputsOf(project).some(({ target }) => flags.out === undefined || target === out),
  );
  const isBare = positionals.length === 0;
  const projects =
    isBare && !eachOutput && !out && all.length > 0
      ? all.filter(({ schema }) => schema.length > 0)
      : (isBare || out) && writers.length > 0
        ? writers
        : [projectFor(all, positionals[0] && resolve(positionals[0]))];

  const jobs: Job[] = [];
  for (const project of projects.length > 0 ? projects : [undefined]) {
    const context = { dependencies, outputs };
    const pointers = isBare
      ? (project?.schema ?? [])
      : pointersTo(
          positionals.filter((each) => each !== '-'),
          cwd,
        );
    const usesStdin =
      positionals.includes('-') || (isBare && pointers.length === 0 && !process.stdin.isTTY);
    progress(pointers.some(isUrl) ? 'Fetching the schema...' : 'Reading...');
    const files = [
      ...(await loadSources(
        pointers.map((each) => withUrlFlags(each, call)),
        'schema',
        context,
      )),
      ...(usesStdin ? [await stdinFile()] : []),
    ];
    if (isBare && pointers.length === 0 && !files[0]?.body) {
      throw new UsageError(
        'There is no schema to read. Name files, a glob or a URL, or set "schema" in a graphql-config file.',
      );
    }

    const listed = project
      ? outputsOf(project).filter(({ target }) =>
          flags.out === undefined ? isBare && eachOutput : target === out,
        )
      : [];
    for (const entry of listed.length > 0 ? listed : [undefined]) {
      const layers = [project, entry, { options, cwd }].filter((layer) => layer !== undefined);
      jobs.push({
        files,
        options: await resolveOptions(layers, project?.documents ?? [], context),
        target: entry?.target ?? out,
      });
    }
  }
  return jobs;
}

async function stdinFile(): Promise<SourceFile> {
  const file = { name: STDIN, body: (await readStdin()).text };
  // An operation cannot begin with a string.
  return /^\s*\{\s*"/.test(file.body) ? sdlFromJson(file) : file;
}

function withUrlFlags(pointer: Pointer, { flags }: Call): Pointer {
  const headers = (flags.header ?? []).map((header) => {
    const colon = header.indexOf(':');
    if (colon < 1) throw new UsageError('Write --header as "Name: value".');
    return [header.slice(0, colon).trim(), header.slice(colon + 1).trim()];
  });
  const timeout = flags.timeout === undefined ? undefined : Number(flags.timeout);
  if (timeout !== undefined && !(timeout > 0 && timeout <= 86_400)) {
    throw new UsageError('--timeout takes a number of seconds.');
  }
  return { ...pointer, headers: { ...pointer.headers, ...Object.fromEntries(headers) }, timeout };
}
