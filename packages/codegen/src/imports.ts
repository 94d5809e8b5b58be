import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import type { LoadContext } from '@sdlkit/project';

/** codegen's settings for `#import`, which stand in its root `config`. */
export interface ImportOptions {
  /** Take `#import` lines as comments. */
  readonly skipGraphQLImport?: boolean;
  /** Where an `#import` such as `@schema/*` leads. */
  readonly pathAliases?: {
    readonly rootDir?: string;
    readonly mappings?: Readonly<Record<string, string>>;
  };
}

/** Makes `#import` lead where it leads in codegen. */
export function importRules({
  skipGraphQLImport,
  pathAliases,
}: ImportOptions): Pick<LoadContext, 'alias' | 'skipsImports'> {
  const { rootDir = '', mappings = {} } = pathAliases ?? {};
  const alias = (request: string): string | undefined => {
    for (const [pattern, mapping] of Object.entries(mappings)) {
      const prefix = pattern.replace(/\*$/, '');
      if (prefix === pattern ? request !== pattern : !request.startsWith(prefix)) continue;
      const target = mapping.replace(/\*$/, () => request.slice(prefix.length));
      try {
        return createRequire(resolve(rootDir, 'index.js')).resolve(target);
      } catch {
        return resolve(rootDir, target);
      }
    }
    return undefined;
  };
  return { alias, skipsImports: Boolean(skipGraphQLImport) };
}
