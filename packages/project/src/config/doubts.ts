// Reasons to think that the settings that were found are not the ones that were meant.

import { basename, relative } from 'node:path';
import type { Diagnostic } from '@sdlkit/core';
import { closest, failure } from '@sdlkit/core/internal';
import { displayPath } from '../files/read.ts';
import { missingFrom, quote } from './layers.ts';
import type { Layer } from './layers.ts';
import type { ProjectOptions } from './options.ts';
import type { Output, Project } from './project.ts';

/** What `rival` hides and `chosen` may not, in the words of a message. Undefined if there is nothing. */
export function hiddenOnlyBy(rival: ProjectOptions, chosen: ProjectOptions): string | undefined {
  const [theirs, ours] = [rival.filter ?? {}, chosen.filter ?? {}];
  for (const key of ['exclude', 'stripDirectives'] as const) {
    const lost = missingFrom(ours[key], theirs[key]);
    if (lost.length > 0) return `filter.${key}: ${quote(lost)}`;
  }
  for (const key of ['include', 'from'] as const) {
    if (theirs[key] && (!ours[key] || missingFrom(theirs[key], ours[key]).length > 0)) {
      return `filter.${key}`;
    }
  }
  for (const key of ['operations', 'preset', 'prune'] as const) {
    if (theirs[key] && String(theirs[key]) !== String(ours[key])) return `filter.${key}`;
  }
  if (theirs.depth !== undefined && (ours.depth ?? Infinity) > theirs.depth) return 'filter.depth';
  const applied = new Set(chosen.transforms?.map(String));
  return rival.transforms?.some((each) => !applied.has(String(each))) ? 'transforms' : undefined;
}

/** The entries of `outputs` that a path was probably meant for: the same name, or a slip in the path. */
export function outputsLike(path: string, { outputs, cwd }: Project): Output[] {
  const written = relative(cwd, path);
  return outputs.filter(({ target }) => {
    const listed = relative(cwd, target);
    const stem = (file: string): string => basename(file).replace(/\.(?:graphqls?|gqls?)$/i, '');
    const isSlip =
      listed.slice(0, -basename(listed).length) === written.slice(0, -basename(written).length) &&
      stem(listed).length > 3 &&
      closest(stem(written), [stem(listed)]) !== undefined;
    return isSlip || stem(listed).toLowerCase() === stem(written).toLowerCase();
  });
}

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

export function doubt(code: string, message: string, project: Project | undefined): Diagnostic {
  return {
    severity: 'error',
    code,
    message,
    ...(project && { file: displayPath(project.config) }),
  };
}
