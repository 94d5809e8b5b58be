import { isBreakingMember } from './breaking.ts';
import type { Difference } from './change.ts';
import { compareDetails } from './details.ts';
import { BUILT_IN_SCALARS } from './elements.ts';
import type { Element, SchemaIndex } from './elements.ts';
import { spellType } from './values.ts';
import type { Versions } from './versions.ts';

const MAX_NAMES = 5;
const RANKS = { exposed: 0, removed: 1, changed: 2 };

/** What is exposed, then what is removed, then what is changed. In each, breaking changes come first. */
export function compareVersions(versions: Versions): Difference[] {
  const { before, after } = versions;
  const differences = [
    ...compareMembers(declaredIn(before, after), declaredIn(after, before), versions),
    ...compareDetails(before.schema, after.schema, versions),
  ];
  // graphql-js also counts a built-in scalar that lost its last use. Nearly always, another
  // breaking change has said so already.
  if (!differences.some(({ breaking }) => breaking)) {
    for (const coordinate of BUILT_IN_SCALARS) {
      const isInEverySchema = coordinate === 'String' || coordinate === 'Boolean';
      if (
        !isInEverySchema &&
        before.referenced.has(coordinate) &&
        !after.referenced.has(coordinate)
      ) {
        differences.push({
          change: 'changed',
          coordinate,
          breaking: true,
          text: 'is no longer used',
        });
      }
    }
  }
  return differences.toSorted(
    (a, b) =>
      RANKS[a.change] - RANKS[b.change] ||
      Number(b.breaking) - Number(a.breaking) ||
      Number(a.isMinor ?? false) - Number(b.isMinor ?? false) ||
      Number(a.coordinate > b.coordinate) - Number(a.coordinate < b.coordinate),
  );
}

/**
 * A schema may use `Date` or `@key` and leave it to the server to define. It is no change that the
 * other version declares it, as an introspection result must.
 */
function declaredIn(schema: SchemaIndex, other: SchemaIndex): Element['members'] {
  return new Map(
    [...schema.definitions].filter(
      ([name, { kind, members, node }]) =>
        other.definitions.has(name) ||
        !other.referenced.has(name) ||
        (kind !== 'directive' && members.size + (node.types?.length ?? 0) > 0),
    ),
  );
}

function* compareMembers(
  before: Element['members'],
  after: Element['members'],
  versions: Versions,
): Generator<Difference> {
  for (const [name, { coordinate }] of before) {
    if (!after.has(name)) {
      yield { change: 'removed', coordinate, breaking: true, text: 'is removed' };
    }
  }
  for (const [name, element] of after) {
    const old = before.get(name);
    if (old === undefined) yield exposed(element, isBreakingMember(undefined, element));
    else if (old.kind === element.kind) {
      yield* compareDetails(old, element, versions);
      if (old.members.size + element.members.size > 0) {
        yield* compareMembers(old.members, element.members, versions);
      }
    } else {
      const text = `changed from ${withArticle(old.kind)} to ${withArticle(element.kind)}`;
      yield { change: 'changed', coordinate: element.coordinate, breaking: true, text };
      for (const [key, member] of element.members) {
        if (!old.members.has(key)) yield exposed(member, false);
      }
    }
  }
}

function exposed({ coordinate, kind, node, members }: Element, breaking: boolean): Difference {
  const names = node.types?.map(({ name }) => name.value) ?? [...members.keys()];
  const rest = names.length > MAX_NAMES ? ` and ${names.length - MAX_NAMES} more` : '';
  const text = [
    `is a new ${breaking ? 'required ' : ''}${kind}`,
    node.type ? ` of type ${spellType(node.type)}` : '',
    names.length > 0 ? `, with ${names.toSorted().slice(0, MAX_NAMES).join(', ')}${rest}` : '',
  ].join('');
  return { change: 'exposed', coordinate, breaking, text };
}

function withArticle(kind: Element['kind']): string {
  const noun = kind === 'type' ? 'object type' : kind;
  return `${/^[eio]/.test(noun) ? 'an' : 'a'} ${noun}`;
}
