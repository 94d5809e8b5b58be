// Tells a module that sdlkit wrote from code that a person wrote. Ours exports one string, or one
// `JSON.parse` of a string, and does nothing else.

import type { Node } from '@babel/types';
import { fileText, FORMS } from '../modules/forms.ts';

export async function isOutputModule(path: string, text: string): Promise<boolean> {
  if (isAsWritten(path, text)) return true;
  // A formatter or a licence tool may have changed it since. The parser is slow to load.
  const { parseProgram } = await import('../code/parse.ts');
  try {
    return onlyExportsText(parseProgram(text, path).program.body);
  } catch (error) {
    if (error instanceof SyntaxError) return false;
    throw error;
  }
}

function isAsWritten(path: string, text: string): boolean {
  return FORMS.some((form) => {
    const [before = '', after = ''] = fileText(path, form, '').split('""');
    if (!text.startsWith(before) || !text.endsWith(after)) return false;
    try {
      return typeof JSON.parse(text.slice(before.length, -after.length)) === 'string';
    } catch {
      return false;
    }
  });
}

function onlyExportsText([first, second, ...rest]: readonly Node[]): boolean {
  if (first === undefined || rest.length > 0) return false;
  if (second === undefined) return isText(exportedBy(first));
  if (first.type !== 'VariableDeclaration' || first.declarations.length !== 1) return false;
  const [variable] = first.declarations;
  return (
    isNamed(variable?.id, 'schema') &&
    isNamed(exportedBy(second), 'schema') &&
    isText(variable?.init)
  );
}

/** The `x` of `export default x` or `module.exports = x`. */
function exportedBy(statement: Node): Node | undefined {
  if (statement.type === 'ExportDefaultDeclaration') return statement.declaration;
  if (statement.type !== 'ExpressionStatement') return undefined;
  const { expression } = statement;
  if (expression.type !== 'AssignmentExpression') return undefined;
  return isMember(expression.left, 'module', 'exports') ? expression.right : undefined;
}

function isText(node: Node | null | undefined): boolean {
  if (node?.type !== 'CallExpression') return node?.type === 'StringLiteral';
  return isMember(node.callee, 'JSON', 'parse') && isText(node.arguments[0]);
}

function isMember(node: Node, object: string, property: string): boolean {
  if (node.type !== 'MemberExpression') return false;
  return isNamed(node.object, object) && isNamed(node.property, property);
}

function isNamed(node: Node | undefined, name: string): boolean {
  return node?.type === 'Identifier' && node.name === name;
}
