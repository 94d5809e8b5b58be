import { resolve } from 'node:path';
import type { PluginFunction, Types } from '@graphql-codegen/plugin-helpers';
import { compile } from '@sdlkit/core';
import type { Source } from '@sdlkit/core';
import { checkOptions, failure, OPTIONS } from '@sdlkit/core/internal';
import {
  assertMayOverwrite,
  checkSharedKeys,
  Dependencies,
  displayPath,
  fileText,
  formFor,
  pickOptions,
  SettingsFinder,
} from '@sdlkit/project';
import type { HostOptions } from '@sdlkit/project';
import { checkLevels } from './codegen-config.ts';
import { optionsAfterChange } from './filter-again.ts';
import { readHanded } from './handed.ts';
import type { Handed } from './handed.ts';
import { importRules } from './imports.ts';
import type { ImportOptions } from './imports.ts';
import { findPaths } from './paths.ts';
import type { Paths } from './paths.ts';
import { showWarnings, withPlainErrors } from './report.ts';
import { afterRootFilter } from './root-filter.ts';
import { codegenRun } from './run.ts';
import { isFederationSpec, isSubgraph, rewriteLikeSchemaAst } from './schema-ast.ts';
import type { SchemaAstOptions } from './schema-ast.ts';
import { codegenSources } from './sources.ts';
import { findDroppedText } from './templates.ts';

/** The `config` of the plugin: the build options, `audience`, and the options of schema-ast. */
export interface Config extends HostOptions, SchemaAstOptions {}

/**
 * Writes the schema: as SDL, as introspection for a `.json` file, or as a `.ts` or `.js` module.
 *
 * @example
 * generates: { 'dist/public.graphql': { plugins: ['sdlkit/codegen'], config: { audience: 'public' } } }
 */
export const plugin: PluginFunction<Config> = (schema, documents, shared, info) =>
  withPlainErrors(async () => {
    // Root config flows into every plugin, so keys that we do not know are someone else's.
    checkSharedKeys(shared, 'codegen');
    const config = pickOptions<Config>(shared, OPTIONS.codegen);
    checkOptions(config, OPTIONS.codegen);
    const run = await codegenRun();
    checkLevels(run.config);
    const { filter, warnings: lifted } = afterRootFilter(config.filter, run.config);

    const file = info?.outputFile ?? '';
    const output = file ? resolve(run.root, file) : undefined;
    const sources = codegenSources(schema);
    const loaded = sources.flatMap(({ sdlkit }) => sdlkit ?? []);
    const loader = sources.length === 1 ? loaded[0] : undefined;
    const paths = await findPaths(run, output, sources, documents);
    const finder = new SettingsFinder({
      root: run.root,
      startedWith: run.startedWith,
      options: { ...(config.audience === undefined && loader?.audience), ...config, filter },
      implied: config.federation && !isSubgraph(config) ? { filter: { preset: 'federation' } } : {},
    });
    const dependencies = new Dependencies();
    const { outputs } = await finder.find({ sources: paths.schema, output });
    const context = { dependencies, outputs, ...importRules(shared as ImportOptions) };
    const handed = await readHanded(schema, {
      context,
      patterns: paths.patterns,
      hasCustomLoader: paths.hasCustomLoader,
      isOutput: (path) => paths.isOutput(path, outputs),
      ignoresDescriptions: config.commentDescriptions === true,
      keepsAdded: (name) => !config.federation || isSubgraph(config) || !isFederationSpec(name),
    });

    const read = [...new Set([...paths.schema, ...dependencies.files])];
    if (output) assertMayWrite(output, paths, handed, dependencies);
    const settings = await finder.find({ sources: read, output });
    const doubts = settings.confirm();
    const given = await settings.buildOptions(context, () => documents.map(operationsIn));
    const options = optionsAfterChange(given, handed, loader?.applied ?? {});
    const dropped = await findDroppedText(sources, context);
    const result = compile([...handed.sources, ...dropped], {
      ...options,
      allowPartial: isSubgraph(config),
    });
    const form = formFor(file, options);
    const code = result.print({
      output: form,
      commentDescriptions: config.commentDescriptions,
      rewrite: (document) => rewriteLikeSchemaAst(document, config),
    });

    const shown = loaded.flatMap(({ warnings }) => warnings);
    showWarnings([...lifted, ...doubts, ...result.diagnostics], shown);
    return fileText(file, form, code);
  });

function assertMayWrite(
  output: string,
  paths: Paths,
  { sources, written, stale }: Handed,
  dependencies: Dependencies,
): void {
  for (const path of paths.certain) dependencies.files.add(path);
  assertMayOverwrite(output, {
    dependencies,
    sources: written ?? sources,
    isAmongSources: paths.matchesOutput,
  });
  if (stale === undefined) return;
  const { file, coordinate } = stale;
  const message = `codegen has read this output back as a source, and has taken "${coordinate}" from it. Add "!${file}" to "schema".`;
  throw failure('output-is-input', message, { file });
}

/** The tree, never the text: `documentTransforms` and presets change only the tree. */
function operationsIn({ location, document, rawSDL = '' }: Types.DocumentFile): Source {
  const name = displayPath(resolve(location ?? ''));
  return document ? { name, document } : { name, body: rawSDL };
}
