import { extname } from 'node:path';
import type { BuildOptions } from '@sdlkit/core';
import { literal, singleQuoted } from './literal.ts';
import type { ModuleCode } from './syntax.ts';

export type Form = NonNullable<BuildOptions['output']>;

/** The TypeScript type of each form. client.d.ts has the same ones. */
export const TYPES: Readonly<Record<Form, string>> = {
  sdl: 'string',
  document: 'import("graphql").DocumentNode',
  introspection: 'import("graphql").IntrospectionQuery',
  possibleTypes: 'Record<string, string[]>',
  graphcache: '{ __schema: { queryType: { name: string }; types: readonly object[] } }',
};

export const FORMS: readonly Form[] = Object.keys(TYPES) as Form[];

/** These forms describe the whole schema, even when one file of it is imported. */
export function isOfWholeSchema(form: Form | undefined): boolean {
  return form !== undefined && form !== 'sdl' && form !== 'document';
}

/** The form that an import names, as in `./schema.graphql?introspection`. */
export function formIn(query: string): Form | undefined {
  const keys = new URLSearchParams(query);
  return FORMS.find((form) => keys.has(form));
}

/** The form that an output file gets, unless the options name one. */
export function formFor(file: string, options: BuildOptions): Form {
  return options.output ?? (extname(file).toLowerCase() === '.json' ? 'introspection' : 'sdl');
}

/** Core's code as the text of a file: a module for `.ts` and `.js`, and otherwise as it is. */
export function fileText(file: string, form: Form, code: string): string {
  const extension = extname(file).toLowerCase();
  if (extension === '.cjs') return `module.exports = ${expressionOf(form, code)};\n`;
  if (/^\.[cm]?tsx?$/.test(extension)) {
    return `const schema: ${TYPES[form]} = ${expressionOf(form, code)};\nexport default schema;\n`;
  }
  return /^\.m?jsx?$/.test(extension) ? `export default ${expressionOf(form, code)};\n` : code;
}

/** A module with only a default export. */
export function valueModule(form: Form, code: string): ModuleCode {
  return {
    statements: [`const all = ${expressionOf(form, code, singleQuoted)};`],
    main: 'all',
    named: new Map(),
    isDocument: form === 'document',
  };
}

/** Engines parse a large JSON string faster than the same data as code. */
function expressionOf(form: Form, code: string, quote: (text: string) => string = literal): string {
  return form === 'sdl' ? quote(code) : `/* @__PURE__ */ JSON.parse(${quote(code)})`;
}
