import { readFileSync } from 'node:fs';
import { Lexer, parse, Source, TokenKind } from 'graphql';

const read = (url) => readFileSync(new URL(url), 'utf8');
const github = () =>
  read(new URL('schema.graphql', import.meta.resolve('@octokit/graphql-schema')));

/** By name. Each has a `Mutation`, types named `Enterprise*` and deprecated members, for the filter. */
export const INPUTS = {
  small: () => read(import.meta.resolve('./small.graphql')),
  github,
  'github x10': () => multiply(github(), 10),
};

/** Text that no cache has seen. */
export function fresh(text, round) {
  return `${text}\nscalar  Round${round}`;
}

/** Copies of a schema under other names, each reached from a field of the query root. */
export function multiply(text, times) {
  const { definitions } = parse(text, { noLocation: true });
  const names = new Set(definitions.map(({ name }) => name.value));
  const ends = [0];
  const lexer = new Lexer(new Source(text));
  for (let token = lexer.advance(); token.kind !== TokenKind.EOF; token = lexer.advance()) {
    if (token.kind === TokenKind.NAME && names.has(token.value)) ends.push(token.end);
  }
  const pieces = ends.map((start, index) => text.slice(start, ends[index + 1]));
  const suffixes = Array.from({ length: times - 1 }, (_, index) => `_${index}`);
  const links = suffixes.map((suffix) => `  copy${suffix}: Query${suffix}\n`).join('');
  const first = text.replace(/^type Query\b[^{]*\{\n/m, (head) => head + links);
  return [first, ...suffixes.map((suffix) => pieces.join(suffix))].join('\n');
}
