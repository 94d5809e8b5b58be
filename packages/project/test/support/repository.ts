import { newFolder } from './folder.ts';

export const SCHEMA = `directive @internal on FIELD_DEFINITION
type Query { name: ID age: ID payroll: ID @internal }`;
export const HIDE = { filter: { exclude: ['@internal'] } };

/** A project of a config. JSON is YAML too, so it fills a file of either kind. */
export const project = (schema, sdlkit?, rest?) => ({
  schema,
  ...rest,
  ...(sdlkit && { extensions: { sdlkit } }),
});

/** Runs `use` with a new repository as the working folder. */
export async function inRepository(files, use) {
  const folder = newFolder({ '.git/HEAD': '', 'schema.graphql': SCHEMA, ...files });
  const before = process.cwd();
  try {
    process.chdir(folder.dir);
    return await use(folder);
  } finally {
    process.chdir(before);
    folder.remove();
  }
}
