// Node's module hooks for register.ts.

import { fileURLToPath } from 'node:url';
import type { MessagePort } from 'node:worker_threads';
import type { BundlerOptions } from '@sdlkit/project';
import { compileSync } from './sync-compiler.ts';
import type { Job } from './sync-compiler.ts';

export interface Setup {
  readonly options: BundlerOptions;
  readonly root: string;
  /** Under `node --watch`, it takes the files that a module was made from. */
  readonly port: MessagePort | undefined;
}

const GRAPHQL_URL = /^file:[^?#]*\.(?:graphql|gql)s?(?:[?#]|$)/i;
/** A file URL escapes the `?` of a query, as if it were a part of the name. */
const REQUIRED_URL = /^file:[^?#]*\.(?:graphql|gql)s?(%3F[^?#]*)?$/i;
/** Ends the URL of a module that has no file, and that only passes a `require` on. */
const FORWARDER = '.sdlkit-require.cjs';

let setup: Setup;
/** The URLs of the files whose `require` comes through these hooks. */
const required = new Set<string>();

export function initialize(data: Setup): void {
  setup = data;
}

/**
 * If tsx has compiled a CommonJS file in these hooks, Node sends each `require` of that file here,
 * as a file URL. So it does for the files that those require. Node 20 cannot take an ES module then.
 */
export async function resolve(
  specifier: string,
  context: { parentURL?: string | undefined },
  next: (specifier: string, context: object) => Promise<{ url: string }>,
): Promise<{ url: string; format?: 'commonjs'; shortCircuit?: true }> {
  const { parentURL: parent = '' } = context;
  const isFromCommonJs = /\.cts(?:\?|$)/.test(parent) || required.has(parent);
  const [graphqlUrl, query] = REQUIRED_URL.exec(specifier) ?? [];
  if (graphqlUrl && (isFromCommonJs || query)) {
    return { url: graphqlUrl + FORWARDER, format: 'commonjs', shortCircuit: true };
  }
  const found = await next(specifier, context);
  if (isFromCommonJs && specifier.startsWith('file:')) required.add(found.url);
  return found;
}

export function load<Context, Result>(
  url: string,
  context: Context,
  next: (url: string, context: Context) => Result,
): Result | { format: 'module' | 'commonjs'; source: string; shortCircuit: true } {
  if (url.endsWith(FORWARDER)) {
    const id = JSON.stringify(fileURLToPath(url).slice(0, -FORWARDER.length));
    const source = `module.exports = require("node:module").createRequire(__filename)(${id});`;
    return { format: 'commonjs', source, shortCircuit: true };
  }
  if (!GRAPHQL_URL.test(url)) return next(url, context);
  const source = compileFile(fileURLToPath(url), new URL(url).search, 'requirable-esm');
  return { format: 'module', source, shortCircuit: true };
}

export function compileFile(path: string, query: string, syntax: Job['syntax']): string {
  const { options, root, port } = setup;
  const job = { path, query, syntax, options, root, build: 0 };
  return compileSync(job, ({ files }) => port?.postMessage(files)).code;
}
