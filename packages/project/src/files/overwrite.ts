// A build replaces a file only if it could have written that file, or if `outputs` lists it.

import type { Compilation } from '@sdlkit/core';
import { failure } from '@sdlkit/core/internal';
import { isRecord } from '../values.ts';
import type { Dependencies } from './dependencies.ts';
import { CODE_FILE, GRAPHQL_FILE } from './glob.ts';
import { compileIfValid, findHandWrittenPart } from './hand-written.ts';
import type { Build } from './hand-written.ts';
import { parseJson, textExportedBy } from './output-module.ts';
import { PathSet } from './paths.ts';
import { displayPath, readText, statOf } from './read.ts';

const DECLARATION_FILE = /\.d\.(?:[cm]?ts|\w+\.ts)$/i;

export interface Overwrite extends Build {
  /** What the build read. */
  readonly dependencies: Dependencies;
  /** What it is about to write. */
  readonly text: string;
  /** Whether the config's `outputs` lists the target. */
  readonly isListed: boolean;
  /** Whether codegen's `generates` lists the target. Another plugin may then have written it. */
  readonly isGenerated?: boolean;
}

/** Throws if the target cannot hold a schema, or if writing it would destroy a person's work. */
export async function assertMayWrite(target: string, build: Overwrite): Promise<void> {
  if (statOf(target)?.isFile()) await assertNothingLost(target, build);
  if (DECLARATION_FILE.test(target)) {
    const message = `A declaration file holds only types, so it cannot hold a schema. Write to a ".ts" file, which has the value and its type.`;
    throw failure('unsupported-file', message, { file: displayPath(target) });
  }
}

async function assertNothingLost(target: string, build: Overwrite): Promise<void> {
  const file = displayPath(target);
  if (new PathSet(build.dependencies.files).has(target)) {
    const message = 'This file is an input of the build, and would be lost. Write to another file.';
    throw failure('output-is-input', message, { file });
  }
  if (build.isListed) return;

  const reason = await reasonToKeep(target, build);
  if (reason === undefined) return;
  const message = `This file ${reason}, so this build did not write it, and it would be lost. Write to another file. If it is an earlier output, delete it first, or list it in "outputs".`;
  throw failure('output-is-input', message, { file });
}

/** Completes the sentence "This file ...". Undefined if nothing would be lost. */
async function reasonToKeep(target: string, build: Overwrite): Promise<string | undefined> {
  // Outside the sources, the name of such a file says that it is for generated text.
  const mayHoldAnything = !build.isAmongSources && (build.isGenerated || GRAPHQL_FILE.test(target));
  const text = readIfText(target);
  if (text === undefined) return mayHoldAnything ? undefined : 'is not text';
  if (text.trim() === '' || text === build.text) return undefined;

  if (CODE_FILE.test(target)) {
    if (mayHoldAnything) return undefined;
    const exported = await textExportedBy(target, text);
    return exported !== undefined && isOutputText(exported, build) ? undefined : 'holds other code';
  }
  const json = parseJson(text);
  if (isOutputJson(json, build)) {
    const introspection = json.__schema ?? json.data;
    if (!introspection || !build.isAmongSources) return undefined;
    const content = compileIfValid([{ name: target, introspection: json as never }]);
    return content && findHandWrittenPart({ content }, build);
  }
  const content = compileIfValid(text);
  // A heading in Markdown, or a note in a script, reads as a GraphQL comment.
  const isGraphQL = content && (hasDefinitions(content) || GRAPHQL_FILE.test(target));
  if (isGraphQL) return findHandWrittenPart({ text, content }, build);
  return mayHoldAnything ? undefined : 'holds no valid schema';
}

function isOutputText(text: string, build: Overwrite): boolean {
  if (text === '' || isOutputJson(parseJson(text), build)) return true;
  const content = compileIfValid(text);
  return content !== undefined && hasDefinitions(content);
}

function hasDefinitions({ hasTypes, hasOperations }: Compilation): boolean {
  return hasTypes || hasOperations;
}

/** An introspection result, a parsed document, or a map of possible types. */
function isOutputJson(value: unknown, { options }: Overwrite): value is Record<string, unknown> {
  if (!isRecord(value)) return false;
  const result = isRecord(value.data) ? value.data : value;
  if (isRecord(result.__schema) || value.kind === 'Document') return true;
  // `{ "files": ["dist"] }` has that shape too. Only a build of such a map takes any name for a type.
  const pattern = options.output === 'possibleTypes' ? /^\w+$/ : /^[A-Z_]\w*$/;
  const isName = (name: unknown): boolean => typeof name === 'string' && pattern.test(name);
  return Object.entries(value).every(
    ([name, types]) => isName(name) && Array.isArray(types) && types.every(isName),
  );
}

function readIfText(path: string): string | undefined {
  try {
    return readText(path).text;
  } catch {
    return undefined;
  }
}
