// codegen tells a plugin neither its flags nor its config. They are found here, as codegen finds them.

import { createRequire } from 'node:module';
import { basename, dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { CONFIG_NAMES, ConfigLoader, isRecord, readText, realPath, statOf } from '@sdlkit/project';

/** It comes from the user, so nothing about it is sure. */
export type CodegenConfig = Readonly<Record<string, unknown>>;

/** How codegen was started. */
export interface CodegenRun {
  /** The folder that the paths of its config are relative to. */
  readonly root: string;
  readonly startedWith: Partial<Record<'configFile' | 'folder' | 'project', string | undefined>>;
  /** Undefined if a program has called codegen, as with `generate()`. */
  readonly config?: CodegenConfig;
  readonly loader: ConfigLoader;
}

const COMMAND = /(?:codegen[^\\/]*|cli)[\\/](?:esm|cjs)[\\/]bin\.js$/;
const CODEGEN_NAMES = [
  ...['json', 'yaml', 'yml', 'js', 'ts', 'config.js'].map((extension) => `codegen.${extension}`),
  ...['json', 'yaml', 'yml', 'js', 'ts'].map((extension) => `.codegenrc.${extension}`),
  'package.json',
];

let found: Promise<CodegenRun> | undefined;

/** One run loads each config once. While codegen watches, a config may change between two calls. */
export async function codegenRun(): Promise<CodegenRun> {
  // A program that calls codegen may itself be named codegen.ts, and must not be run again.
  const isCommand = COMMAND.test(realPath(process.argv[1] ?? ''));
  if (!isCommand) return { root: process.cwd(), startedWith: {}, loader: new ConfigLoader() };
  found ??= findRun({ sharesScript: true });
  const run = await found;
  const isWatching = flag('watch') !== undefined || Boolean(run.config?.watch);
  return isWatching ? findRun({ sharesScript: false }) : run;
}

async function findRun({ sharesScript }: { sharesScript: boolean }): Promise<CodegenRun> {
  const [root, project, loader] = [process.cwd(), flag('project'), new ConfigLoader()];
  const named = resolve(flag('config') ?? '');

  // A graphql-config with a codegen section goes first.
  const shared = isFile(named) ? named : await nearestGraphQLConfig(root, loader);
  const content = shared ? await read(shared, 'graphql', loader) : undefined;
  if (shared && sharesScript) loader.adopt(shared, content);
  const own = isRecord(content?.projects) ? content.projects[project ?? 'default'] : content;
  if (shared && isRecord(own) && isRecord(own.extensions) && isRecord(own.extensions.codegen)) {
    const config = { ...own.extensions.codegen, schema: own.schema, documents: own.documents };
    return { root: dirname(shared), startedWith: { configFile: shared, project }, config, loader };
  }

  const path = isFile(named) ? named : CODEGEN_NAMES.map((name) => join(named, name)).find(isFile);
  const config = path ? await read(path, 'codegen', loader) : undefined;
  if (!path || !config) return { root, startedWith: { project }, loader };
  const hasSettings = isRecord(config.extensions) && 'sdlkit' in config.extensions;
  return {
    root: resolve(typeof config.cwd === 'string' ? config.cwd : ''),
    startedWith: { project, folder: dirname(path), configFile: hasSettings ? path : undefined },
    config,
    loader,
  };
}

/** A flag without a value gives an empty string. yargs also takes `-c=file` and `--c file`. */
function flag(name: 'config' | 'project' | 'watch'): string | undefined {
  const short = name.charAt(0);
  const args = process.argv.slice(2).map((each) => (each === `--${short}` ? `-${short}` : each));
  const options = { [name]: { type: 'string', short } } as const;
  const value = parseArgs({ args, options, strict: false }).values[name];
  if (value === undefined) return undefined;
  return typeof value === 'string' ? value.replace(/^=/, '') : '';
}

async function nearestGraphQLConfig(
  folder: string,
  loader: ConfigLoader,
): Promise<string | undefined> {
  for (const path of CONFIG_NAMES.map((name) => join(folder, name)).filter(isFile)) {
    if (basename(path) !== 'package.json' || (await read(path, 'graphql', loader))) return path;
  }
  return dirname(folder) === folder ? undefined : nearestGraphQLConfig(dirname(folder), loader);
}

/** codegen has read the file already. If we cannot, and it holds our settings, the finder says so. */
async function read(
  path: string,
  packageKey: string,
  loader: ConfigLoader,
): Promise<CodegenConfig | undefined> {
  const content = await contentOf(path, packageKey, loader).catch(() => undefined);
  if (!isRecord(content)) return undefined;
  return isRecord(content.default) ? content.default : content;
}

/** codegen has run a script already, and Node still has what it exported. */
async function contentOf(path: string, packageKey: string, loader: ConfigLoader): Promise<unknown> {
  if (basename(path) === 'package.json') return JSON.parse(readText(path).text)[packageKey];
  const { cache } = createRequire(import.meta.url);
  const module = cache[path] ?? cache[realPath(path)];
  if (module && !path.endsWith('.json')) return module.exports;
  return /\.m?js$/.test(path) ? import(pathToFileURL(path).href) : loader.load(path);
}

function isFile(path: string): boolean {
  return statOf(path)?.isFile() === true;
}
