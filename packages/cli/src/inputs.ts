import { fstatSync } from 'node:fs';
import { failure } from '@sdlkit/core/internal';
import {
  displayPath,
  filesOf,
  isUrl,
  loadSources,
  PathSet,
  realPath,
  statOf,
} from '@sdlkit/project';
import type { Dependencies, LoadContext, LoadedSource, Pointer, Settings } from '@sdlkit/project';
import { UsageError } from './arguments.ts';
import type { Call } from './arguments.ts';
import { placeNewOutputs } from './jobs/chain.ts';
import type { Plan } from './jobs/plans.ts';
import { stdinPointer } from './stdin.ts';
import { countFiles, progress } from './terminal.ts';

/** The sources of a build, read. */
export interface Inputs {
  readonly pointers: readonly Pointer[];
  /** The text that came in on stdin. */
  readonly piped: string | undefined;
  readonly files: readonly LoadedSource[];
  readonly size: number;
  /** Where they came from: absolute paths, with what they import, and URLs. */
  readonly paths: string[];
  readonly context: LoadContext;
  readonly load: (
    pointers: readonly Pointer[],
    kind: 'schema' | 'operations',
  ) => Promise<LoadedSource[]>;
}

/** The settings are asked for before any file is read, because globs must leave out their outputs. */
export async function loadInputs(
  { pointers, targets }: Plan,
  call: Call,
  dependencies: Dependencies,
  findSettings: (sources: string[], output?: string) => Promise<Settings>,
): Promise<Inputs> {
  const stdin = await readStdinIfMeant(pointers, call);
  progress(pointers.some(isUrl) ? 'Fetching the schema...' : 'Reading...');
  const redirect = stdin && redirectOf('stdin');
  if (redirect) dependencies.files.add(redirect);
  const matched = await filesOf(pointers);
  const others = [
    ...pointers.filter(isUrl).map(({ pattern }) => pattern),
    ...(redirect ? [redirect] : []),
    ...pointers.flatMap(({ newOutput }) => newOutput ?? []),
  ];

  const written = new PathSet(targets);
  const [first] = [...matched, ...others];
  if (first !== undefined && [...matched, ...others].every((path) => written.has(path))) {
    const message = 'This file is the only source, and would be lost. Write to another file.';
    throw failure('output-is-input', message, { file: displayPath(first) });
  }
  const settings = await findSettings([...matched, ...others], targets[0]);
  const context = { dependencies, outputs: new PathSet([...settings.outputs, ...targets]) };
  const load: Inputs['load'] = (from, kind) =>
    loadSources(
      from.map((each) => withUrlFlags(each, call)),
      kind,
      { ...context, pluckConfig: settings.pluckConfig, onProgress: countFiles },
    );

  const loaded = await load(stdin ? [...pointers, stdin] : pointers, 'schema');
  const files = await placeNewOutputs(loaded, pointers);
  const named = matched.filter((path) => !context.outputs.has(path));
  return {
    pointers,
    piped: stdin?.text,
    files,
    size: files.reduce((sum, { size }) => sum + size, 0),
    paths: [...new Set([...named, ...others, ...files.flatMap(({ path }) => path ?? [])])],
    context,
    load,
  };
}

/** Stdin is read for `-`, and if something is piped in while nothing else names a source. */
async function readStdinIfMeant(
  pointers: readonly Pointer[],
  call: Call,
): Promise<Pointer | undefined> {
  if (call.positionals.includes('-')) return stdinPointer();
  if (pointers.length > 0) return undefined;
  const stdin = process.stdin.isTTY || call.flags.watch ? undefined : await stdinPointer();
  if (stdin?.text) return stdin;
  const advice = call.command === 'audit' ? 'Name it with --schema' : 'Name files, a glob or a URL';
  throw new UsageError(
    `There is no schema to read. ${advice}, or set "schema" in a graphql-config file.`,
  );
}

/** The file that the shell has put in place of a stream, where the system tells. */
export function redirectOf(stream: 'stdin' | 'stdout'): string | undefined {
  try {
    const { ino, dev } = fstatSync(stream === 'stdin' ? 0 : 1);
    const path = realPath(`/dev/${stream}`);
    const stats = statOf(path);
    const isSame = stats?.isFile() && stats.ino === ino && stats.dev === dev;
    return isSame && !path.startsWith('/dev/') ? path : undefined;
  } catch {
    return undefined;
  }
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
