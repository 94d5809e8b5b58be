// GitHub Actions turns lines of this form into notes on the lines of a pull request:
//
//   ::error file=src/me.ts,line=5,col=7,title=invalid-operation::Cannot query field "nam".
import { relative, resolve, sep } from 'node:path';
import type { Diagnostic } from '@sdlkit/core';
import { isInside } from '@sdlkit/project';

/** One annotation for each diagnostic, each on a line of its own. They belong on stdout. */
export function printAnnotations(diagnostics: readonly Diagnostic[]): string {
  return diagnostics.map(printAnnotation).join('');
}

function printAnnotation({ severity, code, message, file, line, column }: Diagnostic): string {
  const values = { file: file && pathInRepository(file), line, col: column, title: code };
  const properties = Object.entries(values)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `${name}=${escapeProperty(String(value))}`);
  return `::${severity} ${properties.join(',')}::${escapeMessage(message)}\n`;
}

/** GitHub looks for the file from the root of the repository, also if the step runs in a subfolder. */
function pathInRepository(file: string): string {
  const root = process.env.GITHUB_WORKSPACE;
  const path = resolve(file);
  if (!root || !isInside(path, resolve(root))) return file;
  return relative(root, path).replaceAll(sep, '/');
}

function escapeMessage(text: string): string {
  return text.replace(/[%\r\n]/g, encodeURIComponent);
}

function escapeProperty(text: string): string {
  return text.replace(/[%\r\n:,]/g, encodeURIComponent);
}
