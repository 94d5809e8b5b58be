import { isExecutable, printMinified } from '@sdlkit/core/internal';
import { Kind, visit } from 'graphql';
import type { DefinitionNode, DocumentNode, ExecutableDefinitionNode } from 'graphql';
import { literal } from './literal.ts';
import { printNodes } from './nodes.ts';

export interface OperationsModule {
  readonly code: string;
  readonly names: readonly string[];
}

/** The keys of a `DocumentNode`. No operation of that name may take their place on one. */
const DOCUMENT_KEYS = ['kind', 'definitions', 'loc'];

/**
 * A module with the whole document as its default, and a document for each of `own` that holds the
 * fragments it needs. Making them has no side effects, so bundlers drop the unused ones.
 */
export function operationsModule(
  document: DocumentNode,
  own: (definition: ExecutableDefinitionNode) => boolean,
  { requirable }: { requirable: boolean },
): OperationsModule {
  const { definitions } = document;
  const exported = namedDocuments(definitions.filter(isExecutable), own);
  const names = [...exported.keys()];
  const { helpers, expressions } = printNodes(definitions);
  const bodies = definitions.map((node, index) => bodyOf(node, definitions[index - 1]));
  const indexes = new Map(definitions.map((node, index) => [node, index]));

  // `gql` reads `loc.source.body` when a document is interpolated into another.
  const documentOf = (nodes: readonly DefinitionNode[]): string => {
    const parts = nodes.map((node) => indexes.get(node) as number);
    const list = (prefix: string): string => parts.map((index) => prefix + index).join(', ');
    const end = parts.reduce((sum, index) => sum + (bodies[index]?.length ?? 0), 0);
    const body = parts.length === 1 ? list('body') : `/* @__PURE__ */ [${list('body')}].join("")`;
    return `{ kind: "Document", definitions: [${list('definition')}], loc: { start: 0, end: ${end}, source: { body: ${body} } } }`;
  };
  const named = [...exported.values()].map(documentOf);
  const everything = documentOf(definitions);
  const twin = named.indexOf(everything);
  const whole = twin === -1 ? everything : `{ ...named${twin} }`;
  // graphql-tag/loader also hangs the named documents on the default one.
  const properties = names.flatMap((name, index) =>
    DOCUMENT_KEYS.includes(name) ? [] : `[${literal(name)}]: { value: named${index} }`,
  );
  // With these, what `require` returns is itself a document, as it is with graphql-tag/loader.
  const spread = requirable ? DOCUMENT_KEYS.filter((key) => !exported.has(key)) : [];

  // Locals have made-up names, so an operation called `delete` or `Object` clashes with nothing.
  const locals = [
    ...helpers,
    ...expressions.map((code, index) => `const definition${index} = ${code};`),
    ...bodies.map((body, index) => `const body${index} = ${literal(body)};`),
  ];
  // Most files hold one operation. In a scope of their own, their locals minify to the same short
  // names in every module of a bundle, which compresses well.
  const isSingle = named.length === 1 && twin === 0;
  const lines = [
    ...(isSingle
      ? ['const named0 = /* @__PURE__ */ (() => {', ...locals, `return ${named[0]};`, '})();']
      : [...locals, ...named.map((code, index) => `const named${index} = ${code};`)]),
    `const all = /* @__PURE__ */ (() => Object.defineProperties(${whole}, { ${properties.join(', ')} }))();`,
    ...spread.map((key) => `export const ${key} = /* @__PURE__ */ Reflect.get(all, "${key}");`),
    `export { ${['all as default', ...names.map((name, index) => `named${index} as ${name}`)].join(', ')} };`,
  ];
  return { code: `${lines.join('\n')}\n`, names };
}

/** The definitions of each named export. If an operation and a fragment share a name, the operation gets it. */
function namedDocuments(
  definitions: readonly ExecutableDefinitionNode[],
  own: (definition: ExecutableDefinitionNode) => boolean,
): Map<string, DefinitionNode[]> {
  const needs = fragmentsNeeded(definitions);
  const documents = new Map<string, DefinitionNode[]>();
  for (const node of definitions.filter(own)) {
    const name = node.name?.value;
    if (name === undefined || name === 'default') continue;
    if (node.kind === Kind.OPERATION_DEFINITION || !documents.has(name)) {
      documents.set(name, needs(node));
    }
  }
  return documents;
}

/** Gives a definition, then the fragments that it spreads, nearest first. */
function fragmentsNeeded(
  definitions: readonly ExecutableDefinitionNode[],
): (node: ExecutableDefinitionNode) => DefinitionNode[] {
  const fragments = new Map(
    definitions
      .filter(({ kind }) => kind === Kind.FRAGMENT_DEFINITION)
      .map((node) => [node.name?.value, node]),
  );
  const spreads = new Map<DefinitionNode, ExecutableDefinitionNode[]>();
  for (const node of definitions) {
    const found: ExecutableDefinitionNode[] = [];
    visit(node, {
      FragmentSpread: ({ name }) => void found.push(...[fragments.get(name.value) ?? []].flat()),
    });
    spreads.set(node, found);
  }
  return (node) => {
    const needed = new Set([node]);
    for (const each of needed) for (const fragment of spreads.get(each) ?? []) needed.add(fragment);
    return [...needed];
  };
}

/** Bodies are joined end to end. Only a type definition can end in a word, or wait for a `{`. */
function bodyOf(node: DefinitionNode, previous: DefinitionNode | undefined): string {
  const text = printMinified(node);
  if (!isExecutable(node)) return `${text} `;
  return previous && !isExecutable(previous) && text.startsWith('{') ? `query${text}` : text;
}
