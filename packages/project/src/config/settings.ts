import { SdlkitError } from '@sdlkit/core';
import type { BuildOptions, Diagnostic, FilterOptions } from '@sdlkit/core';
import { escalate, failure, warningAt } from '@sdlkit/core/internal';
import type { PathSet } from '../files/paths.ts';
import { pointersTo } from '../sources/pointers.ts';
import type { LoadContext, Pointer } from '../sources/pointers.ts';
import { findConflicts } from './conflicts.ts';
import type { Build } from './conflicts.ts';
import { mergeLayers } from './layers/merge.ts';
import type { Merged } from './layers/merge.ts';
import { audienceOf, entryFor, layersOf } from './layers/of-project.ts';
import { INHERITED } from './layers/selector-lists.ts';
import type { Output, Project } from './load/project.ts';
import type { HostOptions, ProjectOptions } from './options.ts';
import { checkVariables } from './typos/variables.ts';

/** What applies to one build. */
export interface Settings {
  /** The project whose `extensions.sdlkit` applies, with its config file. */
  readonly project: Project | undefined;
  /** The project whose `schema` lies nearest to the sources. Operations are validated against it. */
  readonly nearestProject: Project | undefined;
  readonly audience: string | undefined;
  /** All layers merged. `filter.operations` is still globs: see `buildOptions`. */
  readonly options: ProjectOptions;
  /** The same without the host's layers. */
  readonly configured: ProjectOptions;
  /** These three are from the project that the sources belong to. An audience's `documents` go first. */
  readonly schema: readonly Pointer[];
  readonly documents: readonly Pointer[];
  readonly pluckConfig: Project['pluckConfig'];
  /** The files of `outputs` that a glob must not read back. */
  readonly outputs: PathSet;
  /** Whether something is meant to be hidden, so that the raw file must not be shipped. */
  readonly hides: boolean;
  /** Show these when a schema is emitted. */
  readonly warnings: readonly Diagnostic[];
  /** The entry of `outputs` that writes a file, in any config that was found. */
  productAt(path: string): Product | undefined;
  /**
   * Call this before a schema is emitted; operations alone do not need it. It throws if no audience
   * is named, if settings that were passed over would hide more, or if `warnings` must stop the build.
   */
  assertNoConflicts(): void;
  /** Core's options. `documents` stands in for the project's, where `filter.operations` is `true`. */
  buildOptions(context: LoadContext, documents?: () => Operations): Promise<BuildOptions>;
}

/** A file that `outputs` lists. */
export interface Product extends Output {
  readonly project: Project;
  readonly audience: string | undefined;
  /** The options that the config gives it. */
  readonly configured: ProjectOptions;
}

type Operations = NonNullable<FilterOptions['operations']>;

interface SettingsInput
  extends Omit<Build, 'audience' | 'applied'>, Pick<Settings, 'outputs' | 'warnings'> {
  readonly host: HostOptions;
  /** The host's own layers. */
  readonly hostLayers: readonly ProjectOptions[];
  readonly onlyFormats: boolean;
}

export function settingsFor(input: SettingsInput): Settings {
  const { chosen, owner, host, root } = input;
  const entry = entryFor(chosen, input.output);
  const audience = audienceOf(host, entry, chosen);
  const layers = layersOf(chosen, audience, entry);
  const unsetLists = chosen
    ? layers.flatMap((each) => checkVariables(each, chosen.unsetVariables))
    : [];
  const hostLayers = input.hostLayers.map((options) => ({
    options,
    cwd: root,
    label: 'this build',
  }));
  const configured = mergeLayers(layers).options;
  const merged = mergeLayers([...layers, ...hostLayers]);
  const { options } = merged;

  const applied = [configured, options];
  const conflicts = input.onlyFormats ? [] : findConflicts({ ...input, audience, applied });
  const warnings = [
    ...input.warnings,
    ...merged.warnings,
    ...unsetLists,
    ...nothingToInherit(input),
  ];
  const documents = documentsOf(input, audience);
  const assertNoConflicts = (): void => {
    if (conflicts.length > 0) throw new SdlkitError(conflicts);
    const errors = escalate(warnings, options).filter(({ severity }) => severity === 'error');
    if (errors.length > 0) throw new SdlkitError(errors);
  };
  return {
    project: chosen,
    nearestProject: input.nearest,
    audience,
    options,
    configured,
    schema: owner?.schema ?? [],
    documents,
    pluckConfig: owner?.pluckConfig,
    outputs: input.outputs,
    hides: [options.filter, audience, conflicts[0]].some(Boolean),
    warnings,
    productAt: (path) => productAt(path, input.projects),
    assertNoConflicts,
    buildOptions: (context, own) =>
      withOperations(merged, own ?? documents, owner?.pluckConfig, context),
  };
}

function documentsOf({ chosen, owner }: SettingsInput, audience = ''): readonly Pointer[] {
  return chosen?.audienceDocuments.get(audience) ?? owner?.documents ?? [];
}

function productAt(path: string, projects: readonly Project[]): Product | undefined {
  for (const project of projects) {
    const entry = entryFor(project, path);
    if (entry === undefined) continue;
    const { audience } = entry.options;
    const configured = mergeLayers(layersOf(project, audience, entry)).options;
    return { ...entry, project, audience, configured };
  }
  return undefined;
}

function nothingToInherit({ chosen, host }: SettingsInput): Diagnostic[] {
  if (chosen?.isConfigured || host.configFile === false) return [];
  if (
    !Object.values({ ...host.filter })
      .flat()
      .includes(INHERITED)
  ) {
    return [];
  }
  const message =
    '"..." stands for the selectors of the config, but no config with "extensions.sdlkit" was found. Name it with `configFile` or --config.';
  return [warningAt('filter-lifted', message)];
}

async function withOperations(
  { options: { filter, ...options }, operationsCwd = '' }: Merged,
  documents: readonly Pointer[] | (() => Operations),
  pluckConfig: Pointer['pluckConfig'],
  context: LoadContext,
): Promise<BuildOptions> {
  if (filter === undefined) return options;
  const { operations: wanted, ...rest } = filter;
  if (!wanted) return { ...options, filter: rest };
  // Formatting does without the readers of sources.
  const { loadSources } = await import('../sources/load.ts');
  const from =
    wanted === true
      ? documents
      : pointersTo(wanted, operationsCwd).map((each) => ({ ...each, pluckConfig }));
  const operations =
    typeof from === 'function' ? from() : await loadSources(from, 'operations', context);
  if (operations.length > 0) return { ...options, filter: { ...rest, operations } };
  const place = wanted === true ? '`documents` in the config' : 'its globs';
  throw failure('no-match', `filter.operations found no operations. Check ${place}.`);
}
