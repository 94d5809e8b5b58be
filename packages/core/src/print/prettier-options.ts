// What Prettier's options mean to us. The plugin and `sdlkit format` both ask here, so they agree.
import type { FormatOptions } from '../options/types.ts';

/** The options of Prettier, and of our plugin, that decide the layout of GraphQL. */
export interface PrettierLayout {
  readonly useTabs?: boolean | undefined;
  readonly tabWidth?: number | undefined;
  readonly printWidth?: number | undefined;
  readonly bracketSpacing?: boolean | undefined;
  readonly sdlkitStyle?: FormatOptions['style'];
  readonly sdlkitSort?: FormatOptions['sort'];
  readonly sdlkitDescriptions?: FormatOptions['descriptions'];
}

export function fromPrettierOptions(given: PrettierLayout): FormatOptions {
  return {
    style: given.sdlkitStyle,
    indent: given.useTabs ? 'tab' : given.tabWidth,
    // In our own style, a tab counts for two columns whatever Prettier's config says.
    tabWidth: given.sdlkitStyle === 'prettier' ? given.tabWidth : undefined,
    printWidth: given.printWidth === 0 ? 1 : given.printWidth,
    bracketSpacing: given.bracketSpacing,
    sort: given.sdlkitSort,
    descriptions: given.sdlkitDescriptions,
  };
}

/** The comments at the top of a file that `requirePragma`, `checkIgnorePragma` and `insertPragma` are about. */
export const PRAGMAS = {
  hasPragma: (text: string): boolean =>
    /^\s*#[^\S\n]*@(?:format|prettier)[^\S\n]*(?:\n|$)/.test(text),
  hasIgnorePragma: (text: string): boolean =>
    /^\s*#[^\S\n]*@no(?:format|prettier)[^\S\n]*(?:\n|$)/.test(text),
  insertPragma: (text: string): string => `# @format\n\n${text}`,
};
