// Finds SDL and operations in a text, which may be GraphQL, prose, or code in any language. Other
// languages share some of GraphQL's forms: `Hello {name}`, `enum Color { RED }`. Those count only if
// the schema bears them out.
import { isComposite, memberOf } from '../../filter/graph.ts';
import type { Element, Graph } from '../../filter/graph.ts';
import { Token } from '../../syntax/grammar/tokens.ts';
import { lookUp } from '../judge.ts';
import type { Outline } from '../outline.ts';
import { HOLE, OutlineReader } from './outline-reader.ts';
import { DEFINITION_KEYWORDS, isAtKeyword, readCandidate } from './text-definition.ts';
import type { Candidate } from './text-definition.ts';

/** Every definition has one of these. Most strings of a bundle have none. */
const SIGN_OF_DEFINITION = /\{|\b(?:union|scalar|directive|extend)\s/;
const START_OF_DEFINITION = new RegExp(`\\{|\\b(?:${DEFINITION_KEYWORDS.join('|')})\\b`, 'g');

/** What stands around a candidate. */
interface Surroundings {
  /** Only GraphQL stands before it on its line. */
  readonly startsLine: boolean;
  /** The text ends after it, or goes on with another definition. */
  readonly endsCleanly: boolean;
  /** It has a token in it that cannot be GraphQL. */
  readonly isBroken: boolean;
  readonly followsDefinition: boolean;
}

export function findDefinitions(text: string, graph: Graph, isGraphQL: boolean): Outline[] {
  if (!isGraphQL && !SIGN_OF_DEFINITION.test(text)) return [];
  const outlines: Outline[] = [];
  const reader = new OutlineReader(text);
  let followsDefinition = false;
  reader.moveTo(0);
  let startsLine = true;
  while (reader.kind !== Token.EOF) {
    const { start } = reader;
    skipToKeyword(reader);
    const keywordStart = reader.start;
    const candidate = readCandidate(reader);
    const isBroken = reader.isStopped && reader.kind !== Token.EOF;
    const surroundings: Surroundings = {
      startsLine,
      endsCleanly: isAtBoundary(reader),
      isBroken,
      followsDefinition,
    };
    const counts =
      candidate !== undefined && (isGraphQL || isDefinition(candidate, surroundings, graph));
    if (counts) outlines.push(candidate.outline);
    startsLine = followsDefinition = counts && !reader.isStopped;
    if (followsDefinition) continue;

    // What looked like a description may be a string of another language, with GraphQL in it.
    START_OF_DEFINITION.lastIndex = reader.start > keywordStart ? reader.start : start + 1;
    const next = START_OF_DEFINITION.exec(text)?.index ?? text.length;
    startsLine = isLineStart(text, next);
    reader.moveTo(next);
  }
  return outlines;
}

/** A text such as `{ total }`, which is a query if the root has such fields and they need no selections. */
export function findShortQuery(text: string, graph: Graph): Outline[] {
  return findDefinitions(text, graph, true).filter((outline) => {
    const root = lookUp(graph, outline, undefined);
    return outline.children.every((selection) => isLeaf(root, selection));
  });
}

/** Passes a description, and the holes that stand for other definitions. */
function skipToKeyword(reader: OutlineReader): void {
  while (reader.skipWord(HOLE));
  reader.skipString();
}

function isAtBoundary(reader: OutlineReader): boolean {
  if (reader.kind === Token.EOF || reader.is(Token.BRACE_L)) return true;
  const isAtDescription = reader.is(Token.STRING) || reader.is(Token.BLOCK_STRING);
  return isAtDescription || isAtKeyword(reader) || reader.isWord('extend') || reader.isWord(HOLE);
}

function isLineStart(text: string, offset: number): boolean {
  let at = offset - 1;
  while (text[at] === ' ' || text[at] === '\t') at--;
  return at < 0 || text[at] === '\n' || text[at] === '\r';
}

function isDefinition(candidate: Candidate, around: Surroundings, graph: Graph): boolean {
  const { form, outline, body } = candidate;
  const element = lookUp(graph, outline, undefined);
  const standsAlone = around.startsLine && around.endsCleanly;
  if (around.followsDefinition && around.endsCleanly) return true;
  switch (form) {
    case 'shorthand':
      return isShorthandQuery(element, body, around);
    case 'operation':
      // "subscription {plan} has expired" is a message.
      if (standsAlone || hasVariablesOrDirectives(candidate)) return true;
      return (
        goesDeeper(element, body) || selectsLeaves(element, body) || hasArguments(element, body)
      );
    case 'scalar':
      return standsAlone && element?.kind === 'scalar';
    case 'interface':
    case 'enum':
      // TypeScript has these too.
      return !around.isBroken && element?.kind === form && namesMemberOf(element, body);
    case 'directive':
    case 'fragment':
      return true;
    default:
      // "type Payroll" alone is a label.
      return body.length > 0;
  }
}

function hasVariablesOrDirectives({ outline, body }: Candidate): boolean {
  return body.length > 0 && outline.children.length > body.length;
}

/** Braces with no keyword must be more than a placeholder such as `{name}`, and must fit the root. */
function isShorthandQuery(
  root: Element | undefined,
  selections: readonly Outline[],
  { startsLine, isBroken }: Surroundings,
): boolean {
  if (goesDeeper(root, selections)) return true;
  // TypeScript has `{ user(id: string): User }`, and JavaScript has `const { id, name } = user`.
  if (isBroken) return false;
  return hasArguments(root, selections) || (startsLine && selectsLeaves(root, selections));
}

/** `{ me { name } }`, `{ me { ...Parts } }` or `{ ... on Query { me } }` */
function goesDeeper(type: Element | undefined, selections: readonly Outline[]): boolean {
  return selections.some(({ role, name, children }) => {
    if (role === 'type') return children.length > 0;
    if (hasInlineFragment(children)) return true;
    const field = memberOf(type, name);
    if (field === undefined) return false;
    const isSelection = (child: Outline): boolean => {
      if (child.role !== 'member') return child.role === 'type';
      return child.name.startsWith('__') || memberOf(field.type, child.name) !== undefined;
    };
    return children.some(isSelection);
  });
}

/** No other language has `... on User { name }`, so the fields above it need not be in the schema. */
function hasInlineFragment(selections: readonly Outline[]): boolean {
  return selections.some(({ role, children }) =>
    role === 'type' ? children.length > 0 : hasInlineFragment(children),
  );
}

/** `{ total(year: 2020) }` or `{ total @cached }` */
function hasArguments(type: Element | undefined, selections: readonly Outline[]): boolean {
  const isGiven = ({ role }: Outline): boolean => role === 'argument' || role === 'directive';
  return selections.some(({ name, children }) => memberOf(type, name) && children.some(isGiven));
}

/** `{ total version }` or `{ total ...Parts }` */
function selectsLeaves(type: Element | undefined, selections: readonly Outline[]): boolean {
  const items = selections.filter(({ role }) => role !== 'alias');
  const fields = items.filter(({ name }) => name !== HOLE);
  if (items.length < 2 || fields.length === 0) return false;
  return fields.every((field) => isLeaf(type, field));
}

function isLeaf(type: Element | undefined, { name }: Outline): boolean {
  const field = memberOf(type, name);
  return field ? !isComposite(field.type) : name === '__typename';
}

function namesMemberOf(type: Element, members: readonly Outline[]): boolean {
  return members.some(({ name }) => memberOf(type, name));
}
