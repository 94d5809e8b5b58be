import {
  buildASTSchema,
  GraphQLError,
  GraphQLSchema,
  KnownDirectivesRule,
  UniqueDirectivesPerLocationRule,
  UniqueInputFieldNamesRule,
  validate,
  validateSchema,
} from 'graphql';
import type { DocumentNode } from 'graphql';
import { isSystem } from '../ast/nodes.ts';
import type { Reporter } from '../diagnostics/reporter.ts';

// graphql does not export `validateSDL`. These are its rules that our own checks do not cover.
const SDL_RULES = [KnownDirectivesRule, UniqueDirectivesPerLocationRule, UniqueInputFieldNamesRule];

/** Has graphql-js judge the document against the whole specification. */
export function checkStrictly(document: DocumentNode, reporter: Reporter): void {
  const definitions = document.definitions.filter(isSystem);
  if (definitions.length === 0) return;
  const system = { ...document, definitions };
  const report = (error: GraphQLError): void => {
    reporter.error('invalid-schema', error.message, error.nodes?.at(-1) ?? definitions[0]);
  };

  validate(new GraphQLSchema({ assumeValid: true }), system, SDL_RULES, { maxErrors: Infinity })
    .filter(({ message }) => !message.startsWith('Unknown directive'))
    .forEach(report);
  try {
    // `buildASTSchema` runs the real `validateSDL`, unless that would repeat what is reported.
    validateSchema(buildASTSchema(system, { assumeValidSDL: reporter.failed })).forEach(report);
  } catch (error) {
    if (!(error instanceof Error) || error instanceof RangeError) throw error;
    if (!reporter.failed) {
      report(error instanceof GraphQLError ? error : new GraphQLError(error.message));
    }
  }
}
