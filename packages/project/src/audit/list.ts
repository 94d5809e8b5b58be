import { readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expand } from '../files/glob.ts';
import { PathSet } from '../files/paths.ts';
import { fileError, statOf } from '../files/read.ts';

/** The files that a file name, a folder or a glob stands for. */
export async function findFilesToAudit(pattern: string, cwd: string): Promise<readonly string[]> {
  const path = resolve(cwd, pattern);
  return statOf(path)?.isDirectory() ? listFiles(path) : (await expand(pattern, cwd)).files;
}

/**
 * Every file under a folder, or none if it is missing. All of them ship, so this also enters dot
 * folders, `node_modules` and what `.gitignore` lists, and follows links.
 */
export function listFiles(folder: string): string[] {
  const files: string[] = [];
  const entered = new PathSet();
  const enter = (path: string): void => {
    if (entered.has(path)) return;
    entered.add(path);
    for (const name of namesIn(path)) {
      const inner = join(path, name);
      if (!statOf(inner)?.isDirectory()) files.push(inner);
      else if (name !== '.git') enter(inner);
    }
  };
  if (statOf(folder)?.isDirectory()) enter(folder);
  return files;
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder).sort();
  } catch (error) {
    throw fileError('read', folder, error);
  }
}
