// The functions from text to text. Nothing that this file imports may load graphql.
import { failure } from './diagnostics/diagnostic.ts';
import { checkOptions, describe } from './options/check.ts';
import { withDefaults } from './options/defaults.ts';
import { isSourceFile } from './options/rules.ts';
import { OPTIONS } from './options/table.ts';
import type { FormatOptions, SourceFile } from './options/types.ts';
import { normalizeDocument } from './order/normalize.ts';
import { sortDocument, sortMembers } from './order/sort.ts';
import { Printer, printPretty } from './print/pretty.ts';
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
  checkOptions(options, OPTIONS.format);
  const resolved = withDefaults(options);
  const { sort } = resolved;
  const trivia = triviaFor(resolved);
  if (sort === true || sort === 'definitions') {
    return printPretty(sortDocument(parseFile(file, trivia), sort), resolved);
  }
  const printer = new Printer(resolved);
  const closing = forEachDefinition(file, trivia, (definition) =>
    printer.definition(sort ? sortMembers(definition) : definition),
  );
  return printer.finish(closing);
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
