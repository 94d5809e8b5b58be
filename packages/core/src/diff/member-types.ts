// The type and the default of a field, an argument or an input field.
import { isComposite, isRequiredInput, memberOf } from '../filter/graph.ts';
import type { Definition, Member } from '../filter/graph.ts';
import { NONE } from '../syntax/nodes.ts';
import { printType } from '../syntax/spelling/types.ts';
import { breakingIf, dangerousIf } from './difference.ts';
import type { Detail, Trigger } from './difference.ts';
import { overlappingTypes } from './reach.ts';
import { fits, shorten, spellDefault, typeOf } from './values.ts';
import type { Versions } from './versions.ts';

export function compareTypes(before: Member, after: Member, versions: Versions): readonly Detail[] {
  const [old, type] = [typeOf(before), typeOf(after)];
  if (printType(old) === printType(type)) return NONE;
  const text = `changed its type from ${printType(old)} to ${printType(type)}`;
  if (before.kind === 'field') return [compareFieldTypes(before, after, text, versions)];

  const isOnlyStricter = printType(old).replaceAll('!', '') === printType(type).replaceAll('!', '');
  const triggers: Trigger[] = [
    isOnlyStricter ? { kind: 'nulls', input: before, type } : { kind: 'uses', element: before },
  ];
  // An operation that leaves the input out is broken only if it is now required.
  if (isRequiredInput(after)) triggers.push(omits(before));
  const code = before.kind === 'argument' ? 'argument-type-changed' : 'input-field-type-changed';
  return [{ code, text, risk: breakingIf(!fits(old, type)), triggers }];
}

function compareFieldTypes(
  before: Member,
  after: Member,
  text: string,
  versions: Versions,
): Detail {
  const code = 'field-type-changed';
  if (!fits(typeOf(after), typeOf(before))) return { code, text, risk: 'breaking' };
  const others = findMergeConflicts(before, after, versions);
  if (others[0] === undefined) return { code, text };
  return {
    code,
    text: `${text}, so an operation can no longer select it beside ${others[0].coordinate}`,
    risk: 'breaking',
    triggers: [{ kind: 'merges', field: before, others }],
  };
}

/**
 * Fields with one response key must have the same shape. So this becomes invalid if `User.name`
 * turns non-null and `Team.name` does not:
 *
 *   { search { ... on User { name } ... on Team { name } } }
 */
function findMergeConflicts(before: Member, after: Member, versions: Versions): Member[] {
  return [...overlappingTypes(before.parent as Definition)].flatMap((type) => {
    const old = memberOf(type, before.name);
    const now = memberOf(versions.after.graph.definitions.get(type.name), before.name);
    if (old === undefined || now?.kind !== 'field') return [];
    return shapeOf(old) === shapeOf(before) && shapeOf(now) !== shapeOf(after) ? old : [];
  });
}

/** `[Int!]`, or `[{}!]` for any type that has a selection. */
function shapeOf(field: Member): string {
  const type = printType(typeOf(field));
  return isComposite(field.type) ? type.replace(/\w+/, '{}') : type;
}

export function compareDefaults(
  before: Member,
  after: Member,
  versions: Versions,
): readonly Detail[] {
  const old = spellDefault(before, versions.before.graph);
  const value = spellDefault(after, versions.after.graph);
  if (old === value) return NONE;
  if (old === undefined) {
    // No operation could leave out a required input, so none gets the new default.
    const risk = dangerousIf(!isRequiredInput(before));
    return [
      { code: 'default-added', text: `now has the default ${shorten(value as string)}`, risk },
    ];
  }
  if (value === undefined) {
    return [
      {
        code: 'default-removed',
        text: `lost its default ${shorten(old)}`,
        risk: isRequiredInput(after) ? 'breaking' : 'dangerous',
        triggers: [omits(before)],
        lost: [`default of ${after.coordinate}`],
      },
    ];
  }
  const text = `changed its default from ${shorten(old)} to ${shorten(value)}`;
  return [{ code: 'default-changed', text, risk: 'dangerous' }];
}

function omits({ parent, name }: Member): Trigger {
  return { kind: 'omits', owner: parent, name };
}
