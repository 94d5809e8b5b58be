import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { checkOptions, failure, OPTIONS } from '@sdlkit/core/internal';
import { GRAPHQL_FILE, statOf } from '@sdlkit/project';
import type { RollupOptions } from '@sdlkit/project';
import { createFilter } from 'vite';
import type { FilterPattern } from 'vite';

/** The options of the Vite plugin. */
export interface Options extends RollupOptions {
  /** Only handle the GraphQL files that match. Selectors go in `filter`. Default: all. */
  include?: FilterPattern | undefined;
  /** Leave the files that match to other plugins. Selectors go in `filter`. */
  exclude?: FilterPattern | undefined;
}

const DIRECTIVE_SELECTOR = /^!?@[\w*]+(?:\(.*\))?$/s;
const COORDINATE_SELECTOR = /^!?[\w*]+(?:\.[\w*]+(?:\([\w*]+:\))?)?$/;
/** Patterns that are spelt like selectors, and that people write for every plugin. */
const USUAL_PATTERN =
  /^(?:\*+|\*\.\*|node_modules|dist)$|\.(?:[cm]?[jt]sx?|json|css|html|vue|svelte)$/;

const PATTERNS = {
  expected: 'a file pattern, or a list of them (selectors go in "filter")',
  accepts: (value: unknown): boolean =>
    [value]
      .flat()
      .every(
        (item) =>
          item instanceof RegExp || (typeof item === 'string' && !DIRECTIVE_SELECTOR.test(item)),
      ),
};

export function checkViteOptions(options: Options): void {
  checkOptions(options, { ...OPTIONS.rollup, include: PATTERNS, exclude: PATTERNS });
}

/** Which files are ours. A selector here would be taken for a file pattern, and would hide nothing. */
export function fileFilter(options: Options, root: string): (path: string) => boolean {
  for (const key of ['include', 'exclude'] as const) {
    const selector = [options[key]].flat().find((item) => isSelector(item, root));
    if (selector === undefined) continue;
    throw failure(
      'invalid-option',
      `Option "${key}" takes file patterns, and "${selector}" matches no file. Selectors go in "filter": { filter: { ${key}: ["${selector}"] } }.`,
    );
  }
  return createFilter(options.include, options.exclude, { resolve: root });
}

/** `schema.*` could be either. It is a file pattern if it matches a file. */
function isSelector(pattern: unknown, root: string): boolean {
  if (typeof pattern !== 'string' || !COORDINATE_SELECTOR.test(pattern)) return false;
  if (GRAPHQL_FILE.test(pattern) || USUAL_PATTERN.test(pattern)) return false;
  const matches = createFilter(pattern, undefined, { resolve: root });
  const isOurs = (name: string): boolean => GRAPHQL_FILE.test(name) && matches(join(root, name));
  return !(statOf(root) ? readdirSync(root) : []).some((name) => name === pattern || isOurs(name));
}
