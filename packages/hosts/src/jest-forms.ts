import { mkdirSync, realpathSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, sep } from 'node:path';
import type { Answer } from './sync-compiler.ts';

// Jest gives a transform the path of a file, and never the query of an import. So each form gets a
// path of its own: an empty file at `<temporary folder>/<query>/<the real path>`. It ends like the
// real path, so the user's `transform` pattern matches it.

const FOLDER = join(realpathSync(tmpdir()), `sdlkit-jest-${process.getuid?.() ?? ''}`) + sep;

export function pathWithQuery(path: string, query: string): string {
  // A Windows path starts with a drive, and a folder's name cannot hold its colon.
  const standIn = join(FOLDER, encodeURIComponent(query.slice(1)), path.replace(/^(\w):/, '$1'));
  mkdirSync(dirname(standIn), { recursive: true });
  writeFileSync(standIn, '', { flag: 'a' });
  return standIn;
}

/** The reverse of `pathWithQuery`. Any other path has no query. */
export function realFile(standIn: string): { path: string; query: string } {
  if (!standIn.startsWith(FOLDER)) return { path: standIn, query: '' };
  const [query = '', ...parts] = standIn.slice(FOLDER.length).split(sep);
  const path = sep === '/' ? `/${parts.join(sep)}` : parts.join(sep).replace(sep, `:${sep}`);
  return { path, query: `?${decodeURIComponent(query)}` };
}

/**
 * In ES modules Jest drops the query before any resolver sees it, but Jest 30 keeps it in
 * `import.meta.url`. So the module picks its form when it runs.
 */
export function formSwitch(path: string, { code, names, forms }: Answer): string {
  const paths = Object.fromEntries(forms.map((form) => [form, pathWithQuery(path, `?${form}`)]));
  const locals = ['default', ...names].map((name, index) => ({ name, local: `export${index}` }));
  return `const paths = ${JSON.stringify(paths)};
const query = import.meta.url.split("?")[1]?.split(/[&=#]/) ?? [];
const form = Object.keys(paths).find((key) => query.includes(key));
const chosen = form ? await import(paths[form]) : ((exports) => {
${code}return exports;
})({});
${locals.map(({ name, local }) => `const ${local} = chosen.${name};\nexport { ${local} as ${name} };`).join('\n')}
`;
}
