// codegen gives a plugin its root `config`, merged with that of the output.

import type { Diagnostic } from '@sdlkit/core';
import { checkOptions, failure, OPTIONS, warningAt } from '@sdlkit/core/internal';
import {
  checkSharedKeys,
  isRecord,
  pickOptions,
  replaceFilter,
  SettingsFinder,
} from '@sdlkit/project';
import type { HostOptions, Settings } from '@sdlkit/project';
import type { CodegenRun } from './config-file.ts';
import { outputsOf, recordOf } from './outputs.ts';
import type { CodegenOutput } from './outputs.ts';
import type { SchemaAstOptions } from './schema-ast.ts';

/** The `config` of the plugin: the build options, `audience`, and the options of schema-ast. */
export interface Config extends HostOptions, SchemaAstOptions {}

const FRAGMENT_MATCHER_OPTIONS = [
  'apolloClientVersion',
  'useExplicitTyping',
  'module',
  'deterministic',
];

/** Our keys of the merged `config`. An output's `filter` has replaced the root's, whose selectors `"..."` stands for. */
export function readOptions(
  merged: object,
  run: CodegenRun,
): { config: Config; warnings: Diagnostic[] } {
  checkSharedKeys(merged, 'codegen');
  const config = pickOptions<Config>(merged, OPTIONS.codegen);
  checkOptions(config, OPTIONS.codegen);
  const inherited = recordOf(run.config?.config).filter;
  if (!isRecord(inherited)) return { config, warnings: [] };

  // An output can also replace it with `filter: undefined`.
  const { filter, lifted } = replaceFilter(inherited, { ...config.filter });
  if (config.filter) config.filter = filter;
  const message = `The filter of this output replaces that of codegen's root "config", and lifts its ${lifted.join(' and ')}. Put "..." in each list to keep the root's selectors, or use audiences.`;
  return { config, warnings: lifted.length > 0 ? [warningAt('filter-lifted', message)] : [] };
}

/** The settings that our plugin has, or would have, for another output of this run. */
export function settingsOf(
  output: CodegenOutput,
  run: CodegenRun,
  sources: string[],
): Promise<Settings> {
  const merged = { ...recordOf(run.config?.config), ...output.options };
  const options = pickOptions<HostOptions>(merged, OPTIONS.host);
  return new SettingsFinder({ ...run, options }).find({ sources, output: output.path });
}

/** Where we cannot see the root `config`, a `"..."` that was meant for it would silently drop its selectors. */
export function assertCanInherit(
  { filter = {} }: Config,
  settings: Settings,
  run: CodegenRun,
): void {
  if (run.config) return;
  const configured = recordOf(settings.configured.filter);
  for (const [key, list] of Object.entries(filter)) {
    if (!Array.isArray(list) || !list.includes('...') || configured[key]) continue;
    const message = `"..." in filter.${key} has nothing to inherit. When a program calls codegen, as with generate(), sdlkit cannot see its root "config". Write out the selectors, or use an audience.`;
    throw failure('invalid-option', message);
  }
}

/** fragment-matcher writes `{ possibleTypes }`, and we write the map alone. An app would import `undefined`. */
export function assertNotFragmentMatcher(
  merged: object,
  output: CodegenOutput,
  run: CodegenRun,
): void {
  const options = recordOf(merged);
  if (options.output !== 'possibleTypes' && output.otherPlugins.length > 0) return;
  // A key of the root `config` may be meant for another plugin, or for another form.
  const hasOthers = outputsOf(run.config, run.root).some((each) => each.otherPlugins.length > 0);
  const isAllOurs = options.output === 'possibleTypes' && !hasOthers;
  const ours = isAllOurs ? options : output.options;
  const names = FRAGMENT_MATCHER_OPTIONS.filter((key) => key in ours);
  if (names.length === 0) return;
  const message = `sdlkit does not read fragment-matcher's ${names.join(' and ')}. Set only output: 'possibleTypes'. The file then holds the map itself, and not { possibleTypes }, so write new InMemoryCache({ possibleTypes }) with its default export.`;
  throw failure('unknown-option', message);
}
