import type { DirectiveNode, DocumentNode, NamedTypeNode } from 'graphql';
import { BUILT_IN_DIRECTIVES, BUILT_IN_SCALARS, isBuiltInType } from '../syntax/built-ins.ts';
import { indexDefinitions } from '../merge/definitions.ts';
import { isExtension, namedTypeOf, NONE } from '../syntax/nodes.ts';
import type { SystemNode } from '../syntax/nodes.ts';
import { forEachElement, forEachExecutable } from '../syntax/walk.ts';
import type { Locatable, Reporter } from '../diagnostics/reporter.ts';
import { closest, didYouMean } from '../diagnostics/suggest.ts';
import { DirectiveChecker } from './directives.ts';

/** Suggestions cost a pass over all names. A partial schema may lack thousands. */
const MOST_SUGGESTIONS = 25;

/**
 * Checks directive uses against their definitions, and warns once for each name that is used and
 * not defined. `isExpected` knows the names (`Type`, `@directive`) that need no definition.
 */
export function checkReferences(
  document: DocumentNode,
  reporter: Reporter,
  isExpected: (identity: string) => boolean,
): void {
  const definitions = indexDefinitions(document);
  const checker = new DirectiveChecker(definitions, reporter);
  const unknown = new Map<string, { first: Locatable; uses: number }>();

  const defined = new Set(BUILT_IN_SCALARS);
  for (const [identity, node] of definitions) if (!isExtension(node)) defined.add(identity);

  const refer = (identity: string, node: Locatable): void => {
    if (defined.has(identity)) return;
    const entry = unknown.get(identity);
    if (entry) entry.uses++;
    else unknown.set(identity, { first: node, uses: 1 });
  };
  const referToType = (type: NamedTypeNode): void => {
    const { value } = type.name;
    if (!defined.has(value) && !isBuiltInType(value)) refer(value, type);
  };
  const referToDirective = (use: DirectiveNode): void => {
    if (!BUILT_IN_DIRECTIVES.has(use.name.value)) refer(`@${use.name.value}`, use);
    checker.check(use);
  };

  for (const [identity, node] of definitions) {
    if (identity && isExtension(node)) refer(identity, node);
  }
  forEachElement(document, (node, isDefinition) => {
    if ('type' in node) referToType(namedTypeOf(node.type));
    node.directives?.forEach(referToDirective);
    if (!isDefinition) return;
    const { interfaces, types, operationTypes } = node as SystemNode;
    (interfaces ?? types)?.forEach(referToType);
    for (const { type } of operationTypes ?? NONE) referToType(type);
  });
  // An operation's directives are declared in a schema that is rarely in the same input.
  forEachExecutable(document, (node) => node.directives?.forEach((use) => checker.check(use)));

  const known = [
    ...definitions.keys(),
    ...BUILT_IN_SCALARS,
    ...[...BUILT_IN_DIRECTIVES.keys()].map((name) => `@${name}`),
  ];
  let suggestions = MOST_SUGGESTIONS;
  for (const [identity, { first, uses }] of unknown) {
    if (isExpected(identity)) continue;
    const noun = identity.startsWith('@') ? 'directive' : 'type';
    const isExtended = definitions.has(identity);
    const guess = !isExtended && suggestions-- > 0 ? closest(identity, known) : undefined;
    const fact = isExtended
      ? `The ${noun} "${identity}" is extended but never defined.`
      : `Unknown ${noun} "${identity}"${uses > 1 ? `, used ${uses} times` : ''}.`;
    const advice = didYouMean(guess) || ' Define it, or add the file that does.';
    reporter.warn(`unknown-${noun}`, fact + advice, first);
  }
}
