import { SdlkitError } from '@sdlkit/core';
import type { BuildOptions, Diagnostic, FilterOptions } from '@sdlkit/core';
import { closest, didYouMean, failure } from '@sdlkit/core/internal';
import { displayPath } from '../files/read.ts';
import { realPath } from '../files/write.ts';
import type { LoadContext, Pointer } from '../sources/pointers.ts';
import { hasAudience } from './choose.ts';
import type { Choice } from './choose.ts';
import { assertNoUnsetVariable, doubt, hiddenOnlyBy, outputsLike } from './doubts.ts';
import { mergeLayers } from './layers.ts';
import type { Layer, Merged } from './layers.ts';
import type { HostOptions, ProjectOptions } from './options.ts';
import { describeProject } from './project.ts';
import type { Output, Project } from './project.ts';

/** What applies to one build. */
export interface Settings {
  /** The project whose `extensions.sdlkit` applies, with its config file. */
  readonly project: Project | undefined;
  readonly audience: string | undefined;
  /** All layers merged. `filter.operations` is still globs: see `buildOptions`. */
  readonly options: ProjectOptions;
  /** The `schema` and `documents` of the project that the sources belong to. */
  readonly schema: readonly Pointer[];
  readonly documents: readonly Pointer[];
  /** The real paths of the files that `outputs` writes, which no glob may read back. */
  readonly outputs: ReadonlySet<string>;
  /** Whether something is meant to be hidden, so that the raw file must not be shipped. */
  readonly hides: boolean;
  /**
   * Call this before a schema is emitted; operations alone do not need it. It throws if no audience
   * is named, or if settings that were passed over would hide more. It returns warnings to show.
   */
  confirm(): readonly Diagnostic[];
  /** Core's options. `documents` stands in for the project's, where `filter.operations` is `true`. */
  buildOptions(context: LoadContext, documents?: () => Operations): Promise<BuildOptions>;
}

type Operations = NonNullable<FilterOptions['operations']>;

export interface SettingsInput extends Choice {
  readonly options: HostOptions;
  /** The host's own layers. */
  readonly layers: readonly Layer[];
  /** The absolute path of the file that is to be written. */
  readonly output: string | undefined;
  readonly projects: readonly Project[];
}

export function settingsFor(input: SettingsInput): Settings {
  const { chosen, owner, options: host, output } = input;
  const entry = entryFor(chosen, output);
  const audience = audienceOf(host, entry, chosen);
  const configured = chosen ? layersOf(chosen, audience, entry) : [];
  for (const layer of configured) assertNoUnsetVariable(layer, chosen?.unsetVariables ?? []);
  for (const layer of input.layers) assertNoUnsetVariable(layer, []);
  const merged = mergeLayers([...configured, ...input.layers]);
  const doubts = findDoubts(input, audience, [mergeLayers(configured).options, merged.options]);
  const documents = owner?.documents ?? [];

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
    confirm() {
      if (doubts.length > 0) throw new SdlkitError(doubts);
      if (!merged.options.strict || merged.warnings.length === 0) return merged.warnings;
      throw new SdlkitError(merged.warnings.map((each) => ({ ...each, severity: 'error' })));
    },
    buildOptions: (context, own) => withOperations(merged, own ?? documents, context),
  };
}

export function entryFor(
  project: Project | undefined,
  output: string | undefined,
): Output | undefined {
  const real = output && realPath(output);
  return (
    project?.outputs.find(({ target }) => target === output) ??
    project?.outputs.find(({ realTarget }) => realTarget === real)
  );
}

function audienceOf(
  host: HostOptions,
  entry: Output | undefined,
  project: Project | undefined,
): string | undefined {
  const listed = entry?.options.audience;
  const name = host.audience ?? listed;
  if (name === undefined) return undefined;
  const refuse = (code: string, message: string): never => {
    throw new SdlkitError([doubt(code, message, project)]);
  };
  if (entry && listed !== undefined && listed !== name) {
    refuse(
      'conflicting-settings',
      `"outputs" says that ${displayPath(entry.target)} is for the audience "${listed}", not "${name}". Write to another file.`,
    );
  }
  if (project && hasAudience(project, name)) return name;
  const names = Object.keys(project?.options.audiences ?? {});
  const advice =
    names.length > 0
      ? `${didYouMean(closest(name, names))} The audiences are: ${names.join(', ')}.`
      : project
        ? ` The config has no "extensions.sdlkit.audiences"${project.name === 'default' ? '' : ` in the project "${project.name}"`}.`
        : host.configFile === false
          ? ' Audiences are defined in a config file, and reading one is turned off.'
          : ' No graphql-config file with audiences was found. Name one with `configFile` or --config.';
  return refuse('unknown-audience', `There is no audience "${name}".${advice}`);
}

function layersOf(
  project: Project,
  audience: string | undefined,
  entry: Output | undefined,
): Layer[] {
  const place = { cwd: project.cwd, file: displayPath(project.config) };
  const layers: Layer[] = [{ ...place, options: project.options, label: 'the config' }];
  if (audience !== undefined && hasAudience(project, audience)) {
    const options = project.options.audiences?.[audience] ?? {};
    layers.push({ ...place, options, label: `the audience "${audience}"`, isAudience: true });
  }
  if (entry) {
    layers.push({
      ...place,
      options: entry.options,
      label: `the output ${displayPath(entry.target)}`,
    });
  }
  return layers;
}

/** `applied` holds the options without and with the host's layers. Either may cover a rival. */
function findDoubts(
  { chosen, rivals, undecided, output, projects }: SettingsInput,
  audience: string | undefined,
  applied: readonly ProjectOptions[],
): Diagnostic[] {
  const audiencesOf = (project?: Project): string[] =>
    Object.keys(project?.options.audiences ?? {});
  if (undecided.length > 0) {
    const names = undecided.map(({ name }) => name).join(', ');
    const message = `It is not clear which project of the config applies. Name one with the "project" option: ${names}.`;
    return [doubt('invalid-config', message, undecided[0])];
  }
  if (audience === undefined && audiencesOf(chosen).length > 0) {
    const entry = entryFor(chosen, output);
    const how = entry
      ? `in the entry of "outputs" for ${displayPath(entry.target)}`
      : 'with the "audience" option or --audience';
    const message = `Say who this schema is for, ${how}. The audiences are: ${audiencesOf(chosen).join(', ')}.`;
    return [doubt('audience-required', message, chosen)];
  }

  const extraOf = (project: Project, entry: Output | undefined): string | undefined => {
    const name = entry?.options.audience ?? audience;
    if (name === undefined && audiencesOf(project).length > 0) return 'it has audiences';
    const { options } = mergeLayers(layersOf(project, name, entry));
    const extras = applied.map((each) => hiddenOnlyBy(options, each));
    return extras.includes(undefined) ? undefined : extras.at(-1);
  };
  const doubts: Diagnostic[] = [];
  const used = chosen ? describeProject(chosen) : 'no config';
  for (const rival of rivals) {
    const extra = extraOf(rival, entryFor(rival, output));
    if (extra === undefined) continue;
    const option =
      rival.config === chosen?.config ? '`project` or --project' : '`configFile` or --config';
    const message = `This build would use ${used}, but ${describeProject(rival)} also applies, and hides more (${extra}). Say which one is meant, with ${option}.`;
    doubts.push(doubt('conflicting-settings', message, rival));
  }
  if (output === undefined) return doubts;

  const own = entryFor(chosen, output);
  for (const project of projects) {
    const same = project.outputs.filter(({ realTarget }) => realTarget === realPath(output));
    // Who names an audience has said what the file is for.
    const isUnlisted =
      !own && audience === undefined && (project === chosen || rivals.includes(project));
    for (const entry of new Set([...same, ...(isUnlisted ? outputsLike(output, project) : [])])) {
      const extra = entry === own ? undefined : extraOf(project, entry);
      if (extra === undefined || (same.includes(entry) && doubts.length > 0)) continue;
      const message = `This build would write ${displayPath(output)} with ${used}, but ${describeProject(project)} lists ${displayPath(entry.target)} in "outputs", and hides more there (${extra}). Check the path, or give each file one entry of its own.`;
      doubts.push(doubt('conflicting-settings', message, project));
    }
  }
  return doubts;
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
