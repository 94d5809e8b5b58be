import type { Diagnostic } from '@sdlkit/core';
import { displayPath, readText, statOf } from '../files/read.ts';
import { writeText } from '../files/write.ts';
import { TYPES } from './forms.ts';
import type { Form } from './forms.ts';

const HEADER = '// Written by sdlkit.';

/** Writes the exact exports of a GraphQL file beside it, unless someone else's declaration is there. */
export function writeDeclaration(path: string, form: Form, names: Iterable<string>): Diagnostic[] {
  const target = `${path}.d.ts`;
  // A formatter or a licence tool may have put lines above the header.
  if (statOf(target) && !readText(target).text.split('\n').includes(HEADER)) {
    const message = `sdlkit did not write this declaration, so "dts" leaves it as it is. Delete it to get the exact exports.`;
    return [
      { severity: 'warning', code: 'foreign-declaration', message, file: displayPath(target) },
    ];
  }
  const list = ['default', ...names].map((name) => `value as ${name}`).join(', ');
  writeText(target, `${HEADER}\ndeclare const value: ${TYPES[form]};\nexport { ${list} };\n`);
  return [];
}
