// The directives that validation lets pass. It must know them before the filter has run.
import type { DocumentNode } from 'graphql';
import type { FilterOptions } from '../options/types.ts';
import { isSystem, keywordOf, NONE } from '../syntax/nodes.ts';
import type { SystemNode } from '../syntax/nodes.ts';
import { readLinks } from './federation/links.ts';
import { compileGlob } from './select/glob.ts';
import { groupsOf } from './select/select.ts';
import { parseSelector } from './select/selector.ts';

/** Whether a `@link` of the document brings a `@directive`. Undefined if it has no links. */
export function linkedDirectivesOf(
  document: DocumentNode,
): ((identity: string) => boolean) | undefined {
  const links = readLinks(
    document.definitions
      .filter((node) => isSystem(node) && keywordOf(node) === 'schema')
      .flatMap((node) => (node as SystemNode).directives ?? NONE),
  );
  if (links.length === 0) return undefined;
  return (identity) =>
    identity.startsWith('@') &&
    links.some(
      ({ directive, prefix, imports }) =>
        identity === `@${directive}` ||
        identity === `@${prefix}` ||
        identity.startsWith(`@${prefix}__`) ||
        imports.some(({ as }) => as === identity),
    );
}

/**
 * Whether the filter strips a directive, and does not look at its arguments. Lighthouse's
 * `@namespace` takes any argument, which no definition can say. But `@auth(rol: "boss")` must stay
 * an error while a selector looks for `@auth(role: "boss")`. Undefined if nothing is stripped.
 */
export function onlyStrippedBy(
  filter: FilterOptions = {},
): ((directive: string) => boolean) | undefined {
  const { stripDirectives, exclude = NONE, include = NONE, from = NONE, keep = NONE } = filter;
  const selectors = [...exclude, ...include, ...from, ...keep].flat();
  // A function can look at any argument.
  if (!stripDirectives || !selectors.every((each) => typeof each === 'string')) return undefined;

  const selecting = selectors.flatMap((text) => {
    const selector = parseSelector(text.trim().replace(/^!\s*/, ''));
    return selector?.form === 'directive' ? compileGlob(selector.directive) : [];
  });
  const groups = groupsOf(stripDirectives).map((group) =>
    group.map((text) => ({
      isNegated: text.trim().startsWith('!'),
      matches: compileGlob(text.trim().replace(/^(?:!\s*)?@?/, '')),
    })),
  );
  return (name) =>
    !selecting.some((matches) => matches(name)) &&
    groups.some((group) => {
      const matching = group.filter(({ matches }) => matches(name));
      return matching.length > 0 && !matching.some(({ isNegated }) => isNegated);
    });
}
