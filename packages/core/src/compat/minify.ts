import { endOfLine, endOfString } from '../syntax/grammar/strings.ts';

const TIGHT = new Set(['{', '}', ':', ',']);

/**
 * The minified form of @autotelic/graphql-schema-tools: one space between words, none around
 * `{ } : ,`. Strings stay as they are and comments go. For the shortest form, use `minify`.
 *
 * @example
 * minifyGQLSource('type Query {\n  a(b: ID, c: ID): ID!\n  d: ID\n}'); // 'type Query{a(b:ID,c:ID):ID! d:ID}'
 */
export function minifyGQLSource(source: string): string {
  const pieces: string[] = [];
  const next = /(\s+)|[{}:,"#]|[^\s{}:,"#]+/y;
  let isSpaced = false;
  for (let match = next.exec(source); match; match = next.exec(source)) {
    let [piece] = match;
    if (piece === '#') next.lastIndex = endOfLine(source, match.index);
    if (piece === '#' || match[1]) {
      isSpaced = true;
      continue;
    }
    if (piece === '"') {
      next.lastIndex = endOfString(source, match.index);
      piece = source.slice(match.index, next.lastIndex);
    }
    const previous = pieces.at(-1);
    if (isSpaced && previous && !TIGHT.has(previous) && !TIGHT.has(piece)) pieces.push(' ');
    pieces.push(piece);
    isSpaced = false;
  }
  return pieces.join('');
}
