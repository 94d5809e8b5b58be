import { compile } from '@sdlkit/core';
import type { BuildOptions, Compilation, Source } from '@sdlkit/core';
import { checkOptions, OPTIONS } from '@sdlkit/core/internal';
import {
  checkSharedKeys,
  Dependencies,
  findFiles,
  isRecord,
  isUrl,
  loadSources,
  pointersTo,
  realPath,
  SettingsFinder,
  toPointer,
} from '@sdlkit/project';
import type { HostOptions, LoadedSource, Pointer } from '@sdlkit/project';
import type { DocumentNode } from 'graphql';
import { checkLevels, outputsMadeFrom, outputsOf } from './codegen-config.ts';
import type { CodegenConfig } from './codegen-config.ts';
import { textOf } from './filter-again.ts';
import { importRules } from './imports.ts';
import type { ImportOptions } from './imports.ts';
import { showWarnings, withPlainErrors } from './report.ts';
import { codegenRun } from './run.ts';

/** What codegen gives a loader: its own config, and over that the options of the pointer. */
interface LoaderOptions extends CodegenConfig, ImportOptions {
  /** The folder that the patterns are relative to. */
  readonly cwd?: string;
  /** Globs of files to leave out. */
  readonly ignore?: string | readonly string[];
  /** The options of sdlkit, such as `audience` or `filter`. */
  readonly sdlkit?: HostOptions;
}

/** What the loader leaves for the plugin. */
export interface LoaderResult {
  /** Its document, as text where nothing was changed. */
  readonly sources: readonly Source[];
  /** The sources as they were read. */
  readonly written: readonly LoadedSource[];
  /** Whether its document may lack something that was written. */
  readonly hides: boolean;
  /** The filter and the transforms that it ran. */
  readonly applied: BuildOptions;
  /** The audience that it served, and where that is defined. */
  readonly audience: Pick<HostOptions, 'audience' | 'configFile' | 'project'>;
  /** The real paths of what it read, and of the outputs that its patterns match. */
  readonly paths: readonly string[];
  /** The lines that it has shown already. */
  readonly warnings: readonly string[];
}

/**
 * A schema loader for codegen, which hands every plugin and preset the filtered schema. Its options
 * go under `sdlkit`. It also reads what codegen's own loader cannot, such as UTF-16.
 *
 * @example
 * schema: { 'schema/*.graphql': { loader: 'sdlkit/codegen-loader', sdlkit: { audience: 'public' } } }
 */
export default function load(
  pattern: string,
  options: LoaderOptions,
  all: Readonly<Record<string, unknown>> = {},
): Promise<{ document: DocumentNode; sdlkit: LoaderResult } | undefined> {
  return withPlainErrors(async () => {
    const { [pattern]: own = {} } = all;
    checkSharedKeys(own as object, 'codegen-loader');
    checkOptions(options.sdlkit ?? {}, OPTIONS.host);
    // Patterns with the same options are one schema. The first one loads all of them.
    const patterns = Object.keys(all).filter((each) => isSameLoader(all[each], own));
    if (patterns.indexOf(pattern) > 0) return undefined;
    return loadSchema(patterns.length > 0 ? patterns : [pattern], options, all);
  });
}

async function loadSchema(
  patterns: readonly string[],
  given: LoaderOptions,
  all: Readonly<Record<string, unknown>>,
): Promise<{ document: DocumentNode; sdlkit: LoaderResult }> {
  const { root: folder, startedWith, config } = await codegenRun();
  checkLevels(config);
  const { cwd: root = folder, sdlkit: host = {} } = given;
  const outputs = outputsMadeFrom(patterns, outputsOf(given, root));
  const pointers = [
    ...patterns.map((pattern) => pointerFor(pattern, all[pattern], root)),
    ...pointersTo(negationsOf(given, outputs), root),
  ];

  const dependencies = new Dependencies();
  const matched = await findFiles(pointers, { dependencies });
  const urls = pointers.filter(isUrl).map(({ pattern }) => pattern);
  const finder = new SettingsFinder({ root, options: host, startedWith });
  const { outputs: listed } = await finder.find({ sources: [...matched, ...urls] });
  // A pattern that matches nothing but outputs of `sdlkit build` is meant to read them.
  const hasSources = matched.some((path) => !listed.has(realPath(path)));
  const context = {
    dependencies,
    ...importRules(given),
    outputs: new Set([...outputs.map(({ path }) => path), ...(hasSources ? listed : [])]),
  };
  const written = await loadSources(pointers, 'schema', context);
  const paths = [...matched.map(realPath), ...written.flatMap(({ path }) => path ?? [])];

  const settings = await finder.find({ sources: [...new Set([...matched, ...paths]), ...urls] });
  const doubts = settings.confirm();
  const options = await settings.buildOptions(context);
  const { filter, transforms } = options;
  // The config's layout is for files that sdlkit writes. Other plugins get only what it hides.
  const applied = settings.audience ? options : { ...host, filter, transforms };
  const { descriptions, comments, strict } = applied;
  const schema = compile(written, { filter, transforms, descriptions, comments, strict });
  const document = schema.document();
  const hides = Boolean(filter ?? transforms) || descriptions === false;
  const name = written[0]?.name ?? 'schema';
  const { audience, configFile, project } = host;
  return {
    document,
    sdlkit: {
      sources: hides
        ? [{ name, document: descriptions === false ? document : withLayout(schema) }]
        : written,
      written,
      hides,
      applied: { filter, transforms },
      audience: audience === undefined ? {} : { audience, configFile, project },
      paths,
      warnings: showWarnings([...doubts, ...schema.diagnostics]),
    },
  };
}

function isSameLoader(a: unknown, b: unknown): boolean {
  return (
    isRecord(a) && isRecord(b) && a.loader === b.loader && textOf(a.sdlkit) === textOf(b.sdlkit)
  );
}

function pointerFor(pattern: string, options: unknown, root: string): Pointer {
  return { ...toPointer(pattern, options, root), loader: undefined };
}

/** codegen passes the `!` patterns as `ignore`, unless the pointer has an `ignore` of its own. */
function negationsOf(
  { ignore = [] }: LoaderOptions,
  outputs: readonly { schema: readonly string[] }[],
): string[] {
  const shared = (outputs[0]?.schema ?? []).filter(
    (each) => each.startsWith('!') && outputs.every(({ schema }) => schema.includes(each)),
  );
  return [...[ignore].flat().map((each) => `!${each}`), ...shared];
}

/** The filtered document with its comments and blank lines, which only `rewrite` is shown. */
function withLayout(schema: Compilation): DocumentNode {
  let kept: DocumentNode | undefined;
  schema.document({ rewrite: (document) => (kept = document) });
  return kept as DocumentNode;
}
