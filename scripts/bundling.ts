import type { Rolldown, UserConfig } from 'tsdown';
import { licenses } from './licenses.ts';

/** Core's formatter gets a file of its own, so that `sdlkit format` starts without loading graphql. */
const CHUNKS = { groups: [{ name: 'text', test: /core[\\/]src[\\/]text\.ts$/ }] };

const LAZY_GRAPHQL = './lazy-graphql.cjs';

/** Only commands put off loading graphql. Under Jest, a later `require` could give another copy. */
function withLazyGraphql(commands: readonly string[]): UserConfig {
  const footer = ({ isEntry, name }: Rolldown.RenderedChunk): string =>
    isEntry && !commands.includes(name) ? `require('${LAZY_GRAPHQL}').version;` : '';
  return {
    copy: [{ from: 'scripts/shims/*', flatten: true }],
    outputOptions: (options, _, { cjsDts }) =>
      cjsDts
        ? options
        : { ...options, codeSplitting: CHUNKS, paths: { graphql: LAZY_GRAPHQL }, footer },
  };
}

/**
 * The builds of one package. What it imports is bundled, unless `dependencies` or
 * `peerDependencies` lists it. That keeps the install small, and free of packages that ask for a
 * newer Node than they need.
 *
 * Node can `require` an ES module, but Jest cannot. So the entries that tests load also come as
 * CommonJS, and the `module-sync` condition in `exports` keeps Node itself on one copy.
 * The `commands` come as CommonJS alone, which Node starts faster.
 */
export function buildsOf(
  entry: Record<string, string>,
  alsoCommonJs: readonly string[],
  own: UserConfig = {},
  commands: Record<string, string> = {},
): UserConfig[] {
  const shared: UserConfig = {
    fixedExtension: false,
    dts: true,
    shims: true,
    logLevel: 'warn',
    checks: { legacyCjs: false, pluginTimings: false },
    ...own,
    deps: { onlyBundle: false, ...own.deps },
  };
  const notices = licenses();
  const outputOptions = { codeSplitting: CHUNKS };
  const modules: UserConfig = { ...shared, entry, plugins: [notices], outputOptions };
  const libraries = Object.entries(entry).filter(([name]) => alsoCommonJs.includes(name));
  if (libraries.length === 0) return [modules];
  const commonJs: UserConfig = {
    ...shared,
    format: 'cjs',
    entry: { ...Object.fromEntries(libraries), ...commands },
    plugins: [notices],
    ...(Object.keys(commands).length > 0 && withLazyGraphql(Object.keys(commands))),
  };
  return [modules, commonJs];
}
