// TypeGraphQL and NestJS read the type of `@Field() get name(): string` and of
// `@Query() hello(): string` from what TypeScript's `emitDecoratorMetadata` records. jiti records
// only the types of fields and parameters. This Babel plugin adds the return types.
import type * as t from '@babel/types';
import type { Babel, Path } from './decorated-fields.ts';

const CONSTRUCTORS: Readonly<Record<string, string>> = {
  TSArrayType: 'Array',
  TSBooleanKeyword: 'Boolean',
  TSNumberKeyword: 'Number',
  TSStringKeyword: 'String',
};

export function returnTypes({ template }: Babel): object {
  const record = ({ node }: Path<t.ClassMethod>): void => {
    const { decorators, returnType, kind } = node;
    if (!decorators?.length || returnType?.type !== 'TSTypeAnnotation') return;
    const key = kind === 'get' ? 'design:type' : 'design:returntype';
    const name = constructorOf(returnType.typeAnnotation);
    // The name may be that of an interface, which does not exist when the code runs.
    const type = `typeof ${name} === "undefined" ? Object : ${name}`;
    const expression = template.expression.ast(
      `(target, name) => { Reflect.defineMetadata?.("${key}", ${type}, target, name); }`,
    );
    // Decorators run from last to first. This one must run after jiti's, and before those in the file.
    const written = decorators.findLastIndex(({ start }) => typeof start === 'number');
    decorators.splice(written + 1, 0, { type: 'Decorator', expression });
  };
  // `pre` runs before TypeScript's plugin, which drops an import that only types use.
  const pre = ({ path }: { path: Path<t.Program> }): void => {
    path.traverse({ ClassMethod: record });
    path.scope.crawl();
  };
  return { pre, visitor: {} };
}

function constructorOf(type: t.TSType): string {
  if (type.type === 'TSTypeReference' && type.typeName.type === 'Identifier') {
    return type.typeName.name;
  }
  return CONSTRUCTORS[type.type] ?? 'Object';
}
