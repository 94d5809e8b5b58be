import { closest, didYouMean, failure } from '@sdlkit/core/internal';
import { isSameFile } from '../../files/paths.ts';
import { displayPath } from '../../files/read.ts';
import { audiencesOf } from '../load/project.ts';
import type { Output, Project } from '../load/project.ts';
import type { HostOptions } from '../options.ts';
import type { Layer } from './layer.ts';

/** The entry of `outputs` for a file, by any path that leads to it. */
export function entryFor(
  project: Project | undefined,
  path: string | undefined,
): Output | undefined {
  if (project === undefined || path === undefined) return undefined;
  const entries = project.outputs.filter(({ target }) => isSameFile(target, path));
  return entries.find(({ target }) => target === path) ?? entries[0];
}

/** The audience that the host or the output names. It must be one of the project's. */
export function audienceOf(
  host: HostOptions,
  entry: Output | undefined,
  project: Project | undefined,
): string | undefined {
  const { audience: name = entry?.options.audience } = host;
  if (name === undefined) return undefined;
  const position = project && { file: displayPath(project.config) };
  if (entry?.options.audience !== undefined && entry.options.audience !== name) {
    const message = `"outputs" says that ${displayPath(entry.target)} is for the audience "${entry.options.audience}", not "${name}". Write to another file.`;
    throw failure('conflicting-settings', message, position);
  }
  if (audiencesOf(project).includes(name)) return name;
  const message = `There is no audience "${name}".${whyUnknown(name, host, project)}`;
  throw failure('unknown-audience', message, position);
}

/** The layers that a config gives: its shared options, the audience, and the entry of `outputs`. */
export function layersOf(
  project: Project | undefined,
  audience: string | undefined,
  entry: Output | undefined,
): Layer[] {
  if (project === undefined) return [];
  const place = { cwd: project.cwd, position: { file: displayPath(project.config) } };
  const layers: Layer[] = [{ ...place, options: project.options, label: 'the config' }];
  if (audience !== undefined && audiencesOf(project).includes(audience)) {
    const options = { ...project.options.audiences?.[audience] };
    layers.push({ ...place, options, label: `the audience "${audience}"`, isAudience: true });
  }
  if (entry) {
    const label = `the output ${displayPath(entry.target)}`;
    layers.push({ ...place, options: entry.options, label });
  }
  return layers;
}

function whyUnknown(name: string, host: HostOptions, project: Project | undefined): string {
  if (host.configFile === false) {
    return ' Audiences are defined in a config file, and reading one is turned off.';
  }
  if (project === undefined) {
    return ' No graphql-config file with audiences was found. Name one with `configFile` or --config.';
  }
  const names = audiencesOf(project);
  if (names.length > 0) {
    return `${didYouMean(closest(name, names))} The audiences are: ${names.join(', ')}.`;
  }
  const where = project.name === 'default' ? '' : ` in the project "${project.name}"`;
  return ` The config has no "extensions.sdlkit.audiences"${where}.`;
}
