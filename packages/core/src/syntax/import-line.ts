/** What an `#import` comment asks for. Without `names` it takes the whole file. */
export type ImportLine =
  | { readonly path: string; readonly names?: readonly string[] | undefined }
  | { readonly malformed: true };

const IMPORT = /^#\s*import\s+(?:([^"']*?\S)\s+from\s*)?(["'])(.+?)\2\s*;?\s*$/;
const LOOKS_LIKE_IMPORT = /^#\s*import\s+(?:[^"']*\sfrom\s*)?["']/;

/** Reads the text of a comment, with its `#`. Undefined for an ordinary comment. */
export function readImportLine(comment: string): ImportLine | undefined {
  if (!LOOKS_LIKE_IMPORT.test(comment)) return undefined;
  const [, list, , path] = IMPORT.exec(comment) ?? [];
  if (path === undefined) return { malformed: true };
  const names = list?.split(/[\s,{}]+/).filter(Boolean);
  return { path, names: names?.includes('*') ? undefined : names };
}
