// Counts the files that the plugin changes after Prettier has formatted them, for docs/prettier.md.
// Give it checkouts: `node churn.js ../../one ../../two`. Like Prettier, it runs their Prettier configs.
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import * as prettier from 'prettier';
import * as sdlkit from 'sdlkit/prettier';
import { row, startTable } from './markdown.js';

const GRAPHQL_FILE = /\.(?:graphqls?|gql)$/;
const CODE_FILE = /\.m?[jt]sx?$/;
const MAY_HAVE_TEMPLATE = /(?:gql|graphql)\(?`|\/\* GraphQL \*\//;
const COLUMNS = ['GraphQL files', 'Changed', 'Files with templates', 'Changed', 'Default style'];

// A file counts only if Prettier hands some GraphQL in it to the plugin.
let calls = 0;
const { graphql } = sdlkit.parsers;
const parse = (...args) => (calls++, graphql.parse(...args));
const plugins = [{ ...sdlkit, parsers: { graphql: { ...graphql, parse } } }];

startTable("Files that the plugin changes after Prettier's own run", ['Repository', ...COLUMNS]);
const results = [];
for (const folder of process.argv.slice(2)) {
  const own = [];
  for (const file of filesIn(folder)) own.push(...(await compare(file, folder)));
  row(basename(folder), ...summarize(own));
  results.push(...own);
}
row('All', ...summarize(results));
for (const { file, isChanged } of results) if (isChanged) console.log(`Changed: ${file}`);

function filesIn(folder) {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => join(parentPath, name))
    .filter((file) => GRAPHQL_FILE.test(file) || CODE_FILE.test(file));
}

/** One result, or none for a file that Prettier ignores or cannot parse, or that has no GraphQL. */
async function compare(file, folder) {
  const text = readFileSync(file, 'utf8');
  const isCode = CODE_FILE.test(file);
  if (isCode && !MAY_HAVE_TEMPLATE.test(text)) return [];
  const ignorePath = join(folder, '.prettierignore');
  if ((await prettier.getFileInfo(file, { ignorePath, resolveConfig: false })).ignored) return [];

  const config = await prettier.resolveConfig(file, { editorconfig: true });
  const options = { ...config, filepath: file, plugins: [] };
  const theirs = await prettier.format(text, options).catch(() => undefined);
  if (theirs === undefined) return [];
  const changes = async (sdlkitStyle) =>
    (await prettier.format(theirs, { ...options, plugins, sdlkitStyle })) !== theirs;

  calls = 0;
  const isChanged = await changes('prettier');
  if (calls === 0) return [];
  return [{ file, isCode, isChanged, isChangedByDefault: await changes('sdlkit') }];
}

function summarize(all) {
  const counts = [false, true].flatMap((kind) => {
    const files = all.filter(({ isCode }) => isCode === kind);
    return [files.length, files.filter(({ isChanged }) => isChanged).length];
  });
  return [...counts, all.filter(({ isChangedByDefault }) => isChangedByDefault).length];
}
