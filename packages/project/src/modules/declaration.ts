import type { Diagnostic } from '@sdlkit/core';
import { displayPath, readText, statOf } from '../files/read.ts';
import { writeText } from '../files/write.ts';
import { TYPES } from './forms.ts';
import type { Form } from './forms.ts';

const HEADER = '// Written by sdlkit.';

/** No variable can have one of these names. */
const RESERVED =
  /^(?:break|case|catch|class|const|continue|debugger|delete|do|else|enum|export|extends|false|finally|for|function|if|import|in|instanceof|new|null|return|super|switch|this|throw|true|try|typeof|var|void|while|with)$/;

/** Writes the exact exports of a GraphQL file beside it. */
export function declareExports(path: string, form: Form, names: readonly string[]): Diagnostic[] {
  const list = ['default', ...names].map((name) => `value as ${name}`).join(', ');
  return write(`${path}.d.ts`, `declare const value: ${TYPES[form]};\nexport { ${list} };`);
}

/**
 * Declares the named exports of `?sdl`. TypeScript finds no file for an import with a query, so they
 * are added to the pattern in client.d.ts. Only `var` lets two files declare the same name.
 */
export function declareStrings(path: string, names: readonly string[]): Diagnostic[] {
  const lines = names.flatMap((name) =>
    RESERVED.test(name) ? [] : `  export var ${name}: string;\n`,
  );
  if (lines.length === 0) return [];
  return write(`${path}.sdl.d.ts`, `declare module '*?sdl' {\n${lines.join('')}}`);
}

function write(target: string, code: string): Diagnostic[] {
  // A formatter or a licence tool may have put lines above the header.
  if (statOf(target) && !readText(target).text.split(/\r?\n/).includes(HEADER)) {
    const message = `sdlkit did not write this declaration, so "dts" leaves it as it is. Delete it to get the exact exports.`;
    return [
      { severity: 'warning', code: 'foreign-declaration', message, file: displayPath(target) },
    ];
  }
  writeText(target, `${HEADER}\n${code}\n`);
  return [];
}
