import { Kind } from 'graphql';
import type { DirectiveNode, DocumentNode, ValueNode } from 'graphql';
import {
  argumentOf,
  asDefinition,
  identityOf,
  isExtension,
  isSystem,
  keywordOf,
  NONE,
  stringOf,
} from '../syntax/nodes.ts';
import type { SystemNode } from '../syntax/nodes.ts';

/** The names that federation goes by in one schema. */
export interface Federation {
  /** Takes `Type` or `@directive`. */
  readonly isPlumbing: (identity: string) => boolean;
  readonly inaccessible: ReadonlySet<string>;
}

/** What Federation 1 provides without a `@link`, and what subgraph libraries add. */
const IMPLICIT = [
  '@key',
  '@external',
  '@requires',
  '@provides',
  '@extends',
  '@tag',
  '@inaccessible',
  '_Any',
  '_Entity',
  '_Service',
  '_FieldSet',
];

/** What Federation 2 adds. A schema that defines one of these without importing it means its own. */
const STANDARD = [
  '@link',
  '@shareable',
  '@override',
  '@composeDirective',
  '@interfaceObject',
  '@authenticated',
  '@requiresScopes',
  '@policy',
  '@context',
  '@fromContext',
  '@cost',
  '@listSize',
  '@cacheTag',
  'FieldSet',
];

const APOLLO_SPEC = /^https?:\/\/specs\.apollo\.dev\/([\w-]+)\/v\d/;

export const ENTRY_POINTS = ['_entities', '_service'] as const;

/** Reads the schema's `@link` and `@core` directives, with their renames. */
export function readFederation(document: DocumentNode): Federation {
  const nodes = document.definitions.filter(isSystem);
  const defined = new Set(nodes.map(identityOf));
  const links = nodes
    .filter((node) => keywordOf(node) === 'schema')
    .flatMap((node: SystemNode) => node.directives ?? NONE);
  const names = new Set<string>();
  const prefixes: string[] = [];
  const inaccessible = new Set<string>();

  for (const link of links) {
    const spec = APOLLO_SPEC.exec(
      stringOf(argumentOf(link, 'url') ?? argumentOf(link, 'feature')) ?? '',
    )?.[1];
    if (spec === undefined) continue;
    const prefix = stringOf(argumentOf(link, 'as')) ?? spec;
    prefixes.push(prefix, link.name.value);
    names.add(`@${prefix}`).add(`@${link.name.value}`);
    if (spec === 'inaccessible') inaccessible.add(prefix);
    if (spec === 'federation') inaccessible.add(`${prefix}__inaccessible`);
    for (const [name, alias] of importsOf(link)) {
      names.add(alias);
      if (name === '@inaccessible') inaccessible.add(alias.slice(1));
    }
  }

  const isLinked = prefixes.length > 0;
  for (const name of IMPLICIT) {
    if (!isLinked || name.startsWith('_') || !defined.has(name)) names.add(name);
  }
  for (const name of STANDARD) if (!defined.has(name)) names.add(name);
  if (names.has('@inaccessible')) inaccessible.add('inaccessible');
  // A Federation 1 supergraph uses `@tag` and `@inaccessible` without always linking them.
  if (prefixes.includes('core')) {
    names.add('@tag').add('@inaccessible');
    inaccessible.add('inaccessible');
  }

  const namespaces = new Set(isLinked ? prefixes : ['federation', 'link']);
  return {
    isPlumbing: (identity) =>
      names.has(identity) || namespaces.has(/^@?(\w+?)__/.exec(identity)?.[1] ?? ''),
    inaccessible,
  };
}

/** A subgraph may extend a type that it does not define. In its API schema, that is the definition. */
export function defineExtendedTypes(document: DocumentNode): DocumentNode {
  const defined = new Set(
    document.definitions
      .filter(isSystem)
      .filter((node) => !isExtension(node))
      .map(identityOf),
  );
  const definitions = document.definitions.map((node) => {
    if (!isSystem(node) || !node.kind.endsWith('TypeExtension') || defined.has(identityOf(node))) {
      return node;
    }
    defined.add(identityOf(node));
    return asDefinition(node);
  });
  return { ...document, definitions };
}

/** `import: ["@key", { name: "@tag", as: "@label" }]` */
function importsOf(link: DirectiveNode): [name: string, alias: string][] {
  const value = argumentOf(link, 'import');
  const items: readonly ValueNode[] =
    value?.kind === Kind.LIST ? value.values : value ? [value] : NONE;
  return items.flatMap((item): [string, string][] => {
    const field = (key: string): string | undefined =>
      item.kind === Kind.OBJECT
        ? stringOf(item.fields.find(({ name }) => name.value === key)?.value)
        : undefined;
    const name = stringOf(item) ?? field('name');
    return name === undefined ? [] : [[name, field('as') ?? name]];
  });
}
