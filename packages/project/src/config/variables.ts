import { failure } from '@sdlkit/core/internal';
import type { Layer } from './layers.ts';

/** An unset variable leaves `undefined` or nothing in a selector, which then selects nothing. */
export function assertNoUnsetVariable({ options, file }: Layer, unset: readonly string[]): void {
  const { exclude, include, from, keep, stripDirectives } = options.filter ?? {};
  for (const selector of [exclude, include, from, keep, stripDirectives].flat(2)) {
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
