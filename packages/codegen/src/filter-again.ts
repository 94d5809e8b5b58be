import { compile } from '@sdlkit/core';
import type { BuildOptions, FilterOptions, SelectorElement } from '@sdlkit/core';
import type { Handed } from './handed.ts';

/**
 * The options for a schema that our loader, a preset or codegen's merge has changed since it was
 * `written`. A selector is right if it fits what was written, and what it excludes there stays
 * hidden even if the mark has been lost since. `applied` is what was done to all of the schema.
 */
export function optionsAfterChange(
  options: BuildOptions,
  { written, mayBeRenamed }: Handed,
  applied: BuildOptions,
): BuildOptions {
  if (written === undefined) return options;
  const done = new Set(applied.transforms?.map(String));
  const transforms = options.transforms?.filter((each) => !done.has(String(each)));
  if (options.filter === undefined) return { ...options, transforms };

  const before = compile(written, {
    filter: options.filter,
    transforms: [...(applied.transforms ?? []), ...(transforms ?? [])],
  });
  const excluded = new Set(
    before.removed.flatMap(({ rule, coordinate }) =>
      rule === 'excluded' || rule === 'inaccessible' ? coordinate : [],
    ),
  );
  const wasExcluded = ({ coordinate }: SelectorElement): boolean => excluded.has(coordinate);
  const fits = before.diagnostics.every(
    ({ code, severity }) => severity !== 'error' && code !== 'unmatched-selector',
  );
  const filter: FilterOptions = {
    ...options.filter,
    ...(fits && !mayBeRenamed && { unmatched: 'ignore' }),
    ...(excluded.size > 0 && { exclude: [...(options.filter.exclude ?? []), [wasExcluded]] }),
  };

  // An allow-list that ran once may have stripped its own marks, and would now keep nothing.
  const isApplied = (key: keyof FilterOptions): boolean =>
    textOf(applied.filter?.[key]) === textOf(filter[key]);
  if (isApplied('include')) filter.include = undefined;
  if (isApplied('from') && isApplied('depth')) filter.from = filter.depth = undefined;
  return { ...options, transforms, filter };
}

/** A config is run again for each build, so its functions can be compared only as text. */
export function textOf(value: unknown): string | undefined {
  return JSON.stringify(value, (_, item) => (typeof item === 'function' ? String(item) : item));
}
