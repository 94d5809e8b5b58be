import type { DocumentNode } from 'graphql';
import type { Reporter } from '../diagnostics/reporter.ts';
import { plainCopy } from '../input/copy.ts';
import { indexSchema, rootTypeNames } from '../merge/definitions.ts';
import type { ResolvedOptions } from '../options/defaults.ts';
import { definitionName } from '../order/sort.ts';
import { groupBy } from '../syntax/group-by.ts';
import { OperationType } from '../syntax/kinds.ts';
import { identityOf, isSystem } from '../syntax/nodes.ts';
import { printMinified } from '../syntax/spelling/minify.ts';
import type { MinifyOptions } from '../syntax/spelling/minify.ts';
import { completeSchema } from '../transform/complete.ts';
import { graphcacheSchemaOf } from './graphcache.ts';
import { introspect } from './introspection.ts';
import { possibleTypesOf } from './possible-types.ts';
import { printPretty } from './pretty.ts';

type OutputOptions = ResolvedOptions & MinifyOptions;

/** The document in the form that the options ask for, within their budget. `texts` are the input's. */
export function printOutput(
  document: DocumentNode,
  options: ResolvedOptions,
  texts: readonly string[],
  reporter: Reporter,
): string {
  // The canonical form does not depend on how the input was spelled.
  const style: OutputOptions = options.normalize
    ? { ...options, descriptions: options.descriptions !== false && 'block' }
    : { ...options, texts };
  const code = printForm(document, style, reporter);
  if (options.maxBytes !== undefined) {
    checkBudget(code, options.maxBytes, document, style, reporter);
  }
  reporter.throwIfFailed();
  return code;
}

/** Each type's share of the minified SDL in bytes, largest first. */
function measureTypes(
  document: DocumentNode,
  options: OutputOptions,
): { name: string; bytes: number }[] {
  const groups = groupBy(document.definitions, (node) =>
    isSystem(node) ? identityOf(node) || 'schema' : definitionName(node) || 'query',
  );
  return [...groups]
    .map(([name, definitions]) => ({
      name,
      bytes: byteLength(printMinified({ ...document, definitions }, options)),
    }))
    .toSorted((a, b) => b.bytes - a.bytes);
}

function printForm(document: DocumentNode, options: OutputOptions, reporter: Reporter): string {
  const { output, minify, indent } = options;
  if (output === 'sdl') {
    return minify ? printMinified(document, options) : printPretty(document, options);
  }
  const json = jsonOf(document, options, reporter);
  // Which quotes a description had is spelling, which the canonical form does not record.
  const replacer = options.normalize
    ? (key: string, value: unknown) => (key === 'block' ? undefined : value)
    : undefined;
  return minify
    ? JSON.stringify(json, replacer)
    : `${JSON.stringify(json, replacer, indent === 'tab' ? '\t' : indent)}\n`;
}

function jsonOf(document: DocumentNode, options: OutputOptions, reporter: Reporter): object {
  const { output } = options;
  const descriptions = options.descriptions !== false;
  if (output === 'document') return plainCopy(document, { descriptions });
  const schema = indexSchema(document);
  if (output === 'possibleTypes') return possibleTypesOf(completeSchema(schema).definitions);

  const roots = rootTypeNames(schema.definitions);
  if (!roots.has(OperationType.QUERY)) {
    const form = output === 'graphcache' ? "Graphcache's schema" : 'Introspection';
    const message = `${form} needs a query root, and this input has none. Build the whole schema, not a part of it.`;
    reporter.error('no-query-root', message, document.definitions[0]);
    reporter.throwIfFailed();
  }
  return output === 'graphcache'
    ? graphcacheSchemaOf(completeSchema(schema).definitions, roots)
    : introspect(schema, { descriptions, lean: options.minify });
}

function checkBudget(
  code: string,
  budget: number,
  document: DocumentNode,
  options: OutputOptions,
  reporter: Reporter,
): void {
  const bytes = byteLength(code);
  if (bytes <= budget) return;
  const largest = measureTypes(document, options).slice(0, 10);
  const ways = [
    !options.minify && 'set `minify`',
    options.descriptions !== false && 'set `descriptions: false`',
    'filter out more',
  ];
  reporter.error(
    'too-many-bytes',
    `The output takes ${bytes} bytes, ${bytes - budget} over maxBytes (${budget}). ` +
      `The largest types, in bytes of minified SDL: ${largest.map((type) => `${type.name} ${type.bytes}`).join(', ')}. ` +
      `To fit, ${ways.filter(Boolean).join(', or ')}.`,
  );
}

function byteLength(text: string): number {
  return new TextEncoder().encode(text).length;
}
