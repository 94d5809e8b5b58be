// codegen lets the `filter` of an output replace the whole `filter` of its root `config`.

import type { Diagnostic } from '@sdlkit/core';
import { isRecord, missingFrom, quote } from '@sdlkit/project';
import type { HostOptions } from '@sdlkit/project';
import type { CodegenConfig } from './codegen-config.ts';

const HIDING_LISTS = ['exclude', 'stripDirectives'];
const KEEPING_LISTS = ['include', 'from'];

/** Puts the root's selectors in the place of `"..."`, and warns of those that the output lifts. */
export function afterRootFilter(
  filter: HostOptions['filter'],
  { config }: CodegenConfig,
): { filter: HostOptions['filter']; warnings: Diagnostic[] } {
  const root = isRecord(config) ? config.filter : undefined;
  if (filter === undefined || !isRecord(root)) return { filter, warnings: [] };
  const own: Record<string, unknown> = { ...filter };
  const lifted: string[] = [];
  for (const [key, before] of Object.entries(root)) {
    const given = own[key];
    if (!Array.isArray(before) || ![...HIDING_LISTS, ...KEEPING_LISTS].includes(key)) {
      const hides = before && (key === 'preset' || key === 'operations');
      if (hides && given === undefined) lifted.push(`filter.${key}`);
      continue;
    }
    const list = Array.isArray(given) ? given : undefined;
    if (list?.includes('...')) {
      own[key] = [...new Set(list.flatMap((item) => (item === '...' ? before : [item])))];
    } else if (list?.length !== 0) {
      const missing =
        list && KEEPING_LISTS.includes(key) ? missingFrom(before, list) : missingFrom(list, before);
      if (missing.length > 0) lifted.push(`filter.${key} (${quote(missing)})`);
    }
  }
  const message = `The filter of this output replaces that of codegen's root "config", and lifts its ${lifted.join(' and ')}. Put "..." in each list to keep the root's selectors, or use audiences.`;
  const warning = { severity: 'warning', code: 'filter-lifted', message } as const;
  return { filter: own, warnings: lifted.length > 0 ? [warning] : [] };
}
