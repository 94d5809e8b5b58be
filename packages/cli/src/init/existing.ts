// A graphql-config file that is there already. init reads it, and never changes it.
import { readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { SdlkitError } from '@sdlkit/core';
import type { Diagnostic } from '@sdlkit/core';
import {
  CONFIG_NAMES,
  Dependencies,
  isInside,
  isRecord,
  isUrl,
  readToolConfig,
  SettingsFinder,
} from '@sdlkit/project';
import type { Pointer, Project } from '@sdlkit/project';
import { matching } from './patterns.ts';
import type { Repository } from './repository.ts';

export interface ExistingConfig {
  readonly path: string;
  /** Undefined if the config names no schema, or does not load. */
  readonly project?: Project | undefined;
  /** Its patterns, from the working folder. */
  readonly schema: readonly string[];
  readonly documents: readonly string[];
  /** Why it does not load. */
  readonly problems: readonly Diagnostic[];
}

/** The config in the working folder, or one above it whose schema is in this folder. */
export async function findExisting(repository: Repository): Promise<ExistingConfig | undefined> {
  const { root } = repository;
  const path = await configIn(root);
  const unread = { schema: [], documents: [], problems: [] };
  let projects: readonly Project[];
  try {
    projects = await new SettingsFinder({ root, options: {} }).projects(new Dependencies());
  } catch (error) {
    // Every build would stop at this, so a new config beside it would not help.
    if (path === undefined || !(error instanceof SdlkitError)) throw error;
    return { ...unread, path, problems: error.diagnostics };
  }

  const configuredFirst = projects.toSorted(
    (a, b) => Number(b.isConfigured) - Number(a.isConfigured),
  );
  for (const project of configuredFirst) {
    const schema = patternsOf(project.schema, repository);
    const isHere = project.cwd === root;
    const files = isHere ? [] : await matching(schema, repository);
    if (!isHere && (path || !files.some((file) => isInside(file, root)))) continue;
    const documents = patternsOf(project.documents, repository);
    return { path: project.config, project, schema, documents, problems: [] };
  }
  return path === undefined ? undefined : { ...unread, path };
}

async function configIn(folder: string): Promise<string | undefined> {
  const names = readdirSync(folder);
  for (const name of CONFIG_NAMES.filter((each) => names.includes(each))) {
    const path = join(folder, name);
    if (name !== 'package.json') return path;
    const manifest = await readToolConfig(path).catch(() => undefined);
    if (isRecord(manifest) && isRecord(manifest.graphql)) return path;
  }
  return undefined;
}

function patternsOf(pointers: readonly Pointer[], repository: Repository): string[] {
  return pointers.flatMap((pointer) => {
    const { pattern, cwd, ignore = [] } = pointer;
    if (isUrl(pointer)) return pattern;
    const rebase = (glob: string): string => repository.nameOf(resolve(cwd, glob));
    const own = pattern.startsWith('!') ? `!${rebase(pattern.slice(1))}` : rebase(pattern);
    return [own, ...ignore.map((glob) => `!${rebase(glob)}`)];
  });
}
