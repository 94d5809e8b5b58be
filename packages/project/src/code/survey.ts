import type { Node } from '@babel/types';
import { namesIn } from './scope.ts';
import type { Scope } from './scope.ts';
import { dottedName, forEachChild, propertyName } from './syntax.ts';

/** A node, with what is needed to understand it. */
export interface Site {
  readonly node: Node;
  readonly parent: Node | undefined;
  readonly scope: Scope;
}

/** What one walk through a file's trees finds. The lists are in no order. */
export interface Survey {
  readonly templates: Site[];
  readonly calls: Site[];
  readonly assignments: Site[];
  /** The names that are assigned to, or whose object or list is changed. Scopes are not told apart. */
  readonly changedNames: Set<string>;
}

const CHANGING_METHODS = new Set(['fill', 'pop', 'push', 'shift', 'splice', 'unshift']);
const CHANGING_FUNCTIONS = /^(?:Object\.(?:assign|definePropert(?:y|ies))|Reflect\.set)$/;

export function surveyOf(programs: readonly Node[], module: Scope): Survey {
  const survey: Survey = { templates: [], calls: [], assignments: [], changedNames: new Set() };
  const noteChange = (target: Node | undefined): void => {
    for (const { name } of target ? namesIn(target) : []) survey.changedNames.add(name);
  };
  const visit = (node: Node, parent: Node | undefined, scope: Scope): void => {
    switch (node.type) {
      case 'Identifier':
      case 'ImportDeclaration':
      case 'JSXClosingElement':
      case 'JSXIdentifier':
      case 'JSXText':
      case 'StringLiteral':
      case 'TemplateElement':
      case 'TSLiteralType':
        return;
      case 'TemplateLiteral':
        survey.templates.push({ node, parent, scope });
        break;
      case 'CallExpression':
        survey.calls.push({ node, parent, scope });
        noteChange(changedByCall(node.callee, node.arguments[0]));
        break;
      case 'AssignmentExpression':
        survey.assignments.push({ node, parent, scope });
        noteChange(node.left);
        break;
      case 'UpdateExpression':
        noteChange(node.argument);
        break;
      case 'UnaryExpression':
        if (node.operator === 'delete') noteChange(node.argument);
        break;
      default:
    }
    forEachChild(node, visit, scope.enter(node));
  };
  for (const program of programs) visit(program, undefined, module);
  return survey;
}

/** The list of `list.push(a)`, or the object of `Object.assign(object, a)`. */
function changedByCall(callee: Node, firstArgument: Node | undefined): Node | undefined {
  if (callee.type !== 'MemberExpression') return undefined;
  if (CHANGING_METHODS.has(propertyName(callee.property) ?? '')) return callee.object;
  return CHANGING_FUNCTIONS.test(dottedName(callee) ?? '') ? firstArgument : undefined;
}
