import type { Node } from '@babel/types';

/** The nodes directly inside a node of Babel's tree, in the order of its keys. */
export function childrenOf(node: Node): Node[] {
  const children: Node[] = [];
  forEachChild(node, (child) => children.push(child), undefined);
  return children;
}

/** As `childrenOf`, without making a list. An app has millions of nodes. */
export function forEachChild<T>(
  node: Node,
  visit: (child: Node, parent: Node, state: T) => unknown,
  state: T,
): void {
  for (const key in node) {
    const value: unknown = node[key as keyof Node];
    if (typeof value !== 'object' || key === 'loc') continue;
    if (Array.isArray(value)) {
      for (const item of value) if (isNode(item)) visit(item, node, state);
    } else if (isNode(value)) {
      visit(value, node, state);
    }
  }
}

/** The expression inside `x as const`, `x satisfies T`, `x!` and the like. */
export function withoutCasts(node: Node): Node {
  switch (node.type) {
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
    case 'TSNonNullExpression':
    case 'TSTypeAssertion':
    case 'TSInstantiationExpression':
    case 'TypeCastExpression':
      return withoutCasts(node.expression);
    // Compilers write `(0, client.gql)` for an imported `gql`.
    case 'SequenceExpression':
      return withoutCasts(node.expressions.at(-1) as Node);
    default:
      return node;
  }
}

/** The name in `a.name`, `a['name']` or `{ name: 1 }`. Undefined if only running the code tells. */
export function propertyName(key: Node, isComputed = false): string | undefined {
  if (key.type === 'StringLiteral' || key.type === 'NumericLiteral') return String(key.value);
  return key.type === 'Identifier' && !isComputed ? key.name : undefined;
}

/** The text of a name such as `module.exports.schema`. Undefined for any other expression. */
export function dottedName(node: Node): string | undefined {
  if (node.type === 'Identifier') return node.name;
  if (node.type !== 'MemberExpression') return undefined;
  const object = dottedName(node.object);
  const name = propertyName(node.property, node.computed);
  return object === undefined || name === undefined ? undefined : `${object}.${name}`;
}

function isNode(value: unknown): value is Node {
  return typeof value === 'object' && value !== null && typeof (value as Node).type === 'string';
}
