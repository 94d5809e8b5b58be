import { dirname } from 'node:path';
import { displayPath } from '../files/read.ts';
import { isInlineSdl } from '../sources/pointers.ts';
import type { Pointer } from '../sources/pointers.ts';
import { isRecord } from '../values.ts';

/** The sources that a project names. `schemaPath`, `includes` and `excludes` are the legacy keys. */
export async function pointersOf(
  project: Record<string, unknown>,
  config: string,
): Promise<Record<'schema' | 'documents' | 'include', Pointer[]>> {
  const excluded = globsOf(project.exclude ?? project.excludes);
  const schema = toPointers(project.schema ?? project.schemaPath, config);
  const documents = toPointers(project.documents, config);
  const include = toPointers(project.include ?? project.includes, config);
  if (excluded.length === 0) return { schema, documents, include };

  const { default: picomatch } = await import('picomatch');
  const plain = (glob: string): string => glob.replace(/^\.\/|\/$/g, '');
  const covers = (glob: string, { pattern }: Pointer): boolean =>
    picomatch([plain(glob), `${plain(glob)}/**`], { dot: true })(plain(pattern));
  const without = (pointer: Pointer, globs: string[]): Pointer => ({
    ...pointer,
    ignore: [...(pointer.ignore ?? []), ...globs],
  });
  return {
    // To exclude all that `schema` names is the usual way to keep it out of `documents`.
    schema: schema.map((each) =>
      without(
        each,
        excluded.filter((glob) => !covers(glob, each)),
      ),
    ),
    documents: documents.map((each) => without(each, excluded)),
    include: include.map((each) => without(each, excluded)),
  };
}

/** `'a.graphql'`, SDL itself, `{ 'https://…': { headers } }`, or a list of these. */
function toPointers(value: unknown, config: string): Pointer[] {
  const cwd = dirname(config);
  if (Array.isArray(value)) return value.flatMap((item) => toPointers(item, config));
  if (typeof value === 'string') {
    return [
      isInlineSdl(value)
        ? { pattern: displayPath(config), text: value, cwd }
        : { pattern: value, cwd },
    ];
  }
  return Object.entries(isRecord(value) ? value : {}).map(([pattern, given]) =>
    toPointer(pattern, given, cwd),
  );
}

/** A pattern with the options that graphql-config and codegen let it have. */
export function toPointer(pattern: string, given: unknown, cwd: string): Pointer {
  const options = isRecord(given) ? given : {};
  const { headers, ignore, loader, method, handleAsSDL } = options;
  const entries = [headers].flat().flatMap((each) => (isRecord(each) ? Object.entries(each) : []));
  return {
    pattern,
    cwd,
    options,
    headers: Object.fromEntries(entries.map(([name, text]) => [name, String(text)])),
    ignore: globsOf(ignore),
    ...(loader !== undefined && { loader: loader as NonNullable<Pointer['loader']> }),
    ...(typeof method === 'string' && { method }),
    ...(handleAsSDL === true && { handleAsSDL }),
  };
}

function globsOf(value: unknown): string[] {
  return [value].flat().filter((item): item is string => typeof item === 'string' && item !== '');
}
