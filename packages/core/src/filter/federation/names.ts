import { isRenamed, linkedNamesOf } from './links.ts';
import type { Link } from './links.ts';

/** The names that federation goes by in one schema. */
export interface FederationNames {
  /** Takes `Type` or `@directive`. */
  readonly isPlumbing: (identity: string) => boolean;
  /** How this schema may write one of federation's directives. Names have no `@`. */
  readonly namesOf: (directive: string) => string[];
}

/** What Federation 1 provides without a `@link`, and what subgraph libraries add. */
const VERSION_1 = [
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

/** What Federation 2 adds. */
const VERSION_2 = [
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

export const STANDARD_NAMES: ReadonlySet<string> = new Set([...VERSION_1, ...VERSION_2]);

const APOLLO = 'specs.apollo.dev';
const HIVE = 'specs.graphql-hive.com';
/** Cosmo's own directives and types need no `@link`. */
const COSMO_PREFIXES = ['openfed', 'edfs'];

/** `defined` holds each `Type` and `@directive` that the schema defines. */
export function readFederationNames(
  allLinks: readonly Link[],
  defined: ReadonlySet<string>,
): FederationNames {
  const links = allLinks.filter(({ host }) => host === APOLLO || host === HIVE);
  const isLinked = links.some(({ host }) => host === APOLLO);
  const prefixes = new Set([
    ...links.flatMap(({ prefix, directive }) => [prefix, directive]),
    ...(isLinked ? [] : ['federation', 'link']),
    ...COSMO_PREFIXES,
  ]);
  const linked = new Set(
    links.flatMap(({ prefix, directive, imports }) => [
      `@${prefix}`,
      `@${directive}`,
      ...imports.map(({ as }) => as),
    ]),
  );
  // Cosmo writes out the definitions of federation's directives, and links none of them.
  const isCosmo = defined.has('openfed__FieldSet') || defined.has('openfed__Scope');
  // A Federation 1 supergraph defines `@tag` and `@inaccessible` without always linking them.
  const isSupergraph1 = links.some(({ directive }) => directive === 'core');

  const isFederations = (name: string): boolean => {
    // An `@inaccessible` that nothing defines can only be meant to hide, even after a rename.
    if (isRenamed(links, name)) return name === '@inaccessible' && !defined.has(name);
    if (!defined.has(name) || name.startsWith('_') || isCosmo) return true;
    if (isSupergraph1) return name === '@tag' || name === '@inaccessible';
    // A schema that defines a name without importing it means its own.
    return !isLinked && VERSION_1.includes(name);
  };
  const standard = new Set([...STANDARD_NAMES].filter(isFederations));

  return {
    isPlumbing: (identity) =>
      standard.has(identity) ||
      linked.has(identity) ||
      prefixes.has(/^@?(\w+?)__/.exec(identity)?.[1] ?? ''),
    namesOf: (directive) => [
      ...linkedNamesOf(links, directive),
      ...(standard.has(`@${directive}`) ? [directive] : []),
      ...(isLinked ? [] : [`federation__${directive}`]),
    ],
  };
}
