/** What an `#import` comment asks for. */
export type ImportLine = ImportRequest | MalformedImport;

interface ImportRequest {
  /** A file, a glob, a package or an alias. */
  readonly path: string;
  /** `# import A, Query.b from` names them. Undefined takes the whole file. */
  readonly names?: readonly string[] | undefined;
  readonly malformed?: undefined;
}

/** A comment that is plainly meant as an import, but is in none of the forms. */
interface MalformedImport {
  readonly malformed: true;
}

const START = /^#(\s*)import(?=[\s"'{*])\s*/;
const QUOTED = /^(?:([^"']*[^"'\s])\s+from\s*)?(["'])((?:(?!\2).)+)\2\s*;?\s*(?:(?:#|\/\/).*)?$/;
const NAMES = /^\{?\s*[\w@.*]+(?:\s*,\s*[\w@.*]+)*[\s,]*\}?$/;
const EXTENSION = /\.(?:graphqls?|gqls?)$/i;
/** Another word or spelling before the path of a GraphQL file, or the start of a list that goes on. */
const NEAR_MISS =
  /^#\s*(?:(?:i[mn]?[port]{3,5}s?|include|require):?\s*(?:(?:[\w@.*, ]+ from )?["'][^"']+\.(?:graphql|gql)s?["']|\.\.?\/\S+\.(?:graphql|gql)s?);?|import\s*\{[\w\s,.*]*)\s*$/i;
const MAX_LENGTH = 20_000;

/**
 * Reads a comment, with its `#`, as an import. Undefined if it is prose.
 *
 *     #import "./a.graphql"                    graphql-tag
 *     # import A, Query.b from './a.graphql'   graphql-tools
 *     #import parts/*.graphql                  Lighthouse
 *     # import duties are in cents             prose
 */
export function readImportLine(comment: string): ImportLine | undefined {
  const start = START.exec(comment);
  if (comment.length > MAX_LENGTH) return start ? { malformed: true } : undefined;
  const line = start && readRest(comment.slice(start[0].length).trimEnd(), start[1] === '');
  return line ?? (NEAR_MISS.test(comment) ? { malformed: true } : undefined);
}

function readRest(rest: string, touchesHash: boolean): ImportLine | undefined {
  const [, list, , path] = QUOTED.exec(rest) ?? [];
  if (path !== undefined) {
    // `# import the old rows from "Excel"` is a sentence.
    const isImport = list === undefined || NAMES.test(list) || isPath(path);
    return isImport ? { path, names: namesIn(list) } : undefined;
  }
  return readUnquoted(rest.replace(/\s(?:#|\/\/).*/, '').replace(/;\s*$/, ''), touchesHash);
}

function readUnquoted(text: string, touchesHash: boolean): ImportLine | undefined {
  const words = text.trim().split(/\s+/);
  const first = words[0] ?? '';
  const last = words.at(-1) ?? '';
  const from = words.lastIndexOf('from');
  const list = words.slice(0, from).join(' ');
  const hasNames = from > 0 && NAMES.test(list);
  const isPathWord = (word = ''): boolean => isPath(word.replace(/["'`<>]/g, ''));

  if (/["'`<]/.test(text)) {
    // A quote that is not closed, a second path, or a missing or misspelt `from`.
    const lacksFrom = [1, 2].some((count) => NAMES.test(words.slice(0, -count).join(' ')));
    const isMeant =
      isPathWord(first) ||
      (hasNames && isPathWord(words[from + 1])) ||
      (lacksFrom && isPathWord(last));
    return isMeant ? { malformed: true } : undefined;
  }
  if (words.length === 1) {
    return isPath(first) || (touchesHash && first !== '') ? { path: first } : undefined;
  }
  if (hasNames && from === words.length - 2 && isPath(last)) {
    return { path: last, names: namesIn(list) };
  }
  // Lighthouse takes the rest of the line, spaces and all.
  if (touchesHash && EXTENSION.test(last)) return { path: text.trim() };
  return isPath(first) && (touchesHash || first.startsWith('.')) ? { malformed: true } : undefined;
}

function isPath(text: string): boolean {
  return EXTENSION.test(text) || /^(?:\.\.?\/|require:|[@~]\/)|\/\*/.test(text);
}

function namesIn(list: string | undefined): string[] | undefined {
  const names = list?.split(/[\s,{}]+/).filter(Boolean);
  return names?.includes('*') ? undefined : names;
}
