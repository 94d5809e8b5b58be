import { resolve } from 'node:path';
import type { PluginFunction, Types } from '@graphql-codegen/plugin-helpers';
import { compile } from '@sdlkit/core';
import type { Source } from '@sdlkit/core';
import { escalate } from '@sdlkit/core/internal';
import {
  adaptOptions,
  assertMayWrite,
  Dependencies,
  displayPath,
  fileText,
  findSettingsFor,
  formFor,
  isMatchedBy,
  isSameFile,
  PathSet,
  SettingsFinder,
} from '@sdlkit/project';
import type { Change } from '@sdlkit/project';
import { readSchema } from './codegen-schema.ts';
import type { CodegenSchema } from './codegen-schema.ts';
import { codegenRun } from './config-file.ts';
import type { CodegenRun } from './config-file.ts';
import { importRules } from './imports.ts';
import { findUnfilteredNeighbours, findUnfilteredOutputs } from './other-plugins.ts';
import { checkLevels, outputAt, outputsOf } from './outputs.ts';
import { findPaths } from './paths.ts';
import {
  assertCanInherit,
  assertNotFragmentMatcher,
  readOptions,
  settingsOf,
} from './plugin-options.ts';
import type { Config } from './plugin-options.ts';
import { report, withPlainErrors } from './report.ts';
import { isSubgraph, rewriteLikeSchemaAst } from './schema-ast.ts';
import { codegenSources } from './sources.ts';
import type { LoaderResult } from './sources.ts';
import { findDroppedText } from './templates.ts';

/**
 * Writes the schema: as SDL, as introspection for a `.json` file, or as a `.ts` or `.js` module.
 *
 * @example
 * generates: { 'dist/public.graphql': { plugins: ['sdlkit/codegen'], config: { audience: 'public' } } }
 */
export const plugin: PluginFunction<Config> = (...call) => withPlainErrors(() => generate(...call));

async function generate(
  ...[schema, documents, merged, info]: Parameters<PluginFunction<Config>>
): Promise<string> {
  const run = await codegenRun();
  const { config, warnings } = readOptions(merged, run);
  checkLevels(run.config);
  const output = outputAt(info?.outputFile ?? '', info?.allPlugins, run);
  assertNotFragmentMatcher(merged, output, run);

  // Read the schema as it was written.
  const sources = codegenSources(schema);
  const loaded = sources.flatMap(({ sdlkit }) => sdlkit ?? []);
  const loader = sources.length === 1 ? loaded[0] : undefined;
  const paths = await findPaths(run, output, sources, documents);
  const finder = finderFor(config, run, loader);
  const { outputs } = await finder.find({ sources: paths.schema, output: output.path });
  const isOutput = (path: string): boolean => paths.isOutput(path, outputs);
  const dependencies = new Dependencies();
  const skipped = new PathSet([...outputs, ...paths.generated]);
  const context = { dependencies, outputs: skipped, ...importRules(merged as object) };
  const read = await readSchema(schema, { context, output, options: config, isOutput });
  const files = [...paths.schema, ...dependencies.files].filter((path) => !isOutput(path));

  // Find the options, and fit them to what was done to the schema already.
  const settings = await findSettingsFor(finder, { sources: files, output: output.path });
  settings.assertNoConflicts();
  assertCanInherit(config, settings, run);
  const given = await settings.buildOptions(context, () => documents.map(operationsIn));
  const changed = changeOf(read, loader) ?? (await changeByEarlierOutput(read, files, run));
  const input = { sources: read.sources, paths: files, changed };
  const { options, diagnostics } = await adaptOptions(given, input, settings, context);

  const dropped = await findDroppedText(sources, context);
  const result = compile([...read.sources, ...dropped], {
    ...options,
    allowPartial: isSubgraph(config),
  });
  const form = formFor(output.path, options);
  const code = result.print({
    output: form,
    commentDescriptions: config.commentDescriptions,
    rewrite: (document) => rewriteLikeSchemaAst(document, config),
  });
  const text = fileText(output.path, form, code);

  // Check the target, and the other outputs of the run.
  for (const path of paths.certain) dependencies.files.add(path);
  const addsComments = config.commentDescriptions || (info?.allPlugins ?? []).length > 1;
  await assertMayWrite(output.path, {
    sources: read.written ?? read.sources,
    options: addsComments ? { filter: given.filter, output: form, comments: true } : given,
    result,
    text,
    dependencies,
    isListed: settings.productAt(output.path) !== undefined,
    isGenerated: true,
    isAmongSources: paths.isAmongSources,
    isInConfigSchema: await isMatchedBy(settings.schema, output.path),
  });
  const found = [
    await findUnfilteredOutputs(run),
    loaded.length > 0 ? [] : findUnfilteredNeighbours(output, settings, run),
    read.errors ?? [],
    warnings,
    settings.warnings,
    escalate(diagnostics, options),
    result.diagnostics,
  ];
  const shown = loaded.flatMap((each) => each.warnings);
  report(found.flat(), run, { failOnWarnings: options.failOnWarnings, shown });
  return text;
}

/** After our loader, the plugin has the loader's audience unless it names its own. */
function finderFor(
  config: Config,
  run: CodegenRun,
  loader: LoaderResult | undefined,
): SettingsFinder {
  const inherited = config.audience === undefined ? loader?.audience : undefined;
  const isApiSchema = config.federation && !isSubgraph(config);
  return new SettingsFinder({
    ...run,
    loader: loader?.configs ?? run.loader,
    options: { ...inherited, ...config },
    implied: isApiSchema ? { filter: { preset: 'federation' } } : {},
  });
}

/** What our loader, a preset or codegen's merge has done to the schema. */
function changeOf(read: CodegenSchema, loader: LoaderResult | undefined): Change | undefined {
  if (read.written === undefined) return undefined;
  const change = { original: read.written, hasNewNames: read.mayBeRenamed };
  if (loader === undefined) return change;
  if (read.isAsLoaded) return { ...change, applied: loader.applied };
  // What was added after the loader may have marks too.
  const filter = { ...loader.applied.filter, exclude: undefined, stripDirectives: undefined };
  return { ...change, applied: { ...loader.applied, filter } };
}

/** The schema of one output may be a file that our plugin writes for another. */
async function changeByEarlierOutput(
  read: CodegenSchema,
  files: string[],
  run: CodegenRun,
): Promise<Change | undefined> {
  const [file, ...more] = new PathSet(files);
  if (file === undefined || more.length > 0 || read.sources.length > 1) return undefined;
  const writer = outputsOf(run.config, run.root).find(({ path }) => isSameFile(path, file));
  if (writer === undefined || writer.otherPlugins.length > 0) return undefined;
  const { options } = await settingsOf(writer, run, files);
  return { original: read.sources, applied: options };
}

/** The tree, never the text: `documentTransforms` and presets change only the tree. */
function operationsIn({ location, document, rawSDL = '' }: Types.DocumentFile): Source {
  const name = displayPath(resolve(location ?? ''));
  return document ? { name, document } : { name, body: rawSDL };
}
