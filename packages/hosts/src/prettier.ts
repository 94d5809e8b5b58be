import { format, minify, normalize, SdlkitError } from '@sdlkit/core';
import type { FormatOptions } from '@sdlkit/core';
import { formatWith, fromPrettierOptions, OPTIONS, PRAGMAS } from '@sdlkit/core/internal';
import type { Doc, Parser, ParserOptions, Printer, SupportLanguage, SupportOption } from 'prettier';
import { DocWriter } from './prettier-doc.ts';

/** What the plugin adds to Prettier's options. Width and indent are Prettier's own. */
export interface PluginOptions {
  /** `'prettier'` lays out the text as Prettier itself does. Default: `'sdlkit'`. */
  sdlkitStyle?: FormatOptions['style'];
  /** Sort by name: `'fields'`, `'definitions'`, or `true` for both. Default: false. */
  sdlkitSort?: FormatOptions['sort'];
  /** `'block'` writes descriptions as `"""`, `'preserve'` as they are, `false` not at all. The style sets the default. */
  sdlkitDescriptions?: FormatOptions['descriptions'];
}

/** sdlkit lays out the text itself, so Prettier gets a tree of one node. */
interface FormattedText {
  readonly text: string;
  readonly layout: FormatOptions;
  readonly formatted: Doc;
}

/** Prettier knows the other extensions of GraphQL files. */
export const languages: SupportLanguage[] = [
  { name: 'GraphQL', parsers: ['graphql'], extensions: ['.gqls'] },
];

/** Declares `PluginOptions` to Prettier. */
export const options: Record<keyof PluginOptions, SupportOption> = {
  sdlkitStyle: choiceOf('style'),
  sdlkitSort: choiceOf('sort'),
  sdlkitDescriptions: choiceOf('descriptions'),
};

/** With the name of Prettier's own parser, this one also gets `gql` templates and Markdown fences. */
export const parsers: Record<'graphql', Parser<FormattedText>> = {
  graphql: {
    astFormat: 'sdlkit',
    parse,
    locStart: () => 0,
    locEnd: ({ text }) => text.length,
    hasPragma: PRAGMAS.hasPragma,
    hasIgnorePragma: PRAGMAS.hasIgnorePragma,
  },
};

/** Hands the formatted text to Prettier. */
export const printers: Record<'sdlkit', Printer<FormattedText>> = {
  sdlkit: {
    print: ({ node }) => node.formatted,
    getVisitorKeys: () => [],
    massageAstNode: meaningOf,
    insertPragma: PRAGMAS.insertPragma,
  },
};

function parse(text: string, given: ParserOptions & PluginOptions): FormattedText {
  try {
    const layout = fromPrettierOptions(given);
    const isEmbedded = given.parentParser !== undefined;
    const formatted = isEmbedded
      ? formatWith(text, layout, () => new DocWriter(given.tabWidth)).finish()
      : format(text, layout);
    return { text, layout, formatted };
  } catch (error) {
    if (!(error instanceof SdlkitError)) throw error;
    // Prettier shows a code frame, and no stack, for an error with `loc`.
    const { message = error.message, line = 1, column = 1 } = error.diagnostics[0] ?? {};
    throw Object.assign(new SyntaxError(`${message} (${line}:${column})`), {
      loc: { start: { line, column } },
    });
  }
}

/** What `--debug-check` compares before and after: the document, whatever its order and spelling. */
function meaningOf({ text, layout }: FormattedText): { canonical: string } {
  const kept = layout.descriptions === false ? minify(text, { descriptions: false }) : text;
  return { canonical: normalize(kept) };
}

function choiceOf(name: 'style' | 'sort' | 'descriptions'): SupportOption {
  const { about = '', default: usual, json } = OPTIONS.format[name];
  const values = json?.enum as (string | boolean)[];
  const option = {
    type: 'choice',
    category: 'sdlkit',
    description: about,
    // The default of `descriptions` depends on the style, so core must fill it in.
    default: name === 'descriptions' ? undefined : usual,
    choices: values.map((value) => ({ value, description: String(value) })),
    // Prettier's command drops `true` from the choices, and would then refuse it in a config.
    exception: (value?: string | boolean) => value === undefined || values.includes(value),
  } as const;
  return option;
}
