import { isExecutable, printMinified } from '@sdlkit/core/internal';
import { Kind, visit } from 'graphql';
import type { DefinitionNode, DocumentNode, ExecutableDefinitionNode } from 'graphql';
import { literal } from './literal.ts';

export interface OperationsModule {
  readonly code: string;
  readonly names: readonly string[];
}

/** The keys of a `DocumentNode`. No operation of that name may take their place on one. */
const DOCUMENT_KEYS = ['kind', 'definitions', 'loc'];

// `gql` reads `loc.source.body` when a document is interpolated into another.
const JOIN = `const join = (...parts) => {
  const body = parts.map((part) => part[1]).join("");
  return { kind: "Document", definitions: parts.map((part) => part[0]), loc: { start: 0, end: body.length, source: { body } } };
};`;

/**
 * A module with the whole document as its default, and a document for each of `own` that holds the
 * fragments it needs. Every export is a pure call, so bundlers drop the unused ones.
 */
export function operationsModule(
  document: DocumentNode,
  own: (definition: ExecutableDefinitionNode) => boolean,
  { requirable }: { requirable: boolean },
): OperationsModule {
  const { definitions } = document;
  const ids = new Map(definitions.map((node, index) => [node, `part${index}`]));
  const join = (nodes: readonly DefinitionNode[]): string =>
    `/* @__PURE__ */ join(${nodes.map((node) => ids.get(node)).join(', ')})`;
  const needs = fragmentsNeeded(definitions.filter(isExecutable));

  // An operation and a fragment may share a name. The operation gets the export.
  const exported = new Map<string, DefinitionNode[]>();
  for (const node of definitions.filter(isExecutable).filter(own)) {
    const name = node.name?.value;
    if (
      name &&
      name !== 'default' &&
      (node.kind === Kind.OPERATION_DEFINITION || !exported.has(name))
    )
      exported.set(name, needs(node));
  }
  const names = [...exported.keys()];
  // graphql-tag/loader also hangs the named documents on the default one.
  const properties = names.flatMap((name, index) =>
    DOCUMENT_KEYS.includes(name) ? [] : `[${literal(name)}]: { value: named${index} }`,
  );
  // With these, what `require` returns is itself a document, as it is with graphql-tag/loader.
  const spread = requirable ? DOCUMENT_KEYS.filter((key) => !exported.has(key)) : [];

  // Locals have made-up names, so an operation called `delete` or `Object` clashes with nothing.
  const lines = [
    JOIN,
    ...definitions.map(
      (node, index) =>
        `const part${index} = [${literal(node)}, ${literal(bodyOf(node, definitions[index - 1]))}];`,
    ),
    ...[...exported.values()].map((nodes, index) => `const named${index} = ${join(nodes)};`),
    `const all = /* @__PURE__ */ Object.defineProperties(${join(definitions)}, { ${properties.join(', ')} });`,
    ...spread.map((key) => `export const ${key} = /* @__PURE__ */ Reflect.get(all, "${key}");`),
    `export { ${['all as default', ...names.map((name, index) => `named${index} as ${name}`)].join(', ')} };`,
  ];
  return { code: `${lines.join('\n')}\n`, names };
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
