// Directive uses, deprecations and descriptions. Of these, only `@oneOf` matters to an operation.
import { DEFAULT_DEPRECATION_REASON } from '../syntax/built-ins.ts';
import { Kind } from '../syntax/kinds.ts';
import { argumentOf, findDirective, NONE, stringOf } from '../syntax/nodes.ts';
import type { SystemNode } from '../syntax/nodes.ts';
import { changesIn } from './difference.ts';
import type { Detail } from './difference.ts';
import { shorten, spellDirective } from './values.ts';
import type { Version, Versions } from './versions.ts';

type Annotated = Pick<SystemNode, 'directives' | 'description'>;

export function compareDirectiveUses(
  before: Annotated,
  after: Annotated,
  versions: Versions,
): readonly Detail[] {
  if (!before.directives?.length && !after.directives?.length) return NONE;
  const isCompared = (name: string): boolean => {
    if (name === 'specifiedBy' || name === 'oneOf') return !versions.unknown.has(name);
    return name !== 'deprecated' && !versions.unknown.has('directive uses');
  };
  const usesOn = ({ directives = NONE }: Annotated, { graph }: Version): string[] =>
    directives
      .filter(({ name }) => isCompared(name.value))
      .map((use) => spellDirective(use, graph));
  const { added, removed } = changesIn(
    usesOn(before, versions.before),
    usesOn(after, versions.after),
  );
  return [...added.map(addedUse), ...removed.map(removedUse)];
}

function addedUse(use: string): Detail {
  const text = `now has ${shorten(use)}`;
  if (use === '@oneOf') return { code: 'one-of-added', text, risk: 'breaking' };
  return { code: 'directive-use-added', text, isAboutMark: directiveOf(use) !== '@specifiedBy' };
}

function removedUse(use: string): Detail {
  const directive = directiveOf(use);
  const detail = { text: `no longer has ${shorten(use)}`, lost: [directive] };
  if (use === '@oneOf') return { code: 'one-of-removed', ...detail };
  return { code: 'directive-use-removed', ...detail, isAboutMark: directive !== '@specifiedBy' };
}

function directiveOf(use: string): string {
  return use.replace(/\(.*/s, '');
}

export function compareDeprecations(before: Annotated, after: Annotated): readonly Detail[] {
  const [old, reason] = [deprecationOf(before), deprecationOf(after)];
  if (isSameText(old, reason)) return NONE;
  if (reason === undefined) {
    return [{ code: 'deprecation-removed', text: 'is no longer deprecated' }];
  }
  const quoted = JSON.stringify(shorten(reason));
  if (old === undefined) {
    const text = `is now deprecated: ${quoted}`;
    return [{ code: 'deprecation-added', text, deprecationReason: reason }];
  }
  const text = `has a new reason for its deprecation: ${quoted}`;
  return [{ code: 'deprecation-changed', text, deprecationReason: reason }];
}

function deprecationOf({ directives }: Annotated): string | undefined {
  const use = findDirective(directives, 'deprecated');
  const reason = argumentOf(use, 'reason');
  // graphql-js takes `reason: null` for no deprecation.
  if (use === undefined || reason?.kind === Kind.NULL) return undefined;
  return stringOf(reason) ?? DEFAULT_DEPRECATION_REASON;
}

export function compareDescriptions(before: Annotated, after: Annotated): readonly Detail[] {
  const description = after.description?.value ?? '';
  if (isSameText(before.description?.value ?? '', description)) return NONE;
  const text = description.trim() === '' ? 'lost its description' : 'has a new description';
  return [{ code: 'description-changed', text }];
}

/** Where lines break is layout. GitHub wraps its descriptions in SDL, and not in introspection. */
function isSameText(a: string | undefined, b: string | undefined): boolean {
  return a === b || a?.replace(/\s+/g, ' ').trim() === b?.replace(/\s+/g, ' ').trim();
}
