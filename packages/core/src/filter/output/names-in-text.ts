// Which removed elements a text names. A type counts wherever it stands, and so does `Type.field`.
// The name of a field, argument or enum value alone counts in backticks, or if it cannot be an
// ordinary word, as `payrollTotal` cannot. In "the name of a user", `name` is just a word.
import { continuesName } from '../../syntax/grammar/lexer.ts';
import { NONE } from '../../syntax/nodes.ts';
import { definitionOf, memberOf } from '../graph.ts';
import type { Element, Graph, Member } from '../graph.ts';
import { lazily } from '../select/names.ts';

/** What a text stands on: an element, or words for a part of the document that has no coordinate. */
export type Scope = () => Element | string | undefined;

export interface NameFinder {
  /** A quick test. Most texts fail it, and need no search. */
  mayName(text: string): boolean;
  /** What a text names by a coordinate, or in backticks. */
  findNamed(text: string, scope: Scope): readonly Element[];
  /** The members whose names stand in a text, and cannot be ordinary words. */
  findIdentifiers(text: string): readonly Element[];
}

const MAX_LETTERS = 8;
const CODE_SPAN = /`([^`]+)`/g;
const NAME_IN_CODE = /(\.?)\b([A-Z_]\w*)/gi;
/** A capital after a small letter, or an underscore before a letter. No ordinary word has either. */
const WORD_JOINT = /[a-z\d][A-Z]|_[^\W_]/g;
const COORDINATE = /(\w+)(?:\.(\w+))?(?:\(\s*(\w+)\s*:)?/y;

/** `hidden` says by id what was removed, and must not be named. */
export function createNameFinder(graph: Graph, hidden: Uint8Array): NameFinder {
  const hiddenElements = graph.elements.filter(({ id }) => hidden[id]);
  const words = patternFor(
    hiddenElements.filter(({ kind, parent }) => !parent && kind !== 'directive'),
  );
  const onlyHidden = lazily(() => indexNamesThatAreGone(graph, hiddenElements, hidden));
  const firstHidden = (...path: (Element | undefined)[]): Element | undefined =>
    path.find((element) => element && hidden[element.id]);

  const findAt = (text: string, start: number, found: Element[]): void => {
    COORDINATE.lastIndex = start;
    const word = COORDINATE.exec(text);
    if (word === null) return;
    const [, name = '', field = '', argument = ''] = word;
    const type = graph.definitions.get(name);
    const member = memberOf(type, field);
    const gone = firstHidden(type, member, memberOf(member, argument));
    if (gone && (member || !isOrdinaryWord(name, word))) found.push(gone);
  };
  const findCoordinates = (text: string, found: Element[]): void => {
    while (words.test(text)) findAt(text, startOfWord(text, words.lastIndex), found);
    // `Type.field` may be hidden while its type stays.
    for (let dot = -1; (dot = text.indexOf('.', dot + 1)) !== -1 && dot < text.length - 1;) {
      if (continuesName(text.charCodeAt(dot + 1))) findAt(text, startOfWord(text, dot), found);
    }
  };
  const findInCode = (code: string, scope: Element | undefined, found: Element[]): void => {
    // A command or a phrase in backticks is made of ordinary words.
    if (/^\s*\w+ +[\w-]/.test(code) && !code.includes('{')) return;
    const neighbours = [scope, scope?.parent, scope?.parent?.parent, scope?.parent && scope.type];
    let previous: Element | undefined;
    for (let word; (word = NAME_IN_CODE.exec(code));) {
      const [, dot, name = ''] = word;
      // The nearest element of that name is the one that is meant.
      const owners = [previous, previous?.parent && previous.type, ...(dot ? NONE : neighbours)];
      previous =
        owners.map((owner) => memberOf(owner, name)).find(Boolean) ??
        graph.definitions.get(name) ??
        onlyHidden().get(name);
      const gone = previous && firstHidden(dot ? definitionOf(previous) : undefined, previous);
      if (gone) found.push(gone);
    }
  };

  const findIdentifiers = (text: string): Element[] => {
    const found: Element[] = [];
    while (WORD_JOINT.test(text)) {
      const start = startOfWord(text, WORD_JOINT.lastIndex);
      WORD_JOINT.lastIndex = endOfWord(text, WORD_JOINT.lastIndex);
      const member = onlyHidden().get(text.slice(start, WORD_JOINT.lastIndex));
      if (member && !found.includes(member)) found.push(member);
    }
    return found;
  };
  const findNamed = (text: string, scope: Scope): Element[] => {
    const found: Element[] = [];
    findCoordinates(text, found);
    if (text.includes('`')) {
      const here = scope();
      for (let span; (span = CODE_SPAN.exec(text));) {
        findInCode(span[1] as string, typeof here === 'string' ? undefined : here, found);
      }
    }
    return found.length > 1 ? [...new Set(found)] : found;
  };
  const hint = new RegExp(`${WORD_JOINT.source}|\`|\\.\\w|${words.source}`);
  return { mayName: (text) => hint.test(text), findNamed, findIdentifiers };
}

/** Finds the words that may be one of these types: each of their first letters is one that a type has there. */
function patternFor(types: readonly Element[]): RegExp {
  const shortest = types.reduce((least, { name }) => Math.min(least, name.length), MAX_LETTERS);
  const letters = Array.from({ length: shortest }, (_, at) => {
    return `[${[...new Set(types.map(({ name }) => name[at]))].join('')}]`;
  });
  return new RegExp(`\\b${letters.join('')}`, 'g');
}

function startOfWord(text: string, at: number): number {
  while (at > 0 && continuesName(text.charCodeAt(at - 1))) at--;
  return at;
}

function endOfWord(text: string, at: number): number {
  while (at < text.length && continuesName(text.charCodeAt(at))) at++;
  return at;
}

/** Some schemas have a type `order`. And "Date of birth" does not speak of the scalar `Date`. */
function isOrdinaryWord(name: string, { index, input }: RegExpExecArray): boolean {
  if (/^[a-z]+$/.test(name)) return true;
  const startsSentence =
    index === 0 || /(?:[.!?]\s|\n|#\s?)$/.test(input.slice(Math.max(0, index - 2), index));
  return (
    startsSentence && /^[A-Z][a-z]+$/.test(name) && input.startsWith(' of ', index + name.length)
  );
}

/** Hidden members by name, if nothing that stays has the same name. */
function indexNamesThatAreGone(
  graph: Graph,
  hiddenElements: readonly Element[],
  hidden: Uint8Array,
): Map<string, Member> {
  const byName = new Map<string, Member>();
  for (const element of hiddenElements) {
    // An argument of a removed field, such as `first`, says nothing without that field.
    const isMinor = element.kind === 'argument' && hidden[element.parent.id];
    if (element.parent && !isMinor && !byName.has(element.name)) byName.set(element.name, element);
  }
  graph.elements.forEach(({ id, name }) => hidden[id] || byName.delete(name));
  for (const literal of ['true', 'false', 'null']) byName.delete(literal);
  return byName;
}
