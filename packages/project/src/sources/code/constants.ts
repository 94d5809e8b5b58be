import { dirname, resolve } from 'node:path';
import type { Node, TemplateLiteral } from '@babel/types';
import { statOf } from '../../files/read.ts';
import type { LoadContext } from '../pointers.ts';
import { tsconfigPaths } from '../resolve.ts';
import { openCodeFile } from './file.ts';
import type { CodeFile } from './file.ts';
import { parseScript, walk } from './script.ts';

export interface Template {
  readonly file: CodeFile;
  readonly node: TemplateLiteral;
}

export interface CodeContext extends LoadContext {
  isLeftOut(path: string): boolean;
}

/** An expression, or a name that another module exports. Undefined if it may change or be shadowed. */
type Binding = Node | { readonly from: string; readonly name: string } | undefined;

const EXTENSIONS = ['', '.ts', '.tsx', '.js', '.jsx', '.mjs', '/index.ts', '/index.js'];
const MAX_STEPS = 50;

/** Finds what a `${…}` stands for without running any code: a string, or another template. */
export class Constants {
  readonly #context: CodeContext;
  readonly #files = new Map<string, Promise<CodeFile>>();
  readonly #bindings = new Map<CodeFile, Map<string, Binding>>();

  constructor(context: CodeContext) {
    this.#context = context;
  }

  open(path: string): Promise<CodeFile> {
    const file = this.#files.get(path) ?? openCodeFile(path);
    this.#files.set(path, file);
    return file;
  }

  async valueOf(
    start: CodeFile,
    expression: Node,
    { followsImports }: { followsImports: boolean },
  ): Promise<string | Template | undefined> {
    let file = start;
    let node: Binding = expression;
    for (let step = 0; node && step < MAX_STEPS; step++) {
      if ('from' in node) {
        const other = followsImports && (await this.#imported(node.from, file));
        if (!other) return undefined;
        file = other;
        node = this.#bindingsOf(file).get(`export ${node.name}`);
      } else if (node.type === 'StringLiteral' || node.type === 'NumericLiteral') {
        return String(node.value);
      } else if (node.type === 'TemplateLiteral') {
        return { file, node };
      } else {
        node =
          node.type === 'Identifier' ? this.#bindingsOf(file).get(node.name) : inner(node, file);
      }
    }
    return undefined;
  }

  async #imported(request: string, importer: CodeFile): Promise<CodeFile | undefined> {
    const bases = request.startsWith('.')
      ? [resolve(dirname(importer.path), request)]
      : await tsconfigPaths(request, importer.path, this.#context);
    const path = bases
      // TypeScript imports `a.ts` as `a.js`.
      .flatMap((base) => [
        ...EXTENSIONS.map((each) => base + each),
        base.replace(/js(x?)$/, 'ts$1'),
      ])
      .find((each) => /\.[cm]?[jt]sx?$/.test(each) && statOf(each)?.isFile());
    if (path === undefined || this.#context.isLeftOut(path)) return undefined;
    this.#context.dependencies.files.add(path);
    return this.open(path).catch(() => undefined);
  }

  #bindingsOf(file: CodeFile): Map<string, Binding> {
    const bindings = this.#bindings.get(file) ?? readBindings(file);
    this.#bindings.set(file, bindings);
    return bindings;
  }
}

/** The expression inside `x as const`, or the template of a GraphQL tag. */
function inner(node: Node, { templates }: CodeFile): Node | undefined {
  if (node.type === 'TSAsExpression' || node.type === 'TSSatisfiesExpression') {
    return node.expression;
  }
  if (node.type === 'TaggedTemplateExpression') return templates.get(node.quasi.start ?? -1);
  const isTag = node.type === 'CallExpression' && node.callee.type === 'Identifier';
  return isTag && /^(?:gql|graphql)$/.test((node.callee as { name: string }).name)
    ? templates.get(node.arguments[0]?.start ?? -1)
    : undefined;
}

/** Scopes are not followed: a name counts only if the file binds it once, with `const` or `import`. */
function readBindings({ script, path }: CodeFile): Map<string, Binding> {
  const bindings = new Map<string, Binding>();
  const bind = (name: string, value?: Binding): void =>
    void bindings.set(name, bindings.has(name) ? undefined : value);
  const bindAll = (pattern: unknown): void =>
    walk(pattern, (node) => node.type === 'Identifier' && bind(node.name));
  const nameOf = (node: Node): string => ('name' in node ? String(node.name) : '');

  walk(parseScript(script, path), (node) => {
    if (node.type === 'VariableDeclaration') {
      for (const { id, init } of node.declarations) {
        if (node.kind === 'const' && id.type === 'Identifier') bind(id.name, init ?? undefined);
        else bindAll(id);
      }
    } else if (node.type === 'ImportDeclaration') {
      for (const each of node.specifiers) {
        const name = each.type === 'ImportSpecifier' ? nameOf(each.imported) : 'default';
        const isOne = each.type !== 'ImportNamespaceSpecifier';
        bind(each.local.name, isOne ? { from: node.source.value, name } : undefined);
      }
    } else if (node.type === 'ExportDefaultDeclaration') {
      bind('export default', node.declaration);
    } else if (node.type === 'ExportNamedDeclaration') {
      const { declaration, specifiers, source } = node;
      const declared = declaration?.type === 'VariableDeclaration' ? declaration.declarations : [];
      for (const { id } of declared) bind(`export ${nameOf(id)}`, id);
      for (const each of specifiers.filter((one) => one.type === 'ExportSpecifier')) {
        const value = source ? { from: source.value, name: each.local.name } : each.local;
        bind(`export ${nameOf(each.exported)}`, value);
      }
    } else if (node.type === 'CatchClause') {
      bindAll(node.param);
    } else if ('params' in node && 'body' in node) {
      bindAll([node.params, 'id' in node && node.id]);
    }
  });
  return bindings;
}
