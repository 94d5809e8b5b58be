// `@link` brings names into a subgraph, and can rename them:
//
//   extend schema @link(url: "https://example.com/audit/v1.0", import: [{ name: "@log", as: "@audit" }])
import { readLinks } from '@sdlkit/core/internal';
import { Kind, valueFromASTUntyped } from 'graphql';
import type { ConstArgumentNode, ConstDirectiveNode, ConstValueNode } from 'graphql';
import { keptMembers, keyOf } from '../filter/nodes.ts';
import type { SystemNode } from '../filter/nodes.ts';
import { isRecord } from '../options.ts';

/** Gives a directive's name in its specification, from the name that this schema has for it. */
export type SpecNames = (name: string) => string;

/** Without the link to one of these specifications, the text would be read as Federation 1. */
const APOLLO = 'specs.apollo.dev';

export function readSpecNames(schemaDirectives: readonly ConstDirectiveNode[]): SpecNames {
  const imports = readLinks(schemaDirectives).flatMap((link) => link.imports);
  const names = new Map(imports.map(({ name, as }) => [as, name]));
  return (name) => (names.get(`@${name}`) ?? name).replace(/^@|^\w+__/, '');
}

/** Each `Type` and `@directive` that these nodes define, and each directive that they use. */
export function namesIn(nodes: readonly SystemNode[]): Set<string> {
  const usedIn = (node: SystemNode): string[] => [
    ...(node.directives ?? []).map(({ name }) => `@${name.value}`),
    ...[...keptMembers(node).values()].flatMap(usedIn),
  ];
  return new Set(nodes.flatMap((node) => [keyOf(node), ...usedIn(node)]));
}

/** Takes the names that are gone out of each `@link`. A link that is left with no name goes too. */
export function withoutRemovedImports(
  nodes: readonly SystemNode[],
  before: ReadonlySet<string>,
  after: ReadonlySet<string>,
): SystemNode[] {
  const isRemoved = (name: string): boolean => before.has(name) && !after.has(name);
  const isStillNeeded = (use: ConstDirectiveNode): boolean => {
    const [link] = readLinks([use]);
    if (link === undefined || link.host === APOLLO) return true;
    const isPrefixed = (name: string): boolean =>
      name === `@${link.prefix}` || name.replace('@', '').startsWith(`${link.prefix}__`);
    const names = [...link.imports.map(({ as }) => as), ...[...before].filter(isPrefixed)];
    return names.length === 0 || !names.every(isRemoved);
  };
  const narrowImports = (argument: ConstArgumentNode): ConstArgumentNode => {
    const { name, value } = argument;
    if (name.value !== 'import') return argument;
    const items = value.kind === Kind.LIST ? value.values : [value];
    const values = items.filter((item) => !isRemoved(localNameOf(item)));
    return { ...argument, value: { kind: Kind.LIST, values } };
  };
  return nodes.map((node) => {
    if (keyOf(node) !== '') return node;
    const directives = node.directives
      ?.filter(isStillNeeded)
      .map((use) => ({ ...use, arguments: use.arguments?.map(narrowImports) ?? [] }));
    return { ...node, directives };
  });
}

function localNameOf(item: ConstValueNode): string {
  const value = valueFromASTUntyped(item);
  return String(isRecord(value) ? (value.as ?? value.name) : value);
}
