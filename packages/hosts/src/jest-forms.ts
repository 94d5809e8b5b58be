import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, sep } from 'node:path';
import type { Answer } from './sync-compiler.ts';

// Jest gives a transform the path of a file, and never the query of an import. So each form gets a
// path of its own: an empty file at `<temporary folder>/<query>/<the real path>`. It ends like the
// real path, so the user's `transform` pattern matches it.

const FOLDER = join(fs.realpathSync(tmpdir()), `sdlkit-jest-${process.getuid?.() ?? ''}`) + sep;

/** The query of the stand-in that gives the default form. */
const DEFAULT_FORM = '?default';

export function pathWithQuery(path: string, query: string): string {
  // A Windows path starts with a drive, and a folder's name cannot hold its colon.
  const standIn = join(FOLDER, encodeURIComponent(query.slice(1)), path.replace(/^(\w):/, '$1'));
  fs.mkdirSync(dirname(standIn), { recursive: true, mode: 0o700 });
  fs.writeFileSync(standIn, '', { flag: 'a' });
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
 * `import.meta.url`. So this ES module picks its form when it runs.
 */
export function formSwitch(path: string, { names, forms }: Answer): string {
  const paths = Object.fromEntries(forms.map((form) => [form, pathWithQuery(path, `?${form}`)]));
  const exported = ['default', ...names].map(
    (name, index) =>
      `const export${index} = chosen.${name};\nexport { export${index} as ${name} };`,
  );
  return `import { createRequire } from "node:module";
import * as imported from ${JSON.stringify(pathWithQuery(path, DEFAULT_FORM))};
const paths = ${JSON.stringify(paths)};
const query = import.meta.url.split("?")[1]?.split(/[&=#]/) ?? [];
const form = Object.keys(paths).find((key) => query.includes(key));
const plain = imported.default?.__esModule ? imported.default : imported;
const chosen = form ? createRequire(import.meta.url)(paths[form]) : plain;
${exported.join('\n')}
`;
}

/** Writes the switch into an `.mjs` file, which Jest runs as an ES module whatever its config says. */
export function writeFormSwitch(path: string, answer: Answer): string {
  const file = `${pathWithQuery(path, DEFAULT_FORM)}.mjs`;
  const code = formSwitch(path, answer);
  if (fs.existsSync(file) && fs.readFileSync(file, 'utf8') === code) return file;
  // Another worker may be reading it.
  const temporary = `${file}.${process.pid}`;
  fs.writeFileSync(temporary, code);
  fs.renameSync(temporary, file);
  return file;
}
