// codegen tells a plugin neither its flags nor its config, so they are found here as codegen finds them.

import { basename, dirname, join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import {
  CONFIG_NAMES,
  Dependencies,
  isRecord,
  readConfig,
  realPath,
  statOf,
} from '@sdlkit/project';
import type { CodegenConfig } from './codegen-config.ts';

/** How codegen was started. Called from a program, it has only a folder. */
export interface CodegenRun {
  /** The folder that the paths of its config are relative to. */
  readonly root: string;
  readonly startedWith: { readonly configFile?: string; readonly project?: string | undefined };
  readonly config: CodegenConfig;
}

const COMMAND = /(?:codegen[^\\/]*|cli)[\\/](?:esm|cjs)[\\/]bin\.js$/;
const CODEGEN_NAMES = [
  ...['json', 'yaml', 'yml', 'js', 'ts', 'config.js'].map((extension) => `codegen.${extension}`),
  ...['json', 'yaml', 'yml', 'js', 'ts'].map((extension) => `.codegenrc.${extension}`),
];

let current: Promise<CodegenRun> | undefined;

/** It is found once. So is codegen's own config, which also stays the same while codegen watches. */
export function codegenRun(): Promise<CodegenRun> {
  // A program that calls codegen may itself be named codegen.ts, and must not be run again.
  if (!COMMAND.test(realPath(process.argv[1] ?? ''))) {
    return Promise.resolve({ root: process.cwd(), startedWith: {}, config: {} });
  }
  return (current ??= findRun(process.argv.slice(2), process.cwd()));
}

async function findRun(args: string[], cwd: string): Promise<CodegenRun> {
  const options = {
    config: { type: 'string', short: 'c' },
    project: { type: 'string', short: 'p' },
  } as const;
  const { values } = parseArgs({ args, options, strict: false });
  // yargs also takes `-c=file` and `--c file`.
  const flag = (name: keyof typeof options): string | undefined => {
    const at = args.indexOf(`--${options[name].short}`);
    const value = at === -1 ? values[name] : args[at + 1];
    return typeof value === 'string' ? value.replace(/^=/, '') : undefined;
  };
  const project = flag('project');
  const named = resolve(cwd, flag('config') ?? '');
  const isFile = statOf(named)?.isFile();

  // A graphql-config with a codegen section goes first.
  for (const configFile of isFile ? [named] : await nearestGraphQLConfig(cwd)) {
    const raw = await read(configFile);
    const own = isRecord(raw.projects) ? raw.projects[project ?? 'default'] : raw;
    if (!isRecord(own) || !isRecord(own.extensions) || !isRecord(own.extensions.codegen)) continue;
    const config = { ...own.extensions.codegen, schema: own.schema, documents: own.documents };
    return { root: dirname(configFile), startedWith: { configFile, project }, config };
  }

  const configFile = isFile
    ? named
    : CODEGEN_NAMES.map((name) => join(named, name)).find((path) => statOf(path)?.isFile());
  if (configFile === undefined) return { root: cwd, startedWith: { project }, config: {} };
  const config = await read(configFile);
  const root = resolve(cwd, typeof config.cwd === 'string' ? config.cwd : '');
  return { root, startedWith: { configFile, project }, config };
}

async function nearestGraphQLConfig(folder: string): Promise<string[]> {
  for (const path of CONFIG_NAMES.map((name) => join(folder, name))) {
    if (!statOf(path)?.isFile()) continue;
    const isConfig = basename(path) !== 'package.json' || Object.keys(await read(path)).length > 0;
    if (isConfig) return [path];
  }
  return dirname(folder) === folder ? [] : nearestGraphQLConfig(dirname(folder));
}

/** codegen has read the file already. If we cannot, and it holds our settings, the finder says so. */
async function read(path: string): Promise<Record<string, unknown>> {
  const raw = await readConfig(path, new Dependencies()).catch(() => undefined);
  const config = isRecord(raw) && isRecord(raw.default) ? raw.default : raw;
  return isRecord(config) ? config : {};
}
