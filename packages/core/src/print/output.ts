import { OperationTypeNode } from 'graphql';
import type { DocumentNode } from 'graphql';
import { groupBy, indexDefinitions, rootTypeNames } from '../merge/definitions.ts';
import { identityOf, isSystem } from '../syntax/nodes.ts';
import type { Reporter } from '../diagnostics/reporter.ts';
import type { BuildOptions } from '../options/types.ts';
import { definitionName } from '../order/sort.ts';
import { introspect } from './introspection.ts';
import { printMinified } from './minify.ts';
import type { MinifyOptions } from './minify.ts';
import { plainCopy } from './plain.ts';
import { printPretty } from './pretty.ts';

export type OutputOptions = BuildOptions & MinifyOptions;

/** The document in the form that the options ask for, within their budget. */
export function printOutput(
  document: DocumentNode,
  options: OutputOptions,
  reporter: Reporter,
): string {
  if (
    options.output === 'introspection' &&
    !rootTypeNames(indexDefinitions(document)).has(OperationTypeNode.QUERY)
  ) {
    const message =
      'Introspection needs a query root, and this input has none. Build the whole schema, not a part of it.';
    reporter.error('no-query-root', message, document.definitions[0]);
    reporter.throwIfFailed();
  }
  const code = printForm(document, options);
  if (options.maxBytes !== undefined) {
    checkBudget(code, options.maxBytes, document, options, reporter);
  }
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

function printForm(document: DocumentNode, options: OutputOptions): string {
  const { output = 'sdl', minify = false, indent = 2 } = options;
  if (output === 'sdl') {
    return minify ? printMinified(document, options) : printPretty(document, options);
  }
  const descriptions = options.descriptions !== false;
  const json =
    output === 'document'
      ? plainCopy(document, descriptions)
      : introspect(document, { descriptions, lean: minify });
  // Which quotes a description had is spelling, which the canonical form does not record.
  const replacer = options.normalize
    ? (key: string, value: unknown) => (key === 'block' ? undefined : value)
    : undefined;
  return minify
    ? JSON.stringify(json, replacer)
    : `${JSON.stringify(json, replacer, indent === 'tab' ? '\t' : indent)}\n`;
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
