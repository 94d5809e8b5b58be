import type { SourceFile } from '@sdlkit/core';
import { checkOptions, openSchema } from '@sdlkit/core/internal';
import {
  Dependencies,
  loadSources,
  pointersTo,
  PROJECT_RULES,
  resolveOptions,
} from '@sdlkit/project';
import type { ProjectOptions } from '@sdlkit/project';
import type { DocumentNode } from 'graphql';
import { withPlainErrors } from './errors.ts';

/**
 * A schema loader for codegen. It reads what codegen's own cannot, such as UTF-16, and with
 * options under `sdlkit` it hands every plugin and preset the filtered schema.
 *
 * @example
 * schema: { 'schema/*.graphql': { loader: 'sdlkit/codegen-loader', sdlkit: { filter: { exclude: ['@internal'] } } } }
 */
export default function load(
  pointer: string,
  { cwd = process.cwd(), sdlkit }: { cwd?: string; sdlkit?: ProjectOptions },
): Promise<{ document: DocumentNode; sdlkitFiles: readonly SourceFile[] }> {
  return withPlainErrors(async () => {
    checkOptions(sdlkit ?? {}, PROJECT_RULES);
    const context = { dependencies: new Dependencies() };
    const files = await loadSources(pointersTo(pointer, cwd), 'schema', context);
    const options = await resolveOptions([{ options: sdlkit ?? {}, cwd }], [], context);
    const { code, document } = openSchema(files, options).build('sdl');
    return { document, sdlkitFiles: sdlkit ? [{ name: pointer, body: code }] : files };
  });
}
