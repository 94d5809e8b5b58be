import type {
  EnumValueDefinitionNode,
  FieldDefinitionNode,
  InputValueDefinitionNode,
  NameNode,
  OperationTypeDefinitionNode,
} from 'graphql';
import { Kind } from '../kinds.ts';
import type { Cursor, Parsed } from './cursor.ts';
import { isOperationType } from './operations.ts';
import { Token } from './tokens.ts';
import {
  parseConstDirectives,
  parseDefaultValue,
  parseDescription,
  parseName,
  parseNamedType,
  parseType,
} from './values.ts';

const DIRECTIVE_LOCATIONS = new Set([
  'QUERY',
  'MUTATION',
  'SUBSCRIPTION',
  'FIELD',
  'FRAGMENT_DEFINITION',
  'FRAGMENT_SPREAD',
  'INLINE_FRAGMENT',
  'VARIABLE_DEFINITION',
  'FRAGMENT_VARIABLE_DEFINITION',
  'SCHEMA',
  'SCALAR',
  'OBJECT',
  'FIELD_DEFINITION',
  'ARGUMENT_DEFINITION',
  'INTERFACE',
  'UNION',
  'ENUM',
  'ENUM_VALUE',
  'INPUT_OBJECT',
  'INPUT_FIELD_DEFINITION',
  'DIRECTIVE_DEFINITION',
]);

/** `Description? Name ArgumentsDefinition? : Type Directives[Const]?` */
export function parseFieldDefinition(cursor: Cursor): Parsed<FieldDefinitionNode> {
  const start = cursor.nodeStart();
  const description = parseDescription(cursor);
  const name = parseName(cursor);
  const args = parseArgumentsDefinition(cursor);
  cursor.expect(Token.COLON);
  return {
    kind: Kind.FIELD_DEFINITION,
    description,
    name,
    arguments: args,
    type: parseType(cursor),
    directives: parseConstDirectives(cursor),
    start,
    end: cursor.nodeEnd(),
  };
}

/** `( InputValueDefinition+ )` */
export function parseArgumentsDefinition(cursor: Cursor): readonly InputValueDefinitionNode[] {
  return cursor.optionalMany(Token.PAREN_L, parseInputValueDefinition, Token.PAREN_R);
}

/** `Description? Name : Type DefaultValue? Directives[Const]?` */
export function parseInputValueDefinition(cursor: Cursor): Parsed<InputValueDefinitionNode> {
  const start = cursor.nodeStart();
  const description = parseDescription(cursor);
  const name = parseName(cursor);
  cursor.expect(Token.COLON);
  return {
    kind: Kind.INPUT_VALUE_DEFINITION,
    description,
    name,
    type: parseType(cursor),
    defaultValue: parseDefaultValue(cursor),
    directives: parseConstDirectives(cursor),
    start,
    end: cursor.nodeEnd(),
  };
}

/** `Description? EnumValue Directives[Const]?` */
export function parseEnumValueDefinition(cursor: Cursor): Parsed<EnumValueDefinitionNode> {
  const start = cursor.nodeStart();
  const description = parseDescription(cursor);
  if (cursor.isKeyword('true') || cursor.isKeyword('false') || cursor.isKeyword('null')) {
    const reserved = cursor.describeToken();
    throw cursor.refuse(`${reserved} is reserved and cannot be used for an enum value.`);
  }
  return {
    kind: Kind.ENUM_VALUE_DEFINITION,
    description,
    name: parseName(cursor),
    directives: parseConstDirectives(cursor),
    start,
    end: cursor.nodeEnd(),
  };
}

/** `OperationType : NamedType` */
export function parseRootOperation(cursor: Cursor): Parsed<OperationTypeDefinitionNode> {
  const { value, start } = parseNameIf(cursor, isOperationType);
  cursor.expect(Token.COLON);
  return {
    kind: Kind.OPERATION_TYPE_DEFINITION,
    operation: value as OperationTypeDefinitionNode['operation'],
    type: parseNamedType(cursor),
    start,
    end: cursor.nodeEnd(),
  };
}

export function parseDirectiveLocation(cursor: Cursor): NameNode {
  return parseNameIf(cursor, (word) => DIRECTIVE_LOCATIONS.has(word));
}

function parseNameIf(cursor: Cursor, isAllowed: (word: string) => boolean): Parsed<NameNode> {
  const problem = cursor.kind === Token.NAME && !isAllowed(cursor.text()) && cursor.unexpected();
  const name = parseName(cursor);
  if (problem) throw cursor.kind === Token.INVALID ? cursor.problem : problem;
  return name;
}
