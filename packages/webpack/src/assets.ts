import { resolve } from 'node:path';
import { printDiagnostic, SdlkitError } from '@sdlkit/core';
import {
  Dependencies,
  GRAPHQL_FILE,
  ModuleCompiler,
  splitQuery,
  STATIC_FILE,
} from '@sdlkit/project';
import type { BundlerOptions, RawFile } from '@sdlkit/project';
import type { Compilation, Compiler, LoaderContext, NormalModule, WebpackError } from 'webpack';

/** The options of each rule that has run. A rebuild is checked even if it does not run the loader. */
const rulesOf = new WeakMap<Compiler, Map<string, BundlerOptions>>();
const checked = new WeakSet<Compilation>();

/** After each build, looks for GraphQL files that got into it past the loader. */
export function checkAssets(context: LoaderContext<unknown>, options: BundlerOptions): void {
  const { _compiler: host, rootContext: root } = context;
  if (!host?.hooks?.afterCompile) return;
  const isTapped = rulesOf.has(host);
  const rules = rulesOf.get(host) ?? new Map<string, BundlerOptions>();
  rulesOf.set(host, rules.set(JSON.stringify(options), options));
  if (isTapped) return;

  const loader = context.loaders[context.loaderIndex]?.path ?? '';
  const check = async (compilation: Compilation): Promise<void> => {
    if (checked.has(compilation)) return;
    checked.add(compilation);
    const files = [...rawModules(compilation, loader), ...copies(compilation, root)];
    for (const rule of rules.values()) {
      const compiler = new ModuleCompiler(rule, root);
      for (const file of files) await checkFile(file, compiler, compilation);
    }
  };
  host.hooks.afterCompile.tapPromise('sdlkit', check);
  // In Rspack's first build, this is the only hook that a loader can still tap.
  host.hooks.done.tapPromise({ name: 'sdlkit', stage: -1 }, (stats) => check(stats.compilation));
}

async function checkFile(
  file: RawFile,
  compiler: ModuleCompiler,
  compilation: Compilation,
): Promise<void> {
  try {
    const warnings = await compiler.checkRawFile(file, { dependencies: new Dependencies() });
    compilation.warnings.push(...warnings.map((each) => withoutStack(printDiagnostic(each))));
  } catch (error) {
    if (!(error instanceof SdlkitError)) throw error;
    compilation.errors.push(withoutStack(error.message));
  }
}

/** A stack would only point into sdlkit. */
export function withoutStack(message: string): WebpackError {
  const properties = { name: 'SdlkitError', stack: '', hideStack: true };
  return Object.assign(new Error(message), properties) as WebpackError;
}

function rawModules(compilation: Compilation, loader: string): RawFile[] {
  return [...compilation.modules].flatMap((module) => {
    const [path] = splitQuery((module as NormalModule).resource ?? '');
    if (!GRAPHQL_FILE.test(path) || module.identifier().includes(loader)) return [];
    return { path, route: 'A rule without the sdlkit loader' };
  });
}

/** What copy-webpack-plugin and its like added. */
function copies(compilation: Compilation, root: string): RawFile[] {
  return compilation.getAssets().flatMap(({ info: { copied, sourceFilename = '' }, source }) => {
    if (!copied || !GRAPHQL_FILE.test(sourceFilename)) return [];
    const path = resolve(root, sourceFilename);
    return { path, bytes: source.buffer(), route: 'Copying this file', ...STATIC_FILE };
  });
}
