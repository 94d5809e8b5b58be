import { resolve } from 'node:path';
import type { PluginFunction, Types } from '@graphql-codegen/plugin-helpers';
import type { SourceFile } from '@sdlkit/core';
import { checkOptions, openSchema, printDiagnostic } from '@sdlkit/core/internal';
import {
  Dependencies,
  displayPath,
  fileText,
  formFor,
  HOST_RULES,
  loadProjects,
  pickOptions,
  projectFor,
  resolveOptions,
} from '@sdlkit/project';
import type { HostOptions } from '@sdlkit/project';
import { print } from 'graphql';
import { withPlainErrors } from './errors.ts';
import { rewriteLikeSchemaAst, SCHEMA_AST_RULES } from './schema-ast.ts';
import type { SchemaAstOptions } from './schema-ast.ts';
import { originalSources } from './sources.ts';

export interface Config extends HostOptions, SchemaAstOptions {}

/**
 * Writes the schema: as SDL, as introspection for a `.json` file, or as a `.ts` or `.js` module.
 *
 * @example
 * generates: { 'dist/public.graphql': { plugins: ['sdlkit/codegen'], config: { minify: true } } }
 */
export const plugin: PluginFunction<Config> = (schema, documents, rootConfig, info) =>
  withPlainErrors(async () => {
    // Root config flows into every plugin, so keys that we do not know are someone else's.
    const rules = { ...HOST_RULES, ...SCHEMA_AST_RULES };
    const config = pickOptions<Config>(rootConfig, rules);
    checkOptions(config, rules);

    const cwd = process.cwd();
    const context = { dependencies: new Dependencies() };
    const outputFile = info?.outputFile ?? '';
    const files = await originalSources(schema, resolve(outputFile), context);
    const project = projectFor(
      await loadProjects(config, cwd, context.dependencies),
      files?.[0] && resolve(files[0].name),
    );
    const layers = [
      ...(project ? [project] : []),
      { options: config.federation ? { filter: { preset: 'federation' as const } } : {}, cwd },
      { options: config, cwd },
    ];
    const options = await resolveOptions(layers, () => documents.map(toSourceFile), context);

    const whole = openSchema(files ?? schema, options);
    for (const warning of whole.warnings) console.warn(`sdlkit: ${printDiagnostic(warning)}`);
    const form = formFor(outputFile, options);
    return fileText(
      outputFile,
      form,
      whole.build(form, (document) => rewriteLikeSchemaAst(document, config)).code,
    );
  });

function toSourceFile({ location, document, rawSDL }: Types.DocumentFile): SourceFile {
  const source = document?.loc?.source;
  // A template cut out of a code file knows the line that it starts on.
  const above = '\n'.repeat((source?.locationOffset.line ?? 1) - 1);
  return {
    name: displayPath(resolve(location ?? '')),
    body: above + (source?.body ?? rawSDL ?? (document ? print(document) : '')),
  };
}
