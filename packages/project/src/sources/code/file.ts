import type { Node, TemplateLiteral } from '@babel/types';
import { gqlPluckFromCodeString } from '@graphql-tools/graphql-tag-pluck';
import { failure } from '@sdlkit/core/internal';
import { displayPath, readText } from '../../files/read.ts';
import { realPath } from '../../files/write.ts';
import { messageOf } from '../../values.ts';

/** The first line of a template that Apollo's and Shopify's tools take for GraphQL. */
export const GRAPHQL_MARKER: RegExp = /^\s*#graphql(?=\s|$)/i;

export interface CodeFile {
  readonly name: string;
  readonly path: string;
  readonly text: string;
  /** The script that the nodes point into. For Vue, Svelte, Astro and Glimmer, it is not `text`. */
  readonly script: string;
  /** Its GraphQL templates, by where they start in `script`. */
  readonly templates: ReadonlyMap<number, TemplateLiteral>;
  /** It has templates, and only `#graphql` marks them. */
  readonly hasOnlyMarkers: boolean;
}

/** graphql-tag-pluck knows the tags and the file types. Only its reading of a template is replaced. */
export async function openCodeFile(path: string): Promise<CodeFile> {
  const name = displayPath(path);
  const { text } = readText(path);
  const templates = new Map<number, TemplateLiteral>();
  const marked = new Set<Node>();
  let script = text;
  let calls = 0;
  try {
    if (mayHaveTemplates(text)) {
      const lowerCased = path.replace(/\.\w+$/, (extension) => extension.toLowerCase());
      await gqlPluckFromCodeString(lowerCased, text, {
        isGqlTemplateLiteral(given: unknown) {
          const node = given as Node;
          if (node.leadingComments?.at(-1)?.value.trim().toLowerCase() === 'graphql') return true;
          if (node.type !== 'TemplateLiteral') return false;
          return GRAPHQL_MARKER.test(node.quasis[0]?.value.raw ?? '') && Boolean(marked.add(node));
        },
        pluckStringFromFile(code: string, given: unknown) {
          const node = given as TemplateLiteral;
          script = code;
          templates.set(node.start ?? 0, node);
          calls++;
          return undefined;
        },
      });
    }
  } catch (error) {
    const { loc } = error as { loc?: { line?: number; column?: number } };
    const isScript = /\.[cm]?[jt]sx?$/i.test(path);
    const place = isScript && loc?.line ? { line: loc.line, column: (loc.column ?? 0) + 1 } : {};
    const cause = messageOf(error).trim().split('\n')[0];
    throw failure('cannot-load', `Cannot load this file: ${cause}`, { file: name, ...place });
  }
  const hasOnlyMarkers = calls > 0 && calls === marked.size;
  return { name, path: realPath(path), text, script, templates, hasOnlyMarkers };
}

/** A quick test, which spares most files of an app the parser. */
export function mayHaveTemplates(text: string): boolean {
  return /`|(?:gql|graphql)\s*\(/.test(text) && /gql|graphql/i.test(text);
}

/** Where a template's backtick stands in the file as it was written. */
export function startInText({ text, script }: CodeFile, { start, end }: TemplateLiteral): number {
  if (script === text) return start ?? 0;
  const written = script.slice(start ?? 0, end ?? 0);
  // Of equal templates, the second in the script is the second in the text.
  const earlier = script.slice(0, start ?? 0).split(written).length - 1;
  let at = text.indexOf(written);
  for (let count = 0; count < earlier && text.includes(written, at + 1); count++) {
    at = text.indexOf(written, at + 1);
  }
  // A compiler may have rewritten an expression in it.
  return Math.max(0, at === -1 ? text.indexOf(written.split('${')[0] ?? '') : at);
}
