import { closest, didYouMean, failure } from '@sdlkit/core/internal';
import { displayPath } from '../files/read.ts';
import { realPath } from '../files/write.ts';
import { hasAudience } from './choose.ts';
import type { Layer } from './layers.ts';
import type { HostOptions } from './options.ts';
import type { Output, Project } from './project.ts';

/** The entry of `outputs` for a file, by any path that leads to it. */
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

/** The audience that the host or the output names. It must be one of the project's. */
export function audienceOf(
  host: HostOptions,
  entry: Output | undefined,
  project: Project | undefined,
): string | undefined {
  const listed = entry?.options.audience;
  const name = host.audience ?? listed;
  if (name === undefined) return undefined;
  const refuse = (code: string, message: string): never => {
    throw failure(code, message, project && { file: displayPath(project.config) });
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

/** The layers that a config gives: its shared options, the audience, and the entry of `outputs`. */
export function layersOf(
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
