// codegen's own loader drops each `${…}` from a template without a word, and a mark in it too.

import type { Diagnostic, Source } from '@sdlkit/core';
import { CODE_FILE, loadSources, pointersTo, readText } from '@sdlkit/project';
import type { LoadContext } from '@sdlkit/project';
import { describes } from './describes.ts';
import { definitionsOf, pathOf, treeOf, unreadSource } from './sources.ts';
import type { CodegenSource } from './sources.ts';

/** Reports what codegen has dropped from code files: a `${…}`, or a `gql()` call with a string. */
export async function findDroppedText(
  sources: readonly CodegenSource[],
  context: LoadContext,
): Promise<Source[]> {
  const paths = new Set(sources.flatMap((each) => (isTemplate(each) && pathOf(each)) || []));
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
    if (describes(ours, theirs, { ignoresDescriptions: true })) continue;
    const lines = text.split('\n');
    const first = own[0] && 'offset' in own[0] ? (own[0].offset?.line ?? 1) : 1;
    diagnostics.push({
      severity: 'warning',
      code: 'unresolved-interpolation',
      message:
        'codegen has left out what ${…} adds to the templates of this file, with any field or directive in it. Read the file with "loader: sdlkit/codegen-loader".',
      file: own[0]?.name ?? path,
      line:
        lines.findIndex((line, index) => index + 1 >= first && line.includes('${')) + 1 || first,
    });
  }
  return diagnostics.length > 0 ? [unreadSource(diagnostics)] : [];
}

/** A module that codegen has run gives a schema, or a document with no text. */
function isTemplate({ location = '', rawSDL, schema, sdlkit }: CodegenSource): boolean {
  return CODE_FILE.test(location) && rawSDL !== undefined && !schema && !sdlkit;
}
