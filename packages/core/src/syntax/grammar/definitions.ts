import type { DefinitionNode, NamedTypeNode, StringValueNode } from 'graphql';
import { isEmptyExtension, KEYWORDS, kindOf } from '../nodes.ts';
import type { Keyword, SystemNode } from '../nodes.ts';
import { NOT_WRITTEN } from './cursor.ts';
import type { Cursor, Parsed } from './cursor.ts';
import {
  parseArgumentsDefinition,
  parseDirectiveLocation,
  parseEnumValueDefinition,
  parseFieldDefinition,
  parseInputValueDefinition,
  parseRootOperation,
} from './members.ts';
import { isOperationType, parseFragment, parseOperation } from './operations.ts';
import { Token } from './tokens.ts';
import { parseConstDirectives, parseDescription, parseName, parseNamedType } from './values.ts';

type Definition = Parsed<SystemNode> & { readonly repeatable?: boolean };

/** `Definition : OperationDefinition | FragmentDefinition | TypeSystemDefinition | TypeSystemExtension` */
export function parseDefinition(cursor: Cursor): Parsed<DefinitionNode> {
  const offset = cursor.start;
  const start = cursor.nodeStart();
  const description = parseDescription(cursor);
  const word = cursor.kind === Token.NAME ? cursor.text() : '';
  if (isKeyword(word)) {
    return parseSystem(cursor, word, false, start, description) as Parsed<DefinitionNode>;
  }
  if (isOperationType(word)) return parseOperation(cursor, start, description);
  if (word === 'fragment') return parseFragment(cursor, start, description);

  const isShorthand = cursor.kind === Token.BRACE_L;
  if (description && (isShorthand || word)) {
    const cause = isShorthand
      ? 'descriptions are not supported on shorthand queries'
      : 'only GraphQL definitions support descriptions';
    throw cursor.refuse(`Unexpected description, ${cause}.`, offset);
  }
  if (isShorthand) return parseOperation(cursor, start, undefined);
  if (word !== 'extend') throw cursor.unexpected();
  return parseExtension(cursor, start) as Parsed<DefinitionNode>;
}

function isKeyword(word: string): word is Keyword {
  return KEYWORDS.includes(word as Keyword);
}

/** `extend` and a definition without its description. It must add something. */
function parseExtension(cursor: Cursor, start: number): Definition {
  cursor.next();
  const word = cursor.kind === Token.NAME ? cursor.text() : '';
  if (!isKeyword(word)) throw cursor.unexpected();
  const { description: _, ...node } = parseSystem(cursor, word, true, start, undefined);
  if (isEmptyExtension(node)) throw cursor.unexpected();
  return node;
}

function parseSystem(
  cursor: Cursor,
  keyword: Keyword,
  isExtension: boolean,
  start: number,
  description: StringValueNode | undefined,
): Definition {
  const kind = kindOf(keyword, isExtension);
  const { BRACE_L, BRACE_R } = Token;
  cursor.next();

  // schema Directives? { RootOperationTypeDefinition+ }
  if (keyword === 'schema') {
    const directives = parseConstDirectives(cursor);
    const operationTypes = isExtension
      ? cursor.optionalMany(BRACE_L, parseRootOperation, BRACE_R)
      : cursor.many(BRACE_L, parseRootOperation, BRACE_R);
    return { kind, description, directives, operationTypes, start, end: cursor.nodeEnd() };
  }

  if (keyword === 'directive') cursor.expect(Token.AT);
  const name = parseName(cursor);

  // directive @ Name ArgumentsDefinition? Directives? repeatable? on DirectiveLocations
  if (keyword === 'directive' && !isExtension) {
    const args = parseArgumentsDefinition(cursor);
    const directives = parseConstDirectives(cursor);
    const repeatable = cursor.skipKeyword('repeatable');
    cursor.expectKeyword('on');
    const locations = cursor.delimited(Token.PIPE, parseDirectiveLocation);
    const end = cursor.nodeEnd();
    return {
      kind,
      description,
      name,
      arguments: args,
      directives,
      repeatable,
      locations,
      start,
      end,
    };
  }

  // type Name ImplementsInterfaces? Directives? FieldsDefinition?
  if (keyword === 'type' || keyword === 'interface') {
    const interfaces = parseInterfaces(cursor);
    const directives = parseConstDirectives(cursor);
    const fields = cursor.optionalMany(BRACE_L, parseFieldDefinition, BRACE_R);
    return {
      kind,
      description,
      name,
      interfaces,
      directives,
      fields,
      start,
      end: cursor.nodeEnd(),
    };
  }

  // The others have a name, directives, and at most one list.
  const directives = parseConstDirectives(cursor);
  if (keyword === 'input') {
    const fields = cursor.optionalMany(BRACE_L, parseInputValueDefinition, BRACE_R);
    return { kind, description, name, directives, fields, start, end: cursor.nodeEnd() };
  }
  if (keyword === 'enum') {
    const values = cursor.optionalMany(BRACE_L, parseEnumValueDefinition, BRACE_R);
    return { kind, description, name, directives, values, start, end: cursor.nodeEnd() };
  }
  if (keyword === 'union') {
    const types = cursor.skip(Token.EQUALS)
      ? cursor.delimited(Token.PIPE, parseNamedType)
      : NOT_WRITTEN;
    return { kind, description, name, directives, types, start, end: cursor.nodeEnd() };
  }
  return { kind, description, name, directives, start, end: cursor.nodeEnd() };
}

/** `implements &? NamedType (& NamedType)*` */
function parseInterfaces(cursor: Cursor): readonly NamedTypeNode[] {
  return cursor.skipKeyword('implements')
    ? cursor.delimited(Token.AMP, parseNamedType)
    : NOT_WRITTEN;
}
