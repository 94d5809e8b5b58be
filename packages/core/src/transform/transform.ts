import { buildASTSchema, isSchema } from 'graphql';
import type { DocumentNode, GraphQLSchema } from 'graphql';
import { Kind } from '../syntax/kinds.ts';
import {
  asExtension,
  identityOf,
  isEmptyExtension,
  isExecutable,
  isSystem,
} from '../syntax/nodes.ts';
import { failure, messageOf } from '../diagnostics/diagnostic.ts';
import { describe } from '../options/check.ts';
import type { BuildOptions } from '../options/types.ts';
import type { Schema } from '../merge/definitions.ts';
import { lendCopy } from '../input/copy.ts';
import { documentFromSchema } from '../input/from-schema.ts';
import { completeSchema } from './complete.ts';

type Transforms = NonNullable<BuildOptions['transforms']>;

/** Builds a schema object, runs the transforms, and comes back to a document in the same order. */
export function transformDocument(input: Schema, transforms: Transforms): DocumentNode {
  const { document } = input;
  const { definitions, promoted, invented } = completeSchema(input);
  const whole: DocumentNode = { kind: Kind.DOCUMENT, definitions: [...definitions.values()] };
  const schema = attempt('Building the schema for the transforms', () =>
    buildASTSchema(lendCopy(whole), { assumeValidSDL: true }),
  );

  const ranks = new Map([...definitions.keys()].map((identity, index) => [identity, index]));
  const rankOf = (identity: string): number =>
    ranks.get(identity) ?? (identity === '' ? -1 : ranks.size);
  const transformed = documentFromSchema(transformSchema(schema, transforms))
    .definitions.filter(isSystem)
    .filter((node) => !invented.has(identityOf(node)))
    .map((node) => (promoted.has(identityOf(node)) ? asExtension(node) : node))
    .filter((node) => !isEmptyExtension(node))
    .toSorted((a, b) => rankOf(identityOf(a)) - rankOf(identityOf(b)));
  return {
    ...document,
    definitions: [...transformed, ...document.definitions.filter(isExecutable)],
  };
}

export function transformSchema(schema: GraphQLSchema, transforms: Transforms): GraphQLSchema {
  return transforms.reduce((current, transform, index) => {
    const label = `transforms[${index}]${transform.name ? ` (${transform.name})` : ''}`;
    const next: unknown = attempt(label, () => transform(current));
    if (isSchema(next)) return next;
    throw failure(
      'transform-failed',
      `${label} must return a GraphQLSchema, not ${describe(next)}.`,
    );
  }, schema);
}

function attempt<T>(label: string, run: () => T): T {
  try {
    return run();
  } catch (error) {
    if (error instanceof RangeError) throw error;
    throw Object.assign(failure('transform-failed', `${label} failed: ${messageOf(error)}`), {
      cause: error,
    });
  }
}
