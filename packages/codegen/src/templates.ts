// codegen's own loader drops each `${…}` from a template without a word, and a mark in it too.

import type { Diagnostic, Source } from '@sdlkit/core';
import { warningAt } from '@sdlkit/core/internal';
import { CODE_FILE, displayPath, loadSources, pointersTo, readText } from '@sdlkit/project';
import type { LoadContext } from '@sdlkit/project';
import { isSameSchema } from './same-schema.ts';
import { definitionsOf, pathOf, treeOf, unreadSource } from './sources.ts';
import type { CodegenSource } from './sources.ts';

/** Reports what codegen has dropped from code files: a `${…}`, or a `gql()` call with a string. */
export async function findDroppedText(
  sources: readonly CodegenSource[],
  context: LoadContext,
): Promise<Source[]> {
  const paths = new Set(sources.filter(isTemplate).flatMap((each) => pathOf(each) ?? []));
  const diagnostics: Diagnostic[] = [];
  for (const path of paths) {
    const { text } = readText(path);
    const hasGap = text.includes('${');
    if (!hasGap && !/\b(?:gql|graphql)\s*\(/.test(text)) continue;
    const read = await loadSources(pointersTo(path, process.cwd()), 'schema', context);
    const own = read.filter((each) => each.path === path);
    const unread = own.flatMap((each) => each.diagnostics ?? []);
    diagnostics.push(...unread);
    if (unread.length > 0 || !hasGap) continue;

    // A template of another file is in order if codegen has read that file too.
    const files = new Set(read.map((each) => each.path));
    const plucked = sources.filter((each) => files.has(pathOf(each))).flatMap(treeOf);
    const [ours, theirs] = [definitionsOf(read), definitionsOf(plucked)];
    if (isSameSchema(ours, theirs, { ignoresDescriptions: true })) continue;
    const message =
      'codegen has left out what ${…} adds to the templates of this file, with any field or directive in it. Read the file with "loader: sdlkit/codegen-loader".';
    const position = { file: displayPath(path), line: lineOfFirstGap(text, own[0]) };
    diagnostics.push(warningAt('unresolved-interpolation', message, position));
  }
  return diagnostics.length > 0 ? [unreadSource(diagnostics)] : [];
}

function lineOfFirstGap(text: string, template: Source | undefined): number {
  const offset = template && 'offset' in template ? template.offset : undefined;
  const start = offset?.line ?? 1;
  const gap = text.split('\n').findIndex((line, at) => at + 1 >= start && line.includes('${'));
  return Math.max(start, gap + 1);
}

/** A module that codegen has run gives a schema, or a document with no text. */
function isTemplate({ location = '', rawSDL, schema, sdlkit }: CodegenSource): boolean {
  return CODE_FILE.test(location) && rawSDL !== undefined && !schema && !sdlkit;
}
