import { compile, SdlkitError } from '@sdlkit/core';
import type { Diagnostic } from '@sdlkit/core';
import { decode } from '../files/encoding.ts';
import { displayPath, readText } from '../files/read.ts';
import { realPath } from '../files/write.ts';
import type { Reader, WholeSchema } from './whole-schema.ts';

/** A GraphQL file that a host ships as it is. */
export interface RawFile {
  readonly path: string;
  /** What is shipped. Default: what is at `path`. */
  readonly bytes?: Uint8Array | string | undefined;
  /** How it gets there. It starts the sentence "... bypasses the filter". */
  readonly route: string;
  /** What to do instead. Default: import it with `?sdl`. */
  readonly advice?: string;
  /** It is meant to ship as it is. That is fine if it is not a source, and has nothing to remove. */
  readonly mayBeClean?: boolean;
}

/** For a file that was put there to be served. It may be the result of an earlier build. */
export const STATIC_FILE: Pick<RawFile, 'advice' | 'mayBeClean'> = {
  advice: 'Move it out, and write the filtered schema there with "sdlkit build".',
  mayBeClean: true,
};

export async function checkRawFile(
  { path, bytes, route, advice = 'Import it with ?sdl.', mayBeClean }: RawFile,
  schema: WholeSchema,
  reader: Reader,
): Promise<Diagnostic[]> {
  const { settings } = schema;
  if (!settings.hides) return [];
  const file = displayPath(path);
  reader.dependencies.files.add(path);
  const body = bytes === undefined ? readText(path).text : decode(Buffer.from(bytes), file).text;
  const sources = [{ name: file, body }];
  const plain = compile(sources);
  // A file that does not parse may still hold a schema.
  if (!plain.hasTypes && !hasErrors(plain)) return [];
  settings.confirm();

  if ((mayBeClean || settings.outputs.has(realPath(path))) && !(await schema.has(path, reader))) {
    const { filter } = await schema.options(reader);
    const filtered = compile(sources, { filter: { ...filter, unmatched: 'ignore' } });
    if (!hasErrors(filtered) && filtered.removed.length === 0) return [];
  }
  const message = `${route} bypasses the filter and ships the whole file. ${advice}`;
  const problem = { code: 'filter-bypassed', message, file };
  if (settings.audience || settings.options.strict) {
    throw new SdlkitError([{ severity: 'error', ...problem }]);
  }
  return [{ severity: 'warning', ...problem }];
}

function hasErrors({ diagnostics }: { diagnostics: readonly Diagnostic[] }): boolean {
  return diagnostics.some(({ severity }) => severity === 'error');
}
