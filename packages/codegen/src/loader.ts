import { isDeepStrictEqual } from 'node:util';
import { compile, SdlkitError } from '@sdlkit/core';
import type { Compilation } from '@sdlkit/core';
import { checkOptions, escalate, OPTIONS } from '@sdlkit/core/internal';
import {
  adaptOptions,
  checkSharedKeys,
  Dependencies,
  findFiles,
  findSettingsFor,
  isUrl,
  loadSources,
  PathSet,
  pointersTo,
  SettingsFinder,
  toPointer,
} from '@sdlkit/project';
import type { HostOptions } from '@sdlkit/project';
import type { DocumentNode } from 'graphql';
import { codegenRun } from './config-file.ts';
import type { CodegenConfig } from './config-file.ts';
import { importRules } from './imports.ts';
import type { ImportOptions } from './imports.ts';
import { findUnfilteredOutputs, hidesSomething } from './other-plugins.ts';
import { checkLevels, outputsMadeFrom, outputsOf, recordOf } from './outputs.ts';
import type { CodegenOutput } from './outputs.ts';
import { report, withPlainErrors } from './report.ts';
import { defineRoots } from './roots.ts';
import { isSubgraph } from './schema-ast.ts';
import { findSecondCopy } from './second-copy.ts';
import { definitionsOf } from './sources.ts';
import type { LoaderResult } from './sources.ts';

/** What codegen gives a loader: its own config, and over that its root `config` and the options of the pointer. */
interface LoaderOptions extends CodegenConfig, ImportOptions {
  /** The folder that the patterns are relative to. */
  readonly cwd?: string;
  /** Globs of files to leave out. */
  readonly ignore?: string | readonly string[];
  /** Which templates in code are GraphQL. */
  readonly pluckConfig?: Readonly<Record<string, unknown>>;
  /** The options of sdlkit, such as `audience` or `filter`. */
  readonly sdlkit?: HostOptions;
}

type OptionsByPattern = Readonly<Record<string, unknown>>;

interface Loaded {
  readonly document: DocumentNode;
  readonly sdlkit: LoaderResult;
}

/**
 * A schema loader for codegen, which hands every plugin and preset the filtered schema. Its options
 * go under `sdlkit`. It also reads what codegen's own loader cannot, such as UTF-16.
 * In a script, `filteredSchema` writes this for you.
 *
 * @example
 * schema: { 'schema/*.graphql': { loader: 'sdlkit/codegen-loader', sdlkit: { audience: 'public' } } }
 */
export default function load(
  pattern: string,
  options: LoaderOptions,
  all: OptionsByPattern = {},
): Promise<Loaded | undefined> {
  return withPlainErrors(async () => {
    checkSharedKeys(recordOf(all[pattern]), 'codegen-loader');
    checkOptions(options.sdlkit ?? {}, OPTIONS.host);
    // Patterns with the same options are one schema. The first one loads all of them.
    const patterns = Object.keys(all).filter((each) => isSameLoader(all[each], all[pattern]));
    if (patterns.indexOf(pattern) > 0) return undefined;
    return loadSchema(patterns.length > 0 ? patterns : [pattern], options, all);
  });
}

async function loadSchema(
  patterns: readonly string[],
  given: LoaderOptions,
  all: OptionsByPattern,
): Promise<Loaded> {
  const run = await codegenRun();
  checkLevels(run.config);
  const { cwd: root = run.root, sdlkit: host = {} } = given;
  const generated = outputsMadeFrom(patterns, outputsOf(given, root));
  const pointers = [
    ...patterns.map((each) => ({ ...toPointer(each, all[each], root), loader: undefined })),
    ...pointersTo(negationsOf(given, generated), root),
  ];

  const dependencies = new Dependencies();
  const matched = await findFiles(pointers, { dependencies });
  const urls = pointers.filter(isUrl).map(({ pattern }) => pattern);
  const finder = new SettingsFinder({ ...run, root, options: host });
  const ofMatched = await finder.find({ sources: [...matched, ...urls] });
  const listed = ofMatched.outputs;
  const pluckConfig = { ...ofMatched.pluckConfig, ...given.pluckConfig };
  // A pattern that matches nothing but outputs of `sdlkit build` is meant to read them.
  const hasSources = matched.some((path) => !listed.has(path));
  const outputs = new PathSet([
    ...generated.map(({ path }) => path),
    ...(hasSources ? listed : []),
  ]);
  const context = { dependencies, outputs, pluckConfig, ...importRules(given) };
  const written = await loadSources(pointers, 'schema', context);
  const files = [
    ...matched.filter((path) => !outputs.has(path)),
    ...written.flatMap(({ path }) => path ?? []),
    ...urls,
  ];

  const settings = await findSettingsFor(finder, { sources: files });
  settings.assertNoConflicts();
  const { filter, transforms, ...rest } = await settings.buildOptions(context);
  // The config's layout is for files that sdlkit writes. Other plugins get only what it hides.
  const { descriptions, comments, strict } = settings.audience ? rest : host;
  const wanted = { filter, transforms, descriptions, comments, strict };
  const { options, diagnostics } = await adaptOptions(
    wanted,
    { sources: written, paths: files },
    settings,
    context,
  );
  const [first = ''] = patterns;
  const readers = generated.filter((each) => isSameLoader(each.schema.get(first), all[first]));
  const configs = readers.map((each) => ({ ...recordOf(given.config), ...each.options }));
  // Composition gives a subgraph the roots that it only extends.
  const keepsRoots = configs.some(isSubgraph);
  const schema = compile(
    keepsRoots ? written : defineRoots(written, definitionsOf(written)),
    options,
  );
  assertNoFieldConflicts(schema, given);
  const document = schema.document();

  // Unlike a plugin, a loader is given codegen's config, also under `generate()`.
  const unfiltered = await findUnfilteredOutputs({ ...run, root, config: given });
  for (const output of readers) {
    unfiltered.push(...(await findSecondCopy(output, schema.removed, { root, pluckConfig })));
  }
  const warnings = [
    ...unfiltered,
    ...settings.warnings,
    ...escalate(diagnostics, { strict }),
    ...schema.diagnostics,
  ];
  const isAskedToFail = [given, ...configs].some((each) => recordOf(each).failOnWarnings === true);
  report(warnings, run, { failOnWarnings: rest.failOnWarnings ?? isAskedToFail });

  const hides = hidesSomething(wanted);
  const name = written[0]?.name ?? 'schema';
  const { audience, configFile, project } = host;
  const sdlkit = {
    sources: hides
      ? [{ name, document: descriptions === false ? document : withLayout(schema) }]
      : written,
    written,
    applied: { filter, transforms },
    audience: audience === undefined ? {} : { audience, configFile, project },
    configs: run.loader,
    paths: [...matched, ...written.flatMap(({ path }) => path ?? [])],
    warnings,
  };
  return { document, sdlkit };
}

/** codegen settles these only when it merges what we give it with its other sources. */
function assertNoFieldConflicts({ diagnostics }: Compilation, given: LoaderOptions): void {
  const conflict = diagnostics.find(({ code }) => code === 'conflicting-type');
  if (conflict === undefined || given.onFieldTypeConflict === undefined) return;
  const message = `${conflict.message} onFieldTypeConflict does not apply within sdlkit's loader. List the file that overrides beside it, as in [...filteredSchema(server), client].`;
  throw new SdlkitError([{ ...conflict, message }]);
}

/** Functions are equal only if they are the same function. */
function isSameLoader(first: unknown, second: unknown): boolean {
  const [a, b] = [recordOf(first), recordOf(second)];
  return a.loader === b.loader && isDeepStrictEqual(a.sdlkit, b.sdlkit);
}

/** codegen passes the `!` patterns as `ignore`, unless the pointer has an `ignore` of its own. */
function negationsOf({ ignore = [] }: LoaderOptions, outputs: readonly CodegenOutput[]): string[] {
  const negations = [...(outputs[0]?.schema.keys() ?? [])].filter((each) => each.startsWith('!'));
  const shared = negations.filter((each) => outputs.every(({ schema }) => schema.has(each)));
  return [...[ignore].flat().map((each) => `!${each}`), ...shared];
}

/** The filtered document with its comments and blank lines, which only `rewrite` is shown. */
function withLayout(schema: Compilation): DocumentNode {
  let kept: DocumentNode | undefined;
  schema.document({ rewrite: (document) => (kept = document) });
  return kept as DocumentNode;
}
