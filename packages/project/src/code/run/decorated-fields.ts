// jiti compiles decorators with Babel, and lacks the plugin for class fields that Babel expects
// beside it. So `@Field() name!: string` does not compile, and `new User()` throws. This Babel
// plugin does that part.
import type * as t from '@babel/types';

export interface Path<T> {
  readonly node: T;
  readonly scope: { crawl(): void };
  traverse(visitor: object): void;
}

export interface Babel {
  readonly template: {
    readonly expression: {
      (code: string): (parts: Record<string, t.Node>) => t.Expression;
      ast(code: string): t.Expression;
    };
  };
}

export function decoratedFields({ template }: Babel): object {
  const initialValue = template.expression('DESCRIPTOR?.initializer?.call(this)');

  const prepare = ({ node }: Path<t.ClassProperty>): void => {
    if (!node.decorators?.length) return;
    // The field is about to get a value, and TypeScript's syntax forbids these beside one.
    node.definite = false;
    node.declare = false;
  };
  const finish = ({ node }: Path<t.ClassProperty>): void => {
    const { value } = node;
    if (value?.type !== 'CallExpression' || value.callee.type !== 'Identifier') return;
    if (!value.callee.name.includes('initializerWarningHelper')) return;
    node.value = initialValue({ DESCRIPTOR: value.arguments[0] as t.Node });
  };
  return {
    visitor: {
      Program: {
        enter: (path: Path<t.Program>) => path.traverse({ ClassProperty: prepare }),
        exit: (path: Path<t.Program>) => path.traverse({ ClassProperty: finish }),
      },
    },
  };
}
