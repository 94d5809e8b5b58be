import type { UserConfig } from 'tsdown';
import { licenses } from './licenses.ts';

/** Packages that a bundled one loads only if the user has them. */
const OPTIONAL = [
  'typescript',
  'cosmiconfig-toml-loader',
  '@vue/compiler-sfc',
  'svelte2tsx',
  /^@astrojs\/compiler/,
  'astrojs-compiler-sync',
  'content-tag',
  'bufferutil',
  'utf-8-validate',
  /^@babel\/preset-typescript/,
];

/** Core's formatter gets a file of its own, so that `sdlkit format` starts without loading graphql. */
const CHUNKS = { groups: [{ name: 'text', test: /core[\\/]src[\\/]text\.ts$/ }] };

/**
 * The builds of one package. What it imports is bundled, unless `dependencies` or
 * `peerDependencies` lists it. That keeps the install small, and free of packages that ask for a
 * newer Node than they need.
 *
 * Node can `require` an ES module, but Jest cannot. So the entries that tests load also come as
 * CommonJS, and the `module-sync` condition in `exports` keeps Node itself on one copy.
 */
export function buildsOf(
  entry: Record<string, string>,
  alsoCommonJs: readonly string[],
  own: UserConfig = {},
): UserConfig[] {
  const shared: UserConfig = {
    fixedExtension: false,
    dts: true,
    shims: true,
    logLevel: 'warn',
    checks: { legacyCjs: false, pluginTimings: false },
    ...own,
    deps: {
      onlyBundle: false,
      neverBundle: [...OPTIONAL, ...((own.deps?.neverBundle as []) ?? [])],
    },
  };
  const commonJs = Object.entries(entry).filter(([name]) => alsoCommonJs.includes(name));
  return [
    { ...shared, entry, plugins: [licenses()], outputOptions: { codeSplitting: CHUNKS } },
    ...(commonJs.length > 0
      ? [{ ...shared, entry: Object.fromEntries(commonJs), format: 'cjs' as const }]
      : []),
  ];
}
