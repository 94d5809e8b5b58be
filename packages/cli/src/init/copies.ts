// A repository often holds its schema twice: merged for a client, filtered, or of an older release.
import { queryFieldsOf } from './contents.ts';
import type { Contents } from './contents.ts';
import { findMarks, hasMarks } from './marks.ts';

/** The files that repeat others. Of two versions, the one with marks is the source, or else the larger. */
export function findCopies(files: readonly Contents[]): Set<Contents> {
  const isMarked = (file: Contents): boolean => hasMarks(findMarks(file.definitions));
  const copies = new Set(
    files.filter((file) => {
      const parts = partsOf(file, files);
      return parts.length > 0 && (!isMarked(file) || parts.some(isMarked));
    }),
  );
  const ranked = files
    .filter((file) => !copies.has(file))
    .map((file) => ({ file, marked: Number(isMarked(file)) }))
    .sort(
      (a, b) =>
        b.marked - a.marked ||
        b.file.fields.size - a.file.fields.size ||
        a.file.path.length - b.file.path.length,
    );
  const taken: Contents[] = [];
  for (const { file } of ranked) {
    if (taken.some((other) => isSameSchema(file, other))) copies.add(file);
    else taken.push(file);
  }
  return copies;
}

/** Most fields of the smaller file are in the other. Small files must share a query field too. */
export function isSameSchema(a: Contents, b: Contents): boolean {
  const shared = sharedFields(a, b);
  if (shared * 2 <= Math.min(a.fields.size, b.fields.size)) return false;
  return shared >= 10 || queryFieldsOf(a).some((field) => b.fields.has(field));
}

/** The files that were merged to give `whole`. Empty if there are none. */
function partsOf(whole: Contents, files: readonly Contents[]): Contents[] {
  const isPart = (file: Contents): boolean =>
    file.fields.size < whole.fields.size && sharedFields(file, whole) * 2 > file.fields.size;
  // Smallest first, so that a filtered version of the whole does not hide the parts.
  const parts: Contents[] = [];
  for (const file of files.filter(isPart).sort((a, b) => a.fields.size - b.fields.size)) {
    if (!parts.some((part) => isSameSchema(part, file))) parts.push(file);
  }
  const covered = [...whole.fields].filter((field) =>
    parts.some(({ fields }) => fields.has(field)),
  );
  return parts.length > 1 && covered.length >= whole.fields.size * 0.75 ? parts : [];
}

function sharedFields(a: Contents, b: Contents): number {
  if (a.fields.size > b.fields.size) return sharedFields(b, a);
  return [...a.fields].filter((field) => b.fields.has(field)).length;
}
