import { GRAPHQL_FILE } from '../files/glob.ts';

/** How a text is read. `typescript` is a script without JSX, and `text` is anything. */
export type Language = 'graphql' | 'script' | 'typescript' | 'markup' | 'text';

/** Undefined if the name does not tell. */
export function languageOfName(name: string): Language | undefined {
  if (GRAPHQL_FILE.test(name)) return 'graphql';
  if (/\.[cm]?ts$/i.test(name)) return 'typescript';
  if (/\.(?:[cm]?js|[jt]sx|json|map|webmanifest)$/i.test(name)) return 'script';
  if (/\.(?:x?html?|svg|vue|svelte|astro)$/i.test(name)) return 'markup';
  return undefined;
}

export function languageOf(name: string, text: string): Language {
  const language = languageOfName(name);
  const startsWithTag = /^\s*</.test(text);
  if (language === undefined) return startsWithTag ? 'markup' : 'text';
  // In a source map, the name of a component may stand for the code that was compiled from it.
  const isCompiled = /\.(?:vue|svelte|astro)$/i.test(name) && !startsWithTag;
  return isCompiled ? 'text' : language;
}
