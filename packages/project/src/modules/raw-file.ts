import { compile, SdlkitError } from '@sdlkit/core';
import type { Diagnostic } from '@sdlkit/core';
import { warningAt } from '@sdlkit/core/internal';
import { decode } from '../files/encoding.ts';
import { displayPath, readText } from '../files/read.ts';
import { mayShipProduct } from './product.ts';
import type { Reader, Sources, WholeSchema } from './whole-schema.ts';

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
  const sources = [{ name: file, body, size: body.length }];
  const plain = compile(sources);
  // A file that does not parse may still hold a schema.
  if (!plain.hasTypes && !hasErrors(plain)) return [];
  settings.assertNoConflicts();

  const product = await schema.productAt(path, reader);
  if (product && (await mayShipProduct(product, sources, schema, reader))) return [];
  const isOutput = settings.productAt(path) !== undefined;
  if (!product && (mayBeClean || isOutput) && (await isClean(path, sources, schema, reader))) {
    return [];
  }

  const message = product
    ? `${route} ships this output as it is, and it has more than this build may show. Use an output that is written with this build's audience and filter.`
    : `${route} bypasses the filter and ships the whole file. ${advice}`;
  const problem = warningAt('filter-bypassed', message, { file });
  if (settings.audience || settings.options.strict) {
    throw new SdlkitError([{ ...problem, severity: 'error' }]);
  }
  return [problem];
}

/** Whether a file is no source of the schema, and has nothing that the filter would remove. */
async function isClean(
  path: string,
  sources: Sources,
  schema: WholeSchema,
  reader: Reader,
): Promise<boolean> {
  if (await schema.has(path, reader)) return false;
  const { filter } = await schema.options(reader);
  const filtered = compile(sources, { filter: { ...filter, unmatched: 'ignore' } });
  return !hasErrors(filtered) && filtered.removed.length === 0;
}

function hasErrors({ diagnostics }: { diagnostics: readonly Diagnostic[] }): boolean {
  return diagnostics.some(({ severity }) => severity === 'error');
}
