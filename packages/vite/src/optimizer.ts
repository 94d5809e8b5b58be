import { GRAPHQL_ID, GRAPHQL_PATH, splitQuery } from '@sdlkit/project';
import * as vite from 'vite';
import type { DepOptimizationOptions, Plugin } from 'vite';
import type { Options } from './options.ts';

// The optimizer bundles dependencies without Vite's plugins, and caches the result until the
// lockfile changes. So a GraphQL file stays out of its bundles, and the browser asks the dev server.

const EXTERNAL = 'sdlkit-external:';
const REQUIRED = '\0sdlkit-required:';

/** What this file needs of esbuild's plugin API. */
interface EsbuildBuild {
  onResolve(
    options: { filter: RegExp },
    callback: (args: {
      path: string;
      kind: string;
      resolveDir: string;
      importer: string;
    }) => unknown,
  ): void;
  onLoad(
    options: { filter: RegExp },
    callback: (args: { path: string; suffix: string }) => unknown,
  ): void;
}

export function optimizerOptions(
  { include, exclude }: Options,
  isIncluded: (path: string) => boolean,
): DepOptimizationOptions {
  // The key of the optimizer's cache has the names of its plugins, and not their options.
  const name = `sdlkit:optimizer(include: ${include ?? ''}; exclude: ${exclude ?? ''})`;
  return 'rolldownVersion' in vite
    ? { rolldownOptions: { plugins: [rolldownPlugin(name, isIncluded)] } }
    : { esbuildOptions: { plugins: [{ name, setup: esbuildSetup(isIncluded) }] } };
}

function rolldownPlugin(name: string, isIncluded: (path: string) => boolean): Plugin {
  const isOurs = (id: string): boolean => GRAPHQL_ID.test(id) && isIncluded(splitQuery(id)[0]);
  return {
    name,
    async resolveId(request, importer, { kind }) {
      if (request.startsWith(EXTERNAL)) {
        return { id: request.slice(EXTERNAL.length), external: 'absolute' };
      }
      if (!GRAPHQL_ID.test(request)) return undefined;
      const found = await this.resolve(request, importer);
      if (!found || !isOurs(found.id)) return undefined;
      if (kind === 'require-call') return REQUIRED + found.id;
      return { id: found.id, external: 'absolute' };
    },
    load(id) {
      if (!id.startsWith(REQUIRED)) return undefined;
      return { code: forwardingModule(id.slice(REQUIRED.length)), moduleType: 'js' };
    },
  };
}

function esbuildSetup(isIncluded: (path: string) => boolean): (build: unknown) => void {
  return (build) => {
    (build as EsbuildBuild).onResolve({ filter: /^sdlkit-external:/ }, ({ path }) => ({
      path: path.slice(EXTERNAL.length),
      external: true,
    }));
    (build as EsbuildBuild).onLoad({ filter: GRAPHQL_PATH }, ({ path, suffix }) =>
      isIncluded(path) ? { contents: forwardingModule(path + suffix), loader: 'js' } : undefined,
    );
  };
}

/** A browser cannot `require`, so a module in the bundle imports the file, and passes its exports on. */
function forwardingModule(id: string): string {
  const from = JSON.stringify(EXTERNAL + vite.normalizePath(id));
  return `import value from ${from};
export * from ${from};
export default value;
export const { kind, definitions, loc } = value;
`;
}
