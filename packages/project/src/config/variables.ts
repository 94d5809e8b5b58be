import type { Diagnostic } from '@sdlkit/core';
import { failure } from '@sdlkit/core/internal';
import type { Layer } from './layers.ts';

const LISTS = ['exclude', 'include', 'from', 'keep', 'stripDirectives'] as const;

/** An unset variable leaves `undefined` or nothing in a selector, which then selects nothing. */
export function assertNoUnsetVariable({ options, file }: Layer, unset: readonly string[]): void {
  for (const selector of LISTS.map((key) => options.filter?.[key]).flat(2)) {
    if (typeof selector !== 'string') continue;
    const unfilled = /\$\{[^}]*\}|\$[A-Z_]{2,}/.exec(selector)?.[0];
    // `Status.undefined` can be a real name.
    const word = unset.length > 0 ? /undefined|""/ : /(?<![.\w])undefined\b|""/;
    if (!unfilled && !word.test(selector)) continue;
    const cause = unfilled
      ? `${unfilled} was not filled in. Only a YAML or TOML config takes \${NAME}`
      : unset.length > 0
        ? `a variable that it uses is not set. Set ${unset.join(' or ')}`
        : 'a variable that it uses seems not to be set. Set it';
    throw failure(
      'unset-variable',
      `The selector '${selector}' cannot work: ${cause}.`,
      file ? { file } : {},
    );
  }
}

/** `exclude: process.env.HIDE?.split(',')` may be optional on purpose, so this only warns. */
export function findUnsetLists({ options, file }: Layer, unset: readonly string[]): Diagnostic[] {
  const { filter = {} } = options;
  if (unset.length === 0) return [];
  return LISTS.filter((key) => key !== 'keep' && key in filter && !filter[key]).map((key) => ({
    severity: 'warning',
    code: 'unset-variable',
    message: `filter.${key} is undefined, and the config reads ${unset.join(' and ')}, which is not set. Set it, or leave the key out.`,
    ...(file && { file }),
  }));
}
