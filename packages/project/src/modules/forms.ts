import { extname } from 'node:path';
import type { BuildOptions } from '@sdlkit/core';
import { literal, parsedJson } from './literal.ts';

export type Form = NonNullable<BuildOptions['output']>;

export const FORMS: readonly Form[] = ['sdl', 'document', 'introspection'];

const TYPES: Record<Form, string> = {
  sdl: 'string',
  document: 'import("graphql").DocumentNode',
  introspection: 'import("graphql").IntrospectionQuery',
  possibleTypes: 'Record<string, string[]>',
  graphcache: 'import("graphql").IntrospectionQuery',
};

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
  return /^\.m?jsx?$/.test(extension) ? valueModule(form, code) : code;
}

export function valueModule(form: Form, code: string): string {
  return `export default ${expressionOf(form, code)};\n`;
}

export function declarationOf(form: Form, names: readonly string[]): string {
  const exports = ['value as default', ...names.map((name) => `value as ${name}`)];
  return `// Written by sdlkit.\ndeclare const value: ${TYPES[form]};\nexport { ${exports.join(', ')} };\n`;
}

function expressionOf(form: Form, code: string): string {
  return form === 'sdl' ? literal(code) : parsedJson(code);
}
