import { GRAPHQL_ID, GRAPHQL_PATH, splitQuery } from '@sdlkit/project';
import * as vite from 'vite';
import type { DepOptimizationOptions, Plugin } from 'vite';

// The optimizer bundles dependencies without Vite's plugins, and caches the result until the
// lockfile changes. So a GraphQL file stays out of its bundles, and the browser asks the dev server.

const NAME = 'sdlkit:optimizer';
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

export function optimizerOptions(isIncluded: (path: string) => boolean): DepOptimizationOptions {
  return 'rolldownVersion' in vite
    ? { rolldownOptions: { plugins: [rolldownPlugin(isIncluded)] } }
    : { esbuildOptions: { plugins: [{ name: NAME, setup: esbuildSetup(isIncluded) }] } };
}

function rolldownPlugin(isIncluded: (path: string) => boolean): Plugin {
  const isOurs = (id: string): boolean => GRAPHQL_ID.test(id) && isIncluded(splitQuery(id)[0]);
  return {
    name: NAME,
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
