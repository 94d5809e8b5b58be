import type { ImportDeclaration, Node, Statement } from '@babel/types';
import { childrenOf, propertyName } from './syntax.ts';

/** What a name stands for. `const { a } = b` has the node `b` and the path `['a']`. */
export interface Binding {
  /** A variable's first value, an import, or a declaration. Undefined for a parameter. */
  readonly node: Node | undefined;
  readonly path: readonly string[];
  /** Whether it is a `let` or a `var`. */
  readonly isVariable: boolean;
  readonly scope: Scope;
}

const FUNCTIONS = new Set([
  'ArrowFunctionExpression',
  'ClassMethod',
  'ClassPrivateMethod',
  'FunctionDeclaration',
  'FunctionExpression',
  'ObjectMethod',
]);

const SCOPES = new Set([
  ...FUNCTIONS,
  'BlockStatement',
  'CatchClause',
  'ForInStatement',
  'ForOfStatement',
  'ForStatement',
  'StaticBlock',
  'SwitchStatement',
  'TSModuleBlock',
]);

const HOLDS_STATEMENTS = /(?<!Expression|Return)Statement$|^CatchClause$|^SwitchCase$/;

/** A function, a block or a module. Its names are listed only when one is looked up. */
export class Scope {
  /** A component can have several scripts, and they share one module. */
  readonly #nodes: readonly Node[];
  readonly #outer: Scope | undefined;
  #bindings: Map<string, Binding> | undefined;

  constructor(nodes: readonly Node[], outer?: Scope) {
    this.#nodes = nodes;
    this.#outer = outer;
  }

  /** The scope of what stands inside a node. */
  enter(node: Node): Scope {
    return SCOPES.has(node.type) ? new Scope([node], this) : this;
  }

  find(name: string): Binding | undefined {
    if (this.#bindings === undefined) {
      this.#bindings = new Map();
      for (const node of this.#nodes) this.#declareNamesOf(node);
    }
    return this.#bindings.get(name) ?? this.#outer?.find(name);
  }

  #declareNamesOf(node: Node): void {
    if (isFunction(node)) {
      for (const parameter of node.params) this.#bindPattern(parameter, undefined);
      return;
    }
    if (node.type === 'CatchClause') {
      if (node.param) this.#bindPattern(node.param, undefined);
      return;
    }
    const statements =
      node.type === 'SwitchStatement'
        ? node.cases.flatMap(({ consequent }) => consequent)
        : childrenOf(node);
    for (const statement of statements) this.#hoistVariables(statement);
    for (const statement of statements) this.#declare(statement);
  }

  /** A `var` in an inner block is also visible around that block, with a value that is not sure. */
  #hoistVariables(node: Node): void {
    if (node.type === 'VariableDeclaration' && node.kind === 'var') {
      for (const { id } of node.declarations) this.#bindPattern(id, undefined);
    } else if (HOLDS_STATEMENTS.test(node.type)) {
      for (const child of childrenOf(node)) this.#hoistVariables(child);
    }
  }

  #declare(node: Node): void {
    switch (node.type) {
      case 'ExportNamedDeclaration':
      case 'ExportDefaultDeclaration':
        if (node.declaration) this.#declare(node.declaration);
        break;
      case 'VariableDeclaration':
        for (const { id, init } of node.declarations) {
          this.#bindPattern(id, init ?? undefined, [], node.kind !== 'const');
        }
        break;
      case 'ImportDeclaration':
        for (const specifier of node.specifiers) {
          this.#bindPattern(specifier.local, node, importedPath(specifier));
        }
        break;
      case 'ClassDeclaration':
      case 'FunctionDeclaration':
      case 'TSEnumDeclaration':
      case 'TSImportEqualsDeclaration':
        if (node.id) this.#bindPattern(node.id, node);
        break;
      default:
    }
  }

  #bindPattern(
    pattern: Node,
    node: Node | undefined,
    path: readonly string[] = [],
    isVariable = false,
  ): void {
    if (pattern.type === 'Identifier') {
      this.#bindings?.set(pattern.name, { node, path, isVariable, scope: this });
    } else if (pattern.type === 'ObjectPattern') {
      for (const property of pattern.properties) {
        const isPair = property.type === 'ObjectProperty';
        const name = isPair ? propertyName(property.key, property.computed) : undefined;
        const target = isPair ? property.value : property;
        if (name === undefined) this.#bindPattern(target, undefined);
        else this.#bindPattern(target, node, [...path, name], isVariable);
      }
    } else {
      for (const name of namesIn(pattern)) this.#bindPattern(name, undefined);
    }
  }
}

/** The identifiers that a pattern such as `[a, { b = 1 }]` declares or assigns. */
export function namesIn(pattern: Node): (Node & { type: 'Identifier' })[] {
  switch (pattern.type) {
    case 'Identifier':
      return [pattern];
    case 'AssignmentPattern':
      return namesIn(pattern.left);
    case 'ObjectProperty':
      return namesIn(pattern.value);
    case 'MemberExpression':
    case 'TSAsExpression':
    case 'TSNonNullExpression':
      return namesIn('object' in pattern ? pattern.object : pattern.expression);
    case 'ArrayPattern':
    case 'ObjectPattern':
    case 'RestElement':
    case 'TSParameterProperty':
      return childrenOf(pattern).flatMap(namesIn);
    default:
      return [];
  }
}

function importedPath(specifier: ImportDeclaration['specifiers'][number]): string[] {
  if (specifier.type === 'ImportNamespaceSpecifier') return [];
  if (specifier.type === 'ImportDefaultSpecifier') return ['default'];
  return [propertyName(specifier.imported) as string];
}

function isFunction(node: Node): node is Node & { params: Node[]; body: Statement } {
  return FUNCTIONS.has(node.type);
}
