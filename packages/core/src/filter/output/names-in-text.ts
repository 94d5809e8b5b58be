// Which removed elements a text names. A type counts wherever it stands, and so does `Type.field`.
// The name of a field, argument or enum value alone counts only in backticks: in "the name of a
// user", `name` is an ordinary word.
import { NONE } from '../../syntax/nodes.ts';
import { definitionOf, memberOf } from '../graph.ts';
import type { Element, Graph, Member } from '../graph.ts';
import { lazily } from '../select/names.ts';

/** What a text stands on: an element, or words for a part of the document that has no coordinate. */
export type Scope = () => Element | string | undefined;

export type FindNamed = (text: string, scope: Scope) => readonly Element[];

const CODE_SPAN = /`([^`]+)`/g;
const AFTER_TYPE = /(?:\.(\w+))?(?:\(\s*(\w+)\s*:)?/y;

/** `hidden` says by id what was removed, and must not be named. */
export function createNameFinder(graph: Graph, hidden: Uint8Array): FindNamed {
  const hiddenElements = graph.elements.filter(({ id }) => hidden[id]);
  const types = new Set(hiddenElements.map(definitionOf));
  const words = patternFor([...types].filter(({ kind }) => kind !== 'directive'));
  const onlyHidden = lazily(() => indexNamesThatAreGone(graph, hiddenElements, hidden));
  const firstHidden = (...path: (Element | undefined)[]): Element | undefined =>
    path.find((element) => element && hidden[element.id]);

  const findCoordinates = (text: string, found: Element[]): void => {
    for (let word = words.exec(text); word; word = words.exec(text)) {
      const type = graph.definitions.get(word[0]);
      if (type === undefined || !types.has(type)) continue;
      AFTER_TYPE.lastIndex = words.lastIndex;
      const [, field = '', argument = ''] = AFTER_TYPE.exec(text) as RegExpExecArray;
      const member = memberOf(type, field);
      const gone = firstHidden(type, member, memberOf(member, argument));
      if (gone && (member || !isOrdinaryWord(word))) found.push(gone);
    }
  };
  const findInCode = (code: string, scope: Element | undefined, found: Element[]): void => {
    // A command or a phrase in backticks is made of ordinary words.
    if (/^\s*\w+ +[\w-]/.test(code) && !code.includes('{')) return;
    const neighbours = [scope, scope?.parent, scope?.parent?.parent, scope?.parent && scope.type];
    let previous: Element | undefined;
    for (const [, dot, name = ''] of code.matchAll(/(\.?)\b([A-Z_]\w*)/gi)) {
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

  return (text, scope) => {
    const found: Element[] = [];
    findCoordinates(text, found);
    if (text.includes('`')) {
      const here = scope();
      for (const [, code = ''] of text.matchAll(CODE_SPAN)) {
        findInCode(code, typeof here === 'string' ? undefined : here, found);
      }
    }
    return found.length > 1 ? [...new Set(found)] : found;
  };
}

/** Finds the words that start as one of these types does. Most words of a sentence do not. */
function patternFor(types: readonly Element[]): RegExp {
  const initials = [...new Set(types.map(({ name }) => name[0]))].join('');
  return new RegExp(`\\b[${initials}]\\w*`, 'g');
}

/** Some schemas have a type `order`. And "Date of birth" does not speak of the scalar `Date`. */
function isOrdinaryWord({ 0: name, index, input }: RegExpExecArray): boolean {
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
  for (const { id, name } of graph.elements) if (!hidden[id]) byName.delete(name);
  for (const literal of ['true', 'false', 'null']) byName.delete(literal);
  return byName;
}
