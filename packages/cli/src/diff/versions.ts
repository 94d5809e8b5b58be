import { compile } from '@sdlkit/core';
import type { Source } from '@sdlkit/core';
import { parseSource } from '@sdlkit/core/internal';
import { isRecord } from '@sdlkit/project';
import type { DocumentNode } from 'graphql';
import { indexSchema } from './elements.ts';
import type { SchemaIndex } from './elements.ts';

/** What SDL says and an introspection result may not. */
type Detail =
  | 'directive uses'
  | 'descriptions'
  | 'schema description'
  | 'repeatable'
  | 'specifiedBy'
  | 'oneOf';

export interface Versions {
  readonly before: SchemaIndex;
  readonly after: SchemaIndex;
  /** What one of the two cannot tell, and so is not compared. */
  readonly unknown: ReadonlySet<Detail>;
}

/** `inputs` are the sources that `built` was made from. */
export function versionsOf(
  published: readonly Source[],
  built: Source,
  inputs: readonly Source[],
): Versions {
  return {
    before: indexSources(published),
    after: indexSources([built]),
    unknown: new Set(unknownIn([...published, built, ...inputs])),
  };
}

/** Text is taken as it is. What was published may have faults, and they are not the user's to mend. */
function indexSources(sources: readonly Source[]): SchemaIndex {
  return indexSchema(sources.flatMap((source) => documentOf(source).definitions));
}

function documentOf(source: Source): DocumentNode {
  if ('body' in source) return parseSource(source).document;
  return 'document' in source ? source.document : compile([source]).document();
}

/** What these sources cannot tell. An introspection result has only what its query asked for. */
function unknownIn(sources: readonly Source[]): Detail[] {
  return sources.flatMap((source): Detail[] => {
    if (!('introspection' in source)) return source.introspected ? ['directive uses'] : [];
    const result: unknown = source.introspection;
    const data = isRecord(result) && isRecord(result.data) ? result.data : result;
    const schema = (data as typeof source.introspection).__schema;
    const asked: [Detail, string, readonly object[] | undefined][] = [
      ['schema description', 'description', [schema]],
      ['descriptions', 'description', schema.types],
      ['repeatable', 'isRepeatable', schema.directives],
      ['specifiedBy', 'specifiedByURL', schema.types],
      ['oneOf', 'isOneOf', schema.types],
    ];
    const missing = asked.filter(([, key, owners]) => !owners?.some((owner) => key in owner));
    return ['directive uses', ...missing.map(([detail]) => detail)];
  });
}
