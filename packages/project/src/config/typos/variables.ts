// An environment variable that is not set leaves `undefined` in a config.

import { SdlkitError } from '@sdlkit/core';
import type { Diagnostic } from '@sdlkit/core';
import { checkOptions, failure, OPTIONS, warningAt } from '@sdlkit/core/internal';
import type { Dependencies } from '../../files/dependencies.ts';
import { readText } from '../../files/read.ts';
import type { Layer } from '../layers/layer.ts';
import { LISTS } from '../layers/selector-lists.ts';

export interface UnsetVariables {
  /** The variables that a config reads, and that have no value. */
  readonly names: readonly string[];
  /** Whether it is certain that the word `undefined` in a value comes from one of them. */
  readonly explainUndefined: boolean;
}

/** Takes what loading a config has read. */
export function findUnsetVariables({
  variables,
  files,
  isCacheable,
}: Dependencies): UnsetVariables {
  // A script may have set a variable itself, as with dotenv.
  const names = [...variables.keys()].filter((name) => !process.env[name]);
  if (names.length === 0 || !isCacheable) return { names, explainUndefined: false };
  const inputs = [...variables.values(), ...[...files].map((path) => readText(path).text)];
  return { names, explainUndefined: !inputs.some((text) => text?.includes('undefined')) };
}

/** Checks `extensions.sdlkit`. A value of the wrong type often comes from a variable that is not set. */
export function checkSection(options: unknown, file: string, { names }: UnsetVariables): void {
  try {
    checkOptions(options, OPTIONS.config, file);
  } catch (error) {
    if (!(error instanceof SdlkitError) || names.length === 0) throw error;
    const explained = error.diagnostics.map((each) => {
      if (each.code !== 'invalid-option') return each;
      return {
        ...each,
        message: `${each.message} The config reads ${names.join(' and ')}, which is not set.`,
      };
    });
    throw new SdlkitError(explained);
  }
}

/** Throws if a selector is known to lack a variable. Returns warnings of lists that may lack one. */
export function checkVariables({ options, position }: Layer, unset: UnsetVariables): Diagnostic[] {
  if (unset.names.length === 0) return [];
  const lists = Object.entries({ ...options.filter }).filter(([key]) => LISTS.includes(key));
  const texts = lists
    .map(([, list]) => list)
    .flat(2)
    .filter((item) => typeof item === 'string');
  const broken = texts.find((text) => text.includes('undefined'));
  if (broken && unset.explainUndefined) {
    const message = `The selector '${broken}' cannot work: a variable that it uses is not set. Set ${unset.names.join(' or ')}.`;
    throw failure('unset-variable', message, position);
  }
  // `exclude: process.env.HIDE?.split(',')` may be optional on purpose.
  return lists
    .filter(([key, list]) => key !== 'keep' && !list)
    .map(([key]) => {
      const message = `filter.${key} is undefined, and the config reads ${unset.names.join(' and ')}, which is not set. Set it, or leave the key out.`;
      return warningAt('unset-variable', message, position);
    });
}
