// Turbopack calls a loader in the same way for `import` and for `new URL()`, though one needs
// JavaScript and the other SDL. Only the app's code tells which of them it is.

import { readFileSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import type { Node } from '@babel/types';
import { childrenOf } from '../code/syntax.ts';
import { expand } from '../files/glob.ts';
import { isSameFile } from '../files/paths.ts';
import { statOf } from '../files/read.ts';
import type { ModuleRequest } from './compiler.ts';
import { splitQuery } from './query.ts';

/** How code refers to a GraphQL file with one query. */
export interface References {
  /** As in `new URL('./schema.graphql', import.meta.url)`. */
  readonly isLinked: boolean;
  /** As in `import`, `require`, or any other string that resolves to it. Only sought if it is linked. */
  readonly isImported: boolean;
}

/** A string in the code. */
interface Mention {
  readonly value: string;
  readonly isLink: boolean;
}

interface CodeFile {
  readonly path: string;
  readonly text: string;
  mentions?: Promise<Mention[]>;
}

const CODE_FILES = '**/*.{js,jsx,mjs,cjs,ts,tsx,mts,cts}';
const MAY_NAME_GRAPHQL_FILE = /\.(?:graphql|gql)/i;

/** The code files of an app that may refer to a GraphQL file. */
export class AppCode {
  readonly #root: string;
  /** The code stays the same during a build, but not while the dev server runs. */
  readonly #mayChange: boolean;
  #files: Promise<CodeFile[]>;

  constructor(root: string, mayChange: boolean) {
    this.#root = root;
    this.#mayChange = mayChange;
    this.#files = readCodeFiles(root);
  }

  async findReferences(request: ModuleRequest): Promise<References> {
    const files = await this.#filesWith(basename(request.path) + request.query);
    for (const { path } of files) request.dependencies.files.add(path);
    const mayLink = files.filter(({ text }) => text.includes('URL'));
    const isLinked = await refersTo(request, mayLink, true);
    return { isLinked, isImported: isLinked && (await refersTo(request, files, false)) };
  }

  /** Reading all code is slow. It is read again only if the file that asks for a module may be new. */
  async #filesWith(name: string): Promise<CodeFile[]> {
    const hasName = ({ text }: CodeFile): boolean => text.includes(name);
    const known = (await this.#files).filter(hasName);
    if (!this.#mayChange) return known;
    const current = known.map(readAgain).filter(hasName);
    if (current.length > 0) return current;
    this.#files = readCodeFiles(this.#root);
    return (await this.#files).filter(hasName);
  }
}

async function readCodeFiles(root: string): Promise<CodeFile[]> {
  const { files } = await expand(CODE_FILES, root);
  return files.flatMap((path) => {
    const text = textOf(path);
    return MAY_NAME_GRAPHQL_FILE.test(text) ? { path, text } : [];
  });
}

function readAgain(file: CodeFile): CodeFile {
  const text = textOf(file.path);
  return text === file.text ? file : { path: file.path, text };
}

function textOf(path: string): string {
  return statOf(path) ? readFileSync(path, 'utf8') : '';
}

async function refersTo(
  { path, query, resolver }: ModuleRequest,
  files: readonly CodeFile[],
  asLink: boolean,
): Promise<boolean> {
  const ending = basename(path) + query;
  for (const file of files) {
    file.mentions ??= nodesOf(file.text, file.path).then((nodes) => [...mentionsIn(nodes)]);
    for (const { value, isLink } of await file.mentions) {
      if (isLink !== asLink || !value.endsWith(ending)) continue;
      const [name] = splitQuery(value);
      const target = (await resolver?.(name, file.path)) ?? resolve(dirname(file.path), name);
      if (isSameFile(target, path)) return true;
    }
  }
  return false;
}

/** None if the file does not parse. That is for the host to report, if it builds the file at all. */
async function nodesOf(text: string, file: string): Promise<Node[]> {
  const { parseProgram } = await import('../code/parse.ts');
  try {
    return [parseProgram(text, file)];
  } catch (error) {
    if (error instanceof SyntaxError) return [];
    throw error;
  }
}

function* mentionsIn(nodes: readonly Node[]): Generator<Mention> {
  for (const node of nodes) {
    const link = linkIn(node);
    const value = link ?? stringValue(node);
    if (value === undefined) yield* mentionsIn(childrenOf(node));
    else if (MAY_NAME_GRAPHQL_FILE.test(value)) yield { value, isLink: link !== undefined };
  }
}

/** The path in `new URL(path, import.meta.url)`. */
function linkIn(node: Node): string | undefined {
  if (node.type !== 'NewExpression') return undefined;
  const [path, base] = node.arguments;
  const isUrl = node.callee.type === 'Identifier' && node.callee.name === 'URL';
  const isRelative = base?.type === 'MemberExpression' && base.object.type === 'MetaProperty';
  return isUrl && isRelative && path ? stringValue(path) : undefined;
}

function stringValue(node: Node): string | undefined {
  if (node.type === 'StringLiteral') return node.value;
  const isPlainTemplate = node.type === 'TemplateLiteral' && node.expressions.length === 0;
  return isPlainTemplate ? node.quasis[0]?.value.raw : undefined;
}
