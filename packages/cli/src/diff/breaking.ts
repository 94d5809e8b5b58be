// graphql-js decides what is breaking. Its findings have no coordinates, only English that differs
// between versions. So it is asked about one element at a time, in a schema of that element alone.
import { buildSchema, findBreakingChanges } from 'graphql';
import type { GraphQLSchema } from 'graphql';
import { namedTypeOf } from './elements.ts';
import type { Element } from './elements.ts';
import { spellType } from './values.ts';

const verdicts = new Map<string, boolean>();

/** Whether it breaks clients that a member is new, or has another type than before. */
export function isBreakingMember(before: Element | undefined, after: Element): boolean {
  if (after.node.type === undefined) return false;
  // All that matters about the named types is whether they are the same, so few cases are left.
  const name = namedTypeOf(after.node.type);
  const [from, to] = [before, after].map((member) => {
    const { type, defaultValue } = member?.node ?? {};
    const spelled = type && spellType(type, (each) => (each === name ? 'A' : 'B'));
    return holderOf(after, spelled ? `member: ${spelled}${defaultValue ? ' = 0' : ''}` : '');
  }) as [string, string];

  const key = `${from} ${to}`;
  if (!verdicts.has(key)) {
    verdicts.set(key, findBreakingChanges(schemaOf(from), schemaOf(to)).length > 0);
  }
  return verdicts.get(key) as boolean;
}

function holderOf({ kind, parent }: Element, member: string): string {
  if (kind === 'field') return `type T { other: A ${member} }`;
  if (kind === 'input field') return `input T { other: A ${member} }`;
  return parent?.kind === 'directive'
    ? `directive @d(other: A ${member}) on FIELD`
    : `type T { field(other: A ${member}): A }`;
}

function schemaOf(definition: string): GraphQLSchema {
  return buildSchema(`scalar A scalar B ${definition}`, { assumeValid: true });
}
