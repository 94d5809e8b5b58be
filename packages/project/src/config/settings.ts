import { SdlkitError } from '@sdlkit/core';
import type { BuildOptions, Diagnostic, FilterOptions } from '@sdlkit/core';
import { failure } from '@sdlkit/core/internal';
import { realPath } from '../files/write.ts';
import type { LoadContext, Pointer } from '../sources/pointers.ts';
import { findDoubts } from './doubts.ts';
import type { Situation } from './doubts.ts';
import { audienceOf, entryFor, layersOf } from './project-layers.ts';
import { mergeLayers } from './layers.ts';
import type { Layer, Merged } from './layers.ts';
import type { HostOptions, ProjectOptions } from './options.ts';
import type { Output, Project } from './project.ts';
import { assertNoUnsetVariable, findUnsetLists } from './variables.ts';

/** What applies to one build. */
export interface Settings {
  /** The project whose `extensions.sdlkit` applies, with its config file. */
  readonly project: Project | undefined;
  readonly audience: string | undefined;
  /** All layers merged. `filter.operations` is still globs: see `buildOptions`. */
  readonly options: ProjectOptions;
  /** The `schema` and `documents` of the project that the sources belong to. */
  readonly schema: readonly Pointer[];
  /** If the audience has `documents` of its own, they take the place of the project's. */
  readonly documents: readonly Pointer[];
  readonly pluckConfig: Project['pluckConfig'];
  /** The entry of `outputs` that writes a file, in any config that was found. */
  productAt(path: string): Product | undefined;
  /** Show these when a schema is emitted. */
  readonly warnings: readonly Diagnostic[];
  /**
   * Call this before a schema is emitted; operations alone do not need it. It throws if no audience
   * is named, if settings that were passed over would hide more, or if `warnings` must stop the build.
   */
  assertNoConflicts(): void;
  /** The real paths of the files that `outputs` writes, which no glob may read back. */
  readonly outputs: ReadonlySet<string>;
  /** Whether something is meant to be hidden, so that the raw file must not be shipped. */
  readonly hides: boolean;
  /** @deprecated Use `assertNoConflicts` and `warnings`. */
  confirm(): readonly Diagnostic[];
  /** Core's options. `documents` stands in for the project's, where `filter.operations` is `true`. */
  buildOptions(context: LoadContext, documents?: () => Operations): Promise<BuildOptions>;
}

/** A file that `outputs` lists. */
export interface Product extends Output {
  readonly project: Project;
  readonly audience: string | undefined;
}

type Operations = NonNullable<FilterOptions['operations']>;

export interface SettingsInput extends Situation {
  readonly options: HostOptions;
  /** The host's own layers. */
  readonly layers: readonly Layer[];
}

export function settingsFor(input: SettingsInput): Settings {
  const { chosen, owner, options: host, output } = input;
  const entry = entryFor(chosen, output);
  const audience = audienceOf(host, entry, chosen);
  const configured = chosen ? layersOf(chosen, audience, entry) : [];
  const unset = chosen?.unsetVariables ?? [];
  for (const layer of configured) assertNoUnsetVariable(layer, unset);
  for (const layer of input.layers) assertNoUnsetVariable(layer, []);
  const merged = mergeLayers([...configured, ...input.layers]);
  const doubts = findDoubts(input, audience, [mergeLayers(configured).options, merged.options]);
  const warnings = [
    ...merged.warnings,
    ...configured.flatMap((layer) => findUnsetLists(layer, unset)),
    ...(chosen?.isConfigured || host.configFile === false ? [] : nothingToInherit(host)),
  ];
  const documents = chosen?.audienceDocuments.get(audience ?? '') ?? owner?.documents ?? [];
  const assertNoConflicts = (): void => {
    if (doubts.length > 0) throw new SdlkitError(doubts);
    if (!merged.options.strict || warnings.length === 0) return;
    throw new SdlkitError(warnings.map((each) => ({ ...each, severity: 'error' })));
  };
  const products = input.projects.flatMap((project) =>
    project.outputs.map((each) => ({ ...each, project, audience: each.options.audience })),
  );

  return {
    project: chosen,
    audience,
    options: merged.options,
    schema: owner?.schema ?? [],
    documents,
    outputs: new Set(
      input.projects.flatMap(({ outputs }) => outputs.map((each) => each.realTarget)),
    ),
    hides: Boolean(merged.options.filter ?? audience) || doubts.length > 0,
    pluckConfig: owner?.pluckConfig,
    productAt: (path) => products.find(({ realTarget }) => realTarget === realPath(path)),
    warnings,
    assertNoConflicts,
    confirm() {
      assertNoConflicts();
      return warnings;
    },
    buildOptions: (context, own) => withOperations(merged, own ?? documents, context),
  };
}

function nothingToInherit({ filter = {} }: HostOptions): Diagnostic[] {
  if (!Object.values(filter).flat().includes('...')) return [];
  const message =
    '"..." stands for the selectors of the config, but no config with "extensions.sdlkit" was found. Name it with `configFile` or --config.';
  return [{ severity: 'warning', code: 'filter-lifted', message }];
}

async function withOperations(
  { options: { filter, ...options }, operationsCwd = '' }: Merged,
  documents: readonly Pointer[] | (() => Operations),
  context: LoadContext,
): Promise<BuildOptions> {
  if (filter === undefined) return options;
  const { operations: wanted, ...rest } = filter;
  if (!wanted) return { ...options, filter: rest };
  // The loaders need graphql, which formatting does without.
  const { loadSources } = await import('../sources/load.ts');
  const from =
    wanted === true
      ? documents
      : [wanted].flat().map((pattern) => ({ pattern, cwd: operationsCwd }));
  const operations =
    typeof from === 'function' ? from() : await loadSources(from, 'operations', context);
  if (operations.length > 0) return { ...options, filter: { ...rest, operations } };
  const place = wanted === true ? '`documents` in the config' : 'its globs';
  throw failure('no-match', `filter.operations found no operations. Check ${place}.`);
}
