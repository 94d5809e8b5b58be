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

let setup: Setup;

export function initialize(data: Setup): void {
  setup = data;
}

export function load<Context, Result>(
  url: string,
  context: Context,
  next: (url: string, context: Context) => Result,
): Result | { format: 'module'; source: string; shortCircuit: true } {
  if (!/^file:[^?#]*\.(?:graphql|gql)s?(?:[?#]|$)/i.test(url)) return next(url, context);
  const source = compileFile(fileURLToPath(url), new URL(url).search, 'esm');
  return { format: 'module', source, shortCircuit: true };
}

export function compileFile(path: string, query: string, syntax: Job['syntax']): string {
  const { options, root, port } = setup;
  const job = { path, query, syntax, options, root, build: 0 };
  return compileSync(job, ({ files }) => port?.postMessage(files)).code;
}
