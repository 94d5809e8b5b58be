import type {
  CallExpression,
  NewExpression,
  Node,
  ObjectExpression,
  TemplateLiteral,
} from '@babel/types';
import type { Position } from '@sdlkit/core';
import type { Binding, Scope } from './scope.ts';
import { dottedName, propertyName, withoutCasts } from './syntax.ts';
import { FUNCTION, joined, memberOf, UNKNOWN } from './values.ts';
import type { Entry, Module, Template, Value } from './values.ts';

export interface CodeText {
  readonly file: Template['file'];
  readonly text: string;
  /** The names that the file assigns to, or whose object or list it changes. */
  readonly changedNames: ReadonlySet<string>;
  positionAt(offset: number): Position;
}

/** About what one value takes in memory, in bytes. */
const VALUE_SIZE = 64;

/** Turns the expressions of one file into values, each once. It runs nothing. */
export class ValueReader {
  /** About how many bytes the values take that were read so far. */
  size = 0;
  readonly #code: CodeText;
  readonly #values = new Map<Node, Value>();

  constructor(code: CodeText) {
    this.#code = code;
  }

  read(expression: Node, scope: Scope): Value {
    const node = withoutCasts(expression);
    let value = this.#values.get(node);
    if (value === undefined) {
      // A constant may refer to itself.
      this.#values.set(node, UNKNOWN);
      value = this.#readNew(node, scope);
      this.#values.set(node, value);
      this.size += VALUE_SIZE + (value.kind === 'text' ? value.text.length : 0);
    }
    return value;
  }

  module(request: string, isRequired = false): Module {
    return { kind: 'module', request, importer: this.#code.file.path, isRequired };
  }

  #readNew(node: Node, scope: Scope): Value {
    switch (node.type) {
      case 'StringLiteral':
        return { kind: 'text', text: node.value, isString: true };
      case 'NumericLiteral':
      case 'BooleanLiteral':
        return { kind: 'text', text: String(node.value), isString: false };
      case 'BinaryExpression':
        return node.operator === '+'
          ? joined(this.read(node.left, scope), this.read(node.right, scope))
          : UNKNOWN;
      case 'TemplateLiteral':
        return this.#readTemplate(node, scope, false);
      case 'TaggedTemplateExpression':
        return dottedName(node.tag) === 'String.raw'
          ? this.#readTemplate(node.quasi, scope, true)
          : { kind: 'call', input: this.read(node.quasi, scope) };
      case 'Identifier':
        return this.#readName(node.name, scope.find(node.name));
      case 'MemberExpression':
      case 'OptionalMemberExpression': {
        const key = node.computed ? this.read(node.property, scope) : UNKNOWN;
        const name = key.kind === 'text' ? key.text : propertyName(node.property, node.computed);
        return memberOf(this.read(node.object, scope), name);
      }
      case 'ObjectExpression':
        return {
          kind: 'members',
          entries: node.properties.map((each) => this.#entry(each, scope)),
        };
      case 'TSEnumDeclaration': {
        const entries = node.members.map(({ id, initializer }) => ({
          name: propertyName(id),
          value: initializer ? this.read(initializer, scope) : UNKNOWN,
        }));
        return { kind: 'members', entries };
      }
      case 'ArrayExpression':
        return this.#readList(node.elements, scope);
      case 'SpreadElement':
      case 'AwaitExpression':
        return this.read(node.argument, scope);
      case 'CallExpression':
      case 'NewExpression':
        return this.#readCall(node, scope);
      case 'ImportDeclaration':
        return this.module(node.source.value);
      case 'TSImportEqualsDeclaration':
        return node.moduleReference.type === 'TSExternalModuleReference'
          ? this.module(node.moduleReference.expression.value, true)
          : UNKNOWN;
      case 'ArrowFunctionExpression':
      case 'ClassDeclaration':
      case 'ClassExpression':
      case 'FunctionDeclaration':
      case 'FunctionExpression':
      case 'ObjectMethod':
        return FUNCTION;
      default:
        return UNKNOWN;
    }
  }

  #readName(name: string, binding: Binding | undefined): Value {
    if (binding?.node === undefined) return UNKNOWN;
    const value = binding.path.reduce(memberOf, this.read(binding.node, binding.scope));
    const isString = value.kind === 'text' || value.kind === 'template';
    // A component's markup can also set a `let`, so a string counts only as a `const`.
    if (isString) return binding.isVariable ? UNKNOWN : value;
    const mayChange = binding.isVariable || value.kind !== 'function';
    return mayChange && this.#code.changedNames.has(name) ? UNKNOWN : value;
  }

  #entry(property: ObjectExpression['properties'][number], scope: Scope): Entry {
    if (property.type === 'SpreadElement') {
      return { name: undefined, value: this.read(property, scope) };
    }
    const name = propertyName(property.key, property.computed);
    const isGetter = property.type === 'ObjectMethod' && property.kind === 'get';
    if (name === undefined || isGetter) return { name, value: UNKNOWN };
    return { name, value: this.read('value' in property ? property.value : property, scope) };
  }

  #readList(items: readonly (Node | null)[], scope: Scope): Value {
    return { kind: 'list', items: items.flatMap((item) => (item ? this.read(item, scope) : [])) };
  }

  #readCall({ callee, arguments: given }: CallExpression | NewExpression, scope: Scope): Value {
    if (callee.type === 'MemberExpression' && propertyName(callee.property) === 'concat') {
      return this.#readList([callee.object, ...given], scope);
    }
    const name = dottedName(callee);
    const input = given[0] && this.read(given[0], scope);
    if (name === 'require' && input?.kind === 'text') return this.module(input.text, true);
    if (name === 'Object.freeze' && input) return input;
    return { kind: 'call', input, others: given.slice(1).map((each) => this.read(each, scope)) };
  }

  #readTemplate(node: TemplateLiteral, scope: Scope, isRaw: boolean): Template {
    const { file, text, positionAt } = this.#code;
    const start = node.start as number;
    const { line = 1, column = 1 } = positionAt(start + 1);
    const template: Template = {
      kind: 'template',
      file,
      start,
      place: { line, column },
      texts: node.quasis.map(({ value }) => (isRaw ? value.raw : (value.cooked ?? undefined))),
      interpolations: [],
      mark: undefined,
    };
    this.#values.set(node, template);
    this.size += (node.end as number) - start;
    for (const [index, expression] of node.expressions.entries()) {
      const from = node.quasis[index]?.end as number;
      const written = text.slice(from, node.quasis[index + 1]?.start as number);
      template.interpolations.push({ value: this.read(expression, scope), start: from, written });
    }
    return template;
  }
}
