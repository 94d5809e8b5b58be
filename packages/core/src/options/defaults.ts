import type { OptionRules } from './rules.ts';
import { OPTIONS } from './table.ts';
import type { BuildOptions, FilterOptions, FormatOptions } from './types.ts';

type Filled<Options, Keys extends keyof Options> = Omit<Options, Keys> & {
  readonly [Key in Keys]-?: Exclude<Options[Key], undefined>;
};

export type ResolvedFilter = Filled<FilterOptions, 'unmatched' | 'wrappers'>;

export type ResolvedOptions = Filled<
  Omit<BuildOptions, 'filter'>,
  keyof FormatOptions | 'minify' | 'normalize' | 'mergeExtensions' | 'strict' | 'output'
> & { readonly filter?: ResolvedFilter | undefined };

/** Checked options, with every default filled in. No later stage needs to know a default. */
export function withDefaults(options: BuildOptions): ResolvedOptions {
  const { filter, minify, comments = !filter && !minify, output = 'sdl' } = options;
  return {
    ...fill(options, OPTIONS.build),
    comments,
    output,
    filter: filter && fill(filter, OPTIONS.filter),
  } as ResolvedOptions;
}

function fill(options: object, rules: OptionRules): object {
  const filled: Record<string, unknown> = {};
  for (const key in rules) filled[key] = Reflect.get(options, key) ?? rules[key]?.default;
  return filled;
}
