import { readFileSync, statSync } from 'node:fs';
import type { Stats } from 'node:fs';
import { isAbsolute, relative, sep } from 'node:path';
import type { SdlkitError } from '@sdlkit/core';
import { failure, messageOf } from '@sdlkit/core/internal';
import { decode } from './encoding.ts';
import type { TextStyle } from './encoding.ts';

/** Above core's limit in any encoding, and below the longest string that Node can hold. */
const MAX_BYTES = 256 * 2 ** 20;

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file or folder',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EISDIR: 'it is a folder',
  ENOTDIR: 'a part of its path is a file, not a folder',
  EEXIST: 'a part of its path is a file, not a folder',
  ENOSPC: 'the disk is full',
  EROFS: 'the file system is read-only',
  ELOOP: 'its symbolic links form a loop',
};

export function readText(path: string): { text: string; style: TextStyle } {
  const file = displayPath(path);
  if ((statOf(path)?.size ?? 0) > MAX_BYTES) {
    throw failure('too-large', `The file is larger than ${MAX_BYTES / 2 ** 20} MB. Split it.`, {
      file,
    });
  }
  let bytes: Buffer;
  try {
    bytes = readFileSync(path);
  } catch (error) {
    throw fileError('read', path, error);
  }
  return decode(bytes, file);
}

export function statOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** Relative to the working folder if it lies inside, with forward slashes. */
export function displayPath(path: string): string {
  const near = relative(process.cwd(), path);
  return (near.startsWith('..') || isAbsolute(near) ? path : near || '.').replaceAll(sep, '/');
}

export function fileError(verb: 'read' | 'write', path: string, error: unknown): SdlkitError {
  const cause = CAUSES[(error as NodeJS.ErrnoException).code ?? ''] ?? messageOf(error);
  return failure(`cannot-${verb}`, `Cannot ${verb} this file: ${cause}.`, {
    file: displayPath(path),
  });
}
