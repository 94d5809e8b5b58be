// `@link` gives the names of a specification to a schema, and can rename them:
//
//   extend schema @link(url: "https://specs.apollo.dev/federation/v2.3", as: "fed",
//                       import: ["@key", { name: "@tag", as: "@label" }])
//
// Here `@tag` is written `@label`, and `@inaccessible`, which is not imported, `@fed__inaccessible`.
import type { DirectiveNode, ValueNode } from 'graphql';
import { Kind } from '../../syntax/kinds.ts';
import { argumentOf, NONE, stringOf } from '../../syntax/nodes.ts';

export interface Link {
  /** The name of the directive itself: `link`, Federation 1's `core`, or a rename of them. */
  readonly directive: string;
  readonly host: string;
  /** The specification's name in the URL, such as `federation`. */
  readonly spec: string;
  /** What names that are not imported start with. */
  readonly prefix: string;
  /** Each is `Type` or `@directive`. */
  readonly imports: readonly { readonly name: string; readonly as: string }[];
}

const SPEC_URL = /^https?:\/\/([^/]+)\/(?:[^?#]*\/)?([\w-]+)\/v\d/;

export function readLinks(schemaDirectives: readonly DirectiveNode[]): Link[] {
  return schemaDirectives.flatMap((use): Link | [] => {
    const url = stringOf(argumentOf(use, 'url') ?? argumentOf(use, 'feature'));
    const [, host, spec] = SPEC_URL.exec(url ?? '') ?? [];
    if (host === undefined || spec === undefined) return [];
    const prefix = stringOf(argumentOf(use, 'as')) ?? spec;
    return { directive: use.name.value, host, spec, prefix, imports: importsOf(use) };
  });
}

/** The names that a directive of a linked specification has in this schema. They have no `@`. */
export function linkedNamesOf(links: readonly Link[], directive: string): string[] {
  return links.flatMap(({ spec, prefix, imports }) => [
    spec === directive ? prefix : `${prefix}__${directive}`,
    ...imports.filter(({ name }) => name === `@${directive}`).map(({ as }) => as.slice(1)),
  ]);
}

/** How this schema may write one of federation's directives, with or without a link. */
export function spellingsOf(links: readonly Link[], directive: string): string[] {
  const unlinked = isRenamed(links, `@${directive}`) ? [] : [directive];
  return [...linkedNamesOf(links, directive), ...unlinked];
}

/** Whether a link gave `Type` or `@directive` another name. The schema may then use the old one itself. */
export function isRenamed(links: readonly Link[], identity: string): boolean {
  const names = links.flatMap(({ spec, prefix, imports }) =>
    [{ name: `@${spec}`, as: `@${prefix}` }, ...imports].filter(({ name }) => name === identity),
  );
  return names.length > 0 && names.every(({ as }) => as !== identity);
}

function importsOf(use: DirectiveNode): Link['imports'] {
  const value = argumentOf(use, 'import');
  const items: readonly ValueNode[] =
    value?.kind === Kind.LIST ? value.values : value ? [value] : NONE;
  return items.flatMap((item) => {
    const field = (key: string): string | undefined =>
      item.kind === Kind.OBJECT
        ? stringOf(item.fields.find(({ name }) => name.value === key)?.value)
        : undefined;
    const name = stringOf(item) ?? field('name');
    return name === undefined ? [] : { name, as: field('as') ?? name };
  });
}
