// The rules that operations and the type system share. Keys come in the order that graphql-js
// gives them, because `output: 'document'` prints them so.
import type {
  ArgumentNode,
  ConstDirectiveNode,
  ConstValueNode,
  DirectiveNode,
  NamedTypeNode,
  NameNode,
  ObjectFieldNode,
  StringValueNode,
  TypeNode,
  ValueNode,
  VariableNode,
  ListTypeNode,
} from 'graphql';
import { Kind } from '../kinds.ts';
import { NOT_WRITTEN } from './cursor.ts';
import type { Cursor, Parsed } from './cursor.ts';
import { Token } from './tokens.ts';

export function parseName(cursor: Cursor): Parsed<NameNode> {
  const start = cursor.nodeStart();
  const value = cursor.text();
  cursor.expect(Token.NAME);
  return { kind: Kind.NAME, value, start, end: cursor.nodeEnd() };
}

/** `Description : StringValue` */
export function parseDescription(cursor: Cursor): StringValueNode | undefined {
  const { kind } = cursor;
  return kind === Token.BLOCK_STRING || kind === Token.STRING ? parseString(cursor) : undefined;
}

function parseString(cursor: Cursor): Parsed<StringValueNode> & { isPlain: boolean } {
  const start = cursor.nodeStart();
  const { value, kind, isPlain } = cursor;
  cursor.next();
  const block = kind === Token.BLOCK_STRING;
  return { kind: Kind.STRING, value, block, isPlain, start, end: cursor.nodeEnd() };
}

/** `Type : NamedType | [ Type ] | Type !` */
export function parseType(cursor: Cursor): Parsed<TypeNode> {
  const type = cursor.kind === Token.BRACKET_L ? parseListType(cursor) : parseNamedType(cursor);
  if (!cursor.skip(Token.BANG)) return type;
  return { kind: Kind.NON_NULL_TYPE, type, start: type.start, end: cursor.nodeEnd() };
}

function parseListType(cursor: Cursor): Parsed<ListTypeNode> {
  const start = cursor.nodeStart();
  cursor.open(Token.BRACKET_L);
  const type = parseType(cursor);
  cursor.close(Token.BRACKET_R);
  return { kind: Kind.LIST_TYPE, type, start, end: cursor.nodeEnd() };
}

export function parseNamedType(cursor: Cursor): Parsed<NamedTypeNode> {
  const name = parseName(cursor);
  return { kind: Kind.NAMED_TYPE, name, start: name.start, end: name.end };
}

/** `Variable : $ Name` */
export function parseVariable(cursor: Cursor): Parsed<VariableNode> {
  const start = cursor.nodeStart();
  cursor.expect(Token.DOLLAR);
  return { kind: Kind.VARIABLE, name: parseName(cursor), start, end: cursor.nodeEnd() };
}

/** `DefaultValue : = Value[Const]` */
export function parseDefaultValue(cursor: Cursor): ConstValueNode | undefined {
  return cursor.skip(Token.EQUALS) ? (parseValue(cursor, true) as ConstValueNode) : undefined;
}

function parseValue(cursor: Cursor, isConst: boolean): Parsed<ValueNode> {
  const start = cursor.nodeStart();
  switch (cursor.kind) {
    case Token.STRING:
    case Token.BLOCK_STRING:
      return parseString(cursor);
    case Token.BRACKET_L: {
      const parseItem = (): ValueNode => parseValue(cursor, isConst);
      const values = cursor.any(Token.BRACKET_L, parseItem, Token.BRACKET_R);
      return { kind: Kind.LIST, values, start, end: cursor.nodeEnd() };
    }
    case Token.BRACE_L: {
      const parseField = (): ObjectFieldNode => parseNamedValue(cursor, Kind.OBJECT_FIELD, isConst);
      const fields = cursor.any(Token.BRACE_L, parseField, Token.BRACE_R);
      return { kind: Kind.OBJECT, fields, start, end: cursor.nodeEnd() };
    }
    case Token.INT:
    case Token.FLOAT: {
      const kind = cursor.kind === Token.INT ? Kind.INT : Kind.FLOAT;
      const value = cursor.text();
      cursor.next();
      return { kind, value, start, end: cursor.nodeEnd() };
    }
    case Token.NAME: {
      const { value, end } = parseName(cursor);
      if (value === 'null') return { kind: Kind.NULL, start, end };
      if (value !== 'true' && value !== 'false') return { kind: Kind.ENUM, value, start, end };
      return { kind: Kind.BOOLEAN, value: value === 'true', start, end };
    }
    case Token.DOLLAR:
      if (isConst) throw refuseVariable(cursor);
      return parseVariable(cursor);
    default:
      throw cursor.unexpected();
  }
}

function refuseVariable(cursor: Cursor): unknown {
  const { start } = cursor;
  cursor.next();
  const what =
    cursor.kind === Token.NAME ? `variable "$${cursor.text()}" in constant value` : '"$"';
  return cursor.refuse(`Unexpected ${what}.`, start);
}

/** `Name : Value`, as an argument or as a field of an input object. */
export function parseNamedValue<K extends (ArgumentNode | ObjectFieldNode)['kind']>(
  cursor: Cursor,
  kind: K,
  isConst: boolean,
): Parsed<{ kind: K; name: NameNode; value: ValueNode }> {
  const name = parseName(cursor);
  cursor.expect(Token.COLON);
  const value = parseValue(cursor, isConst);
  return { kind, name, value, start: name.start, end: value.end };
}

/** `Arguments : ( Argument+ )` */
export function parseArguments(cursor: Cursor, isConst: boolean): readonly ArgumentNode[] {
  return cursor.optionalMany(
    Token.PAREN_L,
    isConst ? parseConstArgument : parseArgument,
    Token.PAREN_R,
  );
}

function parseArgument(cursor: Cursor): ArgumentNode {
  return parseNamedValue(cursor, Kind.ARGUMENT, false);
}

function parseConstArgument(cursor: Cursor): ArgumentNode {
  return parseNamedValue(cursor, Kind.ARGUMENT, true);
}

/** `Directives : (@ Name Arguments?)+` */
export function parseDirectives(cursor: Cursor, isConst = false): readonly DirectiveNode[] {
  if (cursor.kind !== Token.AT) return NOT_WRITTEN;
  const directives = [parseDirective(cursor, isConst)];
  while (cursor.kind === Token.AT) directives.push(parseDirective(cursor, isConst));
  return directives;
}

export function parseConstDirectives(cursor: Cursor): readonly ConstDirectiveNode[] {
  return parseDirectives(cursor, true) as readonly ConstDirectiveNode[];
}

function parseDirective(cursor: Cursor, isConst: boolean): Parsed<DirectiveNode> {
  const start = cursor.nodeStart();
  cursor.next();
  const name = parseName(cursor);
  const args = parseArguments(cursor, isConst);
  return { kind: Kind.DIRECTIVE, name, arguments: args, start, end: cursor.nodeEnd() };
}
