import type { AssignmentExpression, CallExpression, Node, Program } from '@babel/types';
import { namesIn } from './scope.ts';
import type { Scope } from './scope.ts';
import type { Survey } from './survey.ts';
import { dottedName, propertyName } from './syntax.ts';
import type { ValueReader } from './value-reader.ts';
import { memberOf, UNKNOWN } from './values.ts';
import type { Entry, Members } from './values.ts';

/** The name of the entry for `module.exports = …`. */
export const MODULE_EXPORTS = 'module.exports';

/** The helpers that TypeScript and SWC call for `export * from`. */
const EXPORT_STAR = /(?:__exportStar|_export_star)$/;

/** What the syntax of an ES module or a CommonJS module exports. */
export function readExports(
  programs: readonly Program[],
  { assignments, calls }: Survey,
  scope: Scope,
  values: ValueReader,
): Members {
  const entries = [
    ...programs.flatMap(({ body }) => body.flatMap((node) => exportedBy(node, scope, values))),
    ...assignments.flatMap((site) =>
      assignedBy(site.node as AssignmentExpression, site.scope, values),
    ),
    ...calls.flatMap((site) => definedBy(site.node as CallExpression, site.scope, values)),
  ];
  // A module's own names win over those of `export *`.
  const spreads = entries.filter(({ name }) => name === undefined);
  const named = entries.filter(({ name }) => name !== undefined);
  return { kind: 'members', entries: [...spreads, ...named] };
}

function exportedBy(node: Node, scope: Scope, values: ValueReader): Entry[] {
  if ('exportKind' in node && node.exportKind === 'type') return [];
  switch (node.type) {
    case 'ExportDefaultDeclaration':
      // An overload's signature and an interface are not values.
      if (node.declaration.type.match(/^TS\w+(?:Function|Declaration)$/)) return [];
      return [{ name: 'default', value: values.read(node.declaration, scope) }];
    case 'ExportAllDeclaration':
      return [{ name: undefined, value: values.module(node.source.value) }];
    case 'TSExportAssignment':
      return wholeModule(node.expression, scope, values);
    case 'ExportNamedDeclaration':
      break;
    default:
      return [];
  }

  const module = node.source && values.module(node.source.value);
  const entries = declaredNames(node.declaration).map((id) => ({
    name: propertyName(id),
    value: values.read(id, scope),
  }));
  for (const specifier of node.specifiers) {
    const name = propertyName(specifier.exported);
    if (specifier.type !== 'ExportSpecifier') {
      const isWhole = specifier.type === 'ExportNamespaceSpecifier';
      entries.push({ name, value: isWhole && module ? module : UNKNOWN });
    } else if (specifier.exportKind !== 'type') {
      const { local } = specifier;
      const value = module ? memberOf(module, propertyName(local)) : values.read(local, scope);
      entries.push({ name, value });
    }
  }
  return entries;
}

function declaredNames(declaration: Node | null | undefined): Node[] {
  if (declaration?.type === 'VariableDeclaration') {
    return declaration.declarations.flatMap(({ id }) => namesIn(id));
  }
  return declaration && 'id' in declaration && declaration.id ? [declaration.id] : [];
}

/** `module.exports = a`, and `exports.a = a`. */
function assignedBy(
  { left, right }: AssignmentExpression,
  scope: Scope,
  values: ValueReader,
): Entry[] {
  const target = dottedName(left) ?? '';
  if (target === MODULE_EXPORTS) return wholeModule(right, scope, values);
  const name = /^(?:module\.)?exports\.([^.]+)$/.exec(target)?.[1];
  return name === undefined ? [] : [{ name, value: values.read(right, scope) }];
}

/** What compilers make of `export { a } from` and `export * from`. */
function definedBy(
  { callee, arguments: [first, second] }: CallExpression,
  scope: Scope,
  values: ValueReader,
): Entry[] {
  if (first === undefined || second === undefined) return [];
  if (isExportsObject(second) && EXPORT_STAR.test(dottedName(callee) ?? '')) {
    return [{ name: undefined, value: values.read(first, scope) }];
  }
  if (!isExportsObject(first)) return [];
  if (dottedName(callee) === 'Object.assign') {
    return [{ name: undefined, value: values.read(second, scope) }];
  }
  return definedNames(second).map((name) => ({ name, value: UNKNOWN }));
}

/** The `a` of `Object.defineProperty(exports, 'a', …)`, or of SWC's `_export(exports, { a: … })`. */
function definedNames(node: Node): string[] {
  if (node.type === 'StringLiteral') return [node.value];
  if (node.type !== 'ObjectExpression') return [];
  return node.properties.flatMap((property) => {
    if (property.type === 'SpreadElement') return [];
    return propertyName(property.key, property.computed) ?? [];
  });
}

function wholeModule(node: Node, scope: Scope, values: ValueReader): Entry[] {
  const value = values.read(node, scope);
  return [undefined, 'default', MODULE_EXPORTS].map((name) => ({ name, value }));
}

function isExportsObject(node: Node): boolean {
  const name = dottedName(node);
  return name === 'exports' || name === MODULE_EXPORTS;
}
