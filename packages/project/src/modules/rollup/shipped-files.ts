import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { compile } from '@sdlkit/core';
import { expand, GRAPHQL_FILE } from '../../files/glob.ts';
import { statOf } from '../../files/read.ts';
import { STATIC_FILE } from '../raw-file.ts';
import type { RawFile } from '../raw-file.ts';

export type Bundle = Readonly<Record<string, Chunk | Asset>>;

interface Chunk {
  readonly type: 'chunk';
  readonly code: string;
}

interface Asset {
  readonly type: 'asset';
  readonly source: string | Uint8Array;
  readonly name?: string | undefined;
  readonly names?: readonly string[];
  readonly originalFileNames?: readonly string[];
}

const DATA_URL = /data:(?:application|text)\/[\w.+-]+;base64,([\w+/]+=*)/g;
const KEYWORD = /\b(?:type|interface|union|enum|input|scalar|directive|schema)\b/;
const ROUTE = 'A link to this file (new URL(), HTML or CSS)';

/**
 * The GraphQL files that a bundle holds as they are: as assets, or inlined as data URLs. Links
 * take no hook of a plugin, so only the result shows them all.
 */
export async function findShippedFiles(bundle: Bundle, root: string): Promise<RawFile[]> {
  const found: RawFile[] = [];
  for (const [fileName, output] of Object.entries(bundle)) {
    const names =
      output.type === 'asset' ? [fileName, ...(output.names ?? [output.name ?? ''])] : [];
    if (output.type === 'asset' && names.some((name) => GRAPHQL_FILE.test(name))) {
      const bytes = Buffer.from(output.source);
      const [original] = output.originalFileNames ?? [];
      const path = original ? resolve(root, original) : await findByContent(bytes, root);
      found.push({
        path: path ?? join(root, fileName),
        bytes,
        route: ROUTE,
        ...(!path && STATIC_FILE),
      });
    } else if (output.type === 'chunk' || /\.(?:html|css)$/i.test(fileName)) {
      const text = output.type === 'chunk' ? output.code : Buffer.from(output.source).toString();
      found.push(...(await findInlinedFiles(text, root)));
    }
  }
  return found;
}

async function findInlinedFiles(text: string, root: string): Promise<RawFile[]> {
  const found: RawFile[] = [];
  for (const [, base64 = ''] of text.matchAll(DATA_URL)) {
    const bytes = Buffer.from(base64, 'base64');
    // Without its zero bytes, UTF-16 is close enough to UTF-8 for this test.
    const body = bytes
      .toString()
      .replace(/^\uFFFD+/, '')
      .replaceAll('\0', '');
    if (!KEYWORD.test(body)) continue;
    const path = await findByContent(bytes, root);
    if (path) found.push({ path, route: ROUTE });
    else if (compile(body).hasTypes) {
      found.push({ path: join(root, '(inlined schema)'), bytes: body, route: ROUTE });
    }
  }
  return found;
}

/** A data URL does not say where it came from, and neither does an asset in older versions. */
async function findByContent(bytes: Buffer, root: string): Promise<string | undefined> {
  const { files } = await expand('.', root);
  return files.find(
    (path) => statOf(path)?.size === bytes.length && bytes.equals(readFileSync(path)),
  );
}
