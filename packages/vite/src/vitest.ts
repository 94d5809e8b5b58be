import { GRAPHQL_ID } from '@sdlkit/project';

type DefineCacheKey = (generator: (module: { id: string }) => false | undefined) => void;

/** What Vitest hands to a plugin. Vitest 4 has the second name, and Vitest 3 has no such cache. */
interface VitestContext {
  readonly defineCacheKeyGenerator?: DefineCacheKey;
  readonly experimental_defineCacheKeyGenerator?: DefineCacheKey;
}

export interface VitestHooks {
  configureVitest(context: VitestContext): void;
}

/** Vitest stores a module on disk under the text of its own file. It follows no import, config or option. */
export function keepOutOfVitestCache(context: VitestContext): void {
  const define = context.defineCacheKeyGenerator ?? context.experimental_defineCacheKeyGenerator;
  define?.(({ id }) => (GRAPHQL_ID.test(id) ? false : undefined));
}
