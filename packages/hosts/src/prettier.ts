import { format, SdlkitError } from '@sdlkit/core';
import type { FormatOptions } from '@sdlkit/core';
import { OPTIONS } from '@sdlkit/core/internal';
import type { Doc, Parser, ParserOptions, Printer, SupportLanguage, SupportOption } from 'prettier';
import { builders } from 'prettier/doc';

/** What the plugin adds to Prettier's options. Width and indent are Prettier's own. */
export interface PluginOptions {
  /** Sort by name: `'fields'`, `'definitions'`, or `true` for both. Default: false. */
  sdlkitSort?: FormatOptions['sort'];
  /** `'block'` (default) writes descriptions as `"""`, `'preserve'` as they are, `false` not at all. */
  sdlkitDescriptions?: FormatOptions['descriptions'];
}

/** sdlkit lays out the text itself, so Prettier gets a tree of one node. */
interface FormattedText {
  readonly formatted: string;
  readonly end: number;
}

/** Prettier knows the other extensions of GraphQL files. */
export const languages: SupportLanguage[] = [
  { name: 'GraphQL', parsers: ['graphql'], extensions: ['.gqls'] },
];

/** Declares `PluginOptions` to Prettier. */
export const options: Record<keyof PluginOptions, SupportOption> = {
  sdlkitSort: choiceOf('sort'),
  sdlkitDescriptions: choiceOf('descriptions'),
};

/** With the name of Prettier's own parser, this one also gets `gql` templates and Markdown fences. */
export const parsers: Record<'graphql', Parser<FormattedText>> = {
  graphql: {
    astFormat: 'sdlkit',
    parse,
    locStart: () => 0,
    locEnd: ({ end }) => end,
    hasPragma: (text) => /^\s*#[^\S\n]*@(?:format|prettier)[^\S\n]*(?:\n|$)/.test(text),
    hasIgnorePragma: (text) => /^\s*#[^\S\n]*@no(?:format|prettier)[^\S\n]*(?:\n|$)/.test(text),
  },
};

/** Hands the formatted lines to Prettier, which indents them inside a template. */
export const printers: Record<'sdlkit', Printer<FormattedText>> = {
  sdlkit: {
    print: ({ node }) => node.formatted.split('\n').slice(0, -1).map(printLine),
    insertPragma: (text) => `# @format\n\n${text}`,
  },
};

function parse(text: string, given: ParserOptions & PluginOptions): FormattedText {
  try {
    const formatted = format(text, {
      indent: given.useTabs ? 'tab' : given.tabWidth,
      printWidth: Math.max(1, given.printWidth),
      sort: given.sdlkitSort,
      descriptions: given.sdlkitDescriptions,
    });
    return { formatted, end: text.length };
  } catch (error) {
    if (!(error instanceof SdlkitError)) throw error;
    // Prettier shows a code frame, and no stack, for an error with `loc`.
    const { message = error.message, line = 1, column = 1 } = error.diagnostics[0] ?? {};
    throw Object.assign(new SyntaxError(`${message} (${line}:${column})`), {
      loc: { start: { line, column } },
    });
  }
}

/** A `hardline` trims the line before it, but spaces there can be a part of a block string. */
function printLine(line: string): Doc {
  const { hardline, literalline, markAsRoot } = builders;
  return [line, /[ \t]$/.test(line) ? markAsRoot(literalline) : hardline];
}

function choiceOf(name: 'sort' | 'descriptions'): SupportOption {
  const { about = '', default: usual, json } = OPTIONS.format[name];
  const values = json?.enum as (string | boolean)[];
  return {
    type: 'choice',
    category: 'sdlkit',
    description: about,
    default: usual,
    choices: values.map((value) => ({ value, description: String(value) })),
  };
}
