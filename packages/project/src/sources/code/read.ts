import { SdlkitError } from '@sdlkit/core';
import { parseSource } from '@sdlkit/core/internal';
import { displayPath, readText, statOf } from '../../files/read.ts';
import { SizeLimit } from '../../files/size.ts';
import type { LoadedSource, LoadedText } from '../source.ts';
import { Constants } from './constants.ts';
import type { CodeContext } from './constants.ts';
import { mayHaveTemplates } from './file.ts';
import type { CodeFile } from './file.ts';
import { ModuleRunner } from './module.ts';
import { findStringCalls } from './string-calls.ts';
import { TemplateReader } from './templates.ts';

const EXPORTS_SCHEMA =
  /\bexport\s+(?:default\s+(?![\s`])|(?:const|let|var)\s+schema\b|\{[^}]*\b(?:schema|default)\b)|\bmodule\.exports\b|\bexports\.(?:schema|default)\b/;

/**
 * The templates of code files, each on its true line. A schema file that has none, or none that can
 * be read, is run for the schema that it exports. A file of operations is never run.
 */
export async function readCode(
  paths: readonly string[],
  kind: 'schema' | 'operations',
  context: CodeContext & { readonly named: ReadonlySet<string> },
): Promise<LoadedSource[]> {
  const toParse = findFilesToParse(paths);
  const constants = new Constants(context);
  const reader = new TemplateReader(constants, kind);
  const runner = new ModuleRunner(context.dependencies);
  const run = async (path: string): Promise<LoadedSource[]> =>
    kind === 'schema' ? runner.run(path) : [];

  const readFile = async (path: string): Promise<LoadedSource[]> => {
    let file: CodeFile;
    let templates: LoadedText[];
    try {
      file = await constants.open(path);
      templates = await reader.read(file);
      for (const each of templates) if (each.incomplete) checkSyntax(each);
    } catch (error) {
      if (!(error instanceof SdlkitError) || error.diagnostics[0]?.code === 'too-large') {
        throw error;
      }
      const exported = await run(path).catch(() => []);
      if (exported.length > 0) return exported;
      throw error;
    }
    if (templates.length === 0 && kind === 'schema') return run(path);
    // A `#graphql` string is often only one of the things that the exported schema is made from.
    const isInput =
      file.hasOnlyMarkers &&
      (EXPORTS_SCHEMA.test(file.text) ||
        (templates.some((each) => each.incomplete) && /\bexport\b.*\btypeDefs\b/.test(file.text)));
    const exported = isInput ? await run(path) : [];
    return exported.length > 0 ? exported : [...templates, ...findStringCalls(file)];
  };

  const sources = new Set<LoadedSource>();
  try {
    for (const path of paths) {
      const found = await (toParse.has(path) ? readFile(path) : run(path));
      if (found.length === 0 && kind === 'schema' && context.named.has(path)) {
        found.push(withoutSchema(path));
      }
      for (const source of found) sources.add(source);
    }
  } finally {
    await runner.close();
  }
  const parts = reader.parts();
  return [...sources].filter((source) => !parts.has(source));
}

/** These files stay in memory, so they count against the limit. The rest of an app's code does not. */
function findFilesToParse(paths: readonly string[]): Set<string> {
  const limit = new SizeLimit();
  const found = new Set<string>();
  for (const path of paths) {
    try {
      if (!mayHaveTemplates(readText(path).text)) continue;
    } catch {
      // Opening it reports the problem.
    }
    limit.add(statOf(path)?.size ?? 0, displayPath(path));
    found.add(path);
  }
  return found;
}

/** Where the gap breaks the syntax, the gap is the error to show. */
function checkSyntax(source: LoadedText): void {
  try {
    void parseSource(source).document;
  } catch {
    throw new SdlkitError(
      (source.diagnostics ?? []).map((each) => ({ ...each, severity: 'error' })),
    );
  }
}

function withoutSchema(path: string): LoadedText {
  const name = displayPath(path);
  const message =
    'This file has no GraphQL template, and exports no schema as "default", "schema" or "typeDefs".';
  const diagnostics = [{ severity: 'warning', code: 'empty-source', message, file: name } as const];
  return { name, path, body: '', size: 0, diagnostics };
}
