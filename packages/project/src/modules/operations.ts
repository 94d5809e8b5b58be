import { build } from '@sdlkit/core';
import type { BuildOptions } from '@sdlkit/core';
import { isExecutableDefinitionNode, Kind } from 'graphql';
import type { DefinitionNode, DocumentNode } from 'graphql';
import { literal } from './literal.ts';
import type { NamedExports } from './named-exports.ts';
import { printNodes } from './nodes.ts';
import { DOCUMENT_KEYS } from './syntax.ts';
import type { ModuleCode } from './syntax.ts';

// In both kinds of module, making an export has no side effects, so bundlers drop the unused ones.
// Locals have made-up names, so an operation called `delete` or `Object` clashes with nothing.

/** A module with the whole document as its default export, and a document for each name. */
export function documentsModule({ definitions }: DocumentNode, exported: NamedExports): ModuleCode {
  const { helpers, expressions } = printNodes(definitions);
  const bodies = definitions.map((node, index) => bodyOf(node, definitions[index - 1]));
  const indexes = new Map(definitions.map((node, index) => [node, index]));

  // `gql` reads `loc.source.body` when a document is interpolated into another.
  const documentOf = (nodes: readonly DefinitionNode[]): string => {
    const parts = nodes.map((node) => indexes.get(node) as number);
    const list = parts.map((index) => `definition${index}`).join(', ');
    const end = parts.reduce((sum, index) => sum + (bodies[index]?.length ?? 0), 0);
    return `{ kind: "Document", definitions: [${list}], loc: { start: 0, end: ${end}, source: { body: ${joined(parts, '')} } } }`;
  };
  const documents = [...exported.values()].map(documentOf);
  const everything = documentOf(definitions);
  const sameAsWhole = documents.indexOf(everything);
  const whole = sameAsWhole === -1 ? everything : `{ ...named${sameAsWhole} }`;
  // graphql-tag/loader also hangs the named documents on the default one.
  const named = localsOf(exported);
  const properties = [...named]
    .filter(([name]) => !DOCUMENT_KEYS.includes(name))
    .map(([name, local]) => `[${literal(name)}]: { value: ${local} }`);

  const locals = [
    ...helpers,
    ...declare('definition', expressions),
    ...declare('body', bodies.map(literal)),
  ];
  // Most files hold one operation. In a scope of their own, their locals minify to the same short
  // names in every module of a bundle, which compresses well.
  const isSingle = documents.length === 1 && sameAsWhole === 0;
  const statements = [
    ...(isSingle
      ? ['const named0 = /* @__PURE__ */ (() => {', ...locals, `return ${everything};`, '})();']
      : [...locals, ...declare('named', documents)]),
    `const all = /* @__PURE__ */ (() => Object.defineProperties(${whole}, { ${properties.join(', ')} }))();`,
  ];
  return { statements, main: 'all', named, isDocument: true };
}

/** A module with the whole text as its default export, and a string for each name. */
export function stringsModule(
  text: string,
  exported: NamedExports,
  options: Omit<BuildOptions, 'filter'>,
): ModuleCode {
  const nodes = [...new Set([...exported.values()].flat())];
  const { minify, style, indent, tabWidth, printWidth } = options;
  const { descriptions, wrapDirectives, bracketSpacing } = options;
  const layout = {
    minify,
    style,
    indent,
    tabWidth,
    printWidth,
    descriptions,
    wrapDirectives,
    bracketSpacing,
  };
  const bodies = nodes.map((node) => printDefinition(node, layout));
  const indexes = new Map(nodes.map((node, index) => [node, index]));
  const lists = [...exported.values()].map((list) => list.map((node) => indexes.get(node) ?? 0));
  const separator = minify ? '' : '\n';
  const textOf = (parts: number[]): string => parts.map((index) => bodies[index]).join(separator);
  const sameAsWhole = lists.findIndex((parts) => textOf(parts) === text);
  // A fragment is written once, however many exports need it.
  const strings = lists.map((parts) => joined(parts, separator));
  return {
    statements: [
      ...declare('body', bodies.map(literal)),
      ...declare('named', strings),
      `const all = ${sameAsWhole === -1 ? literal(text) : `named${sameAsWhole}`};`,
    ],
    main: 'all',
    named: localsOf(exported),
    isDocument: false,
  };
}

function declare(prefix: string, expressions: readonly string[]): string[] {
  return expressions.map((code, index) => `const ${prefix}${index} = ${code};`);
}

function localsOf(exported: NamedExports): Map<string, string> {
  return new Map([...exported.keys()].map((name, index) => [name, `named${index}`]));
}

function joined(parts: readonly number[], separator: string): string {
  const list = parts.map((index) => `body${index}`).join(', ');
  return parts.length === 1 ? list : `/* @__PURE__ */ [${list}].join(${literal(separator)})`;
}

/** Bodies are joined end to end. Only a type definition can end in a word, or wait for a `{`. */
function bodyOf(node: DefinitionNode, previous: DefinitionNode | undefined): string {
  const text = printDefinition(node, { minify: true });
  if (!isExecutableDefinitionNode(node)) return `${text} `;
  const followsType = previous !== undefined && !isExecutableDefinitionNode(previous);
  return followsType && text.startsWith('{') ? `query${text}` : text;
}

function printDefinition(node: DefinitionNode, options: BuildOptions): string {
  return build({ kind: Kind.DOCUMENT, definitions: [node] }, options).code;
}
