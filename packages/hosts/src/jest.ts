import { createHash } from 'node:crypto';
import * as vm from 'node:vm';
import type { BundlerOptions } from '@sdlkit/project';
import { formSwitch, pathWithQuery, realFile, writeFormSwitch } from './jest-forms.ts';
import { JestModules } from './jest-modules.ts';
import { askCompiler, compileSync, holds, plainError, splitImport } from './sync-compiler.ts';

/** The options of the Jest transform. Its paths are relative to `rootDir`. */
export type Options = BundlerOptions;

/** What Jest tells a transform. */
interface TransformOptions {
  /** The config of the Jest project. */
  readonly config: { readonly rootDir: string };
  /** Whether Jest runs the result as an ES module. */
  readonly supportsStaticESM?: boolean;
}

/** What Jest tells a resolver. */
interface ResolverContext<Context> {
  defaultResolver(request: string, context: Context): string;
  /** Only Jest 30 has it. */
  readonly defaultAsyncResolver?: unknown;
  /** The conditions of a package's `exports`. They hold `import` or `require`. */
  readonly conditions?: readonly string[] | undefined;
  readonly basedir: string;
}

/** What Jest asks of a transform. */
interface Transformer {
  readonly canInstrument: boolean;
  getCacheKey(text: string, path: string, options: TransformOptions): string;
  process(text: string, path: string, options: TransformOptions): { code: string };
}

// Without `extensionsToTreatAsEsm`, Jest loads the file as CommonJS even for an ES module, and gives
// all of `module.exports` as the default export. Only such an import leaves a module with no parent.
const UNWRAP_FOR_IMPORT = `if (!module.parent && /CjsAsEsm/.test(new Error().stack)) module.exports = exports.default;\n`;

const modules = new JestModules();

/**
 * Imports GraphQL files in tests: a schema as SDL, operations as documents. Jest calls this.
 *
 * @example
 * export default { transform: { '\\.graphql$': ['sdlkit/jest', { audience: 'public' }] } };
 */
export function createTransformer(options: Options = {}): Transformer {
  if (holds(options, (value) => value instanceof Promise)) {
    throw plainError(
      'The options hold a promise. Put "await" before the call that makes it. [invalid-option]',
    );
  }
  if (holds(options, (value) => typeof value === 'function')) {
    throw plainError(
      'Jest passes options on as JSON, which has no functions. Move function selectors and `transforms` to the graphql-config file.',
    );
  }
  modules.refresh();

  const codeOf = (file: string, { config, supportsStaticESM: isEsm }: TransformOptions): string =>
    modules.get(JSON.stringify([file, options, config.rootDir, isEsm]), file, (build, onRead) => {
      const { path, query } = realFile(file);
      const syntax = isEsm && query ? 'esm' : 'commonjs';
      const job = { path, query, syntax, options, root: config.rootDir, build } as const;
      const answer = compileSync(job, onRead);
      const { code, names } = answer;
      if (isEsm) return query ? code : formSwitch(path, answer);
      return 'SourceTextModule' in vm && names.length === 0 ? code + UNWRAP_FOR_IMPORT : code;
    });

  return {
    // Generated code has no coverage to measure.
    canInstrument: true,
    // The key is the result itself, so no file, config or variable can be missing from it.
    getCacheKey: (_, file, context) =>
      createHash('sha256').update(codeOf(file, context)).digest('hex').slice(0, 32),
    process: (_, file, context) => ({ code: codeOf(file, context) }),
  };
}

/**
 * Lets a test find a form such as `./schema.graphql?sdl`. Jest calls this.
 *
 * @example
 * export default { resolver: 'sdlkit/jest', transform: { '\\.graphql$': 'sdlkit/jest' } };
 */
export function sync<Context extends ResolverContext<Context>>(
  request: string,
  context: Context,
): string {
  const { path = request, query } = splitImport(request) ?? {};
  const found = context.defaultResolver(path, context);
  if (query) return isLookingForRelatedTests(context) ? found : pathWithQuery(found, query);

  const mayHaveForm = isJest30(context) && context.conditions?.includes('import');
  if (!mayHaveForm || !splitImport(found) || realFile(found).query) return found;
  // The names of the exports depend on no option. The transform reports what is wrong with the file.
  const options = { configFile: false } as const;
  const job = {
    path: found,
    query: '',
    syntax: 'esm',
    options,
    root: context.basedir,
    build: 0,
  } as const;
  const answer = askCompiler(job);
  return answer.error === undefined ? writeFormSwitch(found, answer) : found;
}

/**
 * `--findRelatedTests`, `--onlyChanged` and `--watch` need the real file. They name no conditions,
 * but neither does a running test that uses `moduleNameMapper`. Only the caller tells them apart.
 */
function isLookingForRelatedTests<Context>(context: ResolverContext<Context>): boolean {
  if (context.conditions !== undefined) return false;
  return new Error().stack?.includes('jest-resolve-dependencies') === true;
}

function isJest30<Context>(context: ResolverContext<Context>): boolean {
  return context.defaultAsyncResolver !== undefined;
}

/** The transform and the resolver, as Jest loads them. */
const jest: { createTransformer: typeof createTransformer; sync: typeof sync } = {
  createTransformer,
  sync,
};
export default jest;
