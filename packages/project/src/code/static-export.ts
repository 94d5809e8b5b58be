// The main export of a script, from its syntax alone. What only running could tell is undefined.

import { dirname, join, resolve } from 'node:path';
import type { CallExpression, Node, ObjectExpression, Program } from '@babel/types';
import { parseProgram } from './parse.ts';
import { dottedName, propertyName, withoutCasts } from './syntax.ts';
import { isRecord } from '../values.ts';

interface Context {
  readonly folder: string;
  /** The values of the top-level variables that were declared so far. */
  readonly variables: Map<string, unknown>;
}

export function staticExportOf(text: string, path: string): unknown {
  const folder = dirname(path);
  return evaluateProgram(parseProgram(text, path).program, { folder, variables: new Map() });
}

function evaluateProgram({ body }: Program, context: Context): unknown {
  let exported: unknown;
  for (const statement of body) {
    const node = statement.type === 'ExportNamedDeclaration' ? statement.declaration : statement;
    if (node?.type === 'VariableDeclaration') {
      for (const { id, init } of node.declarations) {
        if (id.type === 'Identifier') context.variables.set(id.name, evaluate(init, context));
      }
    } else if (node?.type === 'ExportDefaultDeclaration') {
      exported = evaluate(node.declaration, context);
    } else if (node?.type === 'ExpressionStatement') {
      const { expression } = node;
      if (expression.type !== 'AssignmentExpression') continue;
      if (dottedName(expression.left) !== 'module.exports') continue;
      exported = evaluate(expression.right, context);
    }
  }
  return exported;
}

function evaluate(given: Node | null | undefined, context: Context): unknown {
  if (!given) return undefined;
  const node = withoutCasts(given);
  switch (node.type) {
    case 'StringLiteral':
    case 'BooleanLiteral':
      return node.value;
    case 'TemplateLiteral':
      return concat(
        node.quasis.flatMap(({ value, tail }, index) =>
          tail ? [value.cooked] : [value.cooked, evaluate(node.expressions[index], context)],
        ),
      );
    case 'BinaryExpression':
      if (node.operator !== '+') return undefined;
      return concat([evaluate(node.left, context), evaluate(node.right, context)]);
    case 'LogicalExpression': {
      // In `process.env.SCHEMA ?? 'schema.graphql'`, the fallback is what the repository has.
      const fallback = evaluate(node.right, context);
      return fallback || evaluate(node.left, context);
    }
    case 'ArrayExpression':
      return node.elements.flatMap((item) =>
        item?.type === 'SpreadElement'
          ? evaluate(item.argument, context)
          : [evaluate(item, context)],
      );
    case 'ObjectExpression':
      return evaluateObject(node, context);
    case 'Identifier':
      return node.name === '__dirname' ? context.folder : context.variables.get(node.name);
    case 'MemberExpression': {
      const name = propertyName(node.property, node.computed);
      if (name === undefined) return undefined;
      if (dottedName(node.object) === 'process.env') return `\${${name}}`;
      if (node.object.type === 'MetaProperty' && name === 'dirname') return context.folder;
      const object = evaluate(node.object, context);
      return isRecord(object) ? object[name] : undefined;
    }
    case 'CallExpression':
      return evaluateCall(node, context);
    default:
      return undefined;
  }
}

function evaluateObject({ properties }: ObjectExpression, context: Context): object {
  const entries = properties.flatMap((property): [string, unknown][] => {
    if (property.type === 'ObjectMethod') return [];
    if (property.type === 'SpreadElement') {
      return Object.entries(evaluate(property.argument, context) ?? {});
    }
    const key = property.computed ? evaluate(property.key, context) : propertyName(property.key);
    return typeof key === 'string' ? [[key, evaluate(property.value, context)]] : [];
  });
  return Object.fromEntries(entries);
}

function evaluateCall(call: CallExpression, context: Context): unknown {
  const name = dottedName(call.callee) ?? '';
  const values = call.arguments.map((argument) => evaluate(argument, context));
  if (name === 'defineConfig' || name === 'filteredSchema') return values[0];
  if (name === 'process.cwd') return context.folder;
  if (!values.every((value) => typeof value === 'string')) return undefined;
  if (/^(?:path\.)?join$/.test(name)) return join(...values);
  return /^(?:path\.)?resolve$/.test(name) ? resolve(context.folder, ...values) : undefined;
}

function concat(parts: readonly unknown[]): string | undefined {
  return parts.every((part) => typeof part === 'string') ? parts.join('') : undefined;
}
