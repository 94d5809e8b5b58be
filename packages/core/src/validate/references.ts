import { versionInfo } from 'graphql';
import type { DirectiveNode, FieldDefinitionNode, NamedTypeNode } from 'graphql';
import { BUILT_IN_DIRECTIVES, BUILT_IN_SCALARS, isBuiltInType } from '../syntax/built-ins.ts';
import type { Schema } from '../merge/definitions.ts';
import { isExtension, namedTypeOf, NONE } from '../syntax/nodes.ts';
import type { SystemNode } from '../syntax/nodes.ts';
import { EMPTY_BRACES } from '../syntax/syntax-hints.ts';
import { forEachElement, forEachExecutable } from '../syntax/walk.ts';
import type { Locatable, Reporter } from '../diagnostics/reporter.ts';
import { didYouMean, suggester } from '../diagnostics/suggest.ts';
import { DirectiveChecker } from './directives.ts';

/**
 * Checks directive uses against their definitions, and warns once for each name that is used and
 * not defined. `isExpected` knows the names (`Type`, `@directive`) that need no definition.
 * `isUnchecked` knows the directives whose arguments do not matter.
 */
export function checkReferences(
  { document, definitions }: Schema,
  reporter: Reporter,
  isExpected: (identity: string) => boolean,
  isUnchecked?: (directive: string) => boolean,
): void {
  const checker = new DirectiveChecker(definitions, reporter);
  const checkUse = (use: DirectiveNode): void => {
    // The forms of the output read the arguments of built-in directives.
    if (!isUnchecked?.(use.name.value) || BUILT_IN_DIRECTIVES.has(use.name.value)) {
      checker.check(use);
    }
  };
  const unknown = new Map<string, { first: Locatable; uses: number }>();

  // Names that have only extensions. There are few, so it is quicker to list these than all the others.
  const onlyExtended = new Map<string, Locatable>();
  definitions.forEach((node, identity) => {
    if (identity && isExtension(node) && !BUILT_IN_SCALARS.has(identity)) {
      onlyExtended.set(identity, node);
    }
  });

  const isDefined = (identity: string): boolean =>
    definitions.has(identity) && (onlyExtended.size === 0 || !onlyExtended.has(identity));
  const refer = (identity: string, node: Locatable): void => {
    if (isDefined(identity)) return;
    const entry = unknown.get(identity);
    if (entry) entry.uses++;
    else unknown.set(identity, { first: node, uses: 1 });
  };
  const referToType = (type: NamedTypeNode): void => {
    const name = type.name.value;
    if (!isDefined(name) && !isBuiltInType(name)) refer(name, type);
  };
  const referToDirective = (use: DirectiveNode): void => {
    if (!BUILT_IN_DIRECTIVES.has(use.name.value)) refer(`@${use.name.value}`, use);
    checkUse(use);
  };

  for (const [identity, node] of onlyExtended) refer(identity, node);
  forEachElement(document, (node, isDefinition) => {
    const { type: own, directives } = node as FieldDefinitionNode;
    if (own !== undefined) referToType(namedTypeOf(own));
    if (directives?.length) directives.forEach(referToDirective);
    if (!isDefinition) return;
    const { interfaces, types, operationTypes } = node as SystemNode;
    (interfaces ?? types)?.forEach(referToType);
    for (const { type } of operationTypes ?? NONE) referToType(type);
  });
  // An operation's directives are declared in a schema that is rarely in the same input.
  forEachExecutable(document, (node) => {
    node.directives?.forEach(checkUse);
    // Our parser takes the grammar of graphql 17, but a build must give what the installed one reads.
    const set = 'selectionSet' in node ? node.selectionSet : undefined;
    if (set?.selections.length === 0 && versionInfo.major < 17) {
      reporter.error('syntax', `Syntax error: ${EMPTY_BRACES}`, set);
    }
  });
  if (unknown.size === 0) return;

  const suggest = suggester([
    ...definitions.keys(),
    ...BUILT_IN_SCALARS,
    ...[...BUILT_IN_DIRECTIVES.keys()].map((name) => `@${name}`),
  ]);
  for (const [identity, { first, uses }] of unknown) {
    if (isExpected(identity)) continue;
    const noun = identity.startsWith('@') ? 'directive' : 'type';
    const isExtended = definitions.has(identity);
    const guess = isExtended ? undefined : suggest(identity);
    const fact = isExtended
      ? `The ${noun} "${identity}" is extended but never defined.`
      : `Unknown ${noun} "${identity}"${uses > 1 ? `, used ${uses} times` : ''}.`;
    const advice = didYouMean(guess) || ' Define it, or add the file that does.';
    reporter.warn(`unknown-${noun}`, fact + advice, first);
  }
}

/** Whether the input adds to a type that it does not define, as a client schema does. */
export function extendsUnknownType({ definitions }: Schema): boolean {
  return [...definitions.values()].some((node) => node.name !== undefined && isExtension(node));
}
