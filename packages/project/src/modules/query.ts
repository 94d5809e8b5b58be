import type { Diagnostic } from '@sdlkit/core';
import { closest, didYouMean, failure } from '@sdlkit/core/internal';
import { formIn, FORMS } from './forms.ts';

/** A GraphQL file, with or without a query. */
export const GRAPHQL_ID: RegExp = /\.(?:graphql|gql)s?(?:\?|$)/i;

/** A GraphQL file, for esbuild's filters. Its older versions drop the `i` flag. */
export const GRAPHQL_PATH: RegExp = /\.[gG]([rR][aA][pP][hH])?[qQ][lL][sS]?$/;

/** Splits a module's id or an import's path. The query keeps its `?`, or is empty. */
export function splitQuery(id: string): [path: string, query: string] {
  const index = id.indexOf('?');
  return index === -1 ? [id, ''] : [id.slice(0, index), id.slice(index)];
}

/** Other tools have queries of their own, so only what seems meant for sdlkit is questioned. */
export function checkQuery(
  query: string,
  audience: string | undefined,
  file: string,
): Diagnostic[] {
  const keys = new URLSearchParams(query);
  const wanted = keys.get('audience');
  if (wanted !== null && wanted !== audience) {
    const message = `An import cannot choose its audience ("${query}"). Set the "audience" option instead.`;
    throw failure('invalid-option', message, { file });
  }
  if (formIn(query)) return [];
  return [...keys.keys()].flatMap((key): Diagnostic[] => {
    const guess = key.length > 3 ? closest(key, FORMS) : undefined;
    if (guess === undefined) return [];
    const message = `There is no form "?${key}", so the import gives the default one.${didYouMean(guess)}`;
    return [{ severity: 'warning', code: 'unknown-option', message, file }];
  });
}
