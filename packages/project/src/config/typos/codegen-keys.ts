// Our keys in the wrong place of codegen's config.

import { failure, OPTIONS } from '@sdlkit/core/internal';
import { isRecord } from '../../values.ts';
import {
  hasOptionsWithoutLoader,
  holdsFilter,
  meantAsFilterKey,
  meantAsSection,
  misplaced,
  nearMissOf,
} from './meant.ts';

/** For each place, the key that a key there was meant to be. */
const PLACES = {
  /** The `config` of the plugin. */
  codegen(key: string, value: unknown): string | undefined {
    const ours = Object.keys(OPTIONS.codegen);
    if (ours.includes(key)) return undefined;
    if (nearMissOf(key, ['sdlkit'])) {
      const message = `In codegen's "config", the options of sdlkit do not go under "${key}". Move them up one level.`;
      throw failure('unknown-option', message);
    }
    if (key === 'config' && holdsFilter(value)) {
      const message = `The options of sdlkit stand directly under the plugin's name, and not under another "config". Move them up one level.`;
      throw failure('unknown-option', message);
    }
    // A word of four letters is one letter away from too many others.
    const longNames = ours.filter((name) => name.length > 4);
    return meantAsFilterKey(key, value) ?? nearMissOf(key, longNames);
  },
  /** The options beside our loader. Ours go under `sdlkit`. */
  'codegen-loader'(key: string, value: unknown): string | undefined {
    return key === 'sdlkit' ? undefined : meantAsSection(key, value, 'sdlkit');
  },
  /** A level of the file above `config`. */
  'codegen-config'(key: string, value: unknown): string | undefined {
    if (key === 'schema' && hasOptionsWithoutLoader(value)) {
      const message = `Only sdlkit's loader reads options under "schema". Add "loader: sdlkit/codegen-loader" there, or move them to "config".`;
      throw failure('unknown-option', message);
    }
    if (key === 'presetConfig' && holdsFilter(value)) return 'config';
    return meantAsSection(key, value, 'config');
  },
};

/** Throws if an object that other tools also read has a key that was meant for us. */
export function checkSharedKeys(
  options: object,
  place: 'codegen' | 'codegen-loader' | 'codegen-config',
): void {
  for (const [key, value] of Object.entries(options)) {
    if (value === undefined) continue;
    const meant = PLACES[place](key, value);
    if (meant) throw misplaced(key, meant);
  }
}

/** Whether a file is codegen's config, with a filter or an audience that only codegen applies. */
export function isCodegenConfigWithFilter(content: unknown): boolean {
  const hides = (value: unknown): boolean => {
    if (typeof value !== 'object' || value === null) return false;
    return ['filter', 'audience'].some((key) => key in value) || Object.values(value).some(hides);
  };
  return isRecord(content) && hides(content.generates);
}
