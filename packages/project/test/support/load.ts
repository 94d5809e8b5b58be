import { build } from '@sdlkit/core';
import { Dependencies, loadSources, pointersTo } from '../../src/index.ts';
import { inRepository } from './repository.ts';

/** Reads sources as the command does, and builds them minified. */
export const load = (files, patterns, { kind = 'schema', ...options } = {}) =>
  inRepository(files, async ({ dir }) => {
    const context = { dependencies: new Dependencies() };
    const sources = await loadSources(pointersTo(patterns, dir), kind, context);
    return build(sources, { minify: true, ...options });
  });
