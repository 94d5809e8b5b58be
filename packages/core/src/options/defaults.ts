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
  const isPrettierStyle = options.style === 'prettier';
  return {
    ...fill(options, OPTIONS.build),
    ...(isPrettierStyle && prettierDefaults(options)),
    comments,
    output,
    filter: filter && fill(filter, OPTIONS.filter),
  } as ResolvedOptions;
}

export function sortsDefinitions({ sort }: FormatOptions): boolean {
  return sort === true || sort === 'definitions';
}

/** Prettier leaves the quotes of a description alone. The canonical form has one spelling. */
function prettierDefaults({ descriptions, normalize }: BuildOptions): FormatOptions {
  return { wrapDirectives: true, descriptions: descriptions ?? (normalize ? 'block' : 'preserve') };
}

function fill(options: object, rules: OptionRules): object {
  const filled: Record<string, unknown> = {};
  for (const key in rules) filled[key] = Reflect.get(options, key) ?? rules[key]?.default;
  return filled;
}
