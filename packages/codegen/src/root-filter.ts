// codegen lets the `filter` of an output replace the whole `filter` of its root `config`.

import type { Diagnostic } from '@sdlkit/core';
import { isRecord, replaceFilter } from '@sdlkit/project';
import type { HostOptions } from '@sdlkit/project';
import type { CodegenConfig } from './codegen-config.ts';

/** Puts the root's selectors in the place of `"..."`, and warns of those that the output lifts. */
export function afterRootFilter(
  filter: HostOptions['filter'],
  { config }: CodegenConfig,
): { filter: HostOptions['filter']; warnings: Diagnostic[] } {
  const root = isRecord(config) ? config.filter : undefined;
  if (!isRecord(root)) return { filter, warnings: [] };
  // An output can also replace it with `filter: undefined`.
  const { filter: own, lifted } = replaceFilter(root, { ...filter });
  const message = `The filter of this output replaces that of codegen's root "config", and lifts its ${lifted.join(' and ')}. Put "..." in each list to keep the root's selectors, or use audiences.`;
  const warning = { severity: 'warning', code: 'filter-lifted', message } as const;
  return { filter: filter && own, warnings: lifted.length > 0 ? [warning] : [] };
}
