import { fstatSync } from 'node:fs';
import { failure } from '@sdlkit/core/internal';
import {
  assertMayOverwrite,
  Dependencies,
  displayPath,
  findFiles,
  isUrl,
  loadSources,
  readText,
  realPath,
  statOf,
} from '@sdlkit/project';
import type { LoadedSource, Pointer, Settings } from '@sdlkit/project';
import { UsageError } from './arguments.ts';
import type { Call } from './arguments.ts';
import { stdinPointer } from './stdin.ts';
import { progress } from './terminal.ts';

/** The sources of a build, read. */
export interface Inputs {
  readonly files: readonly LoadedSource[];
  readonly size: number;
  /** Where they came from: absolute paths, with what they import, and URLs. */
  readonly paths: string[];
  readonly context: { readonly dependencies: Dependencies; readonly outputs: ReadonlySet<string> };
  readonly load: (
    pointers: readonly Pointer[],
    kind: 'schema' | 'operations',
  ) => Promise<LoadedSource[]>;
  assertMayWrite(target: string, text: string, settings: Settings): Promise<void>;
}

/** The files that globs must leave out. It remembers those that a glob did match. */
class Outputs extends Set<string> {
  readonly matched = new Set<string>();

  override has(path: string): boolean {
    const isOutput = super.has(path);
    if (isOutput) this.matched.add(path);
    return isOutput;
  }
}

/** `outputsFor` is asked before any file is read, for the real paths that globs must leave out. */
export async function loadInputs(
  pointers: readonly Pointer[],
  call: Call,
  dependencies: Dependencies,
  outputsFor: (paths: string[]) => Promise<string[]>,
): Promise<Inputs> {
  const lacksSources = call.positionals.length === 0 && pointers.length === 0;
  const mayBePiped = lacksSources && !process.stdin.isTTY && !call.flags.watch;
  const stdin = call.positionals.includes('-') || mayBePiped ? await stdinPointer() : undefined;
  if (lacksSources && !stdin?.text) {
    throw new UsageError(
      'There is no schema to read. Name files, a glob or a URL, or set "schema" in a graphql-config file.',
    );
  }

  progress(pointers.some(isUrl) ? 'Fetching the schema...' : 'Reading...');
  const redirect = stdin && redirectOf('stdin');
  if (redirect) dependencies.files.add(redirect);
  const urls = pointers.filter(isUrl).map(({ pattern }) => pattern);
  const named = [...(await filesOf(pointers)), ...urls, ...(redirect ? [redirect] : [])];
  const outputs = new Outputs(await outputsFor(named));
  const context = { dependencies, outputs };
  const load: Inputs['load'] = (from, kind) =>
    loadSources(
      from.map((each) => withUrlFlags(each, call)),
      kind,
      context,
    );
  const files = await load(stdin ? [...pointers, stdin] : pointers, 'schema');
  const paths = [...new Set([...named, ...files.flatMap(({ path }) => path ?? [])])];

  return {
    files,
    size: files.reduce((sum, { size }) => sum + size, 0),
    paths,
    context,
    load,
    async assertMayWrite(target, text, settings) {
      if (!statOf(target)?.isFile()) return;
      const real = realPath(target);
      const schema = new Set((await filesOf(settings.schema)).map(realPath));
      const isAmongSources =
        outputs.matched.has(real) ||
        // From a URL or stdin, it is usual to write the file that the config names as its schema.
        (schema.has(real) && paths.some((path) => schema.has(path))) ||
        (await filesOf(settings.documents)).some((path) => realPath(path) === real);
      assertMayOverwrite(target, { dependencies, sources: files, isAmongSources });
      if (stdin?.text) assertNotPipedIn(target, stdin.text, text);
    },
  };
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

/** `cat a.graphql | sdlkit build - -o a.graphql` gives no path, but the text is there. */
function assertNotPipedIn(target: string, piped: string, text: string): void {
  const old = readText(target).text.trim();
  if (old === '' || old === text.trim() || !piped.includes(old)) return;
  // Tidy input is its own output. When such a schema grows at one end, it holds its earlier output.
  if (text.includes(old) && /^type Query\b/m.test(old)) return;
  throw failure(
    'output-is-input',
    'The text of this file came in on stdin, and would be lost. Write to another file. If it is an earlier output, delete it first.',
    { file: displayPath(target) },
  );
}

function filesOf(pointers: readonly Pointer[]): Promise<string[]> {
  return findFiles(pointers, { dependencies: new Dependencies() }, { lenient: true });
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
