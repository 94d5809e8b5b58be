import type { DocumentNode } from 'graphql';
import type { ResolvedOptions } from '../options/defaults.ts';
import { foldExtensions } from './fold-extensions.ts';
import { normalizeDocument } from './normalize.ts';
import { sortDocument } from './sort.ts';

/** The document in the order that the options ask for. */
export function orderDocument(document: DocumentNode, options: ResolvedOptions): DocumentNode {
  if (options.normalize) return normalizeDocument(document);
  return sortDocument(options.mergeExtensions ? foldExtensions(document) : document, options.sort);
}
