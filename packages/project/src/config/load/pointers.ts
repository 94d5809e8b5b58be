import { dirname } from 'node:path';
import { displayPath } from '../../files/read.ts';
import { isInlineSdl } from '../../sources/pointers.ts';
import type { Pointer } from '../../sources/pointers.ts';
import { isRecord } from '../../values.ts';
import type { ConfigOptions } from '../options.ts';

/** The sources that a project names. */
export interface ProjectPointers {
  readonly schema: readonly Pointer[];
  readonly documents: readonly Pointer[];
  /** The `documents` of the audiences that have their own. */
  readonly audienceDocuments: ReadonlyMap<string, readonly Pointer[]>;
  /** The other files that belong to it. */
  readonly include: readonly Pointer[];
  /** Its `extensions.pluckConfig`, which says how GraphQL is marked in code. It is not checked. */
  readonly pluckConfig: Pointer['pluckConfig'];
}

/** `schemaPath`, `includes` and `excludes` are graphql-config's legacy keys. */
export async function pointersOf(
  project: Record<string, unknown>,
  { audiences = {} }: ConfigOptions,
  config: string,
): Promise<ProjectPointers> {
  const excluded = globsOf(project.exclude ?? project.excludes);
  const pluckConfig = pluckConfigOf(project);
  const filesIn = (value: unknown): Pointer[] =>
    toPointers(value, config).map((pointer) =>
      ignoring(excluded, { ...pointer, pluckConfig, isOptional: true }),
    );
  const schema: Pointer[] = [];
  for (const pointer of toPointers(project.schema ?? project.schemaPath, config)) {
    schema.push(
      ignoring(await notCovering(excluded, pointer.pattern), { ...pointer, pluckConfig }),
    );
  }
  const audienceDocuments = new Map<string, Pointer[]>();
  for (const [name, own] of Object.entries(audiences)) {
    if (own?.documents !== undefined) audienceDocuments.set(name, filesIn(own.documents));
  }
  const include = filesIn(project.include ?? project.includes);
  return { schema, documents: filesIn(project.documents), audienceDocuments, include, pluckConfig };
}

function pluckConfigOf({ extensions }: Record<string, unknown>): Pointer['pluckConfig'] {
  const given = isRecord(extensions) ? extensions.pluckConfig : undefined;
  return isRecord(given) ? given : undefined;
}

/** A pattern with the options that graphql-config and codegen let it have. */
export function toPointer(pattern: string, given: unknown, cwd: string): Pointer {
  const options = isRecord(given) ? given : {};
  const { headers, ignore, loader, method, handleAsSDL } = options;
  const entries = [headers].flat().filter(isRecord).flatMap(Object.entries);
  return {
    pattern,
    cwd,
    options,
    headers: Object.fromEntries(entries.map(([name, text]) => [name, String(text)])),
    ignore: globsOf(ignore),
    loader: loader as Pointer['loader'],
    method: typeof method === 'string' ? method : undefined,
    handleAsSDL: typeof handleAsSDL === 'boolean' ? handleAsSDL : undefined,
  };
}

/** `'a.graphql'`, SDL itself, `{ 'https://…': { headers } }`, or a list of these. */
function toPointers(value: unknown, config: string): Pointer[] {
  const cwd = dirname(config);
  if (Array.isArray(value)) return value.flatMap((item) => toPointers(item, config));
  if (isRecord(value)) {
    return Object.entries(value).map(([pattern, given]) => toPointer(pattern, given, cwd));
  }
  if (typeof value !== 'string') return [];
  if (isInlineSdl(value)) return [{ pattern: displayPath(config), text: value, cwd }];
  return [{ pattern: value, cwd }];
}

/** To exclude all that `schema` names is the usual way to keep it out of `documents`. */
async function notCovering(globs: readonly string[], pattern: string): Promise<string[]> {
  if (globs.length === 0) return [];
  const { default: picomatch } = await import('picomatch');
  const plain = (glob: string): string => glob.replace(/^\.\/|\/$/g, '');
  const covers = (glob: string): boolean =>
    picomatch([plain(glob), `${plain(glob)}/**`], { dot: true })(plain(pattern));
  return globs.filter((glob) => !covers(glob));
}

function ignoring(globs: readonly string[], pointer: Pointer): Pointer {
  const { ignore = [] } = pointer;
  return { ...pointer, ignore: [...ignore, ...globs] };
}

function globsOf(value: unknown): string[] {
  return [value].flat().filter((item): item is string => typeof item === 'string' && item !== '');
}
