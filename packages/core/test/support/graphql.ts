import { readFileSync } from 'node:fs';
import { Lexer, Source, TokenKind } from 'graphql';
import { parse } from 'graphql17';
import { SdlkitError } from '../../src/index.ts';

export const github = () =>
  readFileSync(
    new URL('../../node_modules/@octokit/graphql-schema/schema.graphql', import.meta.url),
    'utf8',
  );

/** What a document says, whatever its spelling. */
export const meaningOf = (text) =>
  JSON.stringify(
    parse(text, { noLocation: true, experimentalFragmentArguments: true }),
    (key, value) => (key === 'block' ? undefined : value),
  );

export function commentsIn(text) {
  const lexer = new Lexer(new Source(text));
  const start = lexer.token;
  while (lexer.advance().kind !== TokenKind.EOF);
  const comments = [];
  for (let token = start; token; token = token.next) {
    if (token.kind === TokenKind.COMMENT) comments.push(token.value.trimEnd());
  }
  return comments.toSorted();
}

export function errorOf(run) {
  try {
    run();
  } catch (error) {
    if (error instanceof SdlkitError) return error;
    throw error;
  }
  throw new Error('Expected an SdlkitError, but nothing was thrown.');
}
