// Turbopack calls a loader in the same way for `import` and for `new URL()`, though one needs
// JavaScript and the other SDL. Only the app's code tells which of them it is.

import { readFileSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import type { Node } from '@babel/types';
import { childrenOf } from '../code/syntax.ts';
import { expand } from '../files/glob.ts';
import { isSameFile } from '../files/paths.ts';
import type { Reader } from './whole-schema.ts';

/** How code refers to a GraphQL file, without a query. */
export interface References {
  /** As in `new URL('./schema.graphql', import.meta.url)`. */
  isLinked: boolean;
  /** As in `import`, `require`, or any other string that resolves to the file. */
  isImported: boolean;
}

/** The text of each code file, by its path. */
export type AppCode = ReadonlyMap<string, string>;

const MAY_NAME_GRAPHQL_FILE = /\.(?:graphql|gql)/i;

/** The code files under a folder that may refer to a GraphQL file. */
export async function readAppCode(root: string): Promise<AppCode> {
  const { files } = await expand('**/*.{js,jsx,mjs,cjs,ts,tsx,mts,cts}', root);
  const code = new Map<string, string>();
  for (const file of files) {
    const text = readFileSync(file, 'utf8');
    if (MAY_NAME_GRAPHQL_FILE.test(text)) code.set(file, text);
  }
  return code;
}

export async function findReferences(
  path: string,
  code: AppCode,
  { resolver, dependencies }: Reader,
): Promise<References> {
  const name = basename(path);
  const references = { isLinked: false, isImported: false };
  const candidates = [...code].filter(([, text]) => text.includes(name));
  for (const [file] of candidates) dependencies.files.add(file);
  if (!candidates.some(([, text]) => text.includes('URL'))) return references;

  for (const [file, text] of candidates) {
    for (const { value, isLink } of stringsIn(await nodesOf(text, file))) {
      if (!value.endsWith(name)) continue;
      const target = (await resolver?.(value, file)) ?? resolve(dirname(file), value);
      if (isSameFile(target, path)) references[isLink ? 'isLinked' : 'isImported'] = true;
    }
  }
  return references;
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

function* stringsIn(nodes: readonly Node[]): Generator<{ value: string; isLink: boolean }> {
  for (const node of nodes) {
    const link = linkIn(node);
    const value = link ?? stringValue(node);
    if (value === undefined) yield* stringsIn(childrenOf(node));
    else yield { value, isLink: link !== undefined };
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
