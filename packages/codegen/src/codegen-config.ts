import { resolve } from 'node:path';
import { checkSharedKeys, isInlineSdl, isRecord, realPath } from '@sdlkit/project';

/** What we read of codegen's own config. It comes from the user, so nothing about it is sure. */
export interface CodegenConfig {
  readonly schema?: unknown;
  readonly documents?: unknown;
  readonly config?: unknown;
  readonly generates?: unknown;
}

/** An entry of `generates`, with the patterns that it inherits. */
export interface CodegenOutput {
  /** The real path. */
  readonly path: string;
  readonly schema: readonly string[];
  readonly documents: readonly string[];
  /** Whether a pattern of its schema has a `loader` that is not ours. */
  readonly hasCustomLoader: boolean;
}

export function outputsOf(config: CodegenConfig, root: string): CodegenOutput[] {
  return entriesOf(config).map(([file, own]) => ({
    path: realPath(resolve(root, file)),
    schema: patternsOf([config.schema, own.schema]),
    documents: patternsOf([config.documents, own.documents]),
    hasCustomLoader: [config.schema, own.schema].flat().some(namesCustomLoader),
  }));
}

/**
 * The outputs that are made from all of these patterns, which therefore must not read them back.
 * An output that is made from something else may well be a source here.
 */
export function outputsMadeFrom(
  patterns: readonly string[],
  outputs: readonly CodegenOutput[],
): CodegenOutput[] {
  const wanted = patterns.filter((pattern) => !pattern.startsWith('!'));
  return outputs.filter(({ schema }) => wanted.every((pattern) => schema.includes(pattern)));
}

/** Throws if one of our options stands beside `generates` or `plugins`, where no plugin sees it. */
export function checkLevels(config: CodegenConfig): void {
  for (const level of [config, ...entriesOf(config).map(([, own]) => own)]) {
    checkSharedKeys(level, 'codegen-config');
  }
}

/** `'a.graphql'`, `{ 'a.graphql': { loader } }`, or lists of these. */
export function patternsOf(pointers: unknown): string[] {
  return [pointers]
    .flat(2)
    .flatMap((each) => (typeof each === 'string' ? each : isRecord(each) ? Object.keys(each) : []))
    .filter((pattern) => !isInlineSdl(pattern));
}

function namesCustomLoader(pointer: unknown): boolean {
  return Object.values(isRecord(pointer) ? pointer : {}).some(
    (options) => isRecord(options) && options.loader && !/^@?sdlkit\//.test(String(options.loader)),
  );
}

function entriesOf({ generates }: CodegenConfig): [string, CodegenConfig][] {
  return Object.entries(isRecord(generates) ? generates : {}).map(([file, own]) => [
    file,
    isRecord(own) ? own : {},
  ]);
}
