import type { GraphQLError } from 'graphql';
import { minifyGQLSource } from './minify.ts';

/**
 * Adds the text just before a syntax error to its message. Like the function of that name in
 * @autotelic/graphql-schema-tools, it changes and returns the error that it is given.
 *
 * @example
 * enhanceGQLSyntaxError(error).message; // 'Syntax Error: Unexpected "}". Found near: `bar: String } }`.'
 */
export function enhanceGQLSyntaxError<T extends GraphQLError>(error: T): T {
  const place = error.locations?.[0];
  if (!error.source || !place) return error;
  const lines = error.source.body.split(/\r\n?|\n/);
  // That package cuts the line after as many words as the error has columns.
  const words = (lines[place.line - 1] ?? '').split(' ', place.column);
  const above = lines.slice(0, place.line - 1);
  const joint = above.at(-1)?.includes('#') ? '\n' : '';
  const text = minifyGQLSource(above.join('\n') + joint + words.join(' '));
  const near = text
    .slice(text.lastIndexOf(' ') + 1)
    .replace(/[:{}]/g, (mark) => (mark === ':' ? ': ' : ` ${mark} `))
    .replace(/\s+/g, ' ');
  error.message += ` Found near: \`${near.trim()}\`.`;
  return error;
}
