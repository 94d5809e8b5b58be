import { DEFAULT_DEPRECATION_REASON, Kind, OperationTypeNode } from 'graphql';
import type { NamedTypeNode } from 'graphql';
import { isBreakingMember } from './breaking.ts';
import type { Difference } from './change.ts';
import type { Element, SchemaIndex } from './elements.ts';
import { spellDefault, spellDirective, spellType } from './values.ts';
import type { Versions } from './versions.ts';

type Found = Pick<Difference, 'text' | 'lost' | 'isMinor'> & { readonly breaking?: boolean };

const MAX_VALUE_LENGTH = 100;

/** How an element itself differs, apart from its members. */
export function compareDetails(before: Element, after: Element, versions: Versions): Difference[] {
  const found: Found[] = [];
  for (const compare of [compareType, compareLists, compareDirectives, compareDocumentation]) {
    compare(before, after, versions, found);
  }
  if (after.kind === 'schema') compareRoots(versions, found);
  const { coordinate } = after;
  return found.map((each) => ({ change: 'changed', coordinate, breaking: false, ...each }));
}

function compareType(before: Element, after: Element, versions: Versions, found: Found[]): void {
  if (!before.node.type || !after.node.type) return;
  const [oldType, type] = [spellType(before.node.type), spellType(after.node.type)];
  if (oldType !== type) {
    const breaking = isBreakingMember(before, after);
    found.push({ text: `changed its type from ${oldType} to ${type}`, breaking });
  }
  const old = spellDefault(before, versions.before);
  const value = spellDefault(after, versions.after);
  if (old === value) return;
  if (old === undefined) found.push({ text: `now has the default ${shorten(value)}` });
  else if (value === undefined) {
    found.push({
      text: `lost its default ${shorten(old)}`,
      lost: [`default of ${after.coordinate}`],
    });
  } else found.push({ text: `changed its default from ${shorten(old)} to ${shorten(value)}` });
}

function compareLists(
  before: Element,
  after: Element,
  { unknown }: Versions,
  found: Found[],
): void {
  if (after.parent) return;
  const [old, node] = [before.node, after.node];
  const interfaces = changesIn(namesOf(old.interfaces), namesOf(node.interfaces));
  for (const name of interfaces.added) found.push({ text: `now implements ${name}` });
  for (const name of interfaces.removed) {
    const lost = [`${after.coordinate} implements ${name}`, name];
    found.push({ text: `no longer implements ${name}`, breaking: true, lost });
  }
  const types = changesIn(namesOf(old.types), namesOf(node.types));
  for (const name of types.added) found.push({ text: `now has the member ${name}` });
  for (const name of types.removed) {
    found.push({ text: `lost its member ${name}`, breaking: true, lost: [name] });
  }
  const locations = changesIn(
    old.locations?.map(({ value }) => value),
    node.locations?.map(({ value }) => value),
  );
  for (const name of locations.added) found.push({ text: `is now allowed on ${name}` });
  for (const name of locations.removed) {
    found.push({ text: `is no longer allowed on ${name}`, breaking: true });
  }
  if (!unknown.has('repeatable') && Boolean(old.repeatable) !== Boolean(node.repeatable)) {
    const text = `is ${node.repeatable ? 'now' : 'no longer'} repeatable`;
    found.push({ text, breaking: !node.repeatable });
  }
}

function compareDirectives(
  before: Element,
  after: Element,
  versions: Versions,
  found: Found[],
): void {
  if (!before.node.directives?.length && !after.node.directives?.length) return;
  const usesOn = ({ node }: Element, schema: SchemaIndex): string[] | undefined =>
    node.directives
      ?.filter(({ name: { value: name } }) => {
        const detail = name === 'specifiedBy' || name === 'oneOf' ? name : 'directive uses';
        return name !== 'deprecated' && !versions.unknown.has(detail);
      })
      .map((use) => spellDirective(use, schema));
  const { added, removed } = changesIn(
    usesOn(before, versions.before),
    usesOn(after, versions.after),
  );
  for (const use of added) found.push({ text: `now has ${shorten(use)}` });
  for (const use of removed) {
    found.push({ text: `no longer has ${shorten(use)}`, lost: [use.replace(/\(.*/s, '')] });
  }
}

function compareDocumentation(
  before: Element,
  after: Element,
  { unknown }: Versions,
  found: Found[],
): void {
  const [oldReason, reason] = [deprecationOf(before), deprecationOf(after)];
  if (!isSameText(oldReason, reason)) {
    const quoted = JSON.stringify(shorten(reason));
    if (reason === undefined) found.push({ text: 'is no longer deprecated' });
    else if (oldReason === undefined) found.push({ text: `is now deprecated: ${quoted}` });
    else found.push({ text: `has a new reason for its deprecation: ${quoted}`, isMinor: true });
  }

  if (unknown.has(after.kind === 'schema' ? 'schema description' : 'descriptions')) return;
  const old = before.node.description?.value.trim() ?? '';
  const description = after.node.description?.value.trim() ?? '';
  if (isSameText(old, description)) return;
  const text = description === '' ? 'lost its description' : 'has a new description';
  found.push({ text, isMinor: true });
}

function compareRoots({ before, after }: Versions, found: Found[]): void {
  for (const operation of Object.values(OperationTypeNode)) {
    const [old, name] = [before.roots.get(operation), after.roots.get(operation)];
    // A root that comes or goes with its type has an entry already.
    const isListed = old
      ? !name && !after.definitions.has(old)
      : !before.definitions.has(name ?? '');
    if (old === name || isListed) continue;
    found.push({
      text: `changed its ${operation} root from ${old ?? 'none'} to ${name ?? 'none'}`,
    });
  }
}

function deprecationOf({ node }: Element): string | undefined {
  const use = node.directives?.find(({ name }) => name.value === 'deprecated');
  const reason = use?.arguments?.find(({ name }) => name.value === 'reason')?.value;
  // graphql-js takes `reason: null` for no deprecation.
  if (use === undefined || reason?.kind === Kind.NULL) return undefined;
  return reason?.kind === Kind.STRING ? reason.value : DEFAULT_DEPRECATION_REASON;
}

/** Where lines break is layout. GitHub wraps its descriptions in SDL, and not in introspection. */
function isSameText(a: string | undefined, b: string | undefined): boolean {
  return a === b || a?.replace(/\s+/g, ' ').trim() === b?.replace(/\s+/g, ' ').trim();
}

function changesIn(
  before: readonly string[] | undefined,
  after: readonly string[] | undefined,
): { added: string[]; removed: string[] } {
  const [old, now] = [new Set(before), new Set(after)];
  return {
    added: [...now].filter((item) => !old.has(item)).toSorted(),
    removed: [...old].filter((item) => !now.has(item)).toSorted(),
  };
}

function namesOf(types: readonly NamedTypeNode[] | undefined): string[] | undefined {
  return types?.map(({ name }) => name.value);
}

function shorten(value = ''): string {
  return value.length > MAX_VALUE_LENGTH ? `${value.slice(0, MAX_VALUE_LENGTH)}...` : value;
}
