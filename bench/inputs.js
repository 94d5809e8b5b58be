import { readFileSync } from 'node:fs';
import { Lexer, parse, Source, TokenKind } from 'graphql';

const read = (url) => readFileSync(new URL(url), 'utf8');
const github = () =>
  read(new URL('schema.graphql', import.meta.resolve('@octokit/graphql-schema')));

/** By name. Each has a `Mutation`, types named `Enterprise*` and deprecated members, for the filter. */
export const INPUTS = {
  github: { title: "GitHub's schema", read: github },
  disturbed: { title: "GitHub's schema, with its layout disturbed", read: () => disturb(github()) },
  small: { title: 'A small schema', read: () => read(import.meta.resolve('./small.graphql')) },
};

/** Text that no cache has seen. */
export function fresh(text, round) {
  return `${text}\nscalar  Round${round}`;
}

/** Joins pieces, each made from a short id of its own. */
export function repeat(count, make) {
  return Array.from({ length: count }, (_, index) => make(index.toString(36))).join('');
}

const GAPS = [' ', '  ', '\n', ' , ', '\t', '\n      ', '\n\n\n'];

/** The same schema with another gap before every token, and every block string indented anew. */
function disturb(text) {
  let seed = 1;
  const below = (limit) => (seed = (seed * 48_271) % 2_147_483_647) % limit;
  const pieces = [];
  const lexer = new Lexer(new Source(text));
  for (let token = lexer.advance(); token.kind !== TokenKind.EOF; token = lexer.advance()) {
    const written = text.slice(token.start, token.end);
    const isBlock = token.kind === TokenKind.BLOCK_STRING;
    // A block string loses the indent that its lines share, so more of it changes nothing.
    const indented = isBlock ? written.replaceAll('\n', `\n${' '.repeat(1 + below(5))}`) : written;
    const mayTouch = token.value === undefined || token.prev.value === undefined;
    pieces.push(mayTouch && below(3) > 0 ? '' : GAPS[below(GAPS.length)], indented);
  }
  return pieces.join('');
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
