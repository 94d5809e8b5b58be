// Of codegen's types, only the enums are left after compiling, and a minifier takes their names:
// `{ Member: "MEMBER", PayrollAdmin: "PAYROLL_ADMIN" }`. Such a table counts as an enum if it has
// exactly that enum's values, each under the key that codegen gives it.
import type { Definition, Member } from '../../filter/graph.ts';
import type { FilterPlan } from '../../filter/plan.ts';
import type { DataObject, DataString, Property } from '../data.ts';
import { outlineOf } from '../outline.ts';
import type { Outline } from '../outline.ts';
import { withoutCase } from './generated-names.ts';

const MAX_KEY_LENGTH = 200;

export class CompiledEnums {
  readonly #plan: FilterPlan;
  #byValues: Map<string, Definition> | undefined;

  constructor(plan: FilterPlan) {
    this.#plan = plan;
  }

  read({ start, properties }: DataObject): Outline[] {
    if (properties.length < 2 || !properties.every(isEntry)) return [];
    const values = properties.map(({ value }) => value as DataString);
    this.#byValues ??= indexEnums(this.#plan);
    const type = this.#byValues.get(signatureOf(values.map(({ value }) => value)));
    if (type === undefined) return [];
    const members = values.map((value) => outlineOf('member', value));
    return [outlineOf('type', { value: type.name, start }, members)];
  }
}

function isEntry({ key, value }: Property): boolean {
  if (value?.kind !== 'string' || value.value.length > MAX_KEY_LENGTH) return false;
  return key.value !== value.value && withoutCase(key.value) === withoutCase(value.value);
}

function indexEnums({ removals, hidden }: FilterPlan): Map<string, Definition> {
  const stays = ({ id }: Member): boolean => hidden[id] !== 1;
  const signature = (members: readonly Member[]): string =>
    signatureOf(members.map(({ name }) => name));
  const enums = [...removals.graph.definitions.values()].filter(({ kind }) => kind === 'enum');
  // Any program may have its own `LOW`, `MEDIUM` and `HIGH`.
  const telling = enums.filter(({ members }) =>
    members.some((member) => stays(member) || member.name.includes('_')),
  );
  const byValues = new Map(telling.map((type) => [signature(type.members), type]));
  // A table that the audience's own schema gives is no leak.
  for (const { members } of enums) byValues.delete(signature(members.filter(stays)));
  return byValues;
}

function signatureOf(values: readonly string[]): string {
  return values.toSorted().join(' ');
}
