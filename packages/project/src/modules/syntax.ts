import { literal } from './literal.ts';

/** A JavaScript module, before a host has chosen how it exports. */
export interface ModuleCode {
  readonly statements: readonly string[];
  /** The local variable that holds the default export. */
  readonly main: string;
  /** The local variable of each named export. */
  readonly named: ReadonlyMap<string, string>;
  /** Whether the default export is a `DocumentNode`. */
  readonly isDocument: boolean;
}

/**
 * - `esm`: an ES module.
 * - `requirable-esm`: an ES module that also exports the keys of its document, so that `require`
 *   gives a document, as it does with graphql-tag's loader.
 * - `commonjs`: the same exports as `requirable-esm`, in CommonJS.
 * - `graphql-tag`: `module.exports = doc`, which loaders that follow graphql-tag's expect.
 */
export type ModuleSyntax = 'esm' | 'requirable-esm' | 'commonjs' | 'graphql-tag';

/** The keys of a `DocumentNode`. No operation of that name may take their place on one. */
export const DOCUMENT_KEYS: readonly string[] = ['kind', 'definitions', 'loc'];

export function printModule(code: ModuleCode, syntax: ModuleSyntax): string {
  return `${[...code.statements, ...exportStatements(code, syntax)].join('\n')}\n`;
}

function exportStatements(code: ModuleCode, syntax: ModuleSyntax): string[] {
  const { main, named, isDocument } = code;
  // A string cannot carry named exports as properties.
  if (syntax === 'graphql-tag' && (isDocument || named.size === 0)) {
    const properties = [...named]
      .filter(([name]) => !DOCUMENT_KEYS.includes(name))
      .map(([name, local]) => `[${literal(name)}]: ${local}`);
    const value = named.size > 0 ? `{ ...${main}, ${properties.join(', ')} }` : main;
    return [`var doc = ${value};`, 'module.exports = doc;'];
  }
  const keys = isDocument && syntax !== 'esm' ? DOCUMENT_KEYS.filter((key) => !named.has(key)) : [];
  const locals = keys.map(
    (key) => `const ${key} = /* @__PURE__ */ Reflect.get(${main}, "${key}");`,
  );
  const exported = [['default', main], ...named, ...keys.map((key) => [key, key])];
  if (syntax === 'esm' || syntax === 'requirable-esm') {
    const list = exported.map(([name, local]) => `${local} as ${name}`);
    return [...locals, `export { ${list.join(', ')} };`];
  }
  // Node and Jest find the names of a CommonJS module by looking for exactly this spelling.
  const define = ([name, local]: string[]): string =>
    `Object.defineProperty(exports, ${literal(name)}, { enumerable: true, value: ${local} });`;
  const mark = 'Object.defineProperty(exports, "__esModule", { value: true });';
  return [...locals, ...(named.has('__esModule') ? [] : [mark]), ...exported.map(define)];
}
