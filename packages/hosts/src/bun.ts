// `Bun.plugin` lets a running program import other kinds of file. It takes the shape of esbuild's
// plugins, but has only a few of their hooks, and shows no errors or warnings that they return.

import { splitImport } from './sync-compiler.ts';

interface Loaded {
  contents: string;
  loader: 'js';
}

/** What `Bun.plugin` hands to a plugin. */
export interface BunBuilder {
  onLoad(
    options: { filter: RegExp },
    load: (file: { path: string }) => Loaded | Promise<Loaded>,
  ): void;
}

/** What sdlkit needs of Bun's global. */
interface Bun {
  plugin(plugin: { name: string; setup(build: BunBuilder): void }): void;
}

/** Undefined in Node. */
export const bun: Bun | undefined = (globalThis as { Bun?: Bun }).Bun;

/** Bun leaves the query on the path. */
const PATH_AND_QUERY = /\.(?:graphql|gql)s?(?:\?.*)?$/i;

/** `compile` gives an ES module. Bun can `require` it only if it comes at once, and not as a promise. */
export function loadInBun(
  build: BunBuilder,
  compile: (path: string, query: string) => string | Promise<string>,
): void {
  build.onLoad({ filter: PATH_AND_QUERY }, ({ path: id }) => {
    const { path = id, query = '' } = splitImport(id) ?? {};
    const code = compile(path, query);
    return typeof code === 'string' ? loaded(code) : code.then(loaded);
  });
}

function loaded(contents: string): Loaded {
  return { contents, loader: 'js' };
}
