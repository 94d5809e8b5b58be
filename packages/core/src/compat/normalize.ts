import { GraphQLError, Kind, parse, print, Source } from 'graphql';
import type { DefinitionNode } from 'graphql';
import { messageOf } from '../diagnostics/diagnostic.ts';
import { checkLimits } from '../syntax/limits.ts';
import { canBeShorthand } from '../syntax/spelling/shorthand.ts';
import { checkText } from '../text.ts';
import { enhanceGQLSyntaxError } from './enhance.ts';
import { minifyGQLSource } from './minify.ts';
import { sortLikeSchemaTools } from './order.ts';

/**
 * Sorts and prints as @autotelic/graphql-schema-tools does. After a syntax error, `source` is the input.
 *
 * @example
 * const { source, error } = normalizeGQLSource('type B { b: ID a: ID } scalar A', { minify: true });
 */
export function normalizeGQLSource(
  source: string,
  options: {
    /** Drop all the space that the grammar does not need. */
    minify?: boolean | undefined;
  } = {},
): {
  /** The sorted text. */
  source: string;
  /** The syntax error, if there was one. */
  error?: GraphQLError;
} {
  const input = new Source(checkText(source));
  try {
    checkLimits(input);
    // Callers expect graphql's own error, and its own printer's style.
    const document = parse(input, { noLocation: true });
    const text = sortLikeSchemaTools(document.definitions).map(printDefinition).join('\n\n');
    return { source: options.minify ? minifyGQLSource(text) : text };
  } catch (error) {
    return {
      source,
      error:
        error instanceof GraphQLError
          ? enhanceGQLSyntaxError(error)
          : new GraphQLError(messageOf(error)),
    };
  }
}

/** Sorting can put `{ a }` right after `type A`, where graphql's printer would not add `query`. */
function printDefinition(
  node: DefinitionNode,
  index: number,
  all: readonly DefinitionNode[],
): string {
  const text = print(node);
  const needsKeyword =
    node.kind === Kind.OPERATION_DEFINITION &&
    text.startsWith('{') &&
    !canBeShorthand(node, all[index - 1], true);
  return needsKeyword ? `query ${text}` : text;
}
