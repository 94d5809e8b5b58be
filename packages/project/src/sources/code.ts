import { CodeFileLoader } from '@graphql-tools/code-file-loader';
import { build, SdlkitError } from '@sdlkit/core';
import type { SourceFile } from '@sdlkit/core';
import { failure, messageOf } from '@sdlkit/core/internal';
import { isSchema, print } from 'graphql';
import { displayPath, readText } from '../files/read.ts';

/**
 * The `gql` templates of a code file, each on its true line. A schema file that has none is run,
 * for the schema that it exports. A file of operations is never run.
 */
export async function sdlFromCode(path: string, { run }: { run: boolean }): Promise<SourceFile[]> {
  const name = displayPath(path);
  const { text } = readText(path);
  try {
    const loader = new CodeFileLoader({ noRequire: !run, pluckConfig: { skipIndent: true } });
    const sources = await loader.handleSinglePath(path, { noSilentErrors: true });
    return (sources ?? []).map(({ schema, document, rawSDL }) => {
      if (isSchema(schema)) return { name, body: build(schema).code };
      const body = rawSDL ?? document?.loc?.source.body ?? (document ? print(document) : '');
      const offset = text.indexOf(body.split('\n', 2).join('\n'));
      return { name, body: text.slice(0, Math.max(0, offset)).replace(/[^\n]/g, ' ') + body };
    });
  } catch (error) {
    if (error instanceof SdlkitError) throw error;
    const advice = run
      ? ' It must hold gql`` templates, or be a module that this Node can run and that exports a schema.'
      : '';
    throw failure(
      'cannot-load',
      `Cannot load this file: ${messageOf(error).split('\n')[0]}${advice}`,
      { file: name },
    );
  }
}
