import { isOperationType } from '../../syntax/grammar/operations.ts';
import { Token } from '../../syntax/grammar/tokens.ts';
import { KEYWORDS, NONE } from '../../syntax/nodes.ts';
import type { Keyword } from '../../syntax/nodes.ts';
import { outlineOf } from '../outline.ts';
import type { Outline } from '../outline.ts';
import { HOLE, isClientDirective } from './outline-reader.ts';
import type { OutlineReader } from './outline-reader.ts';

export const DEFINITION_KEYWORDS: readonly string[] = [
  ...KEYWORDS,
  'query',
  'mutation',
  'subscription',
  'fragment',
];

/** Text that begins like a definition. Whether it is one is decided later. */
export interface Candidate {
  /** `shorthand` is a query without its keyword. */
  readonly form: Keyword | 'operation' | 'shorthand' | 'fragment';
  readonly outline: Outline;
  /** Its selections, fields, values, union members or arguments. */
  readonly body: readonly Outline[];
}

/** Reads one definition. Undefined if none begins at the current token. */
export function readCandidate(reader: OutlineReader): Candidate | undefined {
  if (reader.is(Token.BRACE_L)) {
    const root = { value: 'query', start: reader.start };
    const body = reader.selections();
    return { form: 'shorthand', outline: outlineOf('root', root, body), body };
  }
  reader.skipWord('extend');
  const keyword = isAtKeyword(reader) ? reader.word() : undefined;
  if (keyword === undefined) return undefined;
  if (keyword.value === 'fragment') return readFragment(reader);
  if (!isOperationType(keyword.value)) return readTypeSystem(reader, keyword.value as Keyword);

  // In "the query type User { ... }", `type` is not the name of a query.
  if (!isAtKeyword(reader)) skipName(reader);
  const head = [...reader.variableDefinitions(), ...reader.directives()];
  const body = reader.selections();
  if (body.length === 0 && head.length === 0) return undefined;
  return { form: 'operation', outline: outlineOf('root', keyword, [...head, ...body]), body };
}

export function isAtKeyword(reader: OutlineReader): boolean {
  return reader.is(Token.NAME) && DEFINITION_KEYWORDS.includes(reader.text());
}

/** A name may be made of several parts, as in `Get${name}Query`. */
function skipName(reader: OutlineReader): void {
  let part = reader.word();
  while (part && !reader.isWord('on') && (part.value === HOLE || reader.isWord(HOLE))) {
    part = reader.word();
  }
}

function readFragment(reader: OutlineReader): Candidate | undefined {
  skipName(reader);
  const variables = reader.variableDefinitions();
  const condition = reader.skipWord('on') ? reader.word() : undefined;
  if (condition === undefined) return undefined;
  const directives = reader.directives();
  const body = reader.selections();
  if (body.length === 0 || directives.some(isClientDirective)) return undefined;
  const outline = outlineOf('type', condition, [...variables, ...directives, ...body]);
  return { form: 'fragment', outline, body };
}

function readTypeSystem(reader: OutlineReader, form: Keyword): Candidate | undefined {
  if (form === 'schema') return readSchema(reader);
  if (form === 'directive') return readDirective(reader);
  const name = reader.word();
  if (name === undefined) return undefined;
  const interfaces = reader.skipWord('implements') ? reader.types(Token.AMP) : NONE;
  const directives = reader.directives();
  const body = readMembers(reader, form);
  return { form, outline: outlineOf('type', name, [...interfaces, ...directives, ...body]), body };
}

function readMembers(reader: OutlineReader, form: Keyword): readonly Outline[] {
  if (form === 'scalar') return NONE;
  if (form === 'union') return reader.skip(Token.EQUALS) ? reader.types(Token.PIPE) : NONE;
  return form === 'enum' ? reader.enumValueDefinitions() : reader.fieldDefinitions();
}

/** The entries of `schema { query: Query }` are written like fields. */
function readSchema(reader: OutlineReader): Candidate | undefined {
  const { start } = reader;
  const directives = reader.directives();
  const body = reader.fieldDefinitions().filter(({ name }) => isOperationType(name));
  if (body.length === 0 && directives.length === 0) return undefined;
  const outline = outlineOf('type', { value: HOLE, start }, [...directives, ...body]);
  return { form: 'schema', outline, body };
}

function readDirective(reader: OutlineReader): Candidate | undefined {
  const name = reader.skip(Token.AT) ? reader.word() : undefined;
  if (name === undefined) return undefined;
  const body = reader.argumentDefinitions();
  reader.directives();
  reader.skipWord('repeatable');
  if (!reader.skipWord('on')) return undefined;
  // The locations are written like the members of a union.
  reader.types(Token.PIPE);
  return { form: 'directive', outline: outlineOf('directive', name, body), body };
}
