// How an element that both versions have differs, apart from its members.
import type { OperationTypeNode } from 'graphql';
import type { Definition, Element } from '../filter/graph.ts';
import { EXECUTABLE_LOCATION } from '../filter/rules/prune.ts';
import { ROOT_NAMES } from '../syntax/built-ins.ts';
import { isRepeatable, NONE } from '../syntax/nodes.ts';
import { compareDeprecations, compareDescriptions, compareDirectiveUses } from './annotations.ts';
import { breakingIf, changesIn, dangerousIf } from './difference.ts';
import type { Detail, Difference } from './difference.ts';
import { compareDefaults, compareTypes } from './member-types.ts';
import { isMark } from './reach.ts';
import type { Versions } from './versions.ts';

/** The two elements have the same kind. */
export function compareDetails(before: Element, after: Element, versions: Versions): Difference[] {
  const { unknown } = versions;
  const details = [
    ...compareStructure(before, after, versions),
    ...compareDirectiveUses(before.node, after.node, versions),
    ...compareDeprecations(before.node, after.node),
    ...(unknown.has('descriptions') ? NONE : compareDescriptions(before.node, after.node)),
  ];
  return details.map((detail) => ({
    change: 'changed',
    coordinate: after.coordinate,
    subject: before,
    isAboutMark: isMark(before) && isMark(after),
    ...(detail.code === 'one-of-added' && { triggers: [{ kind: 'combines', input: before }] }),
    ...detail,
  }));
}

/** How `schema { }` differs, whether or not it is written. */
export function compareSchemaNodes(versions: Versions): Difference[] {
  const [before, after] = [versions.before.schemaNode, versions.after.schemaNode];
  const details = [
    ...compareDirectiveUses(before, after, versions),
    ...(versions.unknown.has('schema description') ? NONE : compareDescriptions(before, after)),
    ...compareRoots(versions),
  ];
  return details.map((detail) => ({
    change: 'changed',
    coordinate: 'schema',
    subject: undefined,
    ...detail,
  }));
}

function compareStructure(before: Element, after: Element, versions: Versions): Iterable<Detail> {
  if (before.parent && after.parent) {
    if (before.kind === 'enumValue') return NONE;
    return [...compareTypes(before, after, versions), ...compareDefaults(before, after, versions)];
  }
  const [old, now] = [before as Definition, after as Definition];
  if (old.kind === 'union') return compareUnionMembers(old, now);
  if (old.kind === 'directive') return compareDirectives(old, now, versions);
  return compareInterfaces(old, now, versions);
}

function* compareInterfaces(
  before: Definition,
  after: Definition,
  versions: Versions,
): Generator<Detail> {
  const { definitions } = versions.before.graph;
  const namesIn = (type: Definition): string[] =>
    type.interfaces.map((each) => each.interface.name);
  const { added, removed } = changesIn(namesIn(before), namesIn(after));
  // Only object types are possible types. What an interface implements changes no operation.
  const isObject = before.kind === 'type';
  for (const name of added) {
    const abstract = definitions.get(name);
    yield {
      code: 'implementation-added',
      text: `now implements ${name}`,
      otherType: abstract,
      returnedAs: abstract ? [abstract] : NONE,
      risk: dangerousIf(isObject),
    };
  }
  for (const name of removed) {
    const abstract = definitions.get(name) as Definition;
    yield {
      code: 'implementation-removed',
      text: `no longer implements ${name}`,
      otherType: abstract,
      risk: breakingIf(isObject),
      triggers: [{ kind: 'spreads', type: before, abstract }],
      lost: [`${after.coordinate} implements ${name}`, name],
    };
  }
}

function* compareUnionMembers(before: Definition, after: Definition): Generator<Detail> {
  const namesIn = (union: Definition): string[] => union.unionMembers.map(({ name }) => name);
  const { added, removed } = changesIn(namesIn(before), namesIn(after));
  for (const name of added) {
    yield { code: 'union-member-added', text: `now has the member ${name}`, risk: 'dangerous' };
  }
  for (const name of removed) {
    const type = before.unionMembers.find((member) => member.name === name) as Definition;
    yield {
      code: 'union-member-removed',
      text: `lost its member ${name}`,
      otherType: type,
      risk: 'breaking',
      triggers: [{ kind: 'spreads', type, abstract: before }],
      lost: [name],
    };
  }
}

function* compareDirectives(
  before: Definition,
  after: Definition,
  { unknown }: Versions,
): Generator<Detail> {
  const locationsOf = ({ node }: Definition): string[] =>
    (node.locations ?? NONE).map(({ value }) => value);
  const { added, removed } = changesIn(locationsOf(before), locationsOf(after));
  for (const location of added) {
    yield { code: 'directive-location-added', text: `is now allowed on ${location}` };
  }
  for (const location of removed) {
    yield {
      code: 'directive-location-removed',
      text: `is no longer allowed on ${location}`,
      risk: breakingIf(EXECUTABLE_LOCATION.test(location)),
      triggers: [{ kind: 'places', directive: before, location }],
    };
  }

  if (unknown.has('repeatable') || isRepeatable(before.node) === isRepeatable(after.node)) return;
  if (isRepeatable(after.node)) {
    yield { code: 'repeatable-added', text: 'is now repeatable' };
  } else {
    yield {
      code: 'repeatable-removed',
      text: 'is no longer repeatable',
      risk: 'breaking',
      triggers: [{ kind: 'repeats', directive: before }],
    };
  }
}

function* compareRoots({ before, after }: Versions): Generator<Detail> {
  for (const operation of Object.keys(ROOT_NAMES) as OperationTypeNode[]) {
    const [old, root] = [before.graph.roots.get(operation), after.graph.roots.get(operation)];
    if (old?.name === root?.name) continue;
    const text = `changed its ${operation} root from ${old?.name ?? 'none'} to ${root?.name ?? 'none'}`;
    // A root that comes or goes with its type has an entry already, and that entry has the verdict.
    if (old === undefined) {
      if (root && before.graph.definitions.has(root.name)) yield { code: 'root-added', text };
      continue;
    }
    const typeStays = after.graph.definitions.has(old.name);
    if (root) yield { code: 'root-changed', text, subject: old, risk: breakingIf(typeStays) };
    else if (typeStays) yield { code: 'root-removed', text, subject: old, risk: 'breaking' };
  }
}
