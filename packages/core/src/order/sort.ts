import type { DefinitionNode, DocumentNode } from 'graphql';
import { Kind } from '../syntax/kinds.ts';
import {
  compareNames,
  isExecutable,
  isExtension,
  keywordOf,
  membersKey,
  membersOf,
} from '../syntax/nodes.ts';
import type { MemberNode } from '../syntax/nodes.ts';
import { isVerbatim, triviaOf, withTrivia } from '../syntax/trivia.ts';
import type { FormatOptions } from '../options/types.ts';

export function sortDocument(document: DocumentNode, sort: FormatOptions['sort']): DocumentNode {
  if (!sort) return document;
  let { definitions } = document;
  if (sort !== 'definitions') definitions = definitions.map(sortMembers);
  if (sort !== 'fields') definitions = definitions.toSorted(compareDefinitions);
  return { ...document, definitions };
}

/** The schema, directives, types, operations, fragments. By name, each extension after its base. */
function compareDefinitions(a: DefinitionNode, b: DefinitionNode): number {
  return (
    sectionOf(a) - sectionOf(b) ||
    compareNames(definitionName(a), definitionName(b)) ||
    Number(isExtension(a)) - Number(isExtension(b))
  );
}

export function definitionName(node: DefinitionNode): string {
  return ('name' in node ? node.name?.value : undefined) ?? '';
}

function sectionOf(node: DefinitionNode): number {
  if (isExecutable(node)) return node.kind === Kind.OPERATION_DEFINITION ? 3 : 4;
  const keyword = keywordOf(node);
  return keyword === 'schema' ? 0 : keyword === 'directive' ? 1 : 2;
}

export function sortMembers(node: DefinitionNode): DefinitionNode {
  if (isExecutable(node) || keywordOf(node) === 'directive' || isVerbatim(node)) return node;
  const members = membersOf(node);
  const sorted = members.toSorted((a, b) => compareNames(a.name.value, b.name.value));
  if (sorted.every((member, index) => member === members[index])) return node;
  // Blank lines that marked groups mean nothing in the new order. Those between all members do.
  const blankBefore = members.slice(1).every((member) => triviaOf(member)?.blankBefore);
  return { ...node, [membersKey(node)]: sorted.map((member) => respace(member, blankBefore)) };
}

function respace(member: MemberNode, blankBefore: boolean): MemberNode {
  const isSame = Boolean(triviaOf(member)?.blankBefore) === blankBefore;
  return isSame ? member : withTrivia(member, { blankBefore });
}
