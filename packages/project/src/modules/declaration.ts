import type { Diagnostic } from '@sdlkit/core';
import { warningAt } from '@sdlkit/core/internal';
import { displayPath, readText, statOf } from '../files/read.ts';
import { TYPES } from './forms.ts';
import type { Form } from './forms.ts';

const HEADER = '// Written by sdlkit.';

/** No variable can have one of these names. */
const RESERVED =
  /^(?:break|case|catch|class|const|continue|debugger|delete|do|else|enum|export|extends|false|finally|for|function|if|import|in|instanceof|new|null|return|super|switch|this|throw|true|try|typeof|var|void|while|with)$/;

/** A `.d.ts` file that is to be written beside a GraphQL file. */
export interface Declaration {
  readonly path: string;
  readonly text: string;
}

/** Declares the exact exports of a GraphQL file. */
export function declareExports(path: string, form: Form, names: readonly string[]): Declaration {
  const list = ['default', ...names].map((name) => `value as ${name}`).join(', ');
  return declaration(`${path}.d.ts`, `declare const value: ${TYPES[form]};\nexport { ${list} };`);
}

/**
 * Declares the named exports of `?sdl`. TypeScript finds no file for an import with a query, so they
 * are added to the pattern in client.d.ts. Only `var` lets two files declare the same name.
 */
export function declareStrings(path: string, names: readonly string[]): Declaration | undefined {
  const lines = names.flatMap((name) =>
    RESERVED.test(name) ? [] : `  export var ${name}: string;\n`,
  );
  if (lines.length === 0) return undefined;
  return declaration(`${path}.sdl.d.ts`, `declare module '*?sdl' {\n${lines.join('')}}`);
}

/** A warning if the declaration would replace one that somebody else wrote. */
export function findForeignDeclaration({ path }: Declaration): Diagnostic | undefined {
  // A formatter or a licence tool may have put lines above the header.
  if (!statOf(path) || readText(path).text.split(/\r?\n/).includes(HEADER)) return undefined;
  const message = `sdlkit did not write this declaration, so "dts" leaves it as it is. Delete it to get the exact exports.`;
  return warningAt('foreign-declaration', message, { file: displayPath(path) });
}

function declaration(path: string, code: string): Declaration {
  return { path, text: `${HEADER}\n${code}\n` };
}
