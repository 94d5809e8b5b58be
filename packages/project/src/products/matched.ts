import { Dependencies } from '../files/dependencies.ts';
import { coveredBy, wouldMatch } from '../files/glob.ts';
import {
  findFiles,
  isNegated,
  isSource,
  isUrl,
  leftOutBy,
  pointersTo,
} from '../sources/pointers.ts';
import type { Pointer } from '../sources/pointers.ts';

/** The files that pointers match now, outputs too. A pointer may match none. */
export function filesOf(pointers: readonly Pointer[]): Promise<string[]> {
  return findFiles(pointers, { dependencies: new Dependencies() }, { lenient: true });
}

/** Whether pointers match a file, which need not exist yet. No folder is searched. */
export async function isMatchedBy(pointers: readonly Pointer[], path: string): Promise<boolean> {
  for (const pointer of pointers) {
    const { pattern, cwd, text, ignore = [] } = pointer;
    if (isUrl(pointer) || isNegated(pointer) || text !== undefined) continue;
    if (!isSource(path, pattern) || !(await wouldMatch(pattern, cwd, path))) continue;
    const isIgnored = await coveredBy(pointersTo(ignore, cwd));
    const isLeftOut = await leftOutBy(pointers);
    if (!isIgnored(path) && !isLeftOut(path)) return true;
  }
  return false;
}
