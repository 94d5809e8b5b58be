// Which rules judge which form of the operations. A rule goes by its name in graphql-js.
import { specifiedRules } from 'graphql';
import type { ValidationRule } from 'graphql';
import { failure } from '../diagnostics/diagnostic.ts';
import { closest, didYouMean } from '../diagnostics/suggest.ts';
import { KnownOperationTypesRule } from './own-rules.ts';

/**
 * - `document`: the operations of one document. They are sent without those of other files.
 * - `written`: all that is written, with what the client keeps for itself.
 * - `sent`: what the server gets.
 * - `filled`: the same, with the values of fragment arguments filled in.
 */
export type Form = 'document' | 'written' | 'sent' | 'filled';

const FORMS: Readonly<Record<string, Form | 'none'>> = {
  LoneAnonymousOperationRule: 'document',
  UniqueOperationNamesRule: 'document',
  NoUnusedVariablesRule: 'written',
  NoFragmentCyclesRule: 'written',
  OverlappingFieldsCanBeMergedRule: 'filled',
  // Linking the fragments finds the names that clash.
  UniqueFragmentNamesRule: 'none',
  // A fragment that no operation spreads can still be used by code, as in `useFragment`.
  NoUnusedFragmentsRule: 'none',
};

export interface RuleSet {
  has(name: string): boolean;
  of(form: Form): ValidationRule[];
}

/** All rules but the skipped ones. It throws if one of those names no rule. */
export function ruleSet(skipped: readonly string[]): RuleSet {
  assertKnownRules(skipped);
  const names = new Set(skipped.map(fullName));
  const rules = allRules().filter(({ name }) => !names.has(name));
  return {
    has: (name) => !names.has(name),
    of: (form) => rules.filter(({ name }) => (FORMS[name] ?? 'sent') === form),
  };
}

export function assertKnownRules(names: readonly string[]): void {
  for (const name of names) {
    const known = allRules().map((rule) => rule.name);
    if (known.includes(fullName(name))) continue;
    const advice = didYouMean(closest(fullName(name), known)) || ` It has ${known.join(', ')}.`;
    throw failure('invalid-option', `graphql-js has no rule "${name}".${advice}`);
  }
}

function allRules(): readonly ValidationRule[] {
  const hasOwn = specifiedRules.some(({ name }) => name === KnownOperationTypesRule.name);
  return hasOwn ? specifiedRules : [...specifiedRules, KnownOperationTypesRule];
}

function fullName(name: string): string {
  return name.endsWith('Rule') ? name : `${name}Rule`;
}
