// The functions from text to text. Nothing that this file imports may load graphql.
import { failure } from './diagnostics/diagnostic.ts';
import { checkOptions, describe } from './options/check.ts';
import { sortsDefinitions, withDefaults } from './options/defaults.ts';
import type { ResolvedOptions } from './options/defaults.ts';
import { isSourceFile } from './options/rules.ts';
import { OPTIONS } from './options/table.ts';
import type { FormatOptions, SourceFile } from './options/types.ts';
import { normalizeDocument } from './order/normalize.ts';
import { sortDocument, sortMembers } from './order/sort.ts';
import { Layout } from './print/layout.ts';
import { Printer, printPretty, writeDocument } from './print/pretty.ts';
import type { Writer } from './print/writer.ts';
import { triviaFor } from './syntax/comments.ts';
import { forEachDefinition, parseFile } from './syntax/parse.ts';
import { Minifier, printMinified } from './syntax/spelling/minify.ts';

/**
 * Formats a schema or operations. The result means the same, keeps every comment, and does not
 * change when formatted again. Give `{ name, body }` to get a file name in errors.
 *
 * @example
 * format('type Query { me: User }'); // 'type Query {\n  me: User\n}\n'
 */
export function format(source: string | SourceFile, options: FormatOptions = {}): string {
  const file = isSourceFile(source) ? source : checkText(source);
  return formatWith(file, options, (resolved) => new Layout(resolved)).finish();
}

/** Formats into a writer of the caller's, and returns that writer. */
export function formatWith<W extends Writer>(
  file: string | SourceFile,
  options: FormatOptions,
  createWriter: (options: ResolvedOptions) => W,
): W {
  checkOptions(options, OPTIONS.format);
  const resolved = withDefaults(options);
  const out = createWriter(resolved);
  const { sort } = resolved;
  const trivia = triviaFor(resolved);
  if (sortsDefinitions(resolved)) {
    writeDocument(sortDocument(parseFile(file, trivia), sort), resolved, out);
    return out;
  }
  const printer = new Printer(resolved, out);
  const closing = forEachDefinition(file, trivia, (definition) =>
    printer.definition(sort ? sortMembers(definition) : definition),
  );
  printer.finish(closing);
  return out;
}

/**
 * The shortest spelling of a document.
 *
 * @example
 * minify('type Query {\n  me: User\n}'); // 'type Query{me:User}'
 */
export function minify(
  source: string,
  options: {
    /** `false` drops descriptions. */
    descriptions?: false | undefined;
  } = {},
): string {
  checkOptions(options, { descriptions: OPTIONS.format.descriptions });
  const minifier = new Minifier({ ...options, texts: [checkText(source)] });
  forEachDefinition(source, undefined, (definition) => minifier.definition(definition));
  return minifier.finish();
}

/**
 * The canonical form: any two texts of one schema give the same bytes.
 *
 * @example
 * normalize('extend type A { a: ID } type A { b: ID }', { minify: true }); // 'type A{a:ID b:ID}'
 */
export function normalize(
  source: string,
  options: {
    /** Write the shortest spelling. */
    minify?: boolean | undefined;
  } = {},
): string {
  checkOptions(options, { minify: OPTIONS.build.minify });
  const document = normalizeDocument(parseFile(checkText(source)));
  return options.minify ? printMinified(document) : printPretty(document, withDefaults({}));
}

export function checkText(source: unknown): string {
  if (typeof source === 'string') return source;
  throw failure('invalid-input', `Expected GraphQL text in a string, not ${describe(source)}.`);
}
