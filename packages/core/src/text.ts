import type { DocumentNode } from 'graphql';
import { failure } from './diagnostics/diagnostic.ts';
import { Reporter } from './diagnostics/reporter.ts';
import { BOOLEAN, checkOptions, describe, FORMAT_RULES } from './options/check.ts';
import { isSourceFile } from './options/rules.ts';
import type { FormatOptions, SourceFile } from './options/types.ts';
import { normalizeDocument } from './order/normalize.ts';
import { sortDocument } from './order/sort.ts';
import type { TriviaOptions } from './syntax/comments.ts';
import { mapPieces, parseFile } from './syntax/parse.ts';
import { printMinified } from './print/minify.ts';
import { printPretty } from './print/pretty.ts';

/**
 * Formats a schema or operations. The result means the same, keeps every comment, and does not
 * change when formatted again.
 *
 * @example
 * format('type Query { me: User }'); // 'type Query {\n  me: User\n}\n'
 */
export function format(source: string | SourceFile, options: FormatOptions = {}): string {
  return formatFile(isSourceFile(source) ? source : checkText(source), options);
}

/**
 * The shortest spelling of a document.
 *
 * @example
 * minify('type Query {\n  me: User\n}'); // 'type Query{me:User}'
 */
export function minify(source: string, options: { descriptions?: false | undefined } = {}): string {
  checkOptions(options, { descriptions: FORMAT_RULES.descriptions });
  const document = parseFile(checkText(source), new Reporter());
  return printMinified(document, { ...options, texts: [source] });
}

/**
 * The canonical form: any two texts of one schema give the same bytes.
 *
 * @example
 * normalize('extend type A { a: ID } type A { b: ID }', { minify: true }); // 'type A{a:ID b:ID}'
 */
export function normalize(source: string, options: { minify?: boolean | undefined } = {}): string {
  checkOptions(options, { minify: BOOLEAN });
  const document = normalizeDocument(parseFile(checkText(source), new Reporter()));
  return options.minify ? printMinified(document) : printPretty(document, {});
}

/** `format`, with a file name in its errors. */
export function formatFile(file: string | SourceFile, options: FormatOptions): string {
  checkOptions(options, FORMAT_RULES);
  const { sort } = options;
  const print = (document: DocumentNode): string =>
    printPretty(sortDocument(document, sort), options);
  const trivia = triviaFor(options);
  if (sort && sort !== 'fields') return print(parseFile(file, new Reporter(), trivia));
  return mapPieces(file, trivia, print).join('\n');
}

export function triviaFor({
  comments = true,
  descriptions,
  wrapDirectives = false,
}: FormatOptions): TriviaOptions {
  // Text left as typed would keep the descriptions in it.
  return { comments, verbatim: descriptions !== false, prettier: wrapDirectives };
}

export function checkText(source: unknown): string {
  if (typeof source === 'string') return source;
  throw failure('invalid-input', `Expected GraphQL text in a string, not ${describe(source)}.`);
}
