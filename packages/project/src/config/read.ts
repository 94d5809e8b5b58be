import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { failure, messageOf } from '@sdlkit/core/internal';
import type { GraphQLConfig, IGraphQLConfig } from 'graphql-config';
import { displayPath, readText } from '../files/read.ts';
import { realPath } from '../files/write.ts';

/** A config file through graphql-config, as it is on disk now. Undefined if it is empty. */
export async function readConfig(path: string): Promise<GraphQLConfig | undefined> {
  const { text, style } = readText(path);
  if (text.trim() === '') return undefined;
  const isPlain = style.encoding === 'utf-8' && !style.bom;
  try {
    return await (isPlain || /\.[cm]?[jt]s$/.test(path) ? load(path) : loadDecoded(path, text));
  } catch (error) {
    const { mark } = error as { mark?: { line: number; column: number } };
    // The rest of the message quotes the file, with the values of environment variables filled in.
    const [cause] = messageOf(error)
      .replace(/^\w+ Error in .*:\n/, '')
      .split('\n');
    throw failure('invalid-config', `Cannot read the config: ${cause}`, {
      file: displayPath(path),
      ...(mark && { line: mark.line + 1, column: mark.column + 1 }),
    });
  }
}

/** The config as it was written. */
export function rawOf(config: GraphQLConfig): IGraphQLConfig {
  return (config as unknown as { _rawConfig: IGraphQLConfig })._rawConfig;
}

async function load(filepath: string): Promise<GraphQLConfig | undefined> {
  const { loadConfig, loadConfigSync } = await import('graphql-config');
  const options = { filepath, throwOnEmpty: false };
  const { cache } = createRequire(import.meta.url);
  delete cache[filepath];
  delete cache[realPath(filepath)];
  try {
    // A native import would never see an edit, so it is kept for a config that awaits.
    return loadConfigSync(options);
  } catch (error) {
    if (!/await/.test(messageOf(error))) throw error;
    return loadConfig(options);
  }
}

/** graphql-config takes only a path, and only plain UTF-8, so it is given a copy. */
async function loadDecoded(filepath: string, text: string): Promise<GraphQLConfig | undefined> {
  const folder = mkdtempSync(join(tmpdir(), 'sdlkit-'));
  try {
    const copy = join(folder, basename(filepath));
    writeFileSync(copy, text);
    const loaded = await load(copy);
    const { GraphQLConfig } = await import('graphql-config');
    return loaded && new GraphQLConfig({ config: rawOf(loaded), filepath }, []);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
