// Finds the elements that are new or gone, and pairs the others for `compareDetails`.
import type { InputValueDefinitionNode } from 'graphql';
import { isRequiredInput } from '../filter/graph.ts';
import type { Definition, Element } from '../filter/graph.ts';
import { BUILT_IN_DIRECTIVES, isBuiltInType } from '../syntax/built-ins.ts';
import { printType } from '../syntax/spelling/types.ts';
import { compareDetails, compareSchemaNodes } from './details.ts';
import { dangerousIf } from './difference.ts';
import type { Difference } from './difference.ts';
import { isMark } from './reach.ts';
import type { Version, Versions } from './versions.ts';

type Elements = ReadonlyMap<string, Element>;

const MAX_NAMES = 5;

/** Servers add these by themselves, so introspection lists them where the SDL does not. */
const SERVER_DIRECTIVES = new Set(['defer', 'stream', 'experimental_disableErrorPropagation']);

const NOUNS: Record<Element['kind'], string> = {
  directive: 'directive',
  scalar: 'scalar',
  type: 'type',
  interface: 'interface',
  union: 'union',
  enum: 'enum',
  input: 'input',
  unknown: 'type',
  field: 'field',
  argument: 'argument',
  inputField: 'input field',
  enumValue: 'enum value',
};

/** The first part of an element's codes. All kinds of types share one. */
const CODE_STEMS = {
  directive: 'directive',
  field: 'field',
  argument: 'argument',
  inputField: 'input-field',
  enumValue: 'enum-value',
} as const;

export function compareVersions(versions: Versions): Difference[] {
  const { before, after } = versions;
  const [old, now] = [definitionsOf(before, after), definitionsOf(after, before)];
  return [...compareElements(old, now, undefined, versions), ...compareSchemaNodes(versions)];
}

/** The types and directives of a version that count as its own, by coordinate. */
function definitionsOf(version: Version, other: Version): Elements {
  const isOwn = (definition: Definition): boolean => {
    if (isBuiltIn(definition) || definition.kind === 'unknown') return false;
    const counterpart = other.graph.definitions.get(definition.coordinate);
    if (counterpart && counterpart.kind !== 'unknown') return true;
    return !isAddedByServer(definition, version, other) && !isOnlyDeclared(definition, other);
  };
  return new Map([...version.graph.definitions].filter(([, definition]) => isOwn(definition)));
}

/** Introspection lists these, SDL need not, and they differ between versions of graphql. */
function isBuiltIn({ kind, name }: Definition): boolean {
  return kind === 'directive' ? BUILT_IN_DIRECTIVES.has(name) : isBuiltInType(name);
}

function isAddedByServer({ kind, name }: Definition, version: Version, other: Version): boolean {
  const isServerDirective = kind === 'directive' && SERVER_DIRECTIVES.has(name);
  return isServerDirective && version.isIntrospection && !other.isIntrospection;
}

/**
 * A schema may use `Date` or `@key` and leave it to the server to define. It is no change that the
 * other version declares it, as an introspection result must.
 */
function isOnlyDeclared(definition: Definition, { graph }: Version): boolean {
  const { kind, name, members, unionMembers } = definition;
  if (kind === 'directive') {
    return (
      graph.carriers.has(name) || graph.schemaDirectives.some((use) => use.name.value === name)
    );
  }
  return graph.definitions.has(name) && members.length === 0 && unionMembers.length === 0;
}

/** `parent` is the old element that has the members `before`. */
function* compareElements(
  before: Elements,
  after: Elements,
  parent: Element | undefined,
  versions: Versions,
): Generator<Difference> {
  for (const [name, old] of before) {
    if (!after.has(name)) yield removed(old);
  }
  for (const [name, element] of after) {
    const old = before.get(name);
    if (old === undefined) {
      yield { ...exposed(element, parent), ...riskOfNew(element, parent, versions) };
    } else if (old.kind !== element.kind) {
      yield* compareKinds(old, element);
    } else {
      yield* compareDetails(old, element, versions);
      if (old.members.length > 0 || element.members.length > 0) {
        yield* compareElements(membersByName(old), membersByName(element), old, versions);
      }
    }
  }
}

function* compareKinds(before: Element, after: Element): Generator<Difference> {
  yield {
    change: 'changed',
    code: 'type-kind-changed',
    coordinate: after.coordinate,
    text: `changed from ${kindWithArticle(before)} to ${kindWithArticle(after)}`,
    subject: before,
    risk: 'breaking',
  };
  const old = membersByName(before);
  for (const [name, member] of membersByName(after)) {
    if (!old.has(name)) yield exposed(member, before);
  }
}

function removed(element: Element): Difference {
  return {
    change: 'removed',
    code: `${codeStemOf(element)}-removed`,
    coordinate: element.coordinate,
    text: 'is removed',
    subject: element,
    risk: 'breaking',
    isAboutMark: isMark(element),
  };
}

function exposed(element: Element, parent: Element | undefined): Difference {
  return {
    change: 'exposed',
    code: `${codeStemOf(element)}-added`,
    coordinate: element.coordinate,
    text: `is a new ${describeElement(element)}`,
    subject: parent,
    isAboutMark: isMark(element),
  };
}

function riskOfNew(
  element: Element,
  parent: Element | undefined,
  { before }: Versions,
): Partial<Difference> {
  if (element.kind === 'enumValue') return { risk: 'dangerous' };
  if (element.kind === 'type') {
    // A client that asks for an interface can now get a type that it does not know.
    const oldInterfaces = element.interfaces.flatMap(
      (each) => before.graph.definitions.get(each.interface.name) ?? [],
    );
    return { risk: dangerousIf(oldInterfaces.length > 0), returnedAs: oldInterfaces };
  }
  if (parent === undefined || element.parent === undefined || !isRequiredInput(element)) return {};
  return {
    code: element.kind === 'argument' ? 'required-argument-added' : 'required-input-field-added',
    text: `is a new required ${describeElement(element)}`,
    risk: 'breaking',
    triggers: [{ kind: 'omits', owner: parent, name: element.name }],
  };
}

/** `field of type ID`, or `enum, with A, B` */
function describeElement(element: Element): string {
  const { type } = element.node as Partial<InputValueDefinitionNode>;
  const head = NOUNS[element.kind] + (type ? ` of type ${printType(type)}` : '');
  const members = element.kind === 'union' ? element.unionMembers : element.members;
  const names = [...new Set(members.map(({ name }) => name))].sort();
  if (names.length === 0) return head;
  const rest = names.length > MAX_NAMES ? ` and ${names.length - MAX_NAMES} more` : '';
  return `${head}, with ${names.slice(0, MAX_NAMES).join(', ')}${rest}`;
}

function codeStemOf({ kind }: Element): (typeof CODE_STEMS)[keyof typeof CODE_STEMS] | 'type' {
  return kind in CODE_STEMS ? CODE_STEMS[kind as keyof typeof CODE_STEMS] : 'type';
}

function kindWithArticle({ kind }: Element): string {
  const noun = kind === 'type' ? 'object type' : NOUNS[kind];
  return `${/^[eio]/.test(noun) ? 'an' : 'a'} ${noun}`;
}

function membersByName({ members }: Element): Elements {
  return new Map(members.map((member) => [member.name, member]));
}
