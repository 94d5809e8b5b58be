import type {
  ArgumentNode,
  FieldNode,
  FragmentDefinitionNode,
  NameNode,
  OperationDefinitionNode,
  OperationTypeNode,
  SelectionNode,
  SelectionSetNode,
  StringValueNode,
  VariableDefinitionNode,
} from 'graphql';
import { FRAGMENT_ARGUMENT, Kind } from '../kinds.ts';
import { ownTrivia } from '../trivia.ts';
import { NOT_WRITTEN } from './cursor.ts';
import type { Cursor, Parsed } from './cursor.ts';
import { Token } from './tokens.ts';
import {
  parseArguments,
  parseConstDirectives,
  parseDefaultValue,
  parseDescription,
  parseDirectives,
  parseName,
  parseNamedType,
  parseNamedValue,
  parseType,
  parseVariable,
} from './values.ts';

export function isOperationType(word: string): word is OperationTypeNode {
  return word === 'query' || word === 'mutation' || word === 'subscription';
}

/** `Description? OperationType Name? VariableDefinitions? Directives? SelectionSet`, or `SelectionSet` */
export function parseOperation(
  cursor: Cursor,
  start: number,
  description: StringValueNode | undefined,
): Parsed<OperationDefinitionNode> {
  const hasKeyword = cursor.kind === Token.NAME;
  const operation = (hasKeyword ? parseName(cursor).value : 'query') as OperationTypeNode;
  const node = {
    kind: Kind.OPERATION_DEFINITION,
    operation,
    description,
    name: cursor.kind === Token.NAME ? parseName(cursor) : undefined,
    variableDefinitions: parseVariableDefinitions(cursor),
    directives: parseDirectives(cursor),
    selectionSet: parseSelectionSet(cursor),
    start,
    end: cursor.nodeEnd(),
  } as const;
  if (hasKeyword && cursor.keepsLayout) ownTrivia(node).keyword = true;
  return node;
}

/** `Description? fragment FragmentName VariableDefinitions? on NamedType Directives? SelectionSet` */
export function parseFragment(
  cursor: Cursor,
  start: number,
  description: StringValueNode | undefined,
): Parsed<FragmentDefinitionNode> {
  cursor.next();
  if (cursor.isKeyword('on')) throw cursor.unexpected();
  const name = parseName(cursor);
  const variableDefinitions = parseVariableDefinitions(cursor);
  cursor.expectKeyword('on');
  return {
    kind: Kind.FRAGMENT_DEFINITION,
    description,
    name,
    ...(variableDefinitions.length > 0 && { variableDefinitions }),
    typeCondition: parseNamedType(cursor),
    directives: parseDirectives(cursor),
    selectionSet: parseSelectionSet(cursor),
    start,
    end: cursor.nodeEnd(),
  };
}

/** `( VariableDefinition+ )`. The formatter keeps no blank line in here, as in Prettier. */
function parseVariableDefinitions(cursor: Cursor): readonly VariableDefinitionNode[] {
  const { keepsLayout } = cursor;
  cursor.keepsLayout = false;
  const variables = cursor.optionalMany(Token.PAREN_L, parseVariableDefinition, Token.PAREN_R);
  cursor.keepsLayout = keepsLayout;
  return variables;
}

/** `Description? Variable : Type DefaultValue? Directives[Const]?` */
function parseVariableDefinition(cursor: Cursor): Parsed<VariableDefinitionNode> {
  const start = cursor.nodeStart();
  const description = parseDescription(cursor);
  const variable = parseVariable(cursor);
  cursor.expect(Token.COLON);
  return {
    kind: Kind.VARIABLE_DEFINITION,
    description,
    variable,
    type: parseType(cursor),
    defaultValue: parseDefaultValue(cursor),
    directives: parseConstDirectives(cursor),
    start,
    end: cursor.nodeEnd(),
  };
}

/** `{ Selection* }`. It may be empty since graphql 17. */
function parseSelectionSet(cursor: Cursor): Parsed<SelectionSetNode> {
  const start = cursor.nodeStart();
  cursor.open(Token.BRACE_L);
  const selections =
    cursor.kind === Token.BRACE_R ? [] : cursor.items(parseSelection, Token.BRACE_R);
  cursor.close(Token.BRACE_R);
  return { kind: Kind.SELECTION_SET, selections, start, end: cursor.nodeEnd() };
}

/** `Field | ... FragmentName Arguments? Directives? | ... (on NamedType)? Directives? SelectionSet` */
function parseSelection(cursor: Cursor): Parsed<SelectionNode> {
  const start = cursor.nodeStart();
  if (!cursor.skip(Token.SPREAD)) return parseField(cursor);
  const hasCondition = cursor.skipKeyword('on');
  if (hasCondition || cursor.kind !== Token.NAME) {
    return {
      kind: Kind.INLINE_FRAGMENT,
      typeCondition: hasCondition ? parseNamedType(cursor) : undefined,
      directives: parseDirectives(cursor),
      selectionSet: parseSelectionSet(cursor),
      start,
      end: cursor.nodeEnd(),
    };
  }
  const name = parseName(cursor);
  const args = cursor.optionalMany(Token.PAREN_L, parseFragmentArgument, Token.PAREN_R);
  return {
    kind: Kind.FRAGMENT_SPREAD,
    name,
    ...(args !== NOT_WRITTEN && { arguments: args }),
    directives: parseDirectives(cursor),
    start,
    end: cursor.nodeEnd(),
  };
}

function parseFragmentArgument(cursor: Cursor): ArgumentNode {
  return parseNamedValue(cursor, FRAGMENT_ARGUMENT, false);
}

/** `Alias? Name Arguments? Directives? SelectionSet?` */
function parseField(cursor: Cursor): Parsed<FieldNode> {
  const first = parseName(cursor);
  const alias: NameNode | undefined = cursor.skip(Token.COLON) ? first : undefined;
  return {
    kind: Kind.FIELD,
    alias,
    name: alias ? parseName(cursor) : first,
    arguments: parseArguments(cursor, false),
    directives: parseDirectives(cursor),
    selectionSet: cursor.kind === Token.BRACE_L ? parseSelectionSet(cursor) : undefined,
    start: first.start,
    end: cursor.nodeEnd(),
  };
}
