import { isSchema } from 'graphql';
import type { DocumentNode } from 'graphql';
import { failure } from '../diagnostics/diagnostic.ts';
import { sourceTextOf } from '../diagnostics/position.ts';
import type { SourceText } from '../diagnostics/position.ts';
import type { Reporter } from '../diagnostics/reporter.ts';
import { describe } from '../options/check.ts';
import { isRecord, isSourceFile } from '../options/rules.ts';
import type { TriviaOptions } from '../syntax/comments.ts';
import { groupBy } from '../syntax/group-by.ts';
import { Kind } from '../syntax/kinds.ts';
import { checkSize } from '../syntax/limits.ts';
import { NONE } from '../syntax/nodes.ts';
import { textOfDocument } from '../syntax/parse-source.ts';
import { parseText } from '../syntax/parse.ts';
import { adoptDocument } from './adopt.ts';
import { documentFromSchema } from './from-schema.ts';
import { isIntrospected, isIntrospectionResult } from './introspected.ts';
import { documentFromIntrospection } from './introspection.ts';
import { joinComments } from './join-comments.ts';
import type { Input, Source, SourceNotes } from '../options/sources.ts';

/** An input as documents, one for each file. */
export interface Files {
  readonly documents: readonly DocumentNode[];
  /** The text of the files that have one. */
  readonly texts: readonly string[];
  /** The names of the sources that cannot have directive uses. */
  readonly introspected: readonly string[];
  /** By text, so that a part of the input need not be parsed again. */
  readonly parsed: ReadonlyMap<string, { source: SourceText; document: DocumentNode }>;
}

/** `whole` is an input that was read before, with the same `trivia`, by a run that the reporter knows. */
export function readInput(
  input: Input,
  reporter: Reporter,
  trivia: TriviaOptions | undefined,
  whole?: Files,
): Files {
  const sources = typeof input === 'string' ? [input] : isSourceList(input) ? input : undefined;
  if (sources === undefined) {
    const documents = readTree(input);
    const introspected = isIntrospected(input, documents[0]) ? ['input'] : NONE;
    return { documents, texts: NONE, introspected, parsed: new Map() };
  }
  const texts = sources.map(textOf);
  const written = texts.filter((text) => text !== undefined);
  checkSize(written);

  // Where there are several files, `#import` lines have done their job.
  if (trivia && sources.length > 1) trivia = { ...trivia, dropsImports: true };
  const parsed = new Map<string, { source: SourceText; document: DocumentNode }>();
  const documents = sources.map((each, index) => {
    if (typeof each !== 'string' && !isSourceFile(each)) {
      return adoptDocument(documentOf(each), each, reporter.sources, trivia);
    }
    const source = texts[index] as SourceText;
    const known = whole?.parsed.get(source.body);
    if (known && isSamePlace(known.source, source)) return known.document;
    const document = parseText(source, reporter, trivia);
    parsed.set(source.body, { source, document });
    return document;
  });
  return {
    documents: documents.length > 1 ? joinComments(documents) : documents,
    texts: written.map(({ body }) => body),
    introspected: sources.flatMap((each, index) => {
      if (typeof each === 'string') return NONE;
      const isLive = 'schema' in each && isIntrospected(each.schema, documents[index]);
      return isLive || each.introspected || 'introspection' in each ? each.name : NONE;
    }),
    parsed,
  };
}

/** Reports what the code that loaded the sources found. What it could not read might hold a mark. */
export function reportLoadProblems(
  lists: readonly unknown[],
  hasFilter: boolean,
  reporter: Reporter,
): void {
  for (const source of lists.filter(Array.isArray).flat() as SourceNotes[]) {
    const isError = hasFilter && source.incomplete;
    for (const diagnostic of source.diagnostics ?? NONE) {
      reporter.add(isError ? { ...diagnostic, severity: 'error' } : diagnostic);
    }
  }
}

function readTree(input: unknown): DocumentNode[] {
  if (isDocument(input)) {
    // `concatAST` leaves each definition the source that it came from.
    const files = groupBy(input.definitions, (node) => node.loc?.source);
    return [...files.values()].map((definitions) => ({ kind: Kind.DOCUMENT, definitions }));
  }
  if (isSchema(input)) return [documentFromSchema(input)];
  if (isIntrospectionResult(input)) return [documentFromIntrospection(input)];
  throw failure(
    'invalid-input',
    `Expected a string, a DocumentNode, a GraphQLSchema, an introspection result or a list of { name, body }, not ${describe(input)}.`,
  );
}

function documentOf(source: Exclude<Source, { body: string }>): DocumentNode {
  if ('document' in source) return source.document;
  if ('schema' in source) return documentFromSchema(source.schema);
  return documentFromIntrospection(source.introspection, source.name);
}

function textOf(source: string | Source): SourceText | undefined {
  if (typeof source === 'string' || isSourceFile(source)) return sourceTextOf(source);
  return 'document' in source ? textOfDocument(source.document) : undefined;
}

function isSamePlace(a: SourceText, b: SourceText): boolean {
  const { line, column } = a.locationOffset;
  return a.name === b.name && line === b.locationOffset.line && column === b.locationOffset.column;
}

function isSourceList(input: unknown): input is readonly Source[] {
  return Array.isArray(input) && input.every(isSource);
}

function isSource(value: unknown): boolean {
  if (!isRecord(value) || typeof value.name !== 'string') return false;
  if (isSourceFile(value)) return true;
  if ('document' in value) return isDocument(value.document);
  return 'schema' in value ? isSchema(value.schema) : isRecord(value.introspection);
}

function isDocument(value: unknown): value is DocumentNode {
  return isRecord(value) && value.kind === Kind.DOCUMENT && Array.isArray(value.definitions);
}
