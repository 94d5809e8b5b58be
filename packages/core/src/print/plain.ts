import type { ASTNode } from 'graphql';

/** A deep copy as plain JSON data: no locations, no trivia, and descriptions only if wanted. */
export function plainCopy<T extends ASTNode>(node: T, descriptions: boolean): T {
  const copy: Record<string, unknown> = {};
  for (const key in node) {
    const value: unknown = node[key];
    if (value === undefined || key === 'loc' || (key === 'description' && !descriptions)) continue;
    if (Array.isArray(value)) copy[key] = value.map((item) => plainCopy(item, descriptions));
    else copy[key] = typeof value === 'object' ? plainCopy(value as ASTNode, descriptions) : value;
  }
  return copy as T;
}
