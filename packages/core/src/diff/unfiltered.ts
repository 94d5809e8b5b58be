// Whether an old schema is a source that was never filtered, and so not what its audience saw.
import { readLinks } from '../filter/federation/links.ts';
import type { Graph } from '../filter/graph.ts';
import { selectByDirective } from '../filter/select/by-directive.ts';
import { indexDirectives } from '../filter/select/directives.ts';
import { parseSelector } from '../filter/select/selector.ts';
import { createSuggest } from '../filter/suggestions.ts';
import type { FilterOptions } from '../options/types.ts';
import { BUILT_IN_DIRECTIVES } from '../syntax/built-ins.ts';
import { NONE } from '../syntax/nodes.ts';

/** Only a mark tells. What a selector hides by name today may have been public in the old schema. */
export function hasMarksOf(filter: FilterOptions, graph: Graph): boolean {
  const { exclude = NONE, include = NONE } = filter;
  const directives = indexDirectives(graph, readLinks(graph.schemaDirectives));
  const suggest = createSuggest();
  return [...exclude, ...include].flat().some((selector) => {
    const parsed = typeof selector === 'string' ? parseSelector(selector.trim()) : undefined;
    if (parsed?.form !== 'directive' || BUILT_IN_DIRECTIVES.has(parsed.directive)) return false;
    return selectByDirective(directives, parsed, suggest).matches.length > 0;
  });
}
