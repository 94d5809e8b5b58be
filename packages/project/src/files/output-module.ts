// Tells a module that sdlkit wrote from code that a person wrote. Ours exports one string, or one
// `JSON.parse` of a string, and does nothing else.

import type { Node } from '@babel/types';
import { fileText, FORMS } from '../modules/forms.ts';

/** The SDL or JSON that the module exports. Undefined if the module does anything else. */
export async function textExportedBy(path: string, code: string): Promise<string | undefined> {
  const text = textAsWritten(path, code);
  if (text !== undefined) return text;
  // A formatter or a licence tool may have changed it since. The parser is slow to load.
  const { parseProgram } = await import('../code/parse.ts');
  try {
    return textOf(onlyExportOf(parseProgram(code, path).program.body));
  } catch (error) {
    if (error instanceof SyntaxError) return undefined;
    throw error;
  }
}

function textAsWritten(path: string, code: string): string | undefined {
  for (const form of FORMS) {
    const [before = '', after = ''] = fileText(path, form, '').split('""');
    if (!code.startsWith(before) || !code.endsWith(after)) continue;
    const value = parseJson(code.slice(before.length, -after.length));
    if (typeof value === 'string') return value;
  }
  return undefined;
}

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function onlyExportOf([first, second, ...rest]: readonly Node[]): Node | null | undefined {
  if (first === undefined || rest.length > 0) return undefined;
  if (second === undefined) return exportedBy(first);
  if (first.type !== 'VariableDeclaration' || first.declarations.length !== 1) return undefined;
  const [variable] = first.declarations;
  const isExported = isNamed(variable?.id, 'schema') && isNamed(exportedBy(second), 'schema');
  return isExported ? variable?.init : undefined;
}

/** The `x` of `export default x` or `module.exports = x`. */
function exportedBy(statement: Node): Node | undefined {
  if (statement.type === 'ExportDefaultDeclaration') return statement.declaration;
  if (statement.type !== 'ExpressionStatement') return undefined;
  const { expression } = statement;
  if (expression.type !== 'AssignmentExpression') return undefined;
  return isMember(expression.left, 'module', 'exports') ? expression.right : undefined;
}

function textOf(node: Node | null | undefined): string | undefined {
  if (node?.type === 'StringLiteral') return node.value;
  if (node?.type !== 'CallExpression') return undefined;
  return isMember(node.callee, 'JSON', 'parse') ? textOf(node.arguments[0]) : undefined;
}

function isMember(node: Node, object: string, property: string): boolean {
  if (node.type !== 'MemberExpression') return false;
  return isNamed(node.object, object) && isNamed(node.property, property);
}

function isNamed(node: Node | undefined, name: string): boolean {
  return node?.type === 'Identifier' && node.name === name;
}
