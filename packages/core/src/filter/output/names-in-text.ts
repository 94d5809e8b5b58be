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
const NAME_OR_COORDINATE = /(?<!\w)([A-Z_]\w*)(?:\.(\w+))?(?:\(\s*(\w+)\s*:)?/gi;

/** `hidden` says by id what was removed, and must not be named. */
export function createNameFinder(graph: Graph, hidden: Uint8Array): FindNamed {
  const hiddenElements = graph.elements.filter(({ id }) => hidden[id]);
  const types = new Set(hiddenElements.map(definitionOf));
  const startOfType = patternFor([...types].filter(({ kind }) => kind !== 'directive'));
  const onlyHidden = lazily(() => indexNamesThatAreGone(graph, hiddenElements, hidden));
  const firstHidden = (...path: (Element | undefined)[]): Element | undefined =>
    path.find((element) => element && hidden[element.id]);

  const findCoordinates = (text: string, found: Set<Element>): void => {
    for (const [, name = '', field, argument = ''] of text.matchAll(NAME_OR_COORDINATE)) {
      const type = graph.definitions.get(name);
      if (type === undefined) continue;
      const member = memberOf(type, field ?? '');
      // Some schemas have types such as `order` and `users`.
      if (!member && /^[a-z]+$/.test(name)) continue;
      const gone = firstHidden(type, member, memberOf(member, argument));
      if (gone) found.add(gone);
    }
  };
  const findInCode = (code: string, scope: Element | undefined, found: Set<Element>): void => {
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
      if (gone) found.add(gone);
    }
  };

  return (text, scope) => {
    const hasType = startOfType.test(text);
    const hasCode = text.includes('`');
    if (!hasType && !hasCode) return NONE;
    const found = new Set<Element>();
    if (hasType) findCoordinates(text, found);
    if (hasCode) {
      const here = scope();
      for (const [, code = ''] of text.matchAll(CODE_SPAN)) {
        findInCode(code, typeof here === 'string' ? undefined : here, found);
      }
    }
    return [...found];
  };
}

/** A quick test that most texts fail: does a word start as one of these types does? */
function patternFor(types: readonly Element[]): RegExp {
  const initials = [...new Set(types.map(({ name }) => name[0]))].join('');
  return new RegExp(`\\b[${initials}]`);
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
