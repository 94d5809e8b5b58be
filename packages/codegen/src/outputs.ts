import { resolve } from 'node:path';
import { isPromise } from 'node:util/types';
import { failure } from '@sdlkit/core/internal';
import { checkSharedKeys, isInlineSdl, isRecord, isSameFile } from '@sdlkit/project';
import type { CodegenConfig, CodegenRun } from './config-file.ts';

type Options = Readonly<Record<string, unknown>>;

/** An entry of `generates`, with what it inherits. */
export interface CodegenOutput {
  readonly path: string;
  /** The options of each pattern, such as its `loader`. */
  readonly schema: ReadonlyMap<string, Options>;
  readonly documents: readonly string[];
  /** Its `config` and that of its plugins, without the root `config`. */
  readonly options: Options;
  /** The plugins, or the preset, that are not ours and that use the schema. */
  readonly otherPlugins: readonly string[];
}

/** These write only text of their own. */
const IGNORES_SCHEMA = /^(?:@graphql-codegen\/)?(?:add|time)$/;

export function outputsOf(config: CodegenConfig | undefined, root: string): CodegenOutput[] {
  return entriesOf(config).map(([file, own]) => {
    const plugins = optionsByName(own.plugins);
    const others = otherPluginsIn(own.plugins);
    const hasOurPlugin = [...plugins.keys()].some(isOurs);
    const preset = typeof own.preset === 'string' ? own.preset : 'its preset';
    return {
      path: resolve(root, file),
      schema: optionsByPattern([config?.schema, own.schema]),
      documents: [...optionsByPattern([config?.documents, own.documents]).keys()],
      options: Object.assign({}, recordOf(own.config), ...plugins.values()),
      otherPlugins: own.preset && !hasOurPlugin ? [preset, ...others] : others,
    };
  });
}

/** Where we cannot read the config, all that we know of an output is its plugins. */
export function outputAt(
  file: string,
  plugins: unknown,
  { config, root }: CodegenRun,
): CodegenOutput {
  const path = resolve(root, file);
  const listed = outputsOf(config, root).find((each) => isSameFile(each.path, path));
  const otherPlugins = otherPluginsIn(plugins);
  return listed ?? { path, schema: new Map(), documents: [], options: {}, otherPlugins };
}

function otherPluginsIn(plugins: unknown): string[] {
  const names = [...optionsByName(plugins).keys()];
  return names.filter((name) => !isOurs(name) && !IGNORES_SCHEMA.test(name));
}

/** Whether this is the name of our plugin or our loader. */
export function isOurs(name: unknown): boolean {
  return typeof name === 'string' && /^@?sdlkit\//.test(name);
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
  return outputs.filter(({ schema }) => wanted.every((pattern) => schema.has(pattern)));
}

/** Throws if one of our options stands where no plugin sees it: beside `plugins`, or in a promise. */
export function checkLevels(config: CodegenConfig = {}): void {
  for (const level of [config, ...entriesOf(config).map(([, own]) => own)]) {
    checkSharedKeys(level, 'codegen-config');
    const ofPlugins = [...optionsByName(level.plugins)].filter(([name]) => isOurs(name));
    if ([level.config, ...ofPlugins.map(([, options]) => options)].some(isPromise)) {
      const message = `A "config" is a promise, so its options are lost. Put "await" before the call that makes it.`;
      throw failure('invalid-option', message);
    }
  }
}

export function recordOf(value: unknown): Options {
  return isRecord(value) ? value : {};
}

function optionsByPattern(pointers: unknown): Map<string, Options> {
  return new Map([...optionsByName(pointers)].filter(([pattern]) => !isInlineSdl(pattern)));
}

/** Reads `'name'`, `{ name: options }`, and lists of these. As in codegen, the last of a name wins. */
export function optionsByName(list: unknown): Map<string, Options> {
  const items = [list].flat(2).map((each) => (typeof each === 'string' ? { [each]: {} } : each));
  const entries = items.flatMap((each) => Object.entries(recordOf(each)));
  return new Map(entries.map(([name, options]) => [name, recordOf(options)]));
}

/** An entry may also be just a list of plugins. */
function entriesOf(config: CodegenConfig | undefined): [string, Options][] {
  return Object.entries(recordOf(config?.generates)).map(([file, own]) => [
    file,
    Array.isArray(own) ? { plugins: own } : recordOf(own),
  ]);
}
