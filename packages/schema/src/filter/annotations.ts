import { annotationsOf } from '@sdlkit/core/internal';
import { valueFromASTUntyped } from 'graphql';
import type { ConstDirectiveNode } from 'graphql';
import { isRecord } from '../options.ts';

type Annotation = ReturnType<typeof annotationsOf>[number];

/** `extensions.directives` with only the uses that are `kept`. Its shape stays, since other libraries read it. */
export function narrowAnnotations(
  directives: unknown,
  kept: readonly ConstDirectiveNode[],
): unknown {
  const all = annotationsOf(directives);
  const stays = ([name, args]: Annotation): boolean => {
    const uses = kept.filter((use) => use.name.value === name);
    const hasLostUse = uses.length < all.filter(([other]) => other === name).length;
    // A filter takes all uses of a directive or none, but a subgraph can drop one `@key` of two.
    return !hasLostUse || uses.some((use) => hasSameStrings(use, args));
  };
  if (!isRecord(directives)) {
    return [directives].flat().filter((item) => annotationsOf([item]).some(stays));
  }
  const entries = Object.entries(directives).flatMap(([key, uses]) => {
    const left = [uses].flat().filter((use) => annotationsOf({ [key]: use }).some(stays));
    return left.length === 0 ? [] : [[key, Array.isArray(uses) ? left : uses]];
  });
  return Object.fromEntries(entries);
}

function hasSameStrings(use: ConstDirectiveNode, args: Annotation[1]): boolean {
  return (use.arguments ?? []).every(({ name, value }) => {
    const given = args[name.value];
    return typeof given !== 'string' || given === valueFromASTUntyped(value);
  });
}
