import { parse } from '@babel/parser';
import type { Node } from '@babel/types';

export function parseScript(script: string, path: string): Node | undefined {
  const jsx = /\.[cm]?ts$/i.test(path) ? [] : (['jsx'] as const);
  try {
    const plugins = ['typescript', 'decorators-legacy', ...jsx] as const;
    return parse(script, { sourceType: 'module', errorRecovery: true, plugins: [...plugins] });
  } catch {
    // Flow, or a proposal. Then no name is known, and each `${…}` is reported.
    return undefined;
  }
}

export function walk(root: unknown, enter: (node: Node) => unknown): void {
  const pending = [root];
  while (pending.length > 0) {
    const value = pending.pop();
    if (typeof value !== 'object' || value === null) continue;
    if ('type' in value) enter(value as Node);
    else if (!Array.isArray(value)) continue;
    for (const child of Object.values(value)) pending.push(child);
  }
}
