// Our keys in a graphql-config file, outside `extensions.sdlkit`.

import { failure } from '@sdlkit/core/internal';
import { isRecord } from '../../values.ts';
import {
  hasOptionsWithoutLoader,
  holdsOptions,
  holdsSection,
  meantAsSection,
  misplaced,
  nearMissOf,
} from './meant.ts';

const PROJECT_KEYS = ['schema', 'documents', 'include', 'exclude', 'extensions', 'projects'];

/** Checks a config, or one project of it. `path` leads to it, as in `projects.api.`. */
export function checkProjectKeys(
  project: Record<string, unknown>,
  path: string,
  file: string,
): void {
  const section = `${path}extensions.sdlkit`;
  const { schema, extensions, projects } = project;
  // A promise has no keys of its own, so it would pass for a project without settings.
  if (
    [project, extensions, projects].filter(isRecord).some(({ then }) => typeof then === 'function')
  ) {
    const message = `A promise stands on the way to "${section}". Put "await" before the call that makes it.`;
    throw failure('invalid-config', message, { file });
  }
  if (hasOptionsWithoutLoader(schema)) {
    const message = `sdlkit reads no options of its own under "${path}schema". Move them to "${section}".`;
    throw failure('unknown-option', message, { file });
  }
  for (const [key, value] of Object.entries(project)) {
    if (PROJECT_KEYS.includes(key)) continue;
    const meant = meantAsProjectKey(key, value);
    if (meant) throw misplaced(path + key, path + meant, { file });
  }

  if (Array.isArray(extensions) && extensions.some(holdsSection)) {
    throw failure('invalid-config', `"${path}extensions" must be an object, not a list.`, { file });
  }
  if (!isRecord(extensions)) return;
  for (const [key, value] of Object.entries(extensions)) {
    if (key === 'sdlkit') continue;
    const meant = meantAsSection(key, value, section);
    if (meant) throw misplaced(`${path}extensions.${key}`, meant, { file });
    // Indented one step too far, our section lands in the one above it.
    if (isRecord(value) && holdsOptions(value.sdlkit)) {
      throw misplaced(`${path}extensions.${key}.sdlkit`, section, { file });
    }
  }
}

/** Throws if a config with `projects` has our section outside all of them. */
export function checkProjectsKey(
  { projects, extensions }: Record<string, unknown>,
  file: string,
): void {
  if (typeof projects !== 'object' || projects === null) return;
  // Beside `projects`, graphql-config ignores `extensions`. Ignoring a filter would publish what it hides.
  if (isRecord(extensions) && extensions.sdlkit) {
    const message =
      '`extensions.sdlkit` stands beside `projects`. Move it into each project that it is for.';
    throw failure('invalid-config', message, { file });
  }
  // Indented one step too little, the settings of a project look like another project.
  for (const [name, project] of Object.entries(projects)) {
    if (!isRecord(project)) continue;
    const isExtensions = name === 'extensions' && 'sdlkit' in project;
    const isSection = name === 'sdlkit' && !project.schema;
    if (!isExtensions && !isSection) continue;
    const message = `"projects.${name}" is read as a project of that name. Move it into the project that it is for.`;
    throw failure('invalid-config', message, { file });
  }
}

function meantAsProjectKey(key: string, value: unknown): string | undefined {
  const meant =
    nearMissOf(key, ['extensions', 'projects']) ?? meantAsSection(key, value, 'extensions.sdlkit');
  if (meant || !holdsSection(value)) return meant;
  return 'sdlkit' in value ? 'extensions' : 'projects';
}
